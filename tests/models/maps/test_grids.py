"""The course's Bitzer map, printed as catalogues print theirs and read back."""

import csv

import pytest

import rcomp_lib as rc

pytestmark = pytest.mark.filterwarnings("error")

BITZER = rc.example_map("bitzer-4FEP-35Z")
STATED = {"refrigerant": "R290", "suction_temperature": "20 degC"}
ACROSS, DOWN = [10, 5, 0, -5, -10, -15, -20, -25], [30, 35, 40, 45, 50]
Q, P = "Capacity [kW]", "Power [kW]"


def row(name, high):
    """Kilowatts along one condensing temperature, with the envelope's corner cut off."""
    polynomial = BITZER.polynomials[name]
    return [
        "-" if high - low > 70 else round(polynomial(low + 273.15, high + 273.15) / 1000, 3)
        for low in ACROSS
    ]


def pairs(first, second):
    """Two rows for each condensing temperature, which begin as these functions say."""
    sides = ((first, "capacity"), (second, "power"))
    return [[*start(t), *row(name, t)] for t in DOWN for start, name in sides]


TOP = ["tc [°C]", "", *ACROSS]
USUAL = [TOP, *pairs(lambda t: [t, Q], lambda t: ["", P])]
LAYOUTS = {
    "usual": USUAL,
    "an empty column": [[*line[:5], "", *line[5:]] for line in USUAL],
    "temperature on each row": [TOP, *pairs(lambda t: [t, Q], lambda t: [t, P])],
    "temperature on the second row": [TOP, *pairs(lambda t: ["", Q], lambda t: [t, P])],
    "titled, with a column of units": [
        ["Compressor 4F"],
        ["", "", "", "Evaporating temperature °C"],
        ["Condensing", "", "", *ACROSS],
        *pairs(lambda t: [t, "Qo", "kW"], lambda t: ["", "Pe", "kW"]),
    ],
    "units and pressures in the cells": [
        ["", "", *(f"{t} °C ({4 + t / 10:g})" for t in ACROSS)],
        *pairs(lambda t: [f"{t}°C", "Cooling capacity Q [kW]"], lambda t: ["", P]),
    ],
    "the one-character degree": [
        ["", "", *(f"{t}℃" for t in ACROSS)],
        *pairs(lambda t: [f"{t}℃", Q], lambda t: ["", P]),
    ],
    "name first": [
        ["", "Tc (°C)", *ACROSS],
        *([Q if t == 30 else "", t, *row("capacity", t)] for t in DOWN),
        *([P if t == 30 else "", t, *row("power", t)] for t in DOWN),
    ],
    "a block for each quantity": [
        line
        for title, name in ((Q, "capacity"), (P, "power"), ("COP", "power"))
        for line in ([title], ["tc \\ te (°C)", *ACROSS], *([t, *row(name, t)] for t in DOWN), [])
    ],
    "a block for each temperature": [
        ["Evaporating (°C)", *ACROSS],
        *(
            line
            for t in DOWN
            for line in ([f"Condensing {t} °C"], [Q, *row("capacity", t)], [P, *row("power", t)])
        ),
    ],
    "a column for each quantity": list(zip(*USUAL, strict=True)),
    "the same, with no dashes": [
        ["" if cell == "-" else cell for cell in line] for line in zip(*USUAL, strict=True)
    ],
}


def read(tmp_path, rows, **keywords):
    with (tmp_path / "grid.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return rc.read_map(tmp_path / "grid.csv", **STATED, **keywords)


def assert_is_the_bitzer(chart):
    result = chart.performance(chart.rated("-10 degC", "45 degC"))
    assert (result.capacity, result.power) == pytest.approx((47347, 17938), rel=1e-4)
    assert len(chart.points) == 39


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_grid_is_read(tmp_path, layout):
    assert_is_the_bitzer(read(tmp_path, LAYOUTS[layout]))


def test_rows_with_no_names_are_named_in_turn(tmp_path):
    rows = [[TOP[0], *ACROSS], *pairs(lambda t: [t], lambda t: [t])]
    assert_is_the_bitzer(read(tmp_path, rows, quantities=[Q, P]))


def test_rows_that_are_named_again_keep_their_own_units(tmp_path):
    assert_is_the_bitzer(read(tmp_path, USUAL, quantities=["capacity", "power"], units="SI"))


def test_a_spoilt_cell_is_placed_by_its_line_when_quantities_are_columns(tmp_path):
    rows = [list(line) for line in LAYOUTS["a column for each quantity"]]
    rows[6][2] = "l2.5"
    with pytest.raises(rc.InputError, match=r'line 7: "l2.5"'):
        read(tmp_path, rows)


def test_what_is_not_used_is_named(tmp_path):
    assert "Not read: COP." in read(tmp_path, LAYOUTS["a block for each quantity"]).notes


def test_one_model_is_chosen_from_a_catalogue_page(tmp_path):
    rows = [["Model", *TOP], *([m, *line] for m in ("4F", "6G") for line in USUAL[1:])]
    with pytest.raises(rc.InputError, match=r"4F, 6G.*model="):
        read(tmp_path, rows)
    assert_is_the_bitzer(read(tmp_path, rows, model="6G"))


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([["", "", *ACROSS], *USUAL[1:]], "temperature_unit="),
        ([*USUAL, *USUAL[1:]], "a second time"),
        ([TOP[:-1], *USUAL[1:]], "no temperature over it"),
        ([[*TOP[:-1], "-2S"], *USUAL[1:]], '"-2S" is out of line'),
        (
            [*USUAL[:2], ["", P, "", *row("power", 30)[1:]], *USUAL[3:]],
            "lacks the power at 10 and 30",
        ),
        ([*USUAL[:2], ["", P, "l2.5", *row("power", 30)[1:]], *USUAL[3:]], 'line 3: "l2.5"'),
    ],
)
def test_a_faulty_grid_is_refused_with_its_cause(tmp_path, rows, says):
    with pytest.raises(rc.InputError, match=says):
        read(tmp_path, rows)
