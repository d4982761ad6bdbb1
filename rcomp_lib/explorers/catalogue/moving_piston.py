"""Lecture 02: the piston and its valves, with the point that travels on p-V and p-θ."""

from functools import cache

import numpy as np

from ...drawing.scene import Axis, Dots, Mark, Panel
from ...drawing.style import RED
from ...figures import ideal_piston
from ...figures.clearance import BAR, loop_marks
from ...figures.piston_section import instant, section
from ...models.pistons.slider_crank import IndicatorLoop
from ..definition import Explorer, Frame, Phase, Slider

SUCTION = 2 * BAR
OPEN_VALVE = {"suction": "suction", "compression": "neither", "discharge": "discharge"}


@cache
def _curves(loop: IndicatorLoop) -> tuple[list[Mark], list[Mark], float]:
    trace = ideal_piston.pressure_against_angle(loop)
    return loop_marks(loop), [trace], ideal_piston.opening_angle(loop)


def frame(angle: float, ratio: float, n: float) -> Frame:
    loop = IndicatorLoop(SUCTION, ratio * SUCTION, 0, n, n)
    outline, trace, opens = _curves(loop)
    now = instant(loop, angle)
    volume, bar = 100 * now.volume, now.pressure / BAR
    by_volume, by_angle = (Dots(x, bar, colour=RED, size=10) for x in (volume, np.degrees(angle)))
    pressure = Axis("Pressure (bar)", 0, 9 if ratio <= 4 else 17)
    panels = [
        section(loop, now),
        Panel(ideal_piston.VOLUME_AXIS, pressure, [by_volume], backdrop=outline),
        Panel(ideal_piston.ANGLE_AXIS, pressure, [by_angle], backdrop=trace),
    ]
    readouts = {
        "Process": now.process,
        "Open valve": OPEN_VALVE[now.process],
        "Volume": f"{volume:.0f} %",
        "Pressure": f"{bar:.1f} bar",
        "Discharge from": f"{opens:.0f}°",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "One turn of the crank",
    "An ideal compressor that draws in gas at 2 bar. A drawing of the piston, crank and valves "
    "moves with the crank angle, as does a point on the p-V and p-θ diagrams.",
    [
        Phase("angle", "Crank angle θ", 0, 360, 3, default=90, unit="deg", seconds=7),
        Slider("ratio", "Pressure ratio r", 2, 8, 1, default=4),
        Slider("n", "Polytropic index n", 1.0, 1.4, 0.05, default=1.2, site_step=0.2),
    ],
    frame,
)
