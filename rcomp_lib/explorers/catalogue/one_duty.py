"""Lecture 16: one duty on many refrigerants."""

from collections.abc import Callable
from functools import cache

import numpy as np

from ...drawing.scene import Axis, Mark, Panel, Text, rectangle
from ...drawing.style import BLUE, GREEN, ORANGE, RED
from ...figures.refrigerants import CAPACITY, SUPERHEAT
from ...fluids.ratings import refrigerant_rating
from ...models.cycles.operating_point import OperatingPoint
from ...models.cycles.single_stage import Cycle, ideal_cycle
from ...results import describe
from ...units import pretty_unit, to
from ..definition import Choice, Explorer, Frame, Slider

NAMES = ("R600a", "R134a", "R1234yf", "R290", "R454C", "R448A", "R404A", "R717", "R454B", "R32")
_COLOURS = {"A1": BLUE, "A2L": GREEN, "A3": ORANGE, "B2L": RED}
#: What can be shown: its axis, its unit, and how a cycle gives it.
_SHOWN: dict[str, tuple[str, str, Callable[[Cycle], float]]] = {
    "Size": ("Suction volume for 50 kW", "m^3/h", lambda c: CAPACITY / c.volumetric_capacity),
    "COP": ("COP", "", lambda c: c.cop),
    "Discharge temperature": ("Discharge temperature", "degC", lambda c: c.discharge_temperature),
    "Suction pressure": ("Suction pressure", "bar", lambda c: c.op.suction_pressure),
    "Discharge pressure": ("Discharge pressure", "bar", lambda c: c.op.discharge_pressure),
}
_DECIMALS = {"m^3/h": 0, "": 2, "degC": 0, "bar": 2}


@cache
def _cycles(evaporating: float, condensing: float) -> list[Cycle]:
    return [ideal_cycle(OperatingPoint(n, evaporating, condensing, SUPERHEAT)) for n in NAMES]


def frame(show: str, evaporating: float, condensing: float) -> Frame:
    quantity, unit, read = _SHOWN[show]
    label, decimals = f"{quantity} ({pretty_unit(unit)})" if unit else quantity, _DECIMALS[unit]
    cycles = _cycles(evaporating, condensing)
    values = to(np.array([read(cycle) for cycle in cycles]), unit)
    marks: list[Mark] = []
    for row, (name, value) in enumerate(zip(NAMES, values, strict=True)):
        group = refrigerant_rating(name).safety_class
        marks.append(rectangle(0, value, -row - 0.36, -row + 0.36, _COLOURS[group], group))
        marks.append(Text(value, -row, f"{value:.{decimals}f}", align="left", shift=(4, 0), size=9))
    rows = Axis("", 0.4 - len(NAMES), 0.6, ticks=tuple(-np.arange(len(NAMES))), names=NAMES)
    cops, capacities = np.transpose([(c.cop, c.volumetric_capacity) for c in cycles])
    readouts = {
        "Largest over smallest size": describe(capacities.max() / capacities.min(), figures=3),
        "Best over worst COP": describe(cops.max() / cops.min(), figures=3),
    }
    return Frame([Panel(Axis(label, 0, 1.15 * values.max()), rows, marks)], readouts)


explorer = Explorer(
    "One duty on ten refrigerants",
    "Bars that compare ten refrigerants in the ideal cycle with 10 K of superheat, coloured by "
    "safety class.",
    [
        Choice("show", "Show", list(_SHOWN)),
        Slider("evaporating", "Evaporating", -40, 5, 1, -10, "degC", samples=(-33, -25, -18)),
        Slider("condensing", "Condensing", 30, 55, 1, 40, "degC", site_step=5),
    ],
    frame,
)
