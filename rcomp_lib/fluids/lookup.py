"""Property look-ups for notebooks: what a student would otherwise read from a table."""

import numpy as np

from ..errors import InputError, require
from ..units import (
    Input,
    Kind,
    Real,
    fraction,
    kinds,
    magnitude_and_unit,
    positive,
    pretty_unit,
    to_si,
)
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
        return fluid.at_enthalpy(
            p, _per_kilogram(enthalpy, kinds.SPECIFIC_ENERGY, "enthalpy", 5000)
        )
    if entropy is not None:
        return fluid.at_entropy(p, _per_kilogram(entropy, kinds.SPECIFIC_ENTROPY, "entropy", 15))
    if quality is not None:
        return fluid.at_quality(p, fraction(quality, "quality", or_zero=True))
    return fluid.at_volume(p, positive(specific_volume, kinds.SPECIFIC_VOLUME, "specific_volume"))


def _per_kilogram(value: Input, kind: Kind, name: str, largest_in_tables: float) -> Real:
    """In SI. Bare numbers that look like a table's would give a real but wrong state."""
    number = to_si(value, kind, name)
    largest = np.max(np.abs(number), initial=0)
    if 0 < largest < largest_in_tables and not magnitude_and_unit(value, name)[1]:
        first = f"{np.ravel(number)[0]:g}"
        raise InputError(
            f"{name}={first} has no unit, so it would be taken in {pretty_unit(kind.base)}. Did "
            f'you mean {pretty_unit(kind.si)}? Write "{first} {kind.si}", or else '
            f'"{first} {kind.base}".'
        )
    return number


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
