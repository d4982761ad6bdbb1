"""Outlines as complex numbers x + iy, so that turning one is a multiplication."""

from typing import Any

import numpy as np

from ...drawing.scene import Area, Arrow, Line, Mark, Text
from ...drawing.style import GREY, INK


def arc(radius: Any, start: float, end: float, points: int = 40) -> np.ndarray:
    """Points round the origin, between two angles in radians."""
    return np.asarray(radius * np.exp(1j * np.linspace(start, end, points)))


def line(points: Any, colour: str = INK, dash: str = "-", width: float = 1.6) -> Line:
    return Line(np.real(points), np.imag(points), "", colour, dash, width)


def solid(outline: Any, colour: str, edge: str = INK) -> Area:
    """An outline, filled."""
    return Area(np.real(outline), np.imag(outline), colour=colour, opacity=1, edge=edge)


def circle(centre: complex, radius: float, colour: str, edge: str = INK) -> Area:
    return solid(centre + arc(radius, 0, 2 * np.pi, 97), colour, edge)


def bar(start: complex, end: complex, width: float, colour: str, edge: str = INK) -> Area:
    """A rectangle along a line: a vane or a port."""
    side = 0.5j * width * (end - start) / abs(end - start)
    return solid(np.array([start + side, end + side, end - side, start - side]), colour, edge)


def arrow(start: complex, end: complex, colour: str = INK) -> Arrow:
    return Arrow((start.real, end.real), (start.imag, end.imag), colour)


def turning(centre: complex, radius: float, start: float, end: float) -> tuple[Mark, Mark]:
    """A curved arrow that shows which way a part turns."""
    path = centre + arc(radius, start, end, 13)
    return line(path[:-3]), arrow(path[-4], path[-1])


def callout(words: str, at: complex, target: complex) -> tuple[Mark, Mark]:
    """A label that starts or ends at a point, on the side away from the part that it names."""
    right = at.real > target.real
    leader = line([at, target], GREY, width=0.9)
    shift = (3 if right else -3, 0)
    return leader, Text(at.real, at.imag, words, align="left" if right else "right", shift=shift)


def area(outline: np.ndarray) -> float:
    """The area that an outline encloses."""
    return float(abs(np.sum(outline.conj() * np.roll(outline, 1)).imag) / 2)
