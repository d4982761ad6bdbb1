"""Roto-dynamic compressors: radial and axial."""

from itertools import pairwise

import numpy as np

from ...drawing.shapes import around
from ...drawing.sketch import Sketch
from ...drawing.style import BLUE, COLD, INK, METAL, RED, STEEL, Picture
from ...units import Real
from .parts import DISCHARGE, gas


def _radial(sketch: Sketch) -> None:
    centre = (3.0, 3.1)
    degrees = np.linspace(50, -270, 120)
    for wall, fill in ((0.14, STEEL), (0, DISCHARGE)):
        spiral = around(centre, np.linspace(1.85, 2.6, 120) + wall, degrees)
        outlet = [(5.6, 5.7 + wall), (5.6, 4.85 - wall), (3.9, 4.85 - wall)]
        sketch.shape(np.r_[spiral, outlet], fill)
    for radius in np.linspace(1.8, 0.5, 20):
        sketch.circle(centre, radius, gas((radius - 0.5) / 1.5), lw=0)
    sketch.circle(centre, 1.8, "none", lw=0.7, ls="--")
    sketch.circle(centre, 1.3, "none")
    along = np.linspace(0, 1, 12)
    for angle in range(0, 360, 30):
        sketch.line(around(centre, 0.5 + 0.8 * along, angle + 42 * along), lw=2, zorder=4)
    sketch.circle(centre, 0.5, COLD, lw=0.7)
    sketch.circle(centre, 0.17, METAL)
    sketch.turning(centre, 1.55, 130, 60)
    sketch.arrow((4.5, 5.27), (6.1, 5.27), RED)
    sketch.callout((5.4, 3.9), "diffuser", (4.5, 3.5), "left")
    sketch.callout((5.4, 2.7), "impeller", (4.1, 2.85), "left")
    sketch.callout((5.2, 1.4), "eye (inlet)", (3.25, 2.85), "left")
    sketch.callout((0.8, 5.7), "volute", (1.4, 4.5))


def _axial(sketch: Sketch) -> None:
    left, right, axis, hub = 7.9, 12.2, 3.1, 0.65
    edges = np.linspace(left, right, 25)

    def casing(x: Real) -> Real:
        return np.interp(x, [left, right], [1.9, 1.15])

    for side in (1, -1):
        for start, end in pairwise(edges):
            tips = [(x, axis + side * float(casing(x))) for x in (end + 0.02, start)]
            share = (start - left) / (right - left)
            sketch.shape([(start, axis), (end + 0.02, axis), *tips], gas(share), lw=0)
        wall = np.c_[edges, axis + side * casing(edges)]
        sketch.shape(np.r_[wall, np.add(wall, (0, side * 0.2))[::-1]])
        for row, x in enumerate(np.linspace(left + 0.45, right - 0.4, 8)):
            fixed = row % 2
            span = (hub + 0.09 * fixed, float(casing(x)) - 0.11 * (1 - fixed))
            up = (axis + side * span[0], axis + side * span[1])
            sketch.block((x - 0.12, x + 0.12), up, STEEL if fixed else METAL, lw=0.8)
        sketch.arrow((7.2, axis + side * 1.3), (8.1, axis + side * 1.3), BLUE)
        sketch.arrow((12.05, axis + side * 0.9), (12.85, axis + side * 0.9), RED)
    nose = around((left + 0.25, axis), hub, np.linspace(90, 270, 20))
    sketch.shape(np.r_[nose, [(right, axis - hub), (right, axis + hub)]], METAL)
    sketch.line([(7.3, axis), (12.7, axis)], INK, lw=0.7, ls="-.", zorder=4)
    sketch.callout((8.3, 5.6), "moving blades", (8.35, 4.5))
    sketch.callout((11.2, 5.6), "fixed blades", (10.8, 4.25))


def roto_dynamic() -> Picture:
    """A centrifugal wheel from the front, and an axial compressor from the side."""
    sketch = Sketch(
        "Left, a centrifugal compressor: gas enters the eye, is flung outwards by curved blades, "
        "slows in a ring-shaped diffuser and is collected by a spiral volute. Right, an axial "
        "compressor: rows of moving and fixed blades alternate along a narrowing passage.",
        width=13,
        height=6.1,
    )
    _radial(sketch)
    _axial(sketch)
    sketch.text((3.0, 0.3), "Centrifugal, from the front")
    sketch.text((10.0, 0.3), "Axial, from the side")
    return sketch.picture
