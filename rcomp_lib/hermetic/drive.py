"""From the design of the motor and bearings to the constants that the kernel uses."""

import math

from .design import Design
from .records import Record

_OIL_REFERENCE = 333.15  # K
_OIL_THINNING = 0.02  # 1/K, assumed: a light mineral oil's viscosity halves in about 35 K


def fit_motor(machine: Record, design: Design) -> None:
    """Pass Kloss's curve through the rated point, and share out the loss there.

    The rotor takes the slip's share of the air-gap power. The rest of the loss is the stator's:
    part is fixed, and part goes as the torque squared.
    """
    slip, overload = design.motor_slip, design.motor_breakdown
    air_gap_power = design.motor_rating / (1 - slip)
    rated_torque = air_gap_power / machine.synchronous_speed
    stator_loss = design.motor_rating / design.motor_efficiency - air_gap_power
    machine.inertia = design.inertia
    machine.breakdown_torque = overload * rated_torque
    machine.breakdown_slip = slip * (overload + math.sqrt(overload**2 - 1))
    machine.fixed_loss = design.motor_fixed_share * stator_loss
    machine.copper_loss = (1 - design.motor_fixed_share) * stator_loss / rated_torque**2


def oil_bearings(machine: Record, design: Design, oil_temperature: float) -> None:
    """Petroff's torque 2π μ ω r³ L / c, and friction on two journals that carry the gas force."""
    radius = design.journal_diameter / 2
    viscosity = design.oil_viscosity * math.exp(-_OIL_THINNING * (oil_temperature - _OIL_REFERENCE))
    film = radius**3 * design.journal_length / design.journal_gap
    machine.viscous_drag = 2 * math.pi * viscosity * film
    machine.friction_arm = 2 * design.bearing_friction * radius
