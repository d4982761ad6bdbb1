"""Which of a roster's students are already in a key, whatever each calls them."""

import dataclasses
from collections import Counter
from pathlib import Path

from ...errors import InputError, require
from ..platforms.link import Link
from .key import Key, Student
from .names import bare_id, in_any_order
from .roster import Roster


def _by_unshared_name(names: dict[str, str]) -> dict[str, str]:
    plain = {student: in_any_order(name) for student, name in names.items()}
    counts = Counter(plain.values())
    return {name: student for student, name in plain.items() if name and counts[name] == 1}


def _known_as(known: dict[str, Student], roster: Roster, columns: list[int]) -> dict[str, str]:
    """The key's id for each exported student: by the column that has most of them, or by name."""
    ids = {bare_id(student): student for student in known}

    def found_in(column: int) -> dict[str, str]:
        cells = {student: bare_id(row.cell(column)) for student, row in roster.rows.items()}
        return {student: ids[cell] for student, cell in cells.items() if cell in ids}

    as_listed = {student: student for student in roster.names if student in known}
    candidates = [as_listed, *map(found_in, columns)]
    found = max((c for c in candidates if len(set(c.values())) == len(c)), key=len)
    if 2 * len(found) <= len(known):  # the key was made from another kind of list
        taken = set(found.values())
        theirs = _by_unshared_name({s.id: s.name or s.id for s in known.values()})
        for name, student in _by_unshared_name(roster.names).items():
            if name in theirs and student not in found and theirs[name] not in taken:
                found[student] = theirs[name]
    return found


def _refuse_second_ids(known: dict[str, Student], roster: Roster) -> None:
    """Refuse a newcomer who looks like somebody in the key who is missing from the roster."""
    unlisted = [student for student in known.values() if student.id not in roster.names]
    by_id = {bare_id(student.id).lstrip("0"): student for student in unlisted}
    by_name = {in_any_order(student.name): student for student in unlisted if student.name}
    for student, name in roster.names.items():
        if student in known:
            continue
        if old := by_id.get(bare_id(student).lstrip("0")):
            raise InputError(
                f'The roster has "{student}" where the key has "{old.id}"; a spreadsheet may have '
                "changed it. Correct the id or, if they are two people, list both."
            )
        cells = roster.rows[student].cells if student in roster.rows else ()
        # A short number in another column is more likely a row's number, or a mark, than an id.
        elsewhere = (by_id.get(bare_id(cell).lstrip("0")) for cell in cells if len(cell) > 2)
        short = (by_id.get(bare_id(cell)) for cell in cells if cell and not cell.isdecimal())
        if old := next(filter(None, [*elsewhere, *short, by_name.get(in_any_order(name))]), None):
            raise InputError(
                f'The roster has the id "{student}" for {old.label}, who is in the key already. '
                "Its ids seem to come from another column, which would enrol everyone twice. "
                "Name the column that you used before with --id-column; or, if they are two "
                "people, list both."
            )


def match_roster(key: Key, roster: Roster) -> Roster:
    """The roster, with the key's own id for everyone who is in the key."""
    known = key.everyone
    if roster.export and known and not roster.ids_named:
        found = _known_as(known, roster, roster.export.id_columns)
        ids = {student: found.get(student, student) for student in roster.names}
        require(
            len(set(ids.values())) == len(ids),
            "A new student's id on this roster is somebody else's in the key. Name the column "
            "that you used before with --id-column.",
        )
        roster = dataclasses.replace(
            roster,
            names={ids[student]: name for student, name in roster.names.items()},
            rows={ids[student]: row for student, row in roster.rows.items()},
        )
    _refuse_second_ids(known, roster)
    return roster


def link_to(
    key: Key, roster: Roster | None, folder: Path, earlier: Link | None, column: str | None
) -> Link | None:
    """The way back to the platform: from a matched roster if that is an export, else as before."""
    link = earlier
    if roster and roster.export:
        link = Link(roster.export, roster.rows, earlier.heading if earlier else "")
    if link is None:
        require(not column, "--column needs a roster that was exported from your platform.")
        return None
    return link.aimed_at(column, key.assignment.title, folder.resolve().name)
