from dataclasses import replace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import rcomp_lib as rc

OP = rc.OperatingPoint("R22", "-10 degC", "45 degC", superheat="5 K")
IDEAL = rc.Reciprocating("500 cm^3", 0.05, "1450 rpm")
LOSSES = {
    "suction_drop": 0.05,
    "discharge_drop": 0.04,
    "suction_heating": 15.0,
    "leakage": 0.03,
    "mechanical_efficiency": 0.92,
    "motor_efficiency": 0.9,
}


def test_every_loss_together_against_masses_counted_on_coolprop():
    p1, p2 = OP.suction_pressure, OP.discharge_pressure
    h1 = PropsSI("H", "P", p1, "T", 268.15, "R22")
    warm = PropsSI("T", "P", 0.95 * p1, "H", h1, "R22") + 15
    rho_a, h_a, s_a = (PropsSI(name, "P", 0.95 * p1, "T", warm, "R22") for name in "DHS")
    rho_b, h_b = (PropsSI(name, "P", 1.04 * p2, "S", s_a, "R22") for name in "DH")
    pumped = 500e-6 * (1.05 * rho_a - 0.05 * rho_b) * 1450 / 60

    result = replace(IDEAL, **LOSSES).performance(OP)
    assert result.mass_flow == pytest.approx(0.97 * pumped)
    assert result.power == pytest.approx(pumped * (h_b - h_a) / (0.92 * 0.9))
    assert result.discharge_temperature == pytest.approx(PropsSI("T", "P", p2, "H", h_b, "R22"))
    assert result.capacity == pytest.approx(result.mass_flow * OP.refrigerating_effect)
    assert result.cop == pytest.approx(result.capacity / result.power)
    drawn_in = result.mass_flow * OP.suction.specific_volume
    assert result.volumetric_efficiency == pytest.approx(drawn_in / IDEAL.displacement_rate)


@pytest.mark.parametrize("n", [None, 1.1])
@pytest.mark.parametrize("name", LOSSES)
def test_each_loss_lowers_the_cop_and_can_be_swept(name, n):
    ideal = replace(IDEAL, n=n)
    values = np.array([getattr(ideal, name), LOSSES[name]])
    none, some = replace(ideal, **{name: values}).performance(OP).cop
    assert none == pytest.approx(ideal.performance(OP).cop)
    assert some == pytest.approx(replace(ideal, **{name: LOSSES[name]}).performance(OP).cop)
    assert some < none


def test_a_copy_keeps_everything_else_and_reads_units():
    machine = replace(IDEAL, **LOSSES)
    assert replace(machine) == machine
    assert replace(machine, suction_heating="27 degF").suction_heating == pytest.approx(15)


@pytest.mark.parametrize("losses", [{}, LOSSES])
@pytest.mark.parametrize(("refrigerant", "n"), [("R134a", 1.3), ("R32", None), ("R32", 1.2)])
def test_flow_is_zero_however_far_past_the_limit(refrigerant, n, losses):
    machine = replace(IDEAL, n=n, **losses)
    evaporating = np.array([175.0, 200.0, 270.0])
    result = machine.performance(rc.OperatingPoint(refrigerant, evaporating, "60 degC"))
    assert [*result.mass_flow[:2], *result.power[:2], *result.capacity[:2]] == [0] * 6
    for temperature, flow in zip(evaporating, result.mass_flow, strict=True):
        alone = machine.performance(rc.OperatingPoint(refrigerant, temperature, "60 degC"))
        assert alone.mass_flow == pytest.approx(flow)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"suction_drop": "20 kPa"}, "is a share"),
        ({"suction_drop": 5}, '"5 %"'),
        ({"leakage": 1}, "below 1"),
        ({"discharge_drop": -0.1}, "negative"),
        ({"suction_heating": "-3 K"}, "negative"),
        ({"motor_efficiency": 0}, "above zero"),
        ({"mechanical_efficiency": float("nan")}, "NaN"),
    ],
)
def test_refusals_name_the_cause(options, words):
    with pytest.raises(rc.InputError, match=words):
        replace(IDEAL, **options)


@pytest.mark.parametrize(
    "calculate",
    [
        rc.Reciprocating("1 L", 0.05, "1450 rpm").performance,
        rc.ScrollOrScrew("1 L", 2.5, "2900 rpm").performance,
        rc.two_stage_cycle,
    ],
)
def test_a_refrigerants_name_is_not_taken_for_an_operating_point(calculate):
    with pytest.raises(rc.InputError, match="must be an operating point"):
        calculate("R22")
