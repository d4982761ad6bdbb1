"""The conditions that a compressor works between."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ...errors import InputError, holds, require
from ...fluids import Fluid, State, get_fluid
from ...results import Result, describe, shown
from ...units import Input, Real, kinds, positive, to_si
from ..solving.sweeps import not_negative, require_matching

# Two routes to one saturation temperature (through °F, through a pressure) differ by rounding.
_ROUNDING = 1e-4


@dataclass(frozen=True, repr=False, init=False)
class OperatingPoint(Result):
    """A refrigerant with its evaporating and condensing temperatures, superheat and subcooling.

    Both temperatures are dew points, and subcooling counts from the bubble point.
    ``suction_temperature`` may replace ``superheat``, and ``liquid_temperature`` may replace
    ``subcooling``; left out, both states are saturated. Any argument may be an array.
    ``suction`` is the state entering the compressor and ``liquid`` that leaving the condenser.

    >>> op = OperatingPoint("R-22", evaporating="25 degF", condensing="120 degF")
    >>> round(op.pressure_ratio, 2)
    4.32
    """

    _TITLE = "Operating point, {refrigerant}"
    refrigerant: str
    suction: State
    liquid: State
    evaporating: Real = shown("Evaporating temperature", kinds.TEMPERATURE)
    condensing: Real = shown("Condensing temperature", kinds.TEMPERATURE)
    superheat: Real = shown("Superheat", kinds.TEMPERATURE_DIFFERENCE)
    subcooling: Real = shown("Subcooling", kinds.TEMPERATURE_DIFFERENCE)
    suction_pressure: Real = shown("Suction pressure", kinds.PRESSURE)
    discharge_pressure: Real = shown("Discharge pressure", kinds.PRESSURE)
    pressure_ratio: Real = shown("Pressure ratio")

    def __init__(
        self,
        refrigerant: str,
        evaporating: Input,
        condensing: Input,
        superheat: Input = None,
        subcooling: Input = None,
        *,
        suction_temperature: Input = None,
        liquid_temperature: Input = None,
    ) -> None:
        fluid = get_fluid(refrigerant)
        low = to_si(evaporating, kinds.TEMPERATURE, "evaporating")
        high = to_si(condensing, kinds.TEMPERATURE, "condensing")
        _check_order(low, high)
        _check_condenses(fluid, high, fluid.critical_temperature, "degC")
        p_low, p_high = fluid.dew_pressure(low), fluid.dew_pressure(high)
        superheat = _superheat(low, superheat, suction_temperature)
        subcooling = _subcooling(fluid, p_high, subcooling, liquid_temperature)
        require_matching(low, high, superheat, subcooling)
        self.__dict__.update(
            refrigerant=fluid.name,
            suction=fluid.superheated(p_low, superheat),
            liquid=fluid.subcooled(p_high, subcooling),
            evaporating=low,
            condensing=high,
            superheat=superheat,
            subcooling=subcooling,
            suction_pressure=p_low,
            discharge_pressure=p_high,
            pressure_ratio=p_high / p_low,
        )

    @classmethod
    def from_pressures(
        cls,
        refrigerant: str,
        suction: Input,
        discharge: Input,
        superheat: Input = None,
        subcooling: Input = None,
        *,
        suction_temperature: Input = None,
        liquid_temperature: Input = None,
    ) -> Self:
        """The operating point between two pressures, absolute unless written as "barg" or "psig".

        >>> round(OperatingPoint.from_pressures("R134a", "2 bar", "12 bar").pressure_ratio, 6)
        6.0
        """
        fluid = get_fluid(refrigerant)
        high = fluid.read_pressure(discharge, "discharge")
        _check_condenses(fluid, high, fluid.critical_pressure, "kPa")
        return cls(
            refrigerant,
            fluid.dew(fluid.read_pressure(suction, "suction")).temperature,
            fluid.dew(high).temperature,
            superheat,
            subcooling,
            suction_temperature=suction_temperature,
            liquid_temperature=liquid_temperature,
        )

    @property
    def fluid(self) -> Fluid:
        """The refrigerant's property look-ups."""
        return get_fluid(self.refrigerant)

    @property
    def suction_temperature(self) -> Real:
        """Temperature of the gas entering the compressor, in K."""
        return self.suction.temperature

    @property
    def liquid_temperature(self) -> Real:
        """Temperature of the liquid leaving the condenser, in K."""
        return self.liquid.temperature

    @property
    def refrigerating_effect(self) -> Real:
        """Heat absorbed by each kilogram on the low side, h1 - h4, in J/kg."""
        return self.suction.enthalpy - self.liquid.enthalpy


def require_operating_point(op: object) -> None:
    """Refuse anything else, such as the refrigerant's name alone."""
    require(
        isinstance(op, OperatingPoint),
        'op must be an operating point, such as rc.OperatingPoint("R290", "-10 degC", "40 degC").',
    )


def _check_order(low: Real, high: Real) -> None:
    require_matching(low, high)
    ordered = low < high
    if not holds(ordered):
        low, high = (side[~np.asarray(ordered)].flat[0] for side in np.broadcast_arrays(low, high))
        raise InputError(
            f"Evaporating at {describe(low, 'degC')} is not below condensing at "
            f"{describe(high, 'degC')}, so there is nothing to compress. Are the two swapped?"
        )


def _check_condenses(fluid: Fluid, value: Real, critical: float, unit: str) -> None:
    if not holds(value < critical):
        mend = "Stay below that, or choose another refrigerant."
        if fluid.critical_temperature < 323:  # within reach of a summer's day
            mend = (
                "Above that it is cooled as a gas: use rc.transcritical_cycle. Or let a second "
                "refrigerant keep its condenser cold: use rc.cascade_cycle."
            )
        raise InputError(
            f"{fluid.name} cannot boil or condense at {describe(np.max(value), unit)}: its "
            f"critical {'temperature' if unit == 'degC' else 'pressure'} is "
            f"{describe(critical, unit)}. {mend}"
        )


def _superheat(evaporating: Real, superheat: Input, suction_temperature: Input) -> Real:
    if suction_temperature is None:
        return _difference(superheat, "superheat")
    require(superheat is None, "Give superheat or suction_temperature, not both.")
    suction = to_si(suction_temperature, kinds.TEMPERATURE, "suction_temperature")
    require_matching(suction, evaporating)
    excess = suction - evaporating
    require(
        excess > -_ROUNDING,
        "suction_temperature is below the evaporating temperature, so liquid would enter the "
        "compressor. Raise it, or give superheat instead.",
    )
    return not_negative(excess)


def _subcooling(fluid: Fluid, pressure: Real, subcooling: Input, liquid_temperature: Input) -> Real:
    if liquid_temperature is None:
        return _difference(subcooling, "subcooling")
    require(subcooling is None, "Give subcooling or liquid_temperature, not both.")
    liquid = to_si(liquid_temperature, kinds.TEMPERATURE, "liquid_temperature")
    require_matching(liquid, pressure)
    excess = fluid.bubble(pressure).temperature - liquid
    require(
        excess > -_ROUNDING,
        "liquid_temperature is above the bubble point in the condenser, so the refrigerant would "
        "not all be liquid. Lower it, or give subcooling instead.",
    )
    return not_negative(excess)


def _difference(value: Input, name: str) -> Real:
    if value is None:
        return 0.0
    return positive(value, kinds.TEMPERATURE_DIFFERENCE, name, or_zero=True)
