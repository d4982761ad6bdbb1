"""Lecture 17: frost grows on the outdoor coil, and the reversed cycle melts it."""

from functools import cache

import numpy as np

from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Part, Text, disc, rectangle
from ...drawing.shapes import compressor_symbol, schematic, solid, valve_symbol
from ...drawing.style import BLUE, GREY, INK, METAL, PAPER, RED, SKY, STEEL, gas_colour
from ...figures.heat_pumps import lecture_pump
from ...models.systems.heat_pump import FullLoad
from ..definition import Explorer, Frame, Phase

_HEATING = 60.0  # minutes between defrosts
_TURNS = 60.0  # the share of the animation, in %, at which the valve turns
_PARCELS, _LAPS = 14, 4 / 7

# The four-way valve is a plug that turns a quarter. Its ports face the discharge (up), the
# suction (down), the outdoor coil (left) and the water (right).
_X, _Y, _RADIUS = 5.0, 5.0, 0.75
_BEND = _RADIUS * (1 + 1j + np.exp(1j * np.linspace(np.pi, 1.5 * np.pi, 9)))
_PLUG: tuple[Mark, ...] = (
    disc(0, 0, _RADIUS, METAL, INK),
    *(Line(side * _BEND.real, side * _BEND.imag, colour=PAPER, width=6) for side in (1, -1)),
)
_DISCHARGE = [5 + 2.7j, 6.5 + 2.7j, 6.5 + 6.6j, 5 + 6.6j, 5 + 5.75j]
_SUCTION = [5 + 4.25j, 5 + 2.7j]
_WATER_SIDE = [5.75 + 5j, 8.5 + 5j, 8.5 + 0.8j, 5 + 0.8j]
_AIR_SIDE = [4.25 + 5j, 2 + 5j, 2 + 0.8j, 5 + 0.8j]
_FINS = np.linspace(1.8, 4.2, 5)
_FAN = (solid([0.17, -0.17, 0.17, -0.17], [0.55, 0.55, -0.55, -0.55], METAL, INK),)
_FITTINGS: tuple[Mark, ...] = (
    *(rectangle(1.35, 2.65, y - 0.04, y + 0.04, GREY) for y in _FINS),
    *compressor_symbol(5, 2.7, 0.6, heading=0),
    valve_symbol(5, 0.8, 0.9),
    Text(2, 5.5, "outdoor coil", size=9),
    Text(8.5, 5.5, "water", size=9),
    Text(4.7, 6.2, "four-way valve", align="right", size=9),
    Text(5, 1.7, "compressor", size=9),
)


def _pipe(points: list[complex], colour: str) -> Line:
    return Line(np.real(points), np.imag(points), colour=colour, width=3)


@cache
def _hour() -> tuple[FullLoad, float, float, tuple[Mark, ...]]:
    """The machine at 2 °C, its heat while heating in kW, its defrost in minutes, and their plot."""
    full = lecture_pump().full_load("2 degC", "35 degC")
    ratio = float(full.defrost_ratio)
    gross, end = full.heating * (1 + ratio) / (1 - ratio) / 1e3, _HEATING * (1 + ratio)
    marks = (
        Area([0, 0, _HEATING, _HEATING], [0, gross, gross, 0], "", RED, 0.25),
        Area([_HEATING, _HEATING, end, end], [0, -gross, -gross, 0], "", BLUE, 0.4),
        Line([0, end], [full.heating / 1e3] * 2, "Mean", INK, "--", 1.4),
    )
    return full, gross, end - _HEATING, marks


def _parcels(reversed_: bool, share: float) -> Dots:
    """Dots along the circuit, which move on by a whole number of places as share goes to 1."""
    first, second = (_AIR_SIDE, _WATER_SIDE) if reversed_ else (_WATER_SIDE, _AIR_SIDE)
    out, back = (1j * _BEND[::-1], -1j * _BEND) if reversed_ else (_BEND, -_BEND[::-1])
    plug = complex(_X, _Y)
    route = np.r_[_DISCHARGE, plug + out[1:-1], first, second[-2::-1], plug + back[1:-1], _SUCTION]
    along = np.r_[0, np.cumsum(abs(np.diff(route)))]
    places = (np.arange(_PARCELS) / _PARCELS + _LAPS * share) % 1 * along[-1]
    points = np.interp(places, along, route)
    return Dots(points.real, points.imag, colour=INK, size=5)


def frame(progress: float) -> Frame:
    full, gross, defrost, backdrop = _hour()
    melting = progress > _TURNS
    grown, melted = min(progress / _TURNS, 1), max(progress - _TURNS, 0) / (100 - _TURNS)
    frost, minutes = grown - melted, grown * _HEATING + melted * defrost
    turned = float(np.interp(progress, [_TURNS - 1, _TURNS + 2, 97, 100], [0, 1, 1, 0]))
    air, water = gas_colour(turned), gas_colour(1 - turned)
    thick = 0.04 + 0.22 * frost
    marks = [
        *(rectangle(1.39 - thick, 2.61 + thick, y - thick, y + thick, SKY) for y in _FINS),
        _pipe(_SUCTION, gas_colour(0)),
        _pipe(_AIR_SIDE, air),
        _pipe(_WATER_SIDE, water),
        rectangle(6.25, 6.75, 4.8, 5.2, PAPER),  # the pipes cross here without joining
        _pipe(_DISCHARGE, gas_colour(1)),
        Part(_PLUG, _X, _Y, turned * np.pi / 2),
        Part(_FAN, 0.4, 3, 8 * np.pi * grown),
        _parcels(melting, melted if melting else grown),
        *_FITTINGS,
    ]
    tank = (rectangle(7.8, 9.2, 1.6, 4.4, STEEL, edge=INK),)
    plant = schematic((-0.3, 10), (0.2, 7), marks, backdrop=tank)
    plot = Panel(
        Axis("Time (min)", 0, 66),
        Axis("Heat to the water (kW)", -7, 7),
        [Dots(minutes, -gross if melting else gross, size=9)],
        backdrop=backdrop,
    )
    readouts = {
        "Mode": "defrosting" if melting else "heating",
        "Time": f"{minutes:.1f} min",
        "Frost": f"{frost * full.frost * _HEATING * 60:.1f} kg",
    }
    return Frame([plant, plot], readouts)


explorer = Explorer(
    "Frost and defrost",
    "Frost thickens on the outdoor coil for an hour. Then the fan stops, a four-way valve turns, "
    "and hot gas melts the frost with heat taken from the house's water.",
    [Phase("progress", "Progress (%)", 0, 100, 1, default=50, seconds=16)],
    frame,
)
