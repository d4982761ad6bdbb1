import numpy as np
import pytest

import rcomp_lib as rc
from rcomp_lib.hermetic import LOSS_GROUPS, MECHANISMS

MACHINE = rc.household_compressor()
LBP = rc.paper_case("LBP").op


def point(evaporating, condensing, refrigerant="R600a"):
    temperatures = (f"{evaporating} degC", f"{condensing} degC")
    return rc.OperatingPoint(refrigerant, *temperatures, suction_temperature="32.2 degC")


def assert_balances_close(run):
    assert abs(run.mass_imbalance) < 1e-3
    assert abs(run.energy_imbalance) < 5e-3
    assert min(run.losses.values()) >= 0
    gap = sum(run.losses.values()) - run.exergy_destroyed
    assert abs(gap) < 5e-3 * run.electrical_power


@pytest.fixture(scope="module")
def usual():
    return MACHINE.simulate(LBP)


@pytest.mark.parametrize("evaporating", [-35, -25, -15, -5])
@pytest.mark.parametrize("condensing", [35, 47, 60])
def test_balances_close_over_the_envelope(evaporating, condensing):
    assert_balances_close(MACHINE.simulate(point(evaporating, condensing)))


@pytest.mark.parametrize("refrigerant", ["R134a", "R290", "R717", "R454B", "R1233zd"])
def test_balances_close_with_other_refrigerants(refrigerant):
    machine = MACHINE.replace(motor_rating="200 W")
    assert_balances_close(machine.simulate(point(-10, 45, refrigerant), ambient="25 degC"))


@pytest.mark.parametrize("seed", range(10))
def test_balances_close_for_other_designs(seed):
    random = np.random.default_rng(seed)
    values = {name: value * random.uniform(0.75, 1.2) for name, value in MACHINE.values().items()}
    assert_balances_close(MACHINE.replace(**values | {"motor_efficiency": 0.8}).simulate(LBP))


def test_overall_balance_is_equation_6(usual):
    outlet = rc.state(
        "R600a", pressure=LBP.discharge_pressure, temperature=usual.outlet_temperature
    )
    rise = outlet.enthalpy - LBP.suction.enthalpy - 305.35 * (outlet.entropy - LBP.suction.entropy)
    assert usual.exergy_destroyed == pytest.approx(usual.electrical_power - usual.mass_flow * rise)


def test_each_solid_part_is_in_balance(usual):
    heat = usual.heat_flows
    into_cylinder = heat["gas to cylinder"] + heat["discharge chamber to cylinder"]
    into_shell = heat["internal environment to shell"] + heat["oil to shell"]
    assert heat["cylinder to internal environment"] == pytest.approx(into_cylinder, abs=0.03)
    assert heat["shell to ambient"] == pytest.approx(into_shell, abs=0.03)
    assert heat["motor to internal environment"] == pytest.approx(usual.motor_loss, abs=0.03)
    assert heat["oil to shell"] == pytest.approx(usual.bearing_loss, abs=0.03)
    assert usual.shaft_power == pytest.approx(usual.indicated_power + usual.bearing_loss, abs=0.03)


def test_lines_match_hand_calculations_from_the_nine_temperatures(usual):
    t, ambient = usual.temperatures, usual.ambient
    assert len(t) == 9
    assert list(usual.losses) == [line for lines in LOSS_GROUPS.values() for line in lines]
    assert usual.losses["motor"] == pytest.approx(usual.motor_loss * ambient / t["motor"])
    hot, cold = t["discharge muffler"], t["internal environment"]
    by_hand = ambient * MACHINE.discharge_muffler_ua * (hot - cold) * (1 / cold - 1 / hot)
    line = usual.losses["discharge muffler to internal environment"]
    assert line == pytest.approx(by_hand, rel=0.01)


@pytest.mark.parametrize("op", [LBP, point(-5, 35), point(-35, 60)])
@pytest.mark.parametrize("finer", [{"steps": 1440}, {"cell_size": "10 mm"}])
def test_halving_the_step_or_the_cells_changes_little(op, finer):
    coarse, fine = MACHINE.simulate(op), MACHINE.simulate(op, **finer)
    assert fine.mass_flow != coarse.mass_flow
    for name in ("mass_flow", "electrical_power", "indicated_power"):
        assert getattr(fine, name) == pytest.approx(getattr(coarse, name), rel=0.005)


