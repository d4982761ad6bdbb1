"""Canvas: Grades → Export, and back through Grades → Import."""

import re
from functools import cached_property

from ...tables import Row
from ..assignments.names import in_any_order
from ..spreadsheets import as_csv
from .export import Column, Export, Marks, maximum_in


class Canvas(Export):
    platform = "Canvas"
    kind = "Canvas gradebook"
    excused = "EX"
    grades_go = "in Canvas, under Grades → Import"
    feedback_goes = "on the assignment's page, under Re-Upload Submissions"
    new_column = "Canvas will ask whether it is a new assignment or one that it has."
    no_handout = "Canvas cannot hand out a file to each; rcomp quiz needs no files."

    def fits(self) -> bool:
        return len(self.find("id", "section")) == 2 and bool(
            self.find("sisloginid", "sisuserid")
            or self.headings[:3] == ["student", "id", "section"]
        )

    def is_student(self, row: Row) -> bool:
        if not self.sender(row):  # the rows for the posting policy and the points possible
            return False
        name = in_any_order(self.name_in(row))
        # The test student's name is translated, but its login is always a long digest.
        is_test = name == "student test" or any(
            re.fullmatch("[0-9a-f]{40}", row.cell(login)) for login in self.find("sisloginid")
        )
        return not is_test or any(map(row.cell, self.find("sisuserid")))

    @cached_property
    def id_columns(self) -> list[int]:
        return self.find("id", "sisuserid", "sisloginid", "integrationid")

    @cached_property
    def name_columns(self) -> list[int]:
        return self.find("student") or self.find("firstname", "lastname")

    def sender(self, row: Row) -> str:
        return row.cell(self.id_columns[0]).removesuffix(".0")

    def columns(self) -> list[Column]:
        others = [row for row in self.below if not self.sender(row)]
        points = next((row for row in others if re.search(r"\d", "".join(row.cells))), Row(0, ()))
        return [
            Column(heading, found[1], maximum_in(points.cell(index)), index)
            for index, heading in enumerate(self.header.cells)
            if (found := re.fullmatch(r"(.*)\s\(\d+\)", heading))
            and not re.search(r"(Current|Final|Override) (Score|Points|Grade)", heading)
        ]

    def grades(self, marks: Marks, column: Column) -> bytes:
        # Canvas wants exactly these, in this order, and takes split names only if so set up.
        kept = self.find("id", "sisuserid", "sisloginid", "section")
        if not self.find("sisloginid"):
            kept = self.find("id", "section")
        maximum = f"{column.maximum:.2f}" if column.maximum else ""
        rows = [
            ["Student", *map(self.header.cell, kept), column.heading],
            ["    Points Possible", *[""] * len(kept), maximum],
        ]
        for row, mark in marks:
            name = ", ".join(map(row.cell, reversed(self.name_columns)))
            rows.append([name, *map(row.cell, kept), mark])
        return as_csv(rows, "utf-8")
