"""What a student's assignment notebook calls. Answers are saved in the cells' outputs."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from html import escape
from typing import Any

import numpy as np

from ...errors import InputError, require
from ...results import describe
from ...units import Input, magnitude_and_unit
from ..exercises.checking import is_blank, read_answer
from ..exercises.model import Answer

FORMAT = 1
MEDIA_TYPE = "application/vnd.rcomp.answers+json"


@dataclass
class _Sheet:
    code: str
    student: str
    answers: dict[str, dict[str, Answer]]
    written: list[str]
    recorded: set[tuple[str, str]] = field(default_factory=set)


_open_sheets: list[_Sheet] = []


class _Values(dict[str, float]):
    def _ipython_display_(self) -> None:
        """Shows nothing: ``record`` has already echoed the answers."""


def _sheet() -> _Sheet:
    require(bool(_open_sheets), "Run the first code cell of your assignment, then this one again.")
    return _open_sheets[-1]


@dataclass(repr=False)
class _Echo:
    """Labelled lines for the student, and with them whatever is to be saved for marking."""

    lines: list[tuple[str, str]]
    saved: dict[str, Any] | None = None

    def __repr__(self) -> str:
        return "\n".join(f"{label}: {text}" for label, text in self.lines)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        html = "".join(
            '<div class="mathjax_ignore tex2jax_ignore" style="border-left:4px solid #888;'
            f'padding:.2em .6em;margin:.2em 0"><b>{escape(label)}:</b> {escape(text)}</div>'
            for label, text in self.lines
        )
        bundle: dict[str, Any] = {"text/plain": repr(self), "text/html": html}
        return bundle | ({MEDIA_TYPE: self.saved} if self.saved else {})

    def show(self) -> None:
        """Displayed, not returned, so that it is saved wherever in the cell the call stands."""
        from IPython.display import display

        display(self)


def begin_assignment(
    code: str,
    student: str,
    answers: dict[str, dict[str, tuple[str, str]]],
    written: list[str],
    format: int = FORMAT,
) -> None:
    """Say whose assignment this notebook is, and what it asks for.

    ``rcomp assign`` writes this call into the first cell. ``answers`` gives the label and unit of
    each number, by exercise and name; ``written`` lists the parts that are answered in words.
    """
    require(format == FORMAT, "This assignment needs a newer release. Update the course.")
    asked = {
        exercise: {name: Answer(*entry) for name, entry in parts.items()}
        for exercise, parts in answers.items()
    }
    _open_sheets[:] = [_Sheet(code, student, asked, written)]


def _as_text(given: Input) -> str:
    """An answer as text that marking reads in the same way as we read the answer itself."""
    if isinstance(given, str):
        return given
    try:
        number, unit = magnitude_and_unit(given, "The answer")
    except InputError:
        return f"a {type(given).__name__}"
    return f"{float(np.ravel(number)[0])!r} {unit}".strip() if np.size(number) == 1 else "an array"


def _reading(answer: Answer, text: str, value: float) -> str:
    echo = f"recorded as {describe(value, answer.unit, 4)}"
    if answer.unit and not magnitude_and_unit(text, "The answer")[1]:
        return f"{echo} (it has no unit, so it was read in SI base units)"
    return echo


def record(exercise_id: str, /, **answers: Input) -> dict[str, float]:
    """Record answers to an exercise of an assignment, each in any unit or as a bare SI number.

    They are echoed without a verdict, and saved with the notebook in the cell's output.
    Returns those that could be read, in SI.

    >>> begin_assignment("5f0c2a9e", "007", {"3.2": {"power": ("Indicated power", "kW")}}, [])
    >>> values = record("3.2", power="10 hp")
    Indicated power: recorded as 7.457 kW
    """
    sheet = _sheet()
    require(
        isinstance(exercise_id, str) and exercise_id in sheet.answers,
        f"Name one of this assignment's exercises, in quotes: {', '.join(sheet.answers)}.",
    )
    asked = sheet.answers[exercise_id]
    for name in answers:
        require(name in asked, f"Exercise {exercise_id} asks for {', '.join(asked)}, not {name}.")
    lines, texts, values = [], {}, _Values()
    for name, given in (answers or dict.fromkeys(asked)).items():
        sheet.recorded.discard((exercise_id, name))
        if is_blank(given):
            lines.append((asked[name].label, "not answered yet"))
            continue
        texts[name] = _as_text(given)
        try:
            values[name] = read_answer(asked[name], given)
        except InputError as fault:
            lines.append((asked[name].label, f"NOT RECORDED. {fault}"))
        else:
            sheet.recorded.add((exercise_id, name))
            lines.append((asked[name].label, _reading(asked[name], texts[name], values[name])))
    saved = {"format": FORMAT, "code": sheet.code, "student": sheet.student}
    time = datetime.now(UTC).isoformat(timespec="microseconds")
    _Echo(lines, saved | {"exercise": exercise_id, "answers": texts, "time": time}).show()
    return values


def unanswered() -> None:
    """List the numbers of an assignment that have not been recorded since the kernel started.

    >>> begin_assignment("5f0c2a9e", "007", {"3.2": {"power": ("Indicated power", "kW")}}, [])
    >>> unanswered()
    Still unanswered: exercise 3.2, Indicated power
    """
    sheet = _sheet()
    lines = [
        ("Still unanswered", f"exercise {exercise}, {answer.label}")
        for exercise, asked in sheet.answers.items()
        for name, answer in asked.items()
        if (exercise, name) not in sheet.recorded
    ]
    lines = lines or [("Numbers", "every one is recorded. Save the notebook.")]
    _Echo(lines + [("Check that you have written", part) for part in sheet.written]).show()
