"""One pump and one motor in three housings: open, semi-hermetic and hermetic."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...drawing.shapes import around
from ...drawing.sketch import Point, Sketch
from ...drawing.style import BLUE, COLD, COPPER, EDGE, GREEN, INK, METAL, OIL, RED, STEEL, Picture
from .parts import DISCHARGE


@dataclass(frozen=True)
class _Machine:
    """Draws parts by their distances along the shaft and across it, measured from the crank."""

    sketch: Sketch
    crank: Point
    upright: bool = False

    def part(self, along: Point, across: Point, fill: str = STEEL, **style: Any) -> None:
        x, y = self.crank
        if self.upright:
            along, across = across, (-along[0], -along[1])
        spans = (x + along[0], x + along[1]), (y + across[0], y + across[1])
        self.sketch.block(*spans, fill, **{"lw": 0.9, **style})

    def both_sides(self, along: Point, across: Point, fill: str = STEEL) -> None:
        self.part(along, across, fill)
        self.part(along, (-across[0], -across[1]), fill)

    def pump(self, shaft: Point) -> None:
        """Cylinder, head, piston and crankshaft. The suction manifold faces the motor."""
        self.part((-0.85, 0.85), (1.25, 3.95))
        self.part((-0.65, 0.65), (1.05, 2.6), COLD, lw=0)
        self.part((-0.65, 0.65), (2.6, 3.05), DISCHARGE)
        for side, fill in ((1, COLD), (-1, DISCHARGE)):
            self.part((0.07 * side, 0.68 * side), (3.22, 3.78), fill)
            self.part((0.6 * side, 0.9 * side), (3.36, 3.64), fill, lw=0)
            self.part((0.22 * side, 0.48 * side), (3.05, 3.26), fill, lw=0)
        self.part((0.12, 0.6), (3.0, 3.04), INK)
        self.part((-0.6, -0.12), (3.28, 3.32), INK)
        self.part((-0.65, 0.65), (1.8, 2.6), METAL)
        self.part((-0.65, 0.65), (2.38, 2.47), METAL)
        self.part((shaft[0], -0.3), (-0.16, 0.16), METAL)
        self.part((0.3, shaft[1]), (-0.16, 0.16), METAL)
        for side in (1, -1):
            self.part((0.28 * side, 0.55 * side), (-0.75, 0.7), METAL)
        self.part((-0.28, 0.28), (0.3, 0.6), METAL)
        self.part((-0.1, 0.1), (0.6, 2.0), "white")
        self.part((-0.19, 0.19), (0.2, 0.72), "white")
        self.part((-0.35, 0.35), (1.98, 2.18), "white")

    def motor(self, start: float, length: float) -> None:
        end = start + length
        self.both_sides((start - 0.35, end + 0.35), (0.72, 1.12), COPPER)
        self.both_sides((start, end), (0.65, 1.25))
        self.both_sides((start, end), (0.16, 0.55), METAL)
        for sheet in np.linspace(start, end, 10)[1:-1]:
            self.both_sides((sheet, sheet), (0.65, 1.25))


def _flow(sketch: Sketch, points: list[Point], colour: str) -> None:
    sketch.line(points[:-1], colour, lw=1.5, zorder=5)
    sketch.arrow(points[-2], points[-1], colour)


def _tube(sketch: Sketch, points: list[Point] | np.ndarray, fill: str) -> None:
    for colour, width in ((INK, 11), (fill, 9)):
        sketch.line(points, colour, lw=width, zorder=4, solid_capstyle="butt")


def _discharge_line(sketch: Sketch, head: Point) -> None:
    x, y = head
    _tube(sketch, [head, (x - 1.2, y)], DISCHARGE)
    sketch.arrow((x - 0.2, y), (x - 1.7, y), RED)
    sketch.text((x - 1.2, y + 0.45), "discharge")


def open_drive() -> Picture:
    """The shaft leaves the crankcase through a seal, and the motor stands in the air."""
    sketch = Sketch(
        "An open compressor in section. Its shaft passes out of the crankcase through a seal to a "
        "coupling and a separate motor, whose heat goes to the room. Suction gas goes straight "
        "to the cylinder head.",
        width=13,
        height=6.8,
    )
    machine = _Machine(sketch, (3.0, 2.4))
    machine.part((-1.8, 8.6), (-1.85, -1.6))
    machine.part((-1.5, 1.5), (-1.6, 1.35))
    machine.part((-1.25, 1.25), (-1.35, 1.1), COLD)
    machine.part((-1.25, 1.25), (-1.35, -0.7), OIL)
    machine.both_sides((1.5, 2.05), (0.16, 0.45), GREEN)
    machine.part((4.6, 8.2), (-1.6, 1.45))
    machine.part((4.8, 8.0), (-1.25, 1.25), "white")
    machine.pump((-1.4, 8.7))
    machine.motor(5.5, 1.8)
    for start in (2.95, 3.25):
        machine.part((start, start + 0.3), (-0.55, 0.55), METAL)
    machine.part((8.4, 8.6), (-1.1, 1.1), "white")
    _discharge_line(sketch, (2.15, 5.9))
    _tube(sketch, [(3.85, 5.9), (5.1, 5.9)], COLD)
    sketch.arrow((5.6, 5.9), (4.1, 5.9), BLUE)
    sketch.text((5.1, 6.35), "suction")
    rise = np.linspace(0, 1, 30)
    for x in (8.6, 9.4, 10.2):
        sketch.line(np.c_[x + 0.08 * np.sin(4 * np.pi * rise), 4.0 + 0.7 * rise], RED)
        sketch.arrow((x, 4.7), (x, 5.05), RED)
    sketch.text((9.4, 5.4), "motor heat goes to the room")
    sketch.callout((5.4, 4.6), "shaft seal", (4.8, 2.8))
    sketch.callout((6.5, 3.8), "coupling", (6.25, 2.9))
    sketch.callout((12.3, 4.2), "fan", (11.5, 3.3))
    sketch.callout((1.05, 4.4), "crank-\ncase", (1.6, 3.5))
    sketch.callout((0.7, 1.3), "oil", (2.1, 1.35))
    sketch.callout((9.4, 0.22), "windings, in air", (8.35, 1.45))
    return sketch.picture


def semi_hermetic() -> Picture:
    """Motor and pump share one casting, which is closed by bolted covers."""
    sketch = Sketch(
        "A semi-hermetic compressor in section. Motor and crank share one shaft inside one "
        "casting, with a bolted head and end cover. Suction gas enters at the motor end and flows "
        "over the windings on its way to the cylinder.",
        width=13,
        height=7.0,
    )
    machine = _Machine(sketch, (3.4, 2.4))
    machine.part((0.85, 1.65), (1.3, 3.95))
    machine.part((-1.5, 6.6), (-1.8, 1.8))
    machine.part((-1.25, 1.0), (-1.55, 1.1), COLD)
    machine.part((-1.25, 1.0), (-1.55, -0.7), OIL)
    machine.part((1.4, 6.4), (-1.55, 1.55), COLD)
    machine.part((6.6, 6.9), (-2.1, 2.1))
    machine.part((6.35, 6.6), (1.8, 2.1))
    machine.part((6.35, 6.6), (-2.1, -1.8))
    machine.pump((-1.4, 5.2))
    machine.part((0.8, 1.45), (3.36, 3.64), COLD, lw=0)
    machine.part((1.05, 1.45), (1.25, 3.64), COLD, lw=0)
    machine.part((1.05, 1.7), (1.25, 1.54), COLD, lw=0)
    machine.motor(2.7, 2.2)
    machine.both_sides((6.2, 7.05), (1.9, 2.0), INK)
    machine.both_sides((6.9, 7.08), (1.82, 2.08), INK)
    for along in (-0.72, 0, 0.72):
        machine.part((along - 0.12, along + 0.12), (3.95, 4.12), INK)
    machine.part((4.3, 5.3), (1.8, 2.25), "white")
    _discharge_line(sketch, (2.55, 5.9))
    _tube(sketch, [(9.7, 2.4), (11.4, 2.4)], COLD)
    sketch.arrow((12.0, 2.4), (9.5, 2.4), BLUE)
    _flow(sketch, [(9.3, 2.6), (9.0, 3.8), (4.65, 3.8), (4.65, 5.9), (3.9, 5.9)], BLUE)
    _flow(sketch, [(9.3, 2.2), (9.0, 1.0), (5.2, 1.0), (5.2, 2.0)], BLUE)
    sketch.text((11.6, 2.85), "suction")
    sketch.callout((5.9, 6.7), "bolted head", (4.2, 6.45))
    sketch.callout((11.6, 5.2), "bolted cover", (10.4, 4.4))
    sketch.callout((8.9, 5.5), "terminals", (8.3, 4.5))
    sketch.callout((6.5, 5.1), "gas warmed\nby the motor", (5.6, 3.85))
    sketch.callout((6.5, 0.22), "windings, in refrigerant", (5.9, 1.45))
    sketch.callout((0.9, 1.2), "oil", (2.5, 1.25))
    return sketch.picture


def _shell(inset: float) -> np.ndarray:
    corners = ((8.0, 5.6), (4.3, 5.6), (4.3, 1.9), (8.0, 1.9))
    quarter = np.linspace(0, 90, 20)
    return np.concatenate([around(c, 1.6 - inset, 90 * i + quarter) for i, c in enumerate(corners)])


def hermetic() -> Picture:
    """Motor and pump stand on springs inside a welded shell."""
    sketch = Sketch(
        "A hermetic compressor in section. A motor with an upright shaft, and a small cylinder "
        "above it, stand on springs inside a welded steel shell with oil at the bottom. Suction "
        "gas fills the shell and passes the motor. Only tubes and wires cross the shell.",
        width=13,
        height=7.5,
    )
    sketch.shape(_shell(0), EDGE)
    inside = _shell(0.13)
    sketch.shape(inside, COLD)
    sketch.shape(inside[inside[:, 1] < 1.2], OIL, lw=0.6)
    machine = _Machine(sketch, (4.9, 5.3), upright=True)
    machine.part((0.85, 1.15), (-1.45, 2.9))
    machine.both_sides((1.15, 3.2), (1.25, 1.45))
    machine.pump((-0.6, 4.55))
    machine.motor(1.65, 1.35)
    for x in (3.55, 6.25):
        sketch.spring((x, 2.1), (x, 1.0), 0.3, turns=4)
        sketch.block((x - 0.2, x + 0.2), (0.58 if x < 4 else 0.4, 1.0), METAL)
    for x in (2.7, 9.6):
        sketch.block((x - 0.14, x + 0.14), (3.95, 4.15), INK)
    _tube(sketch, [(8.4, 6.15), (8.4, 6.42), (10.6, 6.42)], DISCHARGE)
    sketch.arrow((9.5, 6.42), (11.2, 6.42), RED)
    _tube(sketch, [(1.6, 1.85), (2.95, 1.85)], COLD)
    sketch.arrow((1.0, 1.85), (2.8, 1.85), BLUE)
    _flow(sketch, [(3.85, 1.65), (6.7, 1.65), (8.4, 3.0), (8.4, 4.8)], BLUE)
    sketch.block((2.35, 2.7), (2.8, 3.5), "white")
    for level in (2.95, 3.15, 3.35):
        sketch.line([(2.1, level), (3.45, level)], COPPER, zorder=4)
    sketch.text((11.0, 6.85), "discharge")
    sketch.text((1.3, 1.4), "suction")
    sketch.callout((10.3, 5.3), "cylinder head", (8.8, 5.3), "left")
    sketch.callout((10.3, 4.05), "weld", (9.7, 4.05), "left")
    sketch.callout((10.3, 2.6), "gas warmed\nby the motor", (8.0, 2.6), "left")
    sketch.callout((10.3, 0.9), "oil", (8.2, 0.8), "left")
    sketch.callout((2.1, 6.6), "steel shell", (2.95, 6.35), "right")
    sketch.callout((1.9, 5.4), "crank", (4.3, 5.7), "right")
    sketch.callout((1.9, 4.4), "motor", (3.9, 3.2), "right")
    sketch.text((1.9, 3.15), "terminals", "right")
    sketch.callout((1.9, 0.6), "spring", (3.45, 1.35), "right")
    return sketch.picture
