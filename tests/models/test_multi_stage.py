import numpy as np
import pytest
from scipy.optimize import minimize

import rcomp_lib as rc


def air(discharge=16e5, n=1.3, **options):
    return rc.multi_stage(1e5, discharge, 300.0, n=n, gas_constant=287.0, **options)


def test_more_stages_lead_from_the_polytrope_to_the_isotherm():
    works = [air(stages=count).specific_work for count in (1, 2, 3, 500)]
    assert works == sorted(works, reverse=True)
    assert works[0] == pytest.approx(1.3 / 0.3 * 287 * 300 * (16 ** (0.3 / 1.3) - 1))
    assert works[-1] == pytest.approx(287 * 300 * np.log(16), rel=1e-3)


@pytest.mark.parametrize("cooled", [160.0, 280.0, 300.0, 340.0, 500.0])
def test_no_search_beats_the_pressures_that_it_chooses(cooled):
    def work(logs):
        pressures = sorted(1e5 * 16 ** np.clip(logs, 0, 1))
        return air(intermediate_pressures=pressures, intercooled_to=cooled).specific_work

    starts = ([0.2, 0.5], [0.85, 0.95])
    found = min(minimize(work, start, method="Nelder-Mead").fun for start in starts)
    ours = air(stages=3, intercooled_to=cooled).specific_work
    assert found * 0.999 < ours < found * 1.000001


def test_a_cooler_never_warms_the_gas():
    assert air(intercooled_to="900 K").saving == pytest.approx(0, abs=1e-12)


def test_isothermal_stages_save_nothing():
    result = air(n=1.0)
    assert result.saving == pytest.approx(0, abs=1e-12)
    assert result.stages[0].outlet_pressure == pytest.approx(4e5)


def test_each_cylinder_passes_the_flow_that_it_was_sized_for():
    for stage in air(stages=3, clearance=0.05, intercooled_to=320.0).stages:
        swept = np.pi / 4 * stage.bore(0.2, "600 rpm", "100 mm") ** 2 * 0.1
        opens = 0.05 * swept * (stage.outlet_pressure / stage.inlet_pressure) ** (1 / 1.3)
        mass = stage.inlet_pressure * (1.05 * swept - opens) / (287 * stage.inlet_temperature)
        assert 10 * mass == pytest.approx(0.2)


def test_a_sweep_matches_its_points():
    pressures = np.array([5e5, 20e5])
    expected = [air(p, intercooled_to=320.0).specific_work for p in pressures]
    assert air(pressures, intercooled_to=320.0).specific_work == pytest.approx(expected)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"stages": 0}, "whole number"),
        ({"stages": 2.5}, "whole number"),
        ({"stages": 2, "intermediate_pressures": ["3 bar"]}, "not both"),
        ({"intermediate_pressures": "3 bar"}, "is a list"),
        ({"intermediate_pressures": ["8 bar", "3 bar"]}, "must rise"),
        ({"discharge": "0.5 bar"}, "swapped"),
        ({"intercooled_to": 30}, "no unit"),
        ({"n": 0.9}, "from 1 upwards"),
    ],
)
def test_refusals_name_the_cause(options, words):
    with pytest.raises(rc.InputError, match=words):
        air(**options)


def test_a_stalled_stage_cannot_be_sized():
    with pytest.raises(rc.InputError, match="limiting pressure ratio"):
        air(stages=1, clearance=0.2).stages[0].bore(0.1, 10, 0.1)
