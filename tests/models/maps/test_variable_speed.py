"""Maps of 20 and 30 coefficients, fitted here to a machine whose true answers are known."""

import csv
import json

import numpy as np
import pytest

import rcomp_lib as rc

pytestmark = pytest.mark.filterwarnings("error")

STATED = {"refrigerant": "R290", "suction_temperature": "20 degC", "temperature_unit": "degC"}
BITZER = rc.example_map("bitzer-4FEP-35Z")
OP = BITZER.rated("-10 degC", "45 degC")
TERMS = {
    20: "1 s d n sd sn dn ss dd nn sdn ssd ssn sss sdd ddn ddd snn dnn nnn",
    30: "1 s d ss dd sdnn ssdnn sddnn sdn ssdn sddn sd ssd sdd sss ddd n sn dn ssn ddn sssn dddn "
    "nn snn dnn ssnn ddnn sssnn dddnn",
}


def truth(s, d, n):
    """Capacity in proportion to speed; power with friction and a fixed loss besides."""
    capacity, power = (BITZER.polynomials[q](s + 273.15, d + 273.15) for q in ("capacity", "power"))
    return capacity * n / 50, power * n / 50 + 0.4 * n**2 + 500


def rows_for(count, per_second=1):
    s, d, n = (axis.ravel() for axis in np.mgrid[-20:6:5.0, 30:51:5.0, 30:91:15.0])
    value = {"1": 1 + 0 * s, "s": s, "d": d, "n": n * per_second}
    columns = np.transpose([np.prod([value[x] for x in t], 0) for t in TERMS[count].split()])
    sizes = np.linalg.norm(columns, axis=0)
    fits = [np.linalg.lstsq(columns / sizes, y)[0] / sizes for y in truth(s, d, n)]
    return [["", *(f"C{k}" for k in range(count))], ["Q [W]", *fits[0]], ["P [W]", *fits[1]]]


def read(tmp_path, rows, **keywords):
    with (tmp_path / "map.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    return rc.read_map(tmp_path / "map.csv", **STATED, **keywords)


@pytest.fixture
def chart(tmp_path):
    return read(tmp_path, rows_for(30), speed_unit="rev/s", speed_range=("30 Hz", "90 Hz"))


@pytest.mark.parametrize("count", TERMS)
@pytest.mark.parametrize("layout", ["rows", "columns", "bare", "named", "rpm"])
def test_both_lengths_are_read_in_every_layout(tmp_path, count, layout):
    rows = rows_for(count, 60 if layout == "rpm" else 1)
    if layout == "named":
        rows[0][1:] = map("*".join, TERMS[count].upper().split())
        rows = [[row[0], *row[:0:-1]] for row in rows]
    rows = {"columns": list(zip(*rows, strict=True)), "bare": rows[1:]}.get(layout, rows)
    chart = read(tmp_path, rows, speed_unit="rpm" if layout == "rpm" else "rev/s")
    result = chart.performance(OP, speed="4200 rpm")
    assert (result.capacity, result.power) == pytest.approx(truth(-10, 45, 70), rel=2e-3)


def test_what_is_missing_or_out_of_place_is_named(tmp_path, chart):
    for attempt, says in (
        (lambda: read(tmp_path, rows_for(20)), "speed_unit="),
        (lambda: read(tmp_path, rows_for(20), speed_unit="bar"), "not a unit of speed"),
        (lambda: read(tmp_path, rows_for(30), speed_unit="rpm"), "Check the units"),
        (lambda: read(tmp_path, [row[:-1] for row in rows_for(30)]), "29 coefficients"),
        (lambda: chart.performance(OP), "at_speed"),
        (lambda: BITZER.performance(OP, speed="50 Hz"), "one speed"),
    ):
        with pytest.raises(rc.InputError, match=says):
            attempt()
    with pytest.warns(UserWarning, match="Check the units"):
        read(tmp_path, rows_for(30, 60), speed_unit="rev/s")
    with pytest.warns(rc.EnvelopeWarning, match="30.0 rev/s to 90.0 rev/s"):
        chart.performance(OP, speed="100 Hz")


def test_it_is_saved_as_version_2_and_reopens(tmp_path, chart):
    chart.at_speed("60 Hz").save(tmp_path / "saved.json")
    assert json.loads((tmp_path / "saved.json").read_text("utf-8"))["version"] == 2
    again = rc.read_map(tmp_path / "saved.json")
    assert (again.speed, again.speed_range) == (60, (30, 90))
    assert again.performance(OP).power == chart.performance(OP, speed=60).power


def test_it_balances_like_the_fixed_machine_at_the_same_speed(chart):
    plant = {"evaporator_ua": "6 kW/K", "condenser_ua": "8 kW/K", "superheat": "10 K"}
    plant |= {"source": "0 degC", "sink": "30 degC"}
    fixed = rc.balance_point(BITZER, "R290", **plant)
    slow, same = (rc.balance_point(chart.at_speed(n), "R290", **plant) for n in (35, 50))
    assert same.capacity == pytest.approx(fixed.capacity, rel=0.005)
    assert slow.evaporating > same.evaporating


def test_part_load_slows_it_and_then_stops_and_starts_it(chart):
    result = rc.part_load(chart.at_speed("90 Hz"), OP, np.array([1, 0.5, 1 / 6]), "speed")
    assert result.speed == pytest.approx([90, 45, 30])
    power = truth(-10, 45, result.speed)[1]
    assert result.power == pytest.approx(power * [1, 1, 0.5])


def test_a_model_is_calibrated_at_the_speed_of_the_map(chart):
    points = BITZER.rated(*BITZER.envelope.grid(3, 3))
    fits = [
        rc.calibrate(rc.Reciprocating("570 cm^3", 0.03, speed), chart.at_speed(70), at=points)
        for speed in (50, 70)
    ]
    assert fits[0].values == pytest.approx(fits[1].values)
