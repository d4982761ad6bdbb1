"""Exercises and concept questions as notebook cells, for the lectures and the solutions.

Each cell's ``rcomp`` metadata gives its role and exercise. That marks it as generated, and tells
the site builder where answer forms and links go.
"""

import re
from collections.abc import Iterator
from string import ascii_uppercase
from urllib.parse import quote

from nbformat import NotebookNode, v4

from ...results import describe
from ..content import Lesson
from . import bank
from .model import PLACEHOLDER, Answer, Exercise
from .starter_code import answers_call, given_line, literal

_QUESTIONS = """## Concept questions

Decide on an answer first, then open it to see why it is right or wrong."""
_EXERCISES = """## Exercises

In a notebook, work in the cell under each exercise and put your answer in place of `None`: \
either text with a unit, such as `"1.23 kW"`, or a variable that holds it in SI base units. \
On the website, type it into the form. Open the hint only once you have tried. \
For the same exercise with other numbers, run `rc.practice("{first}")` with its id, or press \
*New numbers* on the website. `rc.progress()` shows what you have solved."""
# A cell of the author's that says where a step or an exercise goes, before and after a sync.
_MARKER = re.compile(
    r"Your turn (\w+\.[a-z])|> \*\*Your turn (\w+\.[a-z])\.\*\* (?s:.*)"
    r"|### Exercise (\w+\.\d+)(?:: .*)?"
)


def _cell(kind: str, source: str, role: str, exercise: str = "", part: int = 0) -> NotebookNode:
    make = v4.new_code_cell if kind == "code" else v4.new_markdown_cell
    # Fixed ids, so that generating twice changes nothing.
    name = "-".join(filter(None, [role, exercise.replace(".", "-"), str(part or "")]))
    return make(source, id=name, metadata={"rcomp": {"role": role, "exercise": exercise}})


def _folded(summary: str, body: str) -> str:
    return f"<details>\n<summary>{summary}</summary>\n\n{body.strip()}\n\n</details>"


def _question_cells(lecture: Lesson) -> Iterator[NotebookNode]:
    if bank.questions(lecture):
        yield _cell("text", _QUESTIONS, "questions")
    for number, question in enumerate(bank.questions(lecture), 1):
        options = [
            _folded(
                f"{letter}. {option.text}",
                f"**{'Right' if option.right else 'Not quite'}.** {option.feedback.strip()}",
            )
            for letter, option in zip(ascii_uppercase, question.options, strict=False)
        ]
        source = "\n\n".join([f"**Question {number}.** {question.ask}", *options])
        yield _cell("text", source, "question", part=number)


def _heading(exercise: Exercise) -> str:
    return f"Exercise {exercise.id}: {exercise.title}"


def _effort(exercise: Exercise) -> str:
    tools = ". Needs Python" if exercise.needs_python else ""
    return f"*{exercise.difficulty.capitalize()}, about {exercise.minutes} minutes{tools}*"


def _check(exercise: Exercise) -> str:
    return answers_call("rc.check", exercise.id, exercise.answers, named=bool(exercise.start))


def _exercise_cells(exercise: Exercise, notebook: str, heading: str = "") -> Iterator[NotebookNode]:
    # The website puts a variant's statement into this element.
    statement = f'<div class="rcomp-statement" data-exercise="{exercise.id}">'
    parts = [heading, _effort(exercise), statement, exercise.statement, "</div>"]
    text = "\n\n".join([*parts, _folded("Hint", exercise.hint)]).strip()
    yield _cell("text", text, "exercise", exercise.id)
    working = [exercise.start or "# Your working", _check(exercise) if exercise.answers else ""]
    yield _cell("code", "\n\n".join(working).strip(), "answer", exercise.id)
    if exercise.written:
        prompts = "\n\n".join(f"*Your words: {text}*" for text in exercise.written.values())
        yield _cell("text", f"{prompts}\n\n(Double-click to write.)", "words", exercise.id)
    anchor = quote(_heading(exercise).replace(" ", "-"), safe=":,?'")
    link = f"[Solution to exercise {exercise.id}](../solutions/{notebook}#{anchor})"
    yield _cell("text", link, "solution-link", exercise.id)


def _turn_cells(turn: Exercise) -> Iterator[NotebookNode]:
    prompt = '# Put your answer in place of None: a calculation in SI, or text such as "1.2 kW".'
    yield _cell("code", f"{turn.start or prompt}\n{_check(turn)}", "turn", turn.id)
    values = {name: given.printed for name, given in turn.givens.items()}
    for name, value in turn.solve().items():
        values[name] = describe(value, turn.answers[name].unit, 3)
    worked = [
        PLACEHOLDER.sub(lambda found: values[found[1]], step.source)
        if step.kind == "text"
        else f"```python\n{step.source}\n```"
        for step in turn.steps
    ]
    worked += [f"**{answer.label}: {values[name]}**" for name, answer in turn.answers.items()]
    yield _cell("text", _folded("Answer", "\n\n".join(worked)), "turn-answer", turn.id)


def marked_id(cell: NotebookNode) -> str:
    """The step or exercise whose place a cell marks, if it does."""
    own_text = cell.cell_type == "markdown" and "rcomp" not in cell.metadata
    found = _MARKER.fullmatch(cell.source.strip()) if own_text else None
    return found[1] or found[2] or found[3] if found else ""


def lesson_cells(lecture: Lesson, own: list[NotebookNode], notebook: str) -> Iterator[NotebookNode]:
    """The author's cells with what they mark, then the questions and the other exercises."""
    placed = [marked_id(cell) for cell in own]
    for cell, name in zip(own, placed, strict=True):
        if not name:
            yield cell
        elif (exercise := bank.find_exercise(name)).is_turn:
            lines = f"**Your turn {name}.** {exercise.statement}".splitlines()
            cell.source = "\n".join(f"> {line}".rstrip() for line in lines)
            yield from (cell, *_turn_cells(exercise))
        else:
            cell.source = f"### {_heading(exercise)}"
            yield from (cell, *_exercise_cells(exercise, notebook))
    yield from _question_cells(lecture)
    if remaining := [name for name in bank.exercise_ids(lecture) if name not in placed]:
        numeric = (name for name in remaining if bank.find_exercise(name).answers)
        yield _cell("text", _EXERCISES.format(first=next(numeric, remaining[0])), "exercises")
    for exercise in map(bank.find_exercise, remaining):
        yield from _exercise_cells(exercise, notebook, f"### {_heading(exercise)}")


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


def solution_cells(lecture: Lesson, lecture_heading: str) -> Iterator[NotebookNode]:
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
        parts = [f"## {_heading(exercise)}", _effort(exercise), exercise.statement, "**Solution**"]
        yield _cell("text", "\n\n".join(parts), "solution", exercise.id)
        for part, (kind, source) in enumerate(_worked(exercise), 1):
            yield _cell(kind, source, "step", exercise.id, part)
