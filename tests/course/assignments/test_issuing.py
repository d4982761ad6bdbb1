"""``rcomp exercises`` and ``rcomp assign``, as an instructor types them."""

import json
import math
import re

import nbformat
import pytest
from bs4 import BeautifulSoup
from classroom import OWN_EXERCISE, Classroom, rcomp

from rcomp_lib import si
from rcomp_lib.cli import main
from rcomp_lib.course import content
from rcomp_lib.course.assignments.key import read_key
from rcomp_lib.course.assignments.pages import markdown
from rcomp_lib.course.assignments.reader import read_assignment, ready_assignments
from rcomp_lib.course.exercises import bank

FILE = """format = 1
title = "Week 4"
due = 2027-02-12T17:00:00
units = "IP"
tolerance = "2%"
hints = false
exercises = [
    { id = "3.1", points = { ratio = 1, volumetric_efficiency = 3 } },
    { id = "own.md", points = 5, tolerance = 0.005, lead = "Now a smaller machine." },
]

[[written]]
title = "Advice"
prompt = "Which would you buy?"
points = 2.5
"""


@pytest.fixture
def room(tmp_path):
    (tmp_path / "own.md").write_text(OWN_EXERCISE, encoding="utf-8")
    (tmp_path / "week4.toml").write_text(FILE, encoding="utf-8")
    return Classroom(tmp_path)


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_listing_has_every_exercise_and_ready_assignment(capsys):
    assert rcomp("exercises") == 0
    listing = capsys.readouterr().out
    firsts = {line.split()[0] for line in listing.splitlines() if line}
    assert {*bank.exercise_ids(), *ready_assignments()} <= firsts
    assert re.search(r"3\.2 +3 +standard +15 +Work with clearance", listing)


def test_lessons_are_listed_by_name_with_commas_or_spaces(capsys):
    assert rcomp("exercises", "03,4", "a") == 0
    assert set(re.findall(r"(?m)^(\w+)\.\d", capsys.readouterr().out)) == {"3", "4", "A"}
    assert rcomp("exercises", 99) == 1 and "no lecture 99" in capsys.readouterr().err


def test_an_assignment_file_sets_points_tolerance_units_and_an_own_exercise(room):
    room.set(["ann"], room.root / "week4.toml")
    assignment = room.key.assignment
    assert [part.points for _, part in assignment.parts] == [1, 3, 5, 2.5]
    assert [p.answer.tolerance for _, p in assignment.parts if p.answer] == [0.02, 0.02, 0.005]
    notebook = room.page("students/ann.ipynb")
    assert "12 February 2027, 17:00" in notebook and "smaller machine" in notebook
    assert "Hint" not in notebook and "psig" in notebook
    # The key's answer is that of the rounded inches which the student reads.
    bore, stroke = map(
        float, re.search(r"bore of (.*?)\sin and a stroke of (.*?)\sin", notebook).groups()
    )
    swept = room.key.students["ann"].variants["own"].expected["swept"]
    assert swept == pytest.approx(si(f"{math.pi / 4 * bore**2 * stroke} in^3"), rel=1e-12)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "assignment format 1"),
        ("due =", "deadline =", "deadline is not known"),
        ('"IP"', '"metric"', "units is"),
        ('"2%"', "2", "tolerance is a share"),
        ('"2%"', '"0.2 K"', "tolerance"),
        ('lead = "Now', 'guide = "Now', "own has no written part"),
        *(
            ("Which would", f"With $a \\{command}$, which would", "single quotes")
            for command in ("beta", "frac12", "rho", "times b", "nu", "eta", "upsilon")
        ),
        ('id = "3.1"', "id = 3.1", "in quotes"),
        ('id = "3.1"', 'id = "3.99"', "no exercise"),
        ('id = "own.md"', 'id = "3.1"', "listed twice"),
        ('id = "own.md"', 'id = "lost.md"', "no exercise file"),
        ("points = 5", "points = -5", "points must be"),
        ("ratio = 1", "rato = 1", "rato is not known"),
        ('title = "Week 4"', "title = Week 4", "line 2"),
    ],
)
def test_a_faulty_assignment_file_is_refused_by_name(room, capsys, old, new, message):
    (room.root / "week4.toml").write_text(FILE.replace(old, new), encoding="utf-8")
    assert room.assign(["ann"], room.root / "week4.toml") == 1
    assert re.search(f"week4.toml: .*{message}", capsys.readouterr().err)
    assert not room.folder.exists()


