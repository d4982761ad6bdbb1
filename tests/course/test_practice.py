"""Fresh numbers, and the record of what a student has solved."""

import json
from unittest.mock import Mock

import pytest

import rcomp_lib as rc
from rcomp_lib.course import content
from rcomp_lib.course.exercises import practising
from rcomp_lib.course.exercises.record_of_progress import FILE_NAME, FILE_VARIABLE

RIGHT = {"volumetric_efficiency": "86.4 %", "power": "14.18 kW"}


@pytest.fixture(autouse=True)
def record(tmp_path, monkeypatch):
    """A student's folder, with no exercise being practised."""
    (tmp_path / content.lectures()[0].name).touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv(FILE_VARIABLE, raising=False)
    monkeypatch.setattr(practising, "_being_practised", {})
    return tmp_path / FILE_NAME


def by_hand(suction, discharge, clearance, n):
    ratio = discharge / suction
    return {"ratio": ratio, "volumetric_efficiency": 1 - clearance * (ratio ** (1 / n) - 1)}


def lecture_3():
    table = rc.progress()
    return dict(zip(table.header, table.rows[3], strict=True))


def test_check_follows_the_practice_numbers_until_the_student_returns_to_the_book():
    book = by_hand(**rc.practice("3.1", book=True).givens)
    first = rc.practice("3.1", seed=1)
    assert rc.check("3.1", **by_hand(**first.givens))
    assert "the book's numbers" in repr(rc.check("3.1", **book))
    assert rc.practice("3.1").statement != first.statement
    assert not rc.check("3.1", **by_hand(**first.givens))
    assert rc.practice("3.1", seed=1).statement == first.statement
    rc.practice("3.1", book=True)
    assert rc.check("3.1", **book)
    assert "practice" not in repr(rc.check("3.1", **book))


def test_the_code_that_practice_offers_runs_and_holds_its_numbers():
    practice, variables = rc.practice("3.4"), {"rc": rc}
    exec(repr(practice).split("```python")[1].strip("`"), variables)
    assert {name: variables[name] for name in practice.givens} == practice.givens


@pytest.mark.parametrize(
    ("exercise", "says"), [(3.2, "in quotes"), ("3.a", "no other numbers"), ("Z.1", "Ids look")]
)
def test_what_cannot_be_practised_is_refused(exercise, says):
    with pytest.raises(rc.InputError, match=says):
        rc.practice(exercise)


def test_an_exercise_counts_once_all_its_answers_have_been_right(record, monkeypatch):
    rc.check("3.2", power="3 kW")
    assert not record.exists()
    rc.check("3.2", power=RIGHT["power"])
    assert lecture_3()["Solved"] == ""
    (record.parent / "homework").mkdir()
    monkeypatch.chdir(record.parent / "homework")
    rc.check("3.2", volumetric_efficiency=0.864, power="3 kW")
    rc.check("3.a", clearance="4.5 %")
    rc.check("3.1", **by_hand(**rc.practice("3.1").givens))
    row = lecture_3()
    assert (row["Solved"], row["Exercises"], row["Your turn"]) == ("3.1, 3.2", "2 of 8", "1 of 4")
    assert row["Still to do"].startswith("3.3, ")
    assert json.loads(record.read_bytes())["format"] == 1


@pytest.mark.parametrize(
    "damage",
    [
        b"",
        b'{"format": 1, "rig',
        b"\xff\xfe\x00",
        b"[]",
        b'{"format": "1"}',
        b'{"format": 1, "right": {"3.2": [[1]]}, "practised": {}}',
    ],
)
def test_a_damaged_record_is_set_aside_and_breaks_nothing(record, damage):
    record.write_bytes(damage)
    assert "cannot be read" in repr(rc.progress())
    assert rc.check("3.2", **RIGHT)
    assert lecture_3()["Solved"] == "3.2"
    assert [path.read_bytes() for path in record.parent.glob("*damaged*")] == [damage]


def test_a_record_from_a_newer_release_is_left_alone(record):
    record.write_text('{"format": 2}')
    feedback = rc.check("3.2", **RIGHT)
    assert feedback and "newer release" in repr(feedback)
    assert "newer release" in repr(rc.progress())
    assert record.read_text() == '{"format": 2}'


def test_a_record_that_cannot_be_written_is_only_remarked_on(record):
    record.mkdir()
    feedback = rc.check("3.2", **RIGHT)
    assert feedback and "not saved" in repr(feedback)


def test_a_record_that_another_program_holds_open_is_only_remarked_on(record, monkeypatch):
    monkeypatch.setattr(type(record), "replace", Mock(side_effect=PermissionError))
    feedback = rc.check("3.2", **RIGHT)
    assert feedback and "not saved" in repr(feedback)
