"""Figures for lecture 02: the slider-crank, its diagrams and the work as an area."""

from functools import partial

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Area, Arrow, Axis, Line, Mark, Panel, Text
from ..drawing.shapes import around, named_points, schematic
from ..drawing.sketch import Sketch, side_by_side
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, INK, METAL, RED, Picture
from ..models.pistons.slider_crank import IndicatorLoop, piston_travel
from .clearance import BAR, VOLUME_LABEL, corner_marks, loop_marks, loop_points
from .piston_section import (
    CRANK,
    CROWN_TO_PIN,
    HALF_BORE,
    ROD_RATIO,
    instant,
    section,
    shaft_position,
)

ANGLE_AXIS = Axis("Crank angle θ (°)", -8, 368, ticks=(0, 90, 180, 270, 360))
VOLUME_AXIS = Axis(VOLUME_LABEL, -4, 108)
_EXAMPLE = IndicatorLoop(2 * BAR, 8 * BAR, 0, 1.2, 1.2)
_PRESSURE_AXIS = Axis("Pressure (bar)", 0, 9)


def slider_crank() -> Picture:
    """The mechanism with its dimensions named."""
    degrees, shaft = 75, shaft_position(clearance=0)
    now = instant(_EXAMPLE, np.radians(degrees))
    machine, crown, wrist = section(_EXAMPLE, now), now.volume, now.volume + CROWN_TO_PIN
    pin_x, pin_y = around((shaft, 0), CRANK, 180 - degrees)
    arc = around((shaft, 0), 0.27, np.linspace(180, 180 - degrees, 12))

    def dimension(x: tuple[float, float], y: tuple[float, float]) -> tuple[Arrow, Arrow]:
        return Arrow(x, y, width=1.0), Arrow(x[::-1], y[::-1], width=1.0)

    def leader(x: list[float], y: list[float]) -> Line:
        return Line(x, y, colour=GREY, width=0.9)

    names: tuple[Mark, ...] = (
        Line([wrist, shaft], [0, 0], "", GREY, "-.", 0.9),
        Line([wrist, pin_x, shaft], [0, pin_y, 0], colour=INK, width=1.6),
        Line(arc[:, 0], arc[:, 1], colour=INK, width=1),
        Text(shaft - 0.39, 0.15, "θ", size=12),
        leader([1.7, 1.7], [0.3, 0.86]),
        Text(1.7, 0.97, "rod, ℓ"),
        leader([shaft - 0.05, shaft + 0.4], [0.2, 0.86]),
        Text(shaft + 0.4, 0.97, "crank, L/2"),
        *(leader([x, x], [HALF_BORE, 0.85]) for x in (0, crown)),
        *dimension((0, crown), (0.8, 0.8)),
        Text(crown / 2 + 0.1, 0.97, "travel, xₚ"),
        *(leader([x, x], [-HALF_BORE, -0.85]) for x in (0, 1)),
        *dimension((0, 1), (-0.8, -0.8)),
        *(Text(x, -0.97, name) for x, name in ((0, "TDC"), (0.5, "L"), (1, "BDC"))),
        *dimension((crown - 0.07, crown - 0.07), (-HALF_BORE, HALF_BORE)),
        Text(crown - 0.11, 0.1, "D", align="right"),
    )
    picture = draw(
        [schematic((-0.9, 3.7), (-1.08, 1.08), [*machine.marks, *names], "", machine.backdrop)],
        "A horizontal cylinder with its piston, connecting rod and crank. The crank has turned "
        "through θ from top dead centre, and the piston has travelled part of its stroke L.",
        height=3.5,
    )
    picture.for_phone = picture.narrowed
    return picture


def _port(sketch: Sketch, x: float, y: float, side: int, is_open: bool) -> None:
    """A port through the lower wall (suction, side -1) or the upper, with its reed."""
    wall, fill, colour = y + 0.9 * side, *((COLD, BLUE) if side < 0 else (HOT, RED))
    near, far = wall - 0.06 * side, wall + 0.75 * side
    passage = [(x - 0.22, near), (x - 0.22, far), (x + 0.22, far), (x + 0.22, near)]
    sketch.shape(passage, fill, lw=0, zorder=4.2)
    for edge in (-0.22, 0.22):
        sketch.line([(x + edge, wall), (x + edge, far)], lw=2, zorder=4.4)
    # Both reeds open upwards: the suction reed into the cylinder, the discharge reed out of it.
    reed = [
        (x - 0.22, wall + 0.03),
        (x + (-0.06 if is_open else 0.22), wall + 0.03 + 0.33 * is_open),
    ]
    sketch.line(reed, colour, lw=2.4, zorder=4.6)
    if is_open:
        tail = min(wall, far) - (0.2 if side < 0 else 0.5)
        sketch.arrow((x + 0.1, tail), (x + 0.1, tail + 1.55), colour)