@pytest.mark.parametrize(
    ("mechanism", "line"),
    [
        ("leakage", "piston gap"),
        ("wall_heat", "gas to cylinder"),
        ("pulsation", "suction tubes and mufflers"),
        ("suction heating", "internal environment to suction muffler"),
        ("bearings", "bearings"),
        ("motor", "motor"),
    ],
)
def test_a_mechanism_switched_off_loses_nothing(usual, mechanism, line):
    run = MACHINE.without(mechanism).simulate(LBP)
    assert run.losses[line] == 0 < usual.losses[line]
    assert_balances_close(run)


def test_with_everything_off_it_is_the_ideal_compressor():
    bare = MACHINE.replace(suction_port="50 mm", discharge_port="50 mm").without(*MECHANISMS)
    ours = bare.performance(LBP)
    ideal = rc.Reciprocating(MACHINE.displacement, MACHINE.clearance, "50 Hz").performance(LBP)
    assert ours.mass_flow == pytest.approx(ideal.mass_flow, rel=0.005)
    assert ours.power == pytest.approx(ideal.power, rel=0.005)


def test_speed_varies_within_a_turn_and_falls_with_load(usual):
    assert MACHINE.simulate(point(-5, 60)).mean_speed < usual.mean_speed < 50
    # A heavy rotor's swing of kinetic energy is the swing of the work, whatever its inertia.
    swings = [np.ptp(MACHINE.replace(inertia=j).simulate(LBP).speed) for j in (1e-3, 2e-3)]
    assert swings[0] / swings[1] == pytest.approx(2, rel=0.05)


def test_motor_meets_its_rated_point(usual):
    matched = MACHINE.replace(motor_rating=usual.shaft_power, inertia=2e-3).simulate(LBP)
    assert matched.motor_efficiency == pytest.approx(MACHINE.motor_efficiency, abs=0.002)
    assert matched.mean_speed == pytest.approx(50 * (1 - MACHINE.motor_slip), rel=0.001)


def test_a_resized_machine_keeps_its_character(usual):
    larger = MACHINE.resized("10 cm^3", "60 Hz")
    assert (larger.displacement, larger.supply_frequency) == pytest.approx((1e-5, 60))
    efficiency = larger.simulate(LBP).volumetric_efficiency
    assert efficiency == pytest.approx(usual.volumetric_efficiency, rel=0.08)


def test_an_outlet_below_the_dew_point_is_noted(usual):
    assert "below its dew point" in repr(MACHINE.simulate(point(-35, 60)))
    assert "dew point" not in repr(usual)


def test_a_design_sweep_gathers_every_line(usual):
    swept = MACHINE.replace(piston_gap=[3e-6, MACHINE.piston_gap]).simulate(LBP)
    assert swept.loss_groups["flow"][1] == pytest.approx(usual.loss_groups["flow"])
    assert swept.losses["piston gap"][0] < 0.2 * usual.losses["piston gap"]
    with pytest.raises(rc.InputError, match="one operating point"):
        swept.inventory()


def test_tables_show_the_results(usual):
    rows = {row[0]: row for row in usual.inventory().rows}
    assert float(rows["Overall balance"][1]) == pytest.approx(usual.exergy_destroyed, abs=1e-3)
    shell = dict(usual.temperature_table().rows)["shell"]
    assert float(shell) == pytest.approx(usual.temperatures["shell"] - 273.15, abs=0.06)
    origins = {row[0]: row[-1] for row in rc.household_compressor(bore="20 mm").parameters().rows}
    shown = [origins[name] for name in ("bore", "stroke", "clearance")]
    assert shown == ["changed", "assumed", "fitted"]


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: MACHINE.replace(clearance="20 %").simulate(LBP), "cannot pump"),
        (lambda: MACHINE.replace(piston_gap="40 um").simulate(LBP), "cannot pump"),
        (lambda: MACHINE.simulate(point(-10, 50, "R410A")), "motor stalls"),
        (lambda: MACHINE.simulate(LBP, ambient=32.2), "no unit"),
        (lambda: MACHINE.simulate(LBP, ambient="-80 degC"), "too wet"),
        (lambda: MACHINE.replace(piston_gaps="4 um"), 'Did you mean "piston_gap"'),
        (lambda: MACHINE.replace(motor_efficiency=1), "perfect motor"),
        (lambda: MACHINE.replace(shell_ua=0), "above zero"),
        (lambda: MACHINE.without("leaks"), 'Did you mean "leakage"'),
        (lambda: rc.paper_case("HBP"), '"LBP" or "MBP"'),
    ],
)
def test_refusals_name_the_cause(attempt, message):
    with pytest.raises(rc.InputError, match=message):
        attempt()
