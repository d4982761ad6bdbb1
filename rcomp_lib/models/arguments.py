"""Reads and checks the models' arguments, so that their own files can keep to the physics.

A function under ``@in_si`` names what each argument is in its annotation. Its body then meets only
SI numbers that are in range, and sweeps that can be paired.
"""

import inspect
import math
from collections.abc import Callable, Iterable
from functools import partial, wraps
from typing import Annotated, Any, TypeAlias, TypeVar, cast

import numpy as np

from ..errors import require
from ..fluids import State
from ..parameters import Parameters
from ..units import Input, Real, fraction, kinds, magnitude_and_unit, positive, scale_of, to_si
from .cycles.operating_point import OperatingPoint, require_operating_point
from .cycles.performance import Compressor, require_compressor
from .solving.sweeps import plain, require_matching


def read_index(n: Input, name: str = "n") -> Real:
    """A polytropic index, checked. Real vapours can dip a little below the isothermal 1."""
    index = to_si(n, kinds.NUMBER, name)
    require(
        (index >= 0.5) & (index <= 2),
        f"{name} is the index in p v^n = constant, usually between 1 (isothermal) and 1.4. "
        "Give a value from 0.5 to 2.",
    )
    return index


def read_ratio(value: Input, name: str = "pressure_ratio") -> Real:
    """A pressure ratio, checked."""
    ratio = to_si(value, kinds.NUMBER, name)
    require(ratio >= 1, f"{name} is discharge over suction pressure, so at least 1.")
    return ratio


def read_volume_ratio(value: Input, name: str) -> Real:
    """A built-in volume ratio, checked."""
    ratio = to_si(value, kinds.NUMBER, name)
    require(
        ratio > 1, f"{name} is a pocket's first volume over its last, so above 1; 2 to 5 is usual."
    )
    return ratio


def _read_shaft_angle(value: Input, name: str) -> Real:
    angle = to_si(value, kinds.ANGLE, name)
    require(
        (angle >= 0) & (angle <= math.tau + 1e-9),
        f'{name} covers one turn from the vane, so lies between 0 and "360 deg".',
    )
    return plain(np.minimum(angle, math.tau))


def read_loss(value: Input, name: str) -> Real:
    """A share that is lost, from 0 up to but not including 1, given as 0.05 or "5 %"."""
    unit = magnitude_and_unit(value, name)[1]
    require(
        not unit or scale_of(unit).dimension == scale_of("").dimension,
        f'{name} is a share, such as 0.05 or "5 %", and takes no unit. Divide by the whole.',
    )
    share = fraction(value, name, or_zero=True)
    require(share < 1, f'{name} is a fraction below 1. For 1 % write "1 %".')
    return share


#: Above 0 and at most 1, as an efficiency is.
Share: TypeAlias = Annotated[Real, fraction]
ShareOrZero: TypeAlias = Annotated[Real, partial(fraction, or_zero=True)]
Index: TypeAlias = Annotated[Real, read_index]
PressureRatio: TypeAlias = Annotated[Real, read_ratio]
Temperature: TypeAlias = Annotated[Real, partial(positive, kind=kinds.TEMPERATURE)]
#: Of temperature, and not negative: a superheat or a subcooling.
Difference: TypeAlias = Annotated[
    Real, partial(positive, kind=kinds.TEMPERATURE_DIFFERENCE, or_zero=True)
]
Angle: TypeAlias = Annotated[Real, partial(to_si, kind=kinds.ANGLE)]
ShaftAngle: TypeAlias = Annotated[Real, _read_shaft_angle]
Capacity: TypeAlias = Annotated[Real, partial(positive, kind=kinds.CAPACITY)]
Conductance: TypeAlias = Annotated[Real, partial(positive, kind=kinds.CONDUCTANCE)]
GasConstant: TypeAlias = Annotated[Real, partial(positive, kind=kinds.SPECIFIC_ENTROPY)]
Length: TypeAlias = Annotated[Real, partial(positive, kind=kinds.LENGTH)]
MassFlow: TypeAlias = Annotated[Real, partial(positive, kind=kinds.MASS_FLOW)]
Power: TypeAlias = Annotated[Real, partial(positive, kind=kinds.POWER)]
Pressure: TypeAlias = Annotated[Real, partial(positive, kind=kinds.PRESSURE)]
Speed: TypeAlias = Annotated[Real, partial(positive, kind=kinds.SPEED)]

_CHECKS = {OperatingPoint: require_operating_point, Compressor: require_compressor}
Function = TypeVar("Function", bound=Callable[..., Any])


def in_si(function: Function) -> Function:
    """Read each argument as its annotation says. A default is in SI already, or None.

    >>> @in_si
    ... def lift(evaporating: Temperature, condensing: Temperature): return condensing - evaporating
    >>> lift("-10 degC", condensing="40 degC")
    50.0
    """
    declared = inspect.signature(function).parameters
    readers, checks = {}, {}
    for name, argument in declared.items():
        if hasattr(argument.annotation, "__metadata__"):
            readers[name] = argument.annotation.__metadata__[0]
            function.__annotations__[name] = Input  # for help(), which would print the reader
        elif argument.annotation in _CHECKS:
            checks[name] = _CHECKS[argument.annotation]

    def read(name: str, value: Any) -> Any:
        if name in checks:
            checks[name](value)
        elif name in readers and (value is not None or declared[name].default is not None):
            return readers[name](value, name=name)
        return value

    @wraps(function)
    def call(*given: Any, **named: Any) -> Any:
        given = (*map(read, declared, given), *given[len(declared) :])
        named = {name: read(name, value) for name, value in named.items()}
        require_matching(*_quantities((*given, *named.values())))
        return function(*given, **named)

    return cast(Function, call)


def _quantities(arguments: Iterable[Any]) -> list[Any]:
    """Whatever in the arguments could be a sweep."""
    found: list[Any] = []
    for argument in arguments:
        if isinstance(argument, OperatingPoint):
            found += argument.suction.enthalpy, argument.liquid.enthalpy
        elif isinstance(argument, Parameters | State):
            found += vars(argument).values()
        else:
            found.append(argument)
    return found
