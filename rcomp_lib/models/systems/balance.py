"""Where a compressor, an evaporator and a condenser settle when joined together (lecture 09).

The two heat balances are here; ``balance_search`` finds the temperatures that satisfy them.
"""

import warnings
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...fluids import Fluid, get_fluid
from ...results import Result, shown
from ...units import Real, kinds
from ..arguments import Conductance, Difference, ShareOrZero, Temperature, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Compressor, Performance
from ..solving.held_warnings import held_warnings
from ..solving.sweeps import each_case
from .balance_search import BalanceSearch, one_result


def condenser_heat(result: Performance, heat_loss: Real) -> Real:
    """Q_c = Q_e + (1 - f) W, where the shell loses the share f of the power."""
    return result.capacity + (1 - heat_loss) * result.power


def solve_plant(
    compressor: Compressor,
    fluid: Fluid,
    evaporator_ua: float,
    condenser_ua: float,
    source: float,
    sink: float,
    superheat: float,
    subcooling: float,
    heat_loss: float,
) -> tuple[float, float]:
    """The evaporating and condensing temperatures of one plant, all in SI numbers."""

    def excesses(evaporating: float, condensing: float) -> tuple[float, float]:
        """The difference that each heat exchanger needs for its heat, less the one that it has."""
        op = OperatingPoint(fluid.name, evaporating, condensing, superheat, subcooling)
        result = one_result(compressor.performance(op))
        return (
            result.capacity / evaporator_ua - (source - evaporating),
            condenser_heat(result, heat_loss) / condenser_ua - (condensing - sink),
        )

    return BalanceSearch(excesses, fluid, source, sink).solve()


@in_si
def balance_point(
    compressor: Compressor,
    refrigerant: str,
    evaporator_ua: Conductance,
    condenser_ua: Conductance,
    source: Temperature,
    sink: Temperature,
    superheat: Difference = 0.0,
    subcooling: Difference = 0.0,
    *,
    heat_loss: ShareOrZero = 0.0,
) -> "Balance":
    """The temperatures at which Q = UA_e (T_L - T_e) and Q + W = UA_c (T_c - T_H) both hold.

    ``compressor`` is anything with ``performance(op)``, which gives Q and W. ``source`` is the
    temperature T_L of what is cooled, and ``sink`` the temperature T_H of what takes the heat.
    The valve holds the superheat. All the power ends in the condenser, but for the share
    ``heat_loss``, which leaves from the shell or an open motor. Any quantity may be an array.

    No first guess is needed; where no balance exists, ``InputError`` says why. A map warns only
    if the balance itself is outside its envelope. The result has ``evaporating``, ``condensing``,
    ``capacity``, ``power``, ``heat_rejection``, ``cop``, ``mass_flow`` and ``op``.

    Example 6.5 of *Compressors and Expansion Devices*, whose answer is 50 and 100 °F:

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("0.02 ft^3", clearance=0.05, speed="1740 rpm", n=1.2)
    >>> found = balance_point(machine, "R-22", "24700 Btu/(h*degF)", "27600 Btu/(h*degF)",
    ...                       source="60 degF", sink="90 degF", superheat="5 degF")
    >>> round(rc.to(found.evaporating, "degF")), round(rc.to(found.condensing, "degF"))
    (50, 100)
    """
    one_plant = partial(solve_plant, compressor, get_fluid(refrigerant))
    givens = evaporator_ua, condenser_ua, source, sink, superheat, subcooling, heat_loss
    with held_warnings():  # about trial points, which are no concern of the user's
        evaporating, condensing = each_case(one_plant, *givens)
    op = OperatingPoint(refrigerant, evaporating, condensing, superheat, subcooling)
    with held_warnings() as caught:
        result = compressor.performance(op)
    for warning in caught:
        warnings.warn(warning.message, stacklevel=3)  # at the user's line, beyond in_si
    return Balance(
        op,
        result,
        source,
        sink,
        evaporating=op.evaporating,
        condensing=op.condensing,
        capacity=result.capacity,
        power=result.power,
        heat_rejection=condenser_heat(result, heat_loss),
        cop=result.capacity / result.power,
        mass_flow=result.mass_flow,
    )


@dataclass(frozen=True, repr=False)
class Balance(Result):
    """A system's balance point. ``performance`` is what its compressor does there."""

    _TITLE = "Balance point, {op.refrigerant}"
    op: OperatingPoint
    performance: Performance
    source: Real
    sink: Real
    evaporating: Real = shown("Evaporating temperature", kinds.TEMPERATURE)
    condensing: Real = shown("Condensing temperature", kinds.TEMPERATURE)
    capacity: Real = shown("Refrigerating capacity", kinds.CAPACITY)
    power: Real = shown("Power", kinds.POWER)
    heat_rejection: Real = shown("Heat rejection", kinds.CAPACITY)
    cop: Real = shown("COP")
    mass_flow: Real = shown("Mass flow", kinds.MASS_FLOW)

    @property
    def cautions(self) -> list[str]:
        """What the equations allow at this point, but a real heat exchanger could not do."""
        found = []
        if np.any(self.op.suction_temperature > self.source):
            found.append(
                "The vapour would leave the evaporator warmer than the source. A real valve would "
                "starve the coil to hold this superheat, and the capacity would be lower."
            )
        if np.any((self.op.subcooling > 0) & (self.op.liquid_temperature < self.sink)):
            found.append(
                "The liquid would leave the condenser colder than the sink. Give less subcooling."
            )
        return found

    def _notes(self) -> list[str]:
        return self.cautions
