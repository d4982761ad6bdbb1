"""Figures for lecture 14: the involute, the rolling piston's chambers, slide valves and shells."""

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Dots, Line, Mark, Panel, Text, rectangle
from ..drawing.shapes import schematic
from ..drawing.style import BLUE, GREY, INK, METAL, OIL, PAPER, RED, STEEL, Picture, gas_colour
from ..models.rotary.wrap import involute as unwound
from .sections import screw, scroll
from .sections.outlines import arc, arrow, callout, circle, line, solid


def _text(at: complex, words: str, colour: str = INK) -> Text:
    return Text(at.real, at.imag, words, colour)


def involute() -> Picture:
    """How a thread draws the wrap, and the pocket that two wraps enclose."""
    angle = np.linspace(0, 8.9, 160)
    inner, outer = (unwound(1, angle, extra) @ [1, 1j] for extra in (0, 1.45))
    now = 3.75
    leaves, end = np.exp(1j * now), complex(unwound(1, now) @ [1, 1j])
    low, high = (complex(unwound(1, turn) @ [1, 1j]) for turn in (1.9, 1.9 + 2 * np.pi))
    thread = [
        solid(np.r_[inner, outer[::-1]], STEEL),
        line(inner, BLUE),
        circle(0, 1, PAPER),
        line(np.r_[arc(1, 0, now), end], RED),
        line([0, leaves], GREY),
        Dots(end.real, end.imag, colour=RED),
        line([low, high], INK, ":", 1.4),
        *callout("base circle", 0.7 - 2.9j, 0.3 - 0.9j),
        *callout("thread", -1 - 4.6j, (2 * leaves + end) / 3),
        _text(5.2 + 1.6j, "pitch"),
        *callout("wall", -4.5 + 8j, -2.7 + 3.3j),
    ]
    pocket = scroll.pocket(0)
    seals, widest = pocket[[0, 43]], pocket[[22, 65]]
    pair = scroll.section(0, gas_colour(0))
    labels = [
        Dots(seals.real, seals.imag, colour=RED),
        *callout("seals", -38 - 36j, seals[0]),
        callout("", -38 - 36j, seals[1])[0],
        *callout("widest", 26 + 42j, widest.mean()),
    ]
    return draw(
        [
            schematic((-8.5, 12), (-9, 10), thread, "One wrap"),
            schematic((-56, 54), (-48, 52), [*pair.marks, *labels], "Two wraps"),
        ],
        "A taut thread unwinds from a small circle, and its end draws a spiral whose turns are "
        "equally spaced. Two such spirals touch at seals a turn apart, and enclose two crescents.",
        height=4.1,
    )


def crescents() -> Picture:
    """The triangle that fixes a rolling piston's volumes, and the force that sets its torque."""
    theta, bore, roller = 2.0, 29.0, 20.0  # a small roller, to leave room for the lettering
    centre = 1j * (bore - roller) * np.exp(1j * theta)
    tip = 1j * (centre.imag + np.sqrt(roller**2 - centre.real**2))
    contact = 1j * bore * np.exp(1j * theta)
    behind = np.r_[
        1j * arc(bore, 0, theta), centre + arc(roller, theta + np.pi / 2, np.angle(tip - centre))
    ]
    parts: list[Mark] = [
        circle(0, bore + 3, STEEL),
        circle(0, bore, gas_colour(0.7)),
        solid(behind, gas_colour(0)),
        circle(centre, roller, STEEL),
        Line([0, 0], [tip.imag, bore + 5], colour=INK, width=4),
        Dots([0, centre.real], [0, centre.imag], size=5),
        _text(3 - 1.5j, "O"),
        _text(centre - 2 - 3j, "C"),
    ]
    towards = float(np.angle(centre - tip))
    angles: list[Mark] = [
        line([contact, 0, tip, centre]),
        line(1j * arc(3, 0, theta), RED),
        line(tip + arc(7, towards, -np.pi / 2), RED),
        _text(-3.1 + 3.3j, "θ", RED),
        _text(tip + 2.8 - 7j, "α", RED),
        _text(-11.5 + 20.5j, "p₁"),
        _text(20 - 6j, "p"),
    ]
    middle = (tip + contact) / 2
    push = (middle - centre) / abs(middle - centre)
    force: list[Mark] = [
        line([tip, contact], INK, "--"),
        arrow(centre - 28 * push, centre - 1.2 * push, RED),
        line([0, centre - push * (centre / push).real], BLUE),
        _text(-3 - 17j, "force", RED),
        _text(middle - 5 + 3j, "chord"),
        *callout("arm", 1.5 - 6j, -2.5 - 2.5j),
    ]
    edge = (-35, 35)
    return draw(
        [
            schematic(edge, edge, [*parts, *angles], "Volumes"),
            schematic(edge, edge, [*parts, *force], "Torque"),
        ],
        "A roller with centre C in a cylinder with centre O. The shaft angle and the angle at the "
        "vane's tip fix both crescents. The gas force acts through C, square to the chord from the "
        "vane's tip to the line of contact, and so has an arm about O.",
        height=3.8,
    )


