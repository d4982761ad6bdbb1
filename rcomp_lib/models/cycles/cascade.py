"""Two cycles in cascade: the upper one's evaporator cools the lower's condenser (lecture 16)."""

from dataclasses import dataclass

import numpy as np

from ...errors import InputError, holds, require
from ...results import Result, describe, shown
from ...units import Real, kinds
from ..arguments import Share, in_si
from .operating_point import OperatingPoint
from .performance import wet_discharge_notes
from .single_stage import Cycle, ideal_cycle


@in_si
def cascade_cycle(
    low_op: OperatingPoint, high_op: OperatingPoint, isentropic_efficiency: Share = 1.0
) -> "CascadeCycle":
    """The high stage absorbs all that the low one rejects: Y = q_c,L / q_e,H.

    Then COP = q_e,L / (w_L + Y w_H). The two may have different refrigerants.
    Çengel and Boles, example 11-3, print a COP of 4.465 for this case:

    >>> low = OperatingPoint.from_pressures("R134a", "1.4 bar", "3.2 bar")
    >>> high = OperatingPoint.from_pressures("R134a", "3.2 bar", "8 bar")
    >>> round(cascade_cycle(low, high).cop, 2)
    4.47
    """
    _check_stages(low_op, high_op)
    low, high = (ideal_cycle(op, isentropic_efficiency) for op in (low_op, high_op))
    flow_ratio = low.heat_rejected / high.refrigerating_effect
    work = low.specific_work + flow_ratio * high.specific_work
    return CascadeCycle(
        low,
        high,
        overlap=low_op.condensing - high_op.evaporating,
        flow_ratio=flow_ratio,
        refrigerating_effect=low.refrigerating_effect,
        specific_work=work,
        heat_rejected=flow_ratio * high.heat_rejected,
        cop=low.refrigerating_effect / work,
    )


@dataclass(frozen=True, repr=False)
class CascadeCycle(Result):
    """A cascade of the cycles ``low`` and ``high``. Energies are per kilogram in the low one."""

    _TITLE = "Cascade, {low.op.refrigerant} under {high.op.refrigerant}"
    low: Cycle
    high: Cycle
    overlap: Real = shown("Difference across the cascade exchanger", kinds.TEMPERATURE_DIFFERENCE)
    flow_ratio: Real = shown("High-stage over low-stage mass flow")
    refrigerating_effect: Real = shown("Refrigerating effect", kinds.SPECIFIC_ENERGY)
    specific_work: Real = shown("Work of both stages", kinds.SPECIFIC_ENERGY)
    heat_rejected: Real = shown("Heat rejected in the condenser", kinds.SPECIFIC_ENERGY)
    cop: Real = shown("COP")

    def _notes(self) -> list[str]:
        return wet_discharge_notes(self.low.discharge) or wet_discharge_notes(self.high.discharge)


def _check_stages(low: OperatingPoint, high: OperatingPoint) -> None:
    require(
        (low.evaporating < high.evaporating) & (low.condensing < high.condensing),
        "low_op must evaporate and condense colder than high_op. Are the two swapped?",
    )
    condensing, evaporating = np.broadcast_arrays(low.condensing, high.evaporating)
    uphill = condensing < evaporating - 1e-4
    if not holds(~uphill):
        raise InputError(
            f"The low stage condenses at {describe(condensing[uphill][0], 'degC')}, so its heat "
            f"cannot flow to a high stage that evaporates at "
            f"{describe(evaporating[uphill][0], 'degC')}. Let it condense a few kelvin above that."
        )
