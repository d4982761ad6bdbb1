"""An induction motor and the rotor that it keeps turning."""

import math

from ..records import Record
from .jit import compilable


@compilable
def motor_torque(slip: float, breakdown_torque: float, breakdown_slip: float) -> float:
    """Kloss's torque-speed curve, 2 T_b s s_b / (s² + s_b²), in the unit of `breakdown_torque`.

    >>> round(motor_torque(slip=0.03, breakdown_torque=0.6, breakdown_slip=0.175), 3)
    0.2
    """
    return 2 * breakdown_torque * slip * breakdown_slip / (slip**2 + breakdown_slip**2)


@compilable
def drive(machine: Record, sums: Record, load: float, step: float, dt: float) -> None:
    """Turn the rotor through `step` radians against `load` J of work: d(J ω²/2) = T dθ - load.

    The supply gives the air-gap power T ω_s, of which the slip's share heats the rotor, and also
    a fixed loss and a copper loss that goes as the torque squared.
    """
    if machine.inertia == 0:
        sums.shaft_work += load
        sums.electrical_work += load
        return
    slip = 1 - machine.angular_speed / machine.synchronous_speed
    torque = motor_torque(slip, machine.breakdown_torque, machine.breakdown_slip)
    stator_loss = machine.fixed_loss + machine.copper_loss * torque**2
    sums.shaft_work += torque * step
    sums.electrical_work += (torque * machine.synchronous_speed + stator_loss) * dt
    speed_squared = machine.angular_speed**2 + 2 * (torque * step - load) / machine.inertia
    machine.angular_speed = math.sqrt(max(speed_squared, 0.0))
