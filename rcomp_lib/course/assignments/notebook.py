"""A student's notebook. Cells are plain dictionaries, as validating thousands would be slow.

Each text cell that we issue opens with a comment that names it. Marking finds the student's own
writing by these, because an editor may drop a cell's metadata but keeps its text.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

from ...units import pretty_unit
from ..content import KERNEL
from ..exercises.model import Answer
from ..exercises.starter_code import answers_call, literal
from . import recording
from .key import Key, Student
from .model import Part, Task, worth
from .variants import Variant

FORMAT = 1
WRITE_HERE = "*Double-click here and write your answer.*"
MARKER = re.compile(r"<!-- rcomp (?P<task>[^|>]*)\|(?P<part>\w*) -->")

_HOW_TO = """The numbers in this notebook are yours alone. Run the next cell first. Then work in \
the cell under each exercise, and put each answer in place of `None`: either text with any \
suitable unit, such as `"1.23 kW"`, or a variable that holds it in SI base units. Running the cell \
records your answers and shows how they were read; it does not say whether they are right. \
`rc.check` cannot tell you either, as it knows only the numbers in the lecture."""
_HAND_IN = """## Before you hand in

Choose **Kernel → Restart Kernel and Run All Cells**, and read the list below. Then **save**, and \
hand in this file with its outputs: only the answers that you can see under the cells are marked."""

Cell = dict[str, Any]


def text_cell(source: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": source}


def code_cell(source: str) -> Cell:
    empty: Cell = {"execution_count": None, "outputs": []}
    return {"cell_type": "code", "metadata": {}, "source": source, **empty}


def _locked(cell: Cell) -> Cell:
    return cell | {"metadata": {"editable": False, "deletable": False}}


def _issued(source: str, task: str = "", part: str = "") -> Cell:
    return _locked(text_cell(f"<!-- rcomp {task}|{part} -->\n\n{source}"))


def as_text(text: str) -> str:
    """Markdown that shows a name as it is, even if it looks like markup or mathematics.

    >>> as_text("Zoë O'Neil"), as_text("<b>$x$")
    ("Zoë O'Neil", '` <b>$x$ `')
    """
    if not re.search(r"[\\`*_\[\]<>$&~#@|]|://|www\.", text):
        return text
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}"


def without_links(text: str) -> str:
    """Markdown with its links into the book as plain words, since the book is not beside it.

    >>> without_links("See [lecture 3](03-clearance.ipynb) or [this](https://example.org).")
    'See lecture 3 or [this](https://example.org).'
    """
    return re.sub(r"(?<!!)\[([^\[\]]+)\]\((?:#|[\w./-]+\.(?:md|ipynb))[^)]*\)", r"\1", text)


def allowance(answer: Answer) -> str:
    """How near an answer must be, in words."""
    if answer.within:
        number, _, unit = answer.within.partition(" ")
        return f"within {number} {pretty_unit(unit)}".strip()
    if answer.is_temperature:
        return f"within {answer.margin(0):g} K"
    return f"within {100 * answer.tolerance:g} %"


def opening_cells(key: Key, student: Student, how_to: str = _HOW_TO) -> Iterator[Cell]:
    """The title, the brief, and the cell that tells the library what is asked."""
    assignment = key.assignment
    facts = [as_text(student.label), assignment.due and f"Due {as_text(assignment.due)}"]
    byline = " · ".join(filter(None, [*facts, worth(assignment.points)]))
    blocks = [f"# {as_text(assignment.title)}", f"**{byline}**", assignment.brief, how_to]
    yield _issued(without_links("\n\n".join(filter(None, blocks))))
    lines = ["import numpy as np", "", "import rcomp_lib as rc", "", "rc.begin_assignment("]
    lines += [f"    code={literal(key.code)},", f"    student={literal(student.id)},"]
    lines.append("    answers={")
    for task in assignment.tasks:
        if asked := {name: [answer.label, answer.unit] for name, answer in task.answers.items()}:
            lines.append(f"        {literal(task.id)}: {json.dumps(asked, ensure_ascii=False)},")
    written = [
        f"exercise {task.id}, {part.label}" if task.source else part.label
        for task in assignment.tasks
        for part in task.written
    ]
    lines += ["    },", f"    written={json.dumps(written, ensure_ascii=False)},"]
    lines += [f"    format={recording.FORMAT},", ")"]
    setup = _locked(code_cell("\n".join(lines)))
    setup["metadata"]["jupyter"] = {"source_hidden": True}
    setup["source"] = f"# Run this cell first. It imports np and rc.\n{setup['source']}"
    yield setup


def statement_cell(task: Task, variant: Variant) -> Cell:
    """A task's heading, statement and hint, and what each number is worth."""
    asked = [
        f"| `{part.name}` | {part.label} | {allowance(part.answer)} | {worth(part.points)} |"
        for part in task.parts
        if part.answer
    ]
    head = ["| Record as | Quantity | Tolerance | Worth |", "|:--|:--|:--|:--|"]
    blocks = [
        f"## {task.heading}",
        task.lead,
        variant.statement(task),
        "\n".join(head + asked) if asked else "",
        task.hint and f"<details>\n<summary>Hint</summary>\n\n{task.hint}\n\n</details>",
    ]
    return _issued(without_links("\n\n".join(filter(None, blocks))), task.id)


def prompt(part: Part) -> str:
    """The line that asks for a written part."""
    return f"**In your own words ({worth(part.points)}):** {part.label}"


def prompt_cell(task: Task, part: Part) -> Cell:
    return _issued(prompt(part), task.id, part.name)


def student_cells(key: Key, student: Student) -> Iterator[Cell]:
    """Every cell as it is issued. Marking takes any other text to be the student's own."""
    yield from opening_cells(key, student)
    for task in key.assignment.tasks:
        yield statement_cell(task, student.variants[task.id])
        recorder = answers_call("rc.record", task.id, task.answers) if task.answers else ""
        yield code_cell(f"# Your working\n\n{recorder}")
        for part in task.written:
            yield prompt_cell(task, part)
            yield text_cell(WRITE_HERE)
    yield _issued(_HAND_IN)
    yield _locked(code_cell("rc.unanswered()"))


def notebook_text(cells: Iterator[Cell], **metadata: Any) -> str:
    """The text of a notebook file."""
    numbered = [cell | {"id": f"cell-{index}"} for index, cell in enumerate(cells)]
    notebook = {"cells": numbered, "metadata": KERNEL | metadata}
    return json.dumps(notebook | {"nbformat": 4, "nbformat_minor": 5}, ensure_ascii=False, indent=1)


def student_notebook(key: Key, student: Student) -> str:
    """The notebook that one student receives."""
    stamp = {"format": FORMAT, "code": key.code, "student": student.id}
    return notebook_text(student_cells(key, student), rcomp=stamp)
