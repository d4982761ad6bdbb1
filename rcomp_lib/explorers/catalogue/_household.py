"""The household compressor that lectures 11 to 13 study: its cylinder alone, and the whole."""

import warnings
from typing import Any

from ...hermetic import (
    CylinderResult,
    HermeticResult,
    WetOutletWarning,
    household_compressor,
    paper_case,
    simulate_cylinder,
)
from ...models.cycles.operating_point import OperatingPoint
from ...results import describe

MACHINE = household_compressor()
SPEED = 49.0
_OP = paper_case("LBP").op
_SIZES = ("bore", "stroke", "rod_length", "clearance", "suction_port", "discharge_port")
REEDS = {"suction_valve": MACHINE.suction_valve, "discharge_valve": MACHINE.discharge_valve}


def simulate(speed: float = SPEED, **mechanisms: Any) -> CylinderResult:
    """The cylinder alone, with only these mechanisms switched on."""
    sizes = {name: getattr(MACHINE, name) for name in _SIZES}
    return simulate_cylinder(_OP, speed=speed, **sizes, **mechanisms)


def efficiencies(run: CylinderResult) -> dict[str, str]:
    return {
        "Volumetric efficiency": describe(run.volumetric_efficiency, "%", 3),
        "Isentropic efficiency": describe(run.isentropic_efficiency, "%", 3),
    }


def quick_run(evaporating: float = _OP.evaporating, **changes: float) -> HermeticResult:
    """The whole machine, with these changes to its design.

    Longer steps and cells halve the time, and move the flow and power by under 1 %.
    """
    op = OperatingPoint(
        _OP.refrigerant,
        evaporating,
        _OP.condensing,
        suction_temperature=_OP.suction_temperature,
        liquid_temperature=_OP.liquid_temperature,
    )
    with warnings.catch_warnings(action="ignore", category=WetOutletWarning):  # see `caution`
        return MACHINE.replace(**changes).simulate(op, steps=360, cell_size=0.05)


def caution(run: HermeticResult) -> str:
    """The warning to show on the plot, if there is one."""
    if run.overloaded:
        return "Overloaded: the motor is near its stall."
    return "Wet outlet: the gas leaves below its dew point." if run.wet_outlet else ""
