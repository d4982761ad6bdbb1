"""Lecture 11: the wave that each gulp sends along the suction tube."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel, Part, Text, rectangle
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, GREY, INK, METAL, STEEL, gas_colour
from ...figures.cylinder_traces import CRANK_ANGLE
from ...hermetic import CylinderResult, Plenum, Tube
from ..definition import Choice, Explorer, Frame, Phase
from ._household import MACHINE, simulate

_LENGTHS = {"1200 mm": 1.2, "600 mm": 0.6, "300 mm": 0.3}
_CELLS = 15  # so that the trace's 17 probes are the mouth, each cell and the plenum
_PLACES = np.r_[0, (np.arange(_CELLS) + 0.5) / _CELLS, 1]
_SWING = Axis("Above line pressure (kPa)", -16, 16)

# The sketch, which is not to scale: the tube ends at _TUBE, and the valve plate is at _VALVE.
_TUBE, _VALVE, _STROKE, _SLICES = 70, 79, 12, 28
_PISTON = (
    rectangle(3, 22, -0.8, 0.8, STEEL, edge=GREY),
    rectangle(0, 4, -5.9, 5.9, METAL, edge=GREY),
)
_WALL_X, _WALL_Y = [0, 0, _TUBE, _TUBE, _VALVE + 19], np.array([6, 2.5, 2.5, 6, 6])
_WALLS: tuple[Mark, ...] = (
    *(Line(_WALL_X, side * _WALL_Y, colour=INK) for side in (-1, 1)),
    Line([_VALVE] * 5, [6, 2, np.nan, -2, -6], colour=INK),
    Text(1.5, 5.5, "open mouth", align="left"),
    Text(_VALVE - 1, 8.8, "plenum", align="right"),
    Text(_VALVE + 2, 8.8, "cylinder", align="left"),
)


def _colour(kilopascals: float) -> str:
    return gas_colour(0.5 + kilopascals / 18)


@cache
def _turn(length: str) -> tuple[CylinderResult, np.ndarray, tuple[Mark, ...]]:
    line = [Tube(_LENGTHS[length], 0.006), Plenum(2e-6)]
    run = simulate(suction_line=line, cell_size=_LENGTHS[length] / _CELLS)
    swing = (run.suction_line_pressure - run.op.suction_pressure) / 1000
    return run, swing, (Line(np.degrees(run.angle), swing[:, -1], colour=BLUE),)


def _sketch(run: CylinderResult, swing: np.ndarray, now: int) -> Panel:
    edges = np.linspace(0, _TUBE, _SLICES + 1)
    inside = np.interp((edges[1:] + edges[:-1]) / (2 * _TUBE), _PLACES, swing)
    crown = _VALVE + 1 + _STROKE * (run.volume[now] - run.volume[0]) / MACHINE.displacement
    cylinder = (run.pressure[now] - run.op.suction_pressure) / 1000
    flap = min(3.0, crown - _VALVE) * (run.suction_lift[now] > 0)
    marks: list[Mark] = [
        rectangle(left, right + 0.2, -2.5, 2.5, _colour(each))
        for left, right, each in zip(edges[:-1], edges[1:], inside, strict=True)
    ]
    marks += [
        rectangle(_TUBE, _VALVE, -6, 6, _colour(swing[-1])),
        rectangle(_VALVE, crown, -6, 6, _colour(cylinder)),
        Part(_PISTON, crown),
        Line([_VALVE + 0.3, _VALVE + 0.3 + flap], [3, -2.6], colour=INK),
        *_WALLS,
    ]
    return schematic((-1, 100), (-9.5, 13.5), marks)


def frame(angle: float, length: str) -> Frame:
    run, swing, history = _turn(length)
    now, reach = round(angle / run.angle[1]), 1000 * _LENGTHS[length]
    along: list[Mark] = [
        Line([0, reach], [0, 0], colour=GREY, dash="--", width=1),
        Line(reach * _PLACES, swing[now], colour=INK),
        Dots(reach, swing[now, -1], colour=BLUE, size=9),
    ]
    dot = [Dots(np.degrees(angle), swing[now, -1], colour=BLUE, size=9)]
    panels = [
        _sketch(run, swing[now], now),
        Panel(Axis("Distance from the mouth (mm)", 0, 1.03 * reach), _SWING, along, "In the tube"),
        Panel(CRANK_ANGLE, _SWING, dot, "In the plenum", backdrop=history),
    ]
    valve = "open" if run.suction_lift[now] > 0 else "shut"
    return Frame(panels, {"Time": f"{1000 * run.time[now]:.1f} ms", "Suction valve": valve})


explorer = Explorer(
    "A wave in the suction tube",
    "A long suction tube, coloured by its simulated pressure, above plots of that pressure along "
    "the tube and in the plenum. Each gulp of the cylinder sends a trough towards the open mouth, "
    "which reflects it as a crest.",
    [
        Phase("angle", "Crank angle θ", 0, 360, 4, default=100, unit="deg", seconds=8),
        Choice("length", "Length of the tube", list(_LENGTHS)),
    ],
    frame,
)
