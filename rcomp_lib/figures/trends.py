"""Figures for lecture 05: how the loop changes with conditions, losses and a built-in ratio."""

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Line, Mark, Panel, Text
from ..drawing.shapes import around
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREY, HOT, ORANGE, RED, STEEL, Picture
from ..models.pistons.slider_crank import IndicatorLoop
from .clearance import BAR, VOLUME_LABEL, loop_marks, loop_points, reference_line

POCKET_AXIS = Axis("Pocket volume (% of first volume)", 0, 105)
#: The width in inches of a sketch whose lettering can be read on a phone.
NARROW = 4.7


def shifted_loops() -> Picture:
    """The loop with a lower suction pressure, and with a higher discharge pressure."""
    axes = Axis(VOLUME_LABEL, 0, 110), Axis("Pressure (bar)", 0, 30)
    before = reference_line(IndicatorLoop(4.4 * BAR, 19 * BAR, 0.05, 1.2, 1.2), "4.4 to 19 bar")
    panels = []
    for low, high, colour, title in (
        (1.5, 19, BLUE, "Colder evaporator"),
        (4.4, 28, RED, "Hotter condenser"),
    ):
        loop = IndicatorLoop(low * BAR, high * BAR, 0.05, 1.2, 1.2)
        marks = [before, *loop_marks(loop, f"{low} to {high} bar", colour)]
        panels.append(Panel(*axes, marks, title))
    return draw(
        panels,
        "Two p-V diagrams. Lowering the suction pressure shortens the suction line and makes the "
        "loop thinner. Raising the discharge pressure shortens the suction line a little and "
        "makes the loop taller and larger.",
        height=3.8,
    )


def warm_start() -> Picture:
    """The freezer store of the opening, with its motor's ammeter in the red."""
    sketch = Sketch(
        "A freezer store, still warm after a shutdown. Vapour from its coil goes to a compressor, "
        "whose motor has an ammeter with its needle in the overload zone.",
        width=9.4,
        height=4.9,
        inches=NARROW,
    )
    sketch.box((2.1, 2.4), (3.9, 4.4), fill=STEEL)
    sketch.box((2.1, 2.4), (3.5, 4.0), fill=COLD)
    sketch.spring((0.8, 3.7), (3.4, 3.7), 0.55, 6)
    sketch.text((2.1, 2.65), "freezer store,\nstill cooling down")
    for x, y in ((1.1, 0.8), (2.1, 0.8), (3.1, 0.8), (1.1, 1.55), (2.1, 1.55)):
        sketch.box((x, y), (0.85, 0.7))
    sketch.line([(3.4, 3.7), (4.1, 3.7)], BLUE, lw=2.2, zorder=4)
    sketch.pipe([(4.1, 3.7), (5.3, 3.7), (5.3, 1.9)], BLUE)
    sketch.pipe([(5.3, 0.9), (5.3, 0.3), (7.0, 0.3)], RED)
    sketch.text((7.1, 0.3), "to condenser", "left")
    sketch.compressor((5.3, 1.4), 0.6, heading=270)
    sketch.line([(5.9, 1.4), (6.8, 1.4)], GREY, lw=4)
    sketch.box((7.6, 1.4), (1.7, 1.0), "motor", STEEL)
    sketch.line([(7.6, 1.9), (7.6, 2.7)])
    for start, end, fill in ((180, 55, "white"), (55, 0, RED)):
        sketch.shape([(7.6, 2.7), *around((7.6, 2.7), 1.3, np.linspace(start, end, 30))], fill)
    sketch.arrow((7.6, 2.7), (8.55, 3.35))
    sketch.text((7.1, 3.1), "amps")
    sketch.text((8.5, 4.25), "overload", color=RED)
    return sketch.picture


