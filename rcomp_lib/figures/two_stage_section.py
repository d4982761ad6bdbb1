"""A two-stage compressor and its intercooler in section, at any crank angle (lecture 04).

Lengths are in strokes. The cylinders stand upright over their cranks, which lie on y = 0.
"""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np

from ..drawing.scene import Area, Arrow, Line, Mark, Panel, Part, Text, disc, rectangle
from ..drawing.shapes import around, schematic, solid
from ..drawing.style import BLUE, COLD, EDGE, GREY, INK, METAL, STEEL, gas_colour
from .piston_section import CRANK, CROWN_TO_PIN, PISTON_METAL, ROD_RATIO, Instant

CLEARANCE = 0.05
LOW_X, HIGH_X, LOW_BORE = -1.75, 1.75, 1.8
_WALL, _PIPE = 0.1, 0.12
_ROD = ROD_RATIO * CRANK
_HEAD = CRANK + _ROD + CROWN_TO_PIN + CLEARANCE
_PLATE, _PORT, _PIPES = _HEAD + _WALL, 0.21, 3.75
_WEB = np.r_[[(0.16, 0.6), (-0.16, 0.6)], around((0, 0), 0.6, np.linspace(200, 340, 16))]
_CRANK_WEB = solid(_WEB[:, 0], _WEB[:, 1], STEEL, EDGE), disc(0, 0, 0.12, METAL, EDGE)
_CONNECTING_ROD = (
    rectangle(-0.07, 0.07, -_ROD, 0, METAL, edge=EDGE),
    disc(0, 0, 0.11, METAL, EDGE),
    disc(0, -_ROD, 0.15, METAL, EDGE),
)


def _pipe(port: float, end: float, share: float) -> Area:
    """An elbow from a port in a cylinder head up to the level of the cooler, and along it."""
    side = np.sign(end - port) * _PIPE
    x = [port - side, port - side, end, end, port + side, port + side]
    y = [_PLATE, *[_PIPES + _PIPE] * 2, *[_PIPES - _PIPE] * 2, _PLATE]
    return solid(x, y, gas_colour(share), EDGE)


def _cooler(hot: float) -> Iterator[Mark]:
    """A water jacket round a tube, along which the gas cools."""
    yield rectangle(-0.95, 0.95, _PIPES - 0.4, _PIPES + 0.4, COLD, edge=EDGE)
    for left, right in pairwise(np.linspace(-0.95, 0.95, 13)):
        colour = gas_colour(hot * (0.95 - right) / 1.9)
        yield rectangle(left, min(right + 0.03, 0.95), _PIPES - _PIPE, _PIPES + _PIPE, colour)
    for side in (-1, 1):
        yield Line([-0.95, 0.95], [_PIPES + side * _PIPE] * 2, colour=EDGE, width=0.9)
    yield Arrow((0.45, 0.45), (2.75, 3.33), BLUE)
    yield Arrow((-0.45, -0.45), (3.33, 2.75), BLUE)


@cache
def fixed_parts(high_bore: float, low_hot: float, high_hot: float) -> tuple[Mark, ...]:
    """Cylinders, pipes and cooler. The last two arguments colour each stage's discharge."""
    marks: list[Mark] = [Line([LOW_X, HIGH_X], [0, 0], "", GREY, "-.", 0.9)]
    for x, bore, hot in ((LOW_X, LOW_BORE, low_hot), (HIGH_X, high_bore, high_hot)):
        inner, outer = bore / 2, bore / 2 + _WALL
        across = x + np.array([-outer, -outer, outer, outer, inner, inner, -inner, -inner])
        up = [1.3, _PLATE, _PLATE, 1.3, 1.3, _HEAD, _HEAD, 1.3]
        marks.append(solid(across, up, STEEL, EDGE))
        for port, share in ((x - _PORT, 0), (x + _PORT, hot)):
            marks.append(rectangle(port - 0.08, port + 0.08, _HEAD, _PLATE, gas_colour(share)))
    return (
        *marks,
        _pipe(LOW_X - _PORT, -3, 0),
        _pipe(LOW_X + _PORT, -0.95, low_hot),
        _pipe(HIGH_X - _PORT, 0.95, 0),
        _pipe(HIGH_X + _PORT, 3, high_hot),
        *_cooler(low_hot),
        Arrow((-3.48, -3.02), (_PIPES, _PIPES)),
        Arrow((3.02, 3.48), (_PIPES, _PIPES)),
        Text(0, 4.45, "intercooler"),
        Text(0.1, 2.45, "water", BLUE),
        Text(LOW_X, -0.98, "low stage"),
        Text(HIGH_X, -0.98, "high stage"),
    )


def moving_parts(x: float, bore: float, now: Instant, hot: float) -> list[Mark]:
    """One cylinder's gas, valves, piston, rod and crank. ``hot`` colours the gas."""
    crown, half = _HEAD - now.volume, bore / 2
    suction = min(0.2, 0.8 * now.volume) * now.flow("suction")
    discharge = 0.2 * now.flow("discharge")
    slant = np.arcsin(np.sin(now.angle) / ROD_RATIO)
    return [
        rectangle(x - half, x + half, crown, _HEAD, gas_colour(hot)),
        Line(x - _PORT + np.array([-0.14, 0.14]), [_HEAD, _HEAD - suction], colour=INK),
        Line(x + _PORT + np.array([0.11, -0.11]), [_PLATE, _PLATE + discharge], colour=INK),
        Part(_CRANK_WEB, x, 0, -now.angle),
        rectangle(x - half, x + half, crown - 0.45, crown, PISTON_METAL, edge=EDGE),
        Part(_CONNECTING_ROD, x, crown - CROWN_TO_PIN, slant),
    ]


def section(marks: list[Mark], fixed: tuple[Mark, ...]) -> Panel:
    return schematic((-3.5, 3.5), (-1.25, 4.75), marks, backdrop=fixed)
