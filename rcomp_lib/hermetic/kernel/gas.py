"""Real-gas properties, interpolated in a table of density and internal energy."""

import math

from ..records import Floats, Record
from .jit import compilable


@compilable
def look_up(node: Record, density: float, energy: float, table: Floats, grid: Record) -> None:
    """Give `node` every property of the gas at this density (kg/m³) and internal energy (J/kg)."""
    across = math.sqrt(abs(density) / grid.density_step)  # row i is at i² density steps
    along = (energy - grid.lowest_energy) / grid.energy_step
    if not (density > 0 and across < table.shape[0] - 1 and 0 <= along < table.shape[1] - 1):
        node.off_table = 1
        return
    i, j = int(across), int(along)
    x, y = (across**2 - i**2) / (2 * i + 1), along - j
    corner = (i, j, (1 - x) * (1 - y), (1 - x) * y, x * (1 - y), x * y)
    flow_work = _blend(table, corner, 0)
    if math.isnan(flow_work):  # so deep in the wet region that no vapour can exist
        node.off_table = 1
        return
    node.density = density
    node.pressure = flow_work * density
    node.enthalpy = energy + flow_work
    node.temperature = _blend(table, corner, 1)
    node.reduced_entropy = _blend(table, corner, 2)
    node.sound_squared = _blend(table, corner, 3)
    node.heat_capacity = _blend(table, corner, 4)
    node.gruneisen = _blend(table, corner, 5)
    node.viscosity = _blend(table, corner, 6)
    node.conductivity = _blend(table, corner, 7)


@compilable
def _blend(table: Floats, corner: tuple[int, int, float, float, float, float], k: int) -> float:
    i, j, a, b, c, d = corner
    value: float = (
        a * table[i, j, k]
        + b * table[i, j + 1, k]
        + c * table[i + 1, j, k]
        + d * table[i + 1, j + 1, k]
    )
    return value


@compilable
def entropy(node: Record, grid: Record) -> float:
    """Specific entropy in J/(kg K). The table holds s + R ln ρ, which is nearly linear in ρ."""
    value: float = node.reduced_entropy - grid.gas_constant * math.log(node.density)
    return value


@compilable
def fill(node: Record, table: Floats, grid: Record) -> None:
    """Find the state that has the node's pressure and temperature, and fill its volume with it."""
    pressure, temperature = node.pressure, node.temperature
    density = pressure / (grid.gas_constant * temperature)
    column = 0
    while column < table.shape[1] - 2 and not table[0, column, 1] >= temperature:
        column += 1
    energy = grid.lowest_energy + column * grid.energy_step
    for _ in range(30):  # Newton's method, from the ideal gas
        look_up(node, density, energy, table, grid)
        dp, dT = pressure - node.pressure, temperature - node.temperature
        if node.off_table or abs(dp / pressure) + abs(dT / temperature) < 1e-11:
            break
        gamma, coupling = node.gruneisen, node.gruneisen**2 * node.temperature
        c_v = 1 / (1 / node.heat_capacity + coupling / node.sound_squared)
        growth = (dp / density - gamma * c_v * dT) / (node.sound_squared - coupling * c_v)
        energy += c_v * dT + (node.pressure / density - gamma * c_v * node.temperature) * growth
        density *= 1 + growth
    node.mass = density * node.volume
    node.internal_energy = node.mass * energy
