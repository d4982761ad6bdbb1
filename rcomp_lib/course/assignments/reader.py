"""Reads an assignment file, or the same settings from the command line."""

import dataclasses
import datetime
import math
import re
from pathlib import Path
from typing import Any

from ...errors import InputError, placed, require
from ...units import kinds, to_si
from ..exercises.bank import find_exercise
from ..exercises.model import Answer, Exercise
from ..exercises.reader import read_exercise
from .model import Assignment, Part, Task
from .settings import only, read_settings, text_of
from .systems import answer_in

FORMAT = 1
_READY = Path(__file__).parent / "ready"
_USUAL_TOLERANCE = Answer("").tolerance


def ready_assignments() -> dict[str, Path]:
    """The assignments that come with the course, by name."""
    return {path.stem: path for path in sorted(_READY.glob("*.toml"))}


def read_assignment(name: str, **changes: Any) -> Assignment:
    """The assignment in a file, or the ready one of this name, with any settings changed."""
    path = Path(name) if Path(name).is_file() else ready_assignments().get(name)
    if path is None:
        raise InputError(
            f'"{name}" is neither a file nor a ready assignment. "rcomp exercises" lists those; '
            "exercise ids go after --exercises."
        )
    settings = read_settings(path, "assignment", FORMAT)
    with placed(path.name):
        return assignment_from(settings | changes, path.parent)


def assignment_from(settings: dict[str, Any], folder: Path = Path()) -> Assignment:
    """The assignment with these settings. Exercise files are looked for in ``folder``."""
    only(settings, "title", "due", "units", "tolerance", "hints", "brief", "exercises", "written")
    units = text_of(settings, "units").upper()
    require(units in ("", "SI", "IP"), 'units is "SI" or "IP" (inch-pound).')
    require(isinstance(settings.get("hints", True), bool), "hints is true or false.")
    tasks = [_exercise(entry, settings, units, folder) for entry in _list(settings, "exercises")]
    written = enumerate(_list(settings, "written"), 1)
    tasks += [_written(number, entry) for number, entry in written]
    require(bool(tasks), 'there is nothing to set. Add exercises, such as "3.1" and "3.4".')
    ids = [task.id for task in tasks]
    for name in ids:
        require(ids.count(name) == 1, f"exercise {name} is listed twice. Take one out.")
    title = " ".join(text_of(settings, "title").split()) or "Assignment"
    return Assignment(title, tuple(tasks), _due(settings), units, text_of(settings, "brief"))


def _list(settings: dict[str, Any], name: str) -> list[Any]:
    value = settings.get(name, [])
    require(isinstance(value, list), f"{name} is a list: write [[{name}]] above each entry.")
    return value


def _due(settings: dict[str, Any]) -> str:
    due = settings.get("due")
    if not isinstance(due, datetime.date):
        return text_of(settings, "due")
    hour = f", {due:%H:%M}" if isinstance(due, datetime.datetime) else ""
    return f"{due.day} {due:%B %Y}{hour}"


def _points(value: Any) -> float:
    valid = type(value) in (int, float) and 0 <= value < math.inf
    require(valid, f"points must be a number, 0 or more, not {value!r:.40}.")
    return float(value)


def _shares(points: Any, names: list[str]) -> dict[str, float]:
    """Each part's points, from a total to share equally or a table by name. The default is 1."""
    if points is None or isinstance(points, dict):
        only(points or {}, *names)
        return {name: _points((points or {}).get(name, 1)) for name in names}
    return dict.fromkeys(names, _points(points) / len(names))


def _with_tolerance(answer: Answer, tolerance: Any) -> Answer:
    if tolerance is None:
        return answer
    share = to_si(tolerance, kinds.NUMBER, "tolerance")
    valid = isinstance(share, float) and 0 < share <= 0.25
    require(valid, 'tolerance is a share above 0 and at most 25 %: write 0.02 or "2%".')
    # An author who widened a tolerance knew that sound work cannot do better.
    floor = answer.tolerance if answer.tolerance > _USUAL_TOLERANCE else 0
    return dataclasses.replace(answer, tolerance=max(share, floor))


def _own_exercise(path: Path) -> Exercise:
    require(path.is_file(), f"there is no exercise file {path}.")
    plain = re.fullmatch(r"[\w .-]+", path.stem)
    require(bool(plain), f"rename {path.name} with only letters, digits, spaces and hyphens.")
    return read_exercise(path)


def _exercise(entry: Any, settings: dict[str, Any], units: str, folder: Path) -> Task:
    entry = entry if isinstance(entry, dict) else {"id": entry}
    only(entry, "id", "points", "tolerance", "lead", "guide")
    require("id" in entry, 'each exercise needs an id, such as id = "3.2".')
    own = str(entry["id"]).lower().endswith(".md")
    exercise = _own_exercise(folder / entry["id"]) if own else find_exercise(entry["id"])
    if isinstance(entry.get("points"), dict):
        exercise = exercise.asking(entry["points"])
    points = _shares(entry.get("points"), [*exercise.answers, *exercise.written])
    tolerance = entry.get("tolerance", settings.get("tolerance"))
    units = "" if exercise.fixed_units else units
    parts = [
        Part(name, answer.label, points[name], answer_in(units, _with_tolerance(answer, tolerance)))
        for name, answer in exercise.answers.items()
    ]
    guides = entry.get("guide", {})
    require(bool(exercise.written or not guides), f"{exercise.id} has no written part to guide.")
    only(guides, *exercise.written)
    parts += [
        Part(name, prompt, points[name], guide=text_of(guides, name))
        for name, prompt in exercise.written.items()
    ]
    return Task(
        exercise.id,
        exercise.title,
        exercise.template,
        tuple(parts),
        lead=text_of(entry, "lead"),
        hint=exercise.hint if settings.get("hints", True) else "",
        source=exercise.source,
        from_bank=not own,
    )


def _written(number: int, entry: Any) -> Task:
    only(entry, "title", "prompt", "points", "guide")
    title, prompt = text_of(entry, "title"), text_of(entry, "prompt")
    require(bool(title and prompt), "each [[written]] part needs a title and a prompt.")
    part = Part("words", title, _points(entry.get("points", 1)), guide=text_of(entry, "guide"))
    return Task(f"W{number}", title, prompt, (part,))
