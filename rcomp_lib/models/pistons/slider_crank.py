"""The slider-crank, and the pressure in an ideal cylinder as it turns (lectures 02 and 03)."""

from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...units import Real
from ..arguments import Angle, Length, in_si


@in_si
def swept_volume(bore: Length, stroke: Length) -> Real:
    """Volume swept by one piston in one stroke, π D² L / 4, in m³.

    >>> round(swept_volume("200 mm", "300 mm"), 6)
    0.009425
    """
    return np.pi / 4 * bore**2 * stroke


@in_si
def piston_travel(angle: Angle, rod_ratio: float = 4.0) -> Real:
    """Distance from top dead centre as a share of the stroke, at a crank angle in radians.

    ``rod_ratio`` is the connecting rod's length over the crank radius.

    >>> float(piston_travel("180 deg"))
    1.0
    """
    require(rod_ratio > 1, "The connecting rod must be longer than the crank: rod_ratio above 1.")
    return (1 - np.cos(angle) + rod_ratio - np.sqrt(rod_ratio**2 - np.sin(angle) ** 2)) / 2


@dataclass(frozen=True)
class IndicatorLoop:
    """The ideal p-V loop, with volumes as multiples of the swept volume and pressures in Pa.

    Its corners are a (compression starts), b (discharge starts), c (top dead centre) and
    d (suction starts). Past the limiting pressure ratio it shrinks to a line.
    """

    suction_pressure: float
    discharge_pressure: float
    clearance: float
    n: float
    n_expansion: float

    def corners(self) -> dict[str, tuple[float, float]]:
        """Volume and pressure at a, b, c and d."""
        low, full = self.suction_pressure, 1 + self.clearance
        high = float(self.pressure(self.clearance, rising=True))
        refill = self.clearance * (high / low) ** (1 / self.n_expansion)
        return {
            "a": (full, low),
            "b": (full * (low / high) ** (1 / self.n), high),
            "c": (self.clearance, high),
            "d": (min(refill, full), low),
        }

    def pressure(self, volume: Real, rising: Real) -> Real:
        """Pressure at a volume, while the piston rises towards the head or falls from it."""
        low, high, full = self.suction_pressure, self.discharge_pressure, 1 + self.clearance
        volume = np.maximum(volume, 1e-12)
        peak = min(high, low * (full / max(self.clearance, 1e-12)) ** self.n)
        compressing = np.minimum(low * (full / volume) ** self.n, high)
        expanding = np.maximum(peak * (self.clearance / volume) ** self.n_expansion, low)
        return np.where(rising, compressing, expanding)

    def outline(self, points: int = 40) -> tuple[np.ndarray, np.ndarray]:
        """Volumes and pressures round the closed loop a-b-c-d-a.

        >>> volume, pressure = IndicatorLoop(1e5, 5.5e5, 0.05, 1.3, 1.3).outline(400)
        >>> round(float(-np.trapezoid(pressure, volume)) / 1e3)  # mean effective pressure, kPa
        181
        """
        corner = self.corners()
        (full, low), (trapped, high) = corner["a"], corner["c"]
        up = np.geomspace(low, high, points)
        down = up[::-1]
        compression = full * (low / up) ** (1 / self.n)
        expansion = np.minimum(trapped * (high / down) ** (1 / self.n_expansion), full)
        return np.r_[compression, expansion, full], np.r_[up, down, low]
