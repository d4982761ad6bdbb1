"""Lecture 01: what motor heat in the suction gas costs a hermetic compressor."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, GREEN, GREY, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.pistons.motor_heat import MotorHeating, motor_heating
from ...results import describe
from ...units import Real, quantity, to
from ..definition import Choice, Explorer, Frame, Slider
from ._stepped_axis import stepped_axis

CELSIUS = np.arange(-35.0, 11.0, 5)
EVAPORATING = Axis("Evaporating temperature (°C)", -37, 12)


def _heating(refrigerant: str, evaporating: Real, motor: float, share: float) -> MotorHeating:
    return motor_heating(
        OperatingPoint(refrigerant, evaporating, "45 degC", superheat="10 K"),
        isentropic_efficiency=0.8,
        mechanical_efficiency=0.9,
        motor_efficiency=motor,
        share=share,
    )


@cache
def _sweep(refrigerant: str, motor: float, share: float) -> MotorHeating:
    return _heating(refrigerant, quantity(CELSIUS, "degC"), motor, share)


def _lost(sealed: MotorHeating, open_drive: MotorHeating) -> tuple[Real, Real]:
    """The per cent of capacity and of COP that the motor's heat costs."""
    capacity = sealed.volumetric_capacity / open_drive.volumetric_capacity
    return 100 * (1 - capacity), 100 * (1 - sealed.cop / open_drive.cop)


def frame(refrigerant: str, evaporating: float, motor: float, share: float) -> Frame:
    sealed, open_drive = (_heating(refrigerant, evaporating, motor, each) for each in (share, 0.0))
    sweeps = [_sweep(refrigerant, motor, each) for each in (share, 0.0)]
    celsius, lost, curves = to(evaporating, "degC"), _lost(sealed, open_drive), _lost(*sweeps)
    cost = Panel(
        EVAPORATING,
        stepped_axis("Lost beside an open machine (%)", curves, (-0.5, 14), (-1, 21), (-1, 28)),
        [
            Line(CELSIUS, curves[0], "Capacity", BLUE),
            Line(CELSIUS, curves[1], "COP", GREEN, "--"),
            Dots([celsius] * 2, lost),
        ],
    )
    hot = [to(sweep.discharge_temperature, "degC") for sweep in sweeps]
    heat = Panel(
        EVAPORATING,
        stepped_axis("Discharge temperature (°C)", hot, (55, 125), (55, 165), (55, 210)),
        [
            Line(CELSIUS, hot[0], "Hermetic", RED),
            Line(CELSIUS, hot[1], "Open", GREY, "--"),
            Dots(celsius, to(sealed.discharge_temperature, "degC")),
        ],
    )
    readouts = {
        "Gas warmed by": f"{sealed.intake_temperature - open_drive.intake_temperature:.1f} K",
        "Capacity lost": f"{lost[0]:.1f} %",
        "COP, open": describe(open_drive.cop, figures=3),
        "COP, hermetic": describe(sealed.cop, figures=3),
        "Discharge, open": describe(open_drive.discharge_temperature, "degC"),
        "Discharge, hermetic": describe(sealed.discharge_temperature, "degC"),
    }
    return Frame([cost, heat], readouts)


explorer = Explorer(
    "Motor heat in the suction gas",
    "The capacity and COP that a hermetic compressor loses beside an open one, and the discharge "
    "temperatures of both. All rise as the evaporating temperature falls. Condensing is at 45 °C.",
    [
        Choice("refrigerant", "Refrigerant", ["R134a", "R290", "R410A"]),
        Slider("evaporating", "Evaporating", -35, 10, 1, -10, "degC", samples=(-25, 0)),
        Slider("motor", "Motor efficiency", 70, 95, 1, 80, "%", samples=(87,)),
        Slider("share", "Share of loss in gas", 0, 100, 5, 100, "%", site_step=50),
    ],
    frame,
)
