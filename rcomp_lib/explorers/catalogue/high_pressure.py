"""Lecture 16: the transcritical cycle on the p-h chart, with COP against the high pressure."""

from functools import cache

import numpy as np

from ...drawing.charts import coordinates, path, saturation_line
from ...drawing.scene import Axis, Dots, Line, Mark, Panel, Text
from ...drawing.style import BLUE, GREEN, GREY, RED
from ...figures.refrigerants import EVAPORATING, SUPERHEAT
from ...fluids import get_fluid
from ...models.cycles.transcritical import TranscriticalCycle, transcritical_cycle
from ...results import describe
from ...units import Real
from ..definition import Explorer, Frame, Slider, Switch

_LOWEST, _HIGHEST = 76, 130  # bar
_SAMPLED = (*range(_LOWEST, 100), 103, 106, 110, 115, 122)
_KPA_IN_A_BAR = 100


def _cycle(exit_temperature: float, pressure: Real, exchanger: bool) -> TranscriticalCycle:
    return transcritical_cycle(
        "R744", EVAPORATING, exit_temperature, pressure, SUPERHEAT, effectiveness=0.5 * exchanger
    )


@cache
def _chart(exit_temperature: float) -> tuple[Mark, ...]:
    edge = saturation_line("R744")
    isotherm = get_fluid("R744").at_temperature(np.linspace(20e5, 140e5, 61), exit_temperature)
    h, p = coordinates(isotherm)
    return (
        Line(edge.x, np.divide(edge.y, _KPA_IN_A_BAR), colour=GREY, width=1.6),
        Line(h, p / _KPA_IN_A_BAR, "Isotherm of the exit", RED, "--", 1.4),
    )


@cache
def _curve(exit_temperature: float, exchanger: bool) -> tuple[Line, Dots]:
    bar = np.linspace(_LOWEST, _HIGHEST, 55)
    best = _cycle(exit_temperature, None, exchanger)
    return (
        Line(bar, _cycle(exit_temperature, bar * 1e5, exchanger).cop),
        Dots(best.high_pressure / 1e5, best.cop, "Best", GREEN, 11),
    )


def frame(pressure: float, exit_temperature: float, exchanger: bool) -> Frame:
    cycle = _cycle(exit_temperature, pressure, exchanger)
    h, p = path([*cycle.states, cycle.suction])
    outlet, bar = cycle.liquid.enthalpy / 1e3, pressure / 1e5
    chart = Panel(
        Axis("Specific enthalpy h (kJ/kg)", 220, 590),
        Axis("Pressure p (bar)", 15, 140),
        [
            Line(h, p / _KPA_IN_A_BAR, colour=BLUE),
            Dots(outlet, bar),
            Text(outlet, bar, "3", shift=(6, 9)),
        ],
        backdrop=_chart(exit_temperature),
    )
    merit = Panel(
        Axis("High pressure (bar)", 74, 132),
        Axis("COP", 0, 3.3),
        [Dots(bar, cycle.cop)],
        backdrop=_curve(exit_temperature, exchanger),
    )
    readouts = {
        "COP": f"{cycle.cop:.2f}",
        "Cooling": f"{cycle.refrigerating_effect / 1e3:.0f} kJ/kg",
        "Work": describe(cycle.specific_work, "kJ/kg", 3),
        "Discharge": describe(cycle.discharge_temperature, "degC"),
    }
    return Frame([chart, merit], readouts)


explorer = Explorer(
    "The best pressure for carbon dioxide",
    "A transcritical cycle evaporating at −10 °C on a pressure-enthalpy chart, beside its COP "
    "against the high pressure. The COP climbs steeply to a peak and then falls slowly.",
    [
        Slider("pressure", "High pressure", _LOWEST, _HIGHEST, 1, 100, "bar", samples=_SAMPLED),
        Slider("exit_temperature", "Gas cooler exit", 32, 42, 1, 35, "degC"),
        Switch("exchanger", "Suction-line exchanger"),
    ],
    frame,
)
