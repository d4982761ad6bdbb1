"""The ideal centrifugal wheel: radial blades, no slip and no swirl at the inlet (lecture 07).

The equations are those of *Compressors and Expansion Devices*, section 6.3.
"""

from dataclasses import dataclass

import numpy as np

from ...errors import InputError, holds, require
from ...fluids import State, get_fluid
from ...parameters import Parameters, parameter
from ...results import shown
from ...units import Input, Real, kinds, positive
from ..arguments import Capacity, Share, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Performance
from ..solving.sweeps import plain, require_matching

#: A wheel rated at the very point that it was designed for must not surge by rounding.
ROUNDING = 1e-9
SURGE_NOTE = (
    "Surge: the wheel cannot reach the condenser's pressure, so there is no steady flow. "
    "Raise the speed, or lower the lift."
)


@dataclass(frozen=True, repr=False)
class RadialWheel(Parameters):
    """A given ideal impeller: w = u² with u = π D N, and ṁ = ρ1 (π D²/4) b N.

    The flow rule is the sizing assumption of *Compressors and Expansion Devices*, equation 6.36:
    the wheel passes its own volume of suction vapour on each turn. Work beyond what the lift needs
    is lost in the diffuser. Where u² is less than h2s - h1 the wheel surges and the flow is zero.

    >>> op = OperatingPoint("R-22", "5 degC", "50 degC")
    >>> result = RadialWheel("0.5 m", "17.5 mm", "120 Hz").performance(op)
    >>> round(result.mass_flow, 1), round(result.isentropic_efficiency, 2)
    (10.2, 0.84)
    """

    _TITLE = "Ideal radial impeller"
    diameter: Real = parameter("Impeller diameter", kinds.LENGTH)
    blade_width: Real = parameter("Blade width", kinds.LENGTH)
    speed: Real = parameter("Speed", kinds.SPEED)

    @property
    def tip_speed(self) -> Real:
        """In m/s."""
        return np.pi * self.diameter * self.speed

    @in_si
    def lowest_speed(self, op: OperatingPoint) -> Real:
        """The speed in rev/s at which the wheel just reaches the condenser's pressure."""
        return isentropic_rise(op) ** 0.5 / (np.pi * self.diameter)

    @in_si
    def highest_pressure(self, op: OperatingPoint) -> Real:
        """The pressure in Pa that a loss-free diffuser would reach from this suction state."""
        return up_isentrope(op.suction, self.tip_speed**2).pressure

    @in_si
    def performance(self, op: OperatingPoint) -> "CentrifugalPerformance":
        """Flow, power, capacity and the non-dimensional groups at an operating point."""
        head, work = isentropic_rise(op), self.tip_speed**2
        swallowed = np.pi / 4 * self.diameter**2 * self.blade_width * self.speed
        volume_flow = swallowed * (work >= head * (1 - ROUNDING))
        return CentrifugalPerformance(
            **running(op, head, volume_flow, work, self.speed, self.diameter)
        )


@in_si
def design_centrifugal(
    op: OperatingPoint, capacity: Capacity, speed: Input, isentropic_efficiency: Share = 1.0
) -> "CentrifugalDesign":
    """Size a radial wheel: u = √((h2s - h1)/η_s), D = u/(π N) and b = 4 ṁ v1/(π D² N).

    Any loss is placed in the diffuser. The result has ``mass_flow``, ``power``, ``tip_speed``,
    ``diameter``, ``blade_width``, ``flow_coefficient``, ``work_coefficient``, ``specific_speed``
    and ``mach``, which is the tip speed over the speed of sound in the gas at the tip.
    Its ``wheel`` is the ``RadialWheel``. Example 6.3 of *Compressors and Expansion Devices*:

    >>> op = OperatingPoint("R-22", "45 degF", "85 degF", superheat="5 degF")
    >>> design = design_centrifugal(op, capacity="1000 tons", speed="60 Hz")
    >>> round(design.tip_speed, 1), round(design.diameter, 3), round(design.power / 1000)
    (124.9, 0.662, 315)
    """
    given_speed, speed = speed, positive(speed, kinds.SPEED, "speed")
    head = isentropic_rise(op)
    work = head / isentropic_efficiency
    volume_flow = suction_flow(op, capacity)
    require_matching(speed, work, volume_flow)
    diameter = work**0.5 / (np.pi * speed)
    blade_width = volume_flow / (np.pi / 4 * diameter**2 * speed)
    # The radial velocity and the density at the tip depend on each other, but only weakly.
    tip = op.suction
    for _ in range(4):
        radial = volume_flow * op.suction.density / (tip.density * np.pi * diameter * blade_width)
        tip = up_isentrope(op.suction, (work - radial**2) / 2)
    require(
        np.maximum(diameter, blade_width) <= kinds.LENGTH.bare[1],
        "The impeller would be the size of a building. Check the speed and the capacity.",
    )
    return CentrifugalDesign(
        **running(op, head, volume_flow, work, speed, diameter),
        wheel=RadialWheel(diameter, blade_width, given_speed),
        tip=tip,
        diameter=diameter,
        blade_width=blade_width,
        torque=volume_flow * op.suction.density * work / (2 * np.pi * speed),
        radial_velocity=radial,
        tip_pressure=tip.pressure,
        mach=work**0.5 / speed_of_sound(tip),
    )


