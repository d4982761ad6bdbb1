"""Conversion between what the user gives (text, a Pint quantity, a bare number) and SI."""

import re
from typing import Any, TypeAlias

import numpy as np
import pint

from ..errors import InputError, holds
from . import kinds
from .kinds import Kind
from .spelling import STANDARD_ATMOSPHERE, registry, scale_of
from .text import pretty_unit, split_quantity

#: An SI float, or in a sweep an array of them.
Real: TypeAlias = Any
#: What a public argument takes: text such as "25 degF", a Pint quantity, or a ``Real``.
Input: TypeAlias = Any

# Below these, "1.450 rpm" or "12.000 Btu/h" has a point between its thousands.
_SLOWEST_SPEED, _LEAST_CAPACITY = 1.0, 100.0


def quantity(value: Any, unit: str) -> Any:
    """A number or an array with a unit attached: the way to give a sweep its unit.

    >>> si(quantity([0, 10], "degC"))
    array([273.15, 283.15])
    """
    scale = scale_of(unit)
    magnitude = _numbers(value, "The value")
    if scale.offset == STANDARD_ATMOSPHERE:
        return registry().Quantity(magnitude * scale.factor + scale.offset, "Pa")
    if scale.offset:
        return registry().Quantity(magnitude, scale.for_pint)
    return magnitude * (registry().Quantity(1.0) * registry().parse_expression(scale.for_pint))


def _numbers(value: Any, name: str) -> Real:
    try:
        if value is None or isinstance(value, bool | str | bytes):
            raise TypeError
        array = np.asarray(value)
        if array.dtype.kind not in "iuf":
            raise TypeError
    except (TypeError, ValueError):
        raise InputError(
            f"{name} must be a number, or text with a unit, not {value!r:.40}."
        ) from None
    return float(array) if array.ndim == 0 else array.astype(float)


def _read_text(text: str, kind: Kind | None) -> tuple[float, str]:
    number, unit = split_quantity(text)
    if dotted := re.match(r"\s*([1-9]\d{0,2})\.(\d{3})(?![\deE])", text):
        scale = scale_of(unit)
        in_rpm = scale.dimension == scale_of("rpm").dimension and scale.factor < 0.1
        in_btu = scale.dimension == scale_of("W").dimension and re.search("(?i)^btu|kcal", unit)
        least = _SLOWEST_SPEED if in_rpm else _LEAST_CAPACITY
        tiny = number * scale.factor < least or ((in_rpm or in_btu) and dotted[2] == "000")
        if tiny and (in_rpm or in_btu or kind is kinds.CAPACITY):
            raise InputError(
                f'"{text.strip()}" is very small, so its point may mark thousands. '
                f"Write {dotted[1]}{dotted[2]}, or {dotted[0].strip()}0 if it is a decimal point."
            )
    return number, unit


def magnitude_and_unit(value: Input, name: str, kind: Kind | None = None) -> tuple[Real, str]:
    """Any input as its number (or array) and its unit, which is empty for a bare number."""
    if isinstance(value, str):
        return _read_text(value, kind)
    if isinstance(value, pint.Quantity):
        # Not value.unitless, which is true of % and of bar/kPa too.
        return _numbers(value.magnitude, name), f"{value.units:C}" if value.unit_items() else ""
    if isinstance(value, list | tuple) and any(isinstance(v, str | pint.Quantity) for v in value):
        numbers, units = zip(*(magnitude_and_unit(item, name, kind) for item in value), strict=True)
        if len(set(units)) > 1:
            raise InputError(f"{name} mixes units. Give every item of the list in the same one.")
        return np.array(numbers), units[0]
    return _numbers(value, name), ""


def to_si(value: Input, kind: Kind, name: str) -> Real:
    """An argument in SI, checked to be of the right kind. ``name`` is used in messages.

    >>> round(to_si("1740 rpm", kinds.SPEED, "speed"), 9)
    29.0
    >>> round(to_si("9 degF", kinds.TEMPERATURE_DIFFERENCE, "superheat"), 9)
    5.0
    """
    number, unit = (value, "") if type(value) is float else magnitude_and_unit(value, name, kind)
    if not holds(abs(number) < np.inf):
        raise InputError(f"{name} is NaN or infinite. Look at the calculation that produced it.")
    if not unit:
        if not holds((number >= kind.bare[0]) & (number <= kind.bare[1])):
            shown = f"{number:g}" if isinstance(number, float) else "[…]"
            raise InputError(
                f"{name}={shown} has no unit, so it would be taken in {pretty_unit(kind.base)}, "
                f'which is hardly what you mean. Give a unit, as in "{kind.example}".'
            )
        return number
    scale = scale_of(unit)
    if scale.dimension != scale_of(kind.base).dimension:
        raise InputError(
            f'{name} needs a {kind.name}, such as "{kind.example}"; "{unit}" is not a unit of that.'
        )
    if kind in (kinds.TEMPERATURE_DIFFERENCE, kinds.PRESSURE_DIFFERENCE):
        return number * scale.factor
    if kind is kinds.TEMPERATURE and scale.is_difference:
        raise InputError(f'{name} needs a temperature, such as "5 degC"; "{unit}" is a difference.')
    return number * scale.factor + scale.offset


def positive(value: Input, kind: Kind, name: str, *, or_zero: bool = False) -> Real:
    """``to_si`` for an argument that must be above zero (or, with ``or_zero``, not below it)."""
    number = to_si(value, kind, name)
    if not holds(number >= 0 if or_zero else number > 0):
        rule = "cannot be negative" if or_zero else "must be above zero"
        raise InputError(f'{name} {rule}. Give a {kind.name} such as "{kind.example}".')
    return number


def fraction(value: Input, name: str, *, or_zero: bool = False) -> Real:
    """An efficiency or other share, above 0 and at most 1, given as 0.05 or "5 %"."""
    number = positive(value, kinds.NUMBER, name, or_zero=or_zero)
    if not holds(number <= 1):
        largest = float(np.max(number))
        mend = f' For {largest:g} % write {largest / 100:g} or "{largest:g} %".'
        raise InputError(f"{name} is a fraction, so at most 1." + (mend if largest <= 100 else ""))
    return number


def si(value: Input) -> Real:
    """A quantity as a plain SI number. Speeds come out in revolutions a second.

    "degC" and "degF" are read as temperatures; write a difference in "K" or "delta_degF".

    >>> si("2 barg"), round(si("25 °F"), 2), round(si("1 ton"))
    (301325.0, 269.26, 3517)
    """
    number, unit = magnitude_and_unit(value, "The value")
    scale = scale_of(unit)
    return number * scale.factor + scale.offset


def to(value: Input, unit: str) -> Real:
    """An SI number (or any quantity) expressed in ``unit``.

    A bare speed is in revolutions a second. With "delta_degC" or "delta_degF" on either side, the
    value is converted as a difference.

    >>> round(to(300.0, "degC"), 2), round(to("10 tons", "kW"), 2)
    (26.85, 35.17)
    """
    number, given = magnitude_and_unit(value, "The value")
    source, target = scale_of(given), scale_of(unit)
    if given and source.dimension != target.dimension:
        raise InputError(
            f'"{given}" and "{unit}" measure different things, so cannot be converted.'
        )
    if given and (source.is_difference or target.is_difference):
        return number * source.factor / target.factor
    return (number * source.factor + source.offset - target.offset) / target.factor
