"""Heat that passes between the gas and the walls round it."""

import math

from ..records import Record
from .jit import compilable
from .slider_crank import circle_area


@compilable
def film_coefficient(
    bore: float, piston_speed: float, density: float, viscosity: float, conductivity: float
) -> float:
    """Gas-to-wall coefficient in W/(m² K) from Nu = 0.7 Re^0.7, the form of Annand's correlation.

    Both numbers take the bore as their length, and Re takes the mean piston speed.

    >>> round(film_coefficient(0.02, 2.0, density=16, viscosity=1e-5, conductivity=0.027))
    2187
    """
    reynolds = density * piston_speed * bore / viscosity
    return 0.7 * math.pow(reynolds, 0.7) * conductivity / bore


@compilable
def chamber_conductance(machine: Record, gas: Record) -> float:
    """Coefficient times area in W/K, over the piston crown, the valve plate and the bare bore."""
    piston_speed = machine.stroke * machine.angular_speed / math.pi
    film = film_coefficient(
        machine.bore, piston_speed, gas.density, gas.viscosity, gas.conductivity
    )
    area = 2 * circle_area(machine.bore) + 4 * gas.volume / machine.bore
    conductance: float = machine.heat_transfer_factor * film * area
    return conductance


@compilable
def exchange_heat(node: Record, sums: Record, dt: float) -> float:
    """Let the node's wall heat it for one step, and return the heat in J.

    The entropy generated is Q (1/T - 1/T_wall): equation 8 of Araujo and Deschamps, over T₀.
    """
    heat: float = node.conductance * (node.wall_temperature - node.temperature) * dt
    node.internal_energy += heat
    sums.energy += heat
    sums.heat += heat
    sums.heat_entropy += heat * (1 / node.temperature - 1 / node.wall_temperature)
    sums.temperature += node.temperature * dt
    sums.conductance += node.conductance * dt
    return heat
