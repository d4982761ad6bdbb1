"""The course's own two maps, written out in each layout and read back."""

import csv

import numpy as np
import openpyxl
import pytest

import rcomp_lib as rc
from rcomp_lib.map_files.preamble import read_preamble

pytestmark = pytest.mark.filterwarnings("error")

BITZER = rc.example_map("bitzer-4FEP-35Z")
Q, P, M = (list(polynomial.coefficients) for polynomial in BITZER.polynomials.values())
LABELS = ["Capacity [W]", "Power (W)", "m_kg_h"]
NUMBERED = [f"C{index}" for index in range(1, 11)]
STATED = {"refrigerant": "R290", "suction_temperature": "20 degC", "temperature_unit": "degC"}
PREAMBLE = [["Refrigerant", "R-290"], ["Suction gas 20 °C"], ["Temperatures in °C"], []]

BY_ROW = [["", *NUMBERED], *([label, *c] for label, c in zip(LABELS, (Q, P, M), strict=True))]
ENERGYPLUS = {"const": 0, "x": 1, "x**2": 3, "y": 2, "y**2": 5, "x*y": 4, "x**3": 6, "y**3": 9}
ENERGYPLUS |= {"x**2*y": 7, "x*y**2": 8}


def transposed(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def reordered(header):
    return [
        ["", *header],
        *([row[0], *(row[1 + k] for k in ENERGYPLUS.values())] for row in BY_ROW[1:]),
    ]


def point_rows():
    op = BITZER.rated(*BITZER.envelope.grid())
    real = BITZER.performance(op)
    celsius = [rc.to(t, "degC").round(6) for t in (op.evaporating, op.condensing)]
    return np.column_stack([*celsius, real.capacity / 1000, real.power, real.mass_flow]).tolist()


HEADINGS = ["Te [°C]", "Condensing temperature (C)", "Q [kW]", "Power input, W", "Mass flow kg/s"]
POINTS = point_rows()

LAYOUTS = {
    "by row": BY_ROW,
    "by column": transposed(BY_ROW),
    "no header": BY_ROW[1:],
    "no term names": transposed(BY_ROW[1:]),
    "terms counted": transposed([["", *range(1, 11)], *BY_ROW[1:]]),
    "from zero, reversed": [
        row[::-1] for row in [["", *(f"c{k}" for k in range(10))], *BY_ROW[1:]]
    ],
    "named terms": reordered(ENERGYPLUS),
    "named terms down": transposed(reordered(ENERGYPLUS)),
    "total power": [*BY_ROW[:2], ["Total power [W]", *P], BY_ROW[3], ["Total", *Q]],
    "units apart": [
        ["Quantity", "Unit", *NUMBERED],
        ["Q", "W", *Q],
        ["P", "W", *P],
        ["m", "kg/h", *M],
    ],
    "points": [HEADINGS, *POINTS, ["Total", "", 1, 2, 3], ["Subject to change"]],
    "points, units below": [
        ["SST", "SDT", "Q", "P", "m"],
        ["°C", "°C", "kW", "W", "kg/s"],
        *POINTS,
    ],
    "points, units in cells": [
        ["Te", "Tc", "Q", "P", "m"],
        *([f"{s:g} °C", f"{d:g}°C", f"{q} kW", f"{p} W", f"{m} kg/s"] for s, d, q, p, m in POINTS),
    ],
}


@pytest.fixture
def read(tmp_path):
    def write_and_read(rows, form="comma", **keywords):
        path = tmp_path / "map.csv"
        if form == "xlsx":
            book = openpyxl.Workbook()
            book.active.append(["Read me first"])
            page = book.create_sheet("Data")
            for row in rows:
                page.append(row)
            book.save(path := path.with_suffix(".xlsx"))
            return rc.read_map(path, **keywords)
        separator, mark, encoding = {
            "comma": (",", ".", "utf-8"),
            "semicolon": (";", ",", "cp1252"),
            "tab": ("\t", ".", "utf-16"),
        }[form]
        with path.open("w", encoding=encoding, newline="") as stream:
            csv.writer(stream, delimiter=separator).writerows(
                [str(cell).replace(".", mark) for cell in row] for row in rows
            )
        return rc.read_map(path, **keywords)

    return write_and_read


def assert_is_the_bitzer(chart):
    op = rc.OperatingPoint("R290", "-12 degC", "43 degC", "8 K", "3 K")
    ours, real = chart.performance(op), BITZER.performance(op)
    for name in ("capacity", "power", "mass_flow"):
        assert getattr(ours, name) == pytest.approx(getattr(real, name), rel=1e-7)


@pytest.mark.parametrize("form", ["comma", "semicolon", "tab", "xlsx"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_in_every_form_needs_no_keywords(read, layout, form):
    assert_is_the_bitzer(read(PREAMBLE + LAYOUTS[layout], form))


def test_keywords_stand_in_for_a_preamble_and_labels(read):
    assert_is_the_bitzer(read(BY_ROW, **STATED))
    names = ["capacity [W]", "power", "mass_flow"]
    units = {"power": "W", "mass_flow": "kg/h"}
    assert_is_the_bitzer(read(transposed([Q, P, M]), quantities=names, units=units, **STATED))
    names = ["evaporating", "condensing", "capacity [kW]", "power", "mass_flow"]
    assert_is_the_bitzer(read(POINTS, quantities=names, units="SI", **STATED))


def test_numbered_terms_in_the_other_order_are_caught_and_can_be_named(read):
    with pytest.raises(rc.InputError, match="order of the terms"):
        read(reordered(NUMBERED), **STATED)
    assert_is_the_bitzer(read(reordered(NUMBERED), order="EnergyPlus", **STATED))


def test_one_speed_is_chosen_from_several(read):
    slow = [[s, d, q / 2, p / 2, m / 2, 725] for s, d, q, p, m in POINTS]
    rows = [[*HEADINGS, "Speed [rpm]"], *slow, *([*row, 1450] for row in POINTS)]
    with pytest.raises(rc.InputError, match=r"725, 1450.*speed="):
        read(rows, **STATED)
    assert_is_the_bitzer(read(rows, speed="1450 rpm", **STATED))


def test_curves_are_chosen_by_their_names_and_hold_where_all_of_them_do(read):
    def curves(model, scale):
        for lowest, (label, *terms) in zip((-30, -25, -28), BY_ROW[1:], strict=True):
            yield [f"{model} curve", label, *(scale * c for c in terms), lowest, 10, 30, 50]

    header = ["Name", *BY_ROW[0], "x_min", "x_max", "y_min", "y_max"]
    chart = read([header, *curves("Small", 0.5), *curves("Large", 1)], model="large", **STATED)
    assert_is_the_bitzer(chart)
    assert rc.to(chart.envelope.evaporating, "degC") == pytest.approx([-25, 10])


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([*BY_ROW[:3], ["Throughput", *M]], "so not read: Throughput"),
        ([["Suction gas 20 °C except where starred"], *BY_ROW], "which is not applied"),
    ],
)
def test_what_coefficients_cannot_honour_draws_a_warning(read, rows, says):
    with pytest.warns(UserWarning, match=says):
        read(rows, **STATED)


def test_a_column_can_state_the_suction_condition(read):
    header, fluid = [*HEADINGS, "Suction gas [F]"], {"refrigerant": "R290"}
    assert_is_the_bitzer(read([header, *([*row, 68] for row in POINTS)], **fluid))
    with pytest.raises(rc.InputError, match="no one clear"):
        read([header, *([*row, 60 + row[1]] for row in POINTS)], **fluid)


def test_points_rated_otherwise_are_left_out(read):
    rule = ["R290, 20 °C suction gas except for Tcond = 50 °C and Tevap <= -20 °C"]
    chart = read([rule, HEADINGS, *POINTS])
    assert len(chart.points) == len(POINTS) - 2
    assert not chart.envelope.contains(rc.si("-25 degC"), rc.si("50 degC"))
    with pytest.raises(rc.InputError, match="one condition"):
        read([["R290, 20 °C suction gas except where starred"], HEADINGS, *POINTS])


def relabelled(*labels):
    return [BY_ROW[0], *([label, *row[1:]] for label, row in zip(labels, BY_ROW[1:], strict=False))]


@pytest.mark.parametrize(
    ("rows", "changes", "message"),
    [
        (BY_ROW, {"temperature_unit": None}, "temperature_unit="),
        (BY_ROW, {"temperature_unit": "degF"}, "Check the units"),
        (BY_ROW, {"refrigerant": None}, "refrigerant="),
        (BY_ROW, {"refrigerant": "R134a"}, "energy balance"),
        (BY_ROW, {"suction_temperature": None}, "superheat="),
        (BY_ROW, {"superheat": "5 K"}, "not both"),
        (BY_ROW, {"units": {"power": "kW"}}, "in W, not kW"),
        (PREAMBLE + BY_ROW, {"refrigerant": "R22"}, "for R290, not R22"),
        (PREAMBLE + BY_ROW, {"suction_temperature": "25 degC"}, "contradicts"),
        ([["Subcooling 5"], *BY_ROW], {}, "subcooling="),
        (relabelled("Q", "P", "m"), {}, "units="),
        (relabelled("P [W]", "Q [W]", "m [kg/h]"), {}, "energy balance"),
        (relabelled("P [W]", "Q [W]"), {}, "efficiency"),
        (relabelled("Q [W]", "P [W]", "m [g/s]"), {}, "energy balance"),
        (relabelled("Q [W]", "P [kW]"), {}, "efficiency"),
        (relabelled("Q [W]", "Q [W]"), {}, "capacity twice"),
        (relabelled("Q [W]"), {}, "no power"),
        ([row[:-1] for row in BY_ROW], {}, "9 coefficients"),
        ([row[:-1] for row in BY_ROW[1:]], {}, "9 coefficients"),
        (transposed(BY_ROW)[:-1], {}, "9 coefficients"),
        ([BY_ROW[0], *([*row, 1.5] for row in BY_ROW[1:])], {}, "line 2 has more numbers"),
        (transposed([Q, P]), {}, "quantities="),
        ([HEADINGS, *POINTS[:3], [0, 40, "n/a", 1, 2], *POINTS[3:]], {}, 'line 5: "n/a"'),
        ([HEADINGS, *([d, s, *rest] for s, d, *rest in POINTS)], {}, "swapped"),
        ([[1, 2]] * 10_001, {}, "more than 10,000 rows"),
        ([["name", "mark"], ["Ann", 3]], {}, "no map was found"),
    ],
)
def test_a_fault_is_refused_by_its_cause(read, rows, changes, message):
    with pytest.raises(rc.InputError, match=message):
        read(rows, **STATED | changes)


def test_a_column_of_suction_flow_may_fall_short_of_the_capacity(read):
    rows = [[*row[:-1], row[-1] / 1.4] for row in POINTS]
    with pytest.raises(rc.InputError, match="energy balance"):
        read([HEADINGS, *rows], **STATED)
    with pytest.warns(UserWarning, match="vapour injection"):
        read([[*HEADINGS[:-1], "Suction mass flow [kg/s]"], *rows], **STATED)


@pytest.mark.parametrize("speed", ["3600", "3,600", "3.600", "3 600"])
def test_a_stated_speed_may_mark_its_thousands(speed):
    assert read_preamble([f"10 cm³ at {speed} rpm"]).displacement_rate == pytest.approx(6e-4)


def test_a_mistyped_point_draws_a_warning(read):
    rows = [list(row) for row in POINTS]
    rows[20][3] *= 1.3
    with pytest.warns(UserWarning, match="power of point 21"):
        read([HEADINGS, *rows], **STATED)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("10 K superheat, no subcooling", {"superheat": 10, "subcooling": 0}),
        ("Superheat [K],10", {"superheat": 10}),
        ("Liquid subcooling,8,K", {"subcooling": 8}),
        ("Suction gas superheat 18 °F and 9F subcooling", {"superheat": 10, "subcooling": 5}),
        ("Return gas temperature: 32,2 ºC", {"suction_temperature": 305.35}),
        (
            "Suction line and liquid at 50 F",
            {"suction_temperature": 283.15, "liquid_temperature": 283.15},
        ),
        ("Suction gas - 20 °C", {"suction_temperature": 293.15}),
        ("Suction gas –10 °C", {"suction_temperature": 263.15}),
        ("With liquid injection above 50 °C", {}),
    ],
)
def test_the_words_of_a_preamble(text, expected):
    assert dict(read_preamble([text]).conditions) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("rows", "named"),
    [
        ([[*row, extra] for row, extra in zip(BY_ROW, ["Issue", 3, 3, 4], strict=True)], "Issue"),
        (
            [[*row, extra] for row, extra in zip(BY_ROW, ["x_min", -5, -5, -5], strict=True)],
            "x_min",
        ),
        (transposed([*BY_ROW, ["Current", *(f"{k} A" for k in range(10))]]), "Current"),
        ([HEADINGS, *([*row, "checked"] for row in POINTS)], "column 6"),
        ([["", *HEADINGS], *([k, *row] for k, row in enumerate(POINTS))], "column 1"),
    ],
)
def test_a_column_that_is_not_used_is_named(tmp_path, rows, named):
    with (tmp_path / "map.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    assert rc.read_map(tmp_path / "map.csv", **STATED).notes[-1] == f"Not read: {named}."
