"""Tuning a physical model until it agrees with a real machine (lectures 06 and 14)."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from ...errors import InputError, require
from ...results import Result, Table, describe
from ...tables.measurements import Measurements
from ...units import Input, kinds
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import MACHINE_TRAITS, Performance
from ..rotary.scroll import ScrollPerformance
from .compressor_map import CompressorMap
from .polynomial import rms
from .readings import measured_conditions, measured_injection

#: What can be tuned: its unit, its limits, and where the search starts.
_ADJUSTABLE = {
    "clearance": ("", 0.0, 0.5, 0.04),
    "motor_efficiency": ("", 0.05, 1.0, 0.75),
    "mechanical_efficiency": ("", 0.05, 1.0, 0.9),
    "leakage": ("", 0.0, 0.7, 0.05),
    "suction_drop": ("", 0.0, 0.3, 0.02),
    "discharge_drop": ("", 0.0, 0.5, 0.02),
    "suction_heating": ("K", 0.0, 80.0, 5.0),
    "n": ("", 1.02, 1.4, 1.12),
    "flow_factor": ("", 0.2, 2.0, 0.95),
    "constant_loss": ("kW", 0.0, np.inf, 1.0),
    "volume_ratio": ("", 1.5, 6.0, 2.5),
    "leak_area": ("mm^2", 0.0, 1e-4, 1e-7),
    "heating_ua": ("W/K", 0.0, np.inf, 1.0),
    "friction_torque": ("N*m", 0.0, np.inf, 0.5),
    "proportional_loss": ("", 0.0, 0.9, 0.1),
    "copper_loss": ("W", 0.0, np.inf, 100.0),
    "slip": ("rpm", 0.0, 10.0, 1.0),
    "port_area": ("mm^2", 1e-6, 5e-3, 3e-5),
    "injection_ratio": ("", 1.0, 1.5, 1.1),
    "filling": ("", 0.01, 1.0, 0.5),
}
#: These two are applied here, so that any model can have them.
_OF_ANY_MODEL = {"flow_factor": "Factor on the swept volume", "constant_loss": "Constant loss"}
SCROLL_PARAMETERS = (
    "volume_ratio",
    "flow_factor",
    "leak_area",
    "heating_ua",
    "friction_torque",
    "copper_loss",
)


def calibrate(
    machine: Any,
    chart: CompressorMap | Measurements,
    adjust: Sequence[str] | None = None,
    *,
    at: OperatingPoint | None = None,
) -> "Calibration":
    """Tune a model to a map or to measurements, by least squares on relative errors.

    ``machine`` is a ``Reciprocating``, a ``ScrollOrScrew`` or a ``Scroll``. ``adjust`` names the
    arguments to tune, and may add "flow_factor", which scales the displacement, and
    "constant_loss", a power drawn whatever the load. Left out, it is the motor efficiency with a
    piston's clearance or a ``ScrollOrScrew``'s leakage, or lecture 14's six for a ``Scroll``.
    A map gives its own points if it has any, or else a grid over its envelope, or its values at
    the sweep ``at``. A fitted loss or efficiency also stands for every loss that the model lacks.

    >>> from rcomp_lib import Reciprocating, example_map
    >>> machine = Reciprocating("1170 cm^3", clearance=0.03, speed="1450 rpm", n=1.12)
    >>> fit = calibrate(machine, example_map("bitzer-4FEP-35Z"))
    >>> round(fit.machine.clearance, 2), round(fit.machine.motor_efficiency, 2)
    (0.05, 0.73)
    """
    names, data = _read_adjust(machine, adjust), _data(chart, at)
    require(
        not hasattr(chart, "injection_flow") or getattr(machine, "filling", None) is not None,
        "These rows have vapour injection, so they need a Scroll with an injection port.",
    )
    require(
        2 * np.size(data[1]) >= len(names),
        "There are more parameters than readings. Adjust fewer, or give more points.",
    )

    def trial(guess: np.ndarray) -> Calibration:
        values = dict(zip(names, guess.tolist(), strict=True))
        arguments = {name: value for name, value in values.items() if hasattr(machine, name)}
        arguments["displacement"] = machine.displacement * values.get("flow_factor", 1)
        return Calibration(dataclasses.replace(machine, **arguments), values, *data)

    low, high, start = np.transpose([_ADJUSTABLE[name][1:] for name in names])
    count = sum(errors.size for errors in trial(start).errors().values())

    def misfit(scaled: np.ndarray) -> np.ndarray:
        try:
            return np.concatenate([*trial(scaled * start).errors().values()])
        except InputError:  # a machine that cannot run; the search steps back from it
            return np.full(count, np.inf)

    found = least_squares(  # on each value over its start, since an area in m² is tiny
        misfit,
        np.ones(len(names)),
        bounds=(low / start, high / start),
        x_scale="jac",
        diff_step=1e-5,
    )
    return trial(found.x * start)


@dataclass(frozen=True, repr=False, eq=False)
class Calibration(Result):
    """A tuned compressor, with the data that it was tuned to. It has a ``performance`` of its own.

    ``values`` holds the fitted parameters. ``flow_errors`` and ``power_errors`` are model over
    data, less one, at each point of ``op``, and ``errors`` gives the same for other data.
    """

    machine: Any
    values: Mapping[str, float]
    op: OperatingPoint
    mass_flow: np.ndarray
    power: np.ndarray
    #: The speed and the injected vapour at each point, where they were measured.
    conditions: Mapping[str, Any] = field(default_factory=dict)
    injection_flow: np.ndarray | None = None

    def performance(self, op: OperatingPoint, speed: Input = None, **more: Any) -> Performance:
        """The tuned machine's performance, with any constant loss added to its power."""
        machine = self.machine if speed is None else dataclasses.replace(self.machine, speed=speed)
        result: Performance = machine.performance(op, **more)
        if not (loss := self.values.get("constant_loss")):
            return result
        power = result.power + loss
        changes = {"power": power, "cop": result.capacity / power, "specific_work": None}
        if isinstance(result, ScrollPerformance):
            changes["overall_efficiency"] = result.overall_efficiency * result.power / power
            changes["losses"] = {**(result.losses or {}), "Constant loss": loss + 0 * power}
        return dataclasses.replace(result, **changes)

    def errors(self, data: CompressorMap | Measurements | None = None) -> dict[str, np.ndarray]:
        """Model over data, less one, by quantity: for the fitted points, or as a prediction."""
        if data is not None:
            return Calibration(self.machine, self.values, *_data(data, None)).errors()
        model = self.performance(self.op, **self.conditions)
        return {
            name: getattr(model, name) / real - 1
            for name in ("mass_flow", "power", "injection_flow")
            if (real := getattr(self, name)) is not None
        }

    @property
    def flow_errors(self) -> np.ndarray:
        return self.errors()["mass_flow"]

    @property
    def power_errors(self) -> np.ndarray:
        return self.errors()["power"]

    def __getattr__(self, name: str) -> Any:
        if name in MACHINE_TRAITS:
            return getattr(self.machine, name)
        raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    def table(self, units: str = "SI") -> Table:
        """The fitted parameters, and the errors that remain."""
        labels = {f.name: f.metadata.get("label", f.name) for f in dataclasses.fields(self.machine)}
        rows, notes = [], []
        for name, value in self.values.items():
            label, (unit, low, high, start) = (labels | _OF_ANY_MODEL)[name], _ADJUSTABLE[name]
            unit = kinds.TEMPERATURE_DIFFERENCE.unit(units) if unit == "K" else unit
            rows.append((label, describe(round(value / start, 6) * start, unit, 3)))
            if min(value - low, high - value) < 1e-3 * start:
                notes.append(f"{label} stopped at its limit, so the data do not fix it.")
        for name, errors in self.errors().items():
            label = name.replace("_", " ").capitalize()
            rows.append((f"{label}, rms error", f"{100 * rms(errors):.1f} %"))
            rows.append((f"{label}, worst error", f"{100 * max(errors, key=abs):+.1f} %"))
        return Table(("Quantity", "Value"), rows, f"Calibration to {self.power.size} points", notes)


