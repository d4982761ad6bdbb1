"""The small-machine units in which parameters are shown, and parameters that can be swept."""

import copy
import math
from typing import Self

from .. import parameters
from ..models.solving.sweeps import require_matching
from ..units import Kind, Real

SIZE = Kind("length", "m", "mm", "in", "20 mm", (-math.inf, 1))
GAP = Kind("length", "m", "um", "thou", "4 um", (-math.inf, 1e-3))
VOLUME = Kind("volume", "m^3", "cm^3", "in^3", "20 cm^3", (-math.inf, 0.1))
POWER = Kind("power", "W", "W", "W", "60 W")
MASS_FLOW = Kind("mass flow", "kg/s", "kg/h", "lbm/h", "0.9 kg/h")
CONDUCTANCE = Kind("conductance", "W/K", "W/K", "Btu/(h*degR)", "1.5 W/K")
FREQUENCY = Kind("frequency", "Hz", "Hz", "Hz", "300 Hz")
STIFFNESS = Kind("stiffness", "N/m", "N/m", "lbf/in", "300 N/m")
VISCOSITY = Kind("viscosity", "Pa*s", "mPa*s", "cP", "3 mPa*s", (-math.inf, 0.5))
INERTIA = Kind("moment of inertia", "kg*m^2", "kg*cm^2", "lbm*in^2", "4 kg*cm^2")


class Parameters(parameters.Parameters):
    """Parameters of which any may be an array, to be simulated one point at a time."""

    def __post_init__(self) -> None:
        super().__post_init__()
        require_matching(*vars(self).values())

    def at_point(self, values: dict[str, float]) -> Self:
        """One point of a sweep. Its values have been read and checked already."""
        point = copy.copy(self)
        point.__dict__.update(values)
        return point

    def values(self) -> dict[str, Real]:
        """Each parameter by name, in SI."""
        return {field.name: getattr(self, field.name) for field in self.parameter_fields()}
