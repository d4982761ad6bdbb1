"""Lecture 15: oil leaves the sump while the compressor runs slowly, and a burst brings it back."""

from functools import cache

import numpy as np

from ...drawing.scene import Arrow, Axis, Dots, Line, Mark, Panel, Text, rectangle
from ...drawing.shapes import schematic, solid
from ...drawing.style import BLUE, COLD, GREY, INK, ORANGE, PAPER, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.rotary.examples import residential_scroll
from ..definition import Choice, Explorer, Frame, Phase

_BORES = {"17 mm": 0.017, "14 mm": 0.014, "11 mm": 0.011}
_MINUTES = np.arange(121)
# All assumed: the sump's oil in kg, its share of the flow, and how much of a pool returns a minute.
_OIL, _CIRCULATION, _RETURN, _OIL_DENSITY = 0.7, 0.005, 0.3, 1000.0
_RISER, _HEIGHTS = 6.6, np.linspace(1.5, 6.0, 46)


@cache
def _vapour() -> tuple[np.ndarray, np.ndarray, float]:
    """The speed and the mass flow in each minute, and the vapour's density."""
    op = OperatingPoint("R410A", "7 degC", "45 degC", "6 K")
    speed = np.interp(_MINUTES, [12, 17, 97, 102], [60, 27, 27, 60])
    ends = residential_scroll().performance(op, np.array([27.0, 60.0])).mass_flow
    return speed, np.interp(speed, [27, 60], ends), float(op.suction.density)


@cache
def history(bore: float) -> tuple[np.ndarray, float, np.ndarray]:
    """The vapour's velocity in each minute, the least that lifts oil, and the share in the sump."""
    _, flow, density = _vapour()
    velocity = flow / (density * np.pi / 4 * bore**2)
    least = np.sqrt(4 / 3 * 9.81 * bore * _OIL_DENSITY / density)
    pool = [0.0]
    for lifts, carried in zip(velocity[:-1] >= least, 60 * _CIRCULATION * flow[:-1], strict=True):
        pool.append(pool[-1] * (1 - _RETURN) if lifts else pool[-1] + carried)
    return velocity, float(least), 1 - np.array(pool) / _OIL


@cache
def _backdrops(bore: float) -> tuple[tuple[Mark, ...], tuple[Mark, ...]]:
    left, right = _RISER - 50 * bore, _RISER + 50 * bore
    # The evaporator and the pipe share one outline, so that no wall stands between them.
    pipe_x = [0.2, 3.6, 3.6, left, left, 3.4, 3.4, right, right, 0.2]
    plant = (
        solid(pipe_x, [1.9, 1.9, 1.5, 1.5, 6, 6, 6.6, 6.6, 0.2, 0.2], COLD, INK),
        rectangle(0.2, 3.4, 3.4, 6.9, PAPER, edge=INK),
        rectangle(3.3, 3.5, 6.02, 6.58, COLD),  # the opening in the shell
        Text(1.8, 6.1, "compressor", size=9),
        Text(1.9, 1.45, "evaporator", size=9),
        Text(1.8, 3, "oil in the sump", size=9),
    )
    velocity, least, sump = history(bore)
    curves = (
        Line([0, 120], [100, 100], "Least that lifts oil", RED, ":", 1.4),
        Line(_MINUTES, 100 * velocity / least, "Vapour's velocity", BLUE),
        Line(_MINUTES, 100 * sump, "Oil in the sump", ORANGE, width=3),
    )
    return plant, curves


def frame(time: float, riser: str) -> Frame:
    bore, minute = _BORES[riser], time / 60
    velocity, least, sump = history(bore)
    # The ripples show only which way the film moves; their pace is not to scale.
    drift = np.cumsum(np.where(velocity >= least, 0.12, -0.06))
    speed, now, left, moved = (
        float(np.interp(minute, _MINUTES, column))
        for column in (_vapour()[0], velocity, sump, drift)
    )
    depth = 0.24 * min(least / now, 1) ** 0.7 * (1 + 0.45 * np.sin(5.5 * (_HEIGHTS - moved)))
    marks: list[Mark] = [
        rectangle(0.2, 3.4, 3.4, 3.4 + 1.9 * left, ORANGE, edge=INK),
        rectangle(0.2, _RISER + 50 * bore, 0.2, 0.23 + 0.84 * (1 - left), ORANGE),
        Arrow((_RISER, _RISER), (2.0, 2.5 + 0.27 * now), BLUE),
    ]
    for side in (-1, 1):
        x = _RISER + side * (50 * bore - np.r_[0, depth, 0])
        marks.append(solid(x, np.r_[1.5, _HEIGHTS, 6], ORANGE))
    plant, curves = _backdrops(bore)
    top = 50 * np.ceil(2.1 * velocity.max() / least)
    cursor: list[Mark] = [
        Line([minute, minute], [0, top], colour=GREY, width=1),
        Dots([minute, minute], [100 * now / least, 100 * left]),
    ]
    panels = [
        schematic((-0.2, 7.8), (0, 7.1), marks, backdrop=plant),
        Panel(Axis("Time (min)", 0, 120), Axis("Velocity and oil (%)", 0, top), cursor, "", curves),
    ]
    readouts = {
        "Speed": f"{speed:.0f} rev/s",
        "Vapour": f"{now:.1f} m/s",
        "Needed": f"{least:.1f} m/s",
        "Sump": f"{100 * left:.0f} %",
    }
    return Frame(panels, readouts, "The film runs back down." if now < least else "")


explorer = Explorer(
    "Where the oil goes",
    "A compressor slows down until the vapour cannot lift oil up the riser. Oil collects below and "
    "the sump drains, until a burst of speed brings it back.",
    [
        Phase("time", "Time", 0, 120, 1, default=80, unit="min", seconds=16),
        Choice("riser", "Riser's bore", tuple(_BORES)),
    ],
    frame,
)
