"""Lecture 04: two stages on one shaft, with their intercooler and their p-V loops."""

from dataclasses import replace
from functools import cache

import numpy as np
from scipy.optimize import brentq

from ...drawing.scene import Axis, Dots, Mark, Panel
from ...drawing.style import BLUE, GREEN
from ...figures import two_stage_section as drawing
from ...figures.clearance import BAR, loop_marks
from ...figures.piston_section import instant
from ...figures.two_stage_section import CLEARANCE, HIGH_X, LOW_BORE, LOW_X
from ...models.pistons.polytropic import clearance_efficiency
from ...models.pistons.slider_crank import IndicatorLoop
from ...results import describe
from ..definition import Explorer, Frame, Phase, Slider

SUCTION, DISCHARGE, INLET, N = BAR, 9 * BAR, 300.0, 1.3
REDDEST = 420.0  # K
VOLUME = Axis("Volume (% of the low stage's sweep)", 0, 110)
PRESSURE = Axis("Pressure (bar)", 0, 9.8)


@cache
def settled_loops(size_ratio: float) -> tuple[IndicatorLoop, IndicatorLoop]:
    """Both stages, at the intermediate pressure that makes their mass flows equal."""

    def drawn_in(inlet: float, outlet: float) -> float:
        # Both inlets are at one temperature, so density goes as pressure.
        return inlet * clearance_efficiency(CLEARANCE, outlet / inlet, N)

    middle = brentq(
        lambda p: size_ratio * drawn_in(SUCTION, p) - drawn_in(p, DISCHARGE), SUCTION, DISCHARGE
    )
    return (
        IndicatorLoop(SUCTION, middle, CLEARANCE, N, N),
        IndicatorLoop(middle, DISCHARGE, CLEARANCE, N, N),
    )


def _temperature(loop: IndicatorLoop, pressure: float) -> float:
    return INLET * (pressure / loop.suction_pressure) ** ((N - 1) / N)


def _redness(temperature: float) -> float:
    return (temperature - INLET) / (REDDEST - INLET)


@cache
def _diagram(size_ratio: float) -> tuple[Mark, ...]:
    low, high = settled_loops(size_ratio)
    return *loop_marks(low, "Low stage", BLUE), *loop_marks(high, "High stage", GREEN, size_ratio)


def frame(angle: float, size_ratio: float) -> Frame:
    low, high = settled_loops(size_ratio)
    high_bore = LOW_BORE / size_ratio**0.5
    parts: list[Mark] = []
    points: list[Mark] = []
    stages = (low, LOW_X, LOW_BORE, 0, BLUE), (high, HIGH_X, high_bore, np.pi, GREEN)
    for loop, x, bore, lag, colour in stages:
        now = replace(instant(loop, (angle + lag) % (2 * np.pi)), angle=angle + lag)
        parts += drawing.moving_parts(x, bore, now, _redness(_temperature(loop, now.pressure)))
        volume = 100 * now.volume * (bore / LOW_BORE) ** 2
        points.append(Dots(volume, now.pressure / BAR, colour=colour, size=10))
    hot = [_temperature(loop, loop.discharge_pressure) for loop in (low, high)]
    machine = drawing.section(parts, drawing.fixed_parts(high_bore, *map(_redness, hot)))
    readouts = {
        "Intercooler at": describe(low.discharge_pressure, "bar", 3),
        "Low discharge": describe(hot[0], "degC"),
        "High discharge": describe(hot[1], "degC"),
    }
    diagram = Panel(VOLUME, PRESSURE, points, backdrop=_diagram(size_ratio))
    return Frame([machine, diagram], readouts)


explorer = Explorer(
    "Two stages and their intercooler",
    "A large cylinder and a small one on one shaft raise air from 1 to 9 bar. The gas turns from "
    "blue to red as each piston heats it, and back to blue in the intercooler between them. Two "
    "points travel round the two p-V loops.",
    [
        Phase("angle", "Crank angle θ", 0, 360, 3, default=294, unit="deg", seconds=7),
        Slider("size_ratio", "Low ÷ high swept volume", 2, 4.5, 0.1, 3, samples=(2.5, 3.7)),
    ],
    frame,
)
