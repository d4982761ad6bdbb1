"""The measured points are consistent, and the scroll model fits and predicts them."""

import numpy as np
import pytest

import rcomp_lib as rc
from rcomp_lib.course.validation.measured import scroll_trials
from rcomp_lib.models.maps import rms
from rcomp_lib.models.maps.readings import measured_injection
from rcomp_lib.models.rotary.examples import fitted_inverter


@pytest.mark.parametrize("name", ["zp31k5e-r32", "zp31k5e-r454b"])
def test_the_doubtful_rows_are_those_that_fail_a_check(name):
    rows = rc.measurements(name)
    op = rc.measured_conditions(rows)
    balance = rows.mass_flow * op.refrigerating_effect / rows.capacity
    failed = (
        (abs(balance - 1) > 0.03)
        | (abs(rows.cop * rows.power / rows.capacity - 1) > 0.01)
        | (
            rows.discharge_temperature
            < rc.ideal_cycle(rc.measured_conditions(rows)).discharge_temperature
        )
    )
    assert failed.tolist() == rows.doubtful.tolist()


def test_the_printed_efficiencies_follow_from_the_other_columns():
    for name, margin in (("ossorio-r290", 0.012), ("tello-r407c", 0.003)):
        rows = rc.measurements(name)
        op = rc.measured_conditions(rows)
        ideal = rows.mass_flow * rc.ideal_cycle(op).specific_work
        if (port := measured_injection(rows)) is not None:
            end = op.fluid.at_entropy(op.discharge_pressure, port.entropy)
            ideal += rows.injection_flow * (end.enthalpy - port.enthalpy)
        assert ideal / rows.power == pytest.approx(rows.overall_efficiency, abs=margin)


def test_the_errors_of_fits_and_predictions():
    worst = [max(map(rms, errors.values())) for _, _, errors in scroll_trials()]
    # The first four are the model's targets. The rest guard the figures that the book reports.
    limits = [0.01, 0.01, 0.025, 0.025, 0.015, 0.015, 0.02, 0.04, 0.06, 0.03, 0.06]
    assert [pair for pair in zip(worst, limits, strict=True) if pair[0] > pair[1]] == []


def test_the_assumed_slip_gives_the_measured_shaft_speeds():
    rows = rc.measurements("zp31k5e-r32")
    model = rc.fitted_scroll("zp31k5e-r32").performance(rc.measured_conditions(rows))
    assert model.shaft_speed == pytest.approx(rows.shaft_speed, abs=0.5)


def test_the_rotary_is_best_at_a_middle_speed_and_its_inverter_is_a_straight_line():
    rows = rc.measurements("ossorio-r290")
    rows = rows[rows.supply == "APY"]
    model = rc.fitted_scroll("ossorio-r290").performance(rc.measured_conditions(rows), rows.speed)
    assert 45 < rows.speed[np.argmax(model.overall_efficiency)] < 75
    efficiency = fitted_inverter(rows).efficiency(rows.power * rows.inverter_efficiency)
    assert efficiency == pytest.approx(rows.inverter_efficiency, abs=0.004)
