"""Schematics for lecture 07: the centrifugal stage, its velocity triangles, and two stages."""

import numpy as np

from ..drawing.shapes import around
from ..drawing.sketch import Sketch, side_by_side
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, INK, RED, STEEL, Picture
from .impeller import HUB, blades, section


def _front_view(sketch: Sketch) -> None:
    centre = (3.1, 3.6)
    scroll = around(centre, np.linspace(2.35, 2.95, 90), np.linspace(0, 360, 90))
    sketch.shape([*scroll, (6.05, 5.9), (5.45, 5.9)], HOT)
    sketch.circle(centre, 2.25, "white")
    sketch.circle(centre, 1.55, COLD)
    for blade in blades(17, np.radians(40)):
        sketch.shape(centre + 1.55 * blade, INK, lw=0, zorder=4)
    for start in np.linspace(0, 360, 13, endpoint=False):
        vane = around(centre, np.linspace(1.7, 2.2, 8), start + np.linspace(0, 31.5, 8))
        sketch.line(vane, GREY, lw=2, zorder=4)
    sketch.circle(centre, 1.55 * HUB, STEEL, zorder=5)
    sketch.arrow((5.75, 4.8), (5.75, 6.35), RED)
    sketch.text((6.9, 6.65), "to the condenser", "right")
    sketch.callout((0.8, 6.4), "diffuser", (1.9, 5.15))
    sketch.callout((2.6, 6.65), "impeller", (2.9, 4.85))
    sketch.callout((0.7, 1.0), "volute", (1.5, 1.6))
    sketch.callout((5.9, 1.0), "eye", (3.45, 3.25))
    sketch.text((3.4, 0.3), "From the front, turning anticlockwise")


def _section(sketch: Sketch) -> None:
    passage, hub = (1.55 * part + (4.2, 0) for part in section(0.18))
    for side in (1, -1):

        def placed(points: list | np.ndarray, side: int = side) -> np.ndarray:
            return np.array(points) * (1, side) + (0, 3.6)

        sketch.shape(placed(passage), COLD)
        sketch.shape(placed(hub), STEEL)
        sketch.shape(placed([(3.92, 1.6), (4.2, 1.6), (4.2, 2.3), (3.92, 2.3)]), "white")
        sketch.circle((4.06, 3.6 + side * 2.55), 0.33, HOT)
        sketch.line(placed([(1.3, 0.85), (3.45, 0.85)]))
        sketch.line(placed([(2.2, 0.72), (2.7, 0.3)]), GREEN, lw=3)
    sketch.box((5.1, 3.6), (1.4, 0.3), fill=STEEL)
    sketch.arrow((0.6, 3.6), (2.0, 3.6), BLUE)
    sketch.text((0.55, 3.2), "vapour", "left")
    sketch.text((5.25, 3.15), "shaft")
    sketch.callout((1.9, 5.4), "inlet guide vanes", (2.35, 4.25))
    sketch.callout((4.8, 5.6), "blade\nwidth $b$", (4.06, 5.1), "left")
    sketch.arrow((6.2, 2.05), (6.2, 5.15), INK, "<|-|>")
    sketch.text((6.35, 3.6), "$D$", "left")
    sketch.text((3.7, 0.3), "In section")


def stage() -> Picture:
    """A single stage from the front and in section."""
    return side_by_side(
        "A centrifugal stage from the front and in section. Vapour passes guide vanes, enters the "
        "eye of the impeller along the shaft, and is flung outwards between curved blades. A ring "
        "of fixed diffuser vanes slows it, and a spiral volute leads it to the condenser.",
        (7.0, 7.0),
        _front_view,
        _section,
    )


