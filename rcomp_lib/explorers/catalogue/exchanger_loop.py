"""Lecture 16: one parcel of refrigerant on its way round a plant with a suction-line exchanger."""

from functools import cache

import numpy as np

from ...drawing.charts import coordinates, cycle_line, cycle_marks, saturation_line
from ...drawing.scene import Axis, Dots, Line, Mark, Panel, Text, rectangle
from ...drawing.shapes import compressor_symbol, schematic, valve_symbol
from ...drawing.style import BLUE, COLD, GREY, HOT, INK, ORANGE, RED, STEEL, gas_colour
from ...figures.refrigerants import CONDENSING, EVAPORATING, SUPERHEAT
from ...fluids import State, get_fluid
from ...models.cycles.operating_point import OperatingPoint
from ...models.cycles.single_stage import ideal_cycle
from ...models.cycles.suction_exchanger import ExchangerCycle, suction_exchanger_cycle
from ...results import describe
from ...units import Real, to
from ..definition import Choice, Explorer, Frame, Phase, Slider

#: The pipe's corners: x, y, the processes completed there, and the frame at which it is reached.
_ROUTE = np.array([
    (3.4, 3.0, 0, 0), (6.6, 3.0, 1, 7), (9.0, 3.0, 1, 9), (9.0, 4.0, 1, 10), (9.0, 5.2, 2, 16),
    (9.0, 6.3, 2, 17), (7.0, 6.3, 2, 19), (3.0, 6.3, 3, 27), (2.0, 6.3, 3, 28), (2.0, 5.1, 3, 29),
    (7.4, 5.1, 3, 33), (7.4, 4.0, 3, 34), (6.6, 4.0, 3, 35), (3.4, 4.0, 4, 42), (0.8, 4.0, 4, 44),
    (0.8, 2.6, 4, 45), (0.8, 1.8, 5, 49), (0.8, 0.7, 5, 50), (3.0, 0.7, 5, 52), (7.0, 0.7, 6, 60),
    (7.8, 0.7, 6, 61), (7.8, 1.9, 6, 62), (2.4, 1.9, 6, 66), (2.4, 3.0, 6, 68), (3.4, 3.0, 6, 70),
])  # fmt: skip
_X, _Y, _DONE, _FRAMES = _ROUTE.T
_PLANT: tuple[Mark, ...] = (
    rectangle(3.4, 6.6, 2.55, 4.45, STEEL, edge=INK),
    Line(_X[4:17], _Y[4:17], colour=RED),
    Line(np.r_[_X[16:], _X[:4]], np.r_[_Y[16:], _Y[:4]], colour=BLUE),
    rectangle(3, 7, 5.8, 6.8, HOT, edge=INK),
    rectangle(3, 7, 0.2, 1.2, COLD, edge=INK),
    *compressor_symbol(9, 4.6, 0.6),
    valve_symbol(0.8, 2.2, 0.9, upright=True),
    Text(5, 7.2, "condenser", size=9),
    Text(5, -0.25, "evaporator", size=9),
    Text(5, 3.5, "exchanger", size=9),
    *(
        Text(x, y, name, size=9)
        for name, x, y in (
            ("1", 2.0, 2.6), ("1′", 8.0, 2.55), ("2", 8.2, 6.75),
            ("3", 7.8, 4.55), ("3′", 1.4, 4.45), ("4", 1.8, 0.25),
        )
    ),
)  # fmt: skip
#: Each refrigerant's limits of enthalpy in kJ/kg and of pressure in kPa.
_VIEWS = {
    "R404A": (150, 470, 250, 4500),
    "R290": (120, 780, 200, 5000),
    "R717": (50, 1950, 150, 13_000),
}


@cache
def _solved(
    refrigerant: str, effectiveness: float
) -> tuple[ExchangerCycle, tuple[Mark, ...], dict[str, str]]:
    op = OperatingPoint(refrigerant, EVAPORATING, CONDENSING, SUPERHEAT)
    plain, cycle = ideal_cycle(op), suction_exchanger_cycle(op, effectiveness)
    edge, (loop, *states) = saturation_line(refrigerant), cycle_marks(cycle)
    backdrop = (
        Line(edge.x, edge.y, colour=GREY, width=1.4),
        cycle_line(plain.states, "Plain cycle", ORANGE, "--", 1.4),
        Line(loop.x, loop.y, "With the exchanger", BLUE),
        *states,
    )
    readouts = {
        "Change in COP": f"{100 * (cycle.cop / plain.cop - 1):+.1f} %",
        "Discharge": describe(cycle.discharge_temperature, "degC"),
    }
    return cycle, backdrop, readouts


def _state(cycle: ExchangerCycle, done: float) -> State:
    """The parcel after so many of the six processes. The second is the compression."""
    fluid, stops = get_fluid(cycle.refrigerant), np.arange(7)
    suction, discharge, cooled, throttled = cycle.states
    states = cycle.vapour, suction, discharge, cycle.liquid, cooled, throttled, cycle.vapour
    pressure = np.exp(np.interp(done, stops, np.log([state.pressure for state in states])))
    if 1 < done < 2:
        return fluid.at_entropy(pressure, suction.entropy)
    return fluid.at_enthalpy(pressure, np.interp(done, stops, [state.enthalpy for state in states]))


def frame(time: float, refrigerant: str, effectiveness: float) -> Frame:
    cycle, backdrop, readouts = _solved(refrigerant, effectiveness)
    x, y, done = (float(np.interp(5 * time, _FRAMES, column)) for column in (_X, _Y, _DONE))
    parcel = _state(cycle, done)
    colour = gas_colour(np.clip((to(parcel.temperature, "degC") + 10) / 70, 0, 1))

    def dot(x: Real, y: Real) -> list[Mark]:
        return [Dots(x, y, colour=INK, size=14), Dots(x, y, colour=colour, size=11)]

    left, right, bottom, top = _VIEWS[refrigerant]
    enthalpy = Axis("Specific enthalpy h (kJ/kg)", left, right)
    pressure = Axis("Pressure p (kPa)", bottom, top, log=True)
    panels = [
        schematic((0.2, 9.9), (-0.7, 7.6), dot(x, y), backdrop=_PLANT),
        Panel(enthalpy, pressure, dot(*coordinates(parcel)), backdrop=backdrop),
    ]
    return Frame(panels, {"Parcel": describe(parcel.temperature, "degC"), **readouts})


explorer = Explorer(
    "Round the plant with a suction-line exchanger",
    "A parcel of refrigerant travels round a plant and round its pressure-enthalpy chart. It "
    "passes the exchanger twice: as vapour that is warmed, and as liquid that is cooled.",
    [
        Phase("time", "Time", 0, 14, 0.1, default=7.6, unit="s", seconds=14),
        Choice("refrigerant", "Refrigerant", list(_VIEWS)),
        Slider("effectiveness", "Effectiveness ε", 0.1, 0.9, 0.05, 0.6, samples=(0.35,)),
    ],
    frame,
)