def suction_flow(op: OperatingPoint, capacity: Real) -> Real:
    """The volume flow in m³/s that a duty brings to the compressor."""
    require(
        op.refrigerating_effect > 0,
        "The liquid would flash wholly to vapour in the valve and cool nothing. Condense further "
        "below the critical point, or add subcooling.",
    )
    return capacity / op.refrigerating_effect * op.suction.specific_volume


def isentropic_rise(op: OperatingPoint) -> Real:
    """The head that a plant asks of its compressor, h2s - h1, in J/kg."""
    end = op.fluid.at_entropy(op.discharge_pressure, op.suction.entropy)
    return end.enthalpy - op.suction.enthalpy


def up_isentrope(start: State, rise: Real) -> State:
    """The state whose enthalpy is ``rise`` higher at the same entropy, from dh = v dp."""
    fluid, state = get_fluid(start.refrigerant), start
    for _ in range(40):
        step = (start.enthalpy + rise - state.enthalpy) / (state.pressure * state.specific_volume)
        state = fluid.at_entropy(state.pressure * np.exp(np.minimum(step, 1.0)), start.entropy)
        if holds(abs(step) < 1e-6):
            return state
    raise InputError("That tip speed takes the gas far beyond its data. Lower the speed.")


def speed_of_sound(state: State) -> Real:
    """The speed of sound in m/s; in a mist, that of its vapour."""
    fluid = get_fluid(state.refrigerant)
    if np.any(state.quality < 1):
        dry = np.maximum(state.enthalpy, fluid.dew(state.pressure).enthalpy)
        state = fluid.at_enthalpy(state.pressure, dry)
    return fluid.speed_of_sound(state)


def groups(volume_flow: Real, work: Real, speed: Real, diameter: Real) -> dict[str, Real]:
    """Φ = V/(N D³), Ψ = w/(N D)² and N_s = N V^½ / w^¾, with N in revolutions a second."""
    return {
        "flow_coefficient": volume_flow / (speed * diameter**3),
        "work_coefficient": work / (speed * diameter) ** 2,
        "specific_speed": speed * volume_flow**0.5 / work**0.75,
    }


def running(
    op: OperatingPoint, head: Real, volume_flow: Real, work: Real, speed: Real, diameter: Real
) -> dict[str, Real]:
    """The fields of a ``CentrifugalPerformance``. All the work ends in the gas."""
    surging = volume_flow == 0
    mass_flow = volume_flow * op.suction.density
    discharge = op.fluid.at_enthalpy(op.discharge_pressure, op.suction.enthalpy + work)
    unless_surging = plain(np.where(surging, np.nan, 1.0))
    return {
        "op": op,
        "mass_flow": mass_flow,
        "power": mass_flow * work,
        "capacity": mass_flow * op.refrigerating_effect,
        "cop": op.refrigerating_effect / work * unless_surging,
        "specific_work": work,
        "discharge_temperature": discharge.temperature * unless_surging,
        "discharge": discharge,
        "surging": surging,
        "isentropic_efficiency": head / work * unless_surging,
        "speed": speed,
        "tip_speed": np.pi * diameter * speed,
        "volume_flow": volume_flow,
        **groups(volume_flow, work, speed, diameter),
    }


@dataclass(frozen=True, repr=False, kw_only=True)
class CentrifugalPerformance(Performance):
    """A centrifugal compressor at an operating point. Where it is ``surging``, nothing flows."""

    surging: Real
    isentropic_efficiency: Real = shown("Isentropic efficiency")
    speed: Real = shown("Speed", kinds.SPEED)
    tip_speed: Real = shown("Tip speed", kinds.VELOCITY)
    volume_flow: Real = shown("Volume flow at the inlet", kinds.VOLUME_FLOW)
    flow_coefficient: Real = shown("Flow coefficient")
    work_coefficient: Real = shown("Work coefficient")
    specific_speed: Real = shown("Specific speed")

    def _notes(self) -> list[str]:
        return [SURGE_NOTE] if np.any(self.surging) else super()._notes()


@dataclass(frozen=True, repr=False, kw_only=True)
class CentrifugalDesign(CentrifugalPerformance):
    """A wheel sized for a duty. ``tip`` is the gas leaving it, and ``wheel`` can be rated."""

    _TITLE = "Centrifugal compressor design, {op.refrigerant}"
    wheel: RadialWheel
    tip: State
    diameter: Real = shown("Impeller diameter", kinds.LENGTH)
    blade_width: Real = shown("Blade width", kinds.LENGTH)
    torque: Real = shown("Torque", kinds.TORQUE)
    radial_velocity: Real = shown("Radial velocity at the tip", kinds.VELOCITY)
    tip_pressure: Real = shown("Pressure at the tip", kinds.PRESSURE)
    mach: Real = shown("Mach number at the tip")
