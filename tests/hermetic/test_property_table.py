import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import rcomp_lib as rc
from rcomp_lib.fluids import get_fluid, vapour
from rcomp_lib.hermetic import records
from rcomp_lib.hermetic.kernel import gas
from rcomp_lib.hermetic.property_table import table_for


def filled(table, pressure, temperature):
    node = records.blank(records.NODE)[0]
    node.pressure, node.temperature, node.volume = pressure, temperature, 1.0
    gas.fill(node, table.values, table.grid[0])
    return node


@pytest.mark.parametrize(
    ("name", "condensing"),
    [("R600a", 333), ("R134a", 333), ("R290", 333), ("R717", 333), ("R410A", 323), ("R744", 288)],
)
def test_table_is_within_a_thousandth_of_coolprop(name, condensing):
    op = rc.OperatingPoint(name, 238.15, float(condensing))
    table, fluid = table_for(op), op.fluid.coolprop_name
    random = np.random.default_rng(0)
    datum = filled(table, op.suction_pressure, 250.0)
    for _ in range(60):
        p = op.suction_pressure * op.pressure_ratio ** random.uniform(-0.05, 1.05)
        t = op.fluid.dew(p).temperature + 0.5 + 200 * random.random() ** 2
        node = filled(table, p, t)
        density, h, s, c = PropsSI(["D", "H", "S", "A"], "P", p, "T", t, fluid)
        assert node.density == pytest.approx(density, rel=1e-3)
        assert np.sqrt(node.sound_squared) == pytest.approx(c, rel=1e-3)
        # Enthalpy and entropy have no natural zero, so their errors are held against R T and R.
        gas_constant = op.fluid.gas_constant
        assert node.enthalpy == pytest.approx(h, abs=1e-3 * gas_constant * t)
        assert gas.entropy(node, table.grid[0]) == pytest.approx(s, abs=1e-3 * gas_constant)
    for ours, key in ((datum.viscosity, "V"), (datum.conductivity, "L")):
        assert ours == pytest.approx(PropsSI(key, "D", 1e-4, "T", 250, fluid), rel=5e-3)


def test_vapour_continues_past_the_dew_line_but_not_for_ever():
    op = rc.paper_case("LBP").op
    table = table_for(op)
    node = filled(table, op.discharge_pressure, op.condensing - 5)
    expected = PropsSI("D", "P|gas", op.discharge_pressure, "T", op.condensing - 5, "IsoButane")
    assert node.density == pytest.approx(expected, rel=1e-3)
    assert not node.off_table
    assert filled(table, op.discharge_pressure, op.condensing - 90).off_table


def test_supersaturated_state_joins_the_dew_point_on_the_library_datum():
    fluid = get_fluid("R717")
    dew = fluid.dew(1e6)
    below = vapour.dry_state(fluid, 1e6, dew.temperature - 0.1)
    assert dew.enthalpy - below.enthalpy == pytest.approx(0.1 * fluid.specific_heat(dew), rel=0.01)


@pytest.mark.parametrize("name", ["R600a", "R134a", "R290"])
def test_estimated_viscosity_is_near_the_measured_correlation(name):
    fluid = get_fluid(name)
    known = PropsSI("V", "D", 1e-4, "T", 330, fluid.coolprop_name)
    assert vapour.estimated_viscosity(fluid, 330) == pytest.approx(known, rel=0.1)
