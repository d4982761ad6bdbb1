"""Lecture 04: the work that an intercooler saves, on p-V and against intermediate pressure."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, GREY, RED
from ...figures.clearance import BAR
from ...figures.multi_stage import VOLUME_AXIS, staged_marks
from ...models.pistons.multi_stage import MultiStage, multi_stage
from ...results import describe
from ...units import Real
from ..definition import Explorer, Frame, Slider

INLET = 273.15
MIDDLES = (1.75, 2, 2.5, 3, 3.5, 4.5, 5.5, 6.5, 8, 10, 12.5)
INDICES = (1.12, 1.15, 1.19, 1.24)


def _two_stages(middle: Real, cooled: float, n: float) -> MultiStage:
    return multi_stage(
        BAR,
        16 * BAR,
        INLET,
        n=n,
        gas_constant="488 J/(kg*K)",
        intermediate_pressures=None if middle is None else [middle],
        intercooled_to=cooled,
    )


@cache
def _curve_and_best(cooled: float, n: float) -> tuple[Line, str]:
    # Nothing is saved until the gas gets hotter than the cooler. That corner is always the
    # curve's second point, so that the site can blend it.
    pressures = np.r_[1, np.geomspace(max(cooled / INLET, 1) ** (n / (n - 1)), 16, 36)]
    saving = _two_stages(pressures * BAR, cooled, n).saving
    best = _two_stages(None, cooled, n).stages[0].outlet_pressure
    return Line(pressures, 100 * saving, "Saving", BLUE), describe(best, "bar", 3)


def frame(middle: float, cooled: float, n: float) -> Frame:
    result = _two_stages(middle, cooled, n)
    low, high = result.stages
    curve, best = _curve_and_best(cooled, n)
    diagram = Panel(VOLUME_AXIS, Axis("Pressure (bar)", 0, 17), staged_marks(result, n))
    saving = Panel(
        Axis("Intermediate pressure (bar)", 0, 16.5),
        Axis("Work saved (%)", -0.5, 21),
        [
            Line([4, 4], [0, 21], "Geometric mean", GREY, "--", 1.2),
            curve,
            Dots(middle / BAR, 100 * result.saving, "This setting", RED, 9),
        ],
    )
    readouts = {
        "Work saved": f"{100 * result.saving:.1f} %",
        "Low-stage discharge": describe(low.outlet_temperature, "degC"),
        "High-stage discharge": describe(high.outlet_temperature, "degC"),
        "Best pressure": best,
    }
    idle = "The gas is too cool for the intercooler." if low.outlet_temperature <= cooled else ""
    return Frame([diagram, saving], readouts, idle)


explorer = Explorer(
    "Work saved by intercooling",
    "An ideal gas at 0 °C is compressed from 1 to 16 bar in two stages. The p-V diagram shades the "
    "work saved, and a curve shows that the saving has a broad peak against intermediate pressure.",
    [
        Slider("middle", "Intermediate pressure", 1.5, 15, 0.25, 4, "bar", samples=MIDDLES),
        Slider("cooled", "Intercooled to", 0, 60, 2, default=0, unit="degC", site_step=10),
        Slider("n", "Polytropic index n", 1.1, 1.4, 0.01, default=1.3, samples=INDICES),
    ],
    frame,
)
