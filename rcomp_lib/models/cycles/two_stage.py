"""The two-stage vapour-compression cycle of a real refrigerant (lecture 04)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...errors import InputError, holds, require
from ...fluids import State
from ...results import Result, describe, shown
from ...units import Input, Real, kinds
from ..arguments import Share, Temperature, in_si
from ..solving.sweeps import plain, require_matching
from .operating_point import OperatingPoint
from .performance import wet_discharge_notes
from .single_stage import compress

ARRANGEMENTS = ("intercooler", "flash-chamber", "flash-intercooler")


@in_si
def two_stage_cycle(
    op: OperatingPoint,
    intermediate_pressure: Input = None,
    arrangement: str = "flash-chamber",
    *,
    isentropic_efficiency: Share = 1.0,
    intercooled_to: Temperature = None,
) -> "TwoStageCycle":
    """Two compressors in series: COP = (h1 - h4) / ((h5 - h1) + Y (h2 - h6)).

    Y is the high stage's mass flow over the low stage's. Leave out ``intermediate_pressure`` to
    have the one that gives the highest COP. The arrangements are those of lecture 04:

    - ``"intercooler"``: water cools the gas between the stages to ``intercooled_to``, by default
      the temperature of the liquid leaving the condenser. It neither warms nor condenses the gas.
    - ``"flash-chamber"``: the liquid is throttled in two steps, and the flash gas of the first
      mixes with the low stage's discharge.
    - ``"flash-intercooler"``: the low stage's discharge also bubbles through the liquid in the
      vessel, so the high stage draws saturated vapour.

    A blend is taken to keep its composition in the vessel.

    >>> op = OperatingPoint("R717", "-40 degC", "35 degC")
    >>> best = two_stage_cycle(op, arrangement="flash-intercooler")
    >>> round(best.cop, 2), round(best.intermediate_pressure / best.geometric_mean, 2)
    (2.62, 1.14)
    """
    _check_arrangement(arrangement, intercooled_to)
    cooled = op.liquid_temperature if intercooled_to is None else intercooled_to

    def cycle(pressure: Real) -> TwoStageCycle:
        return cycle_at_pressure(op, pressure, arrangement, isentropic_efficiency, cooled)

    if intermediate_pressure is None:
        return cycle(_best_pressure(op, cycle))
    return cycle(_read_pressure(intermediate_pressure, op, isentropic_efficiency, cooled))


def cycle_at_pressure(
    op: OperatingPoint, pressure: Real, arrangement: str, efficiency: Real, cooled: Real
) -> "TwoStageCycle":
    """The balances at one intermediate pressure. The states are numbered as in lecture 04."""
    fluid = op.fluid
    low = compress(fluid, op.suction, pressure, efficiency)
    vapour = fluid.dew(pressure)
    h1, h3, h5, hg = op.suction.enthalpy, op.liquid.enthalpy, low.enthalpy, vapour.enthalpy
    water_heat = 0.0
    if arrangement == "intercooler":
        floor = fluid.at_temperature(pressure, np.maximum(cooled, vapour.temperature))
        h4, h6, flow_ratio = h3, plain(np.minimum(h5, floor.enthalpy)), 1.0
        water_heat = h5 - h6
    elif arrangement == "flash-chamber":
        # Liquid that is subcooled far enough passes through without flashing.
        h4 = plain(np.minimum(fluid.bubble(pressure).enthalpy, h3))
        flow_ratio = (hg - h4) / (hg - h3)
        h6 = hg + (h5 - hg) / flow_ratio
    else:
        h4, h6 = fluid.bubble(pressure).enthalpy, hg
        flow_ratio = (h5 - h4) / (hg - h3)
    require(
        hg > h3,
        "The liquid would flash entirely to vapour at the intermediate pressure. "
        "Condense further below the critical point.",
    )
    high_suction = fluid.at_enthalpy(pressure, h6)
    high = compress(fluid, high_suction, op.discharge_pressure, efficiency)
    work = (h5 - h1) + flow_ratio * (high.enthalpy - h6)
    return TwoStageCycle(
        op,
        arrangement,
        low,
        high_suction,
        high,
        intermediate_pressure=pressure,
        geometric_mean=(op.suction_pressure * op.discharge_pressure) ** 0.5,
        flow_ratio=flow_ratio,
        refrigerating_effect=h1 - h4,
        specific_work=work,
        heat_rejected=flow_ratio * (high.enthalpy - h3),
        intercooler_heat=water_heat,
        cop=(h1 - h4) / work,
        discharge_temperature=high.temperature,
    )


def _best_pressure(op: OperatingPoint, cycle: Callable[[Real], "TwoStageCycle"]) -> Real:
    """Search on ever finer grids, since an idle intercooler makes part of the curve flat."""

    def pressure(share: Real) -> Real:
        return op.suction_pressure * op.pressure_ratio**share

    best = np.full(np.shape(cycle(pressure(0.5)).cop), 0.5)
    offsets = np.arange(-3, 4).reshape(-1, *[1] * best.ndim)
    for step in 0.125 / 4.0 ** np.arange(5):
        shares = best + step * offsets
        # The slight tilt settles a tie in favour of the geometric mean.
        merit = cycle(pressure(shares)).cop * (1 - 1e-5 * abs(shares - 0.5))
        best = best + step * (np.argmax(merit, axis=0) - 3)
    return plain(pressure(best))


@dataclass(frozen=True, repr=False)
class TwoStageCycle(Result):
    """A two-stage cycle. Energies and ``flow_ratio`` are per kilogram through the evaporator.

    ``low_discharge``, ``high_suction`` and ``discharge`` are states 5, 6 and 2 of lecture 04.
    """

    op: OperatingPoint
    arrangement: str
    low_discharge: State
    high_suction: State
    discharge: State
    intermediate_pressure: Real = shown("Intermediate pressure", kinds.PRESSURE)
    geometric_mean: Real = shown("Geometric mean of the pressures", kinds.PRESSURE)
    flow_ratio: Real = shown("High-stage over low-stage mass flow")
    refrigerating_effect: Real = shown("Refrigerating effect", kinds.SPECIFIC_ENERGY)
    specific_work: Real = shown("Work of both stages", kinds.SPECIFIC_ENERGY)
    heat_rejected: Real = shown("Heat rejected in the condenser", kinds.SPECIFIC_ENERGY)
    intercooler_heat: Real = shown("Heat rejected to intercooler water", kinds.SPECIFIC_ENERGY)
    cop: Real = shown("COP")
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)

    def _title(self) -> str:
        return f"Two stages, {self.arrangement.replace('-', ' ')}, {self.op.refrigerant}"

    def _notes(self) -> list[str]:
        notes = wet_discharge_notes(self.low_discharge) or wet_discharge_notes(self.discharge)
        if self.arrangement == "intercooler" and holds(self.intercooler_heat == 0):
            notes.append("The intercooler is idle: the gas reaches it too cool to give up heat.")
        return notes


def _check_arrangement(arrangement: str, intercooled_to: Real) -> None:
    require(
        isinstance(arrangement, str) and arrangement in ARRANGEMENTS,
        f"arrangement is one of {', '.join(map(repr, ARRANGEMENTS))}, not {arrangement!r:.40}.",
    )
    require(
        intercooled_to is None or arrangement == "intercooler",
        'intercooled_to needs arrangement="intercooler".',
    )


def _read_pressure(given: Input, op: OperatingPoint, *sweeps: Real) -> Real:
    pressure = op.fluid.read_pressure(given, "intermediate_pressure")
    require_matching(pressure, op.suction.enthalpy, op.liquid.enthalpy, *sweeps)
    if not holds((pressure > op.suction_pressure) & (pressure < op.discharge_pressure)):
        raise InputError(
            "intermediate_pressure must lie between the suction pressure, "
            f"{describe(np.max(op.suction_pressure), 'kPa')}, and the discharge pressure, "
            f"{describe(np.min(op.discharge_pressure), 'kPa')}. Leave it out to have the best one."
        )
    return pressure
