"""Lecture 10: the warehouse's heat exchangers against the electricity that they save."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, GREEN, INK, RED
from ...models.cycles.operating_point import OperatingPoint
from ...models.pistons.reciprocating import Reciprocating
from ...models.systems.cost import present_worth
from ...units import si
from ..definition import Explorer, Frame, Slider
from ._cold_store import EFFICIENCY
from ._optimum import lowest_point
from ._stepped_axis import stepped_axis

DUTY, ROOM, DESIGN_DAY, AVERAGE_DAY = 500e3, si("-2 degC"), si("32 degC"), si("18 degC")
DEMAND_PRICE, EXCHANGER_PRICE, RATE = si("120 USD/kW"), si("1000 USD/(kW/K)"), 0.08
DIFFERENCES = np.arange(2, 16.5, 0.5)
SAMPLED, PRICES = (2.5, 3, 4, 5, 7, 13), (0.07, 0.16)


@cache
def _cop(outdoors: float) -> np.ndarray:
    op = OperatingPoint("R717", ROOM - DIFFERENCES, outdoors + DIFFERENCES)
    return np.asarray(Reciprocating(1e-3, 0.05, 24.0, n=1.3).performance(op).cop)


def frame(difference: float, energy_price: float, hours: float, years: float) -> Frame:
    indicated = DUTY / _cop(DESIGN_DAY)
    exchangers = EXCHANGER_PRICE * (2 * DUTY + indicated) / DIFFERENCES
    energy = DUTY * hours / (EFFICIENCY * _cop(AVERAGE_DAY))
    bill = energy_price * energy + DEMAND_PRICE * indicated / EFFICIENCY
    electricity = present_worth(bill, RATE, years)
    total = exchangers + electricity
    here = int(np.argmin(abs(DIFFERENCES - difference)))
    best, least = lowest_point(DIFFERENCES, total)
    per_cent = least / 100
    marks: list[Mark] = [
        Line(DIFFERENCES, exchangers / per_cent, "Heat exchangers", BLUE),
        Line(DIFFERENCES, electricity / per_cent, "Electricity", RED, "--"),
        Line(DIFFERENCES, total / per_cent, "Total", INK),
        Dots(best, 100, "Least total", GREEN, 12),
        Dots(difference, total[here] / per_cent, "Your design"),
    ]
    across = Axis("Difference in each heat exchanger (K)", 0, 17)
    readouts = {
        "Heat exchangers": f"{exchangers[here] / 1e3:.0f} thousand USD",
        "Yearly bill": f"{bill[here] / 1e3:.1f} thousand USD",
        "Total": f"{total[here] / 1e3:.0f} thousand USD",
        "Least total at": f"{best:.1f} K",
    }
    ranges = (0, 160), (0, 240), (0, 370)
    up = stepped_axis("Present worth (% of the least total)", total[here] / per_cent, *ranges)
    return Frame([Panel(across, up, marks)], readouts)


explorer = Explorer(
    "What bigger heat exchangers are worth",
    "For a 500 kW ammonia warehouse, the price of the heat exchangers falls as their temperature "
    "difference widens, and the present worth of the electricity rises. The total is least at "
    "about 6 K.",
    [
        Slider("difference", "Temperature difference", 2, 16, 0.5, 10, "K", samples=SAMPLED),
        Slider("energy_price", "Price of energy", 0.05, 0.25, 0.01, 0.1, "USD/kWh", samples=PRICES),
        Slider("hours", "Full-load hours a year", 1000, 7000, 250, 4000, "h", samples=(2000, 5500)),
        Slider("years", "Years counted", 3, 21, 1, default=15, samples=(5, 7, 10)),
    ],
    frame,
)
