"""One fluid's equation of state, point by point, with its limits guarded.

CoolProp is asked only for a pure fluid's saturated states and for single-phase states of a known
phase. Those never fail on the saturation line or inside a blend's glide, and are much the fastest.
"""

import math
import threading
from collections.abc import Callable
from functools import cached_property, lru_cache, partial

import CoolProp
from CoolProp import AbstractState
from scipy.optimize import brentq

from ..errors import InputError
from ..results import describe
from .blend import Blend
from .blend_viscosity import BlendViscosity
from .states import ENTHALPY, ENTROPY, QUALITY, TEMPERATURE, VOLUME, Point

_ICE_POINT = 273.15
_ON_THE_LINE = 1e-9


class _PerThread(threading.local):
    """An ``AbstractState`` is updated and then read, so no two threads may share one."""

    def __init__(self, coolprop_name: str) -> None:
        self.core = AbstractState("HEOS", coolprop_name)


def _newton(step: Callable[[float], float], start: float, low: float, high: float) -> float:
    """Newton's method kept between two bounds. The last call of ``step`` is at the answer."""
    trial, before = start, math.inf
    for _ in range(80):
        move = step(trial)
        if abs(move) < 3e-10 * trial:
            return trial
        low, high = (trial, high) if move > 0 else (low, trial)
        if not (low < trial + move < high and abs(move) < 0.9 * before):
            move = (low + high) / 2 - trial
        trial, before = trial + move, abs(move)
    raise ValueError("The answer is not between the bounds.")