def _slide(load: float, title: str) -> Panel:
    """The screw from the side as its pocket is cut off, with the slide valve beneath the mesh."""
    left, right, seam = screw.LEFT, screw.RIGHT, screw.SEAM
    angle = 0.0 if load == 1 else screw.opening(1 / load)
    stop = left + 0.5
    start = stop if load == 1 else screw.trailing_end(angle)
    marks = [
        *screw.side_view(angle, gas_colour(0)),
        rectangle(left, stop, seam - 0.4, seam + 0.4, STEEL, edge=INK),
        rectangle(start, start + 2.4, seam - 0.4, seam + 0.4, OIL, edge=INK),
        Text(start + 1.2, seam, "slide"),
    ]
    if load < 1:
        gap = (stop + start) / 2
        marks += [
            arrow(gap + 1j * seam, gap - 2.5j, BLUE),
            Text(gap + 1.5, -2.3, "to suction", BLUE),
        ]
    return schematic((left - 1.6, right + 1.7), (-2.7, 4.4), marks, title, screw.BARREL)


def slide_valve() -> Picture:
    """A screw's pocket at the moment when it is sealed, at full load and at part load."""
    return draw(
        [_slide(1, "Full load"), _slide(0.5, "Part load")],
        "A screw compressor from the side. At full load a slide lies against its stop, and the "
        "pocket is sealed at its full length. At part load the slide has moved towards the "
        "discharge end, and gas returns to the suction through the gap until the pocket is short.",
        height=4.1,
    )


_ROUND = np.linspace(0, np.pi, 40)
_DOME = 3 * np.cos(_ROUND) + 1j * (3.8 + 2 * np.sin(_ROUND))
_SUMP = -3 * np.cos(_ROUND) - 1j * (3.6 + 1.4 * np.sin(_ROUND))


def _shell(gas: str, motor: float, pump: float, name: str) -> list[Mark]:
    """A welded shell, with its motor and its pump at these heights."""
    return [
        solid(np.r_[_DOME, _SUMP], gas),
        solid(_SUMP, OIL),
        rectangle(-0.2, 0.2, -4.5, max(motor, pump), METAL, edge=INK),
        rectangle(-2, 2, motor - 1.3, motor + 1.3, STEEL, edge=INK),
        rectangle(-2.2, 2.2, pump - 0.8, pump + 0.8, STEEL, edge=INK),
        Text(0, motor, "motor"),
        Text(0, pump, name),
        *callout("oil", 3.2 - 5j, 1.2 - 4.4j),
    ]


def shells() -> Picture:
    """Which gas surrounds the motor."""
    cold, hot = gas_colour(0), gas_colour(0.85)
    low = [*_shell(cold, -0.8, 3, "scrolls"), solid(_DOME, hot)]
    low += [arrow(-5.5 - 2.8j, -2 - 2.8j, BLUE), arrow(-2.5 - 2.2j, -2.5 + 2.6j, INK)]
    low += [arrow(3.8j, 5.2j), arrow(1.5 + 4.9j, 5.3 + 4.9j, RED)]
    low += [_text(-4.6 - 2j, "In", BLUE), _text(4.4 + 4.1j, "Out", RED)]
    high = _shell(hot, 2.2, -2.2, "roller")
    high += [
        rectangle(-6, -4, -0.5, 3.5, cold, edge=INK),
        Line([-5, -5, -2.2], [-0.5, -2.2, -2.2], colour=BLUE, width=4),
        arrow(-5 + 5.3j, -5 + 3j, BLUE),
        arrow(1.4 - 1.4j, 1.4 + 0.7j),
        arrow(2.5 + 0.2j, 2.5 + 4j),
        arrow(4.8j, 7.3j, RED),
        _text(-5 + 5.9j, "In", BLUE),
        _text(1.3 + 6.9j, "Out", RED),
        Text(-8, -5.8, "accumulator", align="left"),
        Line([-6.6, -5.7], [-5.2, 0], colour=GREY, width=0.9),
    ]
    across, up = (-8, 7), (-6.4, 7.6)
    return draw(
        [
            schematic(across, up, low, "Low-side shell"),
            schematic(across, up, high, "High-side shell"),
        ],
        "In a low-side shell, suction gas fills the shell and passes the motor on its way to the "
        "scrolls. In a high-side shell it goes through an accumulator straight into the cylinder, "
        "and discharge gas surrounds the motor and the oil.",
        height=4.1,
    )
