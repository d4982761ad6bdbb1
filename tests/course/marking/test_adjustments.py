"""The instructor's own decisions, changes to the class, and the term's gradebook."""

import re

import pytest
from classroom import Classroom, rcomp, read_csv, write_csv

NAMES = {"007": "Ann Lee", "012": "Bo Ek", "013": "Cy Ng"}


@pytest.fixture
def room(tmp_path):
    room = Classroom(tmp_path).set(NAMES, "--exercises", "3.1,3.2")
    room.hand_in("leeann_LATE_51_90_w.ipynb", room.done("007"))
    room.hand_in("012.ipynb", room.done("012", {"3.1": room.right("012")["3.1"]}))
    return room


@pytest.mark.parametrize(
    ("text", "totals"),
    [
        ("", ["4", "2", "0"]),
        ('late_penalty = "10 %"', ["3.6", "2", "0"]),
        ('late_penalty = "9 points"', ["0", "2", "0"]),
        ('late_penalty = "10%"\n[students.007]\nlate = false', ["4", "2", "0"]),
        ('late_penalty = "1 point"\n[students.012]\nlate = true', ["3", "1", "0"]),
        ('late_penalty = "10%"\n[students.007]\nlate_penalty = "0%"', ["4", "2", "0"]),
        ('[students.012]\nlate_penalty = "50%"', ["4", "1", "0"]),
        ('late_penalty = "10%"\n[students.007]\ntotal = 3', ["3", "2", "0"]),
        ('[students.012]\nmarks = { "3.2 power" = 0.5 }', ["4", "2.5", "0"]),
        ("[students.013]\nexcused = true", ["4", "2", ""]),
    ],
)
def test_each_decision_survives_reruns(room, text, totals):
    room.adjust(text)
    marks = room.mark()
    assert [row["total"] for row in marks.values()] == totals and room.mark() == marks
    assert marks["007"]["late"].startswith("late")
    assert (f": {totals[0]} of 4 points") in room.page("feedback/007.html")
    assert room.page("adjustments.toml") == f"format = 1\n{text}"


def test_every_line_of_the_offered_file_works_once_its_mark_is_off(room):
    room.mark()
    text = re.sub(r"(?m)^# (?=\w+ =|\[)", "", room.page("adjustments.toml"))
    text = text.replace("ID", "012").replace("second try", "012").replace("excused = true", "")
    (room.folder / "adjustments.toml").write_text(text, encoding="utf-8")
    assert [row["total"] for row in room.mark().values()] == ["3.6", "4", "0"]
    assert "Agreed on 3 March" in room.page("feedback/012.html")


def test_a_deadline_that_cannot_be_applied_is_not_passed_over_in_silence(room, capsys):
    room.hand_in("Week 4_013_attempt_2027-02-13-09-00-00_w.ipynb", room.done("013"))
    room.adjust("deadline = 2027-02-12")
    assert room.mark()["013"]["late"] == "late: 2027-02-13 09:00"
    assert "deadline: it was not applied to 2 of the files" in capsys.readouterr().out


def test_an_override_is_flagged_when_the_work_changes(room):
    room.adjust("[students.012]\ntotal = 3")
    assert room.mark()["012"]["notes"] == "adjusted: the total is set to 3, from 2"
    room.hand_in("012.ipynb", room.done("012"))
    assert all("mark again" in room.mark()["012"]["notes"] for _ in range(2))
    room.adjust('[students.012]\ntotal = 3\ncomment = "Too late."')
    assert "mark again" not in room.mark()["012"]["notes"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("late_penalty = 0.1", 'written as "10%"'),
        ("late_penalty = “10%”", "straight quotation marks"),
        ('deadline = "Friday"', "deadline is written as"),
        ("[students.7]\ntotal = 1", 'student "7": nobody has this id'),
        ("[students.007]\ntotal = 5", "from 0 to 4"),
        ('[students.007]\nexcused = "no"', "true or false"),
        ("[students.007]\nmarks = { ratio = 1 }", "Use 3.1 ratio"),
        ('[students.007]\nnotebook = "lost.ipynb"', "leeann_LATE_51_90_w.ipynb"),
    ],
)
def test_a_faulty_decision_is_named_and_nothing_is_written(room, capsys, text, message):
    room.adjust(text)
    assert rcomp("mark", room.folder, room.inbox) == 1
    assert message in capsys.readouterr().err and not (room.folder / "marks.csv").exists()


