"""The kinds of quantity in the course, with the units that each is shown in."""

import math
from dataclasses import dataclass

from ..errors import InputError


@dataclass(frozen=True)
class Kind:
    """A kind of quantity.

    ``base`` is its unit inside the library; ``si`` and ``ip`` are its units in tables.
    A bare number is taken in ``base`` and refused outside ``bare``, where a forgotten unit is
    far likelier than such a value.
    """

    name: str
    base: str
    si: str
    ip: str
    example: str
    bare: tuple[float, float] = (-math.inf, math.inf)

    def unit(self, units: str) -> str:
        """The unit for tables in the "SI" or "IP" system."""
        if str(units).upper() not in ("SI", "IP"):
            raise InputError(f'units is "SI" or "IP" (inch-pound), not {units!r}.')
        return self.si if units.upper() == "SI" else self.ip


NUMBER = Kind("pure number", "", "", "", "0.05")
TEMPERATURE = Kind("temperature", "K", "degC", "degF", "5 degC", (150, math.inf))
TEMPERATURE_DIFFERENCE = Kind("temperature difference", "K", "K", "delta_degF", "5 K")
PRESSURE = Kind("pressure", "Pa", "kPa", "psia", "4.8 bar", (5000, math.inf))
PRESSURE_DIFFERENCE = Kind("pressure difference", "Pa", "kPa", "psi", "20 kPa")
LENGTH = Kind("length", "m", "mm", "in", "60 mm", (-math.inf, 15))
TUBE_LENGTH = Kind("length", "m", "m", "ft", "3 m", (-math.inf, 200))
AREA = Kind("area", "m^2", "m^2", "ft^2", "2 m^2")
VOLUME = Kind("volume", "m^3", "cm^3", "in^3", "500 cm^3", (-math.inf, 2))
MASS = Kind("mass", "kg", "kg", "lbm", "2 kg")
TIME = Kind("time", "s", "s", "s", "3000 h")
ANGLE = Kind("angle", "rad", "deg", "deg", "30 deg", (-2 * math.pi, 2 * math.pi))
SPEED = Kind("rotational speed", "Hz", "rpm", "rpm", "1450 rpm", (-math.inf, 500))
VELOCITY = Kind("velocity", "m/s", "m/s", "ft/s", "3 m/s")
FORCE = Kind("force", "N", "N", "lbf", "20 N")
ENERGY = Kind("energy", "J", "J", "ft*lbf", "250 J")
TORQUE = Kind("torque", "N*m", "N*m", "ft*lbf", "40 N*m")
POWER = Kind("power", "W", "kW", "kW", "10 kW")
CAPACITY = Kind("heat flow", "W", "kW", "tons", "35 kW")
MASS_FLOW = Kind("mass flow", "kg/s", "kg/s", "lbm/h", "0.25 kg/s")
SMALL_MASS_FLOW = Kind("mass flow", "kg/s", "kg/h", "lbm/h", "5 kg/h")
VOLUME_FLOW = Kind("volume flow", "m^3/s", "m^3/h", "ft^3/min", "90 m^3/h")
DENSITY = Kind("density", "kg/m^3", "kg/m^3", "lbm/ft^3", "18 kg/m^3")
SPECIFIC_VOLUME = Kind("specific volume", "m^3/kg", "m^3/kg", "ft^3/lbm", "0.05 m^3/kg")
SPECIFIC_ENERGY = Kind("specific energy", "J/kg", "kJ/kg", "Btu/lbm", "400 kJ/kg")
SPECIFIC_ENTROPY = Kind(
    "specific entropy", "J/(kg*K)", "kJ/(kg*K)", "Btu/(lbm*degR)", "1.7 kJ/(kg*K)"
)
VOLUMETRIC_CAPACITY = Kind("energy per volume", "J/m^3", "kJ/m^3", "Btu/ft^3", "2500 kJ/m^3")
CONDUCTANCE = Kind("conductance", "W/K", "kW/K", "Btu/(h*degR)", "13 kW/K")
