"""An ideal gas compressed in several stages, with a cooler between each pair (lecture 04)."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...errors import require
from ...results import Result, shown
from ...units import Input, Real, kinds, positive
from ..arguments import (
    GasConstant,
    Index,
    Length,
    MassFlow,
    Pressure,
    ShareOrZero,
    Speed,
    Temperature,
    in_si,
)
from ..solving.sweeps import plain, require_matching
from .polytropic import clearance_efficiency, polytropic_work

_MOST_STAGES = 1000


@in_si
def multi_stage(
    suction: Pressure,
    discharge: Pressure,
    suction_temperature: Temperature,
    *,
    n: Index,
    gas_constant: GasConstant,
    stages: int | None = None,
    intermediate_pressures: Sequence[Input] | None = None,
    intercooled_to: Temperature = None,
    clearance: ShareOrZero = 0.0,
) -> "MultiStage":
    """Work of S stages in series: the sum of n/(n-1) R T (r^((n-1)/n) - 1), in J/kg.

    Give the number of ``stages`` (two by default) to have the pressures that need least work, or
    list the ``intermediate_pressures``. Each cooler brings the gas down to ``intercooled_to``,
    by default the suction temperature, and never warms it. Nag's example 19.7:

    >>> air = multi_stage("1 bar", "9 bar", "300 K", n=1.3, gas_constant="287 J/(kg*K)")
    >>> round(air.specific_work / 1000, 1), round(air.stages[0].outlet_pressure)
    (215.3, 300000)

    Each stage can size its cylinder, in m:

    >>> [round(stage.bore("0.05 kg/s", "600 rpm", "150 mm"), 3) for stage in air.stages]
    [0.191, 0.11]
    """
    _check_gas(suction, discharge, n, gas_constant)
    first = suction_temperature
    cooled = first if intercooled_to is None else intercooled_to
    if intermediate_pressures is None:
        between = best_pressures(suction, discharge, first, cooled, n, _read_count(stages))
    else:
        between = _read_pressures(intermediate_pressures, stages)
        require_matching(*between, suction, discharge, first, cooled, n, gas_constant, clearance)

    made, temperature = [], first
    for inlet, outlet in pairwise([suction, *between, discharge]):
        require(outlet >= inlet, "intermediate_pressures must rise from suction to discharge.")
        ratio, volume = outlet / inlet, gas_constant * temperature / inlet
        hot = temperature * ratio ** ((n - 1) / n)
        work = polytropic_work(inlet, volume, ratio, n)
        efficiency = clearance_efficiency(clearance, ratio, n)
        made.append(Stage(inlet, outlet, temperature, hot, volume, work, efficiency))
        temperature = plain(np.minimum(hot, cooled))
    total = sum(stage.specific_work for stage in made)
    single = polytropic_work(suction, made[0].inlet_volume, discharge / suction, n)
    return MultiStage(tuple(made), total, single, 1 - total / single, made[-1].outlet_temperature)


def best_pressures(
    low: Real, high: Real, first: Real, cooled: Real, n: Real, count: int
) -> list[Real]:
    """Work is least when every stage discharges at the same temperature."""
    span, exponent = np.log(high / low), np.maximum((n - 1) / n, 1e-12)
    lead = np.log(cooled / first) / exponent  # ln of the first stage's ratio over the others'
    lead = np.where(lead < span, lead, 0.0)  # a cooler that is never reached changes nothing
    later = np.minimum((span - lead) / count, span / max(count - 1, 1))
    return [plain(np.maximum(high / np.exp(later * left), low)) for left in range(count - 1, 0, -1)]


@dataclass(frozen=True, repr=False)
class Stage(Result):
    """One cylinder of a multi-stage machine."""

    inlet_pressure: Real = shown("Inlet pressure", kinds.PRESSURE)
    outlet_pressure: Real = shown("Outlet pressure", kinds.PRESSURE)
    inlet_temperature: Real = shown("Inlet temperature", kinds.TEMPERATURE)
    outlet_temperature: Real = shown("Outlet temperature", kinds.TEMPERATURE)
    inlet_volume: Real = shown("Specific volume at inlet", kinds.SPECIFIC_VOLUME)
    specific_work: Real = shown("Specific work", kinds.SPECIFIC_ENERGY)
    volumetric_efficiency: Real = shown("Volumetric efficiency")

    @in_si
    def bore(self, mass_flow: MassFlow, speed: Speed, stroke: Length) -> Real:
        """The bore, in m, of one single-acting cylinder that passes this flow."""
        require(
            self.volumetric_efficiency > 0,
            "This stage is past its limiting pressure ratio, so no cylinder is large enough. "
            "Add a stage or reduce the clearance.",
        )
        swept = mass_flow * self.inlet_volume / (self.volumetric_efficiency * speed)
        return (4 * swept / (np.pi * stroke)) ** 0.5


@dataclass(frozen=True, repr=False)
class MultiStage(Result):
    """The whole compression. ``stages`` lists the cylinders from low pressure to high."""

    stages: tuple[Stage, ...]
    specific_work: Real = shown("Specific work", kinds.SPECIFIC_ENERGY)
    single_stage_work: Real = shown("The same in one stage", kinds.SPECIFIC_ENERGY)
    saving: Real = shown("Share of work saved")
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)

    def _title(self) -> str:
        return f"{len(self.stages)}-stage compression of an ideal gas"


def _check_gas(low: Real, high: Real, n: Real, constant: Real) -> None:
    require(high > low, "discharge is not above suction. Are the two pressures swapped?")
    require(n >= 1, "An ideal gas does not cool as it is compressed. Give n from 1 upwards.")
    require(constant > 5, 'gas_constant is too small for J/(kg·K). Write "0.287 kJ/(kg*K)".')


def _read_count(stages: int | None) -> int:
    count = 2 if stages is None else stages
    require(
        isinstance(count, int | np.integer) and 1 <= count <= _MOST_STAGES,
        f"stages is a whole number from 1 to {_MOST_STAGES}, such as 2.",
    )
    return int(count)


def _read_pressures(pressures: Sequence[Input], stages: int | None) -> list[Real]:
    require(stages is None, "Give stages or intermediate_pressures, not both.")
    require(
        isinstance(pressures, list | tuple),
        'intermediate_pressures is a list with one pressure for each cooler, such as ["3 bar"].',
    )
    return [positive(pressure, kinds.PRESSURE, "intermediate_pressures") for pressure in pressures]