def _data(chart: CompressorMap | Measurements, at: OperatingPoint | None) -> tuple[Any, ...]:
    """The operating points and what the real machine did there, as ``Calibration`` holds them."""
    require(
        isinstance(chart, CompressorMap | Measurements),
        "The data are a map, or readings from rc.measurements.",
    )
    if isinstance(chart, Measurements):
        require(at is None, "at= is for a map. Choose measured rows by indexing, as in rows[:9].")
        op, conditions = measured_conditions(chart), {"speed": chart.speed}
        if (port := measured_injection(chart)) is not None:
            conditions["injection"] = port
        return op, chart.mass_flow, chart.power, conditions, getattr(chart, "injection_flow", None)
    if at is None and (points := chart.points) is not None:
        op = chart.rated(points.evaporating, points.condensing)
        flow = points.mass_flow
        return op, points.capacity / op.refrigerating_effect if flow is None else flow, points.power
    if at is None:
        if chart.envelope is None:
            raise InputError(
                "This map has no envelope, so there is no telling where to compare. "
                "Give envelope= to read_map, or a sweep of operating points as at=."
            )
        at = chart.rated(*chart.envelope.grid())
    real = chart.performance(at)
    require(np.size(real.power) > 1, "at is a sweep of several operating points, not one.")
    if real.power.ndim > 1:
        columns = np.broadcast_arrays(at.evaporating, at.condensing, at.superheat, at.subcooling)
        at = OperatingPoint(at.refrigerant, *map(np.ravel, columns))
    conditions = {"speed": chart.speed} if chart.variable_speed else {}
    return at, np.ravel(real.mass_flow), np.ravel(real.power), conditions


def _read_adjust(machine: Any, adjust: Sequence[str] | None) -> list[str]:
    """The names to tune, once they are known to suit the machine."""
    require(
        dataclasses.is_dataclass(machine) and hasattr(machine, "speed"),
        "calibrate takes a model first, such as a Reciprocating or a Scroll, and a map second.",
    )
    allowed = [name for name in _ADJUSTABLE if hasattr(machine, name) or name in _OF_ANY_MODEL]
    if adjust is None and "leak_area" in allowed:
        adjust = [name for name in SCROLL_PARAMETERS if getattr(machine, name, 0) is not None]
    elif adjust is None:
        adjust = ["clearance" if "clearance" in allowed else "leakage", "motor_efficiency"]
    names = list(dict.fromkeys([adjust] if isinstance(adjust, str) else adjust))
    require(
        bool(names) and set(names) <= set(allowed),
        f"adjust takes one or more of: {', '.join(allowed)}.",
    )
    for pair in (("motor_efficiency", "mechanical_efficiency"), ("leakage", "flow_factor")):
        require(
            not set(pair) <= set(names),
            f"The data fix only the joint effect of {' and '.join(pair)}. Adjust one of them.",
        )
    return names
