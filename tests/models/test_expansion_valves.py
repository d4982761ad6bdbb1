"""Each valve between a compressor and a coil, at and off its rating."""

import random

import numpy as np
import pytest

import rcomp_lib as rc

VALVES = [rc.ThermostaticValve, rc.ElectronicValve, rc.FloatValve, rc.ConstantPressureValve]
MACHINE = rc.Reciprocating("200 cm^3", clearance=0.04, speed="1450 rpm")


def plant(kind, refrigerant="R134a"):
    op = rc.OperatingPoint(refrigerant, "0 degC", "40 degC", superheat="6 K", subcooling="2 K")
    capacity = MACHINE.performance(op).capacity
    return kind(op, capacity), capacity / 9.5


@pytest.mark.parametrize("refrigerant", ["R134a", "R290", "R717", "R410A", "R407C"])
@pytest.mark.parametrize("kind", VALVES)
def test_the_orifice_and_the_coil_close_their_balances(kind, refrigerant):
    (valve, ua), chance = plant(kind, refrigerant), random.Random(refrigerant)
    for _ in range(5):
        source, condensing = chance.uniform(258, 293), chance.uniform(295, 322)
        feed = valve.settle(MACHINE, ua, source, condensing)
        op = rc.OperatingPoint(refrigerant, feed.evaporating, condensing, feed.superheat, 2.0)
        leaving = op.suction
        if feed.unboiled > 1e-9:
            leaving = rc.state(refrigerant, pressure=op.suction_pressure, quality=1 - feed.unboiled)
        absorbed = feed.mass_flow * (leaving.enthalpy - op.liquid.enthalpy)
        assert feed.capacity == pytest.approx(absorbed, rel=1e-6, abs=1e-3)
        assert feed.capacity <= ua * max(source - feed.evaporating, 1e-6) * (1 + 1e-9)
        assert feed.mass_flow == pytest.approx(MACHINE.performance(op).mass_flow, rel=0.05)
        assert 0 < feed.opening < 1 + 1e-9


def test_a_thermostatic_valve_starves_a_cold_coil_and_an_electronic_one_does_not():
    rooms = np.array([283.15, 268.15, 253.15])
    (spring, ua), (motor, _) = plant(rc.ThermostaticValve), plant(rc.ElectronicValve)
    drifted, held = spring.settle(MACHINE, ua, rooms), motor.settle(MACHINE, ua, rooms)
    assert held.superheat == pytest.approx(6)
    assert np.all(np.diff(drifted.superheat) > 0)
    assert drifted.superheat == pytest.approx(
        spring.superheat(drifted.evaporating, drifted.opening)
    )
    assert drifted.capacity[-1] < 0.8 * held.capacity[-1]


def test_a_small_spring_follows_clapeyron():
    valve = rc.ThermostaticValve(rc.OperatingPoint("R22", 278.15, 313.15, 0.02), 1e4, 0.01)
    liquid, vapour = (f("R22", temperature=278.15) for f in (rc.bubble_point, rc.dew_point))
    swelling = vapour.specific_volume - liquid.specific_volume
    slope = (vapour.enthalpy - liquid.enthalpy) / (278.15 * swelling)
    assert valve.spring == pytest.approx(0.01 * slope, rel=1e-3)


def test_a_float_uses_the_whole_coil():
    valve, ua = plant(rc.FloatValve)
    feed = valve.settle(MACHINE, ua, "0 degC")
    assert feed.capacity == pytest.approx(ua * (273.15 - feed.evaporating))
    assert feed.superheat == pytest.approx(0, abs=1e-6) and not feed.table().notes


def test_a_constant_pressure_valve_floods_at_light_load_and_starves_at_heavy():
    valve, ua = plant(rc.ConstantPressureValve)
    light, heavy = (valve.settle(MACHINE, ua, room) for room in ("4 degC", "20 degC"))
    assert [light.evaporating, heavy.evaporating] == pytest.approx([273.15] * 2, abs=0.2)
    assert "Flood-back" in repr(light) and heavy.wetted < 0.5


@pytest.mark.parametrize("kind", VALVES[:3])
def test_a_cold_condenser_leaves_the_valve_wide_open(kind):
    valve, ua = plant(kind)
    feed = valve.settle(MACHINE, ua, "10 degC", condensing="12 degC")
    assert feed.opening == pytest.approx(1) and feed.superheat > 10
    assert "Wide open" in repr(feed)


def test_refusals_name_the_cause():
    saturated = rc.OperatingPoint("R134a", "0 degC", "40 degC")
    valve, ua = plant(rc.ThermostaticValve)
    with pytest.raises(rc.InputError, match="works on superheat"):
        rc.ThermostaticValve(saturated, "5 kW")
    with pytest.raises(rc.InputError, match="below the superheat"):
        rc.ThermostaticValve(valve.op, "5 kW", static_superheat="9 K")
    with pytest.raises(rc.InputError, match="No balance point"):
        valve.settle(MACHINE, ua, "-45 degC")
    with pytest.raises(rc.InputError, match="critical"):
        valve.settle(MACHINE, ua, "5 degC", condensing="120 degC")
