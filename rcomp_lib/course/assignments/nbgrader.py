"""An assignment as an nbgrader source notebook, which has one set of numbers for the class."""

import re
from collections.abc import Iterator
from pathlib import Path

from ...errors import require
from ..exercises.model import Given
from ..exercises.reader import parse_exercise
from ..exercises.starter_code import given_line, literal
from ..saving import write_file
from .issuing import add_students
from .key import Key
from .model import Assignment, Task
from .notebook import (
    Cell,
    code_cell,
    notebook_text,
    opening_cells,
    prompt_cell,
    statement_cell,
    text_cell,
)
from .variants import Variant

_HOW_TO = """Run the next cell first. In the cell under each exercise, replace the `raise` line \
with your working, and set each variable that the exercise names: either to text with any suitable \
unit, such as `"1.23 kW"`, or to a number in SI base units. The cells after it show how your \
answers are read."""


def _tagged(cell: Cell, name: str, solution: bool = False, points: float | None = None) -> Cell:
    tags = {
        "schema_version": 3,
        "grade_id": re.sub(r"[^A-Za-z0-9_-]", "-", name),
        "solution": solution,
        "locked": not solution,
        "grade": points is not None,
        "task": False,
    }
    scored = {} if points is None else {"points": points}
    return cell | {"metadata": cell["metadata"] | {"nbgrader": tags | scored}}


def _solution(lines: list[str]) -> str:
    return "\n".join(["### BEGIN SOLUTION", *lines, "### END SOLUTION"])


def _task_cells(name: str, task: Task, variant: Variant) -> Iterator[Cell]:
    yield _tagged(statement_cell(task, variant), f"{name}-statement")
    steps = parse_exercise(task.id, task.source).steps if task.source else ()
    if task.answers:
        # Cleared first, or an earlier exercise's variable of the same name would be marked.
        cleared = " = ".join([*task.answers, "None"])
        lines = [given_line(key, Given(*given)) for key, given in variant.givens.items()]
        lines += [step.source for step in steps if step.kind == "code"]
        yield _tagged(code_cell(f"{cleared}\n{_solution(lines)}"), f"{name}-working", solution=True)
    for part in task.parts:
        part_name = f"{name}-part-{part.name}"
        if part.answer:
            right = variant.expected[part.name]
            test = [
                f"recorded = rc.record({literal(task.id)}, {part.name}={part.name})",
                "### BEGIN HIDDEN TESTS",
                f'assert abs(recorded["{part.name}"] - {right!r}) <= {part.answer.margin(right)!r}',
                "### END HIDDEN TESTS",
            ]
            yield _tagged(code_cell("\n".join(test)), part_name, points=part.points)
        else:
            yield _tagged(prompt_cell(task, part), f"{part_name}-prompt")
            answer = text_cell(_solution(["Marked by the instructor."]))
            yield _tagged(answer, part_name, solution=True, points=part.points)


def _cells(assignment: Assignment) -> Iterator[Cell]:
    key = Key(assignment)
    add_students(key, {"": ""})
    everyone = key.students[""]
    for index, cell in enumerate(opening_cells(key, everyone, _HOW_TO)):
        yield _tagged(cell, f"opening-{index}")
    for number, task in enumerate(assignment.tasks, 1):
        yield from _task_cells(f"q{number}-{task.id}", task, everyone.variants[task.id])


def export(assignment: Assignment, folder: Path) -> Path:
    """Write the notebook into an nbgrader source folder, under that folder's name."""
    require(not folder.is_file(), f"{folder} is a file. Name a folder for the assignment.")
    path = folder / f"{folder.resolve().name}.ipynb"
    require(not path.exists(), f"{path} exists and is never overwritten. Choose another --out.")
    write_file(path, notebook_text(_cells(assignment)))
    return path
