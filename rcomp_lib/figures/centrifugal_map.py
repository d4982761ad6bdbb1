"""Lecture 07's computed charts: where the work goes, and the maps of a centrifugal stage."""

from dataclasses import replace
from functools import cache

import numpy as np
from contourpy import contour_generator
from scipy.spatial.distance import cdist

from ..drawing.render import draw
from ..drawing.scene import Axis, Dots, Line, Mark, Panel, Text
from ..drawing.shapes import between, gapped
from ..drawing.style import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Picture
from ..models.turbo.ideal_wheel import up_isentrope
from ..models.turbo.measured_shape import measured_shape, modelled_shape
from ..models.turbo.stage import CentrifugalStage, SpeedLine

FLOW_LABEL = "Inlet volume flow (m³/s)"
_SHARES = np.linspace(0.5, 1.2, 29)  # of the design speed; every fourth line is drawn
_ISLANDS = (0.78, 0.82, 0.84, 0.853)


def head_budget(stage: CentrifugalStage) -> Picture:
    """The blades' work at design speed, and the head that the losses leave."""
    line = stage.mean_line
    surge, choke = line.limits(stage.speed, 0.0, line.design_sound)
    flow = choke - (choke - 0.35 * stage.volume_flow) * np.linspace(1, 0, 50) ** 2
    budget = line.budget(flow, stage.speed, 0.0, line.design_sound)
    work, head = budget.blade_work / 1000, budget.head / 1000
    rubbed, ideal = work - budget.friction / 1000, stage.tip_speed**2 / 1000
    met = rubbed - budget.incidence / 1000
    peak, foot = np.interp(surge, flow, head), 0.7 * head[-1]
    marks: list[Mark] = [
        Line(flow[[0, -1]], [ideal, ideal], "Ideal radial wheel", GREY, ":"),
        Line(flow, work, "With slip and backsweep", INK, "--"),
        between(flow, work, rubbed, "Friction", ORANGE, 0.3),
        between(flow, rubbed, met, "Incidence", PURPLE, 0.3),
        between(flow, met, head, "Throat", GREEN, 0.3),
        Line(np.r_[flow, choke], np.r_[head, foot], "Head", BLUE, width=2.6),
        Dots(surge, peak, colour=RED),
        Text(surge, peak, "peak", RED, shift=(0, -12)),
        Text(choke, 0.85 * head[-1], "choke", BLUE, "left", (5, 0)),
    ]
    axes = Axis(FLOW_LABEL, flow[0], 1.1 * choke), Axis("Work or head (kJ/kg)", foot, 1.04 * ideal)
    return draw(
        [Panel(*axes, marks)],
        "Work and head against flow at one speed. Slip and backsweep give a falling straight line "
        "below the ideal wheel's level one. Three losses bend it into a curve with a "
        "peak, which ends in a vertical drop at choke.",
    )


@cache
def _speed_lines(stage: CentrifugalStage) -> list[SpeedLine]:
    return [stage.speed_line(share * stage.speed) for share in _SHARES]


def _grid(stage: CentrifugalStage, name: str) -> np.ndarray:
    return np.array([getattr(line, name) for line in _speed_lines(stage)])


