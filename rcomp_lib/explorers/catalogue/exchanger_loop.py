"""Lecture 16: one parcel of refrigerant on its way round a plant with a suction-line exchanger."""

from functools import cache

import numpy as np

from ...drawing.charts import coordinates, cycle_marks, dome, path
from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Text, disc, rectangle
from ...drawing.style import BLUE, COLD, GREY, HOT, INK, ORANGE, PAPER, RED, STEEL, gas_colour
from ...figures.refrigerants import CONDENSING, EVAPORATING, SUPERHEAT
from ...fluids import State
from ...models.cycles.operating_point import OperatingPoint
from ...models.cycles.single_stage import ideal_cycle
from ...models.cycles.suction_exchanger import ExchangerCycle, suction_exchanger_cycle
from ...results import describe
from ...units import to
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
    disc(9, 4.6, 0.6, PAPER, INK),
    Line([8.55, 8.8, np.nan, 9.45, 9.2], [4.2, 5.16, np.nan, 4.2, 5.16], colour=INK, width=1.2),
    Area([0.5, 1.1, 0.5, 1.1], [2.6, 2.6, 1.8, 1.8], colour=PAPER, opacity=1, edge=INK),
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


def _point(refrigerant: str) -> OperatingPoint:
    return OperatingPoint(refrigerant, EVAPORATING, CONDENSING, SUPERHEAT)


@cache
def _solved(
    refrigerant: str, effectiveness: float
) -> tuple[ExchangerCycle, tuple[Mark, ...], dict[str, str]]:
    op = _point(refrigerant)
    plain, cycle = ideal_cycle(op), suction_exchanger_cycle(op, effectiveness)
    edge, (loop, *states) = dome(refrigerant)[1], cycle_marks(cycle)
    backdrop = (
        Line(edge.x, edge.y, colour=GREY, width=1.4),
        Line(*path([*plain.states, op.suction]), "Plain cycle", ORANGE, "--", 1.4),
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
    fluid, stops = _point(cycle.refrigerant).fluid, np.arange(7)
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
    plant = Panel(
        Axis("", 0.2, 9.9),
        Axis("", -0.7, 7.6),
        [Dots(x, y, colour=INK, size=14), Dots(x, y, colour=colour, size=11)],
        backdrop=_PLANT,
        schematic=True,
    )
    left, right, bottom, top = _VIEWS[refrigerant]
    h, p = coordinates(parcel)
    chart = Panel(
        Axis("Specific enthalpy h (kJ/kg)", left, right),
        Axis("Pressure p (kPa)", bottom, top, log=True),
        [Dots(h, p, colour=INK, size=14), Dots(h, p, colour=colour, size=11)],
        backdrop=backdrop,
    )
    return Frame([plant, chart], {"Parcel": describe(parcel.temperature, "degC"), **readouts})


explorer = Explorer(
    "Round the plant with a suction-line exchanger",
    "A parcel of refrigerant travels round a plant and round its pressure-enthalpy chart. It "
    "passes the exchanger twice: as vapour that is warmed, and as liquid that is cooled.",
    [
        Phase("time", "Time", 0, 14, 0.2, default=7.6, unit="s", seconds=14),
        Choice("refrigerant", "Refrigerant", list(_VIEWS)),
        Slider(
            "effectiveness", "Effectiveness ε", 0.1, 0.9, 0.05, 0.6, samples=(0.1, 0.35, 0.6, 0.9)
        ),
    ],
    frame,
)
