"""The reciprocating compressor with clearance and losses (lectures 02, 03 and 05)."""

from dataclasses import KW_ONLY, dataclass

import numpy as np

from ...errors import InputError, holds
from ...fluids import Fluid, State
from ...parameters import Parameters, parameter, share
from ...units import Real, kinds
from ..arguments import in_si, read_index, read_loss
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Performance
from ..solving.sweeps import plain
from .polytropic import polytropic_work

# No refrigerant's isentrope is steeper than this.
_STEEPEST_INDEX = 1.4


def compress(fluid: Fluid, start: State, pressure: Real, n: Real) -> tuple[State, Real]:
    """The end state and the work ∫v dp, along p v^n = constant or, if n is None, the isentrope."""
    if n is None:
        end = fluid.at_entropy(pressure, start.entropy)
        return end, end.enthalpy - start.enthalpy
    ratio = pressure / start.pressure
    end = fluid.at_volume(pressure, start.specific_volume / ratio ** (1 / n))
    return end, polytropic_work(start.pressure, start.specific_volume, ratio, n)


@dataclass(frozen=True, repr=False)
class Reciprocating(Parameters):
    """A piston compressor: ṁ = η_v V_sw N / v1, with η_v = 1 - C (v1/v2 - 1) if it has no losses.

    ``displacement`` is the volume that all cylinders sweep in one revolution, and ``clearance``
    the clearance volume as a fraction of it. The gas follows p v^n = constant, or its real
    isentrope where ``n`` is None. Past the limiting pressure ratio flow and power are zero.
    Example 6.1 of *Compressors and Expansion Devices*:

    >>> op = OperatingPoint("R-22", "25 degF", "120 degF", superheat="5 degF")
    >>> ideal = Reciprocating("0.02 ft^3", clearance=0.05, speed="1740 rpm", n=1.2)
    >>> result = ideal.performance(op)
    >>> round(result.volumetric_efficiency, 3), round(result.power / 1000, 1)
    (0.881, 10.5)

    The keywords add losses. ``suction_drop`` and ``discharge_drop`` are the shares of the suction
    and discharge pressure lost across each valve, at constant enthalpy. ``suction_heating`` is
    the temperature rise of the gas on its way into the cylinder, which cools nothing useful.
    ``leakage`` is the share of the compressed gas that slips back to the suction side. Power is
    the indicated power over ``mechanical_efficiency`` and ``motor_efficiency``, whose heat reaches
    the gas only as ``suction_heating``. Volumetric efficiency and specific work count the gas
    delivered.

    >>> from dataclasses import replace
    >>> round(replace(ideal, suction_drop="5 %").performance(op).mass_flow / result.mass_flow, 3)
    0.94
    """

    _TITLE = "Reciprocating compressor"
    displacement: Real = parameter("Displacement per revolution", kinds.VOLUME)
    clearance: Real = parameter("Clearance ratio", read=read_loss)
    speed: Real = parameter("Speed", kinds.SPEED)
    n: Real = parameter("Polytropic index", default=None, read=read_index)
    _: KW_ONLY
    suction_drop: Real = parameter(
        "Share of pressure lost in the suction valve", default=0.0, read=read_loss
    )
    discharge_drop: Real = parameter(
        "Share of pressure lost in the discharge valve", default=0.0, read=read_loss
    )
    suction_heating: Real = parameter(
        "Suction heating", kinds.TEMPERATURE_DIFFERENCE, 0.0, or_zero=True
    )
    leakage: Real = parameter("Share of gas that leaks back", default=0.0, read=read_loss)
    mechanical_efficiency: Real = share("Mechanical efficiency", 1.0)
    motor_efficiency: Real = share("Motor efficiency", 1.0)

    @property
    def displacement_rate(self) -> Real:
        """Volume swept in a second, in m³/s."""
        return self.displacement * self.speed

    def intake(self, op: OperatingPoint) -> State:
        """The gas in the cylinder as compression starts: throttled, then warmed."""
        gas = op.suction
        if not holds(self.suction_drop == 0):
            gas = op.fluid.at_enthalpy(gas.pressure * (1 - self.suction_drop), gas.enthalpy)
        if not holds(self.suction_heating == 0):
            gas = op.fluid.at_temperature(gas.pressure, gas.temperature + self.suction_heating)
        return gas

    @in_si
    def performance(self, op: OperatingPoint) -> Performance:
        """Flow, power, capacity and discharge temperature at an operating point."""
        start = self.intake(op)
        end, work = self._compress(op, start)
        expansion = start.specific_volume / end.specific_volume
        filled = plain(np.maximum(1 - self.clearance * (expansion - 1), 0.0))
        kept = 1 - self.leakage
        efficiency = filled * kept * (op.suction.specific_volume / start.specific_volume)
        mass_flow = efficiency * self.displacement_rate / op.suction.specific_volume
        work = work / (kept * self.mechanical_efficiency * self.motor_efficiency)
        if not holds(self.discharge_drop == 0):
            end = op.fluid.at_enthalpy(op.discharge_pressure, end.enthalpy)
        return Performance.per_kilogram(op, mass_flow, work, end, efficiency)

    def _compress(self, op: OperatingPoint, start: State) -> tuple[State, Real]:
        pressure = op.discharge_pressure * (1 + self.discharge_drop)
        try:
            return compress(op.fluid, start, pressure, self.n)
        except InputError:
            # Far past the limiting ratio the end state lies beyond the fluid's data, but the
            # piston never takes the gas there: stop just above the pressure that it can reach.
            index = _STEEPEST_INDEX if self.n is None else self.n
            reach = 1.001 * start.pressure * (1 + 1 / np.maximum(self.clearance, 1e-9)) ** index
            return compress(op.fluid, start, plain(np.minimum(pressure, reach)), self.n)
