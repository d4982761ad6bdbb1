"""One-dimensional finite volumes for the tubes and mufflers.

The grid is staggered: cells keep mass and energy, and the faces between them keep momentum.
Kinetic energy and the flux of momentum, both of the order of the Mach number squared, enter only
through the local losses at the tube ends.
"""

import math

from ..records import Record
from .jit import compilable


@compilable
def friction_factor(reynolds: float) -> float:
    """Darcy's factor for a smooth tube: the larger of 64/Re and Blasius's 0.316/Re^¼.

    >>> round(friction_factor(1e4), 4)
    0.0316
    """
    return max(64 / reynolds, 0.316 / math.sqrt(math.sqrt(reynolds)))


@compilable
def accelerate(face: Record, sums: Record, source: Record, target: Record, dt: float) -> None:
    """Advance (L/A) dṁ/dt = Δp - (f L/D + K) ṁ|ṁ| / (2 ρ A²) by one step.

    Friction turns the work Δp_f ṁ/ρ into heat at the gas's temperature, which generates entropy:
    equation 10 of Araujo and Deschamps, over T₀.
    """
    volume = 2 / (source.density + target.density)
    flux = abs(face.flow) / face.area + 1e-9  # keeps the laminar limit finite in still gas
    reynolds = flux * face.diameter / source.viscosity
    local_loss = face.forward_loss if face.flow >= 0 else face.backward_loss
    loss = friction_factor(reynolds) * face.length / face.diameter + local_loss
    resistance = loss * flux * volume / (2 * face.area)
    inertia = face.length / (face.area * dt)
    face.flow = (inertia * face.flow + source.pressure - target.pressure) / (inertia + resistance)
    friction_work = resistance * face.flow**2 * volume * dt
    sums.entropy += 2 * friction_work / (source.temperature + target.temperature)
