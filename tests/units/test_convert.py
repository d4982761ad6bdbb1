import math

import numpy as np
import pint
import pytest

import rcomp_lib as rc
from rcomp_lib.units import kinds, to_si

PSI, FOOT, BTU = 6894.757, 0.3048, 1055.056


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("25 °F", kinds.TEMPERATURE, 269.2611),
        ("25F", kinds.TEMPERATURE, 269.2611),
        ("25 deg F", kinds.TEMPERATURE, 269.2611),
        ("-5 C", kinds.TEMPERATURE, 268.15),
        ("−5 °C", kinds.TEMPERATURE, 268.15),
        ("5℃", kinds.TEMPERATURE, 278.15),
        ("5 degF", kinds.TEMPERATURE_DIFFERENCE, 25 / 9),
        ("5 °C", kinds.TEMPERATURE_DIFFERENCE, 5),
        ("1,5 bar", kinds.PRESSURE, 1.5e5),
        ("0,125 MPa", kinds.PRESSURE, 1.25e5),
        ("1,234.5 kPa", kinds.PRESSURE, 1.2345e6),
        ("1.234,5 kPa", kinds.PRESSURE, 1.2345e6),
        ("1 200 kPa", kinds.PRESSURE, 1.2e6),
        ("50 psig", kinds.PRESSURE, 50 * PSI + 101325),
        ("50 psia", kinds.PRESSURE, 50 * PSI),
        ("2 barg", kinds.PRESSURE, 301325),
        ("2 bar(g)", kinds.PRESSURE, 301325),
        ("0.02 ft3", kinds.VOLUME, 0.02 * FOOT**3),
        ("8 cm³", kinds.VOLUME, 8e-6),
        ("8 cc", kinds.VOLUME, 8e-6),
        ("3 TR", kinds.CAPACITY, 3 * 12000 * BTU / 3600),
        ("10 tons", kinds.CAPACITY, 10 * 12000 * BTU / 3600),
        ("1740 rpm", kinds.SPEED, 29),
        ("1740 rev/min", kinds.SPEED, 29),
        ("60 Hz", kinds.SPEED, 60),
        ("377 rad/s", kinds.SPEED, 377 / 2 / math.pi),
        ("5 %", kinds.NUMBER, 0.05),
        ("13 kW/°C", kinds.CONDUCTANCE, 13e3),
        ("1 Btu/hr-F", kinds.CONDUCTANCE, BTU / 3600 * 1.8),
        ("1.7 kJ/kg K", kinds.SPECIFIC_ENTROPY, 1700),
    ],
)
def test_text_is_read_as_an_engineer_means_it(text, kind, expected):
    assert to_si(text, kind, "x") == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("value", "kind", "says"),
    [
        (5, kinds.TEMPERATURE, "no unit"),
        ("5", kinds.TEMPERATURE, "no unit"),
        (4.8, kinds.PRESSURE, "no unit"),
        (1740, kinds.SPEED, "no unit"),
        ("1,500 rpm", kinds.SPEED, "thousands or decimals"),
        (math.nan, kinds.PRESSURE, "NaN"),
        (np.array([3e5, math.inf]), kinds.PRESSURE, "infinite"),
        ("5 bar", kinds.TEMPERATURE, "needs a temperature"),
        ("5 zorbs", kinds.PRESSURE, "not known"),
        ("5 m^9^9^9", kinds.LENGTH, "not a unit"),
        ("warm", kinds.TEMPERATURE, "not a number"),
        (None, kinds.TEMPERATURE, "must be a number"),
        (True, kinds.NUMBER, "must be a number"),
        (["5 degC", "40 degF"], kinds.TEMPERATURE, "mixes units"),
    ],
)
def test_doubtful_input_is_refused_with_its_cause(value, kind, says):
    with pytest.raises(rc.InputError, match=says):
        to_si(value, kind, "x")


def test_quantities_from_the_users_own_registry_get_this_fields_meanings():
    quantity = pint.UnitRegistry().Quantity
    assert to_si(quantity(1740, "rpm"), kinds.SPEED, "x") == pytest.approx(29)
    assert to_si(quantity(1, "ton"), kinds.CAPACITY, "x") == pytest.approx(3516.85, rel=1e-5)
    assert to_si(quantity(9, "degF"), kinds.TEMPERATURE_DIFFERENCE, "x") == pytest.approx(5)
    assert to_si(quantity([0, 10], "degC"), kinds.TEMPERATURE, "x") == pytest.approx(
        [273.15, 283.15]
    )


@pytest.mark.parametrize("kind", [k for k in vars(kinds).values() if isinstance(k, kinds.Kind)])
@pytest.mark.parametrize("system", ["SI", "IP"])
def test_a_value_shown_in_a_table_reads_back_the_same(kind, system):
    unit = kind.unit(system)
    assert to_si(f"{rc.to(300.0, unit)} {unit}", kind, "x") == pytest.approx(300)
    assert rc.si(rc.quantity(rc.to(300.0, unit), unit)) == pytest.approx(300)
