"""The reciprocating compressor with clearance (lectures 02 and 03)."""

from dataclasses import dataclass

import numpy as np

from ..errors import require
from ..results import Result, shown
from ..units import Input, Real, fraction, kinds, positive
from .operating_point import OperatingPoint
from .performance import Performance
from .polytropic import plain, polytropic_work, read_index


@dataclass(frozen=True, repr=False, init=False)
class Reciprocating(Result):
    """A piston compressor: ṁ = η_v V_sw N / v1, with η_v = 1 - C (v1/v2 - 1).

    ``displacement`` is the volume that all cylinders sweep in one revolution, and ``clearance``
    the clearance volume as a fraction of it. The gas follows p v^n = constant, or its real
    isentrope where ``n`` is None. Example 6.1 of *Compressors and Expansion Devices*:

    >>> op = OperatingPoint("R-22", "25 degF", "120 degF", superheat="5 degF")
    >>> result = Reciprocating("0.02 ft^3", clearance=0.05, speed="1740 rpm", n=1.2).performance(op)
    >>> round(result.volumetric_efficiency, 3), round(result.power / 1000, 1)
    (0.881, 10.5)
    """

    displacement: Real = shown("Displacement per revolution", kinds.VOLUME)
    clearance: Real = shown("Clearance ratio")
    speed: Real = shown("Speed", kinds.SPEED)
    n: Real = shown("Polytropic index")

    def __init__(self, displacement: Input, clearance: Input, speed: Input, n: Input = None):
        self.__dict__.update(
            displacement=positive(displacement, kinds.VOLUME, "displacement"),
            clearance=fraction(clearance, "clearance", or_zero=True),
            speed=positive(speed, kinds.SPEED, "speed"),
            n=None if n is None else read_index(n),
        )
        require(self.clearance < 1, 'clearance is a fraction below 1. For 1 % write "1 %".')

    @property
    def displacement_rate(self) -> Real:
        """Volume swept in a second, in m³/s."""
        return self.displacement * self.speed

    def performance(self, op: OperatingPoint) -> Performance:
        """Flow, power, capacity and discharge temperature at an operating point."""
        inlet = op.suction
        if self.n is None:
            discharge = op.fluid.at_entropy(op.discharge_pressure, inlet.entropy)
            work = discharge.enthalpy - inlet.enthalpy
        else:
            volume = inlet.specific_volume / op.pressure_ratio ** (1 / self.n)
            discharge = op.fluid.at_volume(op.discharge_pressure, volume)
            work = polytropic_work(inlet.pressure, inlet.specific_volume, op.pressure_ratio, self.n)
        expansion = inlet.specific_volume / discharge.specific_volume
        efficiency = plain(np.maximum(1 - self.clearance * (expansion - 1), 0.0))
        mass_flow = efficiency * self.displacement_rate / inlet.specific_volume
        return Performance(
            op,
            mass_flow=mass_flow,
            power=mass_flow * work,
            capacity=mass_flow * op.refrigerating_effect,
            cop=op.refrigerating_effect / work,
            volumetric_efficiency=efficiency,
            specific_work=work,
            discharge_temperature=discharge.temperature,
            discharge=discharge,
        )

    def _title(self) -> str:
        return "Reciprocating compressor"
