"""What a motor's heat does when the suction gas carries it away (lecture 01)."""

from contextlib import suppress
from dataclasses import dataclass

from ...errors import InputError, holds
from ...fluids import State
from ...results import Result, shown
from ...units import Real, kinds
from ..arguments import Share, ShareOrZero, in_si
from ..cycles.operating_point import OperatingPoint

_MOST_PASSES = 200
_SETTLED = 0.01  # J/kg


@in_si
def motor_heating(
    op: OperatingPoint,
    *,
    isentropic_efficiency: Share,
    mechanical_efficiency: Share,
    motor_efficiency: Share,
    share: ShareOrZero,
) -> "MotorHeating":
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
    overall = isentropic_efficiency * mechanical_efficiency * motor_efficiency
    intake, ideal = _settled_intake(op, share * (1 - motor_efficiency) / overall)
    h2 = intake.enthalpy + ideal / isentropic_efficiency
    discharge = op.fluid.at_enthalpy(op.discharge_pressure, h2)
    return MotorHeating(
        intake_temperature=intake.temperature,
        discharge_temperature=discharge.temperature,
        electrical_work=ideal / overall,
        volumetric_capacity=op.refrigerating_effect / intake.specific_volume,
        cop=op.refrigerating_effect * overall / ideal,
    )


def _settled_intake(op: OperatingPoint, heat_per_work: Real) -> tuple[State, Real]:
    """State 1' and its isentropic work, when the gas gains heat in proportion to that work."""
    fluid, intake = op.fluid, op.suction
    # A runaway leaves the range of the fluid's properties, whose refusal would not name the cause.
    with suppress(InputError):
        for _ in range(_MOST_PASSES):
            end = fluid.at_entropy(op.discharge_pressure, intake.entropy)
            ideal = end.enthalpy - intake.enthalpy
            warmed = op.suction.enthalpy + heat_per_work * ideal
            if holds(abs(warmed - intake.enthalpy) < _SETTLED):
                return intake, ideal
            intake = fluid.at_enthalpy(op.suction_pressure, warmed)
    raise InputError("The gas would overheat. Raise an efficiency or the evaporating temperature.")


@dataclass(frozen=True, repr=False)
class MotorHeating(Result):
    """A compressor whose suction gas is warmed on its way to the cylinder."""

    intake_temperature: Real = shown("Gas entering the cylinder", kinds.TEMPERATURE)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)
    electrical_work: Real = shown("Electrical work", kinds.SPECIFIC_ENERGY)
    volumetric_capacity: Real = shown("Volumetric capacity", kinds.VOLUMETRIC_CAPACITY)
    cop: Real = shown("COP")
