"""Figures for lecture 09: the plant, its temperatures, and the inside of an evaporator."""

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Arrow, Axis, Dots, Line, Mark, Panel, Text
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, GREEN, GREY, INK, RED, Picture
from ..models.systems.balance import Balance
from ..results import describe
from ..units import to


def plant() -> Picture:
    """The circuit between its source and its sink."""
    sketch = Sketch(
        "A refrigeration circuit. Heat flows from the source at T L into the evaporator, power "
        "enters at the compressor, and both leave through the condenser to the sink at T H.",
        width=9.4,
        height=7.6,
        inches=4.7,
    )
    sketch.circuit((0.7, 7.3), (2.4, 5.2), ("condenser, $T_c$", "evaporator, $T_e$"))
    sketch.box((4, 7.1), (5.4, 0.7), "sink: outdoor air at $T_H$")
    sketch.box((4, 0.5), (5.4, 0.7), "source: the cold room at $T_L$")
    sketch.arrow((4, 0.85), (4, 1.95), BLUE)
    sketch.arrow((4, 5.65), (4, 6.75), RED)
    sketch.text((4.25, 1.4), r"$\dot Q_e = UA_e\,(T_L - T_e)$", "left")
    sketch.text((4.25, 6.2), r"$\dot Q_c = UA_c\,(T_c - T_H)$", "left")
    sketch.arrow((8.7, 3.8), (7.85, 3.8), GREEN)
    sketch.text((8.8, 3.8), r"$\dot W$", "left")
    sketch.text((6.6, 3.8), "compressor", "right")
    sketch.text((1.1, 3.8), "expansion\nvalve", "left")
    for name, corner in enumerate([(7.3, 2.4), (7.3, 5.2), (0.7, 5.2), (0.7, 2.4)], 1):
        sketch.state(corner, str(name))
    return sketch.picture


def crossings(
    temperatures: np.ndarray, compressor: dict[str, np.ndarray], name: str, line: np.ndarray
) -> Picture:
    """The line of the "Evaporator" or "Condenser", with a dot where each curve crosses it."""
    colour, across, up = {
        "Evaporator": (BLUE, "Evaporating temperature (°C)", "Capacity (kW)"),
        "Condenser": (RED, "Condensing temperature (°C)", "Heat rejection (kW)"),
    }[name]
    x = to(temperatures, "degC")
    marks: list[Mark] = [Line(x, to(line, "kW"), name, colour, width=3.5)]
    met = []
    for (label, heat), dash in zip(compressor.items(), ("--", "-", "-."), strict=True):
        marks.append(Line(x, to(heat, "kW"), label, GREY, dash, 1.5))
        order = np.argsort(heat - line)
        met.append(
            [np.interp(0, (heat - line)[order], values[order]) for values in (x, line / 1e3)]
        )
    at, heats = np.transpose(met)
    marks.append(Dots(at, heats, "Crossings", size=8))
    ticks = tuple(np.arange(round(x.min()), x.max() + 0.1, 2))
    top = 1.05 * to(max(np.max(heat) for heat in (line, *compressor.values())), "kW")
    return draw(
        [Panel(Axis(across, x.min(), x.max(), ticks=ticks), Axis(up, 0, top), marks)],
        f"The {name.lower()}'s straight line crosses the compressor's three curves at "
        f"{', '.join(f'{each:.1f}' for each in at)} °C.",
    )


def along_the_coil() -> Picture:
    """Air cooling towards the temperature of the boiling refrigerant."""
    passed = np.linspace(0, 100, 40)
    air = -7 + 9 * np.exp(-0.8 * passed / 100)
    marks: list[Mark] = [
        Line(passed, air, "Air", RED),
        Line([0, 100], [-7, -7], "Boiling refrigerant", BLUE, "--"),
        Arrow((1, 1), (-7, air[0] - 0.1), GREY),
        Arrow((99, 99), (-7, air[-1]), GREY),
        Text(1, -2.5, "at the inlet", align="left", shift=(6, 0)),
        Text(99, -5, "at the outlet", align="right", shift=(-6, 0)),
    ]
    axes = Axis("Surface that the air has passed (%)", -2, 102), Axis("Temperature (°C)", -8, 3)
    return draw(
        [Panel(*axes, marks)],
        "Air enters a coil at 2 °C and cools along a flattening curve to −3 °C, while the "
        "refrigerant stays at −7 °C. The difference between them shrinks from 9 K to 4 K.",
        height=3.3,
    )


def ladders(balances: dict[str, Balance]) -> Picture:
    """Source, sink and the two refrigerant temperatures of each balance, side by side."""
    marks: list[Mark] = []
    for place, found in enumerate(balances.values()):
        cold, source, sink, hot = (
            to(temperature, "degC")
            for temperature in (found.evaporating, found.source, found.sink, found.condensing)
        )
        for level, name, colour, dash in (
            (hot, "Condensing", RED, "-"),
            (sink, "Sink", RED, ":"),
            (source, "Source", BLUE, ":"),
            (cold, "Evaporating", BLUE, "-"),
        ):
            marks.append(Line([place - 0.35, place + 0.35], [level, level], name, colour, dash))
        lift = describe(hot - cold, "K", 3)
        marks.append(Arrow((place - 0.25, place - 0.25), (cold, hot), INK))
        marks.append(Text(place - 0.25, (source + sink) / 2, lift, align="left", shift=(4, 0)))
    across = Axis("", -0.5, len(balances) - 0.5, ticks=(*range(len(balances)),), names=(*balances,))
    levels = np.concatenate([np.ravel(mark.y) for mark in marks])
    return draw(
        [Panel(across, Axis("Temperature (°C)", levels.min() - 4, levels.max() + 4), marks)],
        f"Four temperatures for each of these cases: {', '.join(balances)}. The refrigerant "
        "evaporates below the source and condenses above the sink, so the lift is always more "
        "than the gap between source and sink.",
    )
