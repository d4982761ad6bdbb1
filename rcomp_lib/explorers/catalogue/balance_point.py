"""Lecture 09: where the compressor's curves cross the lines of the two heat exchangers."""

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, GREY, INK, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.systems.balance import Balance, balance_point
from ...results import describe
from ...units import quantity, to
from ..definition import Explorer, Frame, Slider
from ._cold_store import MACHINE, REFRIGERANT, SUPERHEAT

EVAPORATING = Axis("Evaporating temperature (°C)", -30, 15)
CONDENSING = Axis("Condensing temperature (°C)", 10, 75)


def _low_side(found: Balance, evaporator_ua: float) -> Panel:
    celsius = np.linspace(EVAPORATING.low, EVAPORATING.high, 10)
    op = OperatingPoint(REFRIGERANT, quantity(celsius, "degC"), found.condensing, SUPERHEAT)
    coil = np.array([EVAPORATING.low, to(found.source, "degC")])
    marks: list[Mark] = [
        Line(celsius, MACHINE.performance(op).capacity / 1e3, "Compressor", GREY),
        Line(coil, evaporator_ua * (coil[1] - coil) / 1e3, "Evaporator", BLUE, width=3),
        Dots(to(found.evaporating, "degC"), found.capacity / 1e3, "Balance", INK, 9),
    ]
    return Panel(EVAPORATING, Axis("Capacity (kW)", 0, 125), marks)


def _high_side(found: Balance, condenser_ua: float) -> Panel:
    celsius = np.linspace(CONDENSING.low, CONDENSING.high, 8)
    op = OperatingPoint(REFRIGERANT, found.evaporating, quantity(celsius, "degC"), SUPERHEAT)
    result = MACHINE.performance(op)
    coil = np.array([to(found.sink, "degC"), CONDENSING.high])
    marks: list[Mark] = [
        Line(celsius, (result.capacity + result.power) / 1e3, "Compressor", GREY),
        Line(coil, condenser_ua * (coil - coil[0]) / 1e3, "Condenser", RED, width=3),
        Dots(to(found.condensing, "degC"), found.heat_rejection / 1e3, "Balance", INK, 9),
    ]
    return Panel(CONDENSING, Axis("Heat rejection (kW)", 0, 125), marks)


def frame(source: float, sink: float, evaporator_ua: float, condenser_ua: float) -> Frame:
    found = balance_point(
        MACHINE, REFRIGERANT, evaporator_ua, condenser_ua, source, sink, SUPERHEAT
    )
    readouts = {
        "Evaporating": describe(found.evaporating, "degC"),
        "Condensing": describe(found.condensing, "degC"),
        "Capacity": f"{to(found.capacity, 'kW'):.1f} kW",
        "Power": f"{to(found.power, 'kW'):.1f} kW",
        "COP": f"{found.cop:.2f}",
    }
    caution = "Too little difference for the superheat." if found.cautions else ""
    panels = [_low_side(found, evaporator_ua), _high_side(found, condenser_ua)]
    return Frame(panels, readouts, caution)


explorer = Explorer(
    "The balance point of the cold store",
    "The compressor's capacity rises with evaporating temperature and crosses the "
    "evaporator's falling line. Its heat rejection falls gently with condensing "
    "temperature and crosses the condenser's rising line. The two crossings are the balance point.",
    [
        Slider("source", "Room (source)", -8, 12, 1, default=2, unit="degC", site_step=5),
        Slider("sink", "Outdoor air (sink)", 10, 40, 1, default=30, unit="degC", samples=(15, 21)),
        Slider(
            "evaporator_ua", "Evaporator UA", 3, 15, 0.5, default=6, unit="kW/K", samples=(4, 8, 11)
        ),
        Slider(
            "condenser_ua", "Condenser UA", 3, 15, 0.5, default=7, unit="kW/K", samples=(4, 5, 10)
        ),
    ],
    frame,
)
