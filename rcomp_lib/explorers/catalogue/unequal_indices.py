"""Lecture 03: compression and re-expansion along different polytropes."""

from ...drawing.scene import Axis, Panel
from ...figures.clearance import BAR, VOLUME_LABEL, corner_marks, loop_marks, reference_line
from ...models.pistons.polytropic import clearance_efficiency, polytropic_work
from ...models.pistons.slider_crank import IndicatorLoop
from ..definition import Explorer, Frame, Slider

SUCTION, RATIO = 2 * BAR, 8
AXES = Axis(VOLUME_LABEL, 0, 120), Axis("Pressure (bar)", 0, 18)


def frame(clearance: float, n: float, n_expansion: float) -> Frame:
    efficiency = clearance_efficiency(clearance, RATIO, n_expansion)
    loop = IndicatorLoop(SUCTION, RATIO * SUCTION, clearance, n, n_expansion)
    equal = IndicatorLoop(SUCTION, RATIO * SUCTION, clearance, n, n)
    spent = polytropic_work(SUCTION, 1 + clearance, RATIO, n)
    returned = polytropic_work(SUCTION, 1 + clearance - efficiency, RATIO, n_expansion)
    marks = [
        reference_line(equal, "Both equal to n"),
        *loop_marks(loop, "These indices"),
        *corner_marks(loop),
    ]
    readouts = {
        "Volumetric efficiency": f"{100 * efficiency:.1f} %",
        "Mean effective pressure": f"{(spent - returned) / 1000:.0f} kPa",
        "Work per m³ drawn in": f"{(spent - returned) / efficiency / 1000:.0f} kJ/m³",
    }
    return Frame([Panel(*AXES, marks)], readouts)


explorer = Explorer(
    "Unequal indices",
    "The p-V loop between 2 and 16 bar when re-expansion has a different index from compression, "
    "over the loop with equal indices. A lower re-expansion index shortens the suction line.",
    [
        Slider("clearance", "Clearance ratio C", 0, 12, 0.5, default=8, unit="%", site_step=2),
        Slider("n", "Compression index n", 1.1, 1.4, 0.01, default=1.3, site_step=0.1),
        Slider("n_expansion", "Re-expansion index nₑ", 1.0, 1.4, 0.01, default=1.1, site_step=0.05),
    ],
    frame,
)
