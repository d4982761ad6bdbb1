"""Figures for lecture 17: a heat pump, its house and its year."""

from functools import cache

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Dots, Line, Mark, Panel
from ..drawing.shapes import between
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, ORANGE, PURPLE, RED, SKY, Picture
from ..models.maps.readings import measured_conditions, measured_injection
from ..models.rotary.examples import fitted_scroll, residential_scroll
from ..models.systems.heat_pump import HeatPump
from ..models.systems.heating_season import Season
from ..tables.measurements import measurements
from ..units import Real, to

OUTDOORS = Axis("Outdoor temperature (°C)", -11, 16)


@cache
def lecture_pump() -> HeatPump:
    """The heat pump that runs through the lecture."""
    return HeatPump(
        residential_scroll(), "R410A", "500 W/K", "1200 W/K", superheat="3 K", fan_power="80 W"
    )


def house_and_heat_pump() -> Picture:
    """The four parts of the cycle, between outdoor air and a house's water."""
    sketch = Sketch(
        "A heat pump beside a house. Its outdoor coil takes heat from the air, the compressor adds "
        "work, and the condenser warms water that flows past a back-up heater to a radiator.",
        width=10,
        height=6,
        inches=4.8,
    )
    walls = [(6.3, 0.3), (9.8, 0.3), (9.8, 4.5), (8.05, 5.8), (6.3, 4.5)]
    sketch.shape(walls, "#FDF3E7", zorder=1)
    sketch.line([(0.1, 0.3), (9.9, 0.3)], GREY)
    sketch.pipe([(2, 3.4), (2, 4.1), (3.1, 4.1)], BLUE)
    sketch.pipe([(3.9, 4.1), (5, 4.1), (5, 3.4)], RED)
    sketch.pipe([(5, 1.8), (5, 1.2), (3.8, 1.2)], RED)
    sketch.pipe([(3.2, 1.2), (2, 1.2), (2, 1.8)], BLUE)
    sketch.pipe([(5.3, 3.2), (8.9, 3.2), (8.9, 2.5)], ORANGE)
    sketch.pipe([(8.9, 1.5), (8.9, 1.2), (5.8, 1.2), (5.8, 2), (5.3, 2)], ORANGE)
    for x, fill in ((2, COLD), (5, HOT)):
        sketch.box((x, 2.6), (0.7, 1.7), fill=fill)
        sketch.spring((x, 1.75), (x, 3.45), 0.4)
    sketch.compressor((3.5, 4.1), 0.45, heading=0)
    sketch.valve((3.5, 1.2), 0.65)
    for x in np.linspace(8.4, 9.4, 5):
        sketch.box((x, 2), (0.25, 1), fill=HOT)
    sketch.box((7.9, 3.2), (0.9, 0.5))
    sketch.spring((7.45, 3.2), (8.35, 3.2), 0.3, turns=3)
    for y in (2.2, 2.6, 3.0):
        sketch.arrow((0.4, y), (1.5, y), BLUE)
    sketch.arrow((3.5, 5.3), (3.5, 4.6), GREEN)
    sketch.text((3.5, 5.6), r"electricity $\dot W$", color=GREEN)
    sketch.text((0.9, 3.75), "from air\n" + r"$\dot Q_e$", color=BLUE)
    sketch.text((5.85, 3.6), r"$\dot Q_c$", color=RED)
    for at, words in (
        ((2.45, 2.95), "outdoor coil"),
        ((2.95, 2.2), "condenser"),
        ((3.05, 0.65), "valve"),
        ((7.25, 3.8), "back-up"),
        ((6.85, 2), "radiator"),
    ):
        sketch.text(at, words, "left", fontsize=9.5)
    return sketch.picture


