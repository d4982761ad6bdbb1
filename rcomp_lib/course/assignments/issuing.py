"""``rcomp assign``: makes or extends the key, then writes whichever students' files are missing."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tqdm import tqdm

from ...errors import InputError, require
from .files import file_stem, write_file
from .key import KEY_FILE, Key, Student, read_key, write_key
from .model import Assignment
from .notebook import student_notebook
from .pages import page
from .variants import Dealer, Variant


@dataclass(frozen=True)
class Issue:
    """The key, the ids added to it, and those that it holds but the roster does not."""

    key: Key
    added: list[str]
    unlisted: list[str]


def _terms(assignment: Assignment) -> dict[str, Any]:
    """What the instructor chose. The bank's wording may since have changed, and does not count."""
    tasks, parts = assignment.tasks, [part for _, part in assignment.parts]
    return {
        "exercises": [
            task.id if task.from_bank else task.source or task.template for task in tasks
        ],
        "units": assignment.units,
        "points": [part.points for part in parts],
        "tolerance": [part.answer.tolerance for part in parts if part.answer],
        "title": assignment.title,
        "due date": assignment.due,
        "brief or hints": [assignment.brief, *((task.lead, bool(task.hint)) for task in tasks)],
    }


def _open_key(assignment: Assignment | None, folder: Path) -> Key:
    require(not folder.is_file(), f"{folder} is a file. Name a folder for the assignment.")
    if (folder / KEY_FILE).exists():
        key = read_key(folder)
        old, new = _terms(key.assignment), _terms(assignment or key.assignment)
        if changed := next((term for term in old if old[term] != new[term]), None):
            raise InputError(
                f"{folder} holds the key of an assignment that differs from this one in its "
                f"{changed}, and a key is never overwritten. Choose another --out; or, to add "
                "students to that assignment, give only --roster and --out."
            )
        return key
    require(
        not any(folder.glob("students/*.ipynb")),
        f"{folder} holds students' notebooks but no {KEY_FILE}. Restore it, or use another --out.",
    )
    if assignment is None:
        raise InputError("Say what to set: an assignment, or --exercises 3.1,3.4.")
    return Key(assignment)


def _refuse_respelt_ids(added: list[str], unlisted: list[str]) -> None:
    known = {student.lstrip("0").casefold(): student for student in unlisted}
    for student in added:
        if old := known.get(student.lstrip("0").casefold()):
            raise InputError(
                f'The roster has "{student}" where the key has "{old}"; a spreadsheet may have '
                "changed it. Correct the id or, if they are two people, list both."
            )


def add_students(key: Key, names: dict[str, str]) -> None:
    """Give each of these new students a variant of every task."""
    stems = {student.stem.casefold() for student in key.students.values()}
    students = [Student(student_id, name, "") for student_id, name in names.items()]
    # By id, so that the order of the roster makes no difference.
    in_order = sorted(students, key=lambda student: student.id)
    for student in in_order:
        student.stem = file_stem(student.id, stems)
        stems.add(student.stem.casefold())
    for task in key.assignment.tasks:
        if not task.source:
            for student in students:
                student.variants[task.id] = Variant()
            continue
        dealt = (student.variants[task.id] for student in key.students.values())
        dealer = Dealer(task, key.assignment.units, key.secret, dealt)
        key.book.setdefault(task.id, dealer.book)
        for student in tqdm(in_order, f"Solving {task.id}", delay=3, leave=False, disable=None):
            student.variants[task.id] = dealer.deal(student.id)
    key.students |= {student.id: student for student in students}


def _write_handouts(key: Key, folder: Path) -> None:
    sheets = []
    for student in key.students.values():
        sheets.append(page("sheet.html", assignment=key.assignment, student=student))
        notebook = folder / "students" / f"{student.stem}.ipynb"
        if not notebook.exists():
            write_file(notebook, student_notebook(key, student))
        sheet = folder / "sheets" / f"{student.stem}.html"
        if not sheet.exists():
            write_file(sheet, page("sheets.html", assignment=key.assignment, sheets=sheets[-1:]))
    write_file(
        folder / "all-sheets.html", page("sheets.html", assignment=key.assignment, sheets=sheets)
    )


def issue(assignment: Assignment | None, names: dict[str, str], folder: Path) -> Issue:
    """Set an assignment for these students, or with None add them to the one in ``folder``."""
    key = _open_key(assignment, folder)
    added = [student for student in names if student not in key.students]
    unlisted = [student for student in key.students if student not in names]
    _refuse_respelt_ids(added, unlisted)
    if added:
        add_students(key, {student: names[student] for student in added})
        write_key(key, folder)  # first: no notebook may exist that the key cannot mark
    _write_handouts(key, folder)
    return Issue(key, added, unlisted)
