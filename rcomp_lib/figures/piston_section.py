"""A reciprocating compressor in section, at any crank angle (lectures 02 and 03).

Lengths are in strokes. The cylinder lies along y = 0 with its head at x = 0, so the gas before the
piston is as long as its volume is large.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..drawing.scene import Area, Arrow, Line, Mark, Panel, Part, Text, disc, rectangle
from ..drawing.shapes import around, schematic, solid
from ..drawing.style import BLUE, EDGE, METAL, PAPER, RED, STEEL, gas_colour
from ..models.pistons.slider_crank import IndicatorLoop, piston_travel

ROD_RATIO, CRANK, HALF_BORE, CROWN_TO_PIN = 4.0, 0.5, 0.45, 0.27
_ROD = ROD_RATIO * CRANK
PISTON_METAL, _BRASS, _CASTING, _CRANKCASE = "#AEB6BD", "#E3BC62", "#DDE1E5", "#F4F6F7"
_SKIRT, _WALL, _PLATE = 0.52, 0.09, 0.07
_PORT = (0.12, 0.3)


def _mirrored(half: list[tuple[float, float]] | np.ndarray, colour: str) -> Area:
    """A solid that is symmetrical about y = 0, from its upper half."""
    x, y = np.transpose(half)
    return solid(np.r_[x, x[::-1]], np.r_[y, -y[::-1]], colour, EDGE)


def _arc(x: float, radius: float, start: float, end: float) -> np.ndarray:
    return np.asarray(around((x, 0), radius, np.linspace(start, end, 24)))


def _piston() -> tuple[Mark, ...]:
    rings = [rectangle(x, x + 0.025, -HALF_BORE, HALF_BORE, EDGE) for x in (0.05, 0.1)]
    body = rectangle(0, _SKIRT, 0.006 - HALF_BORE, HALF_BORE - 0.006, PISTON_METAL, edge=EDGE)
    hollow = _mirrored([(0.16, 0.2), (0.22, 0.36), (_SKIRT, 0.39)], _CASTING)
    return body, *rings, hollow


_PISTON = _piston()
_CONNECTING_ROD = (
    _mirrored(np.r_[_arc(0, 0.1, 180, 30), _arc(_ROD, 0.165, 148, 0)], METAL),
    solid(np.array([0.2, 1.72, 1.72, 0.2]), np.array([0.018, 0.045, -0.045, -0.018]), STEEL),
    disc(0, 0, 0.055, _BRASS, EDGE),
    disc(_ROD, 0, 0.11, _BRASS, EDGE),
    disc(_ROD, 0, 0.075, STEEL, EDGE),
)
_CRANK_WEB = (
    _mirrored(np.r_[_arc(-CRANK, 0.2, 180, 90), [(-0.08, 0.2)], _arc(0, 0.62, 72, 0)], STEEL),
    disc(0, 0, 0.14, _BRASS, EDGE),
    disc(0, 0, 0.1, METAL, EDGE),
)


def shaft_position(clearance: float) -> float:
    return clearance + CROWN_TO_PIN + _ROD + CRANK


@cache
def _housing(clearance: float) -> tuple[Mark, ...]:
    """The parts that stand still: crankcase, finned cylinder, valve plate and head."""
    shaft, outer = shaft_position(clearance), HALF_BORE + _WALL
    mouth = clearance + 1 + _SKIRT
    marks: list[Mark] = [
        rectangle(x, x + 0.05, -outer - 0.11, outer + 0.11, _CASTING, edge=EDGE)
        for x in np.arange(0.1, 1.3, 0.15)
    ]
    marks += [
        _mirrored(np.r_[[(0, outer), (mouth + 0.04, outer)], _arc(shaft, 0.8, 108, 0)], _CASTING),
        _mirrored(
            np.r_[[(0, HALF_BORE), (mouth, HALF_BORE)], _arc(shaft, 0.73, 106, 0)], _CRANKCASE
        ),
        _mirrored([(-0.5, 0.52), (-0.42, 0.6), (-_PLATE, 0.6)], _CASTING),
        rectangle(-_PLATE, 0, -0.65, 0.65, METAL, edge=EDGE),
    ]
    for side, colour in ((-1, gas_colour(0)), (1, gas_colour(1))):
        x = np.array([-0.85, -0.42, -0.42, -_PLATE, -_PLATE, -0.42, -0.42, -0.85])
        y = side * np.array([0.13, 0.13, 0.05, 0.05, 0.5, 0.5, 0.33, 0.33])
        marks += [
            rectangle(-0.85, -0.48, side * 0.09, side * 0.37, _CASTING, edge=EDGE),
            solid(x, y, colour),
            Line(x, y, colour=EDGE, width=0.9),
            rectangle(-_PLATE - 0.012, 0.01, side * _PORT[0], side * _PORT[1], colour),
        ]
    names = Text(-0.87, 0.79, "discharge", RED, "left"), Text(-0.87, -0.79, "suction", BLUE, "left")
    return *marks, *names


def _reed(seat: float, side: int, bend: float) -> Area:
    """A strip clamped at its outer end, whose tip bends ``bend`` off its seat."""
    along = np.linspace(0, 1, 8)
    x, y = seat + bend * along**2, side * (0.44 - 0.36 * along)
    return solid(np.r_[x, x[::-1] - side * 0.022], np.r_[y, y[::-1]], "#2B3138")


@dataclass(frozen=True)
class Instant:
    """An ideal cylinder at one crank angle. ``volume`` is a multiple of the swept volume."""

    angle: float
    volume: float
    pressure: float
    process: str

    def flow(self, process: str) -> float:
        """How far the reed of "suction" or "discharge" is bent: it follows the piston's speed."""
        return float(np.sqrt(abs(np.sin(self.angle)))) * (self.process == process)


