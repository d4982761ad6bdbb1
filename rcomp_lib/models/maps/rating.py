"""The rating condition of a map, and the correction from it to any other (lecture 06)."""

from dataclasses import asdict, dataclass, fields
from typing import NamedTuple, Self

import numpy as np

from ...errors import holds, require
from ...fluids import get_fluid
from ...results import describe
from ...units import Input, Real, kinds, positive, to_si
from ..cycles.operating_point import OperatingPoint
from ..solving.sweeps import not_negative

#: The share of a change in suction density that reaches the mass flow (Rice and Dabiri, 1981).
DENSITY_SHARE = 0.75


class Correction(NamedTuple):
    """Actual over rated mass flow and power, with the two energies (J/kg) found on the way."""

    mass_flow: Real
    power: Real
    rated_effect: Real
    isentropic_work: Real


def correction(rating: "Rating", op: OperatingPoint) -> Correction:
    """ṁ/ṁ_map = 1 + F (v_map/v - 1) and Ẇ/Ẇ_map = (ṁ/ṁ_map)(w_s/w_s,map), with F = 0.75."""
    fluid, gas, liquid = op.fluid, op.suction, op.liquid
    superheat, subcooling = rating.differences(op.refrigerant, op.evaporating, op.condensing)
    rated_work = work = fluid.at_entropy(op.discharge_pressure, gas.entropy).enthalpy - gas.enthalpy
    if not holds(abs(superheat - op.superheat) < 1e-9):
        dew = fluid.dew(op.suction_pressure)
        gas = fluid.at_temperature(op.suction_pressure, dew.temperature + superheat)
        rated_work = fluid.at_entropy(op.discharge_pressure, gas.entropy).enthalpy - gas.enthalpy
    if not holds(abs(subcooling - op.subcooling) < 1e-9):
        liquid = fluid.subcooled(op.discharge_pressure, subcooling)
    flow = 1 + DENSITY_SHARE * (gas.specific_volume / op.suction.specific_volume - 1)
    return Correction(flow, flow * work / rated_work, gas.enthalpy - liquid.enthalpy, work)


@dataclass(frozen=True)
class Rating:
    """The suction and liquid states that a maker held fixed. One of each pair is None."""

    superheat: float | None = None
    suction_temperature: float | None = None
    subcooling: float | None = None
    liquid_temperature: float | None = None

    @classmethod
    def read(
        cls,
        superheat: Input = None,
        suction_temperature: Input = None,
        subcooling: Input = None,
        liquid_temperature: Input = None,
    ) -> Self:
        """From a user's arguments. With neither of the last two, the liquid is saturated."""
        require(
            superheat is not None or suction_temperature is not None,
            "A map holds for one suction state, and none is stated. Look it up in the data sheet "
            'and give it, as superheat="10 K" or suction_temperature="20 degC".',
        )
        require(
            superheat is None or suction_temperature is None,
            "Give superheat or suction_temperature, not both.",
        )
        require(
            subcooling is None or liquid_temperature is None,
            "Give subcooling or liquid_temperature, not both.",
        )
        if subcooling is None and liquid_temperature is None:
            subcooling = 0.0
        given = (superheat, suction_temperature, subcooling, liquid_temperature)
        names = (field.name for field in fields(cls))
        return cls(*map(read_condition, names, given))

    def differences(
        self, refrigerant: str, evaporating: Real, condensing: Real
    ) -> tuple[Real, Real]:
        """The rated superheat and subcooling at two dew points, in K."""
        superheat, subcooling = self.superheat, self.subcooling
        if superheat is None:
            superheat = not_negative(self.suction_temperature - evaporating)
        if subcooling is None:
            fluid = get_fluid(refrigerant)
            bubble = fluid.bubble(fluid.dew_pressure(condensing))
            subcooling = not_negative(bubble.temperature - self.liquid_temperature)
        return superheat, subcooling

    @staticmethod
    def phrase(name: str, kelvin: float, unit: str = "degC") -> str:
        """One field in words."""
        if name.endswith("temperature"):
            what = "suction gas" if name == "suction_temperature" else "liquid"
            return f"{what} at {describe(kelvin, unit)}"
        step = "delta_degF" if unit == "degF" else "K"
        return f"{describe(kelvin, step, 3)} of {name}" if kelvin else f"no {name}"

    def describe(self, unit: str = "degC") -> str:
        """The condition in words."""
        stated = ((name, value) for name, value in asdict(self).items() if value is not None)
        return " and ".join(self.phrase(name, value, unit) for name, value in stated)


def read_condition(name: str, value: Input) -> float | None:
    """One field of a ``Rating`` in kelvin, or None if it is not given."""
    if value is None:
        return None
    if name.endswith("temperature"):
        kelvin = to_si(value, kinds.TEMPERATURE, name)
    else:
        kelvin = positive(value, kinds.TEMPERATURE_DIFFERENCE, name, or_zero=True)
    require(np.ndim(kelvin) == 0, f"A map is rated at one {name}, not at a sweep.")
    return float(kelvin)