def economiser_circuit() -> Picture:
    """The branch that feeds a scroll's injection port."""
    sketch = Sketch(
        "After the condenser, a branch of liquid is throttled and boiled in the economiser, where "
        "it cools the main stream. Its vapour enters the scroll part of the way through.",
        width=10,
        height=7,
        inches=4.6,
    )
    sketch.circuit((1.5, 8.8), (0.7, 6.3), ("condenser", "outdoor coil"), valve_level=1.7)
    sketch.line([(1.5, 4.3), (1.5, 2.8)], RED, lw=2.2, zorder=4)
    sketch.line([(1.5, 5.1), (4, 5.1)], RED, lw=2.2)
    sketch.line(
        [(4, 5.1), (5, 5.1), (5, 4), (2.2, 4), (2.2, 3.1), (4, 3.1)], PURPLE, lw=2.2, zorder=4
    )
    sketch.pipe([(4, 3.1), (7.4, 3.1), (7.4, 3.5), (8.3, 3.5)], PURPLE)
    sketch.box((1.95, 3.55), (1.7, 1.5), fill="#E9E3F5")
    sketch.valve((3.7, 5.1), 0.7)
    sketch.text((3.05, 3.55), "economiser", "left")
    sketch.text((6.4, 2.7), r"$\dot m_i$", color=PURPLE)
    sketch.text((7.6, 1.1), r"$\dot m$", color=BLUE)
    sketch.text((7.7, 5.85), r"$\dot m + \dot m_i$", color=RED)
    for at, name in (
        ((9.35, 2), "1"),
        ((9.35, 5), "2"),
        ((0.95, 5.7), "3"),
        ((0.9, 2.35), "8"),
        ((2.9, 1.2), "4"),
        ((5.5, 4.7), "7"),
        ((7.3, 4), "i"),
    ):
        sketch.state(at, name)
    return sketch.picture


def injection_measured() -> Picture:
    """Injected flow over suction flow, as measured and as the fitted scroll gives it."""
    rows = measurements("tello-r407c")
    scroll = fitted_scroll("tello-r407c").machine
    run = scroll.performance(measured_conditions(rows), injection=measured_injection(rows))
    cold, warm = to(rows.evaporating, "degC"), np.round(to(rows.condensing, "degC"))
    marks: list[Mark] = []
    for level, colour in zip(np.unique(warm), (BLUE, GREEN, ORANGE, RED), strict=True):
        own = warm == level
        measured = (rows.injection_flow / rows.mass_flow)[own]
        marks += [
            Line(cold[own], 100 * (run.injection_flow / run.mass_flow)[own], colour=colour),
            Dots(cold[own], 100 * measured, f"Condensing at {level:.0f} °C", colour),
        ]
    axes = (
        Axis("Evaporating temperature (°C)", -27, 12),
        Axis("Injected over suction flow (%)", 0, 65),
    )
    alt = "The injected share grows from a sixth to over a half as the lift grows."
    return draw([Panel(*axes, marks)], alt, height=3.8)


def _bars(x: Real, low: Real, high: Real, label: str, colour: str) -> Area:
    """Bars one unit wide that touch, as a single outline."""
    edges = np.column_stack([x - 0.5, x + 0.5]).ravel()
    return between(edges, np.repeat(high, 2), np.repeat(low, 2), label, colour, 0.85)


def heat_by_source(season: Season) -> list[Mark]:
    """Each bin's heat in kWh, stacked by where it comes from."""
    x = to(season.outdoors, "degC")
    work, pumped, whole = (
        to(watts * season.time, "kWh")
        for watts in (season.power, season.load - season.backup, season.load)
    )
    return [
        _bars(x, 0 * x, work, "Electricity", GREEN),
        _bars(x, work, pumped, "From the air", SKY),
        _bars(x, pumped, whole, "Back-up", RED),
    ]


def year_by_bins(season: Season) -> Picture:
    """The hours in each bin, beside the heat that each needs."""
    x, hours = to(season.outdoors, "degC"), to(season.time, "h")
    across = Axis(OUTDOORS.label, x[0] - 1, x[-1] + 1)
    most = to(np.max(season.load * season.time), "kWh")
    panels = [
        Panel(across, Axis("Time (h)", 0, 1.1 * hours.max()), [_bars(x, 0 * x, hours, "", GREY)]),
        Panel(across, Axis("Heat (kWh)", 0, 1.1 * most), heat_by_source(season)),
    ]
    alt = "Most hours and most heat fall a little above freezing. The back-up is a thin sliver."
    return draw(panels, alt, height=3.6)