def instant(loop: IndicatorLoop, angle: float) -> Instant:
    """Where on its loop the cylinder is, at a crank angle from top dead centre."""
    volume = loop.clearance + float(piston_travel(angle, ROD_RATIO))
    rising = angle > np.pi
    pressure = float(loop.pressure(volume, rising))
    if rising:
        process = "discharge" if pressure >= loop.discharge_pressure else "compression"
    else:
        process = "suction" if pressure <= loop.suction_pressure else "re-expansion"
    return Instant(angle, volume, pressure, process)


def section(loop: IndicatorLoop, now: Instant) -> Panel:
    """The machine at an instant, its gas coloured by pressure."""
    angle, crown, clearance = now.angle, now.volume, loop.clearance
    low, high = loop.suction_pressure, loop.discharge_pressure
    share = np.log(now.pressure / low) / np.log(high / low)
    suction, discharge = now.flow("suction"), now.flow("discharge")
    flows = [
        Arrow((-0.8, -0.8 + 0.55 * suction), (-0.23, -0.23), PAPER, 2.4),
        Arrow((-0.27, -0.27 - 0.55 * discharge), (0.23, 0.23), PAPER, 2.4),
    ]
    marks: list[Mark] = [
        rectangle(0, crown, -HALF_BORE, HALF_BORE, gas_colour(share)),
        # The suction reed cannot bend further than the piston has withdrawn.
        _reed(0, -1, min(0.16, 0.8 * crown) * suction),
        _reed(-_PLATE, 1, -0.16 * discharge),
        *flows,
        Part(_CRANK_WEB, shaft_position(clearance), 0, -angle),
        Part(_PISTON, crown),
        Part(_CONNECTING_ROD, crown + CROWN_TO_PIN, 0, np.arcsin(np.sin(angle) / ROD_RATIO)),
    ]
    return schematic((-0.9, 3.78), (-0.92, 0.92), marks, backdrop=_housing(clearance))
