"""A twin screw, drawn in section half way along and from the side on which it compresses."""

import numpy as np

from ...drawing.scene import Line, Mark, Panel, Part, Text, rectangle
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, GREY, INK, METAL, PAPER, RED, STEEL
from . import screw_rotors as rotors
from .outlines import arc, arrow, circle, line, solid, turning
from .screw_rotors import CENTRES, FEMALE_TIP, FLUTE, GEARING, MALE_TIP, WRAP

#: The shaft angle at which a pocket reaches the discharge port.
OPENING = np.radians(190)
_MALE_METAL = "#626B75"
LEFT, RIGHT = 2.9, 7.5
#: The suction end's angle when the pocket is largest, which is where the suction port shuts.
_CLOSING = np.radians(-100)
#: Height of the edge where the two bores meet, and its angle from each axis.
SEAM = (CENTRES**2 + MALE_TIP**2 - FEMALE_TIP**2) / (2 * CENTRES)
_CUSPS = np.arccos([SEAM / MALE_TIP, (CENTRES - SEAM) / FEMALE_TIP])
_AROUND = [np.linspace(-np.pi, -cusp, 22) for cusp in _CUSPS]
_HEIGHTS = MALE_TIP * np.cos(_AROUND[0]), CENTRES - FEMALE_TIP * np.cos(_AROUND[1])


def volume(angle: float) -> float:
    """As a share of the displacement."""
    return float(rotors.mean_area(_CLOSING + angle) / rotors.mean_area(_CLOSING))


def opening(volume_ratio: float) -> float:
    """The shaft angle at which a pocket has shrunk by this ratio."""
    angles = np.radians(np.arange(330, 0, -5))
    return float(np.interp(1 / volume_ratio, [volume(angle) for angle in angles], angles))


def _helix(angle: float, rotor: int, ahead: float) -> np.ndarray:
    """The visible part of a line on a rotor's rim, so far ahead of the lobe or flute's middle."""
    lag = _CLOSING + angle - (_AROUND[rotor] - ahead) / (GEARING if rotor else 1)
    return np.asarray(LEFT + (RIGHT - LEFT) * lag / WRAP + 1j * _HEIGHTS[rotor])


def _band(angle: float, rotor: int, back: float, front: float) -> np.ndarray:
    return np.r_[_helix(angle, rotor, back), _helix(angle, rotor, front)[::-1]]


def _cut(outline: np.ndarray) -> np.ndarray:
    return np.asarray(outline.real.clip(LEFT, RIGHT) + 1j * outline.imag)


def port(angle: float) -> Line:
    """The discharge port, whose edges lie along the pocket's leading crests at this angle."""
    edge = np.r_[_helix(angle, 0, np.pi / 2), _helix(angle, 1, FLUTE)[::-1]]
    edge = _cut(edge[np.convolve(edge.real < RIGHT, [1, 1, 1], "same") > 0])
    return line(edge, RED, "--", 1.8)


def trailing_end(angle: float) -> float:
    """How far along the rotors the pocket's rearmost point lies."""
    return float(_helix(angle, 1, -FLUTE)[-1].real)


def side_view(angle: float, colour: str) -> list[Mark]:
    """The crests of both rotors, with the pocket between them. Gas travels to the right."""
    marks: list[Mark] = [
        solid(_cut(_band(angle, 0, 0, np.pi / 2)), colour, ""),
        solid(_cut(_band(angle, 1, -FLUTE, FLUTE)), colour, ""),
    ]
    # Each crest comes round again and again; every passage of it is one band.
    for turn in angle + np.pi / 2 * np.arange(-8, 9):
        marks.append(solid(_cut(_band(turn, 0, -0.2, 0.2)), _MALE_METAL, ""))
        marks.append(solid(_cut(_band(turn, 1, FLUTE, np.pi / 3 - FLUTE)), METAL, ""))
    return marks


def _end_view(angle: float, colour: str) -> list[Mark]:
    here = _CLOSING + angle - WRAP / 2
    male, female = rotors.grooves(here)
    return [
        solid(1j * np.r_[0, arc(MALE_TIP, male[0], male[1], 16)], colour, ""),
        solid(1j * (CENTRES - np.r_[0, arc(FEMALE_TIP, -female[0], -female[1], 16)]), colour, ""),
        Part(_MALE, turn=here),
        Part(_FEMALE, y=CENTRES, turn=-GEARING * here),
    ]


def _casing(wall: float) -> np.ndarray:
    male, female = MALE_TIP + wall, FEMALE_TIP + wall
    seam = (CENTRES**2 + male**2 - female**2) / (2 * CENTRES)
    low, high = np.arccos(seam / male), np.arccos((CENTRES - seam) / female)
    bores = arc(male, low, 2 * np.pi - low, 60), CENTRES - arc(female, high, 2 * np.pi - high, 60)
    return 1j * np.concatenate(bores)


_MALE = (solid(1j * rotors.MALE, _MALE_METAL), circle(0, 0.2, INK))
_FEMALE = (solid(1j * rotors.FEMALE, METAL), circle(0, 0.2, INK))
_TOP = CENTRES + FEMALE_TIP
BARREL = (
    rectangle(LEFT - 0.2, RIGHT + 0.2, -MALE_TIP - 0.2, _TOP + 0.2, STEEL, edge=INK),
    rectangle(LEFT, RIGHT, -MALE_TIP, _TOP, PAPER, edge=INK),
    Line([LEFT, RIGHT], [SEAM, SEAM], colour=GREY, width=0.8),
    arrow(LEFT - 0.95 + 1j * SEAM, LEFT - 0.02 + 1j * SEAM, BLUE),
    arrow(RIGHT + 0.02 + 1j * SEAM, RIGHT + 0.95 + 1j * SEAM, RED),
    Text(LEFT - 0.65, SEAM + 0.5, "In", BLUE),
    Text(RIGHT + 0.75, SEAM + 0.5, "Out", RED),
)
_HOUSING = (solid(_casing(0.2), STEEL), solid(_casing(0), PAPER), *BARREL)
_MIDDLE = (LEFT + RIGHT) / 2
_OVERLAY = (
    *turning(0, 0.55, 2.2, 5.6),
    *turning(1j * CENTRES, 0.55, 4.1, 0.7),
    Line([_MIDDLE, _MIDDLE], [-1.95, 4.4], colour=INK, dash="-.", width=0.9),
    port(OPENING),
    Text(0, -2.3, "Section at A"),
    Text(_MIDDLE, -2.3, "A"),
)


def section(angle: float, colour: str) -> Panel:
    marks = [*_end_view(angle, colour), *side_view(angle, colour), *_OVERLAY]
    return schematic((-1.9, 8.8), (-2.7, 4.5), marks, backdrop=_HOUSING)
