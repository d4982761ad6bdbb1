"""The cycle with a suction-line heat exchanger (lecture 16)."""

from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...fluids import Fluid, State
from ...results import Result, shown
from ...units import Real, kinds
from ..arguments import Share, ShareOrZero, in_si
from .operating_point import OperatingPoint
from .performance import wet_discharge_notes
from .single_stage import compress


@in_si
def suction_exchanger_cycle(
    op: OperatingPoint, effectiveness: ShareOrZero, isentropic_efficiency: Share = 1.0
) -> "ExchangerCycle":
    """The liquid warms the suction vapour: T1' = T1 + ε (T3 - T1), and h3 - h3' = h1' - h1.

    ``op`` gives the outlets of the evaporator and the condenser. Pressure drops are left out.

    >>> op = OperatingPoint("R290", "-30 degC", "40 degC")
    >>> [round(suction_exchanger_cycle(op, share).cop, 2) for share in (0, 0.7)]
    [2.35, 2.54]
    """
    require(
        op.liquid_temperature >= op.suction_temperature,
        "The vapour is already warmer than the liquid, so the exchanger would work backwards. "
        "Give op the superheat at the evaporator's outlet, before the exchanger.",
    )
    return cycle_from_outlets(op.fluid, op.suction, op.liquid, effectiveness, isentropic_efficiency)


def warmed(fluid: Fluid, vapour: State, towards: Real, effectiveness: Real) -> State:
    """The vapour after it has closed that share of the gap to a temperature."""
    if not (np.ndim(effectiveness) or effectiveness):
        return vapour
    rise = effectiveness * (towards - vapour.temperature)
    return fluid.at_temperature(vapour.pressure, vapour.temperature + rise)


def cycle_from_outlets(
    fluid: Fluid, vapour: State, liquid: State, effectiveness: Real, efficiency: Real
) -> "ExchangerCycle":
    """The cycle, from what leaves the evaporator and what leaves the condenser or gas cooler."""
    suction = warmed(fluid, vapour, liquid.temperature, effectiveness)
    heat = suction.enthalpy - vapour.enthalpy
    cooled = fluid.at_enthalpy(liquid.pressure, liquid.enthalpy - heat) if np.any(heat) else liquid
    require(
        (heat <= 0) | (cooled.temperature > vapour.temperature),
        "The liquid would leave the exchanger colder than the vapour that cools it. "
        "Give a lower effectiveness.",
    )
    discharge = compress(fluid, suction, liquid.pressure, efficiency)
    effect, work = vapour.enthalpy - cooled.enthalpy, discharge.enthalpy - suction.enthalpy
    throttled = fluid.at_enthalpy(vapour.pressure, cooled.enthalpy)
    return ExchangerCycle(
        fluid.name,
        (suction, discharge, cooled, throttled),
        vapour,
        liquid,
        exchanged_heat=heat,
        refrigerating_effect=effect,
        specific_work=work,
        heat_rejected=effect + work,
        cop=effect / work,
        volumetric_capacity=effect / suction.specific_volume,
        discharge_temperature=discharge.temperature,
    )


@dataclass(frozen=True, repr=False)
class ExchangerCycle(Result):
    """One kilogram's way round a cycle in which the liquid may warm the suction vapour.

    ``states`` are the corners of the cycle: the inlets of the compressor, of the condenser or gas
    cooler, of the valve and of the evaporator. ``vapour`` and ``liquid`` enter the exchanger.
    """

    _TITLE = "Cycle with a suction-line heat exchanger, {refrigerant}"
    refrigerant: str
    states: tuple[State, State, State, State]
    vapour: State
    liquid: State
    exchanged_heat: Real = shown("Heat passed to the suction line", kinds.SPECIFIC_ENERGY)
    refrigerating_effect: Real = shown("Refrigerating effect", kinds.SPECIFIC_ENERGY)
    specific_work: Real = shown("Specific work", kinds.SPECIFIC_ENERGY)
    heat_rejected: Real = shown("Heat rejected", kinds.SPECIFIC_ENERGY)
    cop: Real = shown("COP")
    volumetric_capacity: Real = shown("Volumetric capacity", kinds.VOLUMETRIC_CAPACITY)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)

    @property
    def suction(self) -> State:
        """The gas entering the compressor."""
        return self.states[0]

    @property
    def discharge(self) -> State:
        """The gas leaving the compressor."""
        return self.states[1]

    def _notes(self) -> list[str]:
        return wet_discharge_notes(self.discharge)
