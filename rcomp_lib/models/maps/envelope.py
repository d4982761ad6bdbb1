"""The region of evaporating and condensing temperatures in which a map holds."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from ...errors import InputError, require
from ...results import describe
from ...units import Input, Real, kinds, to_si

# A point on the boundary may reach here through °F or through a pressure, and so be rounded.
_ON_THE_EDGE = 0.05


class EnvelopeWarning(UserWarning):
    """A map was asked about a point outside its envelope, so its answer is an extrapolation."""


@dataclass(frozen=True)
class Envelope:
    """A polygon whose ``corners`` are (evaporating, condensing) in kelvin, in order round it.

    >>> box = Envelope.read([("-25 degC", "30 degC"), ("10 degC", "50 degC")])
    >>> box.contains(263.15, 318.15), round(box.distance(243.15, 318.15), 6)
    (True, 5.0)
    """

    corners: tuple[tuple[float, float], ...]

    @classmethod
    def read(cls, corners: Sequence[tuple[Input, Input]]) -> Self:
        """From a user's corners. Two corners are opposite ones of a rectangle."""
        mend = (
            "envelope is a list of (evaporating, condensing) corners that enclose an area, such as "
            '[("-25 degC", "30 degC"), ("10 degC", "50 degC")] for a rectangle.'
        )
        try:
            pairs = [(low, high) for low, high in corners]
        except (TypeError, ValueError):
            raise InputError(mend) from None
        kelvin = [[to_si(t, kinds.TEMPERATURE, "envelope") for t in pair] for pair in pairs]
        require(len(kelvin) > 1 and not any(np.ndim(t) for pair in kelvin for t in pair), mend)
        require(all(low < high for low, high in kelvin), mend)
        if len(kelvin) == 2:
            (left, bottom), (right, top) = kelvin
            kelvin = [[left, bottom], [right, bottom], [right, top], [left, top]]
        x, y = np.transpose(kelvin)
        require(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) > 1, mend)
        return cls(tuple(dict.fromkeys((float(s), float(d)) for s, d in kelvin)))

    @classmethod
    def around(cls, evaporating: np.ndarray, condensing: np.ndarray) -> Self:
        """The outline of a set of points, as a rubber band would take it."""
        from scipy.spatial import ConvexHull

        points = np.column_stack([evaporating, condensing])
        # Rounded, so that points along a straight edge do not count as corners.
        hull = ConvexHull(np.round((points - points[0]) * 9e3))
        return cls(tuple((s, d) for s, d in points[hull.vertices].tolist()))

    @property
    def evaporating(self) -> tuple[float, float]:
        """The lowest and highest evaporating temperature, in K."""
        return min(s for s, _ in self.corners), max(s for s, _ in self.corners)

    @property
    def condensing(self) -> tuple[float, float]:
        """The lowest and highest condensing temperature, in K."""
        return min(d for _, d in self.corners), max(d for _, d in self.corners)

    def _edges(self) -> list[tuple[float, ...]]:
        following = self.corners[1:] + self.corners[:1]
        return [start + end for start, end in zip(self.corners, following, strict=True)]

    def _encloses(self, s: Real, d: Real) -> Real:
        # A ray from an inner point crosses the outline an odd number of times.
        inside = False
        for s1, d1, s2, d2 in self._edges():
            if d1 != d2:
                inside = inside ^ (
                    ((d1 > d) != (d2 > d)) & (s < s1 + (s2 - s1) * (d - d1) / (d2 - d1))
                )
        return inside

    def distance(self, evaporating: Real, condensing: Real) -> Real:
        """How far a point lies outside, in K; zero inside."""
        inside = self._encloses(evaporating, condensing)
        if inside is True:
            return 0.0
        s1, d1, s2, d2 = np.transpose(self._edges())
        s, d = np.asarray(evaporating)[..., None] - s1, np.asarray(condensing)[..., None] - d1
        run, rise = s2 - s1, d2 - d1
        along = np.clip((s * run + d * rise) / (run**2 + rise**2), 0, 1)
        gap = np.where(inside, 0.0, np.hypot(s - along * run, d - along * rise).min(axis=-1))
        return gap if gap.ndim else float(gap)

    def contains(self, evaporating: Real, condensing: Real) -> Real:
        """Whether a point, or each point of a sweep, is inside or on the edge."""
        return self.distance(evaporating, condensing) <= _ON_THE_EDGE

    def grid(self, across: int = 8, up: int = 5) -> tuple[np.ndarray, np.ndarray]:
        """Evaporating and condensing temperatures, evenly spread inside."""
        s, d = np.meshgrid(
            np.linspace(*self.evaporating, across), np.linspace(*self.condensing, up)
        )
        usable = self.contains(s, d) & (d > s + 5)
        return s[usable], d[usable]

    def describe(self, unit: str = "degC") -> str:
        """Its extent in words."""
        (s1, s2), (d1, d2) = (
            [describe(t, unit) for t in span] for span in (self.evaporating, self.condensing)
        )
        full = all(self.contains(s, d) for s in self.evaporating for d in self.condensing)
        return f"evaporating {s1} to {s2}, condensing {d1} to {d2}" + (
            "" if full else ", with corners cut off"
        )
