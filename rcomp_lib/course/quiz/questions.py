"""What a quiz asks, in terms that suit either platform. All text is HTML."""

import re
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from tqdm import tqdm

from ...units import pretty_unit, to
from ..assignments.model import Assignment, Part, Task
from ..assignments.notebook import allowance
from ..assignments.pages import platform_html
from ..assignments.variants import Dealer, Variant
from ..content import lesson_of
from ..exercises import bank
from ..exercises.model import Answer, Exercise
from ..exercises.reader import parse_exercise
from ..exercises.slips import slips_around

_FILE = re.compile(
    r"example_map|read_map|read_table|scroll_efficiencies|measurements\(|\bopen\(|loadtxt|"
    r"\.(csv|xlsx|json)\b"
)
_SIMULATION = re.compile(r"\bsimulate\w*\(|household_compressor")
_LIBRARY = re.compile(r"(?<!ithout using )(?<!may use )`rc\.")


@dataclass(frozen=True)
class Number:
    """A value in the unit that its box asks for, and how far from it an answer may be."""

    value: float
    margin: float
    message: str = ""


@dataclass(frozen=True)
class Box:
    """One number to find. The slips' messages are plain text."""

    part: Part
    answer: Answer
    right: Number
    slips: list[Number]

    @property
    def unit(self) -> str:
        return escape(pretty_unit(self.answer.unit))

    def prompt(self, power: int = 0) -> str:
        """What to type. ``power`` is that of ten in which the number is counted."""
        if power:
            form = f"in units of 10<sup>−{-power}</sup> {self.unit}".strip()
        else:
            form = f"in {self.unit}" if self.unit else "as a plain number, not a percentage"
        label = platform_html(self.part.label).strip().removeprefix("<p>").removesuffix("</p>")
        return f"<b>{label}</b>, {form} ({escape(allowance(self.answer))})"


@dataclass(frozen=True)
class Version:
    """A task with one set of numbers."""

    statement: str
    boxes: list[Box]


@dataclass(frozen=True)
class Essay:
    """A written part. It has a text for each version if it stands alone, and otherwise one."""

    name: str
    texts: list[str]
    part: Part


@dataclass(frozen=True)
class Problem:
    task: Task
    #: Empty if the task asks for no number.
    versions: list[Version]
    essays: list[Essay]


@dataclass(frozen=True)
class Quiz:
    title: str
    brief: str
    problems: list[Problem]
    concepts: dict[str, bank.Question]
    remarks: list[str]


TYPE_A_NUMBER = (
    "<p><i>Type the number alone, without its unit, with a decimal point and no separators "
    "between thousands.</i></p>"
)


def _needs(exercise: Exercise) -> str:
    """What the exercise needs that a quiz cannot give it."""
    code = "\n".join(step.source for step in exercise.steps if step.kind == "code")
    # The solution may load what the statement prints, or do by program what hand work can.
    printed = exercise.python is False or "|---" in exercise.template
    if _FILE.search(exercise.template) or (_FILE.search(code) and not printed):
        return "a data file"
    if exercise.slow or (_SIMULATION.search(code) and exercise.python is not False):
        return "a simulation"
    return "a simulation in the course's library" if _LIBRARY.search(exercise.template) else ""


def _box(part: Part, answer: Answer, variant: Variant) -> Box:
    def shown(value: float, margin: float, message: str = "") -> Number:
        low, high = (to(x, answer.unit) if answer.unit else x for x in (value, value + margin))
        return Number(float(low), float(high - low), message)

    right, of_method = variant.expected[part.name], variant.slips[part.name]
    # Of the slips that any answer invites, only these can be made where the unit is stated.
    factors = [right * factor**sign for factor in (60, 100, 1000) for sign in (1, -1)]
    wanted = [value for value, _ in of_method]
    slips = [
        shown(*slip)
        for slip in slips_around(answer, right, of_method)
        if slip.value in wanted or any(abs(slip.value - x) <= 1e-9 * abs(x) for x in factors)
    ]
    return Box(part, answer, shown(right, answer.margin(right)), slips)


def _variants(task: Task, units: str, count: int) -> list[Variant]:
    """That many different variants, or as many as were found."""
    if not task.source:
        return [Variant()]
    dealer, found = Dealer(task, units, secrets.token_hex(32)), {}
    for number in tqdm(range(3 * count), f"Solving {task.id}", delay=3, leave=False, disable=None):
        variant = dealer.deal(str(number))
        found[variant.statement(task)] = variant
        if len(found) == count:
            break
    return list(found.values())


def _statement(task: Task, variant: Variant) -> str:
    hint = task.hint and f"**Hint.** {task.hint}"
    return platform_html(
        "\n\n".join([f"**{task.heading}**", task.lead, variant.statement(task), hint])
    )


def _essays(task: Task, statements: list[str]) -> Iterator[Essay]:
    if task.answers:
        # An essay is drawn apart from the numbers, so it cannot repeat them.
        statements = [
            platform_html(f"**{task.heading}**, with the numbers that you were given above.")
        ]
    for part in task.written:
        prompt = platform_html(f"**In your own words:** {part.label}") if task.source else ""
        name = f"{task.id} {part.name if task.source else task.title}"
        yield Essay(name, [statement + prompt for statement in statements], part)


def _problem(task: Task, variants: list[Variant]) -> Problem:
    statements = [_statement(task, variant) for variant in variants]
    versions = [
        Version(statement, [_box(part, part.answer, variant) for part in task.parts if part.answer])
        for statement, variant in zip(statements, variants, strict=True)
        if task.answers
    ]
    return Problem(task, versions, list(_essays(task, statements)))


def make_quiz(assignment: Assignment, count: int, concepts: bool) -> Quiz:
    """``count`` versions of each exercise and, if wanted, their lectures' concept questions."""
    problems, remarks = [], []
    for task in assignment.tasks:
        exercise = parse_exercise(task.id, task.source) if task.source else None
        if exercise and (need := _needs(exercise)):
            remarks.append(f"Left out: exercise {task.id} ({task.title}), which needs {need}.")
            continue
        variants = _variants(task, assignment.units, count)
        if exercise and exercise.needs_python:
            remarks.append(f"Exercise {task.id} is included, but needs more than a calculator.")
        if exercise and len(variants) < count:
            remarks.append(f"Different variants of exercise {task.id}: only {len(variants)}.")
        problems.append(_problem(task, variants))
    lessons = dict.fromkeys(lesson_of(task.id) for task in assignment.tasks if task.from_bank)
    questions = {
        f"Concept question {lesson}.{number}": question
        for lesson in lessons
        if concepts and lesson is not None
        for number, question in enumerate(bank.questions(lesson), 1)
    }
    return Quiz(assignment.title, platform_html(assignment.brief), problems, questions, remarks)
