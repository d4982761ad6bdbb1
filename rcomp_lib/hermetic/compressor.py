"""The whole machine: cylinder, mufflers, bearings, motor and shell (lectures 12 and 13)."""

import dataclasses
import difflib
import json
import warnings
from collections.abc import Iterable, Sequence
from functools import cache
from importlib import resources
from typing import Any, Self

import numpy as np

from ..errors import InputError
from ..models.cycles.operating_point import OperatingPoint
from ..models.cycles.performance import Performance
from ..results import Table
from ..units import Input, kinds, positive, to_si
from . import parameters
from .design import Design
from .drive import fit_motor, oil_films
from .outcome import WET_OUTLET, HermeticResult, WetOutletWarning, read_machine
from .parts import Cylinder
from .records import INTERNAL
from .rig import CELL_SIZE, STEPS, Rig
from .scaling import scaled_values
from .solver import MAX_TURNS, converge
from .sweeps import sweep
from .thermal import AMBIENT, CYLINDER, MOTOR, OIL, SHELL, ThermalNetwork

MECHANISMS = (
    "reed valves",
    "leakage",
    "wall heat",
    "pulsation",
    "suction heating",
    "bearings",
    "motor",
)

_AMBIENT = "32.2 degC"
_BUILT_PARTS = ("suction_valve", "discharge_valve", "suction_line", "discharge_line")
_CYLINDER_WITHOUT: dict[str, dict[str, Any]] = {
    "reed valves": {"suction_valve": None, "discharge_valve": None},
    "leakage": {"piston_gap": 0.0},
    "wall heat": {"heat_transfer_factor": 0.0},
}


