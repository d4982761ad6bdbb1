"""The reciprocating compressor and its two kinds of valve."""

import numpy as np

from ...drawing.shapes import around
from ...drawing.sketch import Sketch
from ...drawing.style import BLUE, COLD, INK, METAL, OIL, RED, STEEL, Picture
from .parts import DISCHARGE

_CRANK, _ROD, _SHAFT_HEIGHT, _HEAD = 0.8, 2.9, 1.75, 6.2
#: Each part's name, the label's height and what it points at.
_PARTS = (
    ("manifolds", 7.3, (3.3, 7.1)),
    ("discharge valve", 6.6, (10.6, 6.7)),
    ("suction valve", 5.9, (2.4, 5.9)),
    ("fins", 5.2, (8.85, 5.25)),
    ("piston, rings", 4.5, (3.4, 4.5)),
    ("connecting rod", 3.3, (3.0, 3.1)),
    ("crank pin", 2.3, (9.75, 2.26)),
    ("balance weight", 1.4, (10.6, 1.15)),
    ("oil sump", 0.6, (2.9, 0.6)),
)


def _machine(sketch: Sketch, x: float, degrees: float, delivering: bool) -> None:
    shaft = (x, _SHAFT_HEIGHT)
    pin = around(shaft, _CRANK, degrees)
    wrist = (x, pin[1] + np.sqrt(_ROD**2 - (pin[0] - x) ** 2))
    for radius, half, fill in ((1.6, 1.25, STEEL), (1.38, 1.0, COLD)):
        opening = np.degrees(np.arcsin(half / radius))
        bowl = around(shaft, radius, np.linspace(90 + opening, 450 - opening, 60))
        sketch.shape(np.r_[bowl, [(x + half, _HEAD), (x - half, _HEAD)]], fill)
    sketch.shape(around(shaft, 1.36, np.linspace(222, 318, 20)), OIL, lw=0)
    for level in np.arange(4.5, 6.1, 0.35):
        for side in (-1, 1):
            sketch.block((x + 1.25 * side, x + 1.6 * side), (level, level + 0.12), lw=0.8)
    sketch.block((x - 1, x + 1), (wrist[1], _HEAD), DISCHARGE if delivering else COLD)
    sketch.block((x - 1, x + 1), (wrist[1] - 0.45, wrist[1] + 0.55), METAL)
    for ring in (0.3, 0.42):
        sketch.line([(x - 1, wrist[1] + ring), (x + 1, wrist[1] + ring)], lw=0.9, zorder=3)
    sketch.shape(np.r_[[pin], around(shaft, 0.9, degrees + np.linspace(120, 240, 20))], METAL)
    half_rod = 0.12 * np.array([wrist[1] - pin[1], pin[0] - x]) / _ROD
    sketch.shape([pin + half_rod, wrist + half_rod, wrist - half_rod, pin - half_rod], "white")
    for centre, radius in ((shaft, 0.2), (pin, 0.26), (wrist, 0.2)):
        sketch.circle(centre, radius)
        sketch.circle(centre, 0.06, INK)
    sketch.turning(shaft, 1.15, degrees - 25, degrees - 70)

    sketch.block((x - 1.25, x + 1.25), (_HEAD, _HEAD + 1.3))
    for side, fill in ((-1, COLD), (1, DISCHARGE)):
        sketch.block((x + 0.1 * side, x + 1.05 * side), (_HEAD + 0.22, _HEAD + 1.1), fill)
        sketch.block((x + side, x + 1.9 * side), (_HEAD + 0.65, _HEAD + 1), fill, lw=0)
        sketch.block((x + 0.25 * side, x + 0.6 * side), (_HEAD, _HEAD + 0.25), fill, lw=0)
    sketch.reed((x - 0.98, _HEAD - 0.03), 0.85, 0 if delivering else -0.35)
    sketch.reed((x + 1.02, _HEAD + 0.25), -0.87, 0.33 if delivering else 0)
    if delivering:
        sketch.arrow((x + 0.7, _HEAD + 0.82), (x + 2.3, _HEAD + 0.82), RED)
    else:
        sketch.arrow((x - 2.3, _HEAD + 0.82), (x - 0.6, _HEAD + 0.82), BLUE)
        sketch.arrow((x - 0.1, _HEAD - 0.15), (x + 0.25, _HEAD - 0.9), BLUE)


def reciprocating() -> Picture:
    """A piston compressor in section, on its way down and on its way up."""
    sketch = Sketch(
        "A reciprocating compressor cut open, twice. With the piston going down, the suction reed "
        "bends into the cylinder and cold vapour enters. With it near the top, the discharge reed "
        "lifts and hot vapour leaves. A rod joins the piston to a crank above an oil sump.",
        width=13,
        height=8.3,
    )
    _machine(sketch, 2.6, -20, delivering=False)
    _machine(sketch, 10.4, 140, delivering=True)
    sketch.text((2.6, 7.95), "Going down: suction")
    sketch.text((10.4, 7.95), "Going up: discharge")
    for words, level, target in _PARTS:
        sketch.callout((6.5, level), words, target)
    return sketch.picture


def valves() -> Picture:
    """A clamped reed and a floating ring plate, both open."""
    sketch = Sketch(
        "Two open valves in section. A reed, clamped at one end, bends away from its port against "
        "a curved backstop. A ring plate lifts bodily off its ports against springs and a guard.",
        width=13,
        height=4.2,
    )
    for across in ((0.4, 3.6), (4.6, 5.8), (7.0, 8.1), (8.7, 10.9), (11.5, 12.6)):
        sketch.block(across, (1.0, 1.6))
    along = np.linspace(0, 1, 20)
    stop = np.c_[1.4 + 3.5 * along, 1.75 + 0.95 * along**2]
    sketch.shape(np.r_[[(0.6, 1.75)], stop, np.add(stop, (0, 0.2))[::-1], [(0.6, 1.95)]], METAL)
    sketch.line([(0.6, 1.66), (1.4, 1.66)], lw=2.8, zorder=5)
    sketch.reed((1.4, 1.66), 3.5, 0.65)
    sketch.block((0.85, 1.15), (0.85, 2.15), INK)
    sketch.arrow((4.1, 0.7), (4.1, 1.8), RED)
    sketch.arrow((4.4, 1.8), (5.7, 2.05), RED)
    sketch.callout((2.2, 3.2), "backstop", (3.4, 2.2))
    sketch.callout((5.3, 3.2), "reed", (4.85, 2.32))
    sketch.callout((1.0, 2.7), "clamp", (1.0, 2.15))

    sketch.block((7.7, 11.9), (2.7, 2.95), METAL)
    sketch.block((9.6, 10.0), (1.6, 2.7), METAL)
    for x, outwards in ((8.4, -1), (11.2, 1)):
        sketch.block((x - 0.5, x + 0.5), (2.05, 2.15), INK)
        sketch.spring((x, 2.15), (x, 2.7), 0.35, turns=3)
        sketch.arrow((x, 0.7), (x, 1.8), RED)
        sketch.arrow((x + 0.25 * outwards, 1.8), (x + 1.3 * outwards, 1.95), RED)
    sketch.callout((7.0, 3.3), "ring plate", (7.95, 2.15))
    sketch.callout((9.8, 3.4), "guard", (9.8, 2.9))
    sketch.callout((12.2, 3.3), "spring", (11.35, 2.45))
    sketch.text((3.1, 0.3), "Reed valve: clamped")
    sketch.text((9.8, 0.3), "Plate valve: floating")
    return sketch.picture
