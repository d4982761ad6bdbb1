"""The way back to the platform: its export, each student's row in it, and the column for marks."""

import dataclasses
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...errors import InputError, require
from ...tables import Row, TextTable
from ..assignments.names import folded, words
from ..saving import stored_json, write_file
from . import recognise
from .downloads import Origin
from .export import Column, Export
from .moodle import MoodleWorksheet

FORMAT = 1
LINK_FILE = "platform.json"


@dataclass
class Link:
    """``rows`` are by the key's ids. ``heading`` is that of the marks' column, if there is one."""

    export: Export
    rows: dict[str, Row]
    heading: str = ""

    @property
    def column(self) -> Column | None:
        return next((c for c in self.export.columns() if c.heading == self.heading), None)

    def _is_empty(self, column: Column) -> bool:
        cells = (row.cell(column.position or 0) for row in self.export.students)
        return not any(character.isdecimal() for cell in cells for character in cell)

    def _guess(self, title: str, folder: str) -> list[Column]:
        """The column of that title. Any looser guess must be empty, so that it can cost no mark."""
        columns = self.export.columns()
        empty = list(filter(self._is_empty, columns))

        def alike(column: Column) -> bool:
            shorter, longer = sorted([words(column.name), words(title)], key=len)
            starts = len(shorter) > 1 and longer[: len(shorter)] == shorter
            return starts or folded(column.name) == folded(folder)

        named = [column for column in columns if folded(column.name) == folded(title)]
        only = empty if len(columns) == 1 and folder else []
        return named or list(filter(alike, empty)) or only

    def aimed_at(self, asked: str | None, title: str, folder: str = "") -> "Link":
        """With the column that is asked for, or chosen before, or that suits an assignment."""
        columns = self.export.columns()
        if isinstance(self.export, MoodleWorksheet):
            found = columns
        elif asked:
            found = [c for c in columns if folded(asked) in (folded(c.heading), folded(c.name))]
            listed = "; ".join(column.heading for column in columns) or "none"
            require(
                len(found) == 1,
                f'"{asked}" does not name one column of marks in {self.export.table.name}, which '
                f"has: {listed}. Give one of those, or export the gradebook again.",
            )
        else:
            found = [self.column] if self.column else self._guess(title, folder)
        return dataclasses.replace(self, heading=found[0].heading if len(found) == 1 else "")

    @cached_property
    def _senders(self) -> dict[str, str]:
        senders = {self.export.sender(row).casefold(): name for name, row in self.rows.items()}
        return {sender: student for sender, student in senders.items() if sender}

    def student_who_sent(self, origin: Origin) -> str:
        """The id of whoever the platform says handed a file in, if the export can tell."""
        if origin.platform != self.export.platform:
            return ""
        sender = origin.sender.casefold()
        while sender and sender not in self._senders:
            sender = sender.partition("_")[2]  # Blackboard puts the assignment's title first
        return self._senders.get(sender, "")

    def late(self, student: str) -> str:
        return self.export.late(self.rows[student]) if student in self.rows else ""

    def handout_place(self, student: str) -> str:
        return self.export.handout_place(self.rows[student]) if student in self.rows else ""

    def grades(self, totals: Mapping[str, float | None], out_of: float, title: str) -> bytes:
        """The file to import. A total of None excuses; whoever has none is left as they are."""
        column = self.column or Column(title, title, out_of)
        scale = (column.maximum or out_of) / out_of if out_of else 1
        marks = [
            (self.rows[student], self.export.excused if total is None else f"{total * scale:.2f}")
            for student, total in totals.items()
            if student in self.rows
        ]
        return self.export.grades([(row, mark) for row, mark in marks if mark], column)

    def describe_column(self, out_of: float, title: str) -> str:
        """Where the marks go and out of what, in a sentence or two."""
        if (column := self.column) is None:
            choose = " To fill one that exists, give --column." * bool(self.export.columns())
            return (
                f'The marks go in a new column "{title}", out of {out_of:g}. '
                f"{self.export.new_column}{choose}"
            )
        if column.maximum:
            return f'The marks go in the column "{column.heading}", out of {column.maximum:g}.'
        return (
            f'The marks go in the column "{column.heading}". The export states no maximum, so '
            f"see that it is {out_of:g}."
        )


def write_link(link: Link, folder: Path) -> None:
    table = link.export.table
    stored = {
        "format": FORMAT,
        "file": table.name,
        "table": [[row.line, row.cells] for row in table.rows],
        "lines": {student: row.line for student, row in link.rows.items()},
        "column": link.heading,
    }
    write_file(folder / LINK_FILE, json.dumps(stored), private=True)


def read_link(folder: Path) -> Link | None:
    path = folder / LINK_FILE
    if not path.is_file():
        return None
    damaged = f"{path} is damaged. Delete it, and give the platform's export with --roster."
    with stored_json(path, FORMAT, damaged) as stored:
        rows = {line: Row(line, tuple(cells)) for line, cells in stored["table"]}
        export = recognise(TextTable(stored["file"], tuple(rows.values())))
        if export is None:
            raise InputError(damaged)
        students = {student: rows[line] for student, line in stored["lines"].items()}
        return Link(export, students, stored["column"])
