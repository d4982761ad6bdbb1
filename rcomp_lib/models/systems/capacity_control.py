"""Five ways to make a compressor deliver less than it can (lecture 10)."""

from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...fluids import State
from ...results import Result, shown
from ...units import Real, kinds
from ..arguments import Share, ShareOrZero, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Compressor, Performance
from ..solving.sweeps import plain
from .control_settings import speed_for_load, throttled_to_load

METHODS = ("on-off", "speed", "unloading", "suction-throttling", "hot-gas-bypass")


def cycling_power(load: Real, degradation: Real) -> Real:
    """As a share of running power, for a machine that runs for the share ``load`` of the time."""
    return load / (1 - degradation * (1 - load))


def unloaded_power(load: Real, cylinders: int, idle_power: Real) -> Real:
    """As a share of full power. Below one cylinder's worth, that cylinder stops and starts."""
    working = np.maximum(load, 1 / cylinders)
    return plain((working + idle_power * (1 - working)) * load / working)


def bypassed_share(load: Real, h1: Real, h2: Real, h3: Real) -> Real:
    """The share of the discharge gas whose heat takes the place of the missing load."""
    return (1 - load) * (h1 - h3) / (h2 - h3)


@in_si
def part_load(
    compressor: Compressor,
    op: OperatingPoint,
    load: Share,
    method: str,
    *,
    degradation: ShareOrZero = 0.0,
    drive_efficiency: Share = 1.0,
    cylinders: int = 4,
    idle_power: ShareOrZero = 0.0,
    heat_loss: ShareOrZero = 0.0,
) -> "PartLoad":
    """Power and cycle when a plant gives the share ``load`` (f) of its capacity at ``op``.

    Evaporating and condensing temperatures stay fixed, and ``load`` may be an array. Each
    ``method`` is free of loss unless its keyword is given. As a share of full-load power:

    - "on-off" takes f / (1 - C_D (1 - f)), with C_D the ``degradation``;
    - "speed" takes f / ``drive_efficiency``. A compressor whose losses depend on speed (a
      ``Scroll``, or a map of 20 or 30 coefficients) is instead slowed until it gives f, and below
      its ``speed_range`` stops and starts, with the ``degradation``;
    - "unloading" takes f + k (1 - f), where an idle cylinder draws the share k (``idle_power``)
      of a working one's power, down to the last of the ``cylinders``, which then stops and starts;
    - "suction-throttling" lowers the inlet pressure at constant enthalpy until the flow is f of
      the full flow, and takes whatever the compressor needs there;
    - "hot-gas-bypass" takes it all, and returns (1 - f)(h1 - h3)/(h2 - h3) of the flow to the
      evaporator inlet.

    The discharge state follows from the first law: all the power goes into the gas, but for the
    share ``heat_loss``. The result has ``power``, ``cop``, ``bypassed`` and the cycle's states.
    After problems 6.7 and 6.16 of *Compressors and Expansion Devices*.

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("550 cm^3", clearance=0.05, speed="60 Hz")
    >>> op = rc.OperatingPoint("R134a", "5 degC", "40 degC")
    >>> full = machine.performance(op).power
    >>> [round(part_load(machine, op, 0.5, way).power / full, 2) for way in METHODS]
    [0.5, 0.5, 0.5, 0.8, 1.0]
    """
    running = full = compressor.performance(op)
    _check_control(method, cylinders, full)
    flow, speed = load * full.mass_flow, None
    if method == "on-off":
        power = full.power * cycling_power(load, degradation)
    elif method == "speed" and getattr(compressor, "variable_speed", False):
        speed = speed_for_load(compressor, full, load)
        running = compressor.performance(op, speed=speed)  # type: ignore[call-arg]
        duty = load * full.capacity / running.capacity
        flow = duty * running.mass_flow
        power = running.power * cycling_power(duty, degradation) / drive_efficiency
    elif method == "speed":
        power = full.power * load / drive_efficiency
    elif method == "unloading":
        power = full.power * unloaded_power(load, cylinders, idle_power)
    elif method == "suction-throttling":
        running = throttled_to_load(compressor, full, load)
        power = running.power
    else:
        power, flow = full.power + 0 * load, full.mass_flow + 0 * load

    liquid = getattr(running, "liquid", op.liquid)  # an economiser cools it further
    suction, h1, h3 = running.op.suction, op.suction.enthalpy, liquid.enthalpy
    h2 = h1 + (1 - heat_loss) * running.power / running.mass_flow
    if injected := getattr(running, "injection", None):
        share = running.injection_flow / running.mass_flow  # type: ignore[attr-defined]
        h2 = (h2 + share * injected.enthalpy) / (1 + share)
    bypassed = bypassed_share(load, h1, h2, h3) * (method == "hot-gas-bypass")
    discharge = op.fluid.at_enthalpy(op.discharge_pressure, h2)
    return PartLoad(
        op,
        method,
        suction,
        discharge,
        evaporator_inlet=op.fluid.at_enthalpy(op.suction_pressure, h3 + bypassed * (h2 - h3)),
        load=load,
        capacity=load * full.capacity,
        power=power,
        cop=load * full.capacity / power,
        mass_flow=flow,
        bypassed=bypassed,
        suction_pressure=suction.pressure,
        discharge_temperature=discharge.temperature,
        speed=speed,
    )


@dataclass(frozen=True, repr=False)
class PartLoad(Result):
    """A plant at part load. Rates are averages over time; states hold while the compressor runs.

    ``suction`` and ``discharge`` are the compressor's own inlet and outlet.
    """

    _TITLE = "Part load by {method} control, {op.refrigerant}"
    op: OperatingPoint
    method: str
    suction: State
    discharge: State
    evaporator_inlet: State
    load: Real = shown("Part-load ratio")
    capacity: Real = shown("Cooling delivered", kinds.CAPACITY)
    power: Real = shown("Power", kinds.POWER)
    cop: Real = shown("COP")
    mass_flow: Real = shown("Flow through the compressor", kinds.MASS_FLOW)
    bypassed: Real = shown("Share of the flow bypassed")
    suction_pressure: Real = shown("Pressure at the compressor inlet", kinds.PRESSURE)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)
    speed: Real = shown("Speed", kinds.SPEED, default=None)


def _check_control(method: str, cylinders: int, full: Performance) -> None:
    require(method in METHODS, f"method is one of {', '.join(METHODS)}; not {method!r:.40}.")
    require(
        isinstance(cylinders, int | np.integer) and cylinders >= 1,
        "cylinders is a whole number, 1 or more.",
    )
    require(np.ndim(full.capacity) == 0, "Give one operating point and one compressor; sweep load.")
    require(full.capacity > 0, "The compressor gives no cooling here, so there is none to control.")
    require(
        method != "suction-throttling" or not hasattr(full, "liquid"),
        "Throttling also changes what an economiser does, which is not modelled. Choose another "
        "method, or give the scroll alone.",
    )
