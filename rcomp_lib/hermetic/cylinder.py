"""One cylinder followed through the crank angle (lecture 11)."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import require
from ..models.cycles.operating_point import OperatingPoint
from ..results import Result, shown
from ..units import Input, Real, kinds, to_si
from . import records
from .parameters import MASS_FLOW, POWER
from .parts import Cylinder, Line, ReedValve
from .rig import CELL_SIZE, STEPS, Rig
from .solver import MAX_TURNS, converge
from .sweeps import sweep
from .thermal import ThermalNetwork
from .traces import Traces, read_traces


def simulate_cylinder(
    op: OperatingPoint,
    bore: Input,
    stroke: Input,
    rod_length: Input,
    clearance: Input,
    speed: Input,
    suction_port: Input,
    discharge_port: Input,
    *,
    suction_valve: ReedValve | None = None,
    discharge_valve: ReedValve | None = None,
    piston_gap: Input = 0.0,
    piston_length: Input = None,
    wall_temperature: Input = None,
    heat_transfer_factor: Input = None,
    suction_line: Line = (),
    discharge_line: Line = (),
    steps: int = STEPS,
    cell_size: Input = CELL_SIZE,
    max_turns: int = MAX_TURNS,
) -> "CylinderResult":
    """Solve dm = Σ dm_i and d(m u) = δQ - p dV + Σ h dm_i by crank angle, until the cycle repeats.

    Left to itself the cylinder is tight and adiabatic, with ideal check valves of the ports' area.
    Each mechanism of Araujo and Deschamps (2020) is switched on by its keywords:

    - reed valves: ``suction_valve`` and ``discharge_valve``, each a `ReedValve`;
    - leakage: the radial ``piston_gap``, over ``piston_length`` (by default the bore);
    - wall heat: ``wall_temperature``, with ``heat_transfer_factor`` (by default 1);
    - pulsation: ``suction_line=[Tube, Plenum, …]`` and ``discharge_line=[Plenum, Tube, …]``.

    ``steps`` is the least number of steps in a turn, and ``cell_size`` the longest cell of a tube.
    The operating point and the numbers may be arrays, which makes a sweep.

    >>> op = OperatingPoint.from_pressures("R134a", "2 bar", "12 bar", superheat="30 K")
    >>> run = simulate_cylinder(op, "20 mm", "20 mm", "40 mm", 0.03, "60 Hz", "5 mm", "5 mm")
    >>> round(run.volumetric_efficiency, 2), run.pressure.shape
    (0.86, (721,))
    """
    adiabatic = wall_temperature is None
    require(
        not adiabatic or heat_transfer_factor is None,
        'heat_transfer_factor needs a wall to act on. Give wall_temperature too, as in "80 degC".',
    )
    if heat_transfer_factor is None:
        heat_transfer_factor = float(not adiabatic)
    if piston_length is None:
        piston_length = bore
    cylinder = Cylinder.named_in(locals())
    wall = None if adiabatic else to_si(wall_temperature, kinds.TEMPERATURE, "wall_temperature")

    def run(op: OperatingPoint, values: dict[str, Any]) -> CylinderResult:
        wall = values.pop("wall") or op.suction_temperature
        rig = Rig(op, cylinder.at_point(values), steps, cell_size)
        turns = converge(rig, ThermalNetwork(rig, wall, paths={}), max_turns)
        summary = summarise(rig, turns)
        # Leaked gas is cooled in the crankcase, and comes back at the suction temperature.
        crankcase = float(rig.node_sums[records.INTERNAL].energy / rig.sums.time)
        leaving = enthalpy_gain(rig) + summary["heat_to_wall"] + crankcase
        return CylinderResult(**summary, energy_imbalance=1 - leaving / summary["indicated_power"])

    return sweep(run, op, cylinder.values() | {"wall": wall})


def enthalpy_gain(rig: Rig) -> float:
    """ṁ (h2 - h1) in W, between the suction line and the outlet."""
    enthalpy = rig.nodes["enthalpy"]
    return rig.outflow * float(enthalpy[rig.outlet] - enthalpy[records.LINE])


def summarise(rig: Rig, turns: int) -> dict[str, Any]:
    """Every field of a `CylinderResult` but the energy imbalance, which depends on the boundary."""
    op, time, flow = rig.op, float(rig.sums.time), rig.outflow
    traces, (suction, discharge) = read_traces(rig), rig.valves
    indicated = float(rig.sums.indicated_work) / time
    isentropic = flow * (rig.isentropic.enthalpy - op.suction.enthalpy)
    # Between the two dew points, 1/T is very nearly linear in ln p.
    share = np.log(traces.pressure / op.suction_pressure) / math.log(op.pressure_ratio)
    dew = 1 / ((1 - share) / op.evaporating + share / op.condensing)
    return {
        "op": op,
        "traces": traces,
        "wet": bool(np.any(traces.temperature < dew - 1)),
        "turns": turns,
        "mass_flow": flow,
        "indicated_power": indicated,
        "isentropic_power": isentropic,
        "isentropic_efficiency": isentropic / indicated,
        "volumetric_efficiency": flow * time / (op.suction.density * rig.cylinder.displacement),
        "outlet_temperature": float(rig.nodes["temperature"][rig.outlet]),
        "mean_speed": 1 / time,
        "leaked_flow": rig.flow(records.GAP),
        "suction_backflow": float(rig.link_sums[records.SUCTION_VALVE].backward) / time,
        "discharge_backflow": float(rig.link_sums[records.DISCHARGE_VALVE].backward) / time,
        "heat_to_wall": 0.0 - float(rig.node_sums[rig.chamber].heat) / time,
        "suction_impact_speed": float(suction.seat_impact),
        "discharge_impact_speed": float(discharge.seat_impact),
        "suction_stop_speed": float(suction.stop_impact),
        "discharge_stop_speed": float(discharge.stop_impact),
        "mass_imbalance": rig.inflow / flow - 1,
    }


@dataclass(frozen=True, repr=False, kw_only=True)
class CylinderResult(Result):
    """Means over one settled turn, and its ``traces``, which also read directly: ``.pressure``.

    Both efficiencies refer to the gas in the suction line. The isentropic efficiency is
    ṁ (h2s - h1) over the indicated power, and the volumetric one uses the mean speed.
    An impact speed is the fastest of the turn; it is zero for a check valve, or a stop not reached.
    ``wet`` says whether the gas fell below its dew point, and ``turns`` how many it took to settle.
    ``mass_imbalance`` and ``energy_imbalance`` are the shares by which the balances fail to close.
    """

    _TITLE = "Cylinder simulation, {op.refrigerant}"
    op: OperatingPoint
    traces: Traces
    wet: Real
    turns: Real
    mass_imbalance: Real
    energy_imbalance: Real
    mass_flow: Real = shown("Mass flow", MASS_FLOW)
    indicated_power: Real = shown("Indicated power", POWER)
    isentropic_power: Real = shown("Isentropic power", POWER)
    isentropic_efficiency: Real = shown("Isentropic efficiency")
    volumetric_efficiency: Real = shown("Volumetric efficiency")
    outlet_temperature: Real = shown("Outlet temperature", kinds.TEMPERATURE)
    mean_speed: Real = shown("Mean speed", kinds.SPEED)
    leaked_flow: Real = shown("Leakage past the piston", MASS_FLOW)
    suction_backflow: Real = shown("Backflow through the suction valve", MASS_FLOW)
    discharge_backflow: Real = shown("Backflow through the discharge valve", MASS_FLOW)
    heat_to_wall: Real = shown("Heat from the gas to the cylinder wall", POWER)
    suction_impact_speed: Real = shown("Suction reed, impact on its seat", kinds.VELOCITY)
    discharge_impact_speed: Real = shown("Discharge reed, impact on its seat", kinds.VELOCITY)
    suction_stop_speed: Real = shown("Suction reed, impact on its stop", kinds.VELOCITY)
    discharge_stop_speed: Real = shown("Discharge reed, impact on its stop", kinds.VELOCITY)

    def __getattr__(self, name: str) -> Any:
        if name in Traces.__dataclass_fields__:
            return getattr(self.traces, name)
        raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    def _notes(self) -> list[str]:
        note = (
            "Wet compression: the gas falls below its dew point in the cylinder, and is treated as "
            "supersaturated vapour. More superheat keeps it dry."
        )
        cooled = "The wall cools the gas so much that it takes less work than an isentrope."
        beats_isentrope = np.any(self.isentropic_efficiency > 1.001)
        return [note] * bool(np.any(self.wet)) + [cooled] * bool(beats_isentrope)
