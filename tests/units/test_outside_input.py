"""Quantities as other people type them. The sizes here are written out, not taken from Pint."""

import math

import pint
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import rcomp_lib as rc
from rcomp_lib.units import kinds, magnitude_and_unit, pretty_unit, to_si

q, THEIRS = rc.quantity, pint.UnitRegistry().Quantity
INCH, POUND, BTU = 0.0254, 0.45359237, 1055.05585262
KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)]

READ = {
    "1 1/2 in": 1.5 * INCH,
    "1-1/2 in": 1.5 * INCH,
    "-1 1/2 in": -1.5 * INCH,
    "1½ in.": 1.5 * INCH,
    "3/8 in": 0.375 * INCH,
    '3/8"': 0.375 * INCH,
    "1/3 HP": 745.69987 / 3,
    "4/3": 4 / 3,
    "1.450 bar": 1.45e5,
    "1.4500 rpm": 1.45 / 60,
    "1.234 W": 1.234,
    "1.5 × 10⁵ Pa": 1.5e5,
    "2.5e-3 m": 2.5e-3,
    "1 kJ/kg·K": 1e3,
    "1 kJ/kgK": 1e3,
    "1 KJ/KG.K": 1e3,
    "1 kJ kg⁻¹ K⁻¹": 1e3,
    "1 W/m2K": 1,
    "1 W/m²·°C": 1,
    "1 Btu/h·°F": BTU / 3600 * 1.8,
    "1 Btu/hr-ft2-F": BTU / 3600 * 1.8 / (12 * INCH) ** 2,
    "1 Btu/lbm°R": BTU / POUND * 1.8,
    "1 USD/(kW/K)": 1e-3,
    "2 Mpa": 2e6,
    "2 MPA": 2e6,
    "2 mPa s": 2e-3,
    "2 mpa.s": 2e-3,
    "2 bar a": 2e5,
    "2 BARG": 301325,
    "40 Nm": 40,
    "60 MM": 0.06,
    "36 M3/H": 0.01,
    "36 KG/H": 0.01,
    "1 cu ft": (12 * INCH) ** 3,
    "1 cubic feet per minute": (12 * INCH) ** 3 / 60,
    "1 inH2O": 249.089,
    "1 in. Hg": 3386.389,
    "1 MMHG": 133.3224,
    "1013 HPA": 101300,
    "6 Kg/Min": 0.1,
    "2 amps": 2,
    "12 MBH": 12000 * BTU / 3600,
    "1000 kcal/h": 1163,
    "20 cm^3/rev": 2e-5,
    "10 degrees Celsius": 283.15,
    "50 deg. F": 283.15,
    "50 Degrees Fahrenheit": 283.15,
    "300 degrees Kelvin": 300,
    "10 ºC": 283.15,
    "1 rev": 2 * math.pi,
    **{f"1500 {unit}": 25 for unit in ("min-1", "min⁻¹", "1/min", "/min", "U/min", "RPM")},
}


@pytest.mark.parametrize("text", READ)
def test_one_number_and_one_unit_is_read(text):
    assert rc.si(text) == pytest.approx(READ[text], rel=1e-6)
    assert rc.si(q(*magnitude_and_unit(text, "x"))) == pytest.approx(READ[text], rel=1e-6)


@pytest.mark.parametrize(
    "text",
    [
        "10-12 bar",
        "10 – 12 bar",
        "10 to 12 bar",
        "2 bar-3 bar",
        "2*3 bar",
        "2 + 3 bar",
        "5 bar/2",
        "5 bar*2",
        "5 ft 3 in",
        "5 ft in",
        "5 ± 1 K",
        "2 pi",
        "5 % bar",
        "10 5 bar",
        "1 3/2 in",
        "1/0 in",
        "1.5/2 in",
        "-5/40 °C",
        "460/3/60",
        "1e999 W",
        "5 kW/",
        "5 (kW",
        "5 kW)",
        "5 kW//K",
        "2^3 W",
        "5 bar3",
        "5 MBtu/h",
        "10 degrees warmer",
        "5 kW (about)",
        "5 ()",
    ],
)
def test_anything_else_is_refused(text):
    with pytest.raises(rc.InputError):
        rc.si(text)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("1.450 rpm", kinds.SPEED),
        ("2.900 min-1", kinds.SPEED),
        ("12.000 BTU/h", kinds.CAPACITY),
        ("600.000 Btu/h", kinds.CAPACITY),
        ("3.500 W", kinds.CAPACITY),
    ],
)
def test_a_point_between_thousands_is_named(text, kind):
    with pytest.raises(rc.InputError, match="point may mark thousands"):
        to_si(text, kind, "x")


