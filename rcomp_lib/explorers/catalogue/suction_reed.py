"""Lecture 11: design the suction reed, and watch it flutter and close late."""

import numpy as np

from ...drawing.scene import Axis, Line, Panel
from ...drawing.style import BLUE, GREY, INK
from ...figures import cylinder_traces as traces
from ...hermetic import ReedValve
from ...units import to
from ..definition import Explorer, Frame, Slider
from ._household import efficiencies, simulate

_EVERY = slice(None, None, 4)
# Flutter shifts in phase from one design to the next, so the site cannot blend between them.
_STIFFNESSES, _MASSES = (100, 200, 250, 300, 400, 500, 650), (50, 65, 80, 100, 120, 140, 170)
_BOTTOM = [Line([180, 180], [-10, 10], "Piston turns", GREY, ":", 1.2)]


def frame(stiffness: float, mass: float, stop: float) -> Frame:
    frequency = np.sqrt(stiffness / mass) / (2 * np.pi)
    run = simulate(suction_valve=ReedValve(stiffness, frequency, stop))
    motion = [
        Line([0, 360], [to(stop, "mm")] * 2, "Stop", INK, "--", 1.2),
        Line(np.degrees(run.angle[_EVERY]), to(run.suction_lift[_EVERY], "mm"), "Reed", BLUE),
    ]
    flow = traces.suction_flow_marks(run, _EVERY)
    lift = Axis("Lift (mm)", 0, 1.08 * to(stop, "mm"))
    panels = [
        Panel(traces.CRANK_ANGLE, lift, motion, backdrop=_BOTTOM),
        Panel(traces.CRANK_ANGLE, Axis("Mass flow (g/s)", -1, 2.5), flow, backdrop=_BOTTOM),
    ]
    readouts = {
        "Natural frequency": f"{frequency:.0f} Hz",
        "Backflow": f"{100 * run.suction_backflow / run.mass_flow:.1f} % of delivery",
    }
    return Frame(panels, readouts | efficiencies(run))


explorer = Explorer(
    "Design the suction reed",
    "The lift of the suction reed and the flow past it, against crank angle. The reed flaps "
    "several times, and lets gas back if it is still open after bottom dead centre.",
    [
        Slider(
            "stiffness", "Stiffness", 50, 800, 50, 150, "N/m", samples=_STIFFNESSES, blend=False
        ),
        Slider("mass", "Moving mass", 20, 200, 5, 35, "mg", samples=_MASSES, blend=False),
        Slider("stop", "Lift at the stop", 0.5, 3, 0.25, 2, "mm", site_step=0.5, blend=False),
    ],
    frame,
)
