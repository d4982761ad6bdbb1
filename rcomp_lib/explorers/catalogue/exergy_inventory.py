"""Lecture 13: change the design, and watch the inventory."""

from functools import cache

from ...figures.exergy import inventory_panels
from ...hermetic import HermeticResult
from ...results import describe
from ..definition import Explorer, Frame, Slider
from ._household import MACHINE, caution, quick_run


@cache
def _simulate(gap: float, ports: float, motor_loss: float, shell: float) -> HermeticResult:
    return quick_run(
        piston_gap=gap * MACHINE.piston_gap,
        suction_port=ports * MACHINE.suction_port,
        discharge_port=ports * MACHINE.discharge_port,
        motor_efficiency=1 / (1 + motor_loss * (1 / MACHINE.motor_efficiency - 1)),
        shell_ua=shell * MACHINE.shell_ua,
    )


def frame(gap: float, ports: float, motor_loss: float, shell: float) -> Frame:
    run, usual = _simulate(gap, ports, motor_loss, shell), _simulate(1.0, 1.0, 1.0, 1.0)
    shares = {line: float(watts / usual.electrical_power) for line, watts in usual.losses.items()}
    readouts = {
        "Electrical power": describe(run.electrical_power, "W", 3),
        "Exergy destroyed": describe(run.exergy_destroyed, "W", 3),
        "Exergy efficiency": describe(run.exergy_efficiency, "%", 3),
        "COP": f"{run.cop:.2f}",
    }
    return Frame(inventory_panels(run, shares, "Unchanged machine", 20), readouts, caution(run))


explorer = Explorer(
    "The inventory of a redesigned compressor",
    "Bars of the exergy destroyed by each of 21 causes at LBP, as shares of the electrical "
    "power. The motor, the bearings and heat between gas and cylinder are the largest.",
    [
        Slider("gap", "Piston gap", 50, 200, 5, 100, unit="%", samples=(70, 150)),
        Slider("ports", "Port diameters", 60, 140, 5, 100, unit="%", samples=(70, 85, 120)),
        Slider("motor_loss", "Motor loss", 50, 150, 5, 100, unit="%", site_step=50),
        Slider("shell", "Shell to room UA", 30, 150, 5, 100, unit="%", samples=(55,)),
    ],
    frame,
)
