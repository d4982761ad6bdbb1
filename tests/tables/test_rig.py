"""A teaching rig's log sheet, as instructors write it."""

import openpyxl
import pytest

import rcomp_lib as rc
from rcomp_lib.tables.rig import SAMPLE_RIG

SHEET = """Refrigerant,R134a
Barometer,83 kPa
Run,Suction pressure [barg],Discharge pressure [barg],Suction temperature [°C],\
Liquid temperature [°C],Mass flow [g/s]
1,1.5,9,5,30,6.5
2,-0.1,8,-20,28,2.5
"""


@pytest.fixture
def read(tmp_path):
    def read(*changes, text=SHEET, **options):
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "rig.csv").write_text(text, encoding="utf-8")
        return rc.read_rig(tmp_path / "rig.csv", **options)

    return read


def assert_as_written(rig):
    assert rig.suction_pressure == pytest.approx([233e3, 73e3], rel=1e-4)
    assert rig.discharge_pressure == pytest.approx([983e3, 883e3], rel=1e-4)
    assert rig.suction_temperature == pytest.approx([278.15, 253.15])
    assert rig.liquid_temperature == pytest.approx([303.15, 301.15])
    assert rig.mass_flow == pytest.approx([0.0065, 0.0025])
    assert set(rig.refrigerant) == {"R134a"}


def test_the_sample_gives_back_the_tests_that_it_was_made_from():
    rig, nist = rc.read_rig(SAMPLE_RIG), rc.measurements("nist-heat-pump")
    nist = nist[[int(run) - 2 for run in rig.run]]
    for name in set(rig.names) - {"run", "refrigerant"}:
        assert getattr(rig, name) == pytest.approx(getattr(nist, name), rel=0.0015), name
    assert rc.measured_conditions(rig).pressure_ratio[0] == pytest.approx(282.75 / 134.17, 1e-3)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "changes",
    [
        (),
        (",", ";", ".", ","),
        ("Barometer,83 kPa", "# Atmospheric pressure: 830 hPa"),
        ("Barometer,83 kPa", "Barometer [mmHg],622.55"),
        ("Barometer,83 kPa", "Barometric pressure,24.51,inHg"),
        ("Barometer,83 kPa", "BAROMETER (IN HG),24.51"),
        ("Barometer,83 kPa", "Barometer: 0,83 bar"),
        ("Barometer,83 kPa\n", "", "2.5\n", "2.5\n\nBarometer = 83 kPa\n"),
        ("Barometer,83 kPa\n", "", "s]", "s],Baro (kPa)", "6.5", "6.5,83", "2.5", "2.5,83"),
        ("Refrigerant,R134a\n", "", "s]", "s],Fluid", "6.5", "6.5,R134a", "2.5", "2.5,"),
        ("s]", "s]\n-,-,bar,°C,,g/s"),
        ("[barg]", "(bar g)"),
        ("[barg]", "[bar(g)]"),
        ("pressure [barg]", "gauge pressure / bar"),
        ("[barg]", "(gauge) [bar]"),
        ("[barg]", "[bar] (gauge)"),
        ("[barg]", "in bar", "Run", "All pressures are gauge\nRun"),
        ("Suction pressure [barg]", "P_SUC_BARG", "Mass flow [g/s]", "mass_flow_g_s"),
        ("Suction pressure [barg]", "Low side pressure [psia]", "1.5", "33.794", "-0.1", "10.588"),
        ("Liquid temperature [°C]", "T liquid (F)", ",30,", ",86,", ",28,", ",82.4,"),
        (" [barg]", "", " [°C]", "", " [g/s]", "\n,barg,[barg],C,°C,g/s"),
        ("Suction pressure [barg]", "Suction pressure", "1.5", "150 kPag", "-0.1", "0.73 bara"),
    ],
)
def test_each_way_of_writing_the_sheet_gives_the_same_readings(read, changes):
    assert_as_written(read(*changes))


