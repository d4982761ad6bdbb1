"""Every model refuses the same slips in the same words."""

import inspect

import numpy as np
import pytest

import rcomp_lib as rc
from rcomp_lib.models.pistons.motor_heat import motor_heating

OP = rc.OperatingPoint("R134a", "0 degC", "40 degC", "5 K")
TWO_POINTS = rc.OperatingPoint("R134a", ["0 degC", "5 degC"], "40 degC")
TWO, THREE = np.array([0.7, 0.8]), np.array([0.7, 0.8, 0.9])
PISTON = rc.Reciprocating("200 cm^3", 0.04, "1450 rpm")
WHEEL = rc.RadialWheel("0.5 m", "17 mm", "120 Hz")


@pytest.mark.parametrize(
    "call",
    [
        lambda op: rc.design_centrifugal(op, "2 MW", "100 Hz"),
        lambda op: rc.CentrifugalStage(op, "2 MW"),
        lambda op: rc.CentrifugalStage(OP, "2 MW").performance(op),
        lambda op: rc.ThermostaticValve(op, "9 kW"),
        lambda op: rc.FloatValve(OP, "9 kW").widest_flow(op=op),
        lambda op: rc.example_map("bitzer-4FEP-35Z").performance(op),
        WHEEL.performance,
        WHEEL.lowest_speed,
    ],
)
def test_a_name_is_not_an_operating_point(call):
    with pytest.raises(rc.InputError, match="op must be an operating point"):
        call("R134a")


@pytest.mark.parametrize(
    "call",
    [
        lambda: rc.design_centrifugal(TWO_POINTS, 2e6 * THREE, "100 Hz"),
        lambda: rc.design_centrifugal(OP, 2e6 * TWO, 100 * THREE),
        lambda: rc.RadialWheel(THREE, "17 mm", "120 Hz").performance(TWO_POINTS),
        lambda: rc.multi_stage(1e5 * TWO, 9e5 * THREE, 300, n=1.3, gas_constant=287),
        lambda: rc.part_load(PISTON, OP, TWO, "on-off", degradation=THREE),
        lambda: rc.present_worth(1000 * TWO, THREE / 10, 15),
        lambda: rc.ThermostaticValve(OP, "9 kW").superheat(270 + TWO, THREE),
        lambda: rc.household_compressor(stroke=TWO / 50, rod_length=THREE / 20),
        lambda: motor_heating(
            OP, isentropic_efficiency=TWO, mechanical_efficiency=1, motor_efficiency=1, share=THREE
        ),
    ],
)
def test_sweeps_that_cannot_be_paired(call):
    with pytest.raises(rc.InputError, match="sweeps differ in length"):
        call()


def test_only_an_optional_argument_may_be_none():
    assert rc.two_stage_cycle(OP, intercooled_to=None).cop == rc.two_stage_cycle(OP).cop
    with pytest.raises(rc.InputError, match="isentropic_efficiency must be a number"):
        rc.ideal_cycle(OP, None)


def test_help_and_wrong_calls_show_the_model_and_not_its_reader():
    assert "Annotated" not in str(inspect.signature(rc.balance_point))
    assert "def ideal_cycle(" in inspect.getsource(rc.ideal_cycle)
    with pytest.raises(TypeError, match=r"ideal_cycle\(\) takes from 1 to 2"):
        rc.ideal_cycle(OP, 0.8, 0.9)
