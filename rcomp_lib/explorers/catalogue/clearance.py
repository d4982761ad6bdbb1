"""Lecture 03: the p-V loop beside volumetric efficiency against pressure ratio."""

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, RED
from ...figures.clearance import BAR, VOLUME_LABEL, loop_marks, reference_line, suction_line
from ...models.pistons.polytropic import (
    clearance_efficiency,
    limiting_pressure_ratio,
    polytropic_work,
)
from ...models.pistons.slider_crank import IndicatorLoop
from ...results import describe
from ..definition import Explorer, Frame, Slider
from ._stepped_axis import stepped_axis

SUCTION = 1 * BAR
# The limiting pressure ratio changes fastest where the clearance is small.
SAMPLED_CLEARANCES = (0.5, 1, 1.5, 2, 2.5, 3, 4, 6, 7.5, 9, 11, 13)
SAMPLED_RATIOS = (3, 4, 6, 10, 12, 14, 16, 18)


def frame(clearance: float, ratio: float, n: float) -> Frame:
    loop = IndicatorLoop(SUCTION, ratio * SUCTION, clearance, n, n)
    efficiency = clearance_efficiency(clearance, ratio, n)
    diagram = Panel(
        Axis(VOLUME_LABEL, -2, 120),
        stepped_axis("Pressure (bar)", ratio, (0, 5.4), (0, 10.6), (0, 21)),
        [
            reference_line(IndicatorLoop(SUCTION, ratio * SUCTION, 0, n, n), "No clearance"),
            *loop_marks(loop, "With clearance"),
            suction_line(loop),
        ],
    )
    limit = limiting_pressure_ratio(clearance, n) if clearance else np.inf
    # The curve's corner is always one of its points, so that the site can blend it.
    ratios = np.r_[np.geomspace(1, min(limit, 30), 16), 30]
    curve = Panel(
        Axis("Pressure ratio r", 0, 20.5),
        Axis("Volumetric efficiency (%)", -5, 104),
        [
            Line(ratios, 100 * clearance_efficiency(clearance, ratios, n), "This cylinder", BLUE),
            Dots(ratio, 100 * efficiency, "This pressure ratio", RED, 9),
        ],
    )
    work = polytropic_work(SUCTION, efficiency, ratio, n)
    readouts = {
        "Volumetric efficiency": f"{100 * efficiency:.1f} %",
        "Mean effective pressure": describe(work, "kPa", 3),
        "Limiting pressure ratio": f"{limit:.1f}" if clearance else "none",
    }
    stalled = "" if efficiency else "No delivery: the valves never open."
    return Frame([diagram, curve], readouts, stalled)


explorer = Explorer(
    "Clearance and the p-V loop",
    "The p-V loop of a cylinder with and without clearance, for suction at 1 bar, beside its "
    "volumetric efficiency, which falls as the pressure ratio rises.",
    [
        Slider("clearance", "Clearance ratio C", 0, 15, 0.5, 5, "%", samples=SAMPLED_CLEARANCES),
        Slider("ratio", "Pressure ratio r", 2, 20, 0.25, default=8, samples=SAMPLED_RATIOS),
        Slider("n", "Polytropic index n", 1.0, 1.4, 0.01, default=1.15, site_step=0.05),
    ],
    frame,
)
