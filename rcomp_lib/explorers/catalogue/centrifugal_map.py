"""Lecture 07: the operating point of a chiller's stage on its map."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, INK, ORANGE
from ...figures.centrifugal_map import FLOW_LABEL, map_marks
from ...models.cycles.operating_point import OperatingPoint
from ...models.turbo.stage import CentrifugalStage
from ...results import describe
from ..definition import Explorer, Frame, Slider

NAMES = ("Capacity", "Power", "COP", "Efficiency", "Surge margin")
VANES = (20, 40, 50, 60, 66, 70, 72, 74, 76, 80)  # crowded where the flow falls fastest


@cache
def _plant(condensing: float) -> OperatingPoint:
    return OperatingPoint("R134a", "5 degC", condensing)


@cache
def _stage() -> CentrifugalStage:
    return CentrifugalStage(OperatingPoint("R134a", "5 degC", "36 degC"), "2000 kW")


@cache
def _curve(speed: float, vanes: float) -> Line:
    line = _stage().speed_line(speed, vanes)
    flow, ratio = line.volume_flow[::2], line.pressure_ratio[::2]
    return Line(np.r_[flow, flow[-1]], np.r_[ratio, 1], "These settings", BLUE, width=2.8)


def frame(speed: float, vanes: float, condensing: float) -> Frame:
    stage, op = _stage(), _plant(condensing)
    point = stage.performance(op, speed * stage.speed, vanes)
    marks: list[Mark] = [
        Line([0, 2], [op.pressure_ratio] * 2, "The plant asks", ORANGE),
        _curve(speed * stage.speed, vanes),
        Dots(point.volume_flow or np.nan, op.pressure_ratio, "Operating point", INK, 9),
    ]
    axes = Axis(FLOW_LABEL, 0, 1), Axis("Pressure ratio", 1, 3.4)
    panels = [Panel(*axes, marks, backdrop=map_marks(stage))]
    if point.surging:
        surge = "Surge: the peak of the curve is below what the plant asks."
        return Frame(panels, dict.fromkeys(NAMES, "—"), surge)
    values = (
        describe(point.capacity, "kW"),
        describe(point.power, "kW", 3),
        f"{point.cop:.2f}",
        f"{100 * point.isentropic_efficiency:.1f} %",
        f"{100 * point.surge_margin:.0f} %",
    )
    choke = "Choked: a lower lift brings no more flow." if point.choked else ""
    return Frame(panels, dict(zip(NAMES, values, strict=True)), choke)


explorer = Explorer(
    "The operating point on the map",
    "The map of a 2000 kW R134a stage. It runs where the curve for its speed and vane angle "
    "crosses the level line of the pressure ratio that the plant asks for.",
    [
        Slider("speed", "Speed", 72, 104, 1, default=100, unit="%", site_step=2),
        Slider("vanes", "Vane angle", 0, 84, 2, default=0, unit="deg", samples=VANES),
        Slider("condensing", "Condensing", 20, 42, 1, default=36, unit="degC", site_step=2),
    ],
    frame,
)
