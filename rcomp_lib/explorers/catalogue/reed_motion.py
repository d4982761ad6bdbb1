"""Lecture 11: both reeds lifting and fluttering, beside their simulated lift."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, GREY, RED
from ...figures import cylinder_traces as traces
from ...figures.cylinder_head import head_section
from ...hermetic import CylinderResult
from ..definition import Choice, Explorer, Frame, Phase
from ._household import MACHINE, REEDS, SPEED, simulate

_SPEEDS = {"2940 rpm": SPEED, "1800 rpm": 30.0, "7200 rpm": 120.0}
_LIFT = Axis("Valve lift (mm)", -0.1, 2.15)


@cache
def _turn(speed: str) -> tuple[CylinderResult, tuple[Mark, ...]]:
    run = simulate(_SPEEDS[speed], **REEDS)
    return run, tuple(traces.lift_marks(run))


def frame(angle: float, speed: str) -> Frame:
    run, lifts = _turn(speed)
    now = round(angle / run.angle[1])
    degrees = np.degrees(angle)
    marker: list[Mark] = [
        Line([degrees, degrees], [_LIFT.low, _LIFT.high], colour=GREY, dash=":", width=1),
        Dots(degrees, 1000 * run.suction_lift[now], colour=BLUE, size=9),
        Dots(degrees, 1000 * run.discharge_lift[now], colour=RED, size=9),
    ]
    readouts = {
        "Time": f"{1000 * angle / (2 * np.pi * run.mean_speed):.1f} ms",
        "Suction lands at": f"{run.suction_impact_speed:.1f} m/s",
        "Discharge lands at": f"{run.discharge_impact_speed:.1f} m/s",
    }
    trace = Panel(traces.CRANK_ANGLE, _LIFT, marker, backdrop=lifts)
    return Frame([head_section(MACHINE, run, now), trace], readouts)


explorer = Explorer(
    "Two reeds through one turn",
    "A section through the cylinder and its valve plate, beside the simulated lift of both reeds. "
    "The suction reed flaps several times as the piston withdraws. The discharge reed flies to its "
    "stop just before the piston reaches the top.",
    [
        Phase("angle", "Crank angle θ", 0, 360, 2, default=72, unit="deg", seconds=10),
        Choice("speed", "Speed", list(_SPEEDS)),
    ],
    frame,
)
