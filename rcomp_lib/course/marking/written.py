"""The instructor's marks for written parts. The file is theirs: rows are only ever added to it."""

import hashlib
import json
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError, require
from ...tables import number_reader, read_table
from ..assignments.files import write_file
from ..assignments.key import Key, Student
from ..assignments.model import Part, Task, score
from .spreadsheets import Cell, as_csv, unguarded

MARKS_FILE = "written-marks.csv"
COLUMNS = ("id", "name", "part", "out_of", "mark", "comment", "reference")
# The format's version leads every reference.
_FORMAT = "w1"


class WrittenMark(NamedTuple):
    points: float | None
    comment: str


def reference(key: Key, student: Student, task: Task, part: Part) -> str:
    """What a row is known by, since a spreadsheet may turn the id 007 into 7, or 3.10 into 3.1."""
    place = json.dumps([key.code, student.id, task.id, part.name])
    return f"{_FORMAT}-{hashlib.sha256(place.encode()).hexdigest()[:12]}"


def _places(key: Key) -> dict[str, tuple[Student, Task, Part]]:
    return {
        reference(key, student, task, part): (student, task, part)
        for task in key.assignment.tasks
        for part in task.written
        for student in key.students.values()
    }


def _add_rows(
    path: Path, kept: list[list[Cell]], wanted: dict[str, tuple[Student, Task, Part]]
) -> None:
    headings = [str(heading).lower() for heading in kept[0]]
    added = []
    for name, (student, task, part) in wanted.items():
        cells = (student.id, student.name, f"{task.id} {part.name}", part.points, "", "", name)
        row: dict[str, Cell] = dict(zip(COLUMNS, cells, strict=True))
        added.append([row.get(heading) for heading in headings])
    write_file(path, as_csv([*kept, *added]))


def written_marks(key: Key, folder: Path) -> dict[tuple[str, str, str], WrittenMark]:
    """The marks entered so far, by student, task and part. Adds any rows that the file lacks."""
    path, unseen = folder / MARKS_FILE, _places(key)
    if not unseen:
        return {}
    if not path.exists():
        _add_rows(path, [list(COLUMNS)], unseen)
        return {}
    table = read_table(path)
    headings = [heading.lower() for heading in table.rows[0].cells]
    needed = ("reference", "mark", "comment")
    require(set(needed) <= set(headings), f"{path} needs its columns {', '.join(needed)} back.")
    marks, number = {}, number_reader(table)
    for row in table.rows[1:]:
        name, mark, comment = (row.cell(headings.index(heading)) for heading in needed)
        if not name and not mark:
            continue
        if name not in unseen:
            raise InputError(
                f"{path}, line {row.line}: its reference is repeated, altered or from another "
                "assignment. Restore that row or delete it."
            )
        student, task, part = unseen.pop(name)
        points = number(mark, row.line) if mark else None
        require(
            points is None or 0 <= points <= round(part.points, 2),
            f"{path}, line {row.line}: give a mark from 0 to {score(part.points)}, not {mark}.",
        )
        points = None if points is None else min(points, part.points)
        marks[student.id, task.id, part.name] = WrittenMark(points, unguarded(comment))
    if unseen:
        _add_rows(path, [[unguarded(cell) for cell in row.cells] for row in table.rows], unseen)
    return marks
