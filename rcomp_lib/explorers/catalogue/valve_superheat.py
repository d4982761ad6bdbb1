"""Lecture 08: the superheat that each expansion valve holds as the room and the weather change."""

from functools import cache
from typing import Any

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, DASHES, GREY, INK, RED, SERIES
from ...models.cycles.operating_point import OperatingPoint
from ...models.expansion import valves
from ...models.pistons.reciprocating import Reciprocating
from ...results import describe
from ...units import to
from ..definition import Choice, Explorer, Frame, Slider

KINDS = {
    "Thermostatic": valves.ThermostaticValve,
    "Electronic": valves.ElectronicValve,
    "Float": valves.FloatValve,
    "Constant pressure": valves.ConstantPressureValve,
}
COMPRESSOR = Reciprocating("200 cm^3", clearance=0.04, speed="1450 rpm")
COIL = 950.0  # W/K
SAMPLED = (-20, -15, -8, 0, 5, 8, 9, 10, 12, 15, 20)  # °C
CONDENSERS = (*range(15, 28), 30, 35, 40, 45, 50)  # crowded where the valves reach wide open
ROOMS = 273.15 + np.array(SAMPLED)


@cache
def rated_valve(kind: str) -> Any:
    rating = OperatingPoint("R134a", "0 degC", "40 degC", superheat="6 K")
    return KINDS[kind](rating, COMPRESSOR.performance(rating).capacity)


@cache
def _curves(condensing: float) -> list[Line]:
    held = (
        rated_valve(kind).settle(COMPRESSOR, COIL, ROOMS, condensing).superheat for kind in KINDS
    )
    styled = zip(held, KINDS, SERIES, DASHES, strict=False)
    return [Line(to(ROOMS, "degC"), *style) for style in styled]


def frame(valve: str, room: float, condensing: float) -> Frame:
    feed = rated_valve(valve).settle(COMPRESSOR, COIL, room, condensing)
    air, boiling, wet = to(room, "degC"), to(feed.evaporating, "degC"), 100 * feed.wetted
    held = Panel(
        Axis("Room temperature (°C)", -21, 21),
        Axis("Superheat (K)", -1, 30),
        [*_curves(condensing), Dots(air, feed.superheat, colour=INK, size=9)],
    )
    dry = np.linspace(0, 1, 12) ** 2
    difference = max(air - boiling, 1e-9)
    warmed = difference * (1 - max(1 - feed.superheat / difference, 1e-9) ** dry)
    coil = Panel(
        Axis("Way through the coil (%)", 0, 100),
        Axis("Temperature (°C)", min(air, boiling) - 3, max(air, boiling) + 3),
        [
            Line([0, 100], [air, air], "Room", GREY, ":"),
            Line([0, wet], [boiling, boiling], "Boiling", BLUE, width=4),
            Line(wet + (100 - wet) * dry, boiling + warmed, "Dry vapour", RED),
        ],
    )
    readouts = {
        "Evaporating": describe(feed.evaporating, "degC"),
        "Superheat": f"{feed.superheat:.1f} K",
        "Coil wetted": f"{wet:.0f} %",
        "Valve opening": f"{100 * feed.opening:.0f} %",
        "Capacity": f"{feed.capacity / 1000:.2f} kW",
    }
    message = "Wide open: the valve starves the coil." if feed.opening > 1 - 1e-6 else ""
    if feed.unboiled > 1e-6:
        message = "Flood-back: liquid leaves the coil."
    return Frame([held, coil], readouts, message)


explorer = Explorer(
    "The superheat that each valve holds",
    "Superheat against room temperature for four valves on one R134a plant, beside the "
    "refrigerant's temperature along the coil for the valve that is chosen.",
    [
        Choice("valve", "Valve", tuple(KINDS)),
        Slider("room", "Room", -20, 20, 1, default=10, unit="degC", samples=SAMPLED),
        Slider("condensing", "Condensing", 15, 50, 1, default=40, unit="degC", samples=CONDENSERS),
    ],
    frame,
)
