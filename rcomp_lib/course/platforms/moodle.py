"""Moodle: an assignment's grading worksheet, or the course's gradebook.

Moodle translates its headings, so columns are told by their place and content.
"""

import re
from functools import cached_property

from ...errors import require
from ...tables import Row
from ..spreadsheets import as_csv, guarded
from .downloads import Origin, moodle_place
from .export import Column, Export, Marks, maximum_in

_PARTICIPANT = re.compile(r"(?P<word>\D+?) ?(?P<number>\d+)")
_PARTICIPANT_WORDS = ("participant", "teilnehmer", "deelnemer", "deltagare")
_ITEM = re.compile(r"(?:(?P<activity>[^:]+): )?(?P<name>.+) \((?P<display>[^()]+)\)")


class _Moodle(Export):
    platform = "Moodle"
    feedback_goes = "in the assignment, under Upload multiple feedback files in a zip"

    @cached_property
    def email(self) -> list[int]:
        """The first column that holds mostly email addresses, if there is one."""
        for column in range(len(self.header.cells)):
            found = sum(bool(re.fullmatch(r"\S+@\S+", row.cell(column))) for row in self.below)
            if 2 * found > len(self.below):
                return [column]
        return []


class MoodleWorksheet(_Moodle):
    kind = "Moodle grading worksheet"
    grades_go = (
        "in the Moodle assignment, under Upload grading worksheet; tick “Allow updating records "
        "that have been modified more recently”"
    )

    def fits(self) -> bool:
        if len(self.header.cells) < 4 or self.is_student(self.header) or not self.students:
            return False
        words = {re.sub(r" ?\d+$", "", row.cell(0)).casefold() for row in self.students}
        word = words.pop()
        if words or len(self.students) < len(self.below) - 2:
            return False
        if word.startswith(_PARTICIPANT_WORDS):
            # One that is graded on a scale has no maximum, and serves only as a class list.
            return bool(self._maximum or self.find("maximumgrade"))
        # In a language that we do not know: a whole word, a status in words, and 12.00 or 12,00.
        first = self.students[0]
        is_word = len(word) > 4 or not word.isascii()
        has_status = bool(re.match(r"[^\W\d]", first.cell(self._status)))
        has_maximum = bool(self._maximum and re.search(r"[.,]\d\d", first.cell(self._maximum)))
        return is_word and has_status and has_maximum

    def is_student(self, row: Row) -> bool:
        return bool(_PARTICIPANT.fullmatch(row.cell(0)))

    @cached_property
    def _maximum(self) -> int:
        """The column of the maximum grade: the last that holds one number throughout. Or 0."""
        for column in self.find("maximumgrade") or reversed(range(3, len(self.header.cells))):
            cells = {row.cell(column) for row in self.students}
            if len(cells) == 1 and re.fullmatch(r"\d[\d.,]*", cells.pop()):
                return column
        return 0

    @cached_property
    def _status(self) -> int:
        named = self.find("status", "statut", "estado", "stato")
        return named[0] if named else self.email[0] + 1 if self.email else 2

    @cached_property
    def id_columns(self) -> list[int]:
        # The participant's number is another in every assignment, so it is the last resort.
        return [*self.find("idnumber", "idnummer", "username"), *self.email, 0]

    @cached_property
    def name_columns(self) -> list[int]:
        return [1] if self._status > 1 else []  # anonymous marking leaves the names out

    def sender(self, row: Row) -> str:
        return re.sub(r"\D", "", row.cell(0))

    def late(self, row: Row) -> str:
        # As in "Submitted for grading - 2 hours late". Extensions and overdue work have a colon.
        remarks = row.cell(self._status).split(" - ")[1:]
        return next((text for text in remarks if re.search(r"\d", text) and ":" not in text), "")

    def handout_place(self, row: Row) -> str:
        return moodle_place(self.name_in(row), self.sender(row))

    def feedback_place(self, row: Row, origin: Origin | None) -> str:
        return self.handout_place(row)

    def columns(self) -> list[Column]:
        require(
            bool(self._maximum),
            f"{self.table.name} does not state one maximum grade in every row. Download it again.",
        )
        heading = self.header.cell(self._maximum - 1)
        require(bool(heading), f"{self.table.name} has lost its headings. Download it again.")
        maximum = maximum_in(self.students[0].cell(self._maximum))
        return [Column(heading, heading, maximum, self._maximum - 1)]

    def grades(self, marks: Marks, column: Column) -> bytes:
        """The instructor's own worksheet, with its grades filled in."""
        by_line, width = {row.line: mark for row, mark in marks}, len(self.header.cells)
        decimal = "," if re.search(r",\d+$", self.students[0].cell(self._maximum)) else "."
        rows = [list(self.header.cells)]
        for row in self.students:
            # The last column is the instructor's comments, which Moodle reads back as they stand.
            cells = [*(guarded(row.cell(index)) for index in range(width - 1)), row.cell(width - 1)]
            if row.line in by_line:
                cells[self._maximum - 1] = by_line[row.line].replace(".", decimal)
            rows.append(cells)
        return as_csv(rows, guard=False)

    def gradebook(self) -> Export | None:
        return MoodleGradebook(self.table, self.header) if self.email else None


class MoodleGradebook(_Moodle):
    kind = "Moodle gradebook"
    grades_go = (
        "in Moodle, under Grades → Import → CSV file; map the email address to useremail, and the "
        "last column to its grade item"
    )
    new_column = "Map it to “New grade item”, and set that item's maximum afterwards."
    no_handout = "To hand the notebooks out through Moodle, give the assignment's worksheet."

    def fits(self) -> bool:
        if any("@" in cell for cell in self.header.cells[:6]) or not self.email:
            return False
        if len(self.find("idnumber", "institution", "department")) == 3:
            return True
        # The names come first, and the address is the last thing before the marks.
        after = self.header.cell(self.email[0] + 1)
        named = not any(re.search(r"\d{3}", row.cell(0)) for row in self.below)
        marks = all(re.fullmatch(r"[-\d., %]*", row.cell(self.email[0] + 1)) for row in self.below)
        return self.email[0] >= 2 and named and marks and bool(_ITEM.fullmatch(after))

    @cached_property
    def id_columns(self) -> list[int]:
        usual = [2] * (self.email == [5])
        return [*(self.find("idnumber", "idnummer", "username") or usual), *self.email]

    @cached_property
    def name_columns(self) -> list[int]:
        named = self.find("firstname", "lastname", "surname")
        return named if len(named) == 2 else [0, 1]

    def columns(self) -> list[Column]:
        return [
            Column(heading, found["name"], None, index)
            for index, heading in enumerate(self.header.cells)
            if index > self.email[0]
            and (found := _ITEM.fullmatch(heading))
            and found["display"] not in ("Percentage", "Letter", "Feedback")
            # What is no activity may be a total, which has the same look in another language.
            and (found["activity"] or (found["display"] == "Real" and " total" not in heading))
        ]

    def grades(self, marks: Marks, column: Column) -> bytes:
        kept = sorted({*self.name_columns, *self.id_columns})
        return as_csv(self.table_of(marks, kept, column.heading))
