"""``adjustments.toml``: the instructor's own decisions, which every run applies."""

import datetime
import re
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError, placed, require
from ..assignments.key import Key
from ..assignments.model import Place, score, worth
from ..assignments.settings import only, read_settings, text_of
from ..platforms.downloads import Origin
from ..saving import write_file
from .scoring import Script
from .sorting import Note

FORMAT = 1
ADJUSTMENTS_FILE = "adjustments.toml"
_TEMPLATE = """format = {format}
# Your own decisions. Take the # off a line, and run rcomp mark again.

# late_penalty = "10%"            # of the points earned; or "2 points"
# deadline = 2027-02-12T17:00:00  # for Blackboard and Brightspace, which flag nobody as late
# zero_for_missing = true         # upload 0 for those who have no mark

# [students."ID"]                 # one such table for each student, by the id in marks.csv
# excused = true
# total = {total}
# marks = {{ "{part}" = {points} }}
# late = false                    # or true, whatever the platform says
# late_penalty = "50%"
# notebook = "second try.ipynb"   # which of their files to mark
# comment = "Agreed on 3 March."  # they see this
"""


class Penalty(NamedTuple):
    share: float = 0.0
    points: float = 0.0

    def on(self, earned: float) -> float:
        return min(earned, self.share * earned + self.points)


@dataclass(frozen=True)
class Decision:
    """What the instructor has decided about one student."""

    excused: bool = False
    total: float | None = None
    marks: dict[Place, float] = field(default_factory=dict)
    late: bool | None = None
    late_penalty: Penalty | None = None
    notebook: str = ""
    comment: str = ""


@dataclass(frozen=True)
class Adjustments:
    late_penalty: Penalty = field(default_factory=Penalty)
    #: In ISO form, by the platform's clock.
    deadline: str = ""
    zero_for_missing: bool = False
    students: dict[str, Decision] = field(default_factory=dict)

    def _lateness(self, origin: Origin | None, flag: str) -> str:
        if origin and self.deadline and origin.time > self.deadline:
            return f"late: {origin.time[:16].replace('T', ' ')}"
        return flag or "late" * bool(origin and origin.late)

    def apply(self, script: Script, origin: Origin | None, flag: str) -> tuple[Script, list[Note]]:
        """The script as decided. ``flag`` is what the platform's export says of its lateness."""
        decision = self.students.get(script.student.id, Decision())
        outcomes, told = dict(script.outcomes), []
        for place, points in decision.marks.items():
            old = outcomes[place]
            status = "marked" if old.status == "waiting" else old.status
            outcomes[place] = replace(old, status=status, points=points, overridden=True)
            told.append(f"{' '.join(place)} is set to {score(points)}, from {score(old.points)}")
        late = self._lateness(origin, flag)
        is_late = bool(late or decision.late_penalty) if decision.late is None else decision.late
        late = (late or "late") if is_late else late and f"{late} (waived)"
        rule = decision.late_penalty or self.late_penalty
        script = replace(script, outcomes=outcomes, late=late, comment=decision.comment)
        if decision.excused:
            script = replace(script, excused=True)
        elif decision.total is not None:
            told.append(f"the total is set to {score(decision.total)}, from {score(script.earned)}")
            script = replace(script, overridden=decision.total)
        elif is_late and (penalty := rule.on(script.earned)):
            told.append(f"{worth(penalty)} off for lateness")
            script = replace(script, penalty=penalty)
        return script, [Note(script.student.id, "adjusted", text) for text in told]


def _switch(entry: dict[str, Any], name: str) -> Any:
    require(isinstance(entry.get(name, True), bool), f"{name} is true or false, without quotes.")
    return entry.get(name)


def _mark(value: Any, most: float, name: str) -> float:
    valid = type(value) in (int, float) and 0 <= value <= round(most, 2)
    require(valid, f"{name} is a number from 0 to {score(most)}, not {value!r:.40}.")
    return min(float(value), most)


def _penalty(entry: dict[str, Any]) -> Penalty | None:
    if (value := entry.get("late_penalty")) is None:
        return None
    found = re.fullmatch(r"\s*(\d+(?:[.,]\d+)?)\s*(%|points?)\s*", str(value))
    number = float(found[1].replace(",", ".")) if found else 0
    if not found or (found[2] == "%" and number > 100):
        raise InputError(f'late_penalty is written as "10%" or "2 points", not {value!r:.40}.')
    return Penalty(share=number / 100) if found[2] == "%" else Penalty(points=number)


def _deadline(value: Any) -> str:
    if value is None:
        return ""
    is_local = isinstance(value, datetime.date) and not getattr(value, "tzinfo", None)
    require(is_local, "deadline is written as 2027-02-12T17:00:00, with no quotes or time zone.")
    return value.isoformat() if isinstance(value, datetime.datetime) else f"{value}T23:59:59"


def _decision(entry: Any, key: Key) -> Decision:
    only(entry, *(setting.name for setting in fields(Decision)))
    places = {" ".join(place): place for place in key.assignment.places}
    only(entry.get("marks", {}), *places)
    marks = {
        places[name]: _mark(value, key.assignment.places[places[name]].points, name)
        for name, value in entry.get("marks", {}).items()
    }
    total = _mark(entry["total"], key.assignment.points, "total") if "total" in entry else None
    excused, late = bool(_switch(entry, "excused")), _switch(entry, "late")
    require(not excused or total is None, "give either excused or a total, not both.")
    texts = text_of(entry, "notebook"), text_of(entry, "comment")
    return Decision(excused, total, marks, late, _penalty(entry), *texts)


def read_adjustments(key: Key, folder: Path) -> Adjustments:
    path = folder / ADJUSTMENTS_FILE
    if not path.exists():
        return Adjustments()
    settings = read_settings(path, "adjustments", FORMAT)
    with placed(path.name):
        only(settings, *(setting.name for setting in fields(Adjustments)))
        listed = settings.get("students", {})
        require(isinstance(listed, dict), 'start each student\'s lines with [students."ID"].')
        penalty, deadline = _penalty(settings) or Penalty(), _deadline(settings.get("deadline"))
        adjustments = Adjustments(penalty, deadline, bool(_switch(settings, "zero_for_missing")))
    for student, entry in listed.items():
        with placed(f'{path.name}, student "{student}"'):
            mend = "Copy it from marks.csv, and put it in quotes."
            require(student in key.everyone, f"nobody has this id. {mend}")
            adjustments.students[student] = _decision(entry, key)
    return adjustments


def offer_file(key: Key, folder: Path) -> None:
    """Write the file with every setting commented out, unless there is one."""
    if not (folder / ADJUSTMENTS_FILE).exists():
        task, part = key.assignment.parts[0]
        example = {"part": f"{task.id} {part.name}", "points": score(part.points)}
        text = _TEMPLATE.format(format=FORMAT, total=score(key.assignment.points), **example)
        write_file(folder / ADJUSTMENTS_FILE, text)
