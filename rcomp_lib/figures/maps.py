"""Figures for lecture 06: the calorimeter, envelopes, residuals and calibration."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np

from ..drawing.charts import chart_panel, coordinates, cycle_line
from ..drawing.plots import fitted_axis
from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Text
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, DASHES, GREEN, GREY, RED, SERIES, Picture
from ..errors import InputError
from ..models.cycles.operating_point import OperatingPoint
from ..models.cycles.single_stage import ideal_cycle
from ..models.maps import Calibration, CompressorMap, Envelope, example_map
from ..models.maps.points import Points
from ..units import kinds, pretty_unit, to

EVAPORATING, CONDENSING = "Evaporating temperature (°C)", "Condensing temperature (°C)"


def calorimeter() -> Picture:
    """The test stand, and what is held and measured on it."""
    sketch = Sketch(
        "A refrigeration loop as a test stand. The compressor, with a power meter, feeds a "
        "water-cooled condenser. The liquid passes a flow meter and a valve, and boils in an "
        "insulated tank whose electric heater measures the capacity.",
        width=9.4,
        height=6.9,
        inches=4.7,
    )
    sketch.circuit((1.6, 7.4), (1.5, 5.5), ("condenser", ""), valve_level=2.7)
    sketch.text((4.5, 6.4), "cooling water sets $T_c$ and the subcooling")
    sketch.box((4.5, 1.6), (3.6, 1.5), fill=COLD)
    sketch.text((4.5, 1.95), "insulated evaporator")
    sketch.spring((3.3, 1.25), (5.7, 1.25), 0.35, 7)
    sketch.text((4.5, 0.4), "the heater's input equals $\\dot Q_e$")
    sketch.text((1.2, 2.7), "valve\nsets $T_e$", "right")
    for centre, symbol in (((1.6, 4.9), "$\\dot m$"), ((8.8, 3.5), "$\\dot W_{el}$")):
        sketch.circle(centre, 0.45)
        sketch.text(centre, symbol)
    sketch.text((1.05, 4.9), "flow\nmeter", "right")
    sketch.line([(7.95, 3.5), (8.4, 3.5)], GREY)
    sketch.text((8.75, 4.5), "power\nmeter")
    sketch.text((6.65, 3.5), "compressor\nunder test", "right")
    sketch.callout((8.4, 0.85), "gas held at\na set\ntemperature", (7.45, 2.1))
    return sketch.picture


def outline(envelope: Envelope, colour: str = BLUE) -> list[Mark]:
    """An envelope, shaded, in °C."""
    x, y = to([*envelope.corners, envelope.corners[0]], "degC").T
    return [Area(x, y, colour=colour, opacity=0.1), Line(x, y, colour=colour, width=1.2)]


def point_dots(points: Points, label: str = "", colour: str = BLUE) -> Dots:
    """Where a table's points lie, in °C."""
    return Dots(to(points.evaporating, "degC"), to(points.condensing, "degC"), label, colour, 4.5)


def envelope() -> Picture:
    """The measured points of the scroll, and what limits a compressor on each side."""
    chart = example_map("ornl-ZP21K5E")
    assert chart.envelope is not None and chart.points is not None
    limits = (
        (-16, 57.5, "discharge too hot"),
        (7, 63.5, "pressure too high"),
        (20, 46, "motor"),
        (20, 42.5, "overloaded"),
        (10, 18, "too little pressure difference"),
        (-21, 34, "too little gas"),
        (-21, 30.5, "to cool motor"),
    )
    marks = [
        *outline(chart.envelope),
        point_dots(chart.points),
        *(Text(x, y, words, RED) for x, y, words in limits),
    ]
    return draw(
        [Panel(Axis(EVAPORATING, -30, 28), Axis(CONDENSING, 15, 68), marks)],
        "The 66 measured points fill a rectangle with its top-left and bottom-right corners cut "
        "off. Labels outside give the usual limits: hot discharge at top left, pressure at the "
        "top, motor load at right, pressure difference at bottom right, motor cooling at left.",
    )