def _clear_foot(contour: np.ndarray, lines: np.ndarray) -> tuple[float, float]:
    """The point near a contour's foot under which a label is furthest from these lines."""
    low = contour[np.argsort(contour.sum(axis=1))[: len(contour) // 5]]
    span = np.ptp(lines, axis=0)
    room = cdist(low / span - (0, 0.025), lines / span).min(axis=1)
    return tuple(low[room.argmax()])


@cache
def map_marks(stage: CentrifugalStage) -> tuple[Mark, ...]:
    """Speed lines, the surge and choke lines, and islands of efficiency."""
    x, y = _grid(stage, "volume_flow"), _grid(stage, "pressure_ratio")
    contours = contour_generator(x, y, _grid(stage, "isentropic_efficiency"))
    drawn = range(0, len(_SHARES), 4)
    speed_lines = np.vstack([np.c_[x[i], y[i]] for i in drawn])
    islands, labels = [], []
    for level in _ISLANDS:
        pieces = [np.transpose(np.asarray(piece)) for piece in contours.lines(level)]
        islands += pieces
        if pieces:
            foot = _clear_foot(np.hstack(pieces).T, speed_lines)
            labels.append(Text(*foot, f"{100 * level:g}", GREEN, shift=(0, -6)))
    return (
        Line(*gapped(islands), "Efficiency (%)", GREEN, width=1.0),
        Line(*gapped(np.array([x[i], y[i]]) for i in drawn), "Speed lines", GREY, width=1.3),
        Line(x[:, 0], y[:, 0], "Surge", RED, "--"),
        Line(x[:, -1], y[:, -1], "Choke", PURPLE, "-."),
        *(
            Text(x[i, 0], y[i, 0], f"{100 * _SHARES[i]:.0f} %", GREY, "right", (-4, 5))
            for i in drawn
        ),
        *labels,
    )


def compressor_map(stage: CentrifugalStage) -> Picture:
    """Pressure ratio against flow for every speed."""
    design = Dots(stage.volume_flow, stage.op.pressure_ratio, "Design point", BLUE, 8)
    fastest = _speed_lines(stage)[-1]
    across = Axis(FLOW_LABEL, 0, 1.04 * fastest.volume_flow[-1])
    up = Axis("Pressure ratio", 1, 1.05 * fastest.pressure_ratio[0])
    return draw(
        [Panel(across, up, [design], backdrop=map_marks(stage))],
        "A compressor map: pressure ratio against inlet volume flow at eight speeds, between a "
        "surge line on the left and a choke line on the right. Contours of efficiency form long "
        "islands, with the best near the design speed.",
        height=5.2,
    )


def vane_map(stage: CentrifugalStage) -> Picture:
    """The curves for several vane angles at full speed, and how far the diffuser moves surge."""
    suction, line = stage.op.suction, stage.mean_line
    curves, labels = [], []
    for degrees in (0, 40, 60, 70, 80):
        curve = stage.speed_line(vanes=np.radians(degrees))
        flow, ratio = 100 * curve.volume_flow / stage.volume_flow, curve.pressure_ratio
        curves.append(np.array([np.r_[flow, flow[-1]], np.r_[ratio, 1]]))
        labels.append(Text(flow[-1], 1.15, f"{degrees}°", GREY, "right", (-3, 0)))
    marks: list[Mark] = [Line(*gapped(curves), "Vane angle", GREY, width=1.3), *labels]
    angles = np.radians(np.linspace(0, 85, 35))
    for movable, name, dash in ((True, "Surge", "--"), (False, "Surge, fixed diffuser", ":")):
        built = replace(line, movable=movable)
        flow = np.array(
            [built.limits(stage.speed, angle, line.design_sound)[0] for angle in angles]
        )
        head = [
            built.budget(peak, stage.speed, angle, line.design_sound).head
            for peak, angle in zip(flow, angles, strict=True)
        ]
        ratio = up_isentrope(suction, np.array(head)).pressure / suction.pressure
        marks.append(Line(100 * flow / stage.volume_flow, ratio, name, RED, dash))
    design = stage.op.pressure_ratio
    marks += [Line([0, 110], [design] * 2, "Design lift", ORANGE), Dots(100, design, "", BLUE, 8)]
    axes = Axis("Share of the design flow (%)", 0, 110), Axis("Pressure ratio", 1, 1.2 * design)
    return draw(
        [Panel(*axes, marks)],
        "Pressure ratio against flow at full speed for five vane angles. Closing the vanes moves "
        "the curve to the left. The surge line falls gently towards low flows, and falls sooner "
        "if the diffuser cannot move.",
        height=4.4,
    )


def beside_nasa(stage: CentrifugalStage) -> Picture:
    """The shapes of two of the stage's speed lines, and of NASA's at the same Mach numbers."""
    panels = []
    for line in (70, 100):
        measured, ours = measured_shape(line), modelled_shape(stage, line)
        marks: list[Mark] = [
            Line(100 * np.r_[ours.flow, 1], np.r_[ours.head, 0.7], "Our stage", BLUE),
            Dots(100 * measured.flow, measured.head, "NASA's, measured", RED, 6),
        ]
        axes = Axis("Share of the choked flow (%)", 55, 102), Axis("Relative head", 0.7, 1.2)
        panels.append(Panel(*axes, marks, f"Tip speed {ours.mach:.2f} times that of sound"))
    return draw(
        panels,
        "Head against flow for our stage and NASA's, at two speeds. Both fall ever more steeply "
        "into choke. NASA's points level off and stop at a much higher flow than our curve does.",
    )
