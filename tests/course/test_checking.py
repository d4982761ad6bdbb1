import math
import re

import numpy as np
import pytest

import rcomp_lib as rc
from rcomp_lib.course import content
from rcomp_lib.course.exercises.bank import find_exercise
from rcomp_lib.course.exercises.checking import judge
from rcomp_lib.course.exercises.model import Answer, Given
from rcomp_lib.course.exercises.reader import parse_exercise, read_exercise
from rcomp_lib.course.exercises.slips import Slip, likely_slips, slips_around
from rcomp_lib.course.exercises.soundness import faults
from rcomp_lib.results import describe


def verdict(power):
    return rc.check("3.2", power=power).verdicts["Indicated power"]


@pytest.mark.parametrize(
    "power",
    ["14.2 kW", "14,2 kW", "19.0 hp", "48400 Btu/h", np.float32(14180), rc.quantity(14.18, "kW")],
)
def test_a_right_answer_in_any_form(power):
    assert verdict(power).status == "right"


@pytest.mark.parametrize(
    ("power", "status", "says"),
    [
        (None, "blank", "Not answered"),
        (..., "blank", "Not answered"),
        (math.nan, "unreadable", "NaN"),
        ("no idea", "unreadable", "not a number"),
        ("14.2 kg", "unreadable", "needs a value in kW"),
        ([1.0, 2.0], "unreadable", "one number"),
        (14.2, "wrong", "If you mean kW"),
        ("14.2 MW", "wrong", "factor of 1000"),
        ("851 kW", "wrong", "not rpm"),
        ("16.4 kW", "wrong", "without clearance"),
        ("14.5 kW", "wrong", "near miss"),
        ("14 kW", "wrong", "keep more figures"),
        ("3 kW", "wrong", "hint"),
    ],
)
def test_anything_else_gets_a_note_that_keeps_the_number_back(power, status, says):
    assert verdict(power).status == status
    assert says in verdict(power).message
    assert "14.18" not in verdict(power).message


def test_gauge_pressures_in_a_ratio_are_named():
    assert "gauge" in repr(rc.check("3.1", ratio=11 / 1.2))


def test_a_temperature_is_judged_in_degrees():
    assert rc.check("3.3", limit=22.2, lowest="-43.8 degF")
    assert not rc.check("3.3", limit=22.2, lowest="-43.1 degC")


@pytest.mark.parametrize(
    ("exercise", "answers", "says"),
    [(3.2, {}, "in quotes"), ("3.99", {}, "has 3.1 to"), ("3.2", {"work": 1}, "asks for")],
)
def test_a_mistyped_check_says_what_to_type(exercise, answers, says):
    with pytest.raises(rc.InputError, match=says):
        rc.check(exercise, **answers)


@pytest.fixture
def example():
    page = (content.ROOT / "book/contributing.md").read_text(encoding="utf-8")
    return re.search(r"````markdown\n(.*?)````", page, re.DOTALL)[1]


def saved(tmp_path, text, encoding="utf-8-sig"):
    path = tmp_path / "own.md"
    path.write_text(text, encoding=encoding, newline="\r\n")
    return path


@pytest.mark.parametrize(("encoding", "ending"), [("utf-8-sig", "\n"), ("utf-16", "  \n")])
def test_the_manuals_example_works_as_windows_saves_it(tmp_path, example, encoding, ending):
    assert read_exercise(saved(tmp_path, example.replace("\n", ending), encoding)).solve() == {
        "swept": pytest.approx(127.23e-6, rel=1e-4)
    }


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("format = 1", "format = 2", "format 1"),
        ('topic = "Geometry"', "", "add 'topic'"),
        ("{{stroke}}", "45 mm", "stroke must be both"),
        (", step = 2", "", "needs a step"),
        ('"cm^3"', '"pints of cm"', "not known"),
        ("## Hint", "", "## Hint"),
        ('"cm^3"', '"cm^3", within = "2 %"', "For a share, use tolerance"),
        ('"cm^3"', '"cm^3", within = 0.5', 'as in "1 cm'),
        ("range = [40, 90], step = 2", 'choices = ["50", "60"]', "without quotes"),
        ('"cm^3"', '"cm^3", tolerance = 2', "write 0.02"),
        ('"cm^3"', '"cm^3", tolerance = "2 %"', "write 0.02"),
    ],
)
def test_a_faulty_exercise_file_is_named_with_its_fault(tmp_path, example, old, new, says):
    with pytest.raises(rc.InputError, match=f"own.md: .*{says}"):
        read_exercise(saved(tmp_path, example.replace(old, new)))


@pytest.mark.parametrize(
    ("unit", "within", "margin"),
    [("degC", "1 degC", 1), ("degF", "9 degF", 5), ("barg", "0.1 barg", 1e4), ("K", "2 K", 2)],
)
def test_a_margin_is_a_difference_in_any_unit(unit, within, margin):
    assert Answer("Reading", unit, within=within).margin(300) == pytest.approx(margin)


