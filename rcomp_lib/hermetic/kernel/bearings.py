"""Friction between the shaft and its bearings."""

from ..records import Record
from .jit import compilable


@compilable
def bearing_torque(machine: Record, piston_force: float) -> float:
    """Torque in N·m: the oil film's shear, which grows with speed, and a part due to the load."""
    torque: float = machine.viscous_drag * machine.angular_speed + machine.friction_arm * abs(
        piston_force
    )
    return torque
