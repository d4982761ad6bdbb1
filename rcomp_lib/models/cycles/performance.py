"""What any compressor model answers when asked about an operating point."""

from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np

from ...errors import require
from ...fluids import State
from ...results import Result, shown
from ...units import Real, kinds
from .operating_point import OperatingPoint


@dataclass(frozen=True, repr=False)
class Performance(Result):
    """A compressor at one operating point, or over a sweep. What a model cannot know is None."""

    _TITLE = "Compressor performance, {op.refrigerant}"
    op: OperatingPoint
    mass_flow: Real = shown("Mass flow", kinds.MASS_FLOW)
    power: Real = shown("Power", kinds.POWER)
    capacity: Real = shown("Refrigerating capacity", kinds.CAPACITY)
    cop: Real = shown("COP")
    volumetric_efficiency: Real = shown("Volumetric efficiency", default=None)
    specific_work: Real = shown("Specific work", kinds.SPECIFIC_ENERGY, default=None)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE, default=None)
    discharge: State | None = None

    @classmethod
    def per_kilogram(
        cls, op: OperatingPoint, mass_flow: Real, work: Real, discharge: State, efficiency: Real
    ) -> Self:
        """Ẇ = ṁ w and Q = ṁ (h1 - h4), for a machine of this volumetric ``efficiency``."""
        return cls(
            op,
            mass_flow,
            power=mass_flow * work,
            capacity=mass_flow * op.refrigerating_effect,
            cop=op.refrigerating_effect / work,
            volumetric_efficiency=efficiency,
            specific_work=work,
            discharge_temperature=discharge.temperature,
            discharge=discharge,
        )

    @property
    def wet_discharge(self) -> Real:
        """Whether compression ends inside the two-phase dome."""
        return self.discharge is not None and self.discharge.quality < 1

    def _notes(self) -> list[str]:
        return wet_discharge_notes(self.discharge) if self.discharge else []


class Compressor(Protocol):
    """Anything that can be asked for its performance: a model or a maker's map."""

    def performance(self, op: OperatingPoint) -> Performance: ...


#: What ``part_load`` and ``HeatPump`` ask of a compressor. A wrapper answers for its machine.
MACHINE_TRAITS = ("heat_loss", "speed", "speed_range", "variable_speed")


def require_compressor(compressor: object) -> None:
    """Refuse anything that cannot be asked for its performance."""
    require(
        callable(getattr(compressor, "performance", None)) and not isinstance(compressor, type),
        "compressor must have a performance(op) method, as rc.Reciprocating(…) and a map do.",
    )


def wet_discharge_notes(discharge: State) -> list[str]:
    """The warning to print under a result whose compression ends inside the dome."""
    if not np.any(discharge.quality < 1):
        return []
    return [
        f"Wet discharge: compression ends at quality {np.nanmin(discharge.quality):.3f}, with "
        "liquid in the cylinder. More superheat keeps it dry."
    ]
