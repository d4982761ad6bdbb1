"""Every student's mark, from all that has been handed in and decided. Nothing is written here."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..assignments.key import Key, read_key
from ..assignments.model import Place, score
from ..platforms.link import Link, read_link
from .adjustments import Adjustments, read_adjustments
from .memory import Memory, read_memory
from .recovery import recover
from .scoring import Script, mark_student
from .sorting import Note, Pile, sort_files
from .submission import Submission
from .written import WrittenMark, merge_marks, reference


@dataclass
class Records:
    """What an assignment's folder holds."""

    folder: Path
    key: Key
    memory: Memory
    adjustments: Adjustments
    link: Link | None

    @classmethod
    def of(cls, folder: Path) -> "Records":
        key = read_key(folder)
        if (memory := read_memory(key, folder)) is None:
            memory = recover(key, folder)
            if memory.published:
                memory.shown = _fingerprints(key, sort_files(memory, key, None, {}))
        return cls(folder, key, memory, read_adjustments(key, folder), read_link(folder))

    def sorted(self) -> Pile:
        choices = {name: d.notebook for name, d in self.adjustments.students.items() if d.notebook}
        return sort_files(self.memory, self.key, self.link, choices)


def _fingerprints(key: Key, pile: Pile) -> dict[str, str]:
    """Of each student's work by their id, and of each written answer by its reference."""
    work = {name: pile.chosen.get(name) or Submission("", name) for name in key.students}
    return {name: found.work for name, found in work.items()} | {
        reference(key, name, place): found.writing.fingerprint(place)
        for place in key.assignment.written
        for name, found in work.items()
    }


def _status(key: Key, student: str, pile: Pile, unreadable: set[str]) -> tuple[str, list[Note]]:
    submission = pile.chosen.get(student)
    if submission is None:
        if student in unreadable:
            return "unreadable", []
        return "missing", [Note(student, "missing", "no notebook of theirs was found")]
    notes = [Note(student, kind, text) for kind, text in submission.remarks]
    numeric = [task.id for task in key.assignment.tasks if task.answers]
    if numeric and not submission.recorded:
        was_run = any(note.kind == "executed" for note in notes)
        mend = "; ask for it again, or use --execute" * (not was_run)
        text = f"{submission.file} holds no recorded answers{mend}"
        return "no outputs", [*notes, Note(student, "no outputs", text)]
    if unrun := [task for task in numeric if task not in submission.recorded]:
        text = f"{submission.file} has no output from rc.record for {', '.join(unrun)}"
        notes.append(Note(student, "incomplete", text))
    return "marked", notes


def _doubts(script: Script, entered: dict[Place, WrittenMark]) -> Iterator[Note]:
    """What a marker should know about a student's written parts."""
    student, writing = script.student.id, script.writing
    for place, mark in entered.items():
        part = " ".join(place)
        if mark.points is not None:
            given = score(mark.points)
            if mark.answer != writing.fingerprint(place):
                text = f"the answer to {part} has changed since it was given {given}"
                yield Note(student, "mark again", text, place)
            if mark.dispute:
                yield Note(student, "two marks", f"{part} has {given}, but {mark.dispute}", place)
        elif place not in writing.answers and writing.near(place):
            text = f"nothing is under the prompt of {part}; other text is shown in written.html"
            yield Note(student, "misplaced", text)
        elif place not in writing.answers and place in writing.unprompted:
            text = f"the prompt of {part} was deleted; any answer stands under the part before it"
            yield Note(student, "misplaced", text)


def _stale_override(records: Records, student: str, work: str) -> Iterator[Note]:
    decision, memory = records.adjustments.students.get(student), records.memory
    if decision is None or (decision.total is None and not decision.marks):
        memory.overrides.pop(student, None)
        return
    wording = repr([decision.total, sorted(decision.marks.items()), decision.comment])
    if memory.overrides.get(student, [""])[0] != wording:
        memory.overrides[student] = [wording, memory.shown.get(student, work)]
    if memory.overrides[student][1] != work:
        text = "their work has changed since you set its mark; change that mark or its comment"
        yield Note(student, "mark again", f"{text} in adjustments.toml")


def _undated(records: Records, pile: Pile) -> Iterator[Note]:
    """A deadline can be held only against a time in a file's name."""
    undated = sum(not origin.time for origin in pile.origins.values())
    if records.adjustments.deadline and undated:
        text = (
            f"it was not applied to {undated} of the files, whose names give no time; unless the "
            "platform flags them, set late = true in adjustments.toml for whoever was late"
        )
        yield Note("", "deadline", text)


def assess(records: Records, pile: Pile) -> tuple[list[Script], list[Note]]:
    """The scripts, and what needs attention. The marks entered since the last run are taken in."""
    key, memory, link = records.key, records.memory, records.link
    current = _fingerprints(key, pile)
    # A mark that was entered before this run was given for what the last run showed.
    merge_marks(key, records.folder, memory.written, current | memory.shown)
    unreadable = {note.student for note in pile.notes if note.kind == "unreadable"}
    scripts, notes = [], [*_undated(records, pile), *pile.notes]
    for name, student in key.students.items():
        status, lacks = _status(key, name, pile, unreadable)
        entered = {
            place: memory.written.get(reference(key, name, place), WrittenMark())
            for place in key.assignment.written
        }
        script = mark_student(key, student, pile.chosen.get(name), status, entered)
        flag = link.late(name) if link else ""
        script, adjusted = records.adjustments.apply(script, pile.origins.get(name), flag)
        if not script.excused:
            notes += [*lacks, *_doubts(script, entered), *adjusted]
        notes += _stale_override(records, name, current[name])
        scripts.append(script)
    memory.shown |= current
    return scripts, notes