def test_pure_numbers_keep_their_scale():
    assert rc.si(q(4, "%")) == rc.si(THEIRS(4, "percent")) == pytest.approx(0.04)
    assert rc.si(q(12, "bar") / q(200, "kPa")) == pytest.approx(6)
    assert rc.si(q(60, "mm") ** 2 * q(1, "m") / q(2, "L")) == pytest.approx(1.8)
    machine = rc.Reciprocating("500 cm^3", 0.05, "1450 rpm", leakage=q(0.5, "%"))
    assert machine.leakage == pytest.approx(0.005)


TURNING = {"rpm": 3000, "rev/s": 50, "Hz": 50, "rad/s": 100 * math.pi, "deg/s": 18000}


@pytest.mark.parametrize("source", TURNING)
def test_rotation_converts_on_every_path(source, capsys):
    size = TURNING[source]
    for speed in (f"{size} {source}", q(size, source), THEIRS(size, source.replace("rev", "turn"))):
        assert rc.si(speed) == pytest.approx(50)
        assert rc.Reciprocating("500 cm^3", 0.05, speed).speed == pytest.approx(50)
        for target, expected in TURNING.items():
            assert rc.to(speed, target) == rc.to(50.0, target) == pytest.approx(expected)
        rc.show("N", speed, "rpm", "rad/s")
        assert capsys.readouterr().out == "N: 3000 rpm = 314.2 rad/s\n"
        rc.begin_assignment("0", "0", {"7.3": {"new_speed": ("Speed", "rpm")}}, [])
        assert rc.record("7.3", new_speed=speed) == {"new_speed": pytest.approx(50)}
        capsys.readouterr()


@pytest.mark.parametrize("source", TURNING)
@pytest.mark.parametrize("target", ["rpm", "Hz", "rad/s", "deg/s"])
def test_a_quantitys_own_method_converts_rotation_as_we_do(source, target):
    speed = q([TURNING[source]], source)
    assert speed.to(target).magnitude == speed.m_as(target) == pytest.approx(TURNING[target])
    assert rc.si(speed + q(TURNING[target], target)) == pytest.approx(100)


def test_swept_volume_times_speed_has_no_two_pi():
    assert (q(500, "cm^3") * q(1200, "rpm")).to("L/s").magnitude == pytest.approx(10)


def test_torque_times_angular_speed_is_still_power():
    assert rc.si(q(10, "N*m") * q(100, "rad/s")) == pytest.approx(1000)


def test_differences_are_not_temperatures_and_angles_are_not_shares():
    assert to_si("10 degrees Celsius", kinds.TEMPERATURE_DIFFERENCE, "x") == pytest.approx(10)
    assert rc.to("5 delta_degC", "degF") == pytest.approx(9)
    assert rc.to("5 degC", "delta_degF") == pytest.approx(9)
    assert rc.to(q(30, "degC") - q(25, "degC"), "degF") == pytest.approx(9)
    for value, kind in (("5 delta_degC", kinds.TEMPERATURE), ("5 deg", kinds.NUMBER)):
        with pytest.raises(rc.InputError):
            to_si(value, kind, "x")


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.si or "number")
@given(share=st.floats(0.01, 1), system=st.sampled_from(["SI", "IP"]))
def test_text_pint_and_si_input_agree(kind, share, system):
    low, high = max(kind.bare[0], 0), min(kind.bare[1], 1e6)
    value, unit = low + share * (high - low), kind.unit(system)
    number = rc.to(value, unit)
    for form in (
        value,
        f"{number:.12e} {unit}",
        f"{number:.9f}{pretty_unit(unit)}",
        q(number, unit),
    ):
        assert to_si(form, kind, "x") == pytest.approx(value, rel=1e-6)


PIECES = [
    "1",
    "25",
    "0.5",
    ",5",
    "1/2",
    "e3",
    "-",
    "/",
    "*",
    "^2",
    "(",
    ")",
    "%",
    "°",
    "C",
    "F",
    "bar",
    "g",
    "kg",
    "m",
    "in",
    "h",
    "rpm",
    "rad",
    "s",
    "kW",
] + [" "] * 6


@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=5).map("".join), min_size=15))
@example([text[1:] for text in READ])
def test_any_text_is_refused_or_survives_a_round_trip(endings):
    for text in (f"7{ending}" for ending in endings):
        try:
            value = rc.si(text)
        except rc.InputError:
            continue
        number, unit = magnitude_and_unit(text, "x")
        assert rc.to(value, unit) == pytest.approx(number, abs=1e-9)
        assert rc.si(f"{number:.15e} {unit}") == pytest.approx(value)
        assert rc.si(q(number, unit)) == pytest.approx(value)
