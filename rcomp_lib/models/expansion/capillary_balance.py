"""Where a capillary tube and a compressor pass the same flow (lecture 08)."""

from dataclasses import dataclass

import numpy as np

from ...errors import InputError, require
from ...fluids import get_fluid
from ...results import Result, describe, shown
from ...units import Input, Real, kinds
from ..arguments import Difference, Temperature, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Compressor
from ..solving.sweeps import each_case
from .capillary import Capillary, inlet_state
from .flashing_flow import flashing_flow
from .flow_match import pumped, settled_evaporating

_TYPICAL_LIFT = 45.0  # K
_CLOSURE = 1e-7


@in_si
def capillary_balance(
    compressor: Compressor,
    tube: Capillary,
    refrigerant: str,
    condensing: Temperature,
    superheat: Difference = 0.0,
    *,
    subcooling: Input = None,
    quality: Input = None,
    source: Temperature = None,
) -> "CapillaryBalance":
    """The evaporating temperature at which the tube passes what the compressor pumps.

    ``compressor`` is anything with ``performance(op)``. ``subcooling`` or ``quality`` describes
    what enters the tube. If ``source``, the temperature of what is cooled, is given, a balance
    warmer than it is refused. Any quantity may be an array. No first guess is needed; where no
    balance exists, ``InputError`` says why. The result has ``evaporating``, ``mass_flow``,
    ``capacity``, ``power``, ``heat_rejection``, ``cop``, ``choked`` and ``op``. See lecture 08.

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("8 cm^3", clearance=0.03, speed="2900 rpm")
    >>> tube = rc.Capillary("0.7 mm", "3 m")
    >>> found = capillary_balance(machine, tube, "R134a", "45 degC", "10 K", subcooling="3 K")
    >>> round(rc.to(found.evaporating, "degC"))
    -33
    """
    require(isinstance(tube, Capillary), "tube must be an rc.Capillary(diameter, length).")
    fluid = get_fluid(refrigerant)
    warmest = np.inf if source is None else source
    inlet = inlet_state(fluid, fluid.dew_pressure(condensing), subcooling, quality)
    subcooling = np.maximum(fluid.bubble(inlet.pressure).temperature - inlet.temperature, 0.0)

    def solve(*case: float) -> tuple[float, bool]:
        bore, length, enthalpy, condensing, superheat, subcooling, warmest = case
        stream = flashing_flow(fluid, fluid.dew_pressure(condensing), enthalpy)

        def surplus(evaporating: float) -> float:
            op = OperatingPoint(refrigerant, evaporating, condensing, superheat, subcooling)
            flux = stream.flux(bore, length, op.suction_pressure)[0]
            return 1 - pumped(compressor, op) / (flux * np.pi / 4 * bore**2)

        found = settled_evaporating(surplus, fluid, condensing - _TYPICAL_LIFT, condensing, "tube")
        if abs(surplus(found)) > _CLOSURE:
            raise InputError(
                f"No balance point. The compressor's flow jumps near {describe(found, 'degC')} "
                "evaporating, from less than the tube passes to more, so the plant would hunt."
            )
        if found >= warmest:
            raise InputError(
                f"No balance point. The flows match only at {describe(found, 'degC')}, which is "
                "no colder than the source, so the liquid could not boil and would flood back to "
                "the compressor. Fit a longer or finer tube."
            )
        return found, stream.choked(bore, length)[1] > fluid.dew_pressure(found)

    givens = inlet.enthalpy, condensing, superheat, subcooling, warmest
    evaporating, choked = each_case(solve, tube.diameter, tube.length, *givens)
    op = OperatingPoint(refrigerant, evaporating, condensing, superheat, subcooling)
    result = compressor.performance(op)
    # Vapour that enters the tube passes through the evaporator without cooling anything.
    capacity = result.capacity - result.mass_flow * (inlet.enthalpy - op.liquid.enthalpy)
    return CapillaryBalance(
        op,
        choked > 0,
        evaporating,
        condensing,
        mass_flow=result.mass_flow,
        capacity=capacity,
        power=result.power,
        heat_rejection=capacity + result.power,
        cop=capacity / result.power,
    )


@dataclass(frozen=True, repr=False)
class CapillaryBalance(Result):
    """A tube and a compressor in balance."""

    _TITLE = "Capillary tube and compressor, {op.refrigerant}"
    op: OperatingPoint
    choked: Real
    evaporating: Real = shown("Evaporating temperature", kinds.TEMPERATURE)
    condensing: Real = shown("Condensing temperature", kinds.TEMPERATURE)
    mass_flow: Real = shown("Mass flow", kinds.SMALL_MASS_FLOW)
    capacity: Real = shown("Refrigerating capacity", kinds.CAPACITY)
    power: Real = shown("Power", kinds.POWER)
    heat_rejection: Real = shown("Heat rejection", kinds.CAPACITY)
    cop: Real = shown("COP")
