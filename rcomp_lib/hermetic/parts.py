"""The parts from which a cylinder and its pipework are put together."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

from ..errors import require
from ..models.solving.sweeps import require_single
from ..parameters import parameter, share
from ..units import Input, Real, kinds
from .parameters import FREQUENCY, GAP, SIZE, STIFFNESS, VOLUME, Parameters


class _Part(Parameters):
    def __post_init__(self) -> None:
        super().__post_init__()
        require_single(f"A {type(self).__name__}", *vars(self).values())


@dataclass(frozen=True, repr=False)
class ReedValve(_Part):
    """A reed as a mass on a spring, between its seat and a stop: m y'' + b y' + k y = A_F Δp.

    >>> round(ReedValve("300 N/m", natural_frequency="250 Hz", max_lift="2 mm").mass * 1000, 3)
    0.122
    """

    stiffness: Input = parameter("Stiffness", STIFFNESS)
    natural_frequency: Input = parameter("Natural frequency", FREQUENCY)
    max_lift: Input = parameter("Lift at the stop", SIZE)
    damping_ratio: Input = parameter("Damping ratio", default=0.1, or_zero=True)
    flow_coefficient: Input = share("Flow coefficient", 0.8)

    @property
    def mass(self) -> Real:
        """The moving mass in kg that gives this natural frequency."""
        return self.stiffness / (2 * math.pi * self.natural_frequency) ** 2

    @property
    def damping(self) -> Real:
        """The damping coefficient in N·s/m."""
        return 2 * self.damping_ratio * math.sqrt(self.stiffness * self.mass)


@dataclass(frozen=True, repr=False)
class Tube(_Part):
    """A smooth round tube with a sharp entry and exit."""

    length: Input = parameter("Length", kinds.LENGTH)
    diameter: Input = parameter("Inside diameter", SIZE)


@dataclass(frozen=True, repr=False)
class Plenum(_Part):
    """A well-stirred volume: a muffler, or the chamber behind a valve."""

    volume: Input = parameter("Volume", VOLUME)


Line = Sequence[Tube | Plenum]


@dataclass(frozen=True, repr=False)
class Cylinder(Parameters):
    """One cylinder with its valves and pipework. `simulate_cylinder` explains the fields."""

    bore: Input = parameter("Bore", SIZE)
    stroke: Input = parameter("Stroke", SIZE)
    rod_length: Input = parameter("Connecting rod", kinds.LENGTH)
    clearance: Input = share("Clearance ratio", or_zero=True)
    speed: Input = parameter("Speed", kinds.SPEED)
    suction_port: Input = parameter("Suction port diameter", SIZE)
    discharge_port: Input = parameter("Discharge port diameter", SIZE)
    piston_gap: Input = parameter("Radial gap round the piston", GAP, or_zero=True)
    piston_length: Input = parameter("Sealing length of the piston", SIZE)
    heat_transfer_factor: Input = parameter("Multiplier on wall heat transfer", or_zero=True)
    suction_valve: ReedValve | None = None
    discharge_valve: ReedValve | None = None
    suction_line: Line = ()
    discharge_line: Line = ()

    @classmethod
    def named_in(cls, values: Mapping[str, Any]) -> Self:
        """The cylinder whose fields are among these values, under their own names."""
        return cls(**{field.name: values[field.name] for field in fields(cls)})

    def __post_init__(self) -> None:
        super().__post_init__()
        check_cylinder(self.stroke, self.rod_length, self.clearance, self.piston_gap)
        for name in ("suction_valve", "discharge_valve"):
            require(
                isinstance(getattr(self, name), ReedValve | None),
                f"{name} must be a ReedValve, or None for an ideal check valve.",
            )
        _check_line("suction_line", self.suction_line, Tube, Plenum)
        _check_line("discharge_line", self.discharge_line, Plenum, Tube)

    @property
    def displacement(self) -> Real:
        """Volume swept in one turn, in m³."""
        return math.pi / 4 * self.bore**2 * self.stroke


def check_cylinder(stroke: Real, rod_length: Real, clearance: Real, piston_gap: Real) -> None:
    """Refuse dimensions that no working cylinder has."""
    require(
        rod_length > stroke / 2, "rod_length must exceed half the stroke, or the crank cannot turn."
    )
    require(
        (clearance >= 0.002) & (clearance < 1),
        "clearance must be at least 0.002 of the swept volume, so that some gas is left to follow "
        'at top dead centre, and below 1. For 3 % write 0.03 or "3 %".',
    )
    require(
        piston_gap <= 1e-4,
        'piston_gap is over 100 µm, which no longer seals. A few microns is usual: "4 um".',
    )


def _check_line(name: str, line: Line, first: type, second: type) -> None:
    require(
        isinstance(line, list | tuple)
        and list(map(type, line)) == [first, second] * (len(line) // 2),
        f"{name} lists its parts in the order of flow, as one or more pairs of "
        f"[{first.__name__}(…), {second.__name__}(…)], so that a Plenum lies next to the valve.",
    )
