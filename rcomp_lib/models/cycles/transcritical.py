"""The cycle that rejects its heat above the critical pressure, as CO₂ does (lecture 16)."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.optimize import minimize_scalar

from ...errors import InputError, holds, require
from ...fluids import Fluid, get_fluid
from ...results import describe, shown
from ...units import Input, Real, kinds
from ..arguments import Difference, Share, ShareOrZero, Temperature, in_si
from ..solving.sweeps import each_case, require_matching
from .suction_exchanger import ExchangerCycle, cycle_from_outlets, warmed

#: The high pressures that are searched, over the critical pressure: 74 to 295 bar for CO₂.
_SEARCHED = 1.001, 4.0


@in_si
def transcritical_cycle(
    refrigerant: str,
    evaporating: Temperature,
    gas_cooler_exit: Temperature,
    high_pressure: Input = None,
    superheat: Difference = 0.0,
    isentropic_efficiency: Share = 1.0,
    *,
    effectiveness: ShareOrZero = 0.0,
) -> "TranscriticalCycle":
    """COP = (h1 - h3) / (h2 - h1), where h3 depends on the high pressure as well as on T3.

    Nothing condenses, so the temperature ``gas_cooler_exit`` does not fix the pressure. Leave out
    ``high_pressure`` to have the one that gives the highest COP. ``effectiveness`` adds a
    suction-line heat exchanger. Any quantity may be an array.

    >>> best = transcritical_cycle("R744", evaporating="0 degC", gas_cooler_exit="35 degC")
    >>> round(best.high_pressure / 1e5, 1), round(best.cop, 3)
    (87.9, 3.513)
    """
    _require_colder_vapour(evaporating, superheat, gas_cooler_exit, effectiveness)
    fluid = get_fluid(refrigerant)
    low = fluid.dew_pressure(evaporating)
    vapour = fluid.superheated(low, superheat)
    if high_pressure is None:
        givens = low, vapour.temperature, gas_cooler_exit, effectiveness
        high = each_case(partial(best_pressure, fluid), *givens)
    else:
        high = _read_high_pressure(fluid, high_pressure)
        require_matching(high, vapour.enthalpy, isentropic_efficiency, effectiveness)
    cooled = fluid.at_temperature(high, gas_cooler_exit)
    cycle = cycle_from_outlets(fluid, vapour, cooled, effectiveness, isentropic_efficiency)
    require(
        cycle.refrigerating_effect > 0,
        "The gas would reach the evaporator with more enthalpy than it leaves with, and cool "
        "nothing. Raise high_pressure, or cool the gas further.",
    )
    return TranscriticalCycle(
        **vars(cycle), suction_pressure=low, high_pressure=high, pressure_ratio=high / low
    )


def best_pressure(
    fluid: Fluid, low: float, inlet: float, outlet: float, effectiveness: float
) -> float:
    """The high pressure of greatest COP, from the suction pressure and the coils' outlets in K.

    A constant isentropic efficiency scales the whole curve, and so does not move its peak.
    """
    _require_near_critical(fluid, outlet)
    suction = warmed(fluid, fluid.at_temperature(low, inlet), outlet, effectiveness)

    def loss(log_ratio: float) -> float:
        high = fluid.critical_pressure * math.exp(log_ratio)
        effect = suction.enthalpy - fluid.at_temperature(high, outlet).enthalpy
        work = fluid.at_entropy(high, suction.entropy).enthalpy - suction.enthalpy
        return float(-effect / work)

    found = minimize_scalar(loss, bounds=np.log(_SEARCHED), options={"xatol": 2e-4})
    require(
        found.x < math.log(0.999 * _SEARCHED[1]),
        f"The COP is still rising at {_SEARCHED[1]:g} times the critical pressure, beyond any real "
        "plant. Cool the gas further, or fix high_pressure at what the plant can bear.",
    )
    return float(fluid.critical_pressure * math.exp(found.x))


@dataclass(frozen=True, repr=False)
class TranscriticalCycle(ExchangerCycle):
    """A transcritical cycle. ``liquid`` is the dense gas that leaves the gas cooler."""

    _TITLE = "Transcritical cycle, {refrigerant}"
    suction_pressure: Real = shown("Suction pressure", kinds.PRESSURE)
    high_pressure: Real = shown("High pressure", kinds.PRESSURE)
    pressure_ratio: Real = shown("Pressure ratio")

    def _notes(self) -> list[str]:
        notes, critical = super()._notes(), get_fluid(self.refrigerant).critical_temperature
        if np.any(self.liquid.temperature < critical):
            notes.append(
                f"Below {describe(critical, 'degC')} the refrigerant could also condense, at a "
                "lower pressure. Compare rc.ideal_cycle."
            )
        return notes


def _require_colder_vapour(
    evaporating: Real, superheat: Real, outlet: Real, effectiveness: Real
) -> None:
    require(evaporating < outlet, "evaporating is not below gas_cooler_exit. Are the two swapped?")
    require(
        (effectiveness == 0) | (evaporating + superheat <= outlet),
        "The vapour is already warmer than gas_cooler_exit, so the exchanger would work "
        "backwards. Give the superheat at the evaporator's outlet, before the exchanger.",
    )


def _require_near_critical(fluid: Fluid, outlet: float) -> None:
    if outlet <= fluid.critical_temperature - 35:
        raise InputError(
            f"{fluid.name} condenses at {describe(outlet, 'degC')}, far below its critical "
            f"temperature of {describe(fluid.critical_temperature, 'degC')}. Use "
            "rc.ideal_cycle(rc.OperatingPoint(…)), or give high_pressure."
        )


def _read_high_pressure(fluid: Fluid, given: Input) -> Real:
    high = fluid.read_pressure(given, "high_pressure")
    if not holds(high > fluid.critical_pressure):
        raise InputError(
            f"high_pressure must be above the critical pressure of {fluid.name}, "
            f"{describe(fluid.critical_pressure, 'bar')}. Below it the gas condenses: use "
            "rc.ideal_cycle(rc.OperatingPoint(…))."
        )
    return high