def _triangle(sketch: Sketch, sweep: float, swirl: float, caption: str) -> None:
    left, level = tip = (1.3, 2.7)
    arc, depth = np.linspace(58, 100, 30), np.linspace(0, 1.3, 12)
    rim, root = (around((left, level - 6), radius, arc) for radius in (6, 4.7))
    sketch.shape([*rim, *root[::-1]], COLD, lw=0, zorder=1)
    sketch.line(rim, GREY)
    lean = np.tan(sweep) * depth * (1 - depth / 4)
    sketch.line(np.column_stack([left + lean, level - depth]), INK, lw=4)

    corner, top = (left + 4.4, level), (left + swirl, level + 1.6)
    sketch.arrow(tip, corner, BLUE)
    sketch.arrow(corner, top, GREEN)
    sketch.arrow(tip, top, RED)
    sketch.text((left + 3.6, level - 0.3), "blade, $u_t$", color=BLUE)
    sketch.text((left + swirl / 2 - 0.55, level + 1.05), "gas, $c$", color=RED)
    sketch.arrow((left, level + 2.1), (left + swirl, level + 2.1), GREY, "<|-|>")
    sketch.text((left + swirl / 2, level + 2.45), r"swirl $c_\theta$")
    sketch.line([tip, (left, level + 2.2)], GREY, lw=0.7, ls=":")
    sketch.text((3.4, 0.3), caption)


def _radial_blade(sketch: Sketch) -> None:
    _triangle(sketch, 0.0, 4.4, "Radial blade, no slip")
    sketch.text((5.85, 3.5), "$c_r$", "left", color=GREEN)


def _backswept_blade(sketch: Sketch) -> None:
    _triangle(sketch, np.radians(38), 2.7, r"Blade swept back by $\beta$, with slip")
    sketch.line([(4.0, 2.7), (4.0, 4.3)], GREY, ls="--", lw=1)
    sketch.text((3.85, 3.25), "$c_r$", "right")
    sketch.text((5.0, 4.0), "relative to\nthe blade", "left", color=GREEN)
    sketch.line([(1.3, 2.7), (1.3, 1.45)], GREY, ls="--", lw=1)
    sketch.text((1.57, 1.85), r"$\beta$")


def velocity_triangles() -> Picture:
    """The gas leaving an ideal radial blade, and a backswept one with slip."""
    return side_by_side(
        "Two velocity triangles at the rim of a wheel. With radial blades and no slip, the swirl "
        "of the gas equals the tip speed. With backswept blades and slip the gas moves backwards "
        "relative to the blade, so its swirl is less than the tip speed.",
        (7.0, 5.6),
        _radial_blade,
        _backswept_blade,
    )


def two_stages() -> Picture:
    """Two impellers on one shaft, with a flash chamber between them."""
    sketch = Sketch(
        "Two impellers in series on one shaft. Liquid from the condenser is throttled into a flash "
        "chamber. Its vapour joins and cools the gas between the stages, and its liquid is "
        "throttled again into the evaporator.",
        width=9,
        height=6,
        inches=5,
    )
    sketch.line([(7.7, 0.9), (7.7, 5.1)], STEEL, lw=5, zorder=1)
    sketch.box((3.9, 5.3), (2.6, 0.8), "condenser", HOT)
    sketch.box((3.9, 0.7), (2.6, 0.8), "evaporator", COLD)
    sketch.pipe([(5.2, 0.7), (6.6, 0.7), (6.6, 1.4)], BLUE)
    sketch.line([(6.6, 2.4), (6.6, 3.6)], GREEN, lw=2.2)
    sketch.pipe([(6.6, 4.6), (6.6, 5.3), (5.2, 5.3)], RED)
    for level, name in ((1.9, "first wheel"), (4.1, "second wheel")):
        sketch.line([(6.6, level), (7.7, level)], STEEL, lw=5, zorder=1)
        sketch.compressor((6.6, level), 0.55)
        sketch.text((5.9, level), name, "right")
    sketch.text((7.9, 3), "one\nshaft", "left")
    sketch.pipe([(2.6, 5.3), (1.2, 5.3), (1.2, 3.55)], RED)
    sketch.pipe([(1.2, 2.45), (1.2, 0.7), (2.6, 0.7)], BLUE)
    sketch.box((1.2, 3), (2, 1.1), "flash\nchamber")
    sketch.pipe([(2.2, 3.1), (6.6, 3.1)], GREEN)
    sketch.text((3.5, 2.75), "cool vapour")
    for level in (4.85, 1.15):
        sketch.valve((1.2, level), 0.6, upright=True)
    return sketch.picture
