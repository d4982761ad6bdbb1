"""Sorts the files by student, chooses among doubles, and notes whatever needs the instructor."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import require
from ..assignments.key import Key
from ..assignments.model import Place
from ..platforms.downloads import Origin, origin_of
from ..platforms.link import Link
from .file_names import NameIndex
from .memory import Memory, Stray
from .submission import Submission


class Note(NamedTuple):
    """Something for the instructor to know, about a student (by id) or about nobody ("").

    ``place`` is the written part whose mark it casts doubt on.
    """

    student: str
    kind: str
    text: str
    place: Place | None = None


@dataclass
class Pile:
    """The notebook to mark for each student who has one, and where on the platform it came from."""

    chosen: dict[str, Submission] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)
    #: Where each student's own latest file came from, readable or not. Feedback goes there.
    addresses: dict[str, Origin] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)


class _Entry(NamedTuple):
    submission: Submission
    origin: Origin
    #: The students whom the file's name points to, if its owner is not among them.
    misnamed: set[str]
    named_for_owner: bool

    @property
    def label(self) -> str:
        batch = self.submission.batch
        return self.submission.file + f" (batch {batch})" * (batch > 1)


def _sole(students: set[str]) -> str:
    return next(iter(students)) if len(students) == 1 else ""


def _misnamed(entry: _Entry, key: Key) -> list[Note]:
    owner = entry.submission.student
    others = " or ".join(key.students[student].label for student in sorted(entry.misnamed))
    text = f"{entry.label} is named for {others} but is the notebook issued to "
    students = [*sorted(entry.misnamed), owner] if entry.misnamed else []
    return [Note(student, "conflict", text + key.students[owner].label) for student in students]


def _rivals(entries: list[_Entry], sent: Mapping[str, set[str]]) -> list[_Entry]:
    """The copies of one notebook that came from other accounts than its owner's most likely one.

    That is the account which bears the owner's name; or else one that has handed in nobody else's
    notebook; and of those the first, since a copy is made after its original.
    """

    def doubt(entry: _Entry) -> tuple[bool, bool, int, bool, str, int]:
        found, has_another = entry.submission, len(sent[entry.origin.sender]) > 1
        order = found.batch, not found.time, found.time, entry.origin.attachment
        return not entry.named_for_owner, has_another, *order

    signed = [entry for entry in entries if entry.origin.sender and not entry.misnamed]
    likely = min(signed, key=doubt).origin.sender if signed else ""
    return [e for e in signed if e.origin.sender != likely and not e.named_for_owner]


def _best(entries: list[_Entry], rivals: list[_Entry]) -> _Entry:
    """The student's own file before another's; then the last one that has answers."""
    dated = all(entry.origin.time for entry in entries)

    def preference(entry: _Entry) -> tuple[object, ...]:
        found, own = entry.submission, not entry.misnamed and entry not in rivals
        written = sum(map(len, found.writing.answers.values()))
        when = entry.origin.time * dated, found.time, found.batch, entry.origin.attachment
        return own, bool(found.answers), *when, written, found.file

    return max(entries, key=preference)


def _named(entries: list[_Entry], name: str, label: str) -> _Entry:
    exact = [entry for entry in entries if entry.label == name]
    found = exact or [entry for entry in entries if entry.submission.file.endswith(name)]
    theirs = "; ".join(entry.label for entry in entries) or "none"
    require(
        len(found) == 1,
        f'adjustments.toml: notebook = "{name}" does not name one notebook of {label}, whose '
        f"are: {theirs}.",
    )
    return found[0]


def _passed_over(best: _Entry, other: _Entry, contested: bool) -> Note | None:
    student, same = best.submission.student, best.submission.work == other.submission.work
    answers = f"with {'the same' if same else 'different'} answers"
    if contested and other.origin.sender not in ("", best.origin.sender):
        text = (
            f"two people handed in this student's notebook: {best.label} was marked; "
            f"{other.label}, {answers}, was not. To choose, set notebook in adjustments.toml"
        )
        return Note(student, "conflict", text)
    if other.submission.batch < best.submission.batch:
        text = f"{best.label} takes the place of {other.label}, {answers}"
        return None if same else Note(student, "resubmitted", text)
    return Note(student, "doubled", f"{best.label} was marked; {other.label}, {answers}, was not")


class _Sorter:
    def __init__(self, key: Key, link: Link | None) -> None:
        self.key, self.link, self.pile = key, link, Pile()
        self.index = NameIndex(key.students.values())
        self.platform = link.export.platform if link else ""

    def sender(self, origin: Origin) -> str:
        """The student whom the platform itself names. A copy keeps its owner's name further on."""
        exported = self.link.student_who_sent(origin) if self.link else ""
        if exported in self.key.students:
            return exported
        return next(filter(None, map(_sole, self.index.mentions(f"{origin.who}/"))), "")

    def mentions(self, origin: Origin) -> list[set[str]]:
        sender = self.sender(origin)
        return [{sender}] if sender else self.index.mentions(f"{origin.who}/{origin.file}")

    def deliver(self, student: str, origin: Origin) -> None:
        earlier = self.pile.addresses.get(student, origin)
        is_latest = (origin.time, origin.attachment) >= (earlier.time, earlier.attachment)
        if student and origin.place and is_latest:
            self.pile.addresses[student] = origin

    def entry(self, found: Submission) -> _Entry:
        origin = origin_of(found.file, self.platform)
        self.deliver(sender := self.sender(origin), origin)
        others = next((ids for ids in self.mentions(origin) if found.student not in ids), set())
        return _Entry(found, origin, others, sender == found.student)

    def choose(self, student: str, theirs: list[_Entry], rivals: list[_Entry], name: str) -> None:
        label = self.key.students[student].label
        best = _named(theirs, name, label) if name else _best(theirs, rivals)
        self.pile.chosen[student], self.pile.origins[student] = best.submission, best.origin
        contested = bool(rivals and not name)
        for entry in theirs:
            self.pile.notes += _misnamed(entry, self.key)
            if entry is not best and (note := _passed_over(best, entry, contested)):
                self.pile.notes.append(note)
            # Feedback holds a student's answers, so it goes to no account that is in doubt.
            if not (contested or entry.misnamed) and entry.origin.sender == best.origin.sender:
                self.deliver(student, entry.origin)

    def note_stray(self, stray: Stray, read_in: Mapping[str, int]) -> None:
        origin = origin_of(stray.telling or stray.file, self.platform)
        self.deliver(self.sender(origin), origin)
        student = next(filter(None, map(_sole, self.mentions(origin))), "")
        chosen = self.pile.chosen.get(student)
        mended_in = chosen.batch if chosen else read_in.get(stray.file, 0)
        # What was read back from the feedback (batch 0) gives way to the file itself.
        told = not stray.batch and any(n[:2] == (student, stray.kind) for n in self.pile.notes)
        if stray.kind == "message" or (mended_in <= stray.batch and not told):
            self.pile.notes.append(Note(student, stray.kind, f"{stray.file}: {stray.text}"))


def sort_files(memory: Memory, key: Key, link: Link | None, wanted: Mapping[str, str]) -> Pile:
    """Sort all that has been handed in. ``wanted`` holds the instructor's own choices of file."""
    sorter = _Sorter(key, link)
    entries, sent = defaultdict(list), defaultdict(set)
    for found in memory.submissions:
        if found.student in key.students:
            entries[found.student].append(entry := sorter.entry(found))
            sent[entry.origin.sender].add(found.student)
        else:
            text = f"{found.file} is the notebook of a student who has been removed"
            sorter.pile.notes.append(Note("", "not marked", text))
    for student in key.students:
        if (theirs := entries[student]) or student in wanted:
            sorter.choose(student, theirs, _rivals(theirs, sent), wanted.get(student, ""))
    read_in = {found.file: found.batch for found in memory.submissions}
    for stray in sorted(memory.strays, key=lambda stray: not stray.batch):
        sorter.note_stray(stray, read_in)
    return sorter.pile
