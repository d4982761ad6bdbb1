"""Lecture 15: where a variable-speed rotary's power goes, against its speed."""

from dataclasses import replace
from functools import cache

import numpy as np
from scipy.interpolate import CubicSpline

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.shapes import between
from ...drawing.style import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY
from ...models.cycles.operating_point import OperatingPoint
from ...models.rotary.examples import fitted_scroll
from ...models.rotary.inverter import Inverter
from ..definition import Explorer, Frame, Slider

_SOLVED_AT, _SPEEDS = np.geomspace(15, 120, 12), np.geomspace(15, 120, 40)
_SPEED = Axis("Speed N (rev/s)", 15, 120)
_LOSSES = {
    "Friction": ("Friction", GREY),
    "Leakage and heating": ("Leakage", SKY),
    "Windings": ("Windings", ORANGE),
    "Inverter": ("Inverter", PURPLE),
    "Discharge port": ("Port", RED),
}


@cache
def _curves(
    condensing: float, constant_loss: float
) -> tuple[CubicSpline, float, tuple[Mark, ...], tuple[Mark, ...]]:
    """Efficiency in per cent and capacity against ln N, the best speed, and both backdrops."""
    machine = fitted_scroll("ossorio-r290").machine
    machine = replace(machine, inverter=Inverter(constant_loss, machine.inverter.share))
    run = machine.performance(OperatingPoint("R290", "-7 degC", condensing, "10 K"), _SOLVED_AT)
    spline = CubicSpline(np.log(_SOLVED_AT), np.c_[100 * run.overall_efficiency, run.capacity])
    fine = np.geomspace(15, 120, 1000)
    efficiency = spline(np.log(fine))[:, 0]
    best = float(fine[efficiency.argmax()])

    bands: list[Mark] = []
    floor = np.zeros_like(_SPEEDS)
    for name, (label, colour) in _LOSSES.items():
        share = CubicSpline(np.log(_SOLVED_AT), 100 * run.losses[name] / run.power)
        top = floor + share(np.log(_SPEEDS))
        bands.append(between(_SPEEDS, top, floor, label, colour, 0.8))
        floor = top
    curve = (
        Line(_SPEEDS, spline(np.log(_SPEEDS))[:, 0], colour=BLUE),
        Dots(best, efficiency.max(), "Best", GREEN, 11),
    )
    return spline, best, tuple(bands), curve


def frame(speed: float, condensing: float, constant_loss: float) -> Frame:
    spline, best, bands, curve = _curves(condensing, constant_loss)
    efficiency, capacity = spline(np.log(speed))
    here = Line([speed, speed], [0, 100 - efficiency], colour=INK, width=1.4)
    panels = [
        Panel(_SPEED, Axis("Share of power lost (%)", 0, 75), [here], backdrop=bands),
        Panel(_SPEED, Axis("Overall efficiency (%)", 25, 70), [Dots(speed, efficiency)], "", curve),
    ]
    readouts = {
        "Efficiency": f"{efficiency:.1f} %",
        "Cooling": f"{capacity / 1e3:.2f} kW",
        "Best speed": f"{best:.0f} rev/s",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "Losses against speed",
    "The losses of a rotary compressor on propane, stacked as shares of its power, beside its "
    "efficiency. Leakage, windings and inverter matter most at low speed, and the port at high.",
    [
        Slider("speed", "Speed", 15, 120, 1, 30, "rev/s", samples=(19, 24, 40, 55, 80)),
        Slider("condensing", "Condensing", 30, 60, 1, 50, "degC", site_step=10),
        Slider("constant_loss", "Inverter's fixed loss", 0, 120, 5, 60, "W", site_step=30),
    ],
    frame,
)
