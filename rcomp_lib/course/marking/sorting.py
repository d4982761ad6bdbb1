"""Sorts the files by student, chooses among doubles, and notes whatever needs the instructor."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InputError
from ..assignments.key import Key
from .collecting import HandedIn
from .file_names import NameIndex
from .submission import Submission, read_submission


class Note(NamedTuple):
    """Something for the instructor to know, about a student (by id) or about nobody ("")."""

    student: str
    kind: str
    text: str


@dataclass
class Pile:
    """The notebook to mark for each student who has one."""

    chosen: dict[str, Submission] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)


class _Entry(NamedTuple):
    submission: Submission
    misnamed: bool


def _sole(students: set[str]) -> str:
    return next(iter(students)) if len(students) == 1 else ""


def _conflicts(submission: Submission, mentions: list[set[str]], key: Key) -> list[Note]:
    named = next((ids for ids in mentions if submission.student not in ids), None)
    if not named:
        return []
    owner = key.students[submission.student].label
    others = " or ".join(key.students[student].label for student in sorted(named))
    text = f"{submission.file} is named for {others} but is the notebook issued to {owner}"
    return [Note(student, "conflict", text) for student in [*sorted(named), submission.student]]


def _choose(entries: list[_Entry]) -> tuple[Submission, list[Note]]:
    """The student's own file before one named for another; then the last run that has answers."""

    def preference(entry: _Entry) -> tuple[bool, bool, str, int, str]:
        found = entry.submission
        written = sum(map(len, found.writing.values()))
        return not entry.misnamed, bool(found.answers), found.time, written, found.file

    best, *rest = (entry.submission for entry in sorted(entries, key=preference, reverse=True))
    notes = []
    for other in rest:
        same = (other.answers, other.writing) == (best.answers, best.writing)
        how = "the same" if same else "different"
        text = f"{best.file} was marked; {other.file}, with {how} answers, was not"
        notes.append(Note(best.student, "doubled", text))
    return best, notes


def sort_files(files: Iterable[HandedIn], key: Key) -> Pile:
    """Read every file. One that cannot be marked becomes a note, and never stops the rest."""
    pile, index = Pile(), NameIndex(key.students.values())
    entries = defaultdict(list)
    for file in files:
        mentions = index.mentions(file.name)
        try:
            if file.fault:
                raise InputError(file.fault)
            submission = read_submission(file.name, file.content, key)
        except InputError as fault:
            student = next(filter(None, map(_sole, mentions)), "")
            pile.notes.append(Note(student, "unreadable", f"{file.name}: {fault}"))
            continue
        conflicts = _conflicts(submission, mentions, key)
        pile.notes += conflicts
        entries[submission.student].append(_Entry(submission, bool(conflicts)))
    for student, found in entries.items():
        pile.chosen[student], doubles = _choose(found)
        pile.notes += doubles
    return pile
