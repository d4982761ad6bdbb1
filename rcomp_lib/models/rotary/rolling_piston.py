"""The chambers and the gas torque of a rolling piston (lecture 14)."""

from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...parameters import Parameters, parameter
from ...results import shown
from ...units import Input, Real, kinds
from ..arguments import Index, Pressure, ShaftAngle, in_si
from ..solving.sweeps import plain, require_matching


@dataclass(frozen=True, repr=False)
class RollingPiston(Parameters):
    """A roller of radius R_r in a cylinder of radius R_c and height H: V = π (R_c² - R_r²) H.

    The vane has no thickness. Angles are the shaft's, from the vane, over one turn.

    >>> rotary = RollingPiston("29 mm", roller_radius="23.4 mm", height="44 mm")
    >>> round(1e6 * rotary.displacement, 2), round(1e6 * rotary.compression_volume("180 deg"), 2)
    (40.56, 20.28)
    """

    _TITLE = "Rolling piston"
    cylinder_radius: Real = parameter("Cylinder radius", kinds.LENGTH)
    roller_radius: Real = parameter("Roller radius", kinds.LENGTH)
    height: Real = parameter("Height", kinds.LENGTH)
    eccentricity: Real = shown("Eccentricity", kinds.LENGTH, init=False)
    displacement: Real = shown("Displacement per revolution", kinds.VOLUME, init=False)

    @in_si
    def vane_extension(self, angle: ShaftAngle) -> Real:
        """How far the vane stands out of the wall, in m."""
        alpha = self._alpha(angle)
        tip = self.eccentricity * np.cos(angle) + self.roller_radius * np.cos(alpha)
        return plain(self.cylinder_radius - tip)

    @in_si
    def suction_volume(self, angle: ShaftAngle) -> Real:
        """The crescent behind the roller, in m³: two sectors and a triangle."""
        alpha = self._alpha(angle)
        sectors = self.cylinder_radius**2 * angle - self.roller_radius**2 * (angle + alpha)
        triangle = self.eccentricity * self.roller_radius * np.sin(angle + alpha)
        return plain(self.height * (sectors - triangle) / 2)

    @in_si
    def compression_volume(self, angle: ShaftAngle) -> Real:
        """The crescent ahead of the roller, in m³."""
        return plain(np.maximum(self.displacement - self.suction_volume(angle), 0.0))

    @in_si
    def pressure(self, angle: ShaftAngle, suction: Pressure, discharge: Pressure, n: Index) -> Real:
        """Pressure ahead of the roller, in Pa: p V^n is constant until the valve opens."""
        require(discharge >= suction, "discharge is below suction. Are the two pressures swapped?")
        left = np.maximum(self.compression_volume(angle) / self.displacement, 1e-12)
        return plain(np.minimum(suction / left**n, discharge))

    @in_si
    def torque(self, angle: ShaftAngle, suction: Input, discharge: Input, n: Input) -> Real:
        """Gas torque on the shaft, in N·m: (p - p1) H R_r e (1 - cos(θ + α))."""
        alpha = self._alpha(angle)
        rise = self.pressure(angle, suction, discharge, n) - self.pressure(0, suction, discharge, n)
        lever = self.roller_radius * self.eccentricity * (1 - np.cos(angle + alpha))
        return plain(rise * self.height * lever)

    def _alpha(self, angle: Real) -> Real:
        """The angle between the vane and the roller's radius to the vane's tip."""
        return np.arcsin(self.eccentricity / self.roller_radius * np.sin(angle))

    def __post_init__(self) -> None:
        super().__post_init__()
        big, small = self.cylinder_radius, self.roller_radius
        require_matching(big, small, self.height)
        require(small < big, "The roller must be smaller than its cylinder. Are the radii swapped?")
        require(
            2 * small > big,
            "So small a roller would not cover the shaft's centre, and would slip past the vane. "
            "Give a roller_radius above half the cylinder_radius; about 0.8 of it is usual.",
        )
        self.__dict__.update(
            eccentricity=big - small, displacement=np.pi * (big**2 - small**2) * self.height
        )
