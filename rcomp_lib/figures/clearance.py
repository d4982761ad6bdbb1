"""Figures for lecture 03: the clearance space and the indicator diagram."""

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Area, Arrow, Axis, Line, Mark, Panel, Text
from ..drawing.shapes import named_points
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, RED, Picture
from ..models.pistons.slider_crank import IndicatorLoop

BAR = 1e5
VOLUME_LABEL = "Volume (% of swept volume)"
_EXAMPLE = IndicatorLoop(2 * BAR, 8 * BAR, 0.10, 1.2, 1.2)
_AXES = Axis(VOLUME_LABEL, 0, 120), Axis("Pressure (bar)", 0, 9)


def loop_points(loop: IndicatorLoop, points: int = 24) -> tuple[np.ndarray, np.ndarray]:
    """An indicator loop in per cent of the swept volume and bar, with so many points to a curve."""
    volume, pressure = loop.outline(points)
    return 100 * volume, pressure / BAR


def loop_marks(
    loop: IndicatorLoop, label: str = "", colour: str = BLUE, smaller_by: float = 1
) -> list[Mark]:
    """An indicator loop, shaded."""
    x, y = loop_points(loop)
    return [Area(x / smaller_by, y, "", colour, 0.14), Line(x / smaller_by, y, label, colour)]


def reference_line(loop: IndicatorLoop, label: str) -> Line:
    """A loop as a dashed outline, to compare another with."""
    return Line(*loop_points(loop), label, GREY, "--", 1.4)


def suction_line(loop: IndicatorLoop) -> Line:
    """The part of the stroke that draws gas in, from d to a, in bold."""
    volumes = [100 * loop.corners()[corner][0] for corner in "da"]
    return Line(volumes, [loop.suction_pressure / BAR] * 2, "Suction", GREEN, width=4)


def corner_marks(loop: IndicatorLoop) -> list[Mark]:
    """The loop's corners, lettered a to d."""
    shifts = {"a": (7, 7), "b": (7, 7), "c": (-1, 10), "d": (5, 9)}
    corners = loop.corners().items()
    return named_points({name: (100 * v, p / BAR, shifts[name]) for name, (v, p) in corners})


def trapped_gas() -> Picture:
    """Three moments of the intake stroke."""
    sketch = Sketch(
        "A cylinder at three moments. At top dead centre a thin layer of gas is trapped. Part-way "
        "down it has expanded to suction pressure. Only the rest of the stroke draws fresh gas.",
        width=13,
        height=6.5,
    )
    for middle, crown, caption in (
        (1.7, 5.0, "c: top\ndead centre"),
        (5.4, 4.0, "d: suction\nvalve opens"),
        (9.1, 1.8, "a: bottom\ndead centre"),
    ):
        sketch.cylinder(middle, 2.4, (1.1, 5.3), (crown - 0.6, crown), HOT)
        sketch.text((middle, crown - 0.3), "piston")
        sketch.text((middle, 0.55), caption)
    sketch.box((9.1, 2.9), (2.4, 2.2), "fresh gas", COLD)
    sketch.callout((2.0, 6.0), "trapped gas at $p_2$", (1.7, 5.15))
    sketch.text((5.4, 4.65), "same gas,\nat $p_1$")
    sketch.text((9.1, 4.65), "old gas")
    for level in (5.0, 4.0, 1.8):
        sketch.line([(10.35, level), (10.9, level)], GREY, lw=0.9)
    sketch.arrow((10.7, 5.0), (10.7, 4.0), RED, "<|-|>")
    sketch.arrow((10.7, 4.0), (10.7, 1.8), BLUE, "<|-|>")
    sketch.text((11.05, 4.5), "stroke\nlost", "left")
    sketch.text((11.05, 2.9), "stroke\nthat\ndraws in", "left")
    return sketch.picture


def _span(low: float, high: float, level: float, words: str, colour: str) -> list[Mark]:
    middle = (low + high) / 2
    arrows = [Arrow((middle, end), (level, level), colour, 1.2) for end in (low, high)]
    return [*arrows, Text(middle, level, words, colour, shift=(0, 7), size=9.5)]


def indicator_diagram() -> Picture:
    """The ideal loop with an exaggerated clearance, and the two volumes that define η_v."""
    opens = 100 * _EXAMPLE.corners()["d"][0]
    marks = [
        *loop_marks(_EXAMPLE),
        *corner_marks(_EXAMPLE),
        Text(60, 4.4, "compression", align="left", shift=(4, 4)),
        Text(23, 8, "discharge", shift=(0, 10)),
        Text(15.5, 5, "re-expansion", align="left", shift=(5, 0)),
        Text(62, 2, "suction", shift=(0, 9)),
        *_span(opens, 110, 1.15, "drawn in", BLUE),
        *_span(10, 110, 0.35, "swept", GREY),
    ]
    return draw(
        [Panel(*_AXES, marks)],
        "Indicator diagram with 10 % clearance between 2 and 8 bar. The loop runs from a through "
        "compression to b, discharge to c, re-expansion to d and suction back to a. The volume "
        "drawn in, d to a, is shorter than the swept volume.",
    )


def work_as_difference() -> Picture:
    """The loop's area as one clearance-free loop minus another."""
    x, y = loop_points(_EXAMPLE)
    outline = [Line(x, y, colour=GREY, width=1.4), *corner_marks(_EXAMPLE)]

    def behind(curve: slice, colour: str, words: str) -> Panel:
        ends = y[curve][[-1, 0]]
        area = Area([*x[curve], 0, 0], [*y[curve], *ends], colour=colour, opacity=0.3)
        return Panel(*_AXES, [area, *outline], words)

    return draw(
        [
            behind(slice(0, 24), RED, "Spent on all the gas"),
            behind(slice(24, 48), GREEN, "Returned by the trapped gas"),
        ],
        "Two copies of the indicator diagram. In the first, all the area left of the compression "
        "curve is shaded; in the second, the area left of the re-expansion curve. Their "
        "difference is the loop.",
        height=3.3,
    )