@dataclasses.dataclass(frozen=True, repr=False, kw_only=True)
class HermeticCompressor(Design):
    """A hermetic reciprocating compressor. Get one from `household_compressor`."""

    _TITLE = "Hermetic reciprocating compressor"
    switched_off: frozenset[str] = frozenset()

    def replace(self, **changes: Input) -> Self:
        """The same machine with some parameters changed. An array of values makes a sweep."""
        _check_names(changes, list(self.values()), "parameter", "parameters() lists them all.")
        return dataclasses.replace(self, **changes)

    def without(self, *mechanisms: str) -> Self:
        """The same machine with some of `MECHANISMS` switched off.

        Reeds become ideal check valves. Without pulsation the tubes have neither inertia nor
        friction. Without suction heating all the gas goes straight into an insulated muffler.
        The bearings take the piston's friction with them. Without the motor, a perfect one turns at
        the supply's frequency.
        """
        names = [str(name).lower().replace("_", " ") for name in mechanisms]
        _check_names(names, MECHANISMS, "mechanism", f"Choose from: {', '.join(MECHANISMS)}.")
        return dataclasses.replace(self, switched_off=self.switched_off.union(names))

    def resized(self, displacement: Input, supply_frequency: Input = None) -> Self:
        """A machine of the same family with another displacement, or on another supply.

        A new frequency leaves the pump as it is and keeps the motor's torque, as an inverter does.
        """
        volume = positive(displacement, parameters.VOLUME, "displacement")
        frequency = self.supply_frequency if supply_frequency is None else supply_frequency
        frequency = positive(frequency, parameters.FREQUENCY, "supply_frequency")
        return self.replace(**scaled_values(self, volume, frequency))

    def parameters(self) -> Table:
        """Every parameter, marked as assumed, fitted, or changed from `household_compressor`."""
        original, rows = household_compressor().values(), []
        for field, (label, value, unit) in zip(
            self.parameter_fields(), self.table().rows, strict=True
        ):
            origin = "fitted" if field.name in _stored()["fitted"] else "assumed"
            now = getattr(self, field.name)
            unchanged = isinstance(now, float) and now == original[field.name]
            rows.append((field.name, label, value, unit, origin if unchanged else "changed"))
        header = ("Name", "Meaning", "Value", "Unit", "Origin")
        return Table(header, rows, self._title(), self._notes())

    def simulate(
        self,
        op: OperatingPoint,
        ambient: Input = _AMBIENT,
        *,
        steps: int = STEPS,
        cell_size: Input = CELL_SIZE,
        max_turns: int = MAX_TURNS,
    ) -> HermeticResult:
        """Run until the cycle repeats and the nine control volumes are in balance.

        ``ambient`` is also the dead state's temperature. The last three arguments are those of
        `simulate_cylinder`. Arrays in the operating point, the ambient or the design make a sweep.
        Gas that leaves below its dew point gives a `WetOutletWarning`.
        """

        def run(op: OperatingPoint, values: dict[str, Any]) -> HermeticResult:
            surroundings = values.pop("ambient")
            return self.at_point(values)._run(op, surroundings, steps, cell_size, max_turns)

        surroundings = to_si(ambient, kinds.TEMPERATURE, "ambient")
        result = sweep(run, op, self.values() | {"ambient": surroundings})
        if np.any(result.wet_outlet):
            warnings.warn(WET_OUTLET, WetOutletWarning, stacklevel=2)
        return result

    def performance(self, op: OperatingPoint, ambient: Input = _AMBIENT) -> Performance:
        """The simulation in the form that every compressor model gives, as for `balance_point`."""
        run = self.simulate(op, ambient)
        work = run.electrical_power / run.mass_flow
        return Performance.per_kilogram(
            op, run.mass_flow, work, run.outlet, run.volumetric_efficiency
        )

    def _has(self, mechanism: str) -> bool:
        return mechanism not in self.switched_off

    def _cylinder(self) -> Cylinder:
        parts = {name: getattr(self, name) for name in _BUILT_PARTS}
        values = self.values() | parts | {"speed": self.supply_frequency}
        for mechanism in self.switched_off:
            values |= _CYLINDER_WITHOUT.get(mechanism, {})
        return Cylinder.named_in(values)

    def _network(self, rig: Rig, ambient: float) -> ThermalNetwork:
        paths = {
            "shell to ambient": (SHELL, AMBIENT, self.shell_ua),
            "internal environment to shell": (INTERNAL, SHELL, self.internal_ua),
            "motor to internal environment": (MOTOR, INTERNAL, self.motor_ua),
            "cylinder to internal environment": (CYLINDER, INTERNAL, self.cylinder_ua),
            "oil to shell": (OIL, SHELL, self.oil_ua),
        }
        warm = max(ambient + 25, rig.op.condensing)  # a first guess, clear of the wet region
        network = ThermalNetwork(rig, warm, paths)
        network.temperatures[[INTERNAL, AMBIENT]] = warm, ambient
        chamber, _, muffler, tube = rig.discharge_cells
        network.join(chamber, CYLINDER, self.discharge_chamber_ua)
        network.join(muffler, INTERNAL, self.discharge_muffler_ua)
        network.join(tube, INTERNAL, self.discharge_tube_ua)
        if self._has("suction heating"):
            network.join(rig.suction_cells[1], INTERNAL, self.suction_muffler_ua)
            rig.machine.direct_suction = self.direct_suction
        return network

    def _run(
        self, op: OperatingPoint, ambient: float, steps: int, cell_size: Input, max_turns: int
    ) -> HermeticResult:
        rig = Rig(op, self._cylinder(), steps, cell_size, self._has("pulsation"))
        network = self._network(rig, ambient)
        if self._has("motor"):
            fit_motor(rig.machine, self)

        def warm_the_oil() -> None:
            oil_films(rig.machine, self, *network.temperatures[[OIL, CYLINDER]])

        turns = converge(rig, network, max_turns, warm_the_oil if self._has("bearings") else None)
        return read_machine(network, turns)

    def _notes(self) -> list[str]:
        off = [name for name in MECHANISMS if not self._has(name)]
        return [f"Switched off: {', '.join(off)}."] if off else []


def _check_names(given: Iterable[str], known: Sequence[str], what: str, mend: str) -> None:
    for name in given:
        if name not in known:
            close = difflib.get_close_matches(name, known, n=1)
            guess = f' Did you mean "{close[0]}"?' if close else ""
            raise InputError(f'The compressor has no {what} called "{name}".{guess} {mend}')


@cache
def _stored() -> Any:
    stored = resources.files("rcomp_lib") / "data" / "household_compressor.json"
    return json.loads(stored.read_text(encoding="utf-8"))


@cache
def _calibrated(fit: str) -> HermeticCompressor:
    return HermeticCompressor(**_stored()[fit])


def lbp_only_compressor() -> HermeticCompressor:
    """The same model fitted to the paper's LBP results alone, so that MBP can cross-check it."""
    return _calibrated("lbp_only")


def household_compressor(**changes: Input) -> HermeticCompressor:
    """A 5.4 cm³, 50 Hz refrigerator compressor like that of Araujo and Deschamps (2020).

    Their geometry is not published. Ours is assumed, or fitted to their results at both
    ratings; ``.parameters()`` says which. Any parameter can be changed by its name.

    >>> op = OperatingPoint("R600a", "-23.3 degC", "54.4 degC", suction_temperature="32.2 degC")
    >>> usual = household_compressor().simulate(op, ambient="32.2 degC")
    >>> worn = household_compressor(piston_gap="10 um").simulate(op)
    >>> round(usual.electrical_power), worn.losses["piston gap"] > 3 * usual.losses["piston gap"]
    (46, True)
    """
    return _calibrated("fitted").replace(**changes)
