"""Shapes that many pictures need, as points and as the marks of a scene."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .scene import Area, Axis, Dots, Line, Mark, Panel, Text, disc
from .style import INK, PAPER

Point = tuple[float, float]


def around(centre: ArrayLike, radius: Any, degrees: Any) -> Any:
    """The point at a radius and an angle from a centre, or one such point to a row."""
    angle = np.radians(degrees)
    return np.add(centre, np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1))


def gapped(curves: Iterable[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Curves, each a row of x over a row of y, as the x and y of one ``Line`` with gaps."""
    x, y = np.hstack([np.empty((2, 0)), *(np.c_[curve, [np.nan] * 2] for curve in curves)])
    return x, y


def schematic(
    across: Point, up: Point, marks: Sequence[Mark], title: str = "", backdrop: Sequence[Mark] = ()
) -> Panel:
    """A panel for a drawing, between these limits, with equal scales and no axes."""
    return Panel(Axis("", *across), Axis("", *up), marks, title, backdrop, schematic=True)


def solid(x: ArrayLike, y: ArrayLike, colour: str, edge: str = "") -> Area:
    """A polygon that hides what is behind it."""
    return Area(x, y, "", colour, 1, edge)


def between(
    x: np.ndarray, upper: np.ndarray, lower: np.ndarray, label: str, colour: str, opacity: float
) -> Area:
    """The band between two curves."""
    return Area(np.r_[x, x[::-1]], np.r_[upper, lower[::-1]], label, colour, opacity)


def named_points(points: Mapping[str, tuple[float, float, Point]], size: float = 5) -> list[Mark]:
    """A dot at each x and y, and its name moved aside by so many typographic points."""
    names = [Text(x, y, name, shift=shift) for name, (x, y, shift) in points.items()]
    return [Dots([name.x for name in names], [name.y for name in names], size=size), *names]


def compressor_symbol(x: float, y: float, radius: float, heading: float = 90) -> tuple[Area, Line]:
    """The circle with converging lines; ``heading`` is the flow's direction in degrees."""
    lines = around((x, y), radius, heading + np.array([130, 20, np.nan, -130, -20]))
    return disc(x, y, radius, PAPER, INK), Line(lines[:, 0], lines[:, 1], colour=INK, width=1.4)


def valve_symbol(x: float, y: float, size: float, upright: bool = False) -> Area:
    """The bow tie, on a level pipe or an upright one."""
    tie = size * np.array([(-0.5, -0.5, 0.5, 0.5), (-0.3, 0.3, -0.3, 0.3)])
    across, up = tie[::-1] if upright else tie
    return solid(x + across, y + up, PAPER, INK)
