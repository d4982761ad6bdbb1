"""Lecture 15: three currents make a turning field, and a magnet rotor keeps step with it."""

from functools import cache

import numpy as np

from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Part, disc
from ...drawing.shapes import schematic, solid
from ...drawing.style import BLUE, GREEN, GREY, INK, METAL, ORANGE, PAPER, PURPLE, STEEL
from ..definition import Choice, Explorer, Frame, Phase

_POLES = {"Two": 2, "Four": 4, "Six": 6}
_DEGREES = np.linspace(0, 360, 73)
_LAGS = np.radians([0, 120, 240])
_PHASES = (("Phase A", BLUE, "-"), ("Phase B", ORANGE, "--"), ("Phase C", GREY, "-."))
_CURRENTS = tuple(
    Line(_DEGREES, 100 * np.cos(np.radians(_DEGREES) - lag), *phase)
    for lag, phase in zip(_LAGS, _PHASES, strict=True)
)
_STATOR = (disc(0, 0, 3, STEEL, INK), disc(0, 0, 1.85, PAPER, INK))
_NORTH, _SOUTH = PURPLE, GREEN
# The teeth fade, and the magnets are in a Part, so neither can stand in the legend.
_KEY = Area(np.nan, np.nan, "North pole", _NORTH, 1), Area(np.nan, np.nan, "South pole", _SOUTH, 1)


def _sector(middle: float, width: float, inner: float, outer: float) -> tuple[np.ndarray, ...]:
    arc = np.exp(1j * (middle + np.linspace(-width / 2, width / 2, 9)))
    outline = np.r_[inner * arc, outer * arc[::-1]]
    return outline.real, outline.imag


@cache
def _rotor(poles: int) -> tuple[Mark, ...]:
    pitch = 2 * np.pi / poles
    magnets = (_sector(pole * pitch, 0.75 * pitch, 1.1, 1.6) for pole in range(poles))
    return (
        disc(0, 0, 1.65, METAL, INK),
        *(solid(x, y, (_NORTH, _SOUTH)[i % 2], INK) for i, (x, y) in enumerate(magnets)),
        disc(0, 0, 0.35, STEEL, INK),
    )


@cache
def _teeth(poles: int) -> list[tuple[np.ndarray, ...]]:
    pitch = 2 * np.pi / (3 * poles)
    return [_sector(tooth * pitch, 0.8 * pitch, 1.9, 2.65) for tooth in range(3 * poles)]


@cache
def _unmoving(poles: int) -> tuple[Mark, ...]:
    return (*_STATOR, *(solid(x, y, PAPER, INK) for x, y in _teeth(poles)), *_KEY)


def frame(angle: float, poles: str) -> Frame:
    count = _POLES[poles]
    marks: list[Mark] = []
    for tooth, (x, y) in enumerate(_teeth(count)):
        field = float(np.cos(angle - tooth * np.pi / 3))
        marks.append(Area(x, y, "", _SOUTH, max(field, 0)))
        marks.append(Area(x, y, "", _NORTH, max(-field, 0)))
    # The torque is greatest with the rotor's north a quarter of a cycle behind the stator's south.
    marks.append(Part(_rotor(count), turn=(angle - np.pi / 2) / (count / 2)))
    degrees = float(np.degrees(angle))
    now: list[Mark] = [
        Line([degrees, degrees], [-110, 110], colour=GREY, width=1),
        Dots([degrees] * 3, 100 * np.cos(angle - _LAGS)),
    ]
    cycle = Axis("Angle in the supply's cycle (°)", 0, 360, ticks=(0, 120, 240, 360))
    panels = [
        schematic((-3.1, 3.1), (-3.1, 3.1), marks, backdrop=_unmoving(count)),
        Panel(cycle, Axis("Current (% of peak)", -110, 110), now, backdrop=_CURRENTS),
    ]
    return Frame(panels, {"Shaft has turned": f"{degrees / (count / 2):.0f}°"})


explorer = Explorer(
    "A permanent-magnet motor",
    "Three alternating currents magnetise the teeth of a stator in turn, so that its poles travel "
    "round. The magnets of the rotor follow them, one pair of poles for each cycle of the supply.",
    [
        Phase("angle", "Supply's cycle", 0, 360, 7.5, default=60, unit="deg", seconds=4),
        Choice("poles", "Poles", tuple(_POLES)),
    ],
    frame,
)
