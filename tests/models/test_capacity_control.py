import random
import warnings
from dataclasses import replace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import rcomp_lib as rc
from rcomp_lib.models.systems.capacity_control import METHODS

MACHINE = rc.Reciprocating("1170 cm^3", 0.05, "1450 rpm")
OP = rc.OperatingPoint("R290", "-7 degC", "40 degC", superheat="5 K")
FULL = MACHINE.performance(OP)


@pytest.mark.parametrize("refrigerant", ["R22", "R134a", "R290", "R407C", "R600a", "R717"])
def test_every_method_closes_its_energy_balance_and_keeps_its_rank(refrigerant):
    chance = random.Random(refrigerant)
    for _ in range(12):
        op = rc.OperatingPoint(
            refrigerant,
            chance.uniform(255, 272),
            chance.uniform(303, 320),
            chance.choice([0, 8]),
            chance.choice([0, 4]),
        )
        load = chance.uniform(0.25, 0.95)
        results = [rc.part_load(MACHINE, op, load, method) for method in METHODS]
        for result in results:
            cooling = result.mass_flow * (op.suction.enthalpy - result.evaporator_inlet.enthalpy)
            condensed = result.mass_flow * (1 - result.bypassed)
            rejection = condensed * (result.discharge.enthalpy - op.liquid.enthalpy)
            assert cooling == pytest.approx(load * MACHINE.performance(op).capacity, rel=1e-6)
            assert rejection == pytest.approx(cooling + result.power, rel=1e-6)
        on_off, speed, unloading, throttling, bypass = (result.power for result in results)
        assert on_off == pytest.approx(speed) == pytest.approx(unloading)
        assert speed < min(throttling, bypass)


@pytest.mark.parametrize("method", METHODS)
def test_full_load_is_the_plain_compressor(method):
    result = rc.part_load(MACHINE, OP, 1, method, degradation=0.2, idle_power=0.2)
    assert result.power == pytest.approx(FULL.power)
    assert result.discharge_temperature == pytest.approx(FULL.discharge_temperature)


@pytest.mark.parametrize("method", METHODS)
def test_a_sweep_is_its_points(method):
    swept = rc.part_load(MACHINE, OP, [0.2, 0.7], method, idle_power=0.1)
    single = rc.part_load(MACHINE, OP, "70 %", method, idle_power=0.1)
    assert (swept.power[1], swept.mass_flow[1]) == pytest.approx((single.power, single.mass_flow))


def test_throttling_by_independent_properties():
    result = rc.part_load(MACHINE, OP, 0.5, "suction-throttling")
    low, high = result.suction_pressure, OP.discharge_pressure
    h1 = PropsSI("H", "P", OP.suction_pressure, "T", OP.suction_temperature, "R290")
    density, entropy = PropsSI(["D", "S"], "P", low, "H", h1, "R290")
    dense, h2 = PropsSI(["D", "H"], "P", high, "S", entropy, "R290")
    flow = (1 - 0.05 * (dense / density - 1)) * MACHINE.displacement_rate * density
    assert flow == pytest.approx(FULL.mass_flow / 2, rel=1e-6)
    assert result.power == pytest.approx(flow * (h2 - h1), rel=1e-6)


def test_speed_control_is_a_slower_machine():
    slower = replace(MACHINE, speed=0.4 * MACHINE.speed).performance(OP)
    result = rc.part_load(MACHINE, OP, 0.4, "speed", drive_efficiency=0.95)
    assert (result.capacity, 0.95 * result.power) == pytest.approx((slower.capacity, slower.power))


def test_unloading_counts_working_and_idle_cylinders():
    result = rc.part_load(
        MACHINE, OP, [3 / 6, 1 / 6, 1 / 12], "unloading", cylinders=6, idle_power=0.2
    )
    assert result.power / (FULL.power / 6) == pytest.approx([3 + 0.6, 1 + 1.0, (1 + 1.0) / 2])


def test_cycling_loses_its_coefficient_at_no_load():
    result = rc.part_load(MACHINE, OP, 1e-9, "on-off", degradation=0.25)
    assert result.cop == pytest.approx(0.75 * FULL.cop)


def test_a_motor_that_cools_itself_leaves_the_gas_alone():
    open_drive = replace(MACHINE, motor_efficiency=0.9)
    result = rc.part_load(open_drive, OP, 0.5, "hot-gas-bypass", heat_loss=0.1)
    assert result.discharge_temperature == pytest.approx(FULL.discharge_temperature)


def test_a_map_is_searched_quietly():
    bitzer = rc.example_map("bitzer-4FEP-35Z")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = rc.part_load(bitzer, OP, 0.5, "suction-throttling")
    assert 0.5 < result.power / bitzer.performance(OP).power < 1


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"load": 50}, "For 50 %"),
        ({"load": 0}, "above zero"),
        ({"method": "slide"}, "one of on-off"),
        ({"cylinders": 2.5}, "whole number"),
        ({"op": rc.OperatingPoint("R290", np.array([260.0, 265.0]), 310.0)}, "one operating"),
        ({"op": rc.OperatingPoint("R290", 200.0, 320.0)}, "no cooling"),
        ({"op": rc.OperatingPoint("R744", 278.0, 298.0)}, "wet"),
        ({"op": rc.OperatingPoint("R744", 225.0, 265.0, 10), "load": 0.2}, "cannot reach"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(rc.InputError, match=message):
        rc.part_load(MACHINE, **{"op": OP, "load": 0.5, "method": "suction-throttling"} | changes)


@pytest.mark.parametrize("method", ["on-off", "speed", "unloading", "hot-gas-bypass"])
def test_an_economised_scroll_closes_its_energy_balance(method):
    scroll = rc.Scroll("30 cm^3", 2.6, "60 Hz", leak_area=2e-7, injection_ratio=1.1, filling=0.4)
    machine = rc.Economised(scroll)
    op = rc.OperatingPoint("R410A", "-15 degC", "50 degC", superheat="5 K")
    whole, own = rc.part_load(machine, op, 1.0, method), machine.performance(op)
    assert whole.discharge_temperature == pytest.approx(own.discharge_temperature)
    half = rc.part_load(machine, op, 0.5, method)
    cooling = half.mass_flow * (op.suction.enthalpy - half.evaporator_inlet.enthalpy)
    assert cooling == pytest.approx(half.capacity)
    assert (half.speed is not None) == (method == "speed")
    with pytest.raises(rc.InputError, match="economiser"):
        rc.part_load(machine, op, 0.5, "suction-throttling")
