"""Lecture 15: a scroll's operating envelope, with the limit that sets each edge."""

from functools import cache

import numpy as np
from scipy.interpolate import CubicSpline, make_interp_spline

from ...drawing.scene import Axis, Line, Mark, Panel
from ...drawing.shapes import between
from ...drawing.style import BLUE, GREEN, GREY, ORANGE, PURPLE, RED
from ...fluids import get_fluid
from ...models.cycles.operating_point import OperatingPoint
from ...models.rotary.examples import residential_scroll
from ..definition import Choice, Explorer, Frame, Slider

ICE = 273.15
# The limits are assumed: discharge in K, pressures in Pa, and the evaporator's range in °C.
HOTTEST, HIGHEST, LEAST_DIFFERENCE, COLDEST, WARMEST = ICE + 135, 40e5, 6e5, -20, 15
_SOLVED_AT, _EVAPORATING = np.linspace(-25, 20, 6), np.arange(-25.0, 21)


@cache
def _grid(refrigerant: str, superheat: float, speed: float) -> tuple[np.ndarray, ...]:
    """Condensing temperatures in °C, a row for each evaporator, and the scroll's answers there."""
    lift = 48 + speed / 3  # the faster it runs, the more it can lift before it overheats
    condensing = np.linspace(_SOLVED_AT + 30, np.minimum(_SOLVED_AT + lift, 68), 6, axis=1)
    op = OperatingPoint(refrigerant, ICE + _SOLVED_AT[:, None], ICE + condensing, superheat)
    run = residential_scroll().performance(op, speed)
    return condensing, run.discharge_temperature, run.power


def _edge(condensing: np.ndarray, values: np.ndarray, limit: float) -> np.ndarray:
    """Where the values reach a limit. Their logarithm is nearly straight, so it may be extended."""
    found = [
        make_interp_spline(np.log(row), temperatures, k=1)(np.log(limit))
        for temperatures, row in zip(condensing, values, strict=True)
    ]
    return np.asarray(CubicSpline(_SOLVED_AT, found)(_EVAPORATING))


def frame(refrigerant: str, superheat: float, speed: float, motor: float) -> Frame:
    fluid = get_fluid(refrigerant)
    condensing, discharge, power = _grid(refrigerant, superheat, speed)
    hot = _edge(condensing, discharge, HOTTEST)
    loaded = _edge(condensing, power, motor * speed / 60)  # the same torque at every speed
    burst = np.full_like(hot, fluid.dew(HIGHEST).temperature - ICE)
    floor = fluid.dew(fluid.dew_pressure(ICE + _EVAPORATING) + LEAST_DIFFERENCE).temperature - ICE

    inside = (_EVAPORATING >= COLDEST) & (_EVAPORATING <= WARMEST)
    x, ceiling = _EVAPORATING[inside], np.minimum.reduce([hot, loaded, burst])[inside]
    sides = [COLDEST, COLDEST, np.nan, WARMEST, WARMEST]
    marks: list[Mark] = [
        between(x, ceiling, floor[inside], "", GREEN, 0.2),
        Line(_EVAPORATING, hot, "Discharge at 135 °C", RED),
        Line(_EVAPORATING, loaded, "Motor's torque", ORANGE, "--"),
        Line(_EVAPORATING, burst, "40 bar", PURPLE, "-."),
        Line(_EVAPORATING, floor, "6 bar difference", BLUE),
        Line(sides, [0, 70, np.nan, 0, 70], "Suction limits", GREY, ":"),
    ]
    panel = Panel(Axis("Evaporating (°C)", -25, 20), Axis("Condensing (°C)", 0, 70), marks)
    return Frame([panel], {"Hottest condenser at −10 °C": f"{np.interp(-10, x, ceiling):.0f} °C"})


explorer = Explorer(
    "The edges of an envelope",
    "The evaporating and condensing temperatures at which a scroll may run. Discharge temperature "
    "cuts off the top left, motor and pressure the top, and too small a lift the bottom right.",
    [
        Choice("refrigerant", "Refrigerant", ("R410A", "R32")),
        Slider("superheat", "Superheat", 3, 27, 1, 11, "K", site_step=8),
        Slider("speed", "Speed", 40, 70, 1, 60, "rev/s", site_step=10),
        Slider("motor", "Motor's limit", 1.9, 2.9, 0.05, 2.5, "kW", site_step=0.2),
    ],
    frame,
)
