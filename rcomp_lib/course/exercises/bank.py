"""The course's own exercises and concept questions, in ``course/bank/<lecture>/``."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...errors import InputError
from ..content import BANK, Lesson, lesson_key, lesson_of
from .model import Exercise
from .reader import read_exercise

_read = cache(read_exercise)


@dataclass(frozen=True)
class Option:
    """One answer to a concept question, with the reason that it is right or wrong."""

    text: str
    feedback: str
    right: bool = False


@dataclass(frozen=True)
class Question:
    """A multiple-choice concept question."""

    ask: str
    options: tuple[Option, ...]


def folder(lecture: Lesson) -> Path:
    return BANK / (f"{lecture:02d}" if isinstance(lecture, int) else lecture)


@cache
def _files() -> dict[str, Path]:
    paths = sorted(BANK.glob("*/*.*.md"), key=lambda path: (path.parent, len(path.stem), path.stem))
    return {path.stem: path for path in paths}


def _ids(lecture: Lesson | None) -> list[str]:
    return [name for name in _files() if lecture is None or lesson_of(name) == lesson_key(lecture)]


def exercise_ids(lecture: Lesson | None = None) -> list[str]:
    """The ids of all exercises, or of one lecture's or laboratory's, in order."""
    return [name for name in _ids(lecture) if name[-1].isdigit()]


def numeric_ids(lecture: Lesson) -> list[str]:
    """The ids of the exercises that ask for a number, and so can be checked."""
    return [name for name in exercise_ids(lecture) if find_exercise(name).answers]


def turn_ids(lecture: Lesson | None = None) -> list[str]:
    """The ids of the "Your turn" steps, which end in a letter: "3.a"."""
    return [name for name in _ids(lecture) if not name[-1].isdigit()]


def find_exercise(exercise_id: str) -> Exercise:
    """The exercise or "Your turn" step with this id, such as "3.2"."""
    if not isinstance(exercise_id, str):
        raise InputError('Put the id in quotes, as in "3.2": as a number, 3.10 would mean 3.1.')
    if exercise_id not in _files():
        near = exercise_ids(exercise_id.partition(".")[0])
        mend = f"That lecture has {near[0]} to {near[-1]}." if near else 'Ids look like "3.2".'
        raise InputError(f'There is no exercise "{exercise_id}". {mend}')
    return _read(_files()[exercise_id])


def questions(lecture: Lesson) -> list[Question]:
    """A lecture's concept questions. A laboratory may have none."""
    path = folder(lecture) / "questions.toml"
    entries = tomllib.loads(path.read_text(encoding="utf-8"))["question"] if path.exists() else []
    return [
        Question(entry["ask"].strip(), tuple(Option(**option) for option in entry["option"]))
        for entry in entries
    ]
