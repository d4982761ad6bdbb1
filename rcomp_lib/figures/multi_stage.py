"""Figures for lecture 04: stages in series, and the three two-stage plants."""

import numpy as np

from ..drawing.charts import (
    cycle_line,
    named_states,
    path,
    saturation_line,
)
from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Line, Mark, Panel
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, ORANGE, RED, SKY, STEEL, Picture
from ..models.cycles.operating_point import OperatingPoint
from ..models.cycles.single_stage import ideal_cycle
from ..models.cycles.two_stage import TwoStageCycle, two_stage_cycle
from ..models.pistons.multi_stage import MultiStage, multi_stage
from .clearance import BAR

VOLUME_AXIS = Axis("Volume (% of suction volume)", 0, 105)
_POINTS = 14


def staged_marks(result: MultiStage, n: float) -> list[Mark]:
    """The path of staged compression on p-V, and the area that it saves over one stage."""
    first = result.stages[0]
    legs = [np.geomspace(s.inlet_pressure, s.outlet_pressure, _POINTS) for s in result.stages]
    pressure = np.concatenate(legs)
    volume = np.concatenate(
        [
            stage.inlet_volume / first.inlet_volume * (stage.inlet_pressure / leg) ** (1 / n)
            for stage, leg in zip(result.stages, legs, strict=True)
        ]
    )
    ratio = pressure / first.inlet_pressure
    x, single, y = 100 * volume, 100 / ratio ** (1 / n), pressure / BAR
    return [
        Area(np.r_[x, 0, 0], np.r_[y, y[-1], y[0]], opacity=0.12),
        Area(np.r_[x, single[::-1]], np.r_[y, y[::-1]], "Work saved", GREEN, 0.45),
        Line(100 / ratio, y, "Isothermal", GREY, ":", 1.4),
        Line(single, y, "One stage", RED, "--", 1.4),
        Line(x, y, "With intercooling", BLUE),
    ]


def work_saved() -> Picture:
    """Two stages and four on p-V."""
    panels = []
    for count, title in ((2, "Two stages"), (4, "Four stages")):
        result = multi_stage(BAR, 9 * BAR, 300, n=1.3, gas_constant=287, stages=count)
        marks = staged_marks(result, 1.3)
        panels.append(Panel(VOLUME_AXIS, Axis("Pressure (bar)", 0, 9.6), marks, title))
    return draw(
        panels,
        "Compression from 1 to 9 bar on the p-V diagram. Each intercooler steps the path left, "
        "back to the isotherm, and so cuts a strip off the work of a single stage. Four stages "
        "follow the isotherm more closely than two.",
    )


def two_cylinders() -> Picture:
    """A large cylinder and a small one, with a water cooler between them."""
    sketch = Sketch(
        "A wide low-pressure cylinder delivers hot gas to a water-cooled intercooler, which feeds "
        "a narrow high-pressure cylinder. Both pistons are driven by one crankshaft.",
        width=14,
        height=6.6,
    )
    for middle, bore, crown, fill in ((3.2, 3.0, 2.5, COLD), (10.8, 1.5, 3.3, HOT)):
        sketch.cylinder(middle, bore, (1.8, 4.2), (crown - 0.5, crown), fill)
        sketch.line([(middle, crown - 0.5), (middle, 1.1)], lw=3)
        sketch.circle((middle, 1.1), 0.2, STEEL)
    sketch.line([(2.2, 1.1), (11.8, 1.1)], GREY, lw=4)
    sketch.text((7, 1.45), "crankshaft")
    sketch.text((3.2, 0.45), "low-pressure cylinder")
    sketch.text((10.8, 0.45), "high-pressure cylinder")
    sketch.pipe([(0.3, 5.2), (2.3, 5.2), (2.3, 4.2)], BLUE)
    sketch.pipe([(4.1, 4.2), (4.1, 5.2), (6, 5.2)], RED)
    sketch.pipe([(8.4, 5.2), (10.4, 5.2), (10.4, 4.2)], BLUE)
    sketch.pipe([(11.2, 4.2), (11.2, 5.2), (13.7, 5.2)], RED)
    sketch.box((7.2, 5.2), (2.4, 1.2), fill=COLD)
    sketch.spring((6, 5.2), (8.4, 5.2), 0.6)
    sketch.text((7.2, 6.15), "intercooler")
    sketch.arrow((8, 3.7), (8, 4.6), SKY)
    sketch.arrow((6.4, 4.6), (6.4, 3.7), SKY)
    sketch.text((7.2, 3.35), "cooling water")
    for x, name, words in (
        (1.2, "1", "$p_1$, cold"),
        (4.9, "5", "$p_i$, hot"),
        (9.5, "6", "$p_i$, cooled"),
        (12.5, "2", "$p_2$, hot"),
    ):
        sketch.text((x, 5.65), words)
        sketch.state((x, 4.7), name)
    return sketch.picture


