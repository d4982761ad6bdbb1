"""Compressors without valves or clearance, which have a built-in volume ratio (lecture 05)."""

from dataclasses import KW_ONLY, dataclass

import numpy as np

from ...errors import holds
from ...fluids import State
from ...parameters import Parameters, parameter, share
from ...units import Real, kinds
from ..arguments import in_si, read_index, read_loss, read_volume_ratio
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Performance
from ..pistons.polytropic import polytropic_work
from ..pistons.reciprocating import compress
from ..solving.sweeps import plain


def built_in_efficiency(volume_ratio: Real, pressure_ratio: Real, n: Real) -> Real:
    """Work of a compression that stops at the discharge pressure, over that of a built-in ratio.

    >>> round(built_in_efficiency(3, 3**1.1, 1.1), 6), round(built_in_efficiency(3, 8, 1.1), 3)
    (1.0, 0.809)
    """
    built_in = volume_ratio**n
    work = polytropic_work(1, 1, built_in, n) + (pressure_ratio - built_in) / volume_ratio
    return polytropic_work(1, 1, pressure_ratio, n) / work


def closed_compression(op: OperatingPoint, volume_ratio: Real, n: Real) -> tuple[State, Real]:
    """The pocket just before it opens, and ∫v dp. On the isentrope (n is None) it is iterated."""
    start = op.suction
    pressure = start.pressure * volume_ratio ** (1.0 if n is None else n)
    for _ in range(50):
        pocket, work = compress(op.fluid, start, pressure, n)
        excess = pocket.specific_volume * volume_ratio / start.specific_volume
        if holds(abs(excess - 1) < 1e-7):
            break
        reached = np.log(volume_ratio / excess)
        pressure = plain(pressure * excess ** (np.log(pressure / start.pressure) / reached))
    return pocket, work


@dataclass(frozen=True, repr=False)
class ScrollOrScrew(Parameters):
    """A scroll or screw compressor: w = ∫v dp up to p_b, plus v_b (p2 - p_b), in J/kg.

    A pocket of gas shrinks by ``volume_ratio`` to the state b, and then opens to the discharge
    whatever the pressure there. Nothing re-expands, so only ``leakage`` lowers the volumetric
    efficiency. The other arguments are those of ``Reciprocating``. See lecture 05.

    >>> scroll = ScrollOrScrew("100 cm^3", volume_ratio=2.5, speed="2900 rpm", leakage="5 %")
    >>> result = scroll.performance(OperatingPoint("R410A", "5 degC", "45 degC", "10 K"))
    >>> round(result.volumetric_efficiency, 2), round(result.capacity / 1000, 1)
    (0.95, 24.3)
    """

    _TITLE = "Scroll or screw compressor"
    displacement: Real = parameter("Displacement per revolution", kinds.VOLUME)
    volume_ratio: Real = parameter("Built-in volume ratio", read=read_volume_ratio)
    speed: Real = parameter("Speed", kinds.SPEED)
    n: Real = parameter("Polytropic index", default=None, read=read_index)
    _: KW_ONLY
    leakage: Real = parameter("Share of gas that leaks back", default=0.0, read=read_loss)
    mechanical_efficiency: Real = share("Mechanical efficiency", 1.0)
    motor_efficiency: Real = share("Motor efficiency", 1.0)

    @property
    def displacement_rate(self) -> Real:
        """Volume taken in each second, in m³/s."""
        return self.displacement * self.speed

    @in_si
    def performance(self, op: OperatingPoint) -> Performance:
        """Flow, power, capacity and discharge temperature at an operating point."""
        pocket, work = closed_compression(op, self.volume_ratio, self.n)
        mismatch = pocket.specific_volume * (op.discharge_pressure - pocket.pressure)
        discharge = op.fluid.at_enthalpy(op.discharge_pressure, pocket.enthalpy + mismatch)
        kept = 1 - self.leakage
        work = (work + mismatch) / (kept * self.mechanical_efficiency * self.motor_efficiency)
        efficiency = plain(kept * np.ones_like(work))
        mass_flow = efficiency * self.displacement_rate / op.suction.specific_volume
        return Performance.per_kilogram(op, mass_flow, work, discharge, efficiency)
