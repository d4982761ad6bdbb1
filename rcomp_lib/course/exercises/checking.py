"""The self-check: says right or not yet, and names the likely slip without giving the number."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from html import escape
from typing import Literal, NamedTuple

import numpy as np

from ...errors import InputError
from ...units import Input, kinds, magnitude_and_unit, pretty_unit, scale_of, to_si
from .bank import find_exercise
from .model import Answer, Exercise
from .practising import as_set
from .record_of_progress import note_right
from .slips import Slip, best_fitting, likely_slips

MESSAGES = {
    "right": "Right.",
    "wrong": "Not yet.",
    "unexplained": "Open the hint, and go through your steps with their units.",
    "rounded": "It is close: keep more figures.",
    "near": (
        "That is a near miss. A small effect left out, or a property taken at the wrong state, "
        "can give one, so go through the method."
    ),
    "either": "Two slips lead to about that value. One:",
    "or": "The other:",
    "book": "That is the answer for the book's numbers. Yours are different.",
}
#: How many margins from the right answer a miss counts as near.
NEAR = 3
_COLOURS = {"right": "#009E73", "wrong": "#D55E00", "blank": "#888888", "unreadable": "#E69F00"}


class Verdict(NamedTuple):
    """What became of one answer, and what to tell the student."""

    status: Literal["right", "wrong", "blank", "unreadable"]
    message: str


def messages_for(exercise: Exercise) -> dict[str, str]:
    """``MESSAGES``, without the mention of a hint where there is none."""
    unaided = {"unexplained": "Go through your steps with their units, or open the answer."}
    return MESSAGES if exercise.hint else MESSAGES | unaided


def is_blank(given: Input) -> bool:
    """Whether an answer was left as it was issued, or emptied."""
    return given is None or given is ... or (isinstance(given, str) and not given.strip())


def read_answer(answer: Answer, given: Input) -> float:
    """A student's answer in SI. A bare number is taken as SI already."""
    value = to_si(given, answer.kind, "The answer")
    if np.size(value) != 1:
        raise InputError("The answer is one number, but this is a whole array. Pick one from it.")
    return float(np.ravel(value)[0])


def _is_rounded(answer: Answer, given: Input, value: float, expected: float) -> bool:
    """Whether the number given is the right one, rounded too far."""
    typed, unit = magnitude_and_unit(given, "The answer")
    number = float(np.ravel(typed)[0])
    zero = 0 if answer.kind is kinds.TEMPERATURE_DIFFERENCE else scale_of(unit).offset
    if not number or value == zero:
        return False
    right = (expected - zero) * number / (value - zero)
    return number in (round(right), float(f"{right:.2g}"), float(f"{right:.3g}"))


def _lacks_its_unit(answer: Answer, given: Input, value: float, expected: float) -> bool:
    if magnitude_and_unit(given, "The answer")[1]:
        return False
    try:
        meant = read_answer(answer, f"{value} {answer.unit}")
    except InputError:
        return False
    return abs(meant - expected) <= answer.margin(expected)


def judge(
    answer: Answer,
    given: Input,
    expected: float,
    slips: Callable[[], Sequence[Slip]],
    messages: Mapping[str, str] = MESSAGES,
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
        return Verdict("right", messages["right"])
    if _lacks_its_unit(answer, given, value, expected):
        why = (
            f"If you mean {pretty_unit(answer.unit)}, say so: a bare number is read in SI base "
            f'units. Write "{value:.4g} {answer.unit}", with the quotes.'
        )
    elif causes := best_fitting(value, slips()):
        two = len(causes) > 1
        why = f"{messages['either']} {causes[0]} {messages['or']} {causes[1]}" if two else causes[0]
    elif _is_rounded(answer, given, value, expected):
        why = messages["rounded"]
    else:
        why = messages["near" if abs(value - expected) <= NEAR * margin else "unexplained"]
    return Verdict("wrong", f"{messages['wrong']} {why}")


@dataclass(frozen=True, repr=False)
class Feedback:
    """The verdict on each answer of an exercise, by label. True when all are right."""

    verdicts: dict[str, Verdict]
    note: str = ""

    def __bool__(self) -> bool:
        return all(verdict.status == "right" for verdict in self.verdicts.values())

    def __repr__(self) -> str:
        lines = [f"{label}: {verdict.message}" for label, verdict in self.verdicts.items()]
        return "\n".join(filter(None, [*lines, self.note]))

    def _repr_html_(self) -> str:
        lines = "".join(
            f'<div class="mathjax_ignore" style="border-left:4px solid {_COLOURS[status]};'
            f'padding:.2em .6em;margin:.2em 0"><b>{escape(label)}:</b> {escape(message)}</div>'
            for label, (status, message) in self.verdicts.items()
        )
        return lines + (f"<p><i>{escape(self.note)}</i></p>" if self.note else "")


def check(exercise_id: str, /, **answers: Input) -> Feedback:
    """Check answers to an exercise, each in any unit or as a bare SI number.

    After ``rc.practice`` they are checked against its numbers. Right answers count towards
    ``rc.progress()``.

    >>> check("3.2", power="50 kW")
    Volumetric efficiency: Not answered yet.
    Indicated power: Not yet. Open the hint, and go through your steps with their units.
    """
    book, exercise = find_exercise(exercise_id), as_set(exercise_id)
    practising = exercise is not book
    book, exercise = book.asking(answers), exercise.asking(answers)
    if not exercise.answers:
        raise InputError(f"Exercise {exercise_id} is answered in words. Compare with its solution.")
    if unknown := [name for name in answers if name not in exercise.answers]:
        raise InputError(
            f"Exercise {exercise_id} asks for {', '.join(exercise.answers)}, not {unknown[0]}."
        )
    # An untouched check cell should not start a simulation.
    attempted = not all(map(is_blank, answers.values()))
    expected = exercise.solve() if attempted else dict.fromkeys(exercise.answers, np.nan)
    likely = cache(lambda: likely_slips(exercise))

    def slips(name: str) -> list[Slip]:
        if not practising:
            return likely()[name]
        printed = book.solve()[name]
        margin = book.answers[name].margin(printed) / 4
        return [Slip(printed, margin, MESSAGES["book"]), *likely()[name]]

    messages = messages_for(exercise)
    verdicts = {
        name: judge(answer, answers.get(name), expected[name], partial(slips, name), messages)
        for name, answer in exercise.answers.items()
    }
    right = [name for name, found in verdicts.items() if found.status == "right"]
    note = note_right(exercise, right, practising=practising)
    if practising:
        back = f'rc.practice("{exercise_id}", book=True)'
        note = f"Checked against your practice numbers; {back} returns to the book's. {note}"
    labelled = {exercise.answers[name].label: found for name, found in verdicts.items()}
    return Feedback(labelled, note.strip())