def two_conditions(rated: OperatingPoint, actual: OperatingPoint) -> Picture:
    """Two cycles between the same pressures, on the p-h chart."""
    marks: list[Mark] = []
    for op, label, colour, dash in (
        (rated, "As rated", RED, "--"),
        (actual, "In the plant", BLUE, "-"),
    ):
        x, y = coordinates(op.suction)
        marks += [cycle_line(ideal_cycle(op).states, label, colour, dash), Dots(x, y, "", colour)]
    return draw(
        [chart_panel(rated.refrigerant, marks)],
        "Two cycles on the pressure-enthalpy chart between the same pressures. The dots mark their "
        "suction states. The rated one lies further right, so its refrigerating effect is longer.",
    )


def error_panel(label: str, x: np.ndarray, x_label: str, errors: Mapping[str, np.ndarray]) -> Panel:
    """Relative errors as dots about a zero line."""
    across = fitted_axis(x_label, x)
    reach = 115 * max(float(np.max(np.abs(values))) for values in errors.values()) or 1.0
    dots = [
        Dots(x, 100 * values, name, colour if name else GREY, 4.5)
        for (name, values), colour in zip(errors.items(), cycle(SERIES))
    ]
    zero = Line([across.low, across.high], [0, 0], colour=GREY, width=1)
    return Panel(across, Axis(label, -reach, reach), [zero, *dots])


def residuals(chart: CompressorMap, units: str = "SI") -> Picture:
    """A fitted map less its points, against each of the two temperatures."""
    errors = {name.replace("_", " ").capitalize(): e for name, e in chart.residuals().items()}
    assert chart.points is not None
    unit = kinds.TEMPERATURE.unit(units)
    panels = [
        error_panel(
            "Residual (%)",
            to(getattr(chart.points, side), unit),
            f"{side.capitalize()} temperature ({pretty_unit(unit)})",
            errors,
        )
        for side in ("evaporating", "condensing")
    ]
    return draw(
        panels, "Residuals of the fit, against evaporating and condensing temperature.", 3.6
    )


def _by_condensing(op: OperatingPoint, unit: str) -> dict[str, np.ndarray]:
    """The points of the lowest, a middle and the highest condensing temperature, in order."""
    condensing = np.round(to(op.condensing, unit), 1) + np.zeros_like(op.pressure_ratio)
    levels = np.unique(condensing)
    order = np.argsort(op.evaporating + 0 * condensing)
    return {
        f"{level:g} {pretty_unit(unit)}": order[condensing[order] == level]
        for level in levels[[0, len(levels) // 2, -1]]
    }


def against_data(
    op: OperatingPoint,
    model: Mapping[str, np.ndarray],
    data: Mapping[str, np.ndarray],
    units: str = "SI",
) -> list[Panel]:
    """Capacity and power: the model's lines over the data's dots. The data set the axes."""
    degrees = kinds.TEMPERATURE.unit(units)
    x = to(op.evaporating, degrees) + np.zeros_like(op.pressure_ratio)
    across = fitted_axis(f"Evaporating temperature ({pretty_unit(degrees)})", x)
    panels = []
    for name, kind in (("capacity", kinds.CAPACITY), ("power", kinds.POWER)):
        unit = kind.unit(units)
        ours, theirs = to(model[name], unit), to(data[name], unit)
        marks: list[Mark] = []
        groups = _by_condensing(op, degrees).items()
        for (label, rows), colour, dash in zip(groups, (BLUE, GREEN, RED), DASHES, strict=False):
            marks += [Line(x[rows], ours[rows], label, colour, dash, 1.6)]
            marks += [Dots(x[rows], theirs[rows], colour=colour, size=5)]
        panels.append(
            Panel(across, Axis(f"{name.capitalize()} ({unit})", 0, 1.2 * theirs.max()), marks)
        )
    return panels


def calibration(fit: Calibration, units: str = "SI") -> Picture:
    """A calibrated model over its data, with what is left over against the pressure ratio."""
    if not isinstance(fit, Calibration):
        raise InputError("This figure takes the result of rc.calibrate.")
    op, model = fit.op, fit.performance(fit.op)
    data = {"capacity": fit.mass_flow * op.refrigerating_effect, "power": fit.power}
    left_over = [
        error_panel(f"Error in {name} (%)", op.pressure_ratio, "Pressure ratio r", {"": errors})
        for name, errors in (("flow", fit.flow_errors), ("power", fit.power_errors))
    ]
    return draw(
        [*against_data(op, vars(model), data, units), *left_over],
        "Above, the model's capacity and power as lines over the data's dots, for three condensing "
        "temperatures. Below, its errors in flow and power against the pressure ratio.",
    )
