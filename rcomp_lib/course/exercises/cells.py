"""Exercises and concept questions as notebook cells, for the lectures and the solutions.

Each cell's ``rcomp`` metadata gives its role and exercise. That marks it as generated, and tells
the site builder where answer forms and links go.
"""

import json
import re
from collections.abc import Iterator
from string import ascii_uppercase

from nbformat import NotebookNode, v4

from . import bank
from .model import Answer, Exercise, Given

_QUESTIONS = """## Concept questions

Decide on an answer first, then open it to see why it is right or wrong."""
_EXERCISES = """## Exercises

In a notebook, work in the cell under each exercise and put your answer in place of `None`: \
either text with a unit, such as `"1.23 kW"`, or a variable that holds it in SI base units. \
On the website, type it into the form. Open the hint only once you have tried."""


def _cell(kind: str, source: str, role: str, exercise: str = "", part: int = 0) -> NotebookNode:
    make = v4.new_code_cell if kind == "code" else v4.new_markdown_cell
    # Fixed ids, so that generating twice changes nothing.
    name = "-".join(filter(None, [role, exercise.replace(".", "-"), str(part or "")]))
    return make(source, id=name, metadata={"rcomp": {"role": role, "exercise": exercise}})


def folded(summary: str, body: str) -> str:
    return f"<details>\n<summary>{summary}</summary>\n\n{body.strip()}\n\n</details>"


def call(function: str, arguments: list[str]) -> str:
    """A call laid out as the code formatter would leave it."""
    if len(arguments) <= 2:
        return f"{function}({', '.join(arguments)})"
    return f"{function}(\n" + "".join(f"    {argument},\n" for argument in arguments) + ")"


def _question_cells(lecture: int) -> Iterator[NotebookNode]:
    yield _cell("text", _QUESTIONS, "questions")
    for number, question in enumerate(bank.questions(lecture), 1):
        options = [
            folded(
                f"{letter}. {option.text}",
                f"**{'Right' if option.right else 'Not quite'}.** {option.feedback.strip()}",
            )
            for letter, option in zip(ascii_uppercase, question.options, strict=False)
        ]
        source = "\n\n".join([f"**Question {number}.** {question.ask}", *options])
        yield _cell("text", source, "question", part=number)


def _statement(exercise: Exercise, level: str) -> str:
    return (
        f"{level} Exercise {exercise.id}: {exercise.title}\n\n"
        f"*{exercise.difficulty.capitalize()}, about {exercise.minutes} minutes*\n\n"
        f"{exercise.statement}"
    )


def lecture_cells(lecture: int) -> Iterator[NotebookNode]:
    """The cells that end a lecture: its concept questions and exercises."""
    yield from _question_cells(lecture)
    yield _cell("text", _EXERCISES, "exercises")
    for exercise in map(bank.find_exercise, bank.exercise_ids(lecture)):
        statement = f"{_statement(exercise, '###')}\n\n{folded('Hint', exercise.hint)}"
        yield _cell("text", statement, "exercise", exercise.id)
        source = "# Your working"
        if exercise.answers:
            blanks = [f"{name}=None" for name in exercise.answers]
            source += "\n\n" + call("rc.check", [f'"{exercise.id}"', *blanks])
        yield _cell("code", source, "answer", exercise.id)
        if exercise.written:
            prompts = "\n\n".join(f"*Your words: {text}*" for text in exercise.written.values())
            yield _cell("text", f"{prompts}\n\n(Double-click to write.)", "words", exercise.id)


def literal(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def given_line(name: str, given: Given) -> str:
    if given.unit:
        return f"{name} = rc.si({literal(given.text)})"
    return f"{name} = {literal(given.text) if isinstance(given.value, str) else given.text}"


def _show(name: str, answer: Answer) -> str:
    unit = f", {literal(answer.unit)}" if answer.unit else ""
    return f"rc.show({literal(answer.label)}, {name}{unit})"


def _worked(exercise: Exercise) -> Iterator[tuple[str, str]]:
    if exercise.givens:
        lines = [given_line(name, given) for name, given in exercise.givens.items()]
        yield "code", "\n".join(["# The givens, in SI base units", *lines])
    for step in exercise.steps:
        yield "text" if step.kind == "text" else "code", step.source
    if exercise.answers:
        lines = [_show(name, answer) for name, answer in exercise.answers.items()]
        yield "code", "\n".join([f"# The answers to exercise {exercise.id}", *lines])


def solution_cells(lecture: int, lecture_heading: str) -> Iterator[NotebookNode]:
    """The whole of a lecture's solution notebook."""
    title = re.sub(r"^#\s*", "", lecture_heading)
    opening = (
        f"# Solutions to {title}\n\nEach solution starts from its givens in SI base units. "
        "Try the exercise, and then its hint, before you read on."
    )
    yield _cell("text", opening, "opening")
    exercises = [bank.find_exercise(name) for name in bank.exercise_ids(lecture)]
    uses_numpy = any("np." in step.source for exercise in exercises for step in exercise.steps)
    yield _cell("code", "import numpy as np\n\n" * uses_numpy + "import rcomp_lib as rc", "imports")
    for exercise in exercises:
        yield _cell(
            "text", f"{_statement(exercise, '##')}\n\n**Solution**", "solution", exercise.id
        )
        for part, (kind, source) in enumerate(_worked(exercise), 1):
            yield _cell(kind, source, "step", exercise.id, part)