def test_an_assignment_file_in_a_legacy_encoding_is_read_or_named(tmp_path, capsys):
    room, path = Classroom(tmp_path), tmp_path / "a.toml"
    path.write_bytes('format = 1\ntitle = "Задание"\nexercises = ["3.1"]'.encode("cp1251"))
    assert room.assign(["a"], path) == 1
    error = capsys.readouterr().err
    assert "a.toml is not UTF-8" in error and "CSV" not in error
    path.write_bytes('format = 1\ntitle = "Übung"\nexercises = ["3.1"]'.encode("cp1252"))
    assert room.set(["a"], path).key.assignment.title == "Übung"


@pytest.mark.parametrize(
    "rows",
    [
        [("email", "id"), ("a@example.org", "007")],
        [("email", "name"), ("a@example.org", "Lee, Ann")],
    ],
)
def test_ids_from_another_column_are_refused(room, capsys, rows):
    write_csv(room.root / "new.csv", rows)
    command = ["assign", "--roster", room.root / "new.csv", "--out", room.folder]
    assert rcomp(*command, "--id-column", "email") == 1
    assert "another column" in capsys.readouterr().err
    assert len(list(room.folder.glob("students/*"))) == 3


def test_a_name_is_corrected_and_a_student_leaves_and_comes_back(room):
    room.mark()
    before = room.key.students["012"]
    room.set({"007": "Anne Leigh", "013": ""}, "--remove-unlisted")
    assert "Anne Leigh" in room.page("students/007.ipynb") + room.page("sheets/007.html")
    assert [row["name"] for row in room.mark().values()] == ["Anne Leigh", "Cy Ng"]
    assert room.set(NAMES).key.students["012"] == before
    assert room.mark_again()["012"]["total"] == "2"


@pytest.fixture(scope="module")
def term(tmp_path_factory):
    """Ann has 100, 50 and 0 %; Bo 50 %, an excuse and 100 %; Cy joins for the last, with 50 %."""
    root = tmp_path_factory.mktemp("term")
    for week, marks in enumerate([{"007": 2, "012": 1}, {"007": 1}, {"012": 2, "013": 1}], 1):
        names = NAMES if week == 3 else {student: NAMES[student] for student in ("007", "012")}
        room = Classroom(root / str(week))
        room.folder = root / f"week{week}"
        room.set(names, "--exercises", "3.1")
        for student, count in marks.items():
            answers = dict(list(room.right(student)["3.1"].items())[:count])
            room.hand_in(f"{student}.ipynb", room.done(student, {"3.1": answers}))
        room.adjust("[students.012]\nexcused = true" * (week == 2))
        room.mark()
    return root


@pytest.mark.parametrize(
    ("options", "totals"),
    [
        ("", ["50", "75", "50"]),
        ("--weights 1,1,2", ["37.5", "83.33", "50"]),
        ("--drop-lowest", ["75", "100", "50"]),
        ("--drop-lowest 2", ["100", "100", "50"]),
        ("--weights 25% 25% 50% --drop-lowest --never-drop week3", ["33.33", "100", "50"]),
    ],
)
def test_a_term_is_weighted_and_drops_the_lowest(term, monkeypatch, options, totals):
    monkeypatch.chdir(term)
    assert rcomp("term", "week1", "week2", "week3", "--out", "term.csv", *options.split()) == 0
    rows = read_csv(term / "term.csv")
    assert [(row["id"], row["total"]) for row in rows] == list(zip(NAMES, totals, strict=True))
    assert (rows[1]["week1"], rows[1]["week2"]) == ("50", "")
    assert "week2: excused" in rows[1]["notes"] and "week1: not set" in rows[2]["notes"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("week1 week2 --weights 1", "2 assignments but 1 weights"),
        ("week1 week2 --weights 1,x", "takes numbers"),
        ("week1 week1", "named twice"),
        ("week1 --drop-lowest", "from 0 to 0"),
        ("week1 1", "holds no key.json"),
    ],
)
def test_a_faulty_term_is_refused(term, monkeypatch, capsys, options, message):
    monkeypatch.chdir(term)
    assert rcomp("term", *options.split(), "--out", "bad.csv") == 1
    assert message in capsys.readouterr().err and not (term / "bad.csv").exists()
