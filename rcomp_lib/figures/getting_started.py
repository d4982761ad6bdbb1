"""Figures for lecture 00: the plant, the two pressure scales, the dome and the steam jet."""

import dataclasses

import numpy as np

from ..drawing.charts import chart_panel, coordinates, with_isotherms
from ..drawing.render import draw
from ..drawing.scene import Dots, Mark, Text
from ..drawing.shapes import around
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, RED, STEEL, Picture
from ..fluids import get_fluid


def _gauge(sketch: Sketch, x: float, y: float, bar: float, colour: str) -> None:
    """A dial that reads from 0 to 12 bar over three quarters of a turn."""
    sketch.circle((x, y), 0.6, edgecolor=colour, lw=2.5)
    for degrees in np.linspace(225, -45, 7):
        sketch.line(around((x, y), np.array([0.42, 0.52]), degrees), GREY, lw=1, zorder=4)
    sketch.line(around((x, y), np.array([-0.1, 0.46]), 225 - 270 * bar / 12), lw=2, zorder=5)
    sketch.text((x, y - 0.98), f"{bar:.1f} bar", color=colour)


def cold_room() -> Picture:
    """The butcher's plant, with the technician's readings."""
    sketch = Sketch(
        "A refrigerating plant. The evaporator stands in a cold room, and the compressor and the "
        "condenser outside it. Gauges on the compressor's pipes read 1.0 and 9.2 bar. The pipe "
        "into the compressor is at 0 °C, and the pipe out of the condenser at 35 °C.",
        width=13,
        height=5.4,
    )
    sketch.block((0.2, 3.9), (0.2, 5.2), COLD, lw=3, zorder=1)
    sketch.text((2.0, 4.75), "cold room")
    sketch.pipe([(2.3, 3.1), (2.3, 3.9), (7.0, 3.9)], BLUE)
    sketch.pipe([(8.2, 3.9), (11.2, 3.9), (11.2, 3.1)], RED)
    sketch.pipe([(11.2, 2.1), (11.2, 0.9), (5.3, 0.9)], RED)
    sketch.pipe([(4.7, 0.9), (2.3, 0.9), (2.3, 2.1)], BLUE)
    sketch.box((2.05, 2.6), (2.9, 1.0), "evaporator")
    sketch.box((11.4, 2.6), (2.8, 1.0), "condenser", HOT)
    sketch.compressor((7.6, 3.9), 0.62, heading=0)
    sketch.text((7.6, 4.9), "compressor")
    sketch.valve((5.0, 0.9), 0.7)
    sketch.text((5.0, 0.35), "valve")
    for x, bar, colour in ((6.2, 1.0, BLUE), (8.9, 9.2, RED)):
        sketch.line([(x, 3.9), (x, 3.2)], colour)
        _gauge(sketch, x, 2.65, bar, colour)
    sketch.text((4.9, 4.3), "0 °C", color=BLUE)
    sketch.text((10.2, 0.5), "35 °C", color=RED)
    return sketch.picture


def pressure_scales() -> Picture:
    """One pressure on the absolute scale and on a gauge."""
    sketch = Sketch(
        "Three levels: perfect vacuum, the atmosphere 1.013 bar above it, and the pressure in a "
        "pipe. Absolute pressure, 3.013 bar, is measured from the vacuum; gauge pressure, 2 bar, "
        "from the atmosphere.",
        width=13,
        height=3.9,
    )
    for level, name in ((0.4, "vacuum"), (1.41, "atmosphere"), (3.41, "in the pipe")):
        sketch.line([(3.0, level), (12.5, level)], GREY)
        sketch.text((2.8, level), name, "right")
    for x, low, high, colour, words in (
        (3.8, 0.4, 3.41, BLUE, "absolute: 3.013 bar\n= 43.7 psia"),
        (8.6, 1.41, 3.41, RED, "gauge: 2 barg\n= 29.0 psig"),
        (8.6, 0.4, 1.41, GREY, "1.013 bar = 14.7 psi"),
    ):
        sketch.arrow((x, low), (x, high), colour, "<|-|>")
        sketch.text((x + 0.25, max(high - 1, 0.9)), words, "left")
    return sketch.picture


def regions() -> Picture:
    """The p-h chart of R134a with its regions named."""
    fluid = get_fluid("R134a")
    h, p = coordinates(fluid.at_quality(0.999 * fluid.critical_pressure, 0.5))
    names: list[Mark] = [
        Text(185, 1500, "Subcooled", size=11),
        Text(185, 1050, "liquid", size=11),
        Text(275, 85, "Liquid and vapour", size=11),
        Text(432, 62, "Superheated", size=11),
        Text(432, 44, "vapour", size=11),
        Text(178, 230, "bubble", GREY, "right"),
        Text(170, 165, "line", GREY, "right"),
        Text(361, 24, "dew line", GREY, "right"),
        Dots(h, p, colour=GREY, size=6),
        Text(380, 4600, "critical point", GREY, "right"),
    ]
    panel = with_isotherms(chart_panel("R134a", [], room=0.2), "R134a")
    # The label of the 100 °C isotherm would lie under the critical point.
    backdrop = [mark for mark in panel.backdrop if getattr(mark, "text", "") != "100"]
    return draw(
        [dataclasses.replace(panel, marks=names, backdrop=tuple(backdrop))],
        "Pressure-enthalpy chart of R134a. Subcooled liquid lies left of the dome, wet mixture "
        "inside it and superheated vapour to its right. Isotherms run level across the dome and "
        "fall steeply in the vapour.",
        height=4.6,
    )


