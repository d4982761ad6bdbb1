"""What a student has solved, kept in a small file in their folder and nowhere else.

The file is JSON: ``{"format": 1, "right": {"3.2": ["power"]}, "practised": {...}}``, with the
names of the answers found right for the book's numbers and for practice numbers.
"""

import json
import os
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...results import Table
from .. import content
from ..saving import unused_name, write_file
from . import bank
from .model import Exercise

FORMAT = 1
FILE_NAME = "rcomp-progress.json"
#: Names another file to keep the record in.
FILE_VARIABLE = "RCOMP_PROGRESS"
_PARTS = ("right", "practised")


class _NewerFormat(Exception):
    """The record is from a later release, and must be left as it is."""


def record_path() -> Path:
    """Beside the student's lectures, even for a notebook in a folder below them."""
    if chosen := os.environ.get(FILE_VARIABLE):
        return Path(chosen)
    here, first = Path.cwd(), content.lectures()[0].name
    folders = (folder for folder in (here, *here.parents) if (folder / first).exists())
    return next(folders, here) / FILE_NAME


def _read(path: Path) -> dict[str, Any]:
    """The record, or a ``ValueError`` if the file holds something else."""
    if not path.exists():
        return {"format": FORMAT} | {part: {} for part in _PARTS}
    try:
        record = json.loads(path.read_bytes())
        if record["format"] > FORMAT:
            raise _NewerFormat
        lists = [names for part in _PARTS for names in record[part].values()]
    except (KeyError, TypeError, AttributeError, RecursionError):
        raise ValueError from None
    if not all(isinstance(names, list) and {*map(type, names)} <= {str} for names in lists):
        raise ValueError
    return record


def _add(path: Path, part: str, exercise_id: str, names: list[str]) -> str:
    note = ""
    try:
        record = _read(path)
    except ValueError:
        kept = path.rename(unused_name(path, "damaged"))
        note = f"Your record of progress was damaged, so a new one starts. The old is {kept.name}."
        record = _read(path)
    record[part][exercise_id] = sorted({*record[part].get(exercise_id, []), *names})
    write_file(path, json.dumps(record, indent=1))
    return note


def note_right(exercise: Exercise, names: list[str], practising: bool) -> str:
    """Add right answers to the record. What goes wrong is returned as a remark, never raised."""
    if not names:
        return ""
    try:
        return _add(record_path(), "practised" if practising else "right", exercise.id, names)
    except _NewerFormat:
        return f"Progress is not saved: {FILE_NAME} is from a newer release. Update the course."
    except (OSError, InputError):
        return f"Progress is not saved, because {FILE_NAME} cannot be written in this folder."


def progress() -> Table:
    """What you have solved, by lecture: an exercise counts once all its numbers have been right.

    The record is the file rcomp-progress.json in your folder. Delete it to start afresh.

    >>> progress().header
    ('Lecture', 'Your turn', 'Exercises', 'Solved', 'Still to do')
    """
    path = record_path()
    record: dict[str, Any] = {part: {} for part in _PARTS}
    note = f"Kept in {path.name}, on this computer only. Answers in words are not counted."
    try:
        record = _read(path)
    except _NewerFormat:
        note = f"{path.name} is from a newer release. Update the course to read it."
    except (ValueError, OSError):
        note = f"{path.name} cannot be read. Your next right answer starts a new record."

    def is_solved(name: str) -> bool:
        asked = bank.find_exercise(name).answers.keys()
        return any(asked <= set(record[part].get(name, [])) for part in _PARTS)

    def count(names: list[str]) -> str:
        return f"{sum(map(is_solved, names))} of {len(names)}"

    rows = []
    for lesson, notebook in content.lessons().items():
        names = bank.numeric_ids(lesson)
        solved = list(filter(is_solved, names))
        # Listed only for a lecture that has been begun, or the table would be all ids.
        left = [name for name in names if solved and name not in solved]
        turns = count(bank.turn_ids(lesson))
        rows.append((notebook.stem, turns, count(names), ", ".join(solved), ", ".join(left)))
    header = ("Lecture", "Your turn", "Exercises", "Solved", "Still to do")
    return Table(header, rows, "Your progress", [note])
