"""Design parameters that take units, and the small-machine units in which they are shown."""

import copy
import dataclasses
import math
from collections.abc import Callable
from functools import partial
from typing import Any, Self

from ..results import Result
from ..units import Input, Kind, Real, fraction, kinds, positive

SIZE = Kind("length", "m", "mm", "in", "20 mm", (-math.inf, 1))
GAP = Kind("length", "m", "um", "thou", "4 um", (-math.inf, 1e-3))
VOLUME = Kind("volume", "m^3", "cm^3", "in^3", "20 cm^3", (-math.inf, 0.1))
POWER = Kind("power", "W", "W", "W", "60 W")
MASS_FLOW = Kind("mass flow", "kg/s", "kg/h", "lbm/h", "0.9 kg/h")
CONDUCTANCE = Kind("conductance", "W/K", "W/K", "Btu/(h*degR)", "1.5 W/K")
FREQUENCY = Kind("frequency", "Hz", "Hz", "Hz", "300 Hz")
STIFFNESS = Kind("stiffness", "N/m", "N/m", "lbf/in", "300 N/m")
VISCOSITY = Kind("viscosity", "Pa*s", "mPa*s", "cP", "3 mPa*s", (-math.inf, 0.5))
INERTIA = Kind("moment of inertia", "kg*m^2", "kg*cm^2", "lbm*in^2", "4 kg*cm^2")


def _field(label: str, kind: Kind, read: Callable[..., Real], default: Input) -> Any:
    return dataclasses.field(default=default, metadata={"label": label, "kind": kind, "read": read})


def parameter(
    label: str,
    kind: Kind = kinds.NUMBER,
    default: Input = dataclasses.MISSING,
    *,
    or_zero: bool = False,
) -> Any:
    """Declare a field that must be above zero, or with ``or_zero`` not below it."""
    return _field(label, kind, partial(positive, kind=kind, or_zero=or_zero), default)


def share(label: str, default: Input = dataclasses.MISSING, *, or_zero: bool = False) -> Any:
    """Declare a field that is a fraction."""
    return _field(label, kinds.NUMBER, partial(fraction, or_zero=or_zero), default)


class Parameters(Result):
    """Base of the frozen dataclasses whose fields take units, and hold SI once made."""

    def __post_init__(self) -> None:
        for field in self.parameter_fields():
            value = field.metadata["read"](getattr(self, field.name), name=field.name)
            object.__setattr__(self, field.name, value)

    @classmethod
    def parameter_fields(cls) -> list[dataclasses.Field[Any]]:
        """The fields declared with ``parameter`` or ``share``."""
        fields = dataclasses.fields(cls)  # type: ignore[arg-type]
        return [field for field in fields if "read" in field.metadata]

    def at_point(self, values: dict[str, float]) -> Self:
        """One point of a sweep. Its values have been read and checked already."""
        point = copy.copy(self)
        point.__dict__.update(values)
        return point

    def values(self) -> dict[str, Real]:
        """Each parameter by name, in SI."""
        return {field.name: getattr(self, field.name) for field in self.parameter_fields()}
