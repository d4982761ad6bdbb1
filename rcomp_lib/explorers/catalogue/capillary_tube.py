"""Lecture 08: pressure along a capillary tube, and the tube against its compressor."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Panel
from ...drawing.style import BLUE, GREEN, GREY, INK, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.expansion.capillary import Capillary
from ...models.expansion.capillary_balance import capillary_balance
from ...models.pistons.reciprocating import Reciprocating
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Slider

REFRIGERANT, SUPERHEAT = "R134a", 10.0
COMPRESSOR = Reciprocating("6 cm^3", clearance=0.03, speed="2900 rpm")
EVAPORATING = np.linspace(223.15, 273.15, 16)
# The tube's curve is level but for its warm end, so few points are needed.
TUBE_POINTS = [0, -5, -1]


@cache
def _pumped(condensing: float) -> tuple[OperatingPoint, Line]:
    sweep = OperatingPoint(REFRIGERANT, EVAPORATING, condensing, SUPERHEAT)
    flow = to(COMPRESSOR.performance(sweep).mass_flow, "kg/h")
    return sweep, Line(to(EVAPORATING, "degC"), flow, "Compressor", GREEN, "--")


def frame(length: float, bore: float, condensing: float, subcooling: float) -> Frame:
    tube, (sweep, compressor) = Capillary(bore, length), _pumped(condensing)
    found = capillary_balance(
        COMPRESSOR, tube, REFRIGERANT, condensing, SUPERHEAT, subcooling=subcooling
    )
    high, low = found.op.discharge_pressure, found.op.suction_pressure
    inside = tube.profile(REFRIGERANT, high, low, subcooling=subcooling)
    kept = np.unique(np.r_[0, 1 : inside.distance.size : 8, inside.distance.size - 1])
    along = Panel(
        Axis("Distance along the tube (m)", 0, 5.2),
        Axis("Pressure (bar)", 0, 16),
        [
            Line([0, 5.2], [low / 1e5] * 2, "Evaporator", GREY, ":"),
            Line(inside.distance[kept], inside.pressure[kept] / 1e5, "In the tube", BLUE),
            Dots(inside.liquid_length, inside.flash_pressure / 1e5, "Flash point", RED),
        ],
    )
    outlets = sweep.suction_pressure[TUBE_POINTS]
    passed = to(tube.mass_flow(REFRIGERANT, high, outlets, subcooling=subcooling), "kg/h")
    against = Panel(
        Axis("Evaporating temperature (°C)", -50, 0),
        Axis("Mass flow (kg/h)", 0, 12),
        [
            compressor,
            Line(to(EVAPORATING[TUBE_POINTS], "degC"), passed, "Tube", BLUE),
            Dots(to(found.evaporating, "degC"), to(found.mass_flow, "kg/h"), "Balance", INK, 8),
        ],
    )
    readouts = {
        "Evaporating": describe(found.evaporating, "degC"),
        "Mass flow": describe(found.mass_flow, "kg/h", 3),
        "Capacity": describe(found.capacity, "W", 3),
        "Liquid length": f"{inside.liquid_length:.2f} m",
        "Exit": "choked" if inside.choked else "not choked",
    }
    return Frame([along, against], readouts)


explorer = Explorer(
    "A capillary tube and its compressor",
    "Pressure along an R134a capillary tube, straight in the liquid and ever steeper after the "
    "flash point, beside the level flow curve of the tube crossing the compressor's rising one.",
    [
        Slider("length", "Length", 2, 5, 0.1, default=3, unit="m", site_step=1),
        Slider("bore", "Bore", 0.6, 0.9, 0.01, default=0.8, unit="mm", site_step=0.1),
        Slider("condensing", "Condensing", 30, 55, 1, default=45, unit="degC", samples=(37,)),
        Slider("subcooling", "Subcooling", 0, 10, 0.5, default=5, unit="K", samples=(2,)),
    ],
    frame,
)
