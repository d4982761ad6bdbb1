"""One fluid's equation of state, point by point, with its limits guarded.

CoolProp is asked only for saturated states and for single-phase states of a known phase. Those
never fail on the saturation line or inside a blend's glide, and are much the fastest.
"""

import contextlib
import math
from functools import lru_cache
from typing import Any

from ..errors import InputError
from ..results import describe

#: Pressure, temperature, specific volume, enthalpy, entropy and quality.
Point = tuple[float, float, float, float, float, float]
PRESSURE, TEMPERATURE, VOLUME, ENTHALPY, ENTROPY, QUALITY = range(6)

_ICE_POINT = 273.15
_ON_THE_LINE = 1e-9


class EquationOfState:
    """Scalar SI look-ups on one reused CoolProp ``AbstractState``."""

    def __init__(self, name: str, coolprop_name: str) -> None:
        import CoolProp  # deferred, because it takes seconds

        self.name = name
        self._library = CoolProp
        try:
            self._core: Any = CoolProp.AbstractState("HEOS", coolprop_name)
        except ValueError:
            raise InputError(f"CoolProp lacks mixing data for {name}. Choose another.") from None
        core = self._core
        self.is_mixture = len(core.fluid_names()) > 1
        self.molar_mass: float = core.molar_mass()
        self.lowest_temperature: float = core.Tmin()
        self.highest_temperature: float = 1.5 * core.Tmax()
        self.critical_temperature, self.critical_pressure = self._critical_point()
        self.saturated = lru_cache(maxsize=4096)(self._saturated)
        self.bulge = lru_cache(maxsize=4096)(self._bulge)
        self._enthalpy_shift = self._entropy_shift = 0.0
        if self.lowest_temperature < _ICE_POINT < self.critical_temperature:
            core.update(CoolProp.QT_INPUTS, 0, _ICE_POINT)
            self._enthalpy_shift, self._entropy_shift = 200e3 - core.hmass(), 1e3 - core.smass()

    def _critical_point(self) -> tuple[float, float]:
        core = self._core
        if not self.is_mixture:
            return core.T_critical(), core.p_critical()
        # CoolProp's search for a mixture's critical point takes seconds and can fail.
        # The mole-weighted mean is within a few kelvin, and serves only as a limit.
        temperature, pressure = (
            sum(
                share * core.get_fluid_constant(index, constant)
                for index, share in enumerate(core.get_mole_fractions())
            )
            for constant in (self._library.iT_critical, self._library.iP_critical)
        )
        return temperature, pressure

    def _read(self, pressure: float, quality: float = math.nan) -> Point:
        core = self._core
        enthalpy, entropy = core.hmass() + self._enthalpy_shift, core.smass() + self._entropy_shift
        return pressure, core.T(), 1 / core.rhomass(), enthalpy, entropy, quality

    def _check_temperature(self, temperature: float) -> None:
        if not temperature >= self.lowest_temperature:
            raise InputError(
                f"{describe(temperature, 'degC')} is below the triple point of {self.name}, "
                f"{describe(self.lowest_temperature, 'degC')}, where its data end. "
                "Raise the temperature or pressure, or choose another refrigerant."
            )
        if temperature > self.highest_temperature:
            raise InputError(
                f"{self.name} would be hotter than {describe(self.highest_temperature, 'degC')}, "
                "far beyond its data. Check the units, or lower the pressure ratio."
            )

    def _saturate(self, inputs: int, first: float, second: float, where: float, unit: str) -> None:
        self._core.unspecify_phase()
        try:
            self._core.update(inputs, first, second)
        except ValueError:
            raise InputError(
                f"{self.name} has no saturated state at {describe(where, unit)} that CoolProp can "
                "find. Stay further from its triple point and its critical point."
            ) from None

    def saturation_pressure(self, temperature: float, quality: float) -> float:
        """The bubble (quality 0) or dew (quality 1) pressure at a temperature."""
        if temperature >= self.critical_temperature:
            raise InputError(
                f"{self.name} cannot boil or condense at {describe(temperature, 'degC')}: its "
                f"critical temperature is {describe(self.critical_temperature, 'degC')}. "
                "Stay below that, or choose another refrigerant."
            )
        self._check_temperature(temperature)
        self._saturate(self._library.QT_INPUTS, quality, temperature, temperature, "degC")
        return float(self._core.p())

    def _saturated(self, pressure: float, quality: float) -> Point:
        if pressure >= self.critical_pressure:
            raise InputError(
                f"{self.name} cannot boil or condense at {describe(pressure, 'kPa')}: its critical "
                f"pressure is {describe(self.critical_pressure, 'kPa')}. "
                "Stay below that, or choose another refrigerant."
            )
        self._saturate(self._library.PQ_INPUTS, pressure, quality, pressure, "kPa")
        point = self._read(pressure, float(quality))
        self._check_temperature(point[TEMPERATURE] + 1e-6)
        return point

    def _bulge(self, pressure: float) -> list[float]:
        """How far each property at half quality lies above the straight line from liquid to vapour.

        Zero for a pure fluid. A mixture's flash takes milliseconds, so one serves the whole glide.
        """
        ends = zip(self.saturated(pressure, 0), self.saturated(pressure, 1), strict=True)
        if self.is_mixture:
            with contextlib.suppress(InputError):  # near the critical point, where it is small
                self._saturate(self._library.PQmass_INPUTS, pressure, 0.5, pressure, "kPa")
                middle = self._read(pressure, 0.5)
                return [mid - sum(pair) / 2 for mid, pair in zip(middle, ends, strict=True)]
        return [0.0] * 6

    def two_phase(self, pressure: float, quality: float) -> Point:
        """The lever rule, bent into a parabola through the true midpoint for a mixture."""
        if quality in (0, 1):
            return self.saturated(pressure, quality)
        liquid, vapour = self.saturated(pressure, 0), self.saturated(pressure, 1)
        mixed = [
            low + quality * (high - low + 4 * bulge * (1 - quality))
            for low, high, bulge in zip(liquid, vapour, self.bulge(pressure), strict=True)
        ]
        return pressure, mixed[1], mixed[2], mixed[3], mixed[4], quality

    def at(self, pressure: float, known: int, value: float) -> Point:
        """The state at a pressure where the property with index ``known`` has this value."""
        if known == TEMPERATURE:
            self._check_temperature(value)
        if pressure >= self.critical_pressure:
            return self._general(pressure, known, value)
        try:
            vapour = self.saturated(pressure, 1)
        except InputError:
            return self._general(pressure, known, value)
        margin = _ON_THE_LINE * abs(vapour[known])
        if value > vapour[known] + margin:
            return self._single_phase(vapour, self._library.iphase_gas, known, value)
        if value >= vapour[known] - margin:
            return vapour
        liquid = self.saturated(pressure, 0)
        if value < liquid[known] - margin:
            return self._single_phase(liquid, self._library.iphase_liquid, known, value)
        if value <= liquid[known] + margin:
            return liquid
        rise, bend = value - liquid[known], 4 * self.bulge(pressure)[known]
        slope = vapour[known] - liquid[known] + bend
        return self.two_phase(pressure, 2 * rise / (slope + math.sqrt(slope**2 - 4 * bend * rise)))

    def _single_phase(self, start: Point, phase: int, known: int, value: float) -> Point:
        """Newton's method on temperature, outwards from the saturation line."""
        core, library, pressure = self._core, self._library, start[PRESSURE]
        core.specify_phase(phase)
        try:
            if known == TEMPERATURE:
                core.update(library.PT_INPUTS, pressure, value)
                return self._read(pressure)
            temperature = start[TEMPERATURE]
            for _ in range(30):
                step = self._newton_step(pressure, temperature, known, value)
                if abs(step) < 1e-7:
                    self._check_temperature(temperature)
                    return self._read(pressure)
                temperature += step
        except ValueError:
            pass  # near the critical point; CoolProp's slower search may still succeed
        return self._general(pressure, known, value)

    def _newton_step(self, pressure: float, temperature: float, known: int, value: float) -> float:
        core, library = self._core, self._library
        if known == VOLUME:
            core.update(library.DmassT_INPUTS, 1 / value, temperature)
            slope = core.first_partial_deriv(library.iP, library.iT, library.iDmass)
            return float((pressure - core.p()) / slope)
        core.update(library.PT_INPUTS, pressure, temperature)
        if known == ENTHALPY:
            return float((value - self._enthalpy_shift - core.hmass()) / core.cpmass())
        shortfall = value - self._entropy_shift - core.smass()
        return temperature * math.expm1(min(shortfall / core.cpmass(), 1.0))

    def _general(self, pressure: float, known: int, value: float) -> Point:
        core, library = self._core, self._library
        core.unspecify_phase()
        try:
            if known == TEMPERATURE:
                core.update(library.PT_INPUTS, pressure, value)
            elif known == VOLUME:
                core.update(library.DmassP_INPUTS, 1 / value, pressure)
            elif known == ENTHALPY:
                core.update(library.HmassP_INPUTS, value - self._enthalpy_shift, pressure)
            else:
                core.update(library.PSmass_INPUTS, pressure, value - self._entropy_shift)
        except ValueError:
            raise InputError(
                f"{self.name} has no such state at {describe(pressure, 'kPa')} between its triple "
                f"point, {describe(self.lowest_temperature, 'degC')}, and "
                f"{describe(self.highest_temperature, 'degC')}. Check the values and their units."
            ) from None
        self._check_temperature(core.T())
        return self._read(pressure)

    def derived(self, method: str, volume: float, temperature: float) -> float:
        """The value of one ``AbstractState`` method at a single-phase or saturated state."""
        core, library = self._core, self._library
        dense = 1 / volume > core.rhomolar_reducing() * self.molar_mass
        core.specify_phase(library.iphase_liquid if dense else library.iphase_gas)
        try:
            core.update(library.DmassT_INPUTS, 1 / volume, temperature)
            return float(getattr(core, method)())
        except ValueError:
            raise InputError(
                f"CoolProp has no {method} data for {self.name} at "
                f"{describe(temperature, 'degC')}. Choose another refrigerant."
            ) from None
