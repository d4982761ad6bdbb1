"""The geometry of a pair of involute scrolls (lecture 14)."""

import dataclasses
from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...parameters import Parameters, parameter
from ...results import shown
from ...units import Input, Real, kinds, to_si
from ..arguments import read_volume_ratio
from ..solving.sweeps import require_matching

#: The involute angle, in rad, at which the outer face begins. A pocket opens when it gets there.
START_ANGLE = 0.3
_SEVERAL_TURNS = dataclasses.replace(kinds.ANGLE, bare=(-np.inf, np.inf))


def involute(base_radius: float, angle: Real, extra: float = 0.0) -> np.ndarray:
    """(x, y) of the end of a taut thread, unwound through an angle and longer by ``extra``."""
    thread = base_radius * angle + extra
    cosine, sine = np.cos(angle), np.sin(angle)
    return np.stack(
        [base_radius * cosine + thread * sine, base_radius * sine - thread * cosine], -1
    )


@dataclass(frozen=True, repr=False)
class ScrollWrap(Parameters):
    """The wrap that gives a displacement and a built-in volume ratio.

    The pitch 2π R_b holds two walls and two orbit radii R_o. The pair of pockets whose outer
    seal is at the involute angle φ holds V = 4π H R_o (R_b (φ - π) - R_o/2). It closes at
    ``end_angle``, and opens when φ has fallen to 3π + 0.3, which takes ``compression_angle``.

    >>> wrap = ScrollWrap("83 cm^3", volume_ratio=3.3, wall="5 mm", orbit_radius="6 mm")
    >>> round(1000 * wrap.base_radius, 4), round(1000 * wrap.height, 3), round(wrap.end_angle, 4)
    (3.5014, 16.637, 22.8955)
    """

    _TITLE = "Scroll wrap"
    displacement: Real = parameter("Displacement per revolution", kinds.VOLUME)
    volume_ratio: Real = parameter("Built-in volume ratio", read=read_volume_ratio)
    wall: Real = parameter("Wall thickness", kinds.LENGTH)
    orbit_radius: Real = parameter("Orbit radius", kinds.LENGTH)
    base_radius: Real = shown("Base-circle radius", kinds.LENGTH, init=False)
    height: Real = shown("Wrap height", kinds.LENGTH, init=False)
    end_angle: Real = shown("Involute angle at the outer end", kinds.ANGLE, init=False)
    compression_angle: Real = shown("Shaft angle from closing to opening", kinds.ANGLE, init=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        require_matching(*vars(self).values())
        require(
            self.wall + self.orbit_radius < 0.1,
            'wall and orbit_radius are small, as in "5 mm". A bare length is in metres.',
        )
        base_radius = (self.wall + self.orbit_radius) / np.pi
        # The bracket in V is the pockets' mean radius.
        opening = base_radius * (START_ANGLE + 2 * np.pi) - self.orbit_radius / 2
        closing = self.volume_ratio * opening
        compression_angle = (closing - opening) / base_radius
        self.__dict__.update(
            base_radius=base_radius,
            height=self.displacement / (4 * np.pi * self.orbit_radius * closing),
            end_angle=3 * np.pi + START_ANGLE + compression_angle,
            compression_angle=compression_angle,
        )

    def pocket_volume(self, angle: Input) -> Real:
        """Volume of a pair of pockets, in m³, when the shaft has turned this far since closing."""
        turned = to_si(angle, _SEVERAL_TURNS, "angle")
        require(
            (turned >= 0) & (turned <= self.compression_angle + 1e-9),
            "A pocket is closed only from angle 0 to the wrap's compression_angle. "
            'A bare angle is in radians; write degrees as "360 deg".',
        )
        radius = self.base_radius * (self.end_angle - turned - np.pi) - self.orbit_radius / 2
        return 4 * np.pi * self.height * self.orbit_radius * radius

    def inner_face(self, angle: Real) -> np.ndarray:
        """Points on the fixed wrap, at these involute angles."""
        return involute(self.base_radius, angle)

    def outer_face(self, angle: Real) -> np.ndarray:
        """Points one wall further out."""
        return involute(self.base_radius, angle, self.wall)

    def orbiting(self, points: np.ndarray, turned: float) -> np.ndarray:
        """The same points on the other wrap: turned half round, and moved by the orbit radius."""
        seal = self.end_angle - turned
        return np.asarray(self.orbit_radius * np.array([np.sin(seal), -np.cos(seal)]) - points)

    def pocket_outline(self, turned: float, points: int = 100) -> np.ndarray:
        """One pocket, from seal to seal along each wrap. Its twin is ``orbiting`` it."""
        angle = self.end_angle - turned - np.linspace(0, 2 * np.pi, points)
        facing = self.orbiting(self.outer_face(angle - np.pi), turned)
        return np.concatenate([self.inner_face(angle), facing[::-1]])
