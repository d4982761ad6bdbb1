"""``rcomp assign``: makes or extends the key, then writes whichever students' files are missing."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from tqdm import tqdm

from ...errors import InputError, require
from ..platforms.link import Link, read_link, write_link
from ..saving import as_zip, file_stem, write_file
from .enrolment import link_to, match_roster
from .key import KEY_FILE, Key, Student, read_key, write_key
from .model import Assignment
from .notebook import student_notebook
from .pages import page
from .roster import Roster
from .variants import Dealer, Variant

NOTEBOOK_ZIP = "upload/notebooks.zip"


@dataclass(frozen=True)
class Issue:
    """The key; the ids added to it, those not on the roster, and those renamed; and the way back
    to the platform, if the roster came from one."""

    key: Key
    added: list[str]
    unlisted: list[str]
    renamed: list[str]
    link: Link | None


def _terms(assignment: Assignment) -> dict[str, Any]:
    """What the instructor chose. The bank's wording may since have changed, and does not count."""
    tasks, parts = assignment.tasks, assignment.places.values()
    return {
        "exercises": [t.id if t.from_bank else t.source or (t.title, t.template) for t in tasks],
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


def _with_guides(issued: Assignment, given: Assignment) -> Assignment:
    """Students never see the marking guides, so those may be changed after it has been issued."""
    guides = {place: part.guide for place, part in given.written.items()}
    tasks = []
    for task in issued.tasks:
        parts = (replace(p, guide=guides.get((task.id, p.name)) or p.guide) for p in task.parts)
        tasks.append(replace(task, parts=tuple(parts)))
    return replace(issued, tasks=tuple(tasks))


def add_students(key: Key, names: dict[str, str]) -> None:
    """Give each of these new students a variant of every task."""
    stems = {student.stem.casefold() for student in key.everyone.values()}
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


def _sheet(key: Key, student: Student) -> str:
    return page("sheet.html", assignment=key.assignment, student=student)


def _handouts(key: Key, student: Student, sheet: str) -> dict[str, Callable[[], str]]:
    """Each file that a student is given, by its path in the folder, and what makes its text."""
    printable = partial(page, "sheets.html", assignment=key.assignment, sheets=[sheet])
    return {
        f"students/{student.stem}.ipynb": partial(student_notebook, key, student),
        f"sheets/{student.stem}.html": printable,
    }


def _write_handouts(key: Key, folder: Path) -> None:
    sheets = [_sheet(key, student) for student in key.students.values()]
    for student, sheet in zip(key.students.values(), sheets, strict=True):
        for name, make in _handouts(key, student, sheet).items():
            if not (folder / name).exists():
                write_file(folder / name, make())
    together = page("sheets.html", assignment=key.assignment, sheets=sheets)
    write_file(folder / "all-sheets.html", together)


def _rename(key: Key, student: Student, name: str, folder: Path) -> None:
    """Correct a name. Files that bear the old one are written again, unless they were edited."""
    for file, as_issued in _handouts(key, student, _sheet(key, student)).items():
        path = folder / file
        if path.exists() and path.read_bytes() == as_issued().encode(errors="replace"):
            path.unlink()
    student.name = name


def _write_notebook_zip(key: Key, link: Link, folder: Path) -> None:
    members = {}
    for student in key.students.values():
        if place := link.handout_place(student.id):
            notebook = folder / "students" / f"{student.stem}.ipynb"
            members[place + notebook.name] = notebook.read_bytes()
    if members:
        write_file(folder / NOTEBOOK_ZIP, as_zip(members))
    else:
        (folder / NOTEBOOK_ZIP).unlink(missing_ok=True)


def issue(
    assignment: Assignment | None,
    names: dict[str, str] | Roster,
    folder: Path,
    column: str | None = None,
    remove_unlisted: bool = False,
) -> Issue:
    """Set an assignment for these students, or with None add them to the one in ``folder``.

    ``column`` names the platform's column for its marks.
    """
    key = _open_key(assignment, folder)
    before = key.assignment
    key.assignment = _with_guides(before, assignment or before)
    roster = match_roster(key, names if isinstance(names, Roster) else Roster(names, []))
    link = link_to(key, roster, folder, read_link(folder), column)
    added = [student for student in roster.names if student not in key.students]
    unlisted = [student for student in key.students if student not in roster.names]
    key.students |= {name: key.removed.pop(name) for name in added if name in key.removed}
    renamed = [
        student
        for student, name in roster.names.items()
        if name and student in key.students and name != key.students[student].name
    ]
    if new := {name: roster.names[name] for name in added if name not in key.students}:
        add_students(key, new)
    for student in renamed:
        _rename(key, key.students[student], roster.names[student], folder)
    if remove_unlisted:
        key.removed |= {student: key.students.pop(student) for student in unlisted}
    if added or renamed or (unlisted and remove_unlisted) or key.assignment != before:
        write_key(key, folder)  # first: no notebook may exist that the key cannot mark
    _write_handouts(key, folder)
    if link:
        write_link(link, folder)
        _write_notebook_zip(key, link, folder)
    return Issue(key, added, unlisted, renamed, link)
