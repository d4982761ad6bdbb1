"""The single-stage vapour-compression cycle (lecture 00)."""

from dataclasses import dataclass

import numpy as np

from ...fluids import Fluid, State
from ...results import Result, shown
from ...units import Real, kinds
from ..arguments import Share, in_si
from .operating_point import OperatingPoint
from .performance import wet_discharge_notes


def compress(fluid: Fluid, start: State, pressure: Real, efficiency: Real) -> State:
    """The end of an adiabatic compression: h2 = h1 + (h2s - h1) / η_s."""
    ideal = fluid.at_entropy(pressure, start.entropy)
    if not isinstance(efficiency, np.ndarray) and efficiency == 1:
        return ideal
    work = (ideal.enthalpy - start.enthalpy) / efficiency
    return fluid.at_enthalpy(pressure, start.enthalpy + work)


@in_si
def ideal_cycle(op: OperatingPoint, isentropic_efficiency: Share = 1.0) -> "Cycle":
    """The cycle without pressure drops: w = (h2s - h1) / η_s and COP = (h1 - h4) / w.

    Çengel and Boles, example 11-1, print a COP of 3.97 for this case:

    >>> op = OperatingPoint.from_pressures("R134a", "0.14 MPa", "0.8 MPa")
    >>> round(ideal_cycle(op).cop, 2)
    3.97
    """
    suction, effect = op.suction, op.refrigerating_effect
    discharge = compress(op.fluid, suction, op.discharge_pressure, isentropic_efficiency)
    work = discharge.enthalpy - suction.enthalpy
    return Cycle(
        op,
        discharge,
        refrigerating_effect=effect,
        specific_work=work,
        heat_rejected=effect + work,
        cop=effect / work,
        volumetric_capacity=effect / suction.specific_volume,
        discharge_temperature=discharge.temperature,
    )


@dataclass(frozen=True, repr=False)
class Cycle(Result):
    """What one kilogram of refrigerant does on its way round the cycle."""

    _TITLE = "Vapour-compression cycle, {op.refrigerant}"
    op: OperatingPoint
    discharge: State
    refrigerating_effect: Real = shown("Refrigerating effect", kinds.SPECIFIC_ENERGY)
    specific_work: Real = shown("Specific work", kinds.SPECIFIC_ENERGY)
    heat_rejected: Real = shown("Heat rejected", kinds.SPECIFIC_ENERGY)
    cop: Real = shown("COP")
    volumetric_capacity: Real = shown("Volumetric capacity", kinds.VOLUMETRIC_CAPACITY)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)

    @property
    def states(self) -> tuple[State, State, State, State]:
        """States 1 to 4: suction, discharge, condenser outlet and evaporator inlet."""
        op = self.op
        throttled = op.fluid.at_enthalpy(op.suction_pressure, op.liquid.enthalpy)
        return op.suction, self.discharge, op.liquid, throttled

    @property
    def wet_discharge(self) -> Real:
        """Whether compression ends inside the two-phase dome."""
        return self.discharge.quality < 1

    def _notes(self) -> list[str]:
        return wet_discharge_notes(self.discharge)
