"""The private key: the assignment, its secret, and every student's numbers and answers."""

import dataclasses
import json
import secrets
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...errors import require
from ..exercises.model import Answer
from ..saving import stored_json, write_file
from .model import Assignment, Part, Task
from .variants import Variant

FORMAT = 1
KEY_FILE = "key.json"


@dataclass
class Student:
    """A student, the stem of their files' names, and their variant of each task by its id."""

    id: str
    name: str
    stem: str
    variants: dict[str, Variant] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.name != self.id else self.id


@dataclass
class Key:
    """All that marking needs. ``code`` is public, and ties a notebook to this key."""

    assignment: Assignment
    code: str = field(default_factory=lambda: secrets.token_hex(4))
    secret: str = field(default_factory=lambda: secrets.token_hex(32))
    #: The answers to the book's own numbers, by task and part.
    book: dict[str, dict[str, float]] = field(default_factory=dict)
    students: dict[str, Student] = field(default_factory=dict)
    #: Those who have left the class. They are kept, so that they can come back to their marks.
    removed: dict[str, Student] = field(default_factory=dict)

    @property
    def everyone(self) -> dict[str, Student]:
        """The students, with those who have left."""
        return self.students | self.removed


def write_key(key: Key, folder: Path) -> None:
    stored = {"format": FORMAT, **vars(key), "assignment": dataclasses.asdict(key.assignment)}
    text = json.dumps(stored, default=vars, ensure_ascii=False)
    write_file(folder / KEY_FILE, text, private=True)


def _assignment(stored: dict[str, Any]) -> Assignment:
    def part(entry: dict[str, Any]) -> Part:
        answer = Answer(**entry["answer"]) if entry["answer"] else None
        return dataclasses.replace(Part(**entry), answer=answer)

    tasks = (Task(**task | {"parts": tuple(map(part, task["parts"]))}) for task in stored["tasks"])
    return dataclasses.replace(Assignment(**stored), tasks=tuple(tasks))


def _students(stored: dict[str, Any]) -> dict[str, Student]:
    students = {}
    for name, entry in stored.items():
        variants = {task: Variant(**variant) for task, variant in entry["variants"].items()}
        students[name] = Student(**entry | {"variants": variants})
    return students


def read_key(folder: Path) -> Key:
    path = folder / KEY_FILE
    require(path.is_file(), f'{folder} holds no {KEY_FILE}. Name the folder that "assign" made.')
    damaged = f"{path} is damaged or is not a key. Restore it from a backup."
    with stored_json(path, FORMAT, damaged) as stored:
        students, removed = _students(stored["students"]), _students(stored.get("removed", {}))
        assignment = _assignment(stored["assignment"])
        return Key(assignment, stored["code"], stored["secret"], stored["book"], students, removed)
