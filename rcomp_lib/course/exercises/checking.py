"""The self-check: says right or not yet, and names the likely slip without giving the number."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from typing import Literal, NamedTuple

import numpy as np

from ...errors import InputError
from ...units import Input, pretty_unit, si, to_si
from ...units.convert import magnitude_and_unit
from .bank import find_exercise
from .model import Answer
from .slips import Slip, likely_slips

MESSAGES = {
    "right": "Right.",
    "wrong": "Not yet.",
    "unexplained": "Open the hint, and go through your steps with their units.",
}
_COLOURS = {"right": "#009E73", "wrong": "#D55E00", "blank": "#888888", "unreadable": "#E69F00"}


class Verdict(NamedTuple):
    """What became of one answer, and what to tell the student."""

    status: Literal["right", "wrong", "blank", "unreadable"]
    message: str


def is_blank(given: Input) -> bool:
    """Whether an answer was left as it was issued, or emptied."""
    return given is None or given is ... or (isinstance(given, str) and not given.strip())


def read_answer(answer: Answer, given: Input) -> float:
    """A student's answer in SI. A bare number is taken as SI already."""
    value = to_si(given, answer.kind, "The answer")
    if np.size(value) != 1:
        raise InputError("The answer is one number, but this is a whole array. Pick one from it.")
    return float(np.ravel(value)[0])


def judge(
    answer: Answer, given: Input, expected: float, slips: Callable[[], Sequence[Slip]]
) -> Verdict:
    """Judge one answer. ``slips`` is called only for a wrong one, as it may solve again."""
    if is_blank(given):
        return Verdict("blank", "Not answered yet.")
    try:
        value = read_answer(answer, given)
    except InputError as fault:
        return Verdict("unreadable", str(fault))
    margin = answer.margin(expected)
    if abs(value - expected) <= margin:
        return Verdict("right", MESSAGES["right"])
    bare = not magnitude_and_unit(given, "The answer")[1]
    if bare and abs(si(f"{value} {answer.unit}") - expected) <= margin:
        why = (
            f"If you mean {pretty_unit(answer.unit)}, say so: a bare number is read in SI base "
            f'units. Write "{value:.4g} {answer.unit}", with the quotes.'
        )
    else:
        near = (slip.message for slip in slips() if abs(value - slip.value) <= slip.margin)
        why = next(near, MESSAGES["unexplained"])
    return Verdict("wrong", f"{MESSAGES['wrong']} {why}")


@dataclass(frozen=True, repr=False)
class Feedback:
    """The verdict on each answer of an exercise, by label. True when all are right."""

    verdicts: dict[str, Verdict]

    def __bool__(self) -> bool:
        return all(verdict.status == "right" for verdict in self.verdicts.values())

    def __repr__(self) -> str:
        return "\n".join(f"{label}: {verdict.message}" for label, verdict in self.verdicts.items())

    def _repr_html_(self) -> str:
        return "".join(
            f'<div class="mathjax_ignore" style="border-left:4px solid {_COLOURS[status]};'
            f'padding:.2em .6em;margin:.2em 0"><b>{escape(label)}:</b> {escape(message)}</div>'
            for label, (status, message) in self.verdicts.items()
        )


def check(exercise_id: str, /, **answers: Input) -> Feedback:
    """Check answers to an exercise, each in any unit or as a bare SI number.

    >>> check("3.2", power="50 kW")
    Volumetric efficiency: Not answered yet.
    Indicated power: Not yet. Open the hint, and go through your steps with their units.
    """
    exercise = find_exercise(exercise_id)
    if not exercise.answers:
        raise InputError(f"Exercise {exercise_id} is answered in words. Compare with its solution.")
    if unknown := [name for name in answers if name not in exercise.answers]:
        raise InputError(
            f"Exercise {exercise_id} asks for {', '.join(exercise.answers)}, not {unknown[0]}."
        )
    # An untouched check cell should not start a simulation.
    attempted = any(value is not None for value in answers.values())
    expected = exercise.solve() if attempted else dict.fromkeys(exercise.answers, np.nan)
    slips = cache(lambda: likely_slips(exercise))

    def verdict(name: str) -> Verdict:
        answer = exercise.answers[name]
        return judge(answer, answers.get(name), expected[name], lambda: slips()[name])

    return Feedback({answer.label: verdict(name) for name, answer in exercise.answers.items()})
