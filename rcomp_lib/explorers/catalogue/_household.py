"""The cylinder that lecture 11 and its explorers study, and the read-outs that they share."""

from typing import Any

from ...hermetic import CylinderResult, household_compressor, paper_case, simulate_cylinder
from ...results import describe

MACHINE = household_compressor()
SPEED = 49.0
_OP = paper_case("LBP").op
_SIZES = ("bore", "stroke", "rod_length", "clearance", "suction_port", "discharge_port")
REEDS = {"suction_valve": MACHINE.suction_valve, "discharge_valve": MACHINE.discharge_valve}


def simulate(speed: float = SPEED, **mechanisms: Any) -> CylinderResult:
    sizes = {name: getattr(MACHINE, name) for name in _SIZES}
    return simulate_cylinder(_OP, speed=speed, **sizes, **mechanisms)


def efficiencies(run: CylinderResult) -> dict[str, str]:
    return {
        "Volumetric efficiency": describe(run.volumetric_efficiency, "%", 3),
        "Isentropic efficiency": describe(run.isentropic_efficiency, "%", 3),
    }
