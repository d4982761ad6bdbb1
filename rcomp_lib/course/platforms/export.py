"""What the platforms' exports have in common. Each platform's own file says how it differs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...tables import Row, TextTable
from ..assignments.names import folded
from .downloads import Origin

_SUMS = ("total", "sum", "average", "mean")


class Column(NamedTuple):
    """A column of marks. One that the platform has yet to make has no ``position``."""

    heading: str
    name: str
    maximum: float | None = None
    position: int | None = None


#: Students' rows, each with the text of its mark.
Marks = Sequence[tuple[Row, str]]


@dataclass
class Export:
    """A table, read as one platform's export with this row for its header."""

    table: TextTable
    header: Row

    platform = ""
    kind = ""
    #: What the platform puts before each id.
    id_prefix = ""
    #: The mark that excuses a student, if an import can.
    excused = ""
    #: Where each file is uploaded, and what to know about a column that the import makes.
    grades_go = ""
    feedback_goes = ""
    new_column = ""
    #: Why notebooks cannot be handed out through it.
    no_handout = "The platform cannot hand each student a file of their own."

    def fits(self) -> bool:
        """Whether the table is this platform's."""
        raise NotImplementedError

    def is_student(self, row: Row) -> bool:
        return any(map(row.cell, self.id_columns))

    @cached_property
    def id_columns(self) -> list[int]:
        """The columns that identify a student, the best for an id first."""
        raise NotImplementedError

    @cached_property
    def name_columns(self) -> list[int]:
        return self.find("firstname", "lastname")

    def columns(self) -> list[Column]:
        """The columns that can take marks."""
        raise NotImplementedError

    def grades(self, marks: Marks, column: Column) -> bytes:
        """The file that imports these marks into that column, and changes nothing else."""
        raise NotImplementedError

    def table_of(self, marks: Marks, kept: list[int], heading: str) -> list[list[str]]:
        """These columns of the export, and after them the marks under their heading."""
        rows = [(self.header, heading), *marks]
        return [[*map(row.cell, kept), mark] for row, mark in rows]

    def gradebook(self) -> "Export | None":
        """The same class, for marks that belong to no one assignment."""
        return self

    def sender(self, row: Row) -> str:
        """What stands for this student in the names of downloaded files."""
        return ""

    def late(self, row: Row) -> str:
        """What the export says of this student's lateness."""
        return ""

    def handout_place(self, row: Row) -> str:
        """The start of a name in a zip that reaches this student before they hand anything in."""
        return ""

    def feedback_place(self, row: Row, origin: Origin | None) -> str:
        """The same for feedback, given where their latest file came from."""
        return origin.place if origin and origin.platform == self.platform else ""

    @cached_property
    def headings(self) -> list[str]:
        return [folded(cell) for cell in self.header.cells]

    def name_in(self, row: Row) -> str:
        return " ".join(map(row.cell, self.name_columns))

    def find(self, *headings: str) -> list[int]:
        """The columns with these headings, as far as there are any."""
        return [self.headings.index(name) for name in headings if name in self.headings]

    @cached_property
    def below(self) -> list[Row]:
        rows = (row for row in self.table.rows if row.line > self.header.line)
        return [row for row in rows if row.cells != self.header.cells and len(row.cells) > 1]

    @cached_property
    def students(self) -> list[Row]:
        rows = (row for row in self.below if folded(row.cell(0)) not in _SUMS)
        return list(filter(self.is_student, rows))


def maximum_in(text: str) -> float | None:
    """The first number in a text, if it is above 0. Its last point or comma is the decimal mark.

    >>> maximum_in("Total Pts: 12,5 Score"), maximum_in("1,000.00"), maximum_in("1,000 Score")
    (12.5, 1000.0, 1000.0)
    """
    found = re.search(r"(\d+(?:[.,]\d{3}(?!\d))*)(?:[.,](\d+))?", text)
    if not found:
        return None
    return float(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") or None
