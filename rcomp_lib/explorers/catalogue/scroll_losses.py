"""Lecture 14: how a scroll's gap, volume ratio and speed shape its two efficiencies."""

from dataclasses import replace
from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, GREY, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.rotary.examples import residential_scroll
from ...models.rotary.scroll import Scroll
from ..definition import Choice, Explorer, Frame, Slider
from ._stepped_axis import stepped_axis

CELSIUS = np.array([-20, -16, -12, -8, -4, 0, 3, 6, 9, 12, 15, 18])
AT_ZERO = 5
EVAPORATING = Axis("Evaporating temperature (°C)", -20, 18)


@cache
def _points(refrigerant: str) -> OperatingPoint:
    return OperatingPoint(refrigerant, CELSIUS + 273.15, "40 degC", superheat="8 K")


def _curves(scroll: Scroll, refrigerant: str) -> list[np.ndarray]:
    result = scroll.performance(_points(refrigerant))
    return [100 * result.volumetric_efficiency, 100 * result.overall_efficiency]


@cache
def _as_built() -> list[tuple[Line]]:
    curves = _curves(residential_scroll(), "R410A")
    return [(Line(CELSIUS, curve, "As built, on R410A", GREY, "--", 1.4),) for curve in curves]


def frame(refrigerant: str, leak_area: float, volume_ratio: float, speed: float) -> Frame:
    scroll = replace(
        residential_scroll(), leak_area=leak_area, volume_ratio=volume_ratio, speed=speed
    )
    curves = _curves(scroll, refrigerant)
    axes = (
        stepped_axis("Volumetric efficiency (%)", curves[0], (70, 100), (45, 100), (20, 100)),
        stepped_axis("Overall efficiency (%)", curves[1], (40, 77), (25, 77), (10, 80)),
    )
    panels = []
    for axis, curve, built in zip(axes, curves, _as_built(), strict=True):
        yours = (Line(CELSIUS, curve, "Your scroll", BLUE), Dots(0, curve[AT_ZERO], colour=RED))
        panels.append(Panel(EVAPORATING, axis, yours, backdrop=built))
    readouts = {
        "Volumetric, at 0 °C": f"{curves[0][AT_ZERO]:.1f} %",
        "Overall, at 0 °C": f"{curves[1][AT_ZERO]:.1f} %",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "A scroll's losses",
    "Volumetric and overall efficiency of a scroll against evaporating temperature, condensing at "
    "40 °C. The first rises steadily as the evaporator warms, and the second has a peak.",
    [
        Choice("refrigerant", "Refrigerant", ["R410A", "R32", "R290"]),
        Slider("leak_area", "Leak area", 0, 0.4, 0.01, default=0.26, unit="mm^2", samples=(0.13,)),
        Slider("volume_ratio", "Volume ratio", 1.8, 4, 0.05, 2.35, samples=(2.05, 2.9, 3.4)),
        Slider("speed", "Supply frequency", 30, 90, 2, default=60, unit="Hz", samples=(36, 46, 74)),
    ],
    frame,
)
