import dataclasses

import pytest

import rcomp_lib as rc
from rcomp_lib.models.maps import rms

START = rc.Reciprocating("1170 cm^3", clearance=0.02, speed="1450 rpm", n=1.12)


def test_it_recovers_the_machine_that_made_the_table(bitzer):
    true = dataclasses.replace(START, clearance=0.06, leakage=0.08, motor_efficiency=0.8)
    s, d = bitzer.envelope.grid()
    made = true.performance(bitzer.rated(s, d))
    chart = rc.fit_map(
        "R290", s, d, power=made.power + 900, capacity=made.capacity, suction_temperature="20 degC"
    )
    expected = {"clearance": 0.06, "leakage": 0.08, "motor_efficiency": 0.8, "constant_loss": 900}
    fit = rc.calibrate(START, chart, list(expected))
    assert fit.values == pytest.approx(expected, rel=1e-3)
    assert fit.performance(made.op).power == pytest.approx(made.power + 900, rel=1e-4)


def test_a_parameter_at_its_limit_is_reported(bitzer):
    too_small = dataclasses.replace(START, displacement="700 cm^3")
    fit = rc.calibrate(too_small, bitzer)
    assert "stopped at its limit" in repr(fit)


def test_refusals(bitzer):
    with pytest.raises(rc.InputError, match="adjust takes"):
        rc.calibrate(START, bitzer, ["colour"])
    with pytest.raises(rc.InputError, match="only the joint effect"):
        rc.calibrate(START, bitzer, ["motor_efficiency", "mechanical_efficiency"])
    with pytest.raises(rc.InputError, match="no envelope"):
        rc.calibrate(START, dataclasses.replace(bitzer, envelope=None))


def test_a_hermetic_machine_needs_a_flow_factor_and_a_constant_loss(makers_files):
    chart = rc.read_map(makers_files / "embraco_EGAS100CLP_R600a.csv")
    machine = rc.Reciprocating("13.53 cm^3", 0.02, "3600 rpm", n=1.12)
    fit = rc.calibrate(
        machine, chart, ["clearance", "motor_efficiency", "leakage", "constant_loss"]
    )
    assert round(100 * rms(fit.flow_errors), 1) == 1.4
    assert round(100 * rms(fit.power_errors), 1) == 1.5


def test_a_screw_has_its_own_default_parameters(bitzer):
    screw = rc.ScrollOrScrew("1170 cm^3", 3.0, "1450 rpm", n=1.12)
    assert list(rc.calibrate(screw, bitzer).values) == ["leakage", "motor_efficiency"]


def test_a_fit_stands_for_its_machine_in_a_plant():
    fit = rc.fitted_scroll("ornl-ZP21K5E")
    op = rc.OperatingPoint("R410A", "5 degC", "45 degC", "8 K")

    def answers(compressor):
        slowed = rc.part_load(compressor, op, 0.5, "speed")
        pump = rc.HeatPump(compressor, "R410A", "800 W/K", "1500 W/K")
        return slowed.speed, slowed.power, pump.full_load("7 degC", "35 degC").heating

    assert answers(fit) == pytest.approx(answers(fit.machine))


def test_a_constant_loss_enters_a_scrolls_account(bitzer):
    fit = rc.calibrate(rc.Scroll("1000 cm^3", 3.0, "1450 rpm"), bitzer, "constant_loss")
    op = bitzer.rated("-10 degC", "45 degC")
    run = fit.performance(op)
    isentropic = run.mass_flow * rc.ideal_cycle(op).specific_work
    assert fit.values["constant_loss"] > 1000
    assert run.overall_efficiency == pytest.approx(isentropic / run.power)
    assert sum(run.losses.values()) == pytest.approx(run.power - isentropic)
