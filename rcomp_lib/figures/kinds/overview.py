"""The kinds of compressor side by side, and where a compressor's power goes."""

import numpy as np

from ...drawing.render import draw
from ...drawing.scene import Axis, Panel, rectangle
from ...drawing.shapes import around
from ...drawing.sketch import Sketch
from ...drawing.style import BLUE, COLD, HOT, RED, Picture

#: Rough refrigerating capacities of one machine, in kW.
_CAPACITIES = {
    "Centrifugal": (300, 20_000),
    "Screw": (70, 4000),
    "Scroll": (3, 150),
    "Rolling piston": (0.5, 15),
    "Reciprocating": (0.05, 500),
}


def family_tree() -> Picture:
    """The kinds, by working principle."""
    sketch = Sketch(
        "A family tree. Positive-displacement compressors are reciprocating, rotary with vanes, "
        "screw, scroll or acoustic. Roto-dynamic compressors are radial or axial.",
        width=13,
        height=5.6,
    )
    families = (
        (
            "Positive displacement\ntrap it and shrink it",
            COLD,
            {
                5.1: "Reciprocating",
                4.35: "Rotary: rolling piston, vane",
                3.6: "Screw: twin, single",
                2.85: "Orbital: scroll",
                2.1: "Acoustic",
            },
        ),
        (
            "Roto-dynamic\nfling it, then slow it",
            HOT,
            {1.2: "Radial: centrifugal", 0.45: "Axial"},
        ),
    )
    for name, fill, members in families:
        level = sum(members) / len(members)
        sketch.line([(1.5, 2.2), (1.5, level), (2.4, level)])
        sketch.box((4.7, level), (4.6, 1.15), name, fill)
        for height, member in members.items():
            sketch.line([(7.0, level), (7.35, level), (7.35, height), (7.7, height)])
            sketch.box((10.3, height), (5.2, 0.58), member, fill)
    sketch.box((1.5, 2.2), (2.7, 0.8), "Compressors")
    return sketch.picture


def capacity_ranges() -> Picture:
    """The rough range of capacity over which each kind is built."""
    rows = tuple(map(float, range(len(_CAPACITIES))))
    bars = [
        rectangle(low, high, row - 0.3, row + 0.3, RED if name == "Centrifugal" else BLUE)
        for row, (name, (low, high)) in zip(rows, _CAPACITIES.items(), strict=True)
    ]
    capacity = Axis("Refrigerating capacity of one machine (kW)", 0.03, 30_000, log=True)
    kinds = Axis("", -0.6, 4.6, ticks=rows, names=tuple(_CAPACITIES))
    spans = ", ".join(f"{name} {low} to {high}" for name, (low, high) in _CAPACITIES.items())
    return draw([Panel(capacity, kinds, bars)], f"Rough capacity ranges in kW: {spans}.", 2.8)


def efficiency_chain(isentropic: float, mechanical: float, motor: float) -> Picture:
    """A band of power that narrows at each loss, drawn to scale."""
    shares = np.cumprod([1, motor, mechanical, isentropic])
    sketch = Sketch(
        "A band of power narrows in three steps, from electrical to shaft, indicated and "
        f"isentropic power, which is {100 * shares[-1]:.0f} % of the first. Motor losses, friction "
        "and losses in the gas branch off it.",
        width=13,
        height=5.0,
    )
    top, depth, run = 4.8, 3.0, 3.15
    for index, name in enumerate(("Electrical", "Shaft", "Indicated", "Isentropic")):
        left = 0.2 + run * index
        sketch.block((left, left + run), (top - depth * shares[index], top), COLD)
        sketch.text((left + run / 2, 3.85), f"{name}\npower\n{100 * shares[index]:.0f} %")
    quarter = np.linspace(90, 0, 16)
    for index, name in enumerate(("Motor losses", "Friction", "Losses in gas")):
        x, lost = 0.2 + run * (index + 1), shares[index] - shares[index + 1]
        y, wide = top - depth * shares[index] - 0.3, depth * lost
        inner, outer = (around((x, y), radius, quarter) for radius in (0.3, 0.3 + wide))
        middle = x + 0.3 + wide / 2
        tip = [(x + 0.3 + wide, 1.2), (middle, 0.85), (x + 0.3, 1.2)]
        sketch.shape(np.r_[outer, tip, inner[::-1]], HOT)
        sketch.text((middle, 0.42), f"{name}\n{100 * lost:.0f} %")
    return sketch.picture
