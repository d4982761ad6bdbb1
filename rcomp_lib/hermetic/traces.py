"""What happens in the cylinder during one settled turn."""

from dataclasses import dataclass

import numpy as np

from ..results import Result, shown
from ..units import Real, kinds
from .parameters import MASS_FLOW, POWER
from .rig import Rig

_POINTS = 721


@dataclass(frozen=True, repr=False)
class Traces(Result):
    """SI arrays at every half degree of crank angle, from top dead centre round to it again.

    Valve flows are negative in backflow, leakage is positive out of the cylinder, and wall heat is
    positive into the gas. An open check valve shows a lift of a quarter of its port's diameter.
    ``suction_line_pressure`` has 17 columns, spread evenly over the cells from mouth to plenum.
    """

    _TITLE = "Range of each trace over one turn"
    angle: Real = shown("Crank angle", kinds.ANGLE)
    time: Real = shown("Time", kinds.TIME)
    volume: Real = shown("Volume", kinds.VOLUME)
    pressure: Real = shown("Pressure", kinds.PRESSURE)
    temperature: Real = shown("Temperature", kinds.TEMPERATURE)
    mass: Real = shown("Mass of gas", kinds.MASS)
    suction_lift: Real = shown("Suction valve lift", kinds.LENGTH)
    discharge_lift: Real = shown("Discharge valve lift", kinds.LENGTH)
    suction_flow: Real = shown("Suction valve flow", MASS_FLOW)
    discharge_flow: Real = shown("Discharge valve flow", MASS_FLOW)
    leakage: Real = shown("Leakage past the piston", MASS_FLOW)
    wall_heat: Real = shown("Heat from the wall", POWER)
    suction_plenum_pressure: Real = shown("Suction plenum pressure", kinds.PRESSURE)
    discharge_plenum_pressure: Real = shown("Discharge plenum pressure", kinds.PRESSURE)
    speed: Real = shown("Speed", kinds.SPEED)
    suction_line_pressure: Real = shown("Pressure along the suction line", kinds.PRESSURE)


def read_traces(rig: Rig) -> Traces:
    """The rig's last turn. Its end stands for its start as well, since the cycle repeats."""
    angle = np.linspace(0, 2 * np.pi, _POINTS)
    rows = np.concatenate([rig.trace[-1:], rig.trace])
    rows["time"][0] = 0.0
    place = np.linspace(0, len(rig.trace), _POINTS)
    before = np.minimum(place.astype(int), len(rig.trace) - 1)
    columns = {}
    for name in rig.trace.dtype.names:
        first, second = rows[name][before].T, rows[name][before + 1].T
        columns[name] = (first + (place - before) * (second - first)).T
    return Traces(angle=angle, **columns)
