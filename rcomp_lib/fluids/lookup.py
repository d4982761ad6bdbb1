"""Property look-ups for notebooks: what a student would otherwise read from a table."""

from ..errors import InputError, require
from ..units import Input, fraction, kinds, positive, to_si
from .fluid import get_fluid
from .states import State


def state(
    refrigerant: str,
    *,
    pressure: Input,
    temperature: Input = None,
    enthalpy: Input = None,
    entropy: Input = None,
    specific_volume: Input = None,
    quality: Input = None,
) -> State:
    """The state fixed by a pressure and one other property.

    >>> gas = state("R134a", pressure="2 bar", temperature="20 degC")
    >>> round(gas.enthalpy / 1000, 1), round(gas.specific_volume, 4)
    (418.3, 0.1142)
    """
    fluid = get_fluid(refrigerant)
    p = fluid.read_pressure(pressure, "pressure")
    others = (temperature, enthalpy, entropy, specific_volume, quality)
    if sum(value is not None for value in others) != 1:
        raise InputError(
            "Two properties fix a state. Give pressure and exactly one of temperature, enthalpy, "
            "entropy, specific_volume or quality."
        )
    if temperature is not None:
        return fluid.at_temperature(p, to_si(temperature, kinds.TEMPERATURE, "temperature"))
    if enthalpy is not None:
        return fluid.at_enthalpy(p, to_si(enthalpy, kinds.SPECIFIC_ENERGY, "enthalpy"))
    if entropy is not None:
        return fluid.at_entropy(p, to_si(entropy, kinds.SPECIFIC_ENTROPY, "entropy"))
    if quality is not None:
        return fluid.at_quality(p, fraction(quality, "quality", or_zero=True))
    return fluid.at_volume(p, positive(specific_volume, kinds.SPECIFIC_VOLUME, "specific_volume"))


def dew_point(refrigerant: str, *, temperature: Input = None, pressure: Input = None) -> State:
    """Saturated vapour at a temperature or at a pressure.

    >>> round(dew_point("R407C", temperature="45 degC").pressure / 1000)
    1753
    """
    return _saturated(refrigerant, temperature, pressure, 1)


def bubble_point(refrigerant: str, *, temperature: Input = None, pressure: Input = None) -> State:
    """Saturated liquid at a temperature or at a pressure.

    >>> round(bubble_point("R717", temperature="0 degC").enthalpy / 1000, 3)
    200.0
    """
    return _saturated(refrigerant, temperature, pressure, 0)


def _saturated(refrigerant: str, temperature: Input, pressure: Input, quality: int) -> State:
    require(
        (temperature is None) != (pressure is None),
        "One property fixes a saturated state. Give either temperature or pressure.",
    )
    fluid = get_fluid(refrigerant)
    if pressure is not None:
        return fluid.at_quality(fluid.read_pressure(pressure, "pressure"), quality)
    saturation_pressure = fluid.dew_pressure if quality else fluid.bubble_pressure
    kelvin = to_si(temperature, kinds.TEMPERATURE, "temperature")
    return fluid.at_quality(saturation_pressure(kelvin), quality)
