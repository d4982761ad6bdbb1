"""Lecture 07: the ideal wheel for a duty, in its true proportions, beside its flow coefficient."""

import numpy as np

from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Text, disc
from ...drawing.shapes import schematic, solid
from ...drawing.style import COLD, GREEN, INK, METAL, RED, SKY
from ...figures.impeller import HUB, blades, section
from ...models.cycles.operating_point import OperatingPoint
from ...models.turbo.ideal_wheel import design_centrifugal
from ...results import describe
from ..definition import Choice, Explorer, Frame, Slider

RPM = np.array([2500.0, 26000.0])
SAMPLED_SPEEDS = (3750, 4750, 6000, 7500, 9500, 12000, 15000, 19000)
BAND = (Area(RPM[[0, 1, 1, 0]], [0.11, 0.11, 0.21, 0.21], "Good practice", GREEN, 0.3),)
# The wheel is drawn in radii, and the ruler changes instead.
SIDE_VIEW, WIDEST = 2.4, 0.8
FRONT: tuple[Mark, ...] = (
    disc(0, 0, 1, COLD, INK),
    *(solid(blade[:, 0], blade[:, 1], INK) for blade in blades(17, 0.0)),
    disc(0, 0, HUB, METAL, INK),
    Text(-1, -1.45, "100 mm", align="left"),
)


def _side_and_ruler(radius: float, width: float) -> list[Mark]:
    halves = zip(section(min(width / radius, WIDEST)), (SKY, METAL), strict=True)
    wheel = [
        solid(SIDE_VIEW + half[:, 0], side * half[:, 1], colour, INK)
        for half, colour in halves
        for side in (1, -1)
    ]
    return [*wheel, Line([-1, -1 + 0.1 / radius], [-1.2, -1.2], colour=RED, width=4)]


def frame(refrigerant: str, capacity: float, speed: float, condensing: float) -> Frame:
    design = design_centrifugal(OperatingPoint(refrigerant, "5 degC", condensing), capacity, speed)
    radius, coefficient = design.diameter / 2, design.flow_coefficient
    marks = _side_and_ruler(radius, design.blade_width)
    drawing = schematic((-1.1, 2.7), (-1.6, 1.1), marks, backdrop=FRONT)
    lowest = {"R717": 1e-5, "R1233zd(E)": 1e-2}.get(refrigerant, 1e-3)
    chart = Panel(
        Axis("Speed (rpm)", RPM[0], RPM[1], log=True, ticks=(3000, 6000, 12000, 24000)),
        Axis("Flow coefficient Φ", lowest, max(6e3 * lowest, 0.3), log=True),
        [
            Line(RPM, coefficient * (RPM / (60 * speed)) ** 2, "This duty"),
            Dots(60 * speed, coefficient, "This speed", RED, 9),
        ],
        backdrop=BAND,
    )
    readouts = {
        "Diameter": describe(design.diameter, "mm", 3),
        "Blade width": describe(design.blade_width, "mm", 3),
        "Tip speed": describe(design.tip_speed, "m/s", 3),
        "Mach number": f"{design.mach:.2f}",
        "Flow coefficient": describe(coefficient, figures=2),
        "Power": describe(design.power, "kW", 3),
    }
    caution = "Too wide to be a radial wheel." if design.blade_width > WIDEST * radius else ""
    return Frame([drawing, chart], readouts, caution)


explorer = Explorer(
    "Designing an impeller",
    "An ideal impeller for evaporation at 5 °C, from the front and in section above a ruler, and "
    "its flow coefficient, which rises with the speed through the band of good practice.",
    [
        Choice("refrigerant", "Refrigerant", ("R134a", "R1233zd(E)", "R22", "R717")),
        Slider("capacity", "Capacity", 500, 3500, 100, 2000, "kW", samples=(1000,)),
        Slider("speed", "Speed", 3000, 24000, 250, 3000, "rpm", samples=SAMPLED_SPEEDS),
        Slider("condensing", "Condensing", 26, 56, 1, 36, "degC", samples=(30, 45)),
    ],
    frame,
)
