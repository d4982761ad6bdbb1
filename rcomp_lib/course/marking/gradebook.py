"""marks.csv and marks.xlsx. A copy that the instructor has edited is set aside, never lost."""

import hashlib
import itertools
import json
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ..assignments.files import write_file
from ..assignments.key import Key
from .scoring import Script
from .sorting import Note
from .spreadsheets import Cell, as_csv, as_xlsx

_DIGESTS = ".gradebook.json"
_FORMAT = 1


def _rows(key: Key, scripts: Sequence[Script], notes: Sequence[Note]) -> list[list[Cell]]:
    about = defaultdict(list)
    for note in notes:
        about[note.student].append(f"{note.kind}: {note.text}")
    parts = [f"{task.id} {part.name}" for task, part in key.assignment.parts]
    rows: list[list[Cell]] = [["id", "name", "total", "out_of", "status", *parts, "notes"]]
    for script in scripts:
        student, outcomes = script.student, script.outcomes.values()
        status = "written parts to mark" if script.was_read and script.waiting else script.status
        points = [None if outcome.status == "waiting" else outcome.points for outcome in outcomes]
        start: list[Cell] = [student.id, student.name, script.total, key.assignment.points, status]
        rows.append([*start, *points, "; ".join(about[student.id])])
    return rows


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _last_written(folder: Path) -> dict[str, object]:
    try:
        return dict(json.loads((folder / _DIGESTS).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _keep_copy(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}-edited-{number}") for number in itertools.count(1))
    copy = next(name for name in names if not name.exists())
    write_file(copy, path.read_bytes())
    return copy


def write_gradebook(
    key: Key, scripts: Sequence[Script], notes: Sequence[Note], folder: Path
) -> list[Path]:
    """Write both files, and return the copies made of any that had been edited."""
    rows, digests, copies = _rows(key, scripts, notes), _last_written(folder), []
    for name, content in {"marks.csv": as_csv(rows), "marks.xlsx": as_xlsx(rows)}.items():
        path = folder / name
        if path.exists() and _digest(path.read_bytes()) not in (
            digests.get(name),
            _digest(content),
        ):
            copies.append(_keep_copy(path))
        write_file(path, content)
        digests[name] = _digest(content)
        write_file(folder / _DIGESTS, json.dumps(digests | {"format": _FORMAT}))
    return copies
