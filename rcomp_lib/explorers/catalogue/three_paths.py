"""Lecture 02: isothermal, polytropic and isentropic compression of an ideal gas."""

import numpy as np

from ...drawing.scene import Area, Axis, Line, Mark, Panel
from ...drawing.shapes import gapped
from ...drawing.style import BLUE, GREEN, GREY, RED
from ...figures.clearance import BAR, VOLUME_LABEL
from ...models.pistons.polytropic import polytropic_work
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Slider

SUCTION_PRESSURE, SUCTION_TEMPERATURE = 1 * BAR, 273.15
ENTROPY = np.linspace(-2.6, 1.4, 25)
P_V = Axis(VOLUME_LABEL, 0, 104), Axis("Pressure (bar)", 0, 10.5)
T_S = Axis("Entropy change, (s − s₁)/R", -2.6, 1.4), Axis("Temperature (°C)", -25, 270)
PATHS = (("Isothermal", GREEN, "--"), ("Polytropic", BLUE, "-"), ("Isentropic", RED, ":"))


def _celsius(warming: np.ndarray) -> np.ndarray:
    return to(SUCTION_TEMPERATURE * warming, "degC")


def frame(ratio: float, n: float, k: float) -> Frame:
    ratios = np.geomspace(1, ratio, 20)
    heat_capacity = k / (k - 1)  # c_p / R
    isobars = (
        np.array([ENTROPY, _celsius(np.exp((ENTROPY + np.log(r)) / heat_capacity))])
        for r in (1, ratio)
    )
    by_volume: list[Mark] = [Area([*(100 * ratios ** (-1 / n)), 0, 0], [*ratios, ratio, 1])]
    by_entropy: list[Mark] = [Line(*gapped(isobars), "p₁ and p₂", GREY, width=0.9)]
    readouts = {}
    for index, (name, colour, dash) in zip((1, n, k), PATHS, strict=True):
        warming = ratios ** ((index - 1) / index)
        entropy = heat_capacity * np.log(warming) - np.log(ratios)
        by_volume.append(Line(100 * ratios ** (-1 / index), ratios, name, colour, dash))
        by_entropy.append(Line(entropy, _celsius(warming), "", colour, dash))
        work = polytropic_work(SUCTION_PRESSURE, 1, ratio, index)
        readouts[f"{name} work"] = describe(work, "kJ/m^3", 3)
    warming = ratio ** ((n - 1) / n)
    removed = polytropic_work(SUCTION_PRESSURE, 1, ratio, n)
    removed -= heat_capacity * SUCTION_PRESSURE * (warming - 1)
    readouts["Polytropic end"] = describe(SUCTION_TEMPERATURE * warming, "degC")
    readouts["Heat removed"] = f"{removed / 1000:.0f} kJ/m³"
    caution = "With n above k, heat must flow into the gas." if n > k else ""
    return Frame([Panel(*P_V, by_volume), Panel(*T_S, by_entropy)], readouts, caution)


explorer = Explorer(
    "Three ways to compress",
    "Isothermal, polytropic and isentropic compression of an ideal gas from 1 bar and 0 °C, on p-V "
    "and T-s diagrams. The isothermal path takes least work. Work and heat are per cubic metre "
    "drawn in.",
    [
        Slider("ratio", "Pressure ratio r", 2, 10, 0.25, 8, samples=(2.5, 3, 4, 6)),
        Slider("n", "Polytropic index n", 1.0, 1.4, 0.02, 1.12),
        Slider("k", "Isentropic index k", 1.1, 1.4, 0.05, 1.3),
    ],
    frame,
)