def test_tex_in_single_quotes_and_real_new_lines_are_kept(room):
    prompt = "It costs $5,\nunless $\\nu \\times \\rho$ is large:\n$$\nu = h - pv\n$$"
    text = FILE.replace('"Which would you buy?"', f"'''{prompt}'''")
    (room.root / "week4.toml").write_text(text, encoding="utf-8")
    assert read_assignment(str(room.root / "week4.toml")).tasks[-1].template == prompt


def test_each_assignment_has_a_secret_of_its_own(room):
    first = room.set(["ann"], "--exercises", "3.1").key
    command = ["assign", "--exercises", "3.1", "--roster", str(room.root / "roster.csv"), "--out"]
    for name in "ab":
        main([*command, str(room.root / name)])
    assert len({first.secret, *(read_key(room.root / name).secret for name in "ab")}) == 3


def test_a_marking_guide_may_be_changed_later_but_not_a_written_parts_title(room, capsys):
    before = room.set(["ann"], path := room.root / "week4.toml").key
    path.write_text(FILE + 'guide = "1 for leaks"', encoding="utf-8")
    after = room.set(["ann"], path).key
    assert after.assignment.written["W1", "words"].guide == "1 for leaks"
    assert (after.secret, after.students) == (before.secret, before.students)
    path.write_text(FILE.replace("Advice", "Choice"), encoding="utf-8")
    assert room.assign(["ann"], path) == 1 and "in its exercises" in capsys.readouterr().err


def test_a_student_receives_nothing_but_their_own_statement(room):
    names = {"ann41": "Ann Lee", "bo52": "Bo Ek"}
    room.set(names, "--exercises", "3.2,3.5")
    nbformat.validate(json.loads(room.page("students/ann41.ipynb")))
    ann = room.key.students["ann41"]
    for text in (room.page("students/ann41.ipynb"), room.page("sheets/ann41.html")):
        assert "Ann Lee" in text and f"{ann.variants['3.2'].givens['bore'][0]}\u00a0mm" in text
        private = [room.key.secret, "bo52", "Bo Ek", "np.pi"]
        for task in ("3.2", "3.5"):
            private += [repr(value)[:7] for value in ann.variants[task].expected.values()]
            exercise = bank.find_exercise(task)
            private += [step.source[:40] for step in exercise.steps]
            private += [slip.message for slip in exercise.slips]
        assert not [secret for secret in private if secret in text]


def test_a_late_student_changes_nobody_else_even_after_the_exercise_has_gone(room):
    room.set(["m", "n", "o"], room.root / "week4.toml")
    (room.folder / "students/m.ipynb").write_text("edited by hand", encoding="utf-8")
    key, before = room.key, files(room.folder / "students")
    (room.folder / "students/n.ipynb").unlink()
    (room.root / "own.md").unlink()
    room.set(["a", "n", "m"])
    assert room.key.secret == key.secret and list(room.key.students) == ["m", "n", "o", "a"]
    assert all(room.key.students[name] == student for name, student in key.students.items())
    assert before.items() < files(room.folder / "students").items()


def test_the_same_command_again_changes_nothing(room):
    before = files(room.set(["a", "b"], "--exercises", "3.1").folder)
    assert files(room.set(["b", "a"], "--exercises", "3.1").folder) == before


@pytest.mark.parametrize(
    ("names", "arguments", "message"),
    [
        (["007"], ["--exercises", "3.2"], "in its exercises"),
        (["007"], ["--exercises", "3.1", "--units", "IP"], "in its units"),
        (["007"], ["--exercises", "3.1", "--tolerance", "0.05"], "in its tolerance"),
        (["7", "8"], [], 'has "7" where the key has "007"'),
    ],
)
def test_an_existing_key_is_never_overwritten(room, capsys, names, arguments, message):
    before = files(room.set(["007"], "--exercises", "3.1").folder)
    assert room.assign(names, *arguments) == 1
    assert message in capsys.readouterr().err and files(room.folder) == before