def loss_path() -> Picture:
    """The losses in the order that the gas meets them, and those of the drive."""
    sketch = Sketch(
        "Gas from the evaporator is throttled in the suction valve, warmed by hot metal, "
        "compressed, and throttled in the discharge valve. Some leaks back from the cylinder. "
        "Electrical power reaches the cylinder through the motor and bearings, which shed heat.",
        width=9.4,
        height=5.7,
        inches=NARROW,
    )
    sketch.line([(0.1, 3.9), (5.2, 3.9)], BLUE, lw=2.2)
    sketch.line([(6.8, 3.9), (8.4, 3.9)], RED, lw=2.2)
    sketch.pipe([(8.4, 3.9), (9.35, 3.9)], RED)
    for x, name in ((0.35, "1"), (4.75, "a"), (7.25, "b"), (9.0, "2")):
        sketch.state((x, 4.4), name)
    for x, words in ((1.65, "suction\nvalve"), (8.0, "discharge\nvalve")):
        sketch.valve((x, 3.9), 0.8)
        sketch.text((x, 3.1), words)
    sketch.box((3.4, 3.9), (1.9, 1), "warmed by\nhot metal", HOT)
    sketch.box((6.0, 3.9), (1.6, 1.2), "cylinder", COLD)
    sketch.pipe([(6.0, 4.5), (6.0, 5.0), (0.95, 5.0), (0.95, 3.9)], ORANGE)
    sketch.text((3.5, 5.35), "leakage past piston and valves")
    for x, words in ((1.85, "motor"), (4.6, "bearings")):
        sketch.box((x, 1.4), (1.5, 0.8), words, STEEL)
        sketch.arrow((x, 1.0), (x, 0.25), RED)
        sketch.text((x + 0.2, 0.5), "heat", "left")
    sketch.arrow((0.1, 1.4), (1.1, 1.4))
    sketch.arrow((2.6, 1.4), (3.85, 1.4))
    sketch.line([(5.35, 1.4), (6.0, 1.4)])
    sketch.arrow((6.0, 1.4), (6.0, 3.3))
    for x, name in ((0.55, "el"), (3.2, "shaft"), (6.55, "ind")):
        sketch.text((x, 1.85), rf"$\dot W_{{{name}}}$")
    return sketch.picture


def valve_losses() -> Picture:
    """The loop with both valves' pressure drops, much exaggerated."""
    real = IndicatorLoop(3.4 * BAR, 21 * BAR, 0.05, 1.2, 1.2)
    x, y = loop_points(real, 200)
    marks: list[Mark] = [
        *loop_marks(real, "With pressure drops"),
        Area(x[y >= 19], y[y >= 19], "Work lost in the valves", RED, 0.55),
        Area(x[y <= 4.4], y[y <= 4.4], "", RED, 0.55),
        reference_line(IndicatorLoop(4.4 * BAR, 19 * BAR, 0.05, 1.2, 1.2), "Ideal valves"),
        Text(33, 19, "condenser", align="left"),
        Text(40, 4.4, "evaporator", shift=(0, 8)),
    ]
    return draw(
        [Panel(Axis(VOLUME_LABEL, 0, 110), Axis("Pressure (bar)", 0, 23), marks)],
        "A p-V loop that reaches below the evaporator pressure and above the condenser pressure. "
        "The two strips outside those pressures are work lost in the valves.",
    )


def pocket_marks(volume_ratio: float, ratio: float, n: float) -> list[Mark]:
    """A pocket's p-V diagram for suction at 1 bar, with the work wasted by a mismatch."""
    built_in, last = volume_ratio**n, 100 / volume_ratio
    closed = np.geomspace(1, built_in, 16)
    between = np.geomspace(built_in, ratio, 12)
    matched = np.geomspace(1, ratio, 16)
    x, y = np.r_[100 / closed ** (1 / n), last, 0, 0, 100], np.r_[closed, ratio, ratio, 1, 1]
    return [
        Area(x, y, opacity=0.1),
        Area(np.r_[100 / between ** (1 / n), last], np.r_[between, ratio], "Wasted", RED, 0.55),
        Line(100 / matched ** (1 / n), matched, "With a valve", GREY, "--", 1.4),
        Line(x, y, "Built-in ratio", BLUE),
    ]


def mismatch() -> Picture:
    """Over-compression and under-compression."""
    panels = []
    for ratio, title in ((2, "Over-compression"), (7, "Under-compression")):
        corner = Text(100 / 3, 3**1.15, "b", shift=(8, 4))
        marks = [*pocket_marks(3, ratio, 1.15), corner]
        panels.append(Panel(POCKET_AXIS, Axis("Pressure (bar)", 0, 7.5), marks, title))
    return draw(
        panels,
        "Two p-V diagrams for a built-in volume ratio of 3. With a low discharge pressure the "
        "pocket overshoots and blows down; with a high one, gas rushes back in when it opens. "
        "Either way a triangle of work is wasted.",
    )
