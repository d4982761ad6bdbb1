"""The thermodynamic state of a refrigerant."""

from dataclasses import dataclass

from ..results import Result, shown
from ..units import Real, kinds

#: One state as the searches pass it about: a ``State``'s numbers, in their order.
Point = tuple[float, float, float, float, float, float]
PRESSURE, TEMPERATURE, VOLUME, ENTHALPY, ENTROPY, QUALITY = range(6)


@dataclass(frozen=True, repr=False)
class State(Result):
    """One state in SI units, or an array of them. Quality is NaN outside the two-phase dome."""

    refrigerant: str
    pressure: Real = shown("Pressure", kinds.PRESSURE)
    temperature: Real = shown("Temperature", kinds.TEMPERATURE)
    specific_volume: Real = shown("Specific volume", kinds.SPECIFIC_VOLUME)
    enthalpy: Real = shown("Enthalpy", kinds.SPECIFIC_ENERGY)
    entropy: Real = shown("Entropy", kinds.SPECIFIC_ENTROPY)
    quality: Real = shown("Quality (vapour fraction)")

    @property
    def density(self) -> Real:
        """Density in kg/m³."""
        return 1 / self.specific_volume

    def _title(self) -> str:
        return self.refrigerant