class EquationOfState:
    """Scalar SI look-ups on a reused CoolProp ``AbstractState``."""

    def __init__(self, name: str, coolprop_name: str) -> None:
        self.name = name
        try:
            self._thread = _PerThread(coolprop_name)
        except ValueError:
            raise InputError(f"CoolProp lacks mixing data for {name}. Choose another.") from None
        core = self._thread.core
        self.is_mixture = len(core.fluid_names()) > 1
        self.molar_mass: float = core.molar_mass()
        self.lowest_temperature: float = core.Tmin()
        self.highest_temperature: float = 1.5 * core.Tmax()
        self._blend = blend = Blend(coolprop_name) if self.is_mixture else None
        if blend:
            self.lowest_temperature = max(self.lowest_temperature, blend.lowest_temperature)
        self.critical_temperature = blend.critical_temperature if blend else core.T_critical()
        self.critical_pressure = blend.critical_pressure if blend else core.p_critical()
        self.saturated = lru_cache(maxsize=4096)(self._saturated)
        self._enthalpy_shift = self._entropy_shift = 0.0
        self._pseudo_pure = not blend and core.fluid_param_string("pure") != "true"
        # Denser than the liquid at any temperature, by the law of the rectilinear diameter.
        span = 1 - self.lowest_temperature / self.critical_temperature
        self._densest = (2.2 + 2.2 * span) * core.rhomass_reducing()
        if self.lowest_temperature < _ICE_POINT < self.critical_temperature:
            datum = self._saturated(self.saturation_pressure(_ICE_POINT, 0), 0)
            self._enthalpy_shift = 200e3 - datum[ENTHALPY]
            self._entropy_shift = 1e3 - datum[ENTROPY]

    def _read(self, pressure: float, quality: float = math.nan) -> Point:
        core = self._thread.core
        enthalpy, entropy = core.hmass() + self._enthalpy_shift, core.smass() + self._entropy_shift
        return pressure, core.T(), 1 / core.rhomass(), enthalpy, entropy, quality

    def _check_temperature(self, temperature: float) -> None:
        if not temperature >= self.lowest_temperature:
            limit = "lowest temperature" if self.is_mixture else "triple point"
            raise InputError(
                f"{describe(temperature, 'degC')} is below the {limit} of {self.name}, "
                f"{describe(self.lowest_temperature, 'degC')}, where its data end. "
                "Raise the temperature or pressure, or choose another refrigerant."
            )
        if temperature > self.highest_temperature:
            raise InputError(
                f"{self.name} would be hotter than {describe(self.highest_temperature, 'degC')}, "
                "far beyond its data. Check the units, or lower the pressure ratio."
            )

    def _no_saturation(self, where: float, unit: str) -> InputError:
        return InputError(
            f"{self.name} has no saturated state at {describe(where, unit)} that CoolProp can "
            "find. Stay further from its triple point and its critical point."
        )

    def saturation_pressure(self, temperature: float, quality: float) -> float:
        """The bubble (quality 0) or dew (quality 1) pressure at a temperature."""
        if temperature >= self.critical_temperature:
            raise InputError(
                f"{self.name} cannot boil or condense at {describe(temperature, 'degC')}: its "
                f"critical temperature is {describe(self.critical_temperature, 'degC')}. "
                "Stay below that, or choose another refrigerant."
            )
        self._check_temperature(temperature)
        core = self._thread.core
        try:
            if self._blend:
                return self._blend.saturation_pressure(temperature, quality)
            core.unspecify_phase()
            core.update(CoolProp.QT_INPUTS, quality, temperature)
        except ValueError:
            raise self._no_saturation(temperature, "degC") from None
        return float(core.p())

    def _saturated(self, pressure: float, quality: float) -> Point:
        """Saturated liquid or vapour or, for a mixture, any quality between."""
        if pressure >= self.critical_pressure:
            raise InputError(
                f"{self.name} cannot boil or condense at {describe(pressure, 'kPa')}: its critical "
                f"pressure is {describe(self.critical_pressure, 'kPa')}. "
                "Stay below that, or choose another refrigerant."
            )
        try:
            if self._blend:
                temperature, volume, h, s = self._blend.at_quality(pressure, quality)
                h, s = h + self._enthalpy_shift, s + self._entropy_shift
                return pressure, temperature, volume, h, s, float(quality)
            self._saturate(self._thread.core, pressure, quality)
        except ValueError:
            raise self._no_saturation(pressure, "kPa") from None
        point = self._read(pressure, float(quality))
        # The data end at a dew point; a blend's liquid there is colder by the glide.
        coldest = self.saturated(pressure, 1) if self._pseudo_pure and not quality else point
        self._check_temperature(coldest[TEMPERATURE] + 1e-6)
        return point

    def _saturate(self, core: AbstractState, pressure: float, quality: float) -> None:
        core.unspecify_phase()
        try:
            core.update(CoolProp.PQ_INPUTS, pressure, quality)
        except ValueError:
            if not self._pseudo_pure:
                raise
            # CoolProp gives up near both ends of such a blend's dome, but has the curve itself.
            curve = partial(core.saturation_ancillary, CoolProp.iP, int(quality), CoolProp.iT)
            span = self.lowest_temperature - 10, self.critical_temperature - 1e-3
            temperature = brentq(lambda trial: curve(trial) - pressure, *span)
            core.specify_phase(CoolProp.iphase_gas if quality else CoolProp.iphase_liquid)
            side = pressure, temperature, 1 / core.rhomass_critical(), 0.0, 0.0, quality
            self._settle(core, pressure, temperature, side)

    def two_phase(self, pressure: float, quality: float) -> Point:
        """The lever rule, unless the two phases differ in composition."""
        if self._blend or quality in (0, 1):
            return self.saturated(pressure, quality)
        ends = zip(self.saturated(pressure, 0), self.saturated(pressure, 1), strict=True)
        mixed = [low + quality * (high - low) for low, high in ends]
        return pressure, mixed[1], mixed[2], mixed[3], mixed[4], quality

    def at(self, pressure: float, known: int, value: float) -> Point:
        """The state at a pressure where the property with index ``known`` has this value."""
        if known == TEMPERATURE:
            self._check_temperature(value)
        if pressure >= self.critical_pressure:
            return self._single_phase(pressure, known, value, None)
        try:
            vapour = self.saturated(pressure, 1)
        except InputError:  # too low a pressure for any liquid
            return self._single_phase(pressure, known, value, None)
        margin = _ON_THE_LINE * abs(vapour[known])
        if value > vapour[known] + margin:
            return self._single_phase(pressure, known, value, vapour)
        if value >= vapour[known] - margin:
            return vapour
        liquid = self.saturated(pressure, 0)
        if value < liquid[known] - margin:
            return self._single_phase(pressure, known, value, liquid)
        if value <= liquid[known] + margin:
            return liquid
        quality = (value - liquid[known]) / (vapour[known] - liquid[known])
        if self._blend:
            quality = brentq(lambda x: self._saturated(pressure, x)[known] - value, 0, 1)
        return self.two_phase(pressure, quality)

    def _single_phase(self, pressure: float, known: int, value: float, edge: Point | None) -> Point:
        """A state on the same side of the dome as the saturated state ``edge``, if any."""
        core = self._thread.core
        liquid = edge is not None and edge[QUALITY] == 0
        core.specify_phase(CoolProp.iphase_liquid if liquid else CoolProp.iphase_gas)
        try:
            if known == TEMPERATURE:
                self._settle(core, pressure, value, edge)
            else:
                self._search(core, pressure, known, value, edge)
        except ValueError:
            raise InputError(
                f"{self.name} has no such state at {describe(pressure, 'kPa')} between the ends "
                f"of its data, {describe(self.lowest_temperature, 'degC')} and "
                f"{describe(self.highest_temperature, 'degC')}. Check the values and their units."
            ) from None
        return self._read(pressure)

    def _search(
        self, core: AbstractState, pressure: float, known: int, value: float, edge: Point | None
    ) -> None:
        """Newton's method on temperature, outwards from the saturation line if there is one."""
        low, high = self.lowest_temperature, self.highest_temperature
        start = edge[TEMPERATURE] if edge else 1.1 * self.critical_temperature
        if edge:
            low, high = (start, high) if edge[QUALITY] else (low, start)

        def step(temperature: float) -> float:
            if known == VOLUME:
                core.update(CoolProp.DmassT_INPUTS, 1 / value, temperature)
                slope = core.first_partial_deriv(CoolProp.iP, CoolProp.iT, CoolProp.iDmass)
                return float((pressure - core.p()) / slope)
            if edge and temperature == start:  # the density is known, which saves a search
                core.update(CoolProp.DmassT_INPUTS, 1 / edge[VOLUME], start)
            else:
                self._settle(core, pressure, temperature, edge)
            if known == ENTHALPY:
                return float((value - self._enthalpy_shift - core.hmass()) / core.cpmass())
            shortfall = value - self._entropy_shift - core.smass()
            return temperature * math.expm1(min(shortfall / core.cpmass(), 1.0))

        _newton(step, start, low - 1e-6, high)

    def _settle(
        self, core: AbstractState, pressure: float, temperature: float, edge: Point | None
    ) -> None:
        """Bring the core to (p, T), on the same side of the dome as ``edge``."""
        # CoolProp's own search for the density can find a false root for a mixture or near p_c.
        clear = edge and pressure < 0.9 * self.critical_pressure
        if not self._blend and (clear or temperature > 1.05 * self.critical_temperature):
            try:
                core.update(CoolProp.PT_INPUTS, pressure, temperature)
                return
            except ValueError:
                pass

        def step(density: float) -> float:
            core.update(CoolProp.DmassT_INPUTS, density, temperature)
            slope = core.first_partial_deriv(CoolProp.iP, CoolProp.iDmass, CoolProp.iT)
            return float((pressure - core.p()) / abs(slope))

        # From outside inwards, since the isotherm has false roots under the dome.
        cold = pressure >= self.critical_pressure and temperature < self.critical_temperature
        if edge[QUALITY] == 0 if edge else cold:
            low, start = (0.999 / edge[VOLUME] if edge else 0.0), self._densest
            density = _newton(step, start, low, 1.3 * start)
        else:
            high = 1.001 / edge[VOLUME] if edge else self._densest
            ideal = pressure * self.molar_mass / (8.314 * temperature)
            density = _newton(step, min(ideal, high), 0.0, high)
        core.update(CoolProp.DmassT_INPUTS, density + step(density), temperature)

    @cached_property
    def _viscosity(self) -> BlendViscosity:
        return BlendViscosity(self._thread.core, self.critical_temperature, self.critical_pressure)

    def derived(self, method: str, volume: float, temperature: float) -> float:
        """The value of one ``AbstractState`` method at a single-phase or saturated state."""
        if method == "viscosity" and self._blend:
            return self._viscosity(volume, temperature)
        core = self._thread.core
        dense = 1 / volume > core.rhomolar_reducing() * self.molar_mass
        core.specify_phase(CoolProp.iphase_liquid if dense else CoolProp.iphase_gas)
        try:
            core.update(CoolProp.DmassT_INPUTS, 1 / volume, temperature)
            return float(getattr(core, method)())
        except ValueError:
            raise InputError(
                f"CoolProp has no {method} data for {self.name} at "
                f"{describe(temperature, 'degC')}. Choose another refrigerant."
            ) from None
