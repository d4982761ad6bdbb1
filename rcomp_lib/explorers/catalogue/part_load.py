"""Lecture 10: power against load for five methods of control, beside the chosen one's cycle."""

import dataclasses
from functools import cache
from typing import Any

import numpy as np

from ...drawing.charts import chart_panel
from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import SERIES
from ...figures.capacity_control import NAMES, cycle_marks
from ...models.cycles.operating_point import OperatingPoint
from ...models.systems.capacity_control import PartLoad, part_load
from ...results import describe
from ...units import STANDARD_ATMOSPHERE, Real
from ..definition import Choice, Explorer, Frame, Slider, Switch
from ._cold_store import MACHINE, REFRIGERANT, SUPERHEAT

LOADS = np.array([0.1, 0.15, 0.2, 0.25, 0.35, 0.5, 0.65, 0.8, 1.0])
METHODS = {NAMES[method]: method for method in ("suction-throttling", *NAMES)}
LOSSES: dict[str, Any] = {"degradation": 0.15, "drive_efficiency": 0.96, "idle_power": 0.15}
DASHES = ("-", "--", "-.", "-", ":")


def _controlled(evaporating: float, load: Real, method: str, losses: bool) -> PartLoad:
    op = OperatingPoint(REFRIGERANT, evaporating, "40 degC", SUPERHEAT)
    return part_load(MACHINE, op, load, method, **(LOSSES if losses else {}))


@cache
def _curves(evaporating: float, losses: bool) -> tuple[float, tuple[Line, ...]]:
    """Full-load power, and each method's curve as a share of it."""
    powers = {method: _controlled(evaporating, LOADS, method, losses).power for method in NAMES}
    full = float(powers["on-off"][-1])
    return full, tuple(
        Line(100 * LOADS, 100 * power / full, NAMES[method], colour, dash)
        for (method, power), colour, dash in zip(powers.items(), SERIES, DASHES, strict=False)
    )


def frame(method: str, load: float, evaporating: float, losses: bool) -> Frame:
    full, curves = _curves(evaporating, losses)
    result = _controlled(evaporating, load, METHODS[method], losses)
    power = Panel(
        Axis("Load (% of full capacity)", 0, 103),
        Axis("Power (% of full-load power)", 0, 125),
        [*curves, Dots(100 * load, 100 * result.power / full, size=9)],
    )
    chart = chart_panel(REFRIGERANT, cycle_marks(result), room=0.3)
    readouts = {
        "Power": f"{100 * result.power / full:.0f} %",
        "COP": f"{result.cop:.2f}",
        "Compressor inlet": describe(result.suction_pressure, "kPa", 3),
        "Discharge": describe(result.discharge_temperature, "degC"),
    }
    vacuum = result.suction_pressure < STANDARD_ATMOSPHERE
    message = "Inlet below atmospheric: a leak would let air in." if vacuum else ""
    return Frame([power, dataclasses.replace(chart, title="")], readouts, message)


explorer = Explorer(
    "Power against load for each method",
    "Power against load for a propane plant condensing at 40 °C. On-off, speed and unloading lie "
    "near the diagonal, suction throttling well above it, and hot-gas bypass stays at full power. "
    "Beside it is the cycle of the chosen method on the p-h chart.",
    [
        Choice("method", "Method", list(METHODS)),
        Slider("load", "Load", 10, 100, 1, default=50, unit="%", site_step=10),
        Slider("evaporating", "Evaporating", -27, 13, 1, default=-7, unit="degC", site_step=10),
        Switch("losses", "Practical losses", default=True),
    ],
    frame,
)
