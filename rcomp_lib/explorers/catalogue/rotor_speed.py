"""Lecture 12: the rotor's speed through a turn, and the motor's part in it."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Line, Panel
from ...drawing.style import BLUE, GREY
from ...figures.cylinder_traces import CRANK_ANGLE
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Slider
from ._household import MACHINE, caution, quick_run

_EVERY = slice(None, None, 6)


@cache
def frame(inertia: float, motor_rating: float, evaporating: float) -> Frame:
    run = quick_run(evaporating, inertia=inertia, motor_rating=motor_rating)
    rpm, synchronous = to(run.speed, "rpm"), to(MACHINE.supply_frequency, "rpm")
    marks = [
        Line([0, 360], [synchronous, synchronous], "Synchronous speed", GREY, "--", 1.2),
        Line(np.degrees(run.angle)[_EVERY], rpm[_EVERY], "Rotor", BLUE),
    ]
    readouts = {
        "Mean speed": describe(run.mean_speed, "rpm"),
        "Swing": f"{np.ptp(rpm):.0f} rpm",
        "Shaft power": describe(run.shaft_power, "W", 3),
        "Motor efficiency": describe(run.motor_efficiency, "%", 3),
    }
    span = synchronous - np.min(rpm)
    axis = Axis("Speed (rpm)", synchronous - 1.25 * span, synchronous + 0.15 * span)
    return Frame([Panel(CRANK_ANGLE, axis, marks)], readouts, caution(run))


explorer = Explorer(
    "The rotor's speed through one turn",
    "The speed of the rotor against crank angle. It climbs slowly through suction, and falls "
    "sharply as the piston compresses the gas.",
    [
        Slider("inertia", "Inertia J", 2, 6, 0.25, 4, unit="kg*cm^2", samples=(2.5, 3)),
        Slider("motor_rating", "Motor rating", 20, 120, 5, 60, "W", samples=(25, 30, 35, 45, 85)),
        Slider("evaporating", "Evaporating", -25, -5, 1, default=-25, unit="degC", site_step=5),
    ],
    frame,
)
