"""An exercise again with fresh numbers, for ``rc.practice`` and the website's "New numbers"."""

import math
import random
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...errors import InputError, require
from .bank import find_exercise
from .model import Exercise
from .soundness import faults
from .starter_code import answers_call, given_line

_TRIES, _TRIES_IF_SLOW = 40, 4
_being_practised: dict[str, Exercise] = {}


def as_set(exercise_id: str) -> Exercise:
    """The exercise with the student's practice numbers, if there are any, or else the book's."""
    book = find_exercise(exercise_id)
    return _being_practised.get(exercise_id, book)


def varies(exercise: Exercise) -> bool:
    return any(len(given.options()) > 1 for given in exercise.givens.values())


def _is_sound(variant: Exercise) -> bool:
    with warnings.catch_warnings(action="ignore"):
        try:
            return all(map(math.isfinite, variant.solve().values())) and not faults(variant)
        except InputError:
            return False


def _shared_answers(variant: Exercise, other: Exercise) -> int:
    mine, theirs = variant.solve(), other.solve()
    return sum(
        abs(mine[name] - theirs[name]) <= answer.margin(mine[name])
        for name, answer in variant.answers.items()
    )


def fresh_variant(book: Exercise, chance: random.Random, seen: Sequence[Exercise]) -> Exercise:
    """A sound variant that shares as few answers as can be found with those ``seen``."""
    options = {name: given.options() for name, given in book.givens.items()}
    found: list[tuple[int, Exercise]] = []
    for attempt in range(_TRIES):
        variant = book.with_givens({name: chance.choice(options[name]) for name in options})
        if all(variant.givens != other.givens for other in seen) and _is_sound(variant):
            found.append((sum(_shared_answers(variant, other) for other in seen), variant))
        if found and (found[-1][0] == 0 or (book.slow and attempt + 1 >= _TRIES_IF_SLOW)):
            break
    return min(found, key=lambda pair: pair[0])[1] if found else book


@dataclass(frozen=True, repr=False)
class Practice:
    """An exercise as it is now set: its ``statement``, and its ``givens`` by name in SI units."""

    id: str
    statement: str
    givens: dict[str, Any]
    _markdown: str

    def __repr__(self) -> str:
        return self._markdown

    def _repr_markdown_(self) -> str:
        return self._markdown


def practice(exercise_id: str, /, *, seed: int | None = None, book: bool = False) -> Practice:
    """Set an exercise again with fresh numbers, which ``rc.check`` then checks.

    They hold until the next call, or until the kernel restarts. The same ``seed`` gives the same
    numbers, and ``book=True`` returns to the book's.

    >>> practice("3.2", book=True).givens["bore"]
    0.2
    """
    exercise = printed = find_exercise(exercise_id)
    require(seed is None or isinstance(seed, int), "seed is a whole number, such as 7.")
    if book:
        _being_practised.pop(exercise_id, None)
    else:
        require(
            bool(printed.answers) and varies(printed),
            f"Exercise {exercise_id} has no other numbers. Choose another to practise.",
        )
        seen = [printed] if seed is not None else [printed, as_set(exercise_id)]
        exercise = fresh_variant(printed, random.Random(seed), seen)
        if exercise is printed:  # its few variants are used up, so one comes round again
            exercise = fresh_variant(printed, random.Random(seed), [printed])
        _being_practised[exercise_id] = exercise
    lines = [given_line(name, given) for name, given in exercise.givens.items()]
    code = "\n".join([*lines, "", answers_call("rc.check", exercise_id, exercise.answers)])
    whose = "the book's" if book else "new"
    text = (
        f"**Exercise {exercise_id} with {whose} numbers.** {exercise.statement}\n\n"
        f"Work in another cell, which can start from this:\n\n```python\n{code}\n```"
    )
    return Practice(exercise_id, exercise.statement, exercise.arguments, text)
