"""The form with which a reader of the website checks a numeric answer; answers.js reads it."""

import hashlib
import json
import math
import random
import warnings
from html import escape
from typing import Any

from nbformat import NotebookNode

from ..assignments.pages import markdown
from ..exercises.bank import find_exercise
from ..exercises.checking import NEAR, messages_for
from ..exercises.model import Answer, Exercise
from ..exercises.practising import fresh_variant, varies
from ..exercises.slips import likely_slips
from ..study.unit_menus import units_for

# How many sets of new numbers a page holds. Each costs weight, and time to build.
_VARIANTS, _VARIANTS_WITH_PYTHON, _VARIANTS_IF_SLOW = 8, 3, 1
_LOOK_UP = '<button type="button" data-lookup>Look up a property</button>'


def _variants(book: Exercise) -> list[Exercise]:
    """The book's numbers and then others, the same in every build."""
    count = _VARIANTS_WITH_PYTHON if book.needs_python else _VARIANTS
    found, chance = [book], random.Random(book.id)
    for _ in range((_VARIANTS_IF_SLOW if book.slow else count) if varies(book) else 0):
        if (variant := fresh_variant(book, chance, found)) is book:
            break
        found.append(variant)
    return found


def _short(value: float, margin: float) -> tuple[float, float]:
    """Both to a thousandth of the margin, to keep the page light."""
    decimals = 3 - math.floor(math.log10(margin or 1))
    return round(value, decimals), round(margin, decimals)


def _numbers(exercise: Exercise, remarks: dict[str, int]) -> dict[str, Any]:
    """One set of numbers. A slip's message is given by its place in ``remarks``, which grows."""
    with warnings.catch_warnings(action="ignore"):
        expected, slips = exercise.solve(), likely_slips(exercise)
    answers = {
        name: {
            "expected": expected[name],
            "allowed": answer.margin(expected[name]),
            "slips": [
                (*_short(value, margin), remarks.setdefault(message, len(remarks)))
                for value, margin, message in slips[name]
            ],
        }
        for name, answer in exercise.answers.items()
    }
    # What a reader typed is kept under this name, so a later edition cannot misapply it.
    givens = json.dumps([given.text for given in exercise.givens.values()])
    stamp = hashlib.sha256(givens.encode()).hexdigest()[:8]
    return {"stamp": stamp, "statement": str(markdown(exercise.statement)), "answers": answers}


def _field(exercise_id: str, name: str, answer: Answer) -> str:
    field, label = f"answer-{exercise_id}-{name}", escape(answer.label)
    options = "".join(
        f'<option value="{escape(unit.label)}">{escape(unit.label) or "no unit"}</option>'
        for unit in units_for(answer.unit, answer.kind)
        if unit.offered
    )
    return (
        f'<div data-answer="{name}"><label for="{field}">{label}</label>'
        f'<input id="{field}" type="text" autocomplete="off" autocapitalize="off" '
        f'spellcheck="false"><select aria-label="Unit for: {label}">{options}</select>'
        f'<output for="{field}"></output></div>'
    )


def answer_form(exercise_id: str) -> str:
    """The form's HTML. It stays hidden until its script has loaded."""
    exercise = find_exercise(exercise_id)
    remarks: dict[str, int] = {}
    sets = [_numbers(variant, remarks) for variant in _variants(exercise)]
    data = {
        "sets": sets,
        "remarks": list(remarks),
        "messages": messages_for(exercise),
        "near": NEAR,
        "units": {name: units_for(a.unit, a.kind) for name, a in exercise.answers.items()},
    }
    script = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    fields = "".join(_field(exercise_id, *entry) for entry in exercise.answers.items())
    others = (
        '<button type="button" data-new>New numbers</button>'
        '<button type="button" data-book hidden>The book\'s numbers</button>'
    )
    return (
        f'<form class="rcomp-answers" data-exercise="{exercise_id}" hidden>'
        f'<script type="application/json">{script}</script>{fields}<p class="rcomp-tools">'
        f"<button>Check</button>{_LOOK_UP}{others if len(sets) > 1 else ''}"
        '<span role="status"></span></p></form>'
    )


def build_source(cell: NotebookNode) -> str:
    """The code to run for a cell when the site is built. A check cell prints its form."""
    mark = cell.metadata.get("rcomp", {})
    if mark.get("role") in ("answer", "turn") and find_exercise(mark["exercise"]).answers:
        return f"from {__name__} import answer_form\nprint(answer_form({mark['exercise']!r}))"
    return cell.source


def form_html(cell: NotebookNode, with_solutions: bool) -> str:
    """What stands on the page in place of a check cell that ``build_source`` has run."""
    # The form holds the expected numbers, so it goes wherever the solutions go.
    if with_solutions and find_exercise(cell.metadata.rcomp.exercise).answers:
        return "".join(output.text for output in cell.outputs if output.get("name") == "stdout")
    return f'<p class="rcomp-tools" hidden>{_LOOK_UP}</p>'
