"""Saturated liquid and vapour as smooth curves of pressure, for marching along a tube."""

import contextlib
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline

from ..errors import InputError, require
from ..results import describe
from ..units import Real
from .fluid import Fluid

_COLDEST = 193.15


class Saturated(NamedTuple):
    """One phase at each of several pressures, in SI units."""

    temperature: Real
    volume: Real
    enthalpy: Real
    viscosity: Real


class SaturationTable:
    """Cubic splines in ln p, from about -80 °C or the triple point to near the critical point."""

    def __init__(self, fluid: Fluid) -> None:
        self.name = fluid.name
        coldest = max(fluid.lowest_temperature + 1, min(_COLDEST, fluid.critical_temperature - 80))
        span = fluid.critical_temperature - coldest
        pressures: list[float] = []
        rows: list[list[tuple[float, ...]]] = []
        # Crowded towards the critical point; CoolProp's viscosity fails at scattered points.
        for below in span * np.linspace(1, 0.08, 140) ** 2:
            with contextlib.suppress(InputError):
                pressure = fluid.dew_pressure(fluid.critical_temperature - below)
                row: list[tuple[float, ...]] = [
                    (s.temperature, np.log(s.specific_volume), s.enthalpy, fluid.viscosity(s))
                    for s in (fluid.bubble(pressure), fluid.dew(pressure))
                ]
                rising = not rows or (pressure > pressures[-1] and row[0][2] > rows[-1][0][2])
                if rising and np.isfinite(row).all() and row[1][2] > row[0][2] + 1:
                    pressures.append(pressure)
                    rows.append(row)
        require(
            len(rows) >= 40,
            f"CoolProp has no viscosity data for {fluid.name}, so friction cannot be calculated. "
            "Choose another refrigerant.",
        )
        self.lowest, self.highest = pressures[0], pressures[-1]
        self._spline = CubicSpline(np.log(pressures), rows)

    def at(self, pressure: Real) -> tuple[Saturated, Saturated]:
        """The liquid and the vapour."""
        values = np.moveaxis(self._spline(np.log(pressure)), (-2, -1), (0, 1))
        liquid, vapour = (Saturated(t, np.exp(v), h, mu) for t, v, h, mu in values)
        return liquid, vapour

    def require_within(self, pressure: float, name: str) -> None:
        if not self.lowest < pressure <= self.highest:
            raise InputError(
                f"{name} is {describe(pressure, 'kPa')}. Keep it within the saturation data of "
                f"{self.name}, {describe(self.lowest, 'kPa')} to {describe(self.highest, 'kPa')}."
            )


saturation_table = cache(SaturationTable)
