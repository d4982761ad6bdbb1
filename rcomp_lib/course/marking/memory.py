"""``marking.json``: what earlier runs have read and decided, so that each run only adds to it."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import require
from ..assignments.key import Key
from ..saving import stored_json, write_file
from .student_text import Writing
from .submission import Submission
from .written import WrittenMark

FORMAT = 1
MEMORY_FILE = "marking.json"


class Stray(NamedTuple):
    """A file that is no notebook to mark: why not, or the message in it.

    ``telling`` is text that may name its student, where the file's own name does not.
    """

    file: str
    kind: str
    text: str
    batch: int
    telling: str = ""


@dataclass
class Memory:
    submissions: list[Submission] = field(default_factory=list)
    strays: list[Stray] = field(default_factory=list)
    #: The marks for written parts, by reference.
    written: dict[str, WrittenMark] = field(default_factory=dict)
    #: Fingerprints of the work that the last run showed, by reference and by student.
    shown: dict[str, str] = field(default_factory=dict)
    #: By student, the marks that were set by hand and a fingerprint of the work at that time.
    overrides: dict[str, list[str]] = field(default_factory=dict)
    #: By student, the total and status that the last run published.
    published: dict[str, list[Any]] = field(default_factory=dict)
    batches: int = 0


def _stored(submission: Submission) -> dict[str, Any]:
    writing = submission.writing
    return vars(submission) | {
        "answers": list(submission.answers.items()),
        "writing": [
            [*writing.answers.items()],
            writing.asides,
            writing.unprompted,
            writing.pictures,
        ],
        "recorded": sorted(submission.recorded),
        "recorded_by": sorted(submission.recorded_by),
    }


def _restored(stored: dict[str, Any]) -> Submission:
    answers, asides, unprompted, pictures = stored["writing"]
    texts = {(task, part): text for (task, part), text in answers}
    changed: dict[str, Any] = {
        "answers": {(task, part): text for (task, part), text in stored["answers"]},
        "writing": Writing(texts, asides, [(task, part) for task, part in unprompted], pictures),
        "recorded": set(stored["recorded"]),
        "recorded_by": set(stored["recorded_by"]),
    }
    return Submission(**stored | changed)


def write_memory(memory: Memory, key: Key, folder: Path) -> None:
    for submission in memory.submissions:
        while submission.writing.unsaved:
            name, content = submission.writing.unsaved.popitem()
            write_file(folder / "pictures" / name, content)
    stored = {"format": FORMAT, "code": key.code, **vars(memory)}
    write_file(folder / MEMORY_FILE, json.dumps(stored, default=_stored), private=True)


def read_memory(key: Key, folder: Path) -> Memory | None:
    path = folder / MEMORY_FILE
    if not path.is_file():
        return None
    mend = "Restore it from a backup, or delete it and mark all the submissions again."
    with stored_json(path, FORMAT, f"{path} is damaged. {mend}") as stored:
        require(stored.pop("code") == key.code, f"{path} belongs to another assignment. {mend}")
        stored["submissions"] = [_restored(entry) for entry in stored["submissions"]]
        stored["strays"] = [Stray(*entry) for entry in stored["strays"]]
        stored["written"] = {name: WrittenMark(*mark) for name, mark in stored["written"].items()}
        return Memory(**stored)
