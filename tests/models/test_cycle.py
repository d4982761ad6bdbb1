import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rcomp_lib as rc

refrigerants = st.sampled_from(["R22", "R134a", "R717", "R290", "R600a", "R410A", "R407C", "R513A"])


@pytest.mark.parametrize("name", ["R22", "R407C", "R513A"])
def test_the_saturated_state_is_continuous_with_a_hundredth_of_a_kelvin(name):
    on, off = (rc.OperatingPoint(name, "-5 degC", "45 degC", gap, gap) for gap in (0, 0.01))
    assert 0 < off.suction.enthalpy - on.suction.enthalpy < 20
    assert 0 < on.liquid.enthalpy - off.liquid.enthalpy < 20


def test_a_blend_condenses_at_its_dew_point_and_subcools_from_its_bubble_point():
    op = rc.OperatingPoint("R407C", "0 degC", "45 degC", subcooling="3 K")
    assert op.discharge_pressure == pytest.approx(1753e3, abs=1e3)
    bubble = rc.bubble_point("R407C", pressure=op.discharge_pressure).temperature
    assert op.liquid_temperature == pytest.approx(bubble - 3)
    assert op.condensing - bubble > 4


def test_temperatures_may_replace_differences():
    by_state = rc.OperatingPoint(
        "R134a", "-10 degC", "40 degC", suction_temperature="14 degF", liquid_temperature="35 degC"
    )
    assert (by_state.superheat, by_state.subcooling) == pytest.approx((0, 5), abs=1e-6)


@pytest.mark.parametrize(
    ("arguments", "keywords", "says"),
    [
        (("R744", "-10 degC", "35 degC"), {}, "critical temperature is 31.0 °C"),
        (("R744", "-70 degC", "20 degC"), {}, "triple point of R744, -56.6 °C"),
        (("R22", "40 degC", "0 degC"), {}, "swapped"),
        (("R22", ["0 degC", "50 degC"], "40 degC"), {}, "50.0 °C is not below"),
        (("R22", 5, "40 degC"), {}, "no unit"),
        (("R22", math.nan, "40 degC"), {}, "NaN"),
        (("R22", "0 degC", "40 degC", "-2 K"), {}, "cannot be negative"),
        (("R22", "0 degC", "40 degC", 5), {"suction_temperature": "20 degC"}, "not both"),
        (("R22", "0 degC", "40 degC"), {"suction_temperature": "-5 degC"}, "liquid would enter"),
        (("R22", "0 degC", "40 degC"), {"liquid_temperature": "45 degC"}, "bubble point"),
        (("R22", np.full(2, 270.0), np.full(3, 310.0)), {}, "differ in length"),
        (("R22", np.full(2, 270.0), 310.0, np.full(3, 5.0)), {}, "differ in length"),
    ],
)
def test_impossible_points_are_refused(arguments, keywords, says):
    with pytest.raises(rc.InputError, match=says):
        rc.OperatingPoint(*arguments, **keywords)


def test_wet_discharge_has_the_right_work_and_is_flagged():
    from CoolProp.CoolProp import PropsSI

    op = rc.OperatingPoint("R600a", "-23.3 degC", "54.4 degC")
    cycle = rc.ideal_cycle(op)
    h1, s1 = PropsSI(["H", "S"], "T", op.evaporating, "Q", 1, "R600a")
    work = PropsSI("H", "P", op.discharge_pressure, "S", s1, "R600a") - h1
    assert cycle.specific_work == pytest.approx(work, rel=1e-6)
    assert cycle.wet_discharge
    assert "quality 0.964" in repr(cycle)
    assert not rc.ideal_cycle(
        rc.OperatingPoint("R600a", "-23.3 degC", "54.4 degC", 20)
    ).wet_discharge


@given(refrigerants, st.floats(-30, 10), st.floats(25, 55), st.floats(0, 20), st.floats(0.5, 1))
def test_the_cycle_obeys_both_laws(name, cold, hot, superheat, efficiency):
    op = rc.OperatingPoint(name, cold + 273.15, hot + 273.15, superheat)
    cycle = rc.ideal_cycle(op, efficiency)
    one, two, three, four = cycle.states
    assert two.enthalpy - three.enthalpy == pytest.approx(cycle.heat_rejected)
    assert two.entropy >= one.entropy - 1e-4
    assert four.entropy > three.entropy
    assert cycle.cop < op.evaporating / (op.condensing - op.evaporating)


@given(refrigerants, st.floats(-30, 10), st.floats(25, 55), st.floats(0, 20))
def test_si_and_ip_input_agree(name, cold, hot, superheat):
    si = rc.OperatingPoint(name, f"{cold} degC", f"{hot} degC", f"{superheat} K")
    ip = rc.OperatingPoint(
        name, f"{cold * 1.8 + 32} F", f"{hot * 1.8 + 32} F", f"{superheat * 1.8} F"
    )
    metric = rc.Reciprocating("1638.7064 cm^3", 0.05, "29 Hz").performance(si)
    inch = rc.Reciprocating("100 in^3", "5 %", "1740 rpm").performance(ip)
    assert (inch.power, inch.capacity) == pytest.approx((metric.power, metric.capacity), rel=1e-5)


def test_a_sweep_equals_its_points():
    cold, hot = np.array([250.0, 270.0])[:, None], np.array([300.0, 310.0, 320.0])
    sweep = rc.ideal_cycle(rc.OperatingPoint("R22", cold, hot, 5, 2), 0.7).cop
    points = [
        [rc.ideal_cycle(rc.OperatingPoint("R22", c, h, 5, 2), 0.7).cop for h in hot]
        for c in cold[:, 0]
    ]
    assert sweep == pytest.approx(np.array(points))


def test_a_refrigerant_in_place_of_an_operating_point_is_refused():
    with pytest.raises(rc.InputError, match="OperatingPoint"):
        rc.ideal_cycle("R134a")