def test_celsius_in_a_ratio_is_named(tmp_path, example):
    text = example.replace('45, unit = "mm"', '45, unit = "degC"').replace(
        "np.pi / 4 * bore**2", "1"
    )
    slips = likely_slips(read_exercise(saved(tmp_path, text)))["swept"]
    assert any(slip.value == pytest.approx(45) and "kelvin" in slip.message for slip in slips)


@pytest.mark.parametrize(("exercise", "name"), [("7.3", "new_speed"), ("12.6", "swing")])
def test_a_speed_is_right_in_any_unit_of_rotation(exercise, name):
    turns = find_exercise(exercise).solve()[name]

    def is_right(text):
        label = find_exercise(exercise).answers[name].label
        return rc.check(exercise, **{name: text}).verdicts[label].status == "right"

    assert all(map(is_right, [f"{60 * turns} rpm", f"{turns} rev/s", f"{turns} Hz"]))
    assert is_right(f"{2 * math.pi * turns} rad/s")
    assert not is_right(f"{turns} rad/s")


def test_the_mean_of_dew_and_bubble_points_is_not_put_down_to_gauge_pressure():
    reading = find_exercise("0.3").arguments["reading"]
    dew, bubble = (f("R407C", pressure=reading) for f in (rc.dew_point, rc.bubble_point))
    mean = (dew.temperature + bubble.temperature) / 2
    as_absolute = rc.dew_point("R407C", pressure=reading - 101325).temperature
    for value, blamed in ((mean, False), (as_absolute, True)):
        for typed in (value, describe(value, "degC")):
            assert ("gauge" in repr(rc.check("0.3", condensing=typed))) == blamed


@pytest.mark.parametrize(
    ("answer", "typed", "right", "rounded"),
    [
        (Answer("COP"), "3.4", 3.448, True),
        (Answer("COP"), "3.40", 3.46, False),
        (Answer("COP"), 3.385, 3.448, False),
        (Answer("Power", "kW"), "4 tons", 14400, True),
        (Answer("Power", "kW"), "10 kW", 14400, False),
        (Answer("Rise", "K", within="0.1 K"), "10 degF", 5.7, True),
        (Answer("Outlet", "degC", within="0.1 K"), "62 degC", 335.5, True),
        (Answer("Outlet", "degC"), "61 degC", 335.5, False),
    ],
)
def test_more_figures_are_asked_only_of_the_right_answer_rounded(answer, typed, right, rounded):
    status, message = judge(answer, typed, right, list)
    assert (status, "more figures" in message) == ("wrong", rounded)


@pytest.mark.parametrize(
    ("label", "unit", "blamed"),
    [("Suction", "kPa", True), ("Pressure drop", "kPa", False), ("Work", "kJ/m^3", False)],
)
def test_only_a_pressure_can_be_out_by_an_atmosphere(label, unit, blamed):
    answer = Answer(label, unit)
    verdict = judge(answer, f"198.7 {unit}", 300e3, slips_around(answer, 300e3, []).copy)
    assert ("gauge" in verdict.message) == blamed


def test_two_slips_that_give_nearly_one_value_are_both_named():
    slips = [Slip(2.0, 0.02, "First."), Slip(2.01, 0.02, "Second.")]
    said = [judge(Answer("COP"), value, 3, slips.copy).message for value in (2.0, 2.005, 2.01)]
    named = [("First." in message, "Second." in message) for message in said]
    assert named == [(True, False), (True, True), (False, True)]


PLANT = """+++
format = 1
title = "Plant"
topic = ""
difficulty = "drill"
minutes = 1
possible = ["power > 5000"]
[givens]
evaporating = { value = -9.5, unit = "degC" }
condensing = { value = 45, unit = "degC" }
capacity = { value = 30, unit = "kW" }
power = { value = 9.5, unit = "kW" }
[answers]
efficiency = { label = "Share of Carnot" }
[[slips]]
omits = "the cold"
givens = { evaporating = "273.15" }
message = "The evaporator is not at the ice point."
+++
## Statement
{{evaporating}} {{condensing}} {{capacity}} {{power}}
## Hint
None.
## Solution
```python
efficiency = capacity / power * (condensing - evaporating) / evaporating
```
"""


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({}, "^$"),
        ({"capacity": Given(48, "kW")}, "outside 0 to 1.*Carnot"),
        ({"capacity": Given(40, "kW")}, "^capacity / power .*Carnot"),
        ({"condensing": Given(-20, "degC")}, "evaporating is not below condensing"),
        ({"capacity": Given(9, "kW"), "power": Given(3, "kW")}, "power > 5000 fails"),
        ({"evaporating": Given(-0.2, "degC")}, 'accepts the slip "the cold"'),
        ({"evaporating": Given(0, "degC")}, 'accepts the slip "the cold"'),
    ],
)
def test_an_unfair_variant_is_found_out(changes, says):
    assert re.search(says, "; ".join(faults(parse_exercise("own", PLANT).with_givens(changes))))


def test_a_mistyped_condition_is_named():
    with pytest.raises(rc.InputError, match=r"condition of exercise own .*'powr'"):
        faults(parse_exercise("own", PLANT.replace("power > 5000", "powr > 5000")))