def plant() -> Picture:
    """The four components of the vapour-compression cycle."""
    sketch = Sketch(
        "A loop of four components. Vapour at state 1 enters the compressor and leaves at 2 for "
        "the condenser, which rejects heat. Liquid at 3 passes the expansion valve, and at 4 "
        "enters the evaporator, which absorbs heat.",
        width=13,
        height=6.6,
    )
    sketch.line([(0.3, 3.3), (9.0, 3.3)], GREY, lw=0.9, ls="--")
    sketch.text((6.3, 3.6), "high pressure, $p_2$", color=RED)
    sketch.text((6.3, 3.0), "low pressure, $p_1$", color=BLUE)
    sketch.circuit((3.0, 9.6), (1.6, 5.0), ("Condenser", "Evaporator"), coil_size=(3.2, 0.9))
    sketch.text((2.5, 3.8), "Expansion\nvalve", "right")
    sketch.text((10.25, 3.9), "Compressor", "left")
    for start, end, colour, at, words in (
        ((6.3, 5.45), (6.3, 6.4), RED, (6.55, 6.05), "$q_c$ to the outdoor air"),
        ((6.3, 0.2), (6.3, 1.15), BLUE, (6.55, 0.55), "$q_e$ from the cold room"),
        ((11.6, 3.3), (10.2, 3.3), GREEN, (10.5, 2.9), "work $w$"),
    ):
        sketch.arrow(start, end, colour)
        sketch.text(at, words, "left")
    for name, x, y, words in (
        ("1", 9.6, 1.6, "cold vapour"),
        ("2", 9.6, 5.0, "hot vapour"),
        ("3", 3.0, 5.0, "warm liquid"),
        ("4", 3.0, 1.6, "cold, mostly\nliquid"),
    ):
        sketch.state((x, y), name)
        side, align = (0.45, "left") if x > 6 else (-0.45, "right")
        sketch.text((x + side, y), words, align)
    return sketch.picture


def steam_jet() -> Picture:
    """A steam-jet water chiller, with a boundary round its flash chamber and coil."""
    sketch = Sketch(
        "A steam-jet chiller. An ejector draws vapour from a flash chamber. Chilled water "
        "circulates from the chamber through a cooling coil and is sprayed back in. Make-up water "
        "replaces the vapour. A dashed boundary encloses the chamber and the coil.",
        width=13,
        height=6.2,
    )
    sketch.box((8.0, 2.5), (2.8, 2.6))
    sketch.box((8.0, 1.7), (2.8, 1.0), "chilled water", COLD)
    sketch.text((8.0, 3.45), "Flash chamber")
    sketch.box((3.2, 1.9), (2.2, 0.9), "Cooling coil", COLD)
    sketch.pipe([(8.0, 1.2), (8.0, 0.7), (3.2, 0.7), (3.2, 1.45)], BLUE)
    sketch.pipe([(3.2, 2.35), (3.2, 2.95), (6.6, 2.95)], BLUE)
    sketch.line([(6.6, 2.95), (8.0, 2.95)], BLUE, lw=2.2, zorder=4)
    for spread in (-0.5, 0, 0.5):
        sketch.line([(8.0, 2.95), (8.0 + spread, 2.3)], BLUE, ls=":", zorder=4)
    sketch.text((4.9, 3.3), "return water")
    sketch.pipe([(12.7, 1.7), (9.4, 1.7)], BLUE)
    sketch.text((11.5, 2.1), "make-up water")
    sketch.pipe([(8.0, 3.8), (8.0, 5.0)], BLUE)
    sketch.text((8.25, 4.55), "vapour", "left")
    taper = [(7.3, 0.4), (8.4, 0.4), (9.1, 0.12), (10.4, 0.35)]
    outline = [(x, 5.4 + y) for x, y in taper] + [(x, 5.4 - y) for x, y in taper[::-1]]
    sketch.shape(outline, STEEL)
    sketch.text((8.0, 5.4), "Ejector")
    sketch.pipe([(4.8, 5.4), (7.3, 5.4)], RED)
    sketch.pipe([(10.4, 5.4), (12.7, 5.4)], RED)
    sketch.text((5.9, 5.8), "driving steam")
    sketch.text((11.7, 5.8), "to condenser")
    sketch.arrow((0.4, 1.9), (2.1, 1.9), GREEN)
    sketch.text((0.8, 2.35), r"$\dot Q_e$")
    sketch.block((1.5, 10), (0.25, 4.15), "none", edgecolor=GREY, ls="--", lw=1)
    return sketch.picture
