"""Lecture 13: a motor's loss, followed from the windings to the room."""

import numpy as np

from ...drawing.scene import Axis, Dots, Line, Mark, Panel, Text, rectangle
from ...drawing.style import BLUE, GREY, ORANGE, PURPLE
from ...hermetic import paper_case
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Slider

ROOM = paper_case("LBP").ambient
_CROWDED = (0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1.1, 1.5)
_PLACES = Axis("", -0.4, 2.4, ticks=(0, 1, 2), names=("Motor", "Shell", "Room"))
_STEPS = Axis("", -0.6, 2.6, ticks=(0, 1, 2), names=("In motor", "To shell", "To room"))


def frame(loss: float, inner_ua: float, shell_ua: float) -> Frame:
    shell = ROOM + loss / shell_ua
    temperatures = np.array([shell + loss / inner_ua, shell, ROOM])
    # Heat at T has lost the share T₀/T of the exergy that it had as work.
    destroyed = np.diff(loss * ROOM / temperatures, prepend=0)
    celsius = to(temperatures, "degC")
    bars: list[Mark] = []
    for step, (watts, colour) in enumerate(zip(destroyed, (PURPLE, ORANGE, ORANGE), strict=True)):
        bars.append(rectangle(step - 0.35, step + 0.35, 0, watts, colour))
        bars.append(Text(step, watts, f"{watts:.2f}", GREY, shift=(0, 8)))
    stairs: list[Mark] = [Line([0, 1, 2], celsius), Dots([0, 1, 2], celsius, colour=BLUE)]
    panels = [
        Panel(_PLACES, Axis("Temperature (°C)", 30, 35 + 1.15 * (celsius[0] - 30)), stairs),
        Panel(_STEPS, Axis("Exergy destroyed (W)", 0, 1.12 * loss), bars),
    ]
    readouts = {
        "Motor temperature": describe(temperatures[0], "degC"),
        "Destroyed in the motor": f"{destroyed[0]:.2f} W",
        "Destroyed in all": f"{destroyed.sum():.2f} W",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "Where a motor's loss is destroyed",
    "The temperature falls from motor to shell to room. Most of the exergy is destroyed in the "
    "motor, and the rest in the two steps of heat transfer.",
    [
        Slider("loss", "Motor loss", 2, 12, 0.5, default=6, unit="W", site_step=2.5),
        Slider("inner_ua", "Motor to shell UA", 0.2, 2, 0.05, 0.6, "W/K", samples=_CROWDED),
        Slider("shell_ua", "Shell to room UA", 0.2, 2, 0.05, 1.8, "W/K", samples=_CROWDED),
    ],
    frame,
)
