"""marks.csv and marks.xlsx. A copy that the instructor has edited is set aside, never lost."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ..assignments.key import Key
from ..saving import keep_copy, write_file
from ..spreadsheets import Cell, as_csv, as_xlsx
from .scoring import Script
from .sorting import Note

_DIGESTS = ".gradebook.json"
_FORMAT = 1


def _rows(key: Key, scripts: Sequence[Script], notes: Sequence[Note]) -> list[list[Cell]]:
    about = defaultdict(list)
    for note in notes:
        if note.kind != "message":  # those are for reading, in the summary
            about[note.student].append(f"{note.kind}: {note.text}")
    parts = map(" ".join, key.assignment.places)
    headings = ["id", "name", "total", "out_of", "status", *parts, "late", "penalty", "notes"]
    rows: list[list[Cell]] = [[*headings]]
    for script in scripts:
        student, outcomes = script.student, script.outcomes.values()
        points = [None if outcome.status == "waiting" else outcome.points for outcome in outcomes]
        start: list[Cell] = [student.id, student.name, script.mark, key.assignment.points]
        end: list[Cell] = [script.late, script.penalty or None, "; ".join(about[student.id])]
        rows.append([*start, script.standing, *points, *end])
    return rows


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def was_edited(folder: Path) -> bool:
    """Whether either file differs from what marking last wrote."""
    written = _last_written(folder).items()
    files = ((folder / name, digest) for name, digest in written if name.startswith("marks."))
    return any(path.exists() and _digest(path.read_bytes()) != digest for path, digest in files)


def _last_written(folder: Path) -> dict[str, object]:
    try:
        return dict(json.loads((folder / _DIGESTS).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def write_gradebook(
    key: Key, scripts: Sequence[Script], notes: Sequence[Note], folder: Path
) -> list[Path]:
    """Write both files, and return the copies made of any that had been edited."""
    rows, digests, copies = _rows(key, scripts, notes), _last_written(folder), []
    for name, content in {"marks.csv": as_csv(rows), "marks.xlsx": as_xlsx(rows)}.items():
        path = folder / name
        unedited = digests.get(name), _digest(content)
        if path.exists() and _digest(path.read_bytes()) not in unedited:
            copies.append(keep_copy(path, "edited"))
        write_file(path, content)
        digests[name] = _digest(content)
        write_file(folder / _DIGESTS, json.dumps(digests | {"format": _FORMAT}))
    return copies
