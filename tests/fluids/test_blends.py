"""Blends from their low limit to their critical point, and look-ups on several threads."""

import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import rcomp_lib as rc
from rcomp_lib.fluids import Fluid, get_fluid
from rcomp_lib.fluids.vapour import viscosity_scale

pytestmark = pytest.mark.filterwarnings("error")

# A narrow glide, five components, a wide glide, an azeotrope, and one that is pseudo-pure.
BLENDS = ["R454B", "R448A", "R455A", "R513A", "R407C"]


@pytest.mark.parametrize("name", BLENDS)
def test_cycles_are_smooth_to_five_kelvin_below_the_critical_point(name):
    condensing = np.linspace(293.15, get_fluid(name).critical_temperature - 5, 60)
    cycle = rc.ideal_cycle(rc.OperatingPoint(name, "-10 degC", condensing, "5 K", "3 K"))
    for steps in np.diff([-cycle.cop, cycle.op.liquid.enthalpy, cycle.discharge_temperature]):
        assert (steps > 0).all()
        assert np.abs(np.diff(np.log(steps), 2)).max() < 0.02


@pytest.mark.parametrize("name", BLENDS)
def test_a_cycle_at_the_low_limit_has_all_four_states(name):
    coldest = get_fluid(name).lowest_temperature + 0.01
    op = rc.OperatingPoint(name, f"{coldest} K", f"{coldest + 40} K")
    assert 0 < rc.ideal_cycle(op).states[3].quality < 0.4


@pytest.mark.parametrize("name", BLENDS[:4])
@pytest.mark.parametrize("quality", [0, 0.1, 0.6, 1])
def test_saturation_agrees_with_coolprops_own_search_where_that_succeeds(name, quality):
    state = rc.state(name, pressure=6e5, quality=quality)
    exact = [PropsSI(key, "P", 6e5, "Qmass", quality, f"{name}.mix") for key in "TD"]
    assert state.temperature == pytest.approx(exact[0], abs=1e-5 if quality in (0, 1) else 0.02)
    assert state.density == pytest.approx(exact[1], rel=1e-6 if quality in (0, 1) else 2e-3)


@pytest.mark.parametrize("name", ["R410A", "R407C", "R404A"])
def test_the_traced_critical_point_is_the_published_one(name):
    traced, published = Fluid(name, f"{name}.mix"), get_fluid(name)
    assert traced.critical_temperature == pytest.approx(published.critical_temperature, abs=0.1)
    assert traced.critical_pressure == pytest.approx(published.critical_pressure, rel=0.005)


@pytest.mark.parametrize(
    ("name", "liquid", "vapour"),
    [("R410A", 0.06, 0.06), ("R407C", 0.06, 0.06), ("R507A", 0.19, 0.12)],
)
def test_the_viscosity_rule_is_as_close_as_it_claims(name, liquid, vapour):
    mixed, fitted = Fluid(name, f"{name}.mix"), get_fluid(name)
    pressure = fitted.dew_pressure(np.arange(233.15, 334, 20))
    for quality, error in enumerate((liquid, vapour)):
        ours, theirs = (f.viscosity(f.at_quality(pressure, quality)) for f in (mixed, fitted))
        assert ours == pytest.approx(theirs, rel=error)


def test_the_scale_gives_the_chemicals_packages_example_of_stiel_and_thodos():
    tetrachloride = 3.4 * viscosity_scale(0.1538, 556.35, 4.5596e6) * (300 / 556.35) ** 0.94
    assert tetrachloride == pytest.approx(1.04089262e-5)


@pytest.mark.parametrize(
    ("name", "like"), [("R454B", "R410A"), ("R448A", "R404A"), ("R502", "R22")]
)
def test_a_capillary_passes_about_as_much_of_a_blend_as_of_the_fluid_it_replaces(name, like):
    tube = rc.Capillary("1 mm", "2 m")
    flows = [tube.mass_flow(each, "18 bar", "1 bar", subcooling="5 K") for each in (name, like)]
    assert flows[0] == pytest.approx(flows[1], rel=0.1)


def test_an_r454b_plant_balances_at_every_sink():
    machine = rc.Reciprocating("60 cm^3", clearance=0.04, speed="2900 rpm")
    sinks = np.arange(293.15, 323.2)
    found = rc.balance_point(machine, "R454B", "1.2 kW/K", "1.3 kW/K", "20 degC", sinks, "5 K")
    assert found.heat_rejection == pytest.approx(1300 * (found.condensing - sinks))
    assert (np.diff(found.capacity) < 0).all()


@pytest.fixture
def threads():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    with ThreadPoolExecutor(4) as pool:
        yield pool
    sys.setswitchinterval(interval)


@pytest.mark.parametrize("name", ["R134a", "R454B"])
def test_threads_give_the_serial_results(name, threads):
    def cop(evaporating):
        return rc.ideal_cycle(rc.OperatingPoint(name, evaporating, evaporating + 50, 5.0, 3.0)).cop

    temperatures = np.linspace(240, 280, 300).tolist()
    assert list(threads.map(cop, temperatures)) == list(map(cop, temperatures))


def test_balances_on_threads_leave_the_warning_filters_as_they_were(threads):
    machine, before = rc.Reciprocating("60 cm^3", 0.04, "2900 rpm"), list(warnings.filters)

    def capacity(sink):
        return rc.balance_point(machine, "R22", 1200, 1300, 293.15, sink).capacity

    sinks = np.linspace(300, 315, 12).tolist()
    assert list(threads.map(capacity, sinks)) == list(map(capacity, sinks))
    assert warnings.filters == before
