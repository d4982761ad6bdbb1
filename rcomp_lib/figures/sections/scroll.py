"""A pair of involute scrolls, in millimetres."""

import numpy as np

from ...drawing.scene import Mark, Panel, Part, Text
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, INK, METAL, PAPER, STEEL
from ...models.rotary.wrap import START_ANGLE, ScrollWrap
from .outlines import arc, area, arrow, bar, circle, line, solid

WRAP = ScrollWrap("20.7 cm^3", volume_ratio=2.4, wall="3 mm", orbit_radius="3.5 mm")
OPENING = WRAP.compression_angle
_ORBIT = 1000 * WRAP.orbit_radius


def _mm(points: np.ndarray) -> np.ndarray:
    return np.asarray(points @ np.array([1000, 1000j]))


def _normal(angle: np.ndarray | float) -> np.ndarray:
    return np.asarray(-1j * np.exp(1j * angle))


# Two tangent arcs close the nose of each wrap. Their radii differ by the orbit radius, so that the
# noses slide past each other as the flanks do.
_INNER, _OUTER = _mm(WRAP.inner_face(START_ANGLE + np.pi)), _mm(WRAP.outer_face(START_ANGLE))
_SPAN = (_OUTER - _INNER) / _normal(START_ANGLE)
_NOSE = (abs(_SPAN) ** 2 / (2 * _SPAN.real) - _ORBIT) / 2
#: The involute angle on the inner face at which the two arcs meet.
_TIP = START_ANGLE + np.angle(_SPAN - 2 * _NOSE - _ORBIT)


def _inner(angle: np.ndarray) -> np.ndarray:
    nose = _INNER + (_NOSE + _ORBIT) * (_normal(angle) + _normal(START_ANGLE))
    return np.where(angle < START_ANGLE + np.pi, nose, _mm(WRAP.inner_face(angle)))


def _outer(angle: np.ndarray) -> np.ndarray:
    nose = _OUTER + _NOSE * (_normal(angle) - _normal(START_ANGLE))
    return np.where(angle < START_ANGLE, nose, _mm(WRAP.outer_face(angle)))


def orbit(angle: float) -> complex:
    """Where the orbiting wrap's centre is."""
    return complex(_mm(WRAP.orbiting(np.zeros(2), angle)))


def pocket(angle: float) -> np.ndarray:
    """One of the pair: open at the rim before angle 0, and to its twin at the end."""
    seal = WRAP.end_angle - angle
    outer, inner = np.clip([seal, seal - 2 * np.pi], _TIP, WRAP.end_angle)
    along = np.linspace(outer, inner, 44)
    return np.r_[_inner(along), orbit(angle) - _outer(along[::-1] - np.pi)]


def volume(angle: float) -> float:
    """As a share of the displacement."""
    return area(pocket(angle)) / area(pocket(0))


WALL = np.r_[
    _inner(np.linspace(_TIP, WRAP.end_angle, 220)),
    _outer(np.linspace(WRAP.end_angle, _TIP - np.pi, 260)),
]
_PORT = _INNER + (_NOSE + _ORBIT) * _normal(START_ANGLE)
_HOUSING = (
    bar(-57 - 0j, -44 + 0j, 11, STEEL),
    circle(0, 47.5, STEEL),
    circle(0, 44.5, PAPER),
    bar(-57.5 + 0j, -43 + 0j, 7, PAPER, ""),
    arrow(-62 + 0j, -46 + 0j, BLUE),
    Text(-55, 10, "In", BLUE),
)
_FIXED = solid(WALL, STEEL)
_MOVING = (solid(-WALL, METAL),)
_OUTLET = line(_PORT + arc(0.72 * (_NOSE + _ORBIT), 0, 2 * np.pi), INK, ":", 1.2)


def section(angle: float, colour: str) -> Panel:
    centre, one = orbit(angle), pocket(angle)
    marks: list[Mark] = [
        solid(one, colour, ""),
        solid(centre - one, colour, ""),
        _OUTLET,
        _FIXED,
        Part(_MOVING, centre.real, centre.imag),
    ]
    return schematic((-63, 50), (-49, 49), marks, backdrop=_HOUSING)
