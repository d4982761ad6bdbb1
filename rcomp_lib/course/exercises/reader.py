"""Reads an exercise file: TOML between ``+++`` lines, then Statement, Hint and Solution."""

import re
import tomllib
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path
from typing import Any

from ...errors import InputError, require
from ...units import magnitude_and_unit, scale_of
from .model import PLACEHOLDER, TURN, Answer, Exercise, Given, KnownSlip, Step

FORMAT = 1
DIFFICULTIES = ("drill", "standard", "challenge", "design")

_LAYOUT = re.compile(
    r"\s*\+\+\+ *\n(?P<head>.*?)\n\+\+\+\s*## Statement *\n(?P<statement>.*?)"
    r"(?:\n## Hint *\n(?P<hint>.*?))?\n## Solution *\n(?P<solution>.*)",
    re.DOTALL,
)
_TURN_ID = re.compile(r"(\d+|[A-Z])\.[a-z]")
_TURN_SETTINGS: dict[str, Any] = {
    "title": "Your turn",
    "topic": "",
    "difficulty": TURN,
    "minutes": 2,
}
_FENCE = re.compile(r"^```python( page)? *\n(.*?)\n``` *$", re.DOTALL | re.MULTILINE)


def read_exercise(path: Path) -> Exercise:
    """The exercise in a file. Its id is the file's name without ``.md``."""
    try:
        marked = path.read_bytes().startswith((BOM_UTF16_LE, BOM_UTF16_BE))
        text = path.read_text(encoding="utf-16" if marked else "utf-8-sig")
        return parse_exercise(path.stem, text)
    except UnicodeDecodeError:
        raise InputError(f"{path.name} is not UTF-8 text. Save it again as UTF-8.") from None
    except KeyError as missing:
        raise InputError(f"{path.name}: add {missing} between the +++ lines.") from None
    except (ValueError, TypeError, AttributeError) as fault:
        raise InputError(f"{path.name}: {fault}") from None


def parse_exercise(exercise_id: str, text: str) -> Exercise:
    """The exercise in the text of a file."""
    parts = _LAYOUT.fullmatch(text)
    may_be_turn = bool(_TURN_ID.fullmatch(exercise_id))
    if not parts or (parts["hint"] is None and not may_be_turn):
        raise InputError(
            "an exercise starts with its settings between two +++ lines, followed by the headings "
            "## Statement, ## Hint and ## Solution in that order."
        )
    head: dict[str, Any] = (_TURN_SETTINGS if may_be_turn else {}) | tomllib.loads(parts["head"])
    require(
        head.pop("format") == FORMAT,
        f"this release reads exercise format {FORMAT}. Correct it, or update the course.",
    )
    exercise = Exercise(
        id=exercise_id,
        title=head.pop("title"),
        topic=head.pop("topic"),
        difficulty=head.pop("difficulty"),
        minutes=head.pop("minutes"),
        template=parts["statement"].strip(),
        hint=(parts["hint"] or "").strip(),
        steps=_steps(parts["solution"]),
        givens={name: _given(name, entry) for name, entry in head.pop("givens", {}).items()},
        answers={name: Answer(**entry) for name, entry in head.pop("answers", {}).items()},
        former_answers={n: Answer(**entry) for n, entry in head.pop("former_answers", {}).items()},
        written=head.pop("written", {}),
        slips=tuple(KnownSlip(**entry) for entry in head.pop("slips", [])),
        slow=head.pop("slow", False),
        source=text,
        python=head.pop("python", None),
        possible=_conditions(head.pop("possible", [])),
        fixed_units=head.pop("fixed_units", False),
        start=head.pop("start", "").strip(),
    )
    require(
        exercise.difficulty in DIFFICULTIES or (may_be_turn and exercise.is_turn),
        f"difficulty is one of {', '.join(DIFFICULTIES)}.",
    )
    require(not head, f"the setting {', '.join(head)} is not known. Check its spelling.")
    _check(exercise)
    return exercise


def _given(name: str, entry: dict[str, Any]) -> Given:
    lists: Any = {key: tuple(value) for key, value in entry.items() if isinstance(value, list)}
    given = Given(**(entry | lists))
    if given.unit:
        scale_of(given.unit)  # refuses an unknown unit now, not in front of a student
        quoted = any(isinstance(value, str) for value in (given.value, *given.choices))
        require(not quoted, f"the given {name} has a unit, so write its numbers without quotes.")
    if given.range:
        require((given.step or 0) > 0, f"the given {name} has a range, so it needs a step above 0.")
        low, high = given.range
        require(low <= float(given.value) <= high, f"the range of {name} must hold its value.")
    return given


def _conditions(entry: Any) -> tuple[str, ...]:
    valid = isinstance(entry, list) and all(isinstance(text, str) for text in entry)
    require(valid, 'possible is a list of conditions, such as ["liquid < bubble"].')
    return tuple(entry)


def _steps(solution: str) -> tuple[Step, ...]:
    steps, position = [], 0
    for fence in _FENCE.finditer(solution):
        steps.append(Step("text", solution[position : fence.start()].strip()))
        steps.append(Step("page" if fence[1] else "code", fence[2]))
        position = fence.end()
    steps.append(Step("text", solution[position:].strip()))
    return tuple(step for step in steps if step.source)


def _check_margin(name: str, answer: Answer) -> None:
    """A mistyped margin would mark a whole class right, or wrong."""
    dimension = scale_of(answer.unit).dimension
    if answer.within:
        unit = magnitude_and_unit(answer.within, "within")[1] or answer.unit
        require(
            isinstance(answer.within, str) and scale_of(unit).dimension == dimension,
            f'within is a margin of {name}, as in "1 {answer.unit}". For a share, use tolerance.',
        )
    elif not answer.is_temperature:
        is_share = isinstance(answer.tolerance, int | float) and 0 <= answer.tolerance < 1
        require(is_share, f"the tolerance of {name} is a share below 1: for 2 % write 0.02.")


def _check(exercise: Exercise) -> None:
    for flag in (exercise.python, exercise.fixed_units):
        require(flag in (None, True, False), "python and fixed_units are true or false, unquoted.")
    require(bool(exercise.answers or exercise.written), "add an [answers] or a [written] table.")
    names = [*exercise.givens, *exercise.answers, *exercise.former_answers, *exercise.written]
    for name in names:
        require(name.isidentifier(), f'"{name}" must be a Python name: no spaces or hyphens.')
        require(names.count(name) == 1, f"{name} is used for two things. Rename one.")
    for name in set(PLACEHOLDER.findall(exercise.template)) ^ set(exercise.givens):
        raise InputError(
            f"{name} must be both under [givens] and in the statement as {{{{{name}}}}}."
        )
    for name, answer in exercise.answers.items():
        _check_margin(name, answer)
    for slip in exercise.slips:
        if slip.givens:
            require(set(slip.givens) <= set(exercise.givens), "a slip changes an unknown given.")
            require(slip.answer in ("", *exercise.answers), "a slip names an unknown answer.")
        else:
            named = slip.answer in exercise.answers and bool(slip.value)
            require(named, "a slip needs either givens, or a known answer and a value.")
