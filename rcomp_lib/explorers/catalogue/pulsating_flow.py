"""Lecture 01: the pulses in which pistons deliver their gas."""

import numpy as np

from ...drawing.scene import Area, Line, Mark, Panel
from ...drawing.style import GREY
from ...figures.ideal_piston import ANGLE_AXIS
from ...models.pistons.slider_crank import IndicatorLoop, piston_travel
from ..definition import Explorer, Frame, Slider
from ._stepped_axis import stepped_axis

INDEX = 1.15
#: A turn in 840 steps, which any number of cylinders up to eight divides evenly.
EDGES = np.linspace(0, 2 * np.pi, 841)


def frame(cylinders: float, ratio: float) -> Frame:
    opens = IndicatorLoop(1, ratio, 0, INDEX, INDEX).corners()["b"][0]
    one = np.maximum(-np.diff(np.minimum(piston_travel(EDGES), opens)), 0)
    flow = sum(np.roll(one, shift) for shift in range(0, one.size, one.size // round(cylinders)))
    flow = np.asarray(flow) / np.mean(flow)
    degrees = np.degrees(EDGES[1:] + EDGES[:-1]) / 2
    marks: list[Mark] = [
        Area(np.r_[0, degrees, 360], np.r_[0, flow, 0]),
        Line(degrees, flow, "Pistons"),
        Line([0, 360], [1, 1], "Steady flow", GREY, "--", 1.4),
    ]
    up = stepped_axis("Discharge flow ÷ its mean", flow, (0, 2.5), (0, 6), (0, 12), (0, 18))
    readouts = {
        "Peak over mean": f"{flow.max():.1f}",
        "Time with no flow": f"{100 * np.mean(flow == 0):.0f} %",
        "Pulses/s at 1500 rpm": f"{25 * cylinders:.0f}",
    }
    return Frame([Panel(ANGLE_AXIS, up, marks)], readouts)


explorer = Explorer(
    "How steady is the flow?",
    "The flow out of an ideal piston compressor through one turn of its shaft. Each cylinder "
    "gives one short pulse, far above the mean flow.",
    [
        Slider("cylinders", "Cylinders", 1, 8, 1, 1),
        Slider("ratio", "Pressure ratio r", 2, 10, 1, 4),
    ],
    frame,
)
