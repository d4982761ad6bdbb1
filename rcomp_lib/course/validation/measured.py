"""The models against measurements: scrolls and rotaries, a whole plant, and a centrifugal stage."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

import rcomp_lib as rc

from ...models.maps import rms
from ...models.rotary.examples import fitted_inverter
from ...models.turbo.measured_shape import measured_shape, modelled_shape
from ...results import Table
from ..exercises.bank import find_exercise
from . import Comparison


def scroll_trials() -> Iterator[tuple[str, str, Mapping[str, np.ndarray]]]:
    """Each set of rows, whether they were "fitted" or "predicted", and the model's errors."""
    yield "ZP21K5E on R410A", "fitted", rc.fitted_scroll("ornl-ZP21K5E").errors()

    fit, rows = rc.fitted_scroll("zp31k5e-r32"), rc.measurements("zp31k5e-r454b")
    errors = fit.errors(rows)
    yield "ZP31K5E on R32", "fitted", fit.errors()
    yield "… on R454B", "predicted", errors
    sound = {name: values[~rows.doubtful] for name, values in errors.items()}
    yield "… on R454B, without the doubtful rows", "predicted", sound

    fit, rows = rc.fitted_scroll("ossorio-r290"), rc.measurements("ossorio-r290")
    rows = rows[rows.supply == "AKO"]
    drive = fitted_inverter(rows)
    yield "Ossorio's rotary, 30 to 120 rev/s", "fitted", fit.errors()
    refitted = replace(fit, machine=replace(fit.machine, inverter=drive))
    yield "… on a second inverter, given that one's loss", "predicted", refitted.errors(rows)

    fit, rows = rc.fitted_scroll("cuevas-r134a"), rc.measurements("cuevas-r134a")
    rows = rows[rows.supply == "inverter"]
    yield "Cuevas's scroll on the mains, 2900 rpm", "fitted", fit.errors()
    yield "… at 2030 to 4350 rpm, with no inverter loss", "predicted", fit.errors(rows)
    borrowed = replace(fit, machine=replace(fit.machine, inverter=drive))
    yield "… the same, with Ossorio's second inverter", "predicted", borrowed.errors(rows)

    fit, rows = rc.fitted_scroll("tello-r407c"), rc.measurements("tello-r407c")
    yield "Tello-Oquendo's injection scroll", "fitted", fit.errors()
    mild = rows.condensing < 328
    half = rc.calibrate(fit.machine, rows[mild], list(fit.values))
    yield "… at 60 and 67 °C, from the rest", "predicted", half.errors(rows[~mild])


def scroll_table() -> Table:
    """The rms error of the scroll model on every set of measurements."""
    names = ("mass_flow", "power", "injection_flow")
    rows = [
        [case, str(errors["power"].size), status]
        + [f"{100 * rms(errors[name]):.1f}" if name in errors else "—" for name in names]
        for case, status, errors in scroll_trials()
    ]
    header = ("Measurements", "Points", "Use", "Flow (%)", "Power (%)", "Injected flow (%)")
    return Table(header, rows, "Rms errors of the scroll model")


def speed() -> Iterator[Comparison]:
    """Lecture 15: the rotary's efficiency against speed, beside Ossorio's measurements."""
    every, machine = rc.measurements("ossorio-r290"), rc.fitted_scroll("ossorio-r290").machine
    for supply, case, speeds in (
        ("APY", "Propane rotary, fitted", (30, 60, 120)),
        ("AKO", "On a second inverter, predicted from that one's loss", (30, 70.2, 117.6)),
    ):
        rows = every[every.supply == supply]
        driven = replace(machine, inverter=fitted_inverter(rows))
        ours = driven.performance(rc.measured_conditions(rows), rows.speed).overall_efficiency
        for speed, measured, value in zip(rows.speed, rows.overall_efficiency, ours, strict=True):
            if speed in speeds:
                quantity = f"Overall efficiency at {speed:.0f} rev/s"
                yield Comparison(case, quantity, "%", 100 * measured, value, tolerance=0.04)


def plant() -> Iterator[Comparison]:
    """Lecture 09's balance against NIST's heat pump, as laboratory B works it.

    Seven parameters are fitted on condition 13 alone, so every row here is a prediction. The model
    knows nothing of a wet coil, and that row is shown for discussion.
    """
    worked = find_exercise("B.7").variables
    data, model = worked["data"], worked["model"]
    for condition, case in (
        (10, "Dry coil, 70 °F indoors and 70 °F outdoors"),
        (16, "Dry coil, 70 °F indoors and 100 °F outdoors"),
        (5, "Wet coil, 80 °F indoors and 82 °F outdoors"),
    ):
        row = list(data.condition).index(condition)
        tolerance = None if worked["wet"][row] else 0.05
        for name, measured, ours in (
            ("Capacity", worked["cooling"], model.capacity),
            ("Compressor power", data.power, model.power),
        ):
            figure = round(float(measured[row]) / 1000, 3)
            yield Comparison(case, name, "kW", figure, float(ours[row]), tolerance=tolerance)


def centrifugal_stage() -> Iterator[Comparison]:
    """Lecture 07: the shape of the stage's speed lines, against NASA's measured stage on air.

    The throat's loss was chosen with these lines in view, so the knee is no blind prediction.
    """
    stage = rc.CentrifugalStage(rc.OperatingPoint("R134a", "5 degC", "36 degC"), "2000 kW")
    for line in (70, 85, 100):
        measured, ours = measured_shape(line), modelled_shape(stage, line)
        case = f"NASA's {line} % line"
        for flow in (0.94, 0.98):
            name = f"Head at {100 * flow:.0f} % of choked flow, over that at 90 %"
            figure = round(measured.head_at(flow), 3)
            yield Comparison(case, name, "", figure, ours.head_at(flow), tolerance=0.03)
        lowest = round(float(measured.flow[0]), 3)
        name = "Lowest steady flow, over choked flow"
        yield Comparison(case, name, "", lowest, float(ours.flow[0]), tolerance=None)
