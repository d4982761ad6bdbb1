"""What a motor's heat does when the suction gas carries it away (lecture 01)."""

from dataclasses import dataclass

from ..errors import InputError, holds
from ..results import Result, shown
from ..units import Input, Real, fraction, kinds
from .operating_point import OperatingPoint

_MOST_PASSES = 200
_SETTLED = 0.01  # J/kg


@dataclass(frozen=True, repr=False)
class MotorHeating(Result):
    """A compressor whose suction gas is warmed on its way to the cylinder."""

    intake_temperature: Real = shown("Gas entering the cylinder", kinds.TEMPERATURE)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)
    electrical_work: Real = shown("Electrical work", kinds.SPECIFIC_ENERGY)
    volumetric_capacity: Real = shown("Volumetric capacity", kinds.VOLUMETRIC_CAPACITY)
    cop: Real = shown("COP")


def motor_heating(
    op: OperatingPoint,
    *,
    isentropic_efficiency: Input,
    mechanical_efficiency: Input,
    motor_efficiency: Input,
    share: Input,
) -> MotorHeating:
    """The cycle when a ``share`` f of the motor's loss heats the suction gas.

    The cylinder takes in gas of enthalpy h1 + f (1 - η_motor) w_el, and w_el is that gas's
    isentropic work over η_s η_mech η_motor. The two are solved together. A share of 0 is an open
    compressor, and heat from friction always goes to the room. The chain of efficiencies is from
    Ramgopal, *Refrigeration and Air Conditioning*, lecture 20.

    >>> op = OperatingPoint("R134a", "-10 degC", "45 degC", superheat="10 K")
    >>> chain = dict(isentropic_efficiency=0.8, mechanical_efficiency=0.9, motor_efficiency=0.8)
    >>> [round(motor_heating(op, **chain, share=share).cop, 2) for share in (0, 1)]
    [2.05, 1.9]
    """
    isentropic = fraction(isentropic_efficiency, "isentropic_efficiency")
    motor = fraction(motor_efficiency, "motor_efficiency")
    overall = isentropic * fraction(mechanical_efficiency, "mechanical_efficiency") * motor
    to_gas = fraction(share, "share", or_zero=True) * (1 - motor)
    fluid, intake = op.fluid, op.suction
    for _ in range(_MOST_PASSES):
        ideal = fluid.at_entropy(op.discharge_pressure, intake.entropy).enthalpy - intake.enthalpy
        warmed = op.suction.enthalpy + to_gas * ideal / overall
        if holds(abs(warmed - intake.enthalpy) < _SETTLED):
            break
        intake = fluid.at_enthalpy(op.suction_pressure, warmed)
    else:
        raise InputError("The gas cannot carry this much motor heat away. Raise an efficiency.")
    discharge = fluid.at_enthalpy(op.discharge_pressure, intake.enthalpy + ideal / isentropic)
    return MotorHeating(
        intake_temperature=intake.temperature,
        discharge_temperature=discharge.temperature,
        electrical_work=ideal / overall,
        volumetric_capacity=op.refrigerating_effect / intake.specific_volume,
        cop=op.refrigerating_effect * overall / ideal,
    )
