"""The course's own exercises and concept questions, in ``course/bank/<lecture>/``."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...errors import InputError
from ..content import BANK
from .model import Exercise
from .reader import read_exercise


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


def folder(lecture: int) -> Path:
    return BANK / f"{lecture:02d}"


@cache
def _files() -> dict[str, Path]:
    paths = sorted(BANK.glob("*/*.*.md"), key=lambda path: [*map(int, path.stem.split("."))])
    return {path.stem: path for path in paths}


def exercise_ids(lecture: int | None = None) -> list[str]:
    """The ids of all exercises, or of one lecture's, in order."""
    return [name for name in _files() if lecture is None or name.startswith(f"{lecture}.")]


@cache
def _read(exercise_id: str) -> Exercise:
    return read_exercise(_files()[exercise_id])


def find_exercise(exercise_id: str) -> Exercise:
    """The exercise with this id, such as "3.2"."""
    if not isinstance(exercise_id, str):
        raise InputError('Put the id in quotes, as in "3.2": as a number, 3.10 would mean 3.1.')
    if exercise_id not in _files():
        lecture = exercise_id.partition(".")[0]
        near = exercise_ids(int(lecture)) if lecture.isdecimal() else []
        mend = f"That lecture has {near[0]} to {near[-1]}." if near else 'Ids look like "3.2".'
        raise InputError(f'There is no exercise "{exercise_id}". {mend}')
    return _read(exercise_id)


def questions(lecture: int) -> list[Question]:
    """A lecture's concept questions."""
    text = (folder(lecture) / "questions.toml").read_text(encoding="utf-8")
    return [
        Question(entry["ask"].strip(), tuple(Option(**option) for option in entry["option"]))
        for entry in tomllib.loads(text)["question"]
    ]
