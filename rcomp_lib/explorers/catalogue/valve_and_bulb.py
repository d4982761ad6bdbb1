"""Lecture 08: a thermostatic valve answering its bulb as the load rises and falls."""

from functools import cache

import numpy as np

from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Text, rectangle
from ...drawing.shapes import between, schematic, solid
from ...drawing.style import BLUE, COLD, GREEN, GREY, INK, ORANGE, RED, SKY, gas_colour
from ...models.expansion.valve_response import Response, valve_response
from ...units import Real
from ..definition import Choice, Explorer, Frame, Phase
from .valve_superheat import COIL, COMPRESSOR, rated_valve

LAGS = {"Tight, 10 s lag": 10.0, "Loose, 60 s lag": 60.0}
ICE = 273.15
TIMES = np.arange(0, 301, 2.5)
STEM, SEAT, RIM = 2.0, 2.6, 4.3  # where the needle stands, its seat, and the diaphragm's edge
COIL_FROM, COIL_TO = 4.0, 8.0
ACROSS = np.linspace(-1.3, 1.3, 13)
# The passage from the inlet to the suction line has two walls, and none across it.
WALL_X = np.repeat([0, 1.2, 2.8, COIL_FROM, COIL_TO, 10], 2)[1:-1]
UPPER, LOWER = np.repeat([(3.25, 3.5, 1.95, 2.3, 1.95), (2.85, 0.5, 1.55, 1.2, 1.55)], 2, axis=1)
HARDWARE: tuple[Mark, ...] = (
    between(WALL_X, UPPER, LOWER, "", COLD, 1),
    rectangle(0, 2, 2.85, 3.25, SKY),
    rectangle(1.2, 2.8, SEAT, 3.5, SKY),
    rectangle(0.7, 3.3, 3.5, RIM, COLD, edge=INK),
    *(Line(WALL_X, wall, colour=INK, width=0.9) for wall in (UPPER, LOWER)),
    rectangle(1.2, 1.72, 2.52, 2.68, INK),
    rectangle(2.28, 2.8, 2.52, 2.68, INK),
    Line([STEM, STEM, 9.2, 9.2], [5, 5.4, 5.4, 2.3], colour=ORANGE),
    Line([3.3, 8.35, 8.35], [3.75, 3.75, 1.95], colour=BLUE, dash="--", width=1.2),
    Text(3.45, 4.65, "diaphragm", GREEN, "left"),
    Text(6, 0.75, "evaporator"),
    Text(9.2, 1.1, "bulb"),
)


def _room(time: Real) -> Real:
    return 283.15 + np.interp(time, [15, 35, 160, 180], [0, 4, 4, 0])


@cache
def _run(bulb: str) -> tuple[Response, tuple[Mark, ...]]:
    run = valve_response(rated_valve("Thermostatic"), COMPRESSOR, COIL, _room, LAGS[bulb], TIMES)
    return run, (
        Line(TIMES, _room(TIMES) - ICE, "Room", GREY, ":"),
        Line(TIMES, run.evaporating + run.superheat - ICE, "Vapour", RED),
        Line(TIMES, run.bulb - ICE, "Bulb", ORANGE, "--"),
        Line(TIMES, run.evaporating - ICE, "Boiling", BLUE),
    )


def _moving_parts(now: Response) -> list[Mark]:
    lift = (now.opening - 0.55) / 0.35  # the part of its travel that is used, enlarged
    drop, warmth = 0.6 * lift, gas_colour(float(np.clip((now.bulb - 277.15) / 6, 0, 1)))
    diaphragm = RIM - drop * np.cos(ACROSS / 1.3 * np.pi / 2) ** 2
    base, jet = 2.1 - drop, 0.15 + 0.25 * lift
    front = COIL_FROM + (COIL_TO - COIL_FROM) * now.wetted
    return [
        solid(STEM + np.r_[ACROSS, 1.3, -1.3], np.r_[diaphragm, 5, 5], warmth, INK),
        Line(STEM + ACROSS, diaphragm, colour=GREEN, width=3.5),
        solid(STEM + jet * np.array([-1, 1, 1.6, -1.6]), [SEAT, SEAT, 1.6, 1.6], SKY),
        rectangle(STEM - 0.05, STEM + 0.05, base, RIM - drop, GREY),
        solid(STEM + np.array([0, -0.45, 0.45]), [base + 0.85, base, base], GREY, INK),
        Line(STEM + np.r_[0, [0.3, -0.3] * 4, 0], np.linspace(0.5, base, 10), "", INK, width=1.5),
        Area([COIL_FROM, front, COIL_FROM], [1.25, 1.25, 2.25], "", BLUE, 0.7),
        rectangle(8.7, 9.7, 1.95, 2.35, warmth, edge=INK),
    ]


def frame(time: float, bulb: str) -> Frame:
    run, curves = _run(bulb)
    now = Response(*(np.interp(time, TIMES, column) for column in run))
    dots: list[Mark] = [
        Line([time, time], [-4, 15], colour=GREY, width=1),
        Dots(time, now.bulb - ICE, colour=ORANGE, size=9),
    ]
    panels = [
        schematic((-0.1, 10.1), (0.3, 5.6), _moving_parts(now), backdrop=HARDWARE),
        Panel(Axis("Time (s)", 0, 300), Axis("Temperature (°C)", -4, 15), dots, backdrop=curves),
    ]
    readouts = {
        "Superheat": f"{now.superheat:.1f} K",
        "Opening": f"{100 * now.opening:.0f} %",
        "Coil wetted": f"{100 * min(now.wetted, 1):.0f} %",
    }
    return Frame(panels, readouts, "Flood-back: liquid leaves the coil." if now.wetted > 1 else "")


explorer = Explorer(
    "A thermostatic valve answers its bulb",
    "A thermostatic valve feeds a coil while the room warms and cools again. The bulb warms, the "
    "diaphragm pushes the needle open, and the liquid reaches further along the coil.",
    [
        Phase("time", "Time", 0, 300, 2.5, default=45, unit="s", seconds=20),
        Choice("bulb", "Bulb's clamp", tuple(LAGS)),
    ],
    frame,
)
