"""Each student's numbers: drawn from the secret and their id, and kept apart from the others'."""

import contextlib
import dataclasses
import hmac
import json
import math
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ..exercises import soundness
from ..exercises.model import Exercise, Given, fill_in
from ..exercises.reader import parse_exercise
from ..exercises.slips import slips_of_method
from .model import Task
from .systems import givens_in

# How many sets of numbers are tried for one student: the fewest and the most.
_TRIES, _TRIES_IF_SLOW = (2, 32), (1, 3)
_MOST_FAILURES, _MOST_UNFAIR = 20, 8


@dataclass(frozen=True)
class Variant:
    """One student's version of a task: value and unit of each given, answers and slips in SI."""

    givens: dict[str, tuple[float | str, str]] = dataclasses.field(default_factory=dict)
    expected: dict[str, float] = dataclasses.field(default_factory=dict)
    slips: dict[str, list[tuple[float, str]]] = dataclasses.field(default_factory=dict)

    def statement(self, task: Task) -> str:
        """The task's statement in Markdown, with these numbers."""
        if not task.source:
            return task.template
        return fill_in(task.template, {name: Given(*given) for name, given in self.givens.items()})


def draw(options: dict[str, list[Given]], secret: str, *labels: str | int) -> dict[str, Given]:
    """One option for each given. Without the secret, the labels say nothing about the choice."""

    def pick(name: str) -> Given:
        digest = hmac.digest(secret.encode(), json.dumps([*labels, name]).encode(), "sha256")
        return options[name][int.from_bytes(digest) % len(options[name])]

    return {name: pick(name) for name in options}


def options_in(units: str, exercise: Exercise) -> dict[str, list[Given]]:
    """Every value that each given may take in a system of units."""
    return {name: given.options() for name, given in givens_in(units, exercise).items()}


def solve(exercise: Exercise) -> dict[str, float]:
    """The answers in SI, or an ``InputError`` that says for which numbers there are none."""
    try:
        with warnings.catch_warnings(action="ignore"):
            expected = exercise.solve()
        if not all(map(math.isfinite, expected.values())):
            raise ValueError("an answer is NaN or infinite")
    except Exception as fault:  # an instructor's own solution may fail in any way
        numbers = ", ".join(f"{name} = {given.text}" for name, given in exercise.givens.items())
        raise InputError(
            f"Exercise {exercise.id} cannot be solved for {numbers or 'its numbers'} "
            f"({type(fault).__name__}: {fault}). Mend its solution or narrow its ranges."
        ) from None
    return expected


def _is_unfair(exercise: Exercise) -> bool:
    """Whether these numbers are physically impossible, or would let a slip be marked right."""
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(Exception):
        return bool(soundness.faults(exercise))
    return False  # a faulty expression is named when the slips are worked out


class Dealer:
    """Deals one task's variants, each with answers as unlike the earlier ones as it can find."""

    def __init__(self, task: Task, units: str, secret: str, dealt: Iterable[Variant] = ()) -> None:
        self.task, self.secret = task, secret
        self.exercise = parse_exercise(task.id, task.source).asking(task.answers)
        self.options = options_in(units, self.exercise)
        self.fewest, self.most = _TRIES_IF_SLOW if self.exercise.slow else _TRIES
        self.tries = self.most
        self.book = solve(self.exercise)
        soundness.unmet_conditions(self.exercise)  # refuses one that is mistyped
        # If the book's own numbers are unfair, as an instructor's may be, no draw will do better.
        self.wants_fair = not self.exercise.slow and not _is_unfair(self.exercise)
        # The book's answers are public, so they count as taken. They are the first column.
        self.taken = np.empty((2, len(task.answers), 0))
        for expected in [self.book, *(variant.expected for variant in dealt)]:
            self._take(expected)

    def _column(self, expected: dict[str, float]) -> np.ndarray:
        values = [expected[name] for name in self.task.answers]
        margins = [answer.margin(expected[name]) for name, answer in self.task.answers.items()]
        return np.array([values, margins])[:, :, None]

    def _take(self, expected: dict[str, float]) -> None:
        self.taken = np.concatenate([self.taken, self._column(expected)], axis=2)

    def _likeness(self, expected: dict[str, float]) -> tuple[int, int, int]:
        """Whether the book has all these answers, how many students do, and single matches."""
        if not expected:
            return 0, 0, 0
        (values, margins), (others, their_margins) = self._column(expected), self.taken
        close = abs(others - values) <= np.maximum(margins, their_margins)
        twins = close.all(axis=0)
        return int(twins[0]), int(twins.sum()), int(close.sum())

    def _candidates(self, student_id: str) -> Iterator[Exercise]:
        failures = 0
        for attempt in range(self.most + _MOST_FAILURES):
            givens = draw(self.options, self.secret, student_id, self.task.id, attempt)
            candidate = self.exercise.with_givens(givens)
            try:
                solve(candidate)
            except InputError:
                failures += 1
                if failures == _MOST_FAILURES:
                    raise
            else:
                yield candidate

    def deal(self, student_id: str) -> Variant:
        """The next student's variant."""
        tried: list[tuple[tuple[int, int, int], Exercise]] = []
        unfair = 0
        for candidate in self._candidates(student_id):
            tried.append((self._likeness(candidate.solve()), candidate))
            (like_book, twins, matches), best = min(tried, key=lambda pair: pair[0])
            # In a large class single answers must repeat; only whole sets are worth searching for.
            good = not matches or (not twins and len(tried) >= 4 and self.taken.shape[2] > 40)
            if good or (len(tried) >= self.tries and not like_book):
                # Trying the slips costs solutions, so only a set that would be dealt is tried.
                if not (self.wants_fair and unfair < _MOST_UNFAIR and _is_unfair(best)):
                    break
                unfair += 1
                tried = [pair for pair in tried if pair[1] is not best]
        # Once the ranges are used up, searching on only costs time.
        self.tries = max(self.fewest, self.tries * 3 // 4) if twins else self.most
        self._take(best.solve())
        givens = {name: (given.value, given.unit) for name, given in best.givens.items()}
        return Variant(givens, best.solve(), _slips(best))


def _slips(exercise: Exercise) -> dict[str, list[tuple[float, str]]]:
    try:
        with warnings.catch_warnings(action="ignore"):
            found = slips_of_method(exercise)
    except Exception as fault:  # so may the expression of an instructor's own slip
        raise InputError(
            f"A slip of exercise {exercise.id} cannot be worked out ({fault}). Mend its expression."
        ) from None
    right = exercise.solve()
    return {name: [slip for slip in found[name] if slip[0] != right[name]] for name in found}
