"""A compressor with eight sliding vanes. The rotor's axis is the origin; it touches at the top."""

import numpy as np

from ...drawing.scene import Mark, Panel, Part, Text
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, GREY, INK, METAL, PAPER, RED, STEEL
from .outlines import arc, area, arrow, bar, circle, solid, turning

_BORE, _OFFSET, _LENGTH = 10.0, 1.7, 5.0
_ROTOR, _PITCH, _CENTRE = _BORE - _OFFSET, np.pi / 4, -1j * _OFFSET
#: The shaft angle at which the leading vane reaches the discharge port.
OPENING = np.radians(90)


def wall(angle: np.ndarray) -> np.ndarray:
    """Where a vane meets the casing. Angle 0 points down, to the widest part of the crescent."""
    reach = _OFFSET * np.cos(angle) + np.sqrt(_BORE**2 - (_OFFSET * np.sin(angle)) ** 2)
    return np.asarray(-1j * reach * np.exp(1j * angle))


def pocket(angle: float) -> np.ndarray:
    """The cell between two vanes."""
    start, end = angle - _PITCH / 2, angle + _PITCH / 2
    return np.r_[wall(np.linspace(start, end, 14)), -1j * arc(_ROTOR, end, start, 14)]


def volume(angle: float) -> float:
    """As a share of the largest cell."""
    return area(pocket(angle)) / area(pocket(0))


def _port(start: float, end: float, pipe: float) -> tuple[Mark, ...]:
    """A recess between two vane angles, and its pipe. Ribs carry the vanes over."""
    edge = wall(np.linspace(start, end, 30)) - _CENTRE
    out = np.exp(1j * pipe)
    return (
        bar(_CENTRE + 10.5 * out, _CENTRE + 12.6 * out, 2.6, PAPER),
        solid(_CENTRE + np.r_[0.98 * edge, 1.12 * edge[::-1]], PAPER),
        bar(_CENTRE + 10.5 * out, _CENTRE + 12.9 * out, 2.4, PAPER, ""),
    )


_OUT = np.exp(0.9j)
_HOUSING = (
    circle(_CENTRE, 12.6, STEEL),
    # The suction port ends where the trailing vane closes the largest cell.
    *_port(np.radians(-155), -_PITCH / 2, np.pi),
    *_port(OPENING + _PITCH / 2, np.radians(157), 0.9),
    circle(_CENTRE, _BORE, PAPER, GREY),
    arrow(_CENTRE - 15.5, _CENTRE - 11, BLUE),
    arrow(_CENTRE + 11 * _OUT, _CENTRE + 15.3 * _OUT, RED),
    Text(-14.6, 0.6, "In", BLUE),
    Text(12.3, 9, "Out", RED),
)
_SLOTS = (np.arange(8) + 0.5) * _PITCH
_DRUM = (
    circle(0, _ROTOR, METAL),
    *(bar(-3j * out, -8.25j * out, 0.6, PAPER) for out in np.exp(1j * _SLOTS)),
    circle(0, 0.9, INK),
    *turning(0, 1.9, 0.3, 3.2),
)
_BLADE = (bar(0.1j, 1j * _LENGTH, 0.5, INK),)


def section(angle: float, colour: str) -> Panel:
    vanes = [
        Part(_BLADE, tip.real, tip.imag, turn)
        for tip, turn in zip(wall(angle + _SLOTS), angle + _SLOTS, strict=True)
    ]
    marks: list[Mark] = [solid(pocket(angle), colour, ""), Part(_DRUM, turn=angle), *vanes]
    return schematic((-16.5, 15), (-15, 11.6), marks, backdrop=_HOUSING)