def _acting(sketch: Sketch, double: bool) -> None:
    """A cylinder whose piston is moving right."""
    left, right, y = 0.5, 4.5, 2.5
    sketch.box((left + 1.0, y), (2.0, 1.8), fill=COLD)
    if double:
        sketch.box((right - 0.7, y), (1.4, 1.8), fill=HOT)
        sketch.box((right + 0.15, y), (0.4, 0.6), fill=GREEN)
        for side in (-1, 1):
            sketch.line([(right, y + 0.3 * side), (right, y + 0.9 * side)], lw=3.5, zorder=4)
            _port(sketch, right - 0.55, y, side, is_open=side > 0)
        sketch.callout((right + 1.0, y + 1.0), "gland", (right + 0.2, y + 0.25))
    sketch.box((left + 4.0, y), (2.8, 0.22), fill=METAL)
    sketch.box((left + 2.3, y), (0.6, 1.8), fill=METAL)
    walls = [(right, y - 0.9), (left, y - 0.9), (left, y + 0.9), (right, y + 0.9)]
    sketch.line(walls, lw=3.5, zorder=4)
    for side in (-1, 1):
        _port(sketch, left + 0.55, y, side, is_open=side < 0)
    sketch.arrow((right + 0.6, y - 0.45), (right + 1.4, y - 0.45))
    sketch.text((left + 2.2, y - 2.1), "Double acting" if double else "Single acting")


def single_and_double() -> Picture:
    """A piston that works on one face, and one that works on both."""
    return side_by_side(
        "Two cylinders with their pistons moving right. The single-acting one draws gas in through "
        "a valve and is open at the far end. The double-acting one is closed at both ends, with "
        "a rod through a gland, and delivers on one side while it draws in on the other.",
        (6.5, 4.6),
        partial(_acting, double=False),
        partial(_acting, double=True),
    )


def pressure_against_angle(loop: IndicatorLoop) -> Line:
    """The pressure in bar through one turn, with a point exactly where discharge starts."""
    angles = np.sort(np.r_[0, np.linspace(180, 360, 91), opening_angle(loop)])
    pressure = loop.pressure(piston_travel(np.radians(angles), ROD_RATIO), angles >= 180)
    return Line(np.r_[0, angles], np.r_[loop.discharge_pressure, pressure] / BAR)


def opening_angle(loop: IndicatorLoop) -> float:
    """The crank angle in degrees at which the discharge valve opens."""
    angles = np.linspace(360, 180, 361)
    travel = piston_travel(np.radians(angles), ROD_RATIO)
    return float(np.interp(loop.corners()["b"][0], travel, angles))


def diagrams() -> Picture:
    """The ideal cycle against volume and against crank angle."""
    corners = {
        "d": (0, 2, (6, 9)),
        "a": (180, 2, (-3, 9)),
        "b": (opening_angle(_EXAMPLE), 8, (-3, 9)),
        "c": (360, 8, (-3, 9)),
    }
    by_volume = [
        *loop_marks(_EXAMPLE),
        *corner_marks(_EXAMPLE),
        Text(50, 2, "suction", shift=(0, -10)),
        Text(54, 4.4, "compression", align="left", shift=(4, 4)),
        Text(16, 8, "discharge", shift=(0, -10), size=9),
    ]
    by_angle = [pressure_against_angle(_EXAMPLE), *named_points(corners)]
    return draw(
        [
            Panel(VOLUME_AXIS, _PRESSURE_AXIS, by_volume),
            Panel(ANGLE_AXIS, _PRESSURE_AXIS, by_angle),
        ],
        "The ideal cycle between 2 and 8 bar. Against volume it is a loop: suction from d to a, "
        "compression to b and discharge to c. Against crank angle, suction takes half a turn and "
        "discharge only the last sixth.",
        height=3.4,
    )


def work_areas() -> Picture:
    """The three works as areas under the loop, and their sum as the area beside it."""
    x, y = loop_points(_EXAMPLE)
    opens, strip = x[23], slice(12, 14)

    def panel(title: str, *areas: Mark) -> Panel:
        outline = [Line(x, y, colour=GREY, width=1.4), *corner_marks(_EXAMPLE)]
        return Panel(VOLUME_AXIS, _PRESSURE_AXIS, [*areas, *outline], title)

    return draw(
        [
            panel("Suction: work given back", Area([0, 100, 100, 0], [0, 0, 2, 2], "", GREEN, 0.3)),
            panel(
                "Compression: work put in",
                Area([*x[:24], opens, 100], [*y[:24], 0, 0], "", RED, 0.3),
            ),
            panel("Discharge: work put in", Area([0, opens, opens, 0], [0, 0, 8, 8], "", RED, 0.3)),
            panel(
                "Net work",
                Area(x, y, opacity=0.3),
                Area([*x[strip], 0, 0], [*y[strip], *y[strip][::-1]], opacity=1),
                Text(x[12], y[12], "V dp", align="left", shift=(7, 5)),
            ),
        ],
        "Four copies of the p-V loop. The areas under the suction line, the compression curve and "
        "the discharge line are shaded in turn. The last two less the first leave the loop, which "
        "is also the sum of level strips of area V dp.",
        height=5.2,
    )
