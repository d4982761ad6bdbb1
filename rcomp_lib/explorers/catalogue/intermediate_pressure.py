"""Lecture 04: a two-stage cycle on p-h, beside its COP against intermediate pressure."""

from dataclasses import replace
from functools import cache

import numpy as np

from ...drawing.charts import chart_panel
from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, GREEN, GREY, INK, ORANGE
from ...figures.clearance import BAR
from ...figures.multi_stage import two_stage_marks
from ...models.cycles.operating_point import OperatingPoint
from ...models.cycles.single_stage import ideal_cycle
from ...models.cycles.two_stage import two_stage_cycle
from ...results import describe
from ..definition import Choice, Explorer, Frame, Slider

NAMES = {
    "Water intercooler": "intercooler",
    "Flash chamber": "flash-chamber",
    "Flash intercooler": "flash-intercooler",
}
STYLES = ((ORANGE, "-."), (GREEN, "--"), (BLUE, "-"))
SHARES = np.linspace(0.002, 0.998, 32)


@cache
def _plant(refrigerant: str, evaporating: float) -> tuple[OperatingPoint, float, list[Line]]:
    """The operating point, its single-stage COP, and each arrangement's gain over that."""
    op = OperatingPoint(refrigerant, evaporating, "35 degC")
    single, pressures = ideal_cycle(op).cop, op.suction_pressure * op.pressure_ratio**SHARES
    lines = []
    for (label, name), (colour, dash) in zip(NAMES.items(), STYLES, strict=True):
        gain = two_stage_cycle(op, pressures, name).cop / single - 1
        lines.append(Line(pressures / BAR, 100 * gain, label, colour, dash))
    return op, single, lines


@cache
def _best(refrigerant: str, evaporating: float, name: str) -> float:
    op = _plant(refrigerant, evaporating)[0]
    return float(two_stage_cycle(op, arrangement=name).intermediate_pressure)


def frame(refrigerant: str, arrangement: str, evaporating: float, middle: float) -> Frame:
    op, single, lines = _plant(refrigerant, evaporating)
    name = NAMES[arrangement]
    cycle = two_stage_cycle(op, op.fluid.dew_pressure(middle), name)
    chart = chart_panel(refrigerant, two_stage_marks(cycle), room=0.38)
    chart = replace(chart, y=replace(chart.y, low=22), backdrop=chart.backdrop[1:])
    here = cycle.intermediate_pressure / BAR, 100 * (cycle.cop / single - 1)
    gains = Panel(
        Axis("Intermediate pressure (bar)", 0, 14),
        Axis("Gain in COP over one stage (%)", -1, 34),
        [
            Line([cycle.geometric_mean / BAR] * 2, [0, 34], "Geometric mean", GREY, ":", 1.4),
            *lines,
            Dots(*here, colour=INK, size=9),
        ],
    )
    readouts = {
        "COP": f"{cycle.cop:.3f}",
        "COP of one stage": f"{single:.3f}",
        "Discharge": describe(cycle.discharge_temperature, "degC"),
        "Pressure": describe(cycle.intermediate_pressure, "bar", 3),
        "Best pressure": describe(_best(refrigerant, evaporating, name), "bar", 3),
        "Geometric mean": describe(cycle.geometric_mean, "bar", 3),
    }
    idle = name == "intercooler" and cycle.intercooler_heat == 0
    caution = "The gas is too cool for the intercooler." if idle else ""
    return Frame([chart, gains], readouts, caution)


explorer = Explorer(
    "COP against intermediate pressure",
    "A two-stage cycle condensing at 35 °C on the p-h chart, beside the gain in COP of each "
    "arrangement against intermediate pressure. The flash arrangements peak a little above the "
    "geometric mean; the water intercooler gains less, and peaks well above it.",
    [
        Choice("refrigerant", "Refrigerant", ("R717", "R22", "R290", "R134a")),
        Choice("arrangement", "Arrangement", tuple(NAMES)[::-1]),
        Slider("evaporating", "Evaporating", -50, -30, 1, default=-40, unit="degC", site_step=10),
        Slider("middle", "Intermediate dew point", -25, 30, 1, -10, unit="degC", site_step=5),
    ],
    frame,
)