def test_keywords_supply_what_the_file_does_not_say(read):
    changes = ("Refrigerant,R134a\nBarometer,83 kPa\n", "", "barg", "bar", "Suction pressure", "P1")
    options = {"refrigerant": "R134a", "barometer": "830 mbar", "pressures": "gauge"}
    assert_as_written(read(*changes, **options, columns={"P1": "Suction pressure"}))


def test_a_translated_heading_keeps_its_own_unit(read):
    changes = "Suction pressure [barg]", "P1 [bar]"
    assert_as_written(read(*changes, columns={"P1": "Suction gauge pressure"}))
    with pytest.raises(rc.InputError, match=r'line 3: .*"psi" and .*"bar"'):
        read(*changes, columns={"P1": "Suction pressure [psig]"})


def test_a_cell_with_a_unit_has_the_sheets_decimal_mark(read):
    assert read(",", ";", ".", ",", ";9;", ";1.200 kPag;").discharge_pressure[0] == 1283e3


def test_a_workbook_is_read_from_the_sheet_that_has_the_readings(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the day"])
    page = book.create_sheet("Readings")
    for line in SHEET.splitlines():
        page.append([float(c) if c.strip("-.0123456789") == "" else c for c in line.split(",")])
    book.save(tmp_path / "rig.xlsx")
    assert_as_written(rc.read_rig(tmp_path / "rig.xlsx"))


def test_without_a_barometer_it_says_that_it_takes_the_standard_one(read):
    with pytest.warns(UserWarning, match="No barometer"):
        rig = read("Barometer,83 kPa\n", "")
    assert rig.suction_pressure[0] == pytest.approx(251_325) and "No barometer" in repr(rig)


def test_what_is_not_used_is_named(read):
    more = (
        "s]",
        "s],Evaporating temperature [C]",
        "2.5\n",
        "2.5,-29,,cold\nMean of both,1,8,0,29,4\n",
    )
    with pytest.warns(UserWarning, match=r'"Evaporating temperature \[C\]", column 9, line 6'):
        assert_as_written(read(*more))


@pytest.mark.parametrize(
    ("changes", "options", "message"),
    [
        (("barg", "bar"), {}, "line 3: is suction pressure gauge or absolute"),
        (("barg", "psi"), {}, '"psi gauge" or "psi abs"'),
        ((), {"pressures": "absolute"}, "both gauge and absolute"),
        ((" [g/s]", ""), {}, "line 3: Mass flow has no unit"),
        (("s]", "s]\n,bar,bar,C,F,g/s"), {}, 'says "°C" and the row under it says "F"'),
        (("g/s", "L/min"), {}, 'line 3: "L/min" is not a unit of mass flow'),
        (("[°C]", "[K]"), {}, "line 4: Suction temperature cannot be 5 K"),
        (("Liquid temperature", "T3"), {}, "line 3: no column gives the liquid temperature"),
        (("Mass flow [g/s]", "Low pressure [psig]"), {}, "both give the suction pressure"),
        ((",28,", ",,"), {}, "line 5: Liquid temperature is empty"),
        ((",28,", ",n/a,"), {}, 'rig.csv, line 5: "n/a" is not a number'),
        (("1.5,9", "1,5,9"), {}, "line 4: there are more numbers than headings"),
        (("1.5,9", "9,1.5"), {}, "line 4: .* swapped"),
        (("-0.1", "-0.9"), {}, "line 5: .* vacuum"),
        (("83 kPa", "83"), {}, "line 2: Barometer has no unit"),
        (("83 kPa", "830 kPa"), {}, "line 2: Barometer cannot be"),
        (("Barometer,", "The barometer stood at "), {}, "line 2: .* not understood"),
        ((), {"barometer": "1 bar"}, "line 2 and barometer= disagree"),
        ((), {"refrigerant": "R22"}, "line 1 and refrigerant= disagree"),
        (("Refrigerant,R134a\n", ""), {}, "no refrigerant is named"),
        (("1,1.5,9,5,30,6.5\n2,-0.1,8,-20,28,2.5\n", ""), {}, "no readings"),
    ],
)
def test_a_refusal_names_the_line_and_the_cause(read, changes, options, message):
    with pytest.raises(rc.InputError, match=message):
        read(*changes, **options)
