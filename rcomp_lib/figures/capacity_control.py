"""Figures for lecture 10: where each method of control acts, and its cycle on the p-h chart."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..drawing.charts import chart_panel, coordinates, dome, named_states, path
from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Line, Mark, Panel
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, GREY, ORANGE, RED, STEEL, Picture
from ..models.systems.capacity_control import PartLoad

NAMES = {
    "on-off": "On-off",
    "speed": "Variable speed",
    "unloading": "Cylinder unloading",
    "suction-throttling": "Suction throttling",
    "hot-gas-bypass": "Hot-gas bypass",
}


def five_methods() -> Picture:
    """One circuit fitted with every kind of control."""
    sketch = Sketch(
        "A refrigeration circuit with five controls. A switch and a variable-speed drive feed the "
        "motor, an unloader sits on the compressor, a throttle valve stands in the suction line, "
        "and a bypass valve leads hot gas from the discharge line to the evaporator inlet.",
        width=9.9,
        height=6.5,
        inches=4.95,
    )
    sketch.circuit((0.4, 6.8), (1.3, 5.7), ("condenser, $T_c$", "evaporator, $T_e$"))
    sketch.line([(6.8, 4.8), (3.7, 4.8), (3.7, 2.4)], ORANGE, lw=2.2)
    sketch.pipe([(3.7, 2.4), (1.7, 2.4), (1.7, 1.3)], ORANGE)
    sketch.valve((3.7, 3.5), 0.7, upright=True)
    sketch.text((3.3, 3.5), "hot-gas\nbypass", "right", weight="bold")
    sketch.valve((6.35, 1.3), 0.6)
    sketch.text((6.9, 0.55), "suction throttling", weight="bold")
    sketch.text((6.15, 3.5), "cylinder\nunloading", "right", weight="bold")
    sketch.line([(7.35, 3.5), (8.1, 3.5)], GREY, lw=4)
    sketch.box((8.7, 3.5), (1.3, 0.8), "motor", STEEL)
    sketch.line([(8.7, 3.9), (8.7, 5.5), (9.05, 6.0)])
    sketch.line([(8.7, 6.05), (8.7, 6.4)])
    sketch.box((8.7, 4.7), (1.9, 1.0))
    sketch.text((8.7, 4.7), "variable\nspeed", weight="bold")
    sketch.text((8.5, 5.8), "on-off", "right", weight="bold")
    return sketch.picture


def in_time() -> Picture:
    """Three ways to average 60 % of full capacity."""

    def square(low: float, high: float, period: float) -> tuple[np.ndarray, np.ndarray]:
        starts = np.arange(0, 40, period)[:, None]
        at_high = period * (60 - low) / (high - low)
        times = starts + np.array([0, at_high, at_high, period])
        return times.ravel(), np.resize([high, high, low, low], times.size)

    minutes, running = square(0, 100, 20)
    marks: list[Mark] = [
        Area([0, *minutes], [0, *running], colour=BLUE, opacity=0.1),
        Line(minutes, running, NAMES["on-off"], BLUE),
        Line(*square(50, 75, 10), NAMES["unloading"], ORANGE),
        Line([0, 40], [60, 60], NAMES["speed"], RED, "--"),
    ]
    return draw(
        [Panel(Axis("Time (min)", 0, 40), Axis("Cooling (% of full capacity)", -4, 105), marks)],
        "Cooling against time at a load of 60 %. On-off control jumps between 100 % and nothing, "
        "unloading steps between 75 and 50 %, and variable speed holds a steady 60 %.",
        height=3.3,
    )


def cycle_marks(result: PartLoad, units: str = "SI", legend: bool = True) -> list[Mark]:
    """The cycle under one method, with the process that the method adds picked out."""
    op = result.op
    throttled = op.fluid.at_enthalpy(op.suction_pressure, op.liquid.enthalpy)
    route = [op.suction, result.suction, result.discharge, op.liquid, throttled, op.suction]
    states = {
        "1": (op.suction, (-6, 9)),
        "2": (result.discharge, (8, 7)),
        "3": (op.liquid, (-8, 7)),
        "4": (throttled, (-7, -9)),
    }
    added = np.array([np.nan]), np.array([np.nan])
    if result.method == "suction-throttling":
        states["1′"] = result.suction, (9, -6)
        added = path([op.suction, result.suction], units=units)
    elif result.method == "hot-gas-bypass":
        hot_gas = op.fluid.at_enthalpy(op.suction_pressure, result.discharge.enthalpy)
        states |= {"5": (hot_gas, (8, -8)), "6": (result.evaporator_inlet, (0, -10))}
        added = path([result.discharge, hot_gas, result.evaporator_inlet], units=units)
    return [
        Line(*path(route, units=units), "Cycle" * legend, BLUE),
        Line(*added, "Added by the control" * legend, RED, "--", 2.6),
        *named_states(states, units=units),
    ]


def cycles(results: Sequence[PartLoad], units: str = "SI") -> Picture:
    """A p-h chart for each result. Methods that leave the cycle alone share one."""
    groups: dict[str, list[PartLoad]] = {}
    for result in results:
        changes_cycle = result.method in ("suction-throttling", "hot-gas-bypass")
        groups.setdefault(result.method if changes_cycle else "", []).append(result)
    refrigerant = results[0].op.refrigerant
    every_mark = [mark for result in results for mark in cycle_marks(result, units)]
    whole = chart_panel(refrigerant, every_mark, units=units)
    lowest = min(coordinates(result.suction, units=units)[1][0] for result in results)
    pressure = Axis(whole.y.label, 0.6 * lowest, whole.y.high, log=True)
    panels = [
        Panel(
            whole.x,
            pressure,
            cycle_marks(group[0], units, legend=key == min(groups)),
            ", ".join(NAMES[result.method].lower() for result in group).capitalize(),
            [replace(line, label="") for line in dome(refrigerant, "ph", units)],
        )
        for key, group in sorted(groups.items(), reverse=True)
    ]
    return draw(
        panels,
        f"Pressure-enthalpy charts of {refrigerant} at part load. Suction throttling adds a drop "
        "in pressure from 1 to 1′ before compression. Hot-gas bypass throttles discharge gas from "
        "2 to 5 and mixes it with state 4 to give 6. The other methods leave the cycle unchanged.",
    )