def _flash_plant(sketch: Sketch, left: float, bubbling: bool) -> None:
    liquid, vessel, gas = left + 0.9, left + 2.3, left + 5.6
    sketch.pipe([(gas, 7.1), (gas, 8.6), (left + 4.5, 8.6)], RED)
    sketch.box((left + 3.3, 8.6), (2.4, 0.8), "condenser", HOT)
    sketch.pipe([(left + 2.1, 8.6), (liquid, 8.6), (liquid, 7.1)], RED)
    sketch.valve((liquid, 6.8), 0.6, upright=True)
    sketch.pipe([(liquid, 6.5), (liquid, 5.2), (vessel - 0.7, 5.2)], ORANGE)
    sketch.box((vessel, 4.9), (1.4, 1.8))
    sketch.box((vessel, 4.45), (1.4, 0.9), fill=COLD)
    sketch.pipe([(vessel, 4.0), (vessel, 3.3), (liquid, 3.3), (liquid, 2.7)], ORANGE)
    sketch.valve((liquid, 2.4), 0.6, upright=True)
    sketch.pipe([(liquid, 2.1), (liquid, 1.2), (left + 2.1, 1.2)], BLUE)
    sketch.box((left + 3.3, 1.2), (2.4, 0.8), "evaporator", COLD)
    sketch.pipe([(left + 4.5, 1.2), (gas, 1.2), (gas, 2.3)], BLUE)
    for height, words in ((2.8, "low\nstage"), (6.9, "high\nstage")):
        sketch.compressor((gas, height), 0.5)
        sketch.text((gas - 0.65, height), words, "right")
    if bubbling:
        sketch.pipe([(gas, 3.3), (gas, 4.25), (vessel + 0.7, 4.25)], ORANGE)
        sketch.line([(vessel + 0.7, 4.25), (vessel - 0.3, 4.25)], ORANGE, lw=2.2, zorder=4)
        for across, up in ((-0.35, 4.5), (-0.1, 4.7), (0.15, 4.48), (0.38, 4.7)):
            sketch.circle((vessel + across, up), 0.07, zorder=4)
        sketch.pipe([(vessel + 0.7, 5.4), (gas, 5.4), (gas, 6.4)], ORANGE)
    else:
        sketch.pipe([(gas, 3.3), (gas, 6.4)], ORANGE)
        sketch.pipe([(vessel + 0.7, 5.4), (gas, 5.4)], ORANGE)
        sketch.text((left + 4.3, 5.0), "flash gas")
    for name, x, y in (
        ("1", gas + 0.45, 1.6),
        ("5", gas + 0.45, 3.8),
        ("6", gas + 0.45, 5.9),
        ("2", gas + 0.45, 8.0),
        ("3", liquid - 0.45, 8.0),
        ("7", liquid - 0.45, 5.7),
        ("8", liquid - 0.45, 3.3),
        ("4", liquid - 0.45, 1.5),
    ):
        sketch.state((x, y), name)
    title = "Flash intercooler" if bubbling else "Flash chamber"
    sketch.text((left + 3.3, 0.3), title, fontweight="bold")


def flash_plants() -> Picture:
    """The flash chamber beside the flash intercooler."""
    sketch = Sketch(
        "Two plants. In both, liquid from the condenser is throttled into a vessel, and the liquid "
        "in the vessel is throttled again to the evaporator. With a flash chamber, the vessel's "
        "vapour joins the low stage's discharge. With a flash intercooler, that discharge bubbles "
        "through the vessel's liquid first.",
        width=14,
        height=9.3,
    )
    _flash_plant(sketch, 0.2, bubbling=False)
    _flash_plant(sketch, 7.3, bubbling=True)
    return sketch.picture


def two_stage_marks(cycle: TwoStageCycle) -> list[Mark]:
    """A two-stage cycle on the p-h chart, with its numbered states."""
    op, fluid, middle = cycle.op, cycle.op.fluid, cycle.intermediate_pressure
    feed = op.suction.enthalpy - cycle.refrigerating_effect
    states = {
        "1": (op.suction, (8, -7)),
        "5": (cycle.low_discharge, (8, -7)),
        "6": (cycle.high_suction, (-6, 8)),
        "2": (cycle.discharge, (0, 9)),
        "3": (op.liquid, (-6, 8)),
        "7": (fluid.at_enthalpy(middle, op.liquid.enthalpy), (7, 8)),
        "8": (fluid.at_enthalpy(middle, feed), (-8, 5)),
        "4": (fluid.at_enthalpy(op.suction_pressure, feed), (8, 8)),
    }
    marks: list[Mark] = [cycle_line([state for state, _ in states.values()], "Two stages")]
    if cycle.arrangement == "intercooler":
        del states["7"], states["8"]
    else:
        marks.append(Line(*path([states["7"][0], cycle.high_suction]), "", BLUE, "--", 1.2))
    return marks + named_states(states, size=4.5)


def flash_cycles() -> Picture:
    """Both flash arrangements for the lecture's ammonia plant, over its single-stage cycle."""
    op = OperatingPoint("R717", "-40 degC", "35 degC")
    single = cycle_line(ideal_cycle(op).states, "One stage", RED, ":", 1.4)
    middle = (op.suction_pressure * op.discharge_pressure) ** 0.5
    axes = (
        Axis("Specific enthalpy h (kJ/kg)", -50, 2000),
        Axis("Pressure p (kPa)", 50, 2500, log=True),
    )
    edge = [saturation_line("R717")]
    panels = [
        Panel(*axes, [single, *two_stage_marks(two_stage_cycle(op, middle, name))], title, edge)
        for name, title in (
            ("flash-chamber", "Flash chamber"),
            ("flash-intercooler", "Flash intercooler"),
        )
    ]
    return draw(
        panels,
        "Pressure-enthalpy charts of ammonia. Throttling in two steps moves the evaporator inlet "
        "to the left in both arrangements. The flash chamber cools the gas between the stages a "
        "little; the flash intercooler cools it right back to the saturation line.",
        height=4.3,
    )
