"""The instructor's marks for written parts, from ``written-marks.csv`` and from each marker's file.

A blank never erases a mark: whoever saved it may simply not have marked that answer.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError, require
from ...tables import Row, TextTable, number_reader, read_table
from ..assignments.key import Key, Student
from ..assignments.model import Place, score
from ..saving import unused_name, write_file
from ..spreadsheets import SUFFIXES, Cell, as_csv, unguarded

MARKS_FILE = "written-marks.csv"
COLUMNS = ("id", "name", "part", "out_of", "mark", "comment", "reference")
#: What the page adds: the fingerprint of the answer that it showed, then each mark that it showed.
PAGE_COLUMNS = (*COLUMNS, "seen")
_NEEDED = ("reference", "mark", "comment")
_WITHDRAWN = "none"
# The format's version leads every reference.
_FORMAT = "w1"


class WrittenMark(NamedTuple):
    """``answer`` is the fingerprint of what was marked; ``dispute`` tells of another's mark."""

    points: float | None = None
    comment: str = ""
    answer: str = ""
    dispute: str = ""


class _Entry(NamedTuple):
    reference: str
    points: float | None
    withdrawn: bool
    comment: str
    seen: list[str]


def reference(key: Key, student: str, place: Place) -> str:
    """What a row is known by, since a spreadsheet may turn the id 007 into 7, or 3.10 into 3.1."""
    digest = hashlib.sha256(json.dumps([key.code, student, *place]).encode()).hexdigest()
    return f"{_FORMAT}-{digest[:12]}"


def references(key: Key) -> dict[str, tuple[Student, Place]]:
    """Every student's every written part, by reference."""
    return {
        reference(key, student.id, place): (student, place)
        for place in key.assignment.written
        for student in key.everyone.values()
    }


def _open(path: Path) -> tuple[TextTable, Row, dict[str, int]]:
    """The table, its header, and the column under each heading."""
    try:
        table = read_table(path)
    except InputError as fault:  # the reader offers arguments that this command does not have
        raise InputError(str(fault).split(", or name its encoding")[0].rstrip(".") + ".") from None
    for row in table.rows:
        columns = {heading.lower(): index for index, heading in enumerate(row.cells)}
        if set(_NEEDED) <= set(columns):
            return table, row, columns
    raise InputError(f"{path} has no row with the headings {', '.join(_NEEDED)}. Put it back.")


def _entries(path: Path, key: Key) -> Iterator[_Entry]:
    table, header, columns = _open(path)
    out_of = {name: key.assignment.written[at].points for name, (_, at) in references(key).items()}
    number, met = number_reader(table), set()
    for row in table.rows:
        name, mark, comment = (row.cell(columns[heading]) for heading in _NEEDED)
        # A row without a reference or a student is a title, a remark or a sum.
        is_extra = not name and not (mark and row.cell(columns.get("part", columns["mark"])))
        if row.line <= header.line or row.cells == header.cells or is_extra:
            continue
        require(
            name in out_of and name not in met,
            f"{path}, line {row.line}: its reference is repeated, altered or from another "
            "assignment. Restore that row or delete it.",
        )
        met.add(name)
        most, withdrawn = out_of[name], mark.lower() == _WITHDRAWN
        points = number(mark, row.line) if mark and not withdrawn else None
        require(
            points is None or 0 <= points <= round(most, 2),
            f"{path}, line {row.line}: give a mark from 0 to {score(most)}, not {mark}.",
        )
        points = None if points is None else most if points == round(most, 2) else min(points, most)
        seen = row.cell(columns["seen"]).split() if "seen" in columns else []
        yield _Entry(name, points, withdrawn, unguarded(comment), seen)


def _same(first: float | None, second: float | None) -> bool:
    return first == second if first is None or second is None else score(first) == score(second)


def _merged(old: WrittenMark, entry: _Entry, shown: str, rival: str) -> WrittenMark:
    """``rival`` is the name of the entry's file, unless that is the one that has the last word."""
    if entry.points is None and not entry.withdrawn:
        return old._replace(comment=entry.comment or old.comment)
    if _same(old.points, entry.points):
        unchanged = entry.comment == old.comment or (rival and not entry.comment)
        if unchanged and not entry.seen:
            return old
    elif old.points is not None and (rival or entry.seen):
        knew = [float(mark) for mark in entry.seen[1:] if mark.replace(".", "", 1).isdecimal()]
        if not any(_same(mark, old.points) for mark in knew):
            theirs = "no mark" if entry.points is None else score(entry.points)
            theirs += f' ("{entry.comment}")' * bool(entry.comment)
            return old._replace(dispute=f"{rival or 'another marker'} gives {theirs}")
    # A second marker who agrees, and never saw the first one's comment, does not erase it.
    agrees = _same(old.points, entry.points) and len(entry.seen) == 1
    comment = entry.comment or old.comment * agrees
    return WrittenMark(entry.points, comment, entry.seen[0] if entry.seen else shown)


def markers_files(folder: Path) -> list[Path]:
    """What markers have saved, oldest first: the page puts the time in each name."""
    paths = sorted(folder.glob("written-marks*"))
    return [path for path in paths if path.suffix.lower() in SUFFIXES and path.name != MARKS_FILE]


def merge_marks(
    key: Key, folder: Path, marks: dict[str, WrittenMark], shown: Mapping[str, str]
) -> None:
    """Add what the files say to ``marks``. ``shown`` has the fingerprint of each answer as seen."""
    paths = [folder / MARKS_FILE, *markers_files(folder)] if key.assignment.written else []
    for path in filter(Path.exists, paths):
        rival = "" if path.name == MARKS_FILE else path.name
        for entry in _entries(path, key):
            old = marks.get(entry.reference, WrittenMark())
            if (new := _merged(old, entry, shown.get(entry.reference, ""), rival)) != old:
                marks[entry.reference] = new


def write_marks_file(key: Key, folder: Path, marks: Mapping[str, WrittenMark]) -> None:
    """Bring the file up to date, if it is not. Its order, titles and added columns stay."""
    if not key.assignment.written:
        return
    path = folder / MARKS_FILE
    if not path.exists():
        write_file(path, as_csv([COLUMNS]))
    table, header, columns = _open(path)
    entries = {entry.reference: entry for entry in _entries(path, key)}
    width = len(header.cells)
    before: list[list[Cell]] = [
        [*map(unguarded, row.cells), *[""] * (width - len(row.cells))] for row in table.rows
    ]
    rows = [list(row) for row in before]
    by_reference = {row[columns["reference"]]: row for row in rows}
    for name, (student, place) in references(key).items():
        mark, entry = marks.get(name, WrittenMark()), entries.get(name)
        if entry is None:
            rows.append(by_reference.setdefault(name, [""] * width))
        cells: dict[str, Cell] = {"name": student.name, "comment": mark.comment, "seen": ""}
        if entry is None or entry.withdrawn or not _same(entry.points, mark.points):
            cells |= {"id": student.id, "part": " ".join(place), "reference": name}
            cells |= {"mark": mark.points, "out_of": key.assignment.written[place].points}
        for heading in cells.keys() & columns.keys():
            by_reference[name][columns[heading]] = cells[heading]
    if rows != before:
        write_file(path, as_csv(rows))


def put_away(paths: list[Path]) -> None:
    """Move markers' files to ``merged``, so that they are not read again."""
    for path in paths:
        target = path.parent / "merged" / path.name
        target.parent.mkdir(exist_ok=True)
        path.replace(unused_name(target, "again") if target.exists() else target)
