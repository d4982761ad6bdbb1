"""Finds work that carries another student's numbers. It changes no mark: that is for a person."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..assignments.key import Key
from ..assignments.model import Task
from .scoring import BOOK_NUMBERS, Script
from .sorting import Note

# How often chance alone may name somebody in a class whose answers are all wrong.
_FALSE_ALARMS = 0.05
# In tolerances: how widely a class's answers spread, and the nearest that a match can count as.
_SPREAD, _NEAREST = 40, 0.01


def _weight_of_evidence(distance: np.ndarray) -> np.ndarray:
    """For one wrong answer, the log of the odds that it came from each student's numbers.

    ``distance`` is how far it lies from each one's right answer, in tolerances.
    """
    distance = np.maximum(distance, _NEAREST)
    chance = 2 * distance / _SPREAD
    if (sharing := np.count_nonzero(distance == _NEAREST)) > 2:
        chance = np.maximum(chance, sharing / len(distance))  # a value that many have says little
    # Each answer halves the odds, since any subset of them might have matched.
    return np.where(distance <= 1, -np.log(chance), 0) - np.log(2)


class _ClassAnswers:
    """Every student's right answer to each numeric part."""

    def __init__(self, key: Key) -> None:
        students = key.students.values()
        self.ids = list(key.students)
        self.parts = {
            (task.id, name): (
                answer,
                np.array([s.variants[task.id].expected[name] for s in students]),
            )
            for task in key.assignment.tasks
            for name, answer in task.answers.items()
        }

    def best_match(self, script: Script) -> tuple[str, list[str]] | None:
        """The student whose answers these wrong ones are, and in which tasks, if beyond chance."""
        distances = {}
        for place, (answer, theirs) in self.parts.items():
            value = script.outcomes[place].value
            if value is not None and (margin := answer.margin(value)):
                with np.errstate(over="ignore", invalid="ignore"):
                    distances[place] = abs(theirs - value) / margin
        if not distances:
            return None
        evidence = np.sum([_weight_of_evidence(found) for found in distances.values()], axis=0)
        best = int(np.argmax(evidence))
        pairs = len(self.ids) * max(len(self.ids) - 1, 1)
        if evidence[best] <= np.log(pairs / _FALSE_ALARMS) or self.ids[best] == script.student.id:
            return None
        tasks = dict.fromkeys(task for (task, _), found in distances.items() if found[best] <= 1)
        return self.ids[best], list(tasks)


def _has_book_answers(script: Script, task: Task) -> bool:
    outcomes = [script.outcomes[task.id, name] for name in task.answers]
    return {outcome.remark for outcome in outcomes if outcome.status != "right"} == {BOOK_NUMBERS}


def borrowed_numbers(key: Key, scripts: Sequence[Script]) -> Iterator[Note]:
    """A note for each sign that a student's answers came from other numbers than their own."""
    everyone = _ClassAnswers(key)
    for script in scripts:
        student = script.student.id
        for other in sorted(script.submission.recorded_by if script.submission else ()):
            label = key.everyone[other].label
            text = f"answers were recorded in the notebook of {label}"
            yield Note(student, "possible copy", text)
        if match := everyone.best_match(script):
            other, tasks = key.students[match[0]].label, ", ".join(match[1])
            yield Note(student, "possible copy", f"wrong answers to {tasks} are right for {other}")
        from_book = [task for task in key.assignment.tasks if _has_book_answers(script, task)]
        outcomes = [script.outcomes[task.id, name] for task in from_book for name in task.answers]
        if sum(outcome.status == "wrong" for outcome in outcomes) > 1:
            tasks = ", ".join(task.id for task in from_book)
            yield Note(student, "possible copy", f"wrong answers to {tasks} are the book's")
