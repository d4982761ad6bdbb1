"""A small kit for drawing schematics: shapes, labels, and the parts of a plant."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib import patches

from .shapes import Point, around, compressor_symbol, valve_symbol
from .style import BLUE, COLD, GREEN, GREY, HOT, INK, NARROW_WIDTH, RED, STEEL, WIDTH, Picture


class Sketch:
    """A canvas of ``width`` by ``height`` units with equal scales, its origin at bottom left.

    Draw on it, then return its ``picture``. ``axes`` is there for anything that the kit lacks.
    A canvas that is too wide for a phone is shown there as its ``narrowed`` copy.
    """

    def __init__(self, alt: str, width: float, height: float, inches: float = WIDTH) -> None:
        self.picture = Picture(alt, inches, inches * height / width)
        self.picture.set_layout_engine("none")
        self.axes = self.picture.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
        self.axes.set_axis_off()
        if inches > NARROW_WIDTH:
            self.picture.for_phone = self.picture.narrowed

    def text(self, at: Point, words: str, align: str = "center", **style: Any) -> None:
        self.axes.text(*at, words, ha=align, va="center", zorder=6, **style)

    def line(self, points: Sequence[Point] | np.ndarray, colour: str = INK, **style: Any) -> None:
        self.axes.plot(*np.transpose(points), color=colour, **{"lw": 1.4, "zorder": 2, **style})

    def shape(self, points: Sequence[Point] | np.ndarray, fill: str = STEEL, **style: Any) -> None:
        self.axes.add_patch(patches.Polygon(points, **_outlined(fill, style)))

    def block(self, across: Point, up: Point, fill: str = STEEL, **style: Any) -> None:
        """A rectangle between two x values and two y values."""
        (left, right), (bottom, top) = across, up
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], fill, **style)

    def box(self, centre: Point, size: Point, words: str = "", fill: str = "white") -> None:
        corner = (centre[0] - size[0] / 2, centre[1] - size[1] / 2)
        self.axes.add_patch(patches.Rectangle(corner, *size, **_outlined(fill, {})))
        if words:
            self.text(centre, words)

    def circle(self, centre: Point, radius: float, fill: str = "white", **style: Any) -> None:
        self.axes.add_patch(patches.Circle(centre, radius, **_outlined(fill, style)))

    def arrow(self, start: Point, end: Point, colour: str = INK, style: str = "-|>") -> None:
        """An arrow; ``style="<|-|>"`` makes it a dimension line."""
        self.axes.add_patch(
            patches.FancyArrowPatch(
                start,
                end,
                arrowstyle=style,
                mutation_scale=13,
                shrinkA=0,
                shrinkB=0,
                color=colour,
                lw=1.5,
                zorder=5,
            )
        )

    def pipe(self, points: Sequence[Point], colour: str = INK) -> None:
        """A run of pipe, with an arrowhead along its longest leg to show the flow."""
        self.line(points, colour, lw=2.2)
        corners = np.array(points, dtype=float)
        legs = np.diff(corners, axis=0)
        longest = int(np.argmax(np.hypot(*legs.T)))
        tail, head = (corners[longest] + share * legs[longest] for share in (0.45, 0.6))
        self.arrow((tail[0], tail[1]), (head[0], head[1]), colour)

    def callout(self, at: Point, words: str, target: Point, align: str = "center") -> None:
        """A label with a thin leader to the part that it names."""
        leader = {"arrowstyle": "-", "color": GREY, "lw": 0.9, "shrinkA": 2, "shrinkB": 0}
        self.axes.annotate(words, target, at, ha=align, va="center", arrowprops=leader, zorder=6)

    def state(self, at: Point, name: str) -> None:
        """The ringed number of a state."""
        ring = {"boxstyle": "circle,pad=0.22", "fc": "white", "ec": INK}
        self.text(at, name, bbox=ring, fontsize=9.5)

    def dial(self, at: Point, name: str, tap: Point, radius: float = 0.42) -> None:
        """A ringed reading, joined to the place where it is taken."""
        self.line([at, tap], GREEN)
        self.circle(at, radius, edgecolor=GREEN)
        self.text(at, name)

    def turning(self, centre: Point, radius: float, start: float, end: float) -> None:
        """A curved arrow between two angles, in degrees, that shows which way a part turns."""
        arc = around(centre, radius, np.linspace(start, end, 16))
        self.line(arc[:-1], zorder=5)
        self.arrow(arc[-3], arc[-1])

    def valve(self, centre: Point, size: float, upright: bool = False) -> None:
        """The bow-tie symbol, on a level pipe or an upright one."""
        tie = valve_symbol(*centre, size, upright)
        self.shape(np.c_[tie.x, tie.y], "white")

    def compressor(self, centre: Point, radius: float, heading: float = 90) -> None:
        """The circle with converging lines; ``heading`` is the flow's direction in degrees."""
        _, lines = compressor_symbol(*centre, radius, heading)
        self.circle(centre, radius)
        self.line(np.c_[lines.x, lines.y], zorder=4)

    def circuit(
        self,
        across: Point,
        up: Point,
        coils: tuple[str, str] = ("condenser", "evaporator"),
        coil_size: Point = (2.8, 0.9),
        valve_level: float | None = None,
    ) -> None:
        """A plant round a rectangle, with the condenser on top and the compressor on the right."""
        (left, right), (bottom, top) = across, up
        middle, level, half = (left + right) / 2, (bottom + top) / 2, coil_size[0] / 2
        valve = (left, valve_level or level)
        self.pipe([(middle + half, bottom), (right, bottom), (right, level - 0.55)], BLUE)
        self.pipe([(right, level + 0.55), (right, top), (middle + half, top)], RED)
        self.pipe([(middle - half, top), (left, top), (left, valve[1] + 0.35)], RED)
        self.pipe([(left, valve[1] - 0.35), (left, bottom), (middle - half, bottom)], BLUE)
        self.box((middle, top), coil_size, coils[0], HOT)
        self.box((middle, bottom), coil_size, coils[1], COLD)
        self.compressor((right, level), 0.55)
        self.valve(valve, 0.7, upright=True)

    def cylinder(self, middle: float, bore: float, walls: Point, piston: Point, gas: str) -> None:
        """An upright cylinder with gas above its piston. Each pair is a bottom and a top."""
        (foot, head), (left, right) = walls, (middle - bore / 2, middle + bore / 2)
        self.block((left, right), (piston[1], head), gas)
        self.block((left, right), piston)
        self.line([(left, foot), (left, head), (right, head), (right, foot)], lw=3.5, zorder=5)

    def reed(self, root: Point, reach: float, lift: float, colour: str = INK) -> None:
        """A level strip that is clamped at its root, and bent until its tip has this lift."""
        along = np.linspace(0, 1, 20)
        self.line(np.add(root, np.c_[reach * along, lift * along**2]), colour, lw=2.8, zorder=5)

    def spring(self, start: Point, end: Point, width: float, turns: int = 5) -> None:
        """A zigzag: a spring, a coil or a thermal resistance."""
        along = np.subtract(end, start)
        across = np.array([-along[1], along[0]]) / np.hypot(*along) * width / 2
        shares = np.r_[0, 0.1, np.linspace(0.1, 0.9, 4 * turns + 1)[1::2], 0.9, 1]
        swings = np.r_[0, 0, np.resize([1, -1], 2 * turns), 0, 0]
        self.line(start + np.outer(shares, along) + np.outer(swings, across), zorder=4)


def side_by_side(alt: str, size: Point, *views: Callable[[Sketch], None]) -> Picture:
    """Views of one size in a row, or on a phone in a column. Each function draws one."""
    width, height = size

    def arranged(columns: int, rows: int, inches: float) -> Picture:
        sketch = Sketch(alt, columns * width, rows * height, inches)
        places = {"left": 0, "right": 1, "bottom": 0, "top": 1, "wspace": 0, "hspace": 0}
        canvases = sketch.picture.subplots(rows, columns, gridspec_kw=places)
        for axes, view in zip(canvases, views, strict=True):
            axes.set(xlim=(0, width), ylim=(0, height))
            axes.set_axis_off()
            sketch.axes = axes
            view(sketch)
        return sketch.picture

    picture = arranged(len(views), 1, WIDTH)
    picture.for_phone = lambda: arranged(1, len(views), 3.8)
    return picture


def _outlined(fill: str, style: dict[str, Any]) -> dict[str, Any]:
    return {"facecolor": fill, "edgecolor": INK, "lw": 1.2, "zorder": 3, **style}
