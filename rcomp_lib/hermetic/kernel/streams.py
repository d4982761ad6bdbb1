"""Moving gas from node to node, and the entropy that this generates.

Equation numbers are those of Araujo and Deschamps; each is divided here by T₀.
"""

from ..records import Record, Records
from .gas import entropy
from .jit import compilable


@compilable
def ends(link: Record, mass: float, nodes: Records) -> tuple[Record, Record]:
    """The nodes upstream and downstream of `link`, for a mass that is positive from its source."""
    if mass >= 0:
        return nodes[link.source], nodes[link.target]
    return nodes[link.target], nodes[link.source]


@compilable
def carry(
    link: Record, sums: Record, mass: float, enthalpy: float, nodes: Records, node_sums: Records
) -> None:
    """Move `mass` and its enthalpy along the link. What one node loses the other gains."""
    for index, gain in ((link.source, -mass), (link.target, mass)):
        nodes[index].mass += gain
        nodes[index].internal_energy += gain * enthalpy
        node_sums[index].mass += gain
        node_sums[index].energy += gain * enthalpy
    sums.forward += max(mass, 0.0)
    sums.backward += max(-mass, 0.0)
    sums.energy += mass * enthalpy


@compilable
def mixing_entropy(stream: Record, bulk: Record) -> float:
    """Equation 9 for each kilogram that joins the bulk at the bulk's pressure, in J/(kg K).

    Along an isobar (s - s_i) - (h - h_i)/T is c_p (x - ln(1 + x)) with x = (h_i - h)/(c_p T).
    The fraction below matches that to fourth order, and loses no digits when x is tiny.
    """
    heat_capacity = (stream.heat_capacity + bulk.heat_capacity) / 2
    x = (stream.enthalpy - bulk.enthalpy) / (heat_capacity * bulk.temperature)
    generated: float = heat_capacity * x**2 / (2 + 4 * x / 3)
    return generated


@compilable
def restriction_entropy(upstream: Record, downstream: Record, grid: Record) -> float:
    """Throttling (equations 11 and 12) and then mixing (equation 9), in J/(kg K).

    The throttled state s(p₂, h₁) ends the first and begins the second, so it drops out of the sum.
    """
    warming: float = (downstream.enthalpy - upstream.enthalpy) / downstream.temperature
    return entropy(downstream, grid) - entropy(upstream, grid) - warming


@compilable
def stream(link: Record, sums: Record, mass: float, nodes: Records, node_sums: Records) -> None:
    """Carry `mass` at the upstream enthalpy and mix it into the node downstream."""
    upstream, downstream = ends(link, mass, nodes)
    carry(link, sums, mass, upstream.enthalpy, nodes, node_sums)
    sums.mixing_entropy += abs(mass) * mixing_entropy(upstream, downstream)