@pytest.mark.parametrize(
    ("text", "message"),
    [(None, "no key.json"), ('{"format": 1, "as', "damaged"), ('{"format": 2}', "format 2")],
)
def test_a_lost_damaged_or_newer_key_stops_a_reissue(room, capsys, text, message):
    key = room.set(["a"], "--exercises", "3.1").folder / "key.json"
    key.write_text(text, encoding="utf-8") if text else key.unlink()
    before = files(room.folder)
    assert room.assign(["a", "b"], "--exercises", "3.1") == 1
    assert message in capsys.readouterr().err and files(room.folder) == before


def test_any_id_becomes_a_file_of_its_own_inside_the_folder(room):
    ids = [
        "ab",
        "AB",
        "../up",
        "a/b",
        "a\\b",
        "a_b",
        "CON",
        "nul.txt",
        "x.",
        "..1",
        'q"?',
        "é" * 150,
    ]
    room.set(ids, "--exercises", "3.1")
    names = [path.name for path in (room.folder / "students").iterdir()]
    assert len({name.casefold() for name in names}) == len(ids)
    assert len(list(room.root.rglob("*.ipynb"))) == len(ids)
    for name in names:
        assert re.fullmatch(r"\w[\w.-]{0,70}", name) and name.split(".")[0].upper() not in (
            "CON",
            "NUL",
        )
    room.hand_in("work.ipynb", room.done('q"?'))
    assert room.mark()['q"?']["total"] == "2"


def test_a_name_stays_text_in_the_notebook_and_on_the_sheet(room):
    name = "<img src=x> *a* $b$ `c` {{ 1 }}"
    room.set({"s1": name}, "--exercises", "3.1")
    title = room.notebook("s1")["cells"][0]["source"]
    for html in (markdown(title), room.page("sheets/s1.html")):
        page = BeautifulSoup(html, "html.parser")
        assert name in page.get_text() and not page.find(["img", "em", "math"])


def test_the_sheet_draws_its_mathematics_with_no_script_or_link(room):
    page = BeautifulSoup(
        room.set(["a"], room.root / "week4.toml").page("sheets/a.html"), "html.parser"
    )
    assert page.select_one("math mfrac").get_text() == "π4"
    assert not page.select("script, link, [src]")


@pytest.mark.parametrize("name", bank.exercise_ids(), ids="ex{}".format)
def test_every_statement_can_be_printed(name):
    page = BeautifulSoup(markdown(bank.find_exercise(name).statement), "html.parser")
    assert not re.search(r"[$\\]", page.get_text())
    assert all(link["href"].startswith("http") for link in page("a"))


def test_each_lecture_and_part_has_a_ready_assignment():
    ready = {name: read_assignment(name) for name in ready_assignments()}
    for number in content.lectures():
        tasks = ready[f"lecture-{number:02d}"].tasks
        assert {task.id for task in tasks} <= set(bank.exercise_ids(number))
    for name in ("project-1", "project-2", "project-3", "project-4"):
        assert ready[name].brief and ready[name].points == pytest.approx(100)
        assert sum(not task.source for task in ready[name].tasks) >= 2


def test_a_ready_assignment_is_set_by_name_with_a_due_date(room):
    room.set(["ann"], "lecture-03", "--due", "Friday noon")
    assert "Due Friday noon" in room.page("sheets/ann.html")


def test_the_guides_assignment_file_and_exercises_are_real(room):
    guide = (content.ROOT / "book/instructor-guide.md").read_text(encoding="utf-8")
    reference = (content.ROOT / "book/instructor-reference.md").read_text(encoding="utf-8")
    example, adjustments = re.findall(r"```toml\n(.*?)```", reference, re.DOTALL)
    (room.root / "guide.toml").write_text(example, encoding="utf-8")
    assert room.set(["41001", "41002"], room.root / "guide.toml").key.assignment.points == 19
    (room.folder / "adjustments.toml").write_text(adjustments, encoding="utf-8")
    room.hand_in("work.ipynb", room.done("41001", {}))
    assert [row["total"] for row in room.mark().values()] == ["0.5", ""]
    homework = {task.id for name in ready_assignments() for task in read_assignment(name).tasks}
    in_class = set(re.findall(r"\[([\d.]+)\]\(#exercise", guide))
    assert in_class and in_class <= set(bank.exercise_ids()) - homework
