"""Lecture 09: evaporator area against compressor and motor size, for one fixed duty."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import BLUE, GREEN, INK, RED
from ...models.cycles.operating_point import OperatingPoint
from ...results import describe
from ...units import si
from ..definition import Explorer, Frame, Slider
from ._cold_store import EFFICIENCY, MACHINE, REFRIGERANT, SUPERHEAT
from ._optimum import lowest_point
from ._stepped_axis import stepped_axis

DUTY, ROOM, COEFFICIENT = 55e3, si("2 degC"), 30.0
MOTOR_PRICE = si("150 USD/kW")
DIFFERENCES = np.arange(2, 20.5, 0.5)
REFERENCE = int(np.searchsorted(DIFFERENCES, 9))
SAMPLES = (2.5, 3, 4, 5, 7, 12, 16)
ACROSS = Axis("Room less evaporating temperature (K)", 0, 21)


@cache
def _sizes() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Area, displacement rate and electrical power at each temperature difference."""
    op = OperatingPoint(REFRIGERANT, ROOM - DIFFERENCES, "40 degC", SUPERHEAT)
    result = MACHINE.performance(op)
    scale = DUTY / result.capacity
    area = DUTY / (COEFFICIENT * DIFFERENCES)
    return area, scale * MACHINE.displacement_rate, scale * result.power / EFFICIENCY


def frame(difference: float, coil_price: float, compressor_price: float) -> Frame:
    area, swept, power = _sizes()
    here = int(np.argmin(abs(DIFFERENCES - difference)))
    shares = [100 * size / size[REFERENCE] for size in (area, swept, power)]
    sizes: list[Mark] = [
        Line(DIFFERENCES, shares[0], "Area", BLUE),
        Line(DIFFERENCES, shares[1], "Displacement", RED, "--"),
        Line(DIFFERENCES, shares[2], "Motor", GREEN, "-."),
        Dots([difference] * 3, [share[here] for share in shares]),
    ]
    coil, machine = coil_price * area, compressor_price * swept + MOTOR_PRICE * power
    total = coil + machine
    prices: list[Mark] = [
        Line(DIFFERENCES, coil / 1e3, "Evaporator", BLUE),
        Line(DIFFERENCES, machine / 1e3, "Compressor and motor", RED, "--"),
        Line(DIFFERENCES, total / 1e3, "Total", INK),
        Dots(difference, total[here] / 1e3),
    ]
    readouts = {
        "Area": describe(area[here], "m^2", 3),
        "Displacement": describe(swept[here], "m^3/h", 3),
        "Motor input": describe(power[here], "kW", 3),
        "Price": f"{total[here] / 1e3:.2f} thousand USD",
        "Cheapest at": f"{lowest_point(DIFFERENCES, total)[0]:.1f} K",
    }
    size = stepped_axis("Size (% of the 9 K design)", shares[0][here], (0, 310), (0, 470))
    ranges = ((0, times * total[REFERENCE] / 1e3) for times in (1.8, 3.2))
    price = stepped_axis("Price (thousand USD)", total[here] / 1e3, *ranges)
    return Frame([Panel(ACROSS, size, sizes), Panel(ACROSS, price, prices)], readouts)


explorer = Explorer(
    "Evaporator area against compressor and motor",
    "For a duty of 55 kW, a wider temperature difference shrinks the evaporator steeply at first "
    "and then slowly, while compressor and motor grow. Their total price has a shallow minimum.",
    [
        Slider("difference", "Temperature difference", 2, 20, 0.5, 9, unit="K", samples=SAMPLES),
        Slider("coil_price", "Price of coil", 10, 60, 1, default=30, unit="USD/m^2", site_step=10),
        Slider(
            "compressor_price", "Price of compressor", 50, 200, 5, 100, "USD/(m^3/h)", site_step=50
        ),
    ],
    frame,
)
