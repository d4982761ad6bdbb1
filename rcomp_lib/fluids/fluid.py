"""A refrigerant as the models use it: SI numbers or arrays in, ``State`` out."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import numpy as np

from ..errors import InputError, require
from ..units import Input, Real, kinds, positive
from .names import resolve
from .states import ENTHALPY, ENTROPY, TEMPERATURE, VOLUME, Point, State

_GAS_CONSTANT = 8.314462618


def _each(function: Callable[[float, float], Any], first: Real, second: Real) -> Any:
    """Call a scalar function over two broadcast arguments, once for each distinct pair.

    Where it returns several values, they run along the first axis of the result.
    """
    if type(first) is float and type(second) is float:
        return function(first, second)
    if not (getattr(first, "ndim", 0) or getattr(second, "ndim", 0)):
        return function(float(first), float(second))
    try:
        pairs = np.asarray(first + 1j * second)
    except ValueError:
        raise InputError(
            "The sweeps differ in length. For every combination, make one a column: x[:, None]."
        ) from None
    require(pairs.size > 0, "The sweep is empty. Give it at least one value.")
    distinct, positions = np.unique(pairs, return_inverse=True)
    values = np.array(list(map(function, distinct.real.tolist(), distinct.imag.tolist())))
    return values.T[..., positions.reshape(pairs.shape)]


class Fluid:
    """Property look-ups for one refrigerant. Get one from ``get_fluid``."""

    def __init__(self, name: str, coolprop_name: str) -> None:
        from .equation import EquationOfState  # deferred, because CoolProp takes seconds to load

        self.name = name
        self.coolprop_name = coolprop_name
        self._equation = EquationOfState(name, coolprop_name)
        self.is_mixture = self._equation.is_mixture
        self.molar_mass = self._equation.molar_mass
        self.gas_constant = _GAS_CONSTANT / self.molar_mass
        self.critical_temperature = self._equation.critical_temperature
        self.critical_pressure = self._equation.critical_pressure
        self.lowest_temperature = self._equation.lowest_temperature

    def read_pressure(self, value: Input, name: str) -> Real:
        """A user's pressure in Pa. Water alone really works at a few hundred pascals."""
        bare_water = self.name == "Water" and isinstance(value, float | int | np.ndarray)
        if bare_water and np.all(value >= 600):
            return value * 1.0
        return positive(value, kinds.PRESSURE, name)

    def dew_pressure(self, temperature: Real) -> Real:
        return _each(self._equation.saturation_pressure, temperature, 1.0)

    def bubble_pressure(self, temperature: Real) -> Real:
        return _each(self._equation.saturation_pressure, temperature, 0)

    def dew(self, pressure: Real) -> State:
        """Saturated vapour."""
        return self.at_quality(pressure, 1)

    def bubble(self, pressure: Real) -> State:
        """Saturated liquid."""
        return self.at_quality(pressure, 0)

    def at_quality(self, pressure: Real, quality: Real) -> State:
        return State(self.name, *_each(self._equation.two_phase, pressure, quality))

    def at_temperature(self, pressure: Real, temperature: Real) -> State:
        """The state at (p, T). Exactly on a pure fluid's saturation line it is the vapour."""
        return self._at(pressure, TEMPERATURE, temperature)

    def at_volume(self, pressure: Real, specific_volume: Real) -> State:
        return self._at(pressure, VOLUME, specific_volume)

    def at_enthalpy(self, pressure: Real, enthalpy: Real) -> State:
        return self._at(pressure, ENTHALPY, enthalpy)

    def at_entropy(self, pressure: Real, entropy: Real) -> State:
        return self._at(pressure, ENTROPY, entropy)

    def superheated(self, pressure: Real, superheat: Real) -> State:
        """Vapour so many kelvin above its dew point; exactly on the line at zero."""

        def point(pressure: float, superheat: float) -> Point:
            temperature = self._equation.saturated(pressure, 1)[TEMPERATURE] + superheat
            return self._equation.at(pressure, TEMPERATURE, temperature)

        return State(self.name, *_each(point, pressure, superheat))

    def subcooled(self, pressure: Real, subcooling: Real) -> State:
        """Liquid so many kelvin below its bubble point; saturated liquid at zero."""

        def point(pressure: float, subcooling: float) -> Point:
            bubble = self._equation.saturated(pressure, 0)
            if subcooling < 1e-5:
                return bubble
            temperature = bubble[TEMPERATURE] - subcooling
            return self._equation.at(pressure, TEMPERATURE, temperature)

        return State(self.name, *_each(point, pressure, subcooling))

    def _at(self, pressure: Real, known: int, value: Real) -> State:
        at = self._equation.at
        return State(self.name, *_each(lambda p, given: at(p, known, given), pressure, value))

    def speed_of_sound(self, state: State) -> Real:
        """In m/s. This and the three below take a single-phase or saturated state."""
        return self._derived("speed_sound", state)

    def specific_heat(self, state: State) -> Real:
        """At constant pressure, in J/(kg·K)."""
        return self._derived("cpmass", state)

    def viscosity(self, state: State) -> Real:
        """In Pa·s. A mixture's comes from the rule in ``blend_viscosity``."""
        return self._derived("viscosity", state)

    def conductivity(self, state: State) -> Real:
        """In W/(m·K)."""
        return self._derived("conductivity", state)

    def _derived(self, method: str, state: State) -> Real:
        if np.any((state.quality > 0) & (state.quality < 1)):
            raise InputError("This property is not defined for a wet mixture. Add some superheat.")
        function = partial(self._equation.derived, method)
        return _each(function, state.specific_volume, state.temperature)


_fluid = cache(Fluid)


@cache
def _named(name: str) -> Fluid:
    return _fluid(*resolve(name))


def get_fluid(name: str) -> Fluid:
    """The refrigerant of this name, however it is spelt.

    >>> get_fluid("ammonia").name
    'R717'
    """
    if not isinstance(name, str):
        raise InputError(f'Name the refrigerant in quotes, such as "R134a", not {name!r:.40}.')
    return _named(name)
