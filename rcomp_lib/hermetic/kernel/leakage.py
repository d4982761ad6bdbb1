"""Gas that slips between piston and bore into the shell."""

import math

from ..records import Record
from .jit import compilable
from .valves import nozzle_flux


@compilable
def slit_flow(
    bore: float, gap: float, length: float, density: float, viscosity: float, difference: float
) -> float:
    """Laminar flow in kg/s along a thin annulus: π D δ³ ρ Δp / (12 μ L), with δ the radial gap.

    >>> round(slit_flow(0.02, 4e-6, 0.015, density=9, viscosity=9e-6, difference=7e5) * 3600, 4)
    0.0563
    """
    return math.pi * bore * gap**3 * density * difference / (12 * viscosity * length)


@compilable
def leak_rate(machine: Record, high: Record, low: Record) -> float:
    """Flow in kg/s from the `high` side of the piston to the `low` side.

    The gap is dry and the piston's drag on the gas is left out. A wide gap is limited by what a
    frictionless nozzle of its area would pass.
    """
    density = high.density * (1 + low.pressure / high.pressure) / 2  # isothermal mean along the gap
    difference = high.pressure - low.pressure
    bore, gap = machine.bore, machine.piston_gap
    viscous = slit_flow(bore, gap, machine.piston_length, density, high.viscosity, difference)
    index = high.sound_squared * high.density / high.pressure
    free: float = (
        math.pi * bore * gap * nozzle_flux(high.pressure, high.density, index, low.pressure)
    )
    return min(viscous, free)
