"""Lecture 15: the inverter, the way of the oil round a plant, and where to take readings."""

import numpy as np

from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREY, HOT, INK, ORANGE, PAPER, RED, STEEL, Picture

_NARROW = 4.6  # inches: fits a phone without scrolling


def rooftop_plant() -> Picture:
    """A split air conditioner whose compressor stands above its evaporator."""
    sketch = Sketch(
        "A compressor and condenser stand on a roof, with the evaporator in the room below. The "
        "suction pipe rises from the evaporator to the compressor, whose base holds the oil.",
        10,
        8,
        _NARROW,
    )
    sketch.block((0, 10), (3.9, 4.15), STEEL, zorder=1, lw=0)
    sketch.text((0.1, 3.55), "roof", "left", color=GREY)
    sketch.block((5.9, 7.5), (4.3, 6.7), PAPER)
    sketch.block((5.9, 7.5), (4.3, 4.9), ORANGE)
    sketch.text((6.7, 5.8), "scroll")
    sketch.text((6.7, 4.58), "oil")
    sketch.box((2.3, 7.2), (2.8, 0.9), "condenser", HOT)
    sketch.box((4.6, 1.3), (3, 0.9), "evaporator", COLD)
    sketch.box((3.8, 5.4), (2.2, 0.9), "inverter")
    sketch.line([(4.9, 5.4), (5.9, 5.4)], GREY, ls="--")
    sketch.pipe([(6.7, 6.7), (6.7, 7.2), (3.7, 7.2)], RED)
    sketch.pipe([(1.6, 6.75), (1.6, 2.6)], RED)
    sketch.valve((1.6, 2.25), 0.7, upright=True)
    sketch.line([(1.6, 1.9), (1.6, 1.3), (3.1, 1.3)], BLUE, lw=2.2)
    sketch.pipe([(6.1, 1.3), (8, 1.3), (8, 0.6), (8.8, 0.6), (8.8, 6), (7.5, 6)], BLUE)
    sketch.text((8.55, 2.8), "suction riser", "right")
    sketch.text((7.8, 0.5), "trap", "right")
    return sketch.picture


def inverter() -> Picture:
    """From the mains to the motor, with the voltage at each step."""
    sketch = Sketch(
        "Three voltages, one under another: the sine wave of the mains, a steady voltage after the "
        "rectifier, and pulses of varying width whose mean is a slower sine wave.",
        10,
        6.6,
        _NARROW,
    )
    time = np.linspace(0, 1, 1500)
    wanted = 0.85 * np.sin(2 * np.pi * time)
    carrier = 2 * abs(18 * time % 1 - 0.5)
    x = 3.8 + 6 * time
    for y, name, voltage in (
        (5.6, "mains", np.sin(5 * np.pi * time)),
        (3.3, "capacitor", np.ones_like(time)),
        (1.0, "motor", np.sign(wanted) * (abs(wanted) > carrier)),
    ):
        sketch.box((1.3, y), (2.3, 0.8), name)
        sketch.line([(3.8, y), (9.8, y)], GREY, lw=0.7)
        sketch.line(np.c_[x, y + 0.75 * voltage], BLUE, lw=1.1)
    sketch.line(np.c_[x, 1 + 0.75 * wanted], RED, lw=2.2)
    sketch.text((8.3, 1.5), "mean", color=RED)
    for y, name in ((5.2, "rectifier"), (2.9, "switches")):
        sketch.arrow((0.8, y), (0.8, y - 1.5))
        sketch.text((1.05, y - 0.7), name, "left")
    return sketch.picture


def oil_film() -> Picture:
    """The two forces on the film of oil that lines a riser."""
    sketch = Sketch(
        "A vertical pipe in section. Vapour rises in the middle and drags upwards on a rippled "
        "film of oil on the wall, while the film's weight pulls it down.",
        10,
        6,
        _NARROW,
    )
    y = np.linspace(0.9, 5.8, 120)
    depth = 0.6 + 0.09 * np.sin(7 * y)
    sketch.block((2.8, 7.2), (0.9, 5.8), COLD, lw=0)
    for wall, inwards in ((2.8, 1), (7.2, -1)):
        sketch.block((wall - 0.25 * inwards, wall), (0.9, 5.8))
        film = np.c_[np.r_[wall, wall + inwards * depth, wall], np.r_[y[0], y, y[-1]]]
        sketch.shape(film, ORANGE, lw=0)
    sketch.arrow((5, 1.4), (5, 4.2), BLUE)
    sketch.text((5, 4.7), "vapour, $c$")
    sketch.arrow((6.4, 2.6), (6.4, 4), INK)
    sketch.arrow((6.92, 3.2), (6.92, 1.8), INK)
    sketch.callout((7.8, 4.3), r"drag, $\tau$", (6.45, 3.5), "left")
    sketch.callout((7.8, 1.9), "weight,\n" + r"$\rho_{oil}\,g\,\delta$", (6.95, 2.6), "left")
    sketch.callout((2.2, 3.6), "oil film,\n" + r"$\delta$ thick", (3.1, 3.1), "right")
    sketch.arrow((2.8, 0.6), (7.2, 0.6), style="<|-|>")
    sketch.text((5, 0.27), "bore, $d$")
    return sketch.picture


def gauges() -> Picture:
    """The two pressures and three pipe temperatures from which a fault is read."""
    sketch = Sketch(
        "A plant with a pressure gauge on its suction and liquid pipes, and thermometers on the "
        "suction, discharge and liquid pipes.",
        10,
        6.6,
        _NARROW,
    )
    sketch.circuit((1.4, 8.6), (0.8, 5.8), valve_level=2.2)
    for pipe, y, side, name in ((8.6, 2.1, -1, "$p_1$"), (1.4, 4.6, 1, "$p_2$")):
        x = pipe + 1.2 * side
        sketch.line([(pipe, y), (x, y)])
        sketch.circle((x, y), 0.42)
        sketch.line([(x, y), (x + 0.2, y + 0.25)], zorder=4)
        sketch.text((x + 0.85 * side, y), name)
    for x, y, side, name in ((8.6, 1.5, 1, "1"), (8.6, 4.8, 1, "2"), (1.4, 5.2, -1, "3")):
        sketch.box((x, y), (0.36, 0.36), fill=ORANGE)
        sketch.text((x + 0.7 * side, y), f"$T_{name}$")
    return sketch.picture
