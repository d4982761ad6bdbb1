"""No text goes unseen, and no mark for it is lost or left stale."""

import re

import openpyxl
import pytest
from bs4 import BeautifulSoup
from classroom import Classroom, read_csv, write_csv

WORDS = "The suction gas is heated"
STATEMENT, WORKING, PROMPT, ANSWER, HAND_IN = range(2, 7)


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path).set({"a1": "Ann", "b2": "Bo"}, "--exercises", "3.5")


def cell(kind, source):
    return {"cell_type": kind, "source": source, "metadata": {}}


def insert(position, kind, source):
    return lambda cells: cells.insert(position, cell(kind, source))


def append(position, text):
    return lambda cells: cells[position].update(source=f"{cells[position]['source']}\n{text}")


def without_prompt(cells):
    cells[PROMPT : ANSWER + 1] = [cell("markdown", WORDS)]


def without_comments(cells):
    cells[ANSWER]["source"] = WORDS
    for each in cells:
        each["source"] = re.sub("<!--.*?-->", "", each["source"])


PLACES = {
    "code cell under the prompt": insert(ANSWER, "code", WORDS),
    "raw cell": insert(ANSWER, "raw", WORDS),
    "above the prompt": insert(PROMPT, "markdown", WORDS),
    "comment in the working": append(WORKING, f"# {WORDS}"),
    "printed": append(WORKING, f"print('{WORDS}')"),
    "bare words in code": insert(PROMPT, "code", WORDS),
    "in the statement": append(STATEMENT, WORDS),
    "in the prompt": append(PROMPT, WORDS),
    "at the top": insert(0, "markdown", WORDS),
    "at the end": insert(99, "markdown", WORDS),
    "comment at the end": insert(99, "code", f"# {WORDS}"),
    "prompt deleted": without_prompt,
    "comments dropped": without_comments,
}


@pytest.mark.parametrize("move", PLACES.values(), ids=PLACES)
def test_an_answer_is_shown_to_the_marker_wherever_it_is(room, move):
    notebook = room.done("a1")
    move(notebook["cells"])
    room.hand_in("a1.ipynb", notebook)
    room.hand_in("b2.ipynb", room.done("b2"))
    marks = room.mark()
    assert marks["a1"]["status"] == "written parts to mark"
    assert (marks["b2"]["status"], marks["b2"]["notes"]) == ("marked", "")
    page = BeautifulSoup(room.page("written.html"), "html.parser")
    assert [quote.get_text().strip() for quote in page("blockquote")] == [WORDS]
    assert page.blockquote.find_parent(class_="answer")["data-id"] == "a1"


def test_text_in_an_assignment_of_numbers_alone_is_shown_too(tmp_path):
    room = Classroom(tmp_path).set(["a1"], "--exercises", "3.1")
    notebook = room.done("a1")
    insert(4, "markdown", "I think <b>the question</b> is wrong.")(notebook["cells"])
    room.hand_in("a1.ipynb", notebook)
    assert room.mark()["a1"]["status"] == "marked"
    assert "I think &lt;b&gt;the question" in room.page("written.html")


@pytest.fixture
def blank(room):
    for student in ("a1", "b2"):
        room.hand_in(f"{student}.ipynb", room.done(student, words=WORDS))
    room.mark()
    return read_csv(room.folder / "written-marks.csv")


def save(room, rows, marks, name="written-marks.csv", titles=()):
    filled = [(row | {"mark": mark}).values() for row, mark in zip(rows, marks, strict=True)]
    write_csv(room.folder / name, [*titles, list(rows[0]), *filled])


def totals(room):
    return [row["total"] for row in room.mark_again().values()]


def test_a_second_markers_file_in_place_of_the_first_blanks_nothing(room, blank):
    save(room, blank, ["1", ""])
    assert totals(room) == ["3", "2"]
    save(room, blank, ["", "0.5"])
    assert totals(room) == ["3", "2.5"]
    assert [row["mark"] for row in read_csv(room.folder / "written-marks.csv")] == ["1", "0.5"]
    save(room, blank, ["None", "0"])
    assert totals(room) == totals(room) == ["2", "2"]
    assert room.mark_again()["a1"]["status"] == "written parts to mark"


def test_files_side_by_side_merge_and_a_disagreement_is_noted_until_settled(room, blank):
    save(room, blank, ["1", ""], "written-marks (1).csv")
    save(room, blank, ["0", "0.5"], "written-marks (2).csv")
    for _ in range(2):
        marks = room.mark_again()
        assert (marks["a1"]["total"], marks["b2"]["total"]) == ("3", "2.5")
        assert "has 1, but written-marks (2).csv gives 0" in marks["a1"]["notes"]
    save(room, blank, ["0.5", ""])
    row = room.mark_again()["a1"]
    assert (row["total"], row["notes"]) == ("2.5", "")


@pytest.mark.parametrize("run_between", [True, False])
def test_a_mark_for_an_answer_that_has_since_changed_is_flagged(room, blank, run_between):
    save(room, blank, ["1", "1"])
    if run_between:
        room.mark()
    room.hand_in("a1.ipynb", room.done("a1", words="Something else."))
    room.hand_in("b2.ipynb", room.done("b2", words=WORDS))
    for _ in range(2):
        marks = room.mark()
        assert marks["a1"]["total"] == "3" and "has changed since" in marks["a1"]["notes"]
        assert marks["b2"]["notes"] == ""
    save(room, blank, ["0", "1"])
    assert "mark again" not in room.mark()["a1"]["notes"]


def test_marks_saved_as_a_workbook_count(room, blank):
    book = openpyxl.Workbook()
    for row in (blank[0].keys(), (blank[0] | {"mark": 0.5}).values()):
        book.active.append(list(row))
    book.save(room.folder / "written-marks.xlsx")
    assert totals(room) == totals(room) == ["2.5", "2"]


def test_a_damaged_picture_costs_no_mark(room):
    notebook = room.done("a1", words=WORDS)
    notebook["cells"][WORKING]["outputs"].append({"data": {"image/png": "iVBOR…"}})
    room.hand_in("a1.ipynb", notebook)
    assert room.mark()["a1"]["total"] == "2"


def test_titles_above_the_headings_are_read_and_kept(room, blank):
    save(room, blank, ["1", ""], titles=[["Week 4", "second marker"], []])
    room.set({"a1": "Ann", "b2": "Bo", "c3": "Cy"})
    assert totals(room) == totals(room) == ["3", "2", "0"]
    assert "Week 4,second marker" in room.page("written-marks.csv")


def test_a_marking_guide_is_for_markers_alone(tmp_path):
    text = 'format = 1\n[[written]]\ntitle = "Why?"\nprompt = "Explain."\nguide = "1 for leaks"'
    (tmp_path / "essay.toml").write_text(text, encoding="utf-8")
    room = Classroom(tmp_path).set(["a1"], tmp_path / "essay.toml")
    room.hand_in("a1.ipynb", room.notebook("a1", words=WORDS))
    room.mark()
    seen = [p.name for p in room.folder.rglob("*.*") if b"1 for leaks" in p.read_bytes()]
    assert sorted(seen) == ["key.json", "written.html"]
