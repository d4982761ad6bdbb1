"""Lecture 11: a tube and plenum that ram gas into the cylinder, or hold it back."""

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, GREY, INK, RED
from ...figures import cylinder_traces as traces
from ...figures.clearance import BAR
from ...hermetic import Plenum, Tube
from ..definition import Explorer, Frame, Slider
from ._household import SPEED, efficiencies, simulate

_DIAMETER = 0.006
_CELLS = 8  # enough for the lowest modes, and quick enough for a slider
_EVERY = slice(None, None, 4)


def frame(length: float, volume: float) -> Frame:
    line = [Tube(length, _DIAMETER), Plenum(volume)]
    run = simulate(suction_line=line, cell_size=max(length / _CELLS, 0.05), steps=360)
    op, angle = run.op, np.degrees(run.angle)
    plenum, line_pressure = run.suction_plenum_pressure / BAR, op.suction_pressure / BAR
    closing = np.flatnonzero(run.suction_lift)[-1]
    pressures: list[Mark] = [
        Line([0, 360], [line_pressure] * 2, "Suction line", GREY, "--", 1.2),
        Line(angle[_EVERY], plenum[_EVERY], "Plenum", BLUE),
        Dots(angle[closing], plenum[closing], "Valve shuts", RED, 8),
    ]
    swept, cylinder = (each[_EVERY] for each in traces.loop(run))
    loops = [traces.ideal_loop(run), Line(swept, cylinder, "Simulated", INK, width=1.6)]
    reach = 1.25 * np.abs(plenum - line_pressure).max()
    axis = Axis(traces.PRESSURE_LABEL, line_pressure - reach, line_pressure + reach)
    springiness = np.pi / 4 * _DIAMETER**2 / (length * volume)
    helmholtz = op.fluid.speed_of_sound(op.suction) * np.sqrt(springiness) / (2 * np.pi)
    panels = [
        Panel(traces.CRANK_ANGLE, axis, pressures),
        Panel(Axis(traces.VOLUME_LABEL, 0, 5.6), axis, loops),
    ]
    readouts = {"Helmholtz frequency": f"{helmholtz:.0f} Hz, {helmholtz / SPEED:.1f} × speed"}
    return Frame(panels, readouts | efficiencies(run))


explorer = Explorer(
    "Tune the suction tube",
    "Pressure in the suction plenum against crank angle, beside the bottom of the indicator "
    "diagram. The pressure at which the valve shuts sets how much gas is trapped.",
    [
        Slider("length", "Length of 6 mm tube", 50, 1200, 50, default=50, unit="mm"),
        Slider("volume", "Plenum volume", 5, 60, 5, default=10, unit="cm^3"),
    ],
    frame,
)
