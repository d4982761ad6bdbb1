"""A real centrifugal stage in a plant: its speed lines, and control by speed or vanes."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ...errors import InputError, require
from ...results import Result, describe, shown
from ...units import Input, Real, kinds, positive, to_si
from ..arguments import Capacity, in_si
from ..cycles.operating_point import OperatingPoint
from ..solving.sweeps import each_case, plain, require_single
from .ideal_wheel import (
    CentrifugalPerformance,
    isentropic_rise,
    running,
    speed_of_sound,
    suction_flow,
    up_isentrope,
)
from .mean_line import MeanLine, slip_factor

_MOST_VANES = math.radians(85)
_MOST_BACKSWEEP = math.radians(55)
_SLOWEST, _FASTEST = 0.2, 1.2  # shares of the design speed that a drive can give
_CLOSURE = 1e-7


@dataclass(frozen=True, repr=False, init=False)
class CentrifugalStage(Result):
    """A backswept impeller and vaned diffuser, sized to give ``capacity`` at the point ``op``.

    The blades do the work u (σ u - c_r tan β), less what pre-swirl takes away, with Wiesner's slip
    factor σ. Friction and incidence are subtracted to give the head. Surge is taken at the peak of
    the head, and choke where the narrowest passage is sonic. A ``movable_diffuser`` narrows as the
    guide vanes close, which holds off surge at light loads. Lecture 07 states the whole model;
    its loss coefficients are assumed, so it shows trends and predicts no particular machine.

    >>> op = OperatingPoint("R134a", "5 degC", "36 degC")
    >>> stage = CentrifugalStage(op, "2000 kW")
    >>> round(stage.performance(op).capacity / 1000)
    2000
    >>> mild = OperatingPoint("R134a", "5 degC", "28 degC")
    >>> [round(stage.part_load(mild, "1500 kW", by).power / 1000) for by in ("speed", "vanes")]
    [168, 195]
    """

    _TITLE = "Centrifugal stage, {op.refrigerant}"
    op: OperatingPoint
    mean_line: MeanLine
    diameter: float = shown("Impeller diameter", kinds.LENGTH)
    blade_width: float = shown("Blade width", kinds.LENGTH)
    speed: float = shown("Design speed", kinds.SPEED)
    tip_speed: float = shown("Tip speed", kinds.VELOCITY)
    volume_flow: float = shown("Design volume flow", kinds.VOLUME_FLOW)
    backsweep: float = shown("Backsweep", kinds.ANGLE)
    slip_factor: float = shown("Slip factor")

    @in_si
    def __init__(
        self,
        op: OperatingPoint,
        capacity: Capacity,
        *,
        flow_coefficient: Input = 0.16,
        backsweep: Input = "40 deg",
        blades: int = 17,
        movable_diffuser: bool = True,
    ) -> None:
        flow = suction_flow(op, capacity)
        coefficient, sweep, count = _read_blading(flow_coefficient, backsweep, blades)
        require_single("A stage's design", flow)
        slip = slip_factor(count, sweep)
        line = MeanLine.sized(
            isentropic_rise(op), flow, coefficient, speed_of_sound(op.suction), sweep, slip
        )
        require(
            line.limits(line.design_speed, 0.0, line.design_sound)[0] < flow,
            "This stage would surge at its own design point. Give it more backsweep.",
        )
        self.__dict__.update(
            op=op,
            mean_line=replace(line, movable=bool(movable_diffuser)),
            diameter=line.diameter,
            blade_width=line.tip_area / (math.pi * line.diameter),
            speed=line.design_speed,
            tip_speed=line.design_tip_speed,
            volume_flow=flow,
            backsweep=sweep,
            slip_factor=slip,
        )

    def speed_line(self, speed: Input = None, vanes: Input = 0.0) -> "SpeedLine":
        """Head, pressure ratio and efficiency from surge to choke, at the design suction state."""
        speed, vanes = self._settings(speed, vanes)
        require_single("A speed line", speed, vanes)
        line, suction = self.mean_line, self.op.suction
        surge, choke = line.limits(speed, vanes, line.design_sound)
        end = min(choke, line.flow_against(0.0, speed, vanes, line.design_sound))
        # Crowded towards choke, where the line bends most.
        flow = end - (end - surge) * np.linspace(1, 0, 25) ** 1.5
        budget = line.budget(flow, speed, vanes, line.design_sound)
        ratio = up_isentrope(suction, budget.head).pressure / suction.pressure
        return SpeedLine(flow, budget.head, ratio, budget.head / budget.work)

    @in_si
    def performance(
        self, op: OperatingPoint, speed: Input = None, vanes: Input = 0.0
    ) -> "StagePerformance":
        """Where the stage runs against this lift. The speed is the design speed unless given."""
        return self._performance(op, *self._settings(speed, vanes))

    def _performance(self, op: OperatingPoint, speed: Real, vanes: Real) -> "StagePerformance":
        line, head = self.mean_line, isentropic_rise(op)

        def point(head: float, speed: float, vanes: float, sound: float) -> tuple[float, ...]:
            if math.isnan(speed + vanes):
                return 0.0, head, math.nan, math.nan
            surge, choke = line.limits(speed, vanes, sound)
            flow = line.flow_against(head, speed, vanes, sound)
            return flow, float(line.budget(flow or surge, speed, vanes, sound).work), surge, choke

        flow, work, surge, choke = each_case(point, head, speed, vanes, speed_of_sound(op.suction))
        fields = running(op, head, flow, work, speed, self.diameter)
        for name in ("mass_flow", "power", "capacity", "volume_flow", "specific_work"):
            fields[name] = plain(np.where(np.isnan(surge), np.nan, fields[name]))
        margin = plain(1 - surge / np.maximum(flow, surge))
        return StagePerformance(**fields, choked=flow >= choke, vanes=vanes, surge_margin=margin)

    @in_si
    def part_load(self, op: OperatingPoint, capacity: Capacity, control: str) -> "StagePerformance":
        """The stage held to a capacity by its ``"speed"``, or at design speed by its ``"vanes"``.

        A load that this control cannot hold is refused with the reason, or in a sweep gives NaN.
        """
        require(control in ("speed", "vanes"), 'control is "speed" or "vanes".')
        wanted = suction_flow(op, capacity)

        def setting(flow: float, head: float, sound: float) -> float:
            try:
                return self._setting(control, flow, head, sound)
            except InputError:
                if np.ndim(wanted):
                    return math.nan
                raise

        found = each_case(setting, wanted, isentropic_rise(op), speed_of_sound(op.suction))
        return self._performance(op, *((found, 0.0) if control == "speed" else (self.speed, found)))

    def _setting(self, control: str, flow: float, head: float, sound: float) -> float:
        def excess(setting: float) -> float:
            speed, vanes = (setting, 0.0) if control == "speed" else (self.speed, setting)
            return self.mean_line.flow_against(head, speed, vanes, sound) / flow - 1

        least, most = _MOST_VANES, 0.0
        if control == "speed":
            least, most = _SLOWEST * self.speed, _FASTEST * self.speed
        if abs(excess(most)) < _CLOSURE:
            return most
        require(
            excess(most) > 0,
            f"The stage cannot carry this load against this lift, whatever its {control}. "
            "Lower the capacity or the condensing temperature.",
        )
        found = least if excess(least) > 0 else float(brentq(excess, least, most, xtol=1e-10))
        require(
            abs(excess(found)) < _CLOSURE,
            f"Control by {control} alone cannot hold so light a load against this lift: the stage "
            "would surge, or the control run out of range. Lower the condensing temperature, or "
            "bypass some hot gas.",
        )
        return found

    def _settings(self, speed: Input, vanes: Input) -> tuple[Real, Real]:
        if speed is None:
            return self.speed, _read_angle(vanes, "vanes", _MOST_VANES)
        # Small wheels really do turn faster than a bare speed is usually allowed to be.
        bare = isinstance(speed, float | np.ndarray)
        speed = speed if bare else positive(speed, kinds.SPEED, "speed")
        require(
            (speed >= _SLOWEST * self.speed) & (speed <= _FASTEST * self.speed),
            f"speed must be from {describe(_SLOWEST * self.speed, 'rpm')} to "
            f"{describe(_FASTEST * self.speed, 'rpm')} for this stage. A bare number is in rev/s.",
        )
        return speed, _read_angle(vanes, "vanes", _MOST_VANES)


@dataclass(frozen=True, repr=False, kw_only=True)
class StagePerformance(CentrifugalPerformance):
    """A stage at an operating point, with its vane angle and its distance from surge."""

    choked: Real
    vanes: Real = shown("Vane angle", kinds.ANGLE)
    surge_margin: Real = shown("Share of the flow that is above surge")

    def _notes(self) -> list[str]:
        choke = "Choked: a lower lift would bring no more flow."
        return super()._notes() + ([choke] if np.any(self.choked) else [])


@dataclass(frozen=True, repr=False)
class SpeedLine(Result):
    """One curve of a map, from surge to choke."""

    volume_flow: Real = shown("Volume flow at the inlet", kinds.VOLUME_FLOW)
    head: Real = shown("Head", kinds.SPECIFIC_ENERGY)
    pressure_ratio: Real = shown("Pressure ratio")
    isentropic_efficiency: Real = shown("Isentropic efficiency")


def _read_blading(flow_coefficient: Input, backsweep: Input, blades: int) -> tuple[Real, ...]:
    coefficient = to_si(flow_coefficient, kinds.NUMBER, "flow_coefficient")
    sweep = _read_angle(backsweep, "backsweep", _MOST_BACKSWEEP)
    count = to_si(blades, kinds.NUMBER, "blades")
    require_single("A stage's design", coefficient, sweep, count)
    require(0.05 <= coefficient <= 0.25, "flow_coefficient must be from 0.05 to 0.25.")
    require(count in range(8, 41), "blades is a whole number from 8 to 40.")
    return coefficient, sweep, count


def _read_angle(value: Input, name: str, most: float) -> Real:
    angle = to_si(value, kinds.ANGLE, name)
    require(
        (angle >= 0) & (angle <= most + 1e-12),
        f'{name} must be from 0 to {math.degrees(most):.0f}°. Write it as in "30 deg".',
    )
    return angle
