"""Brightspace: Grades → Enter Grades → Export, and back through Import."""

import re
from functools import cached_property

from ...tables import Row
from ..assignments.names import in_any_order
from ..spreadsheets import as_csv
from .export import Column, Export, Marks, maximum_in

_COLUMN = re.compile(
    r"(?P<name>.*) Points Grade(?: <Numeric(?: Max ?Points:(?P<points>\S+))?.*>)?", re.I
)


class Brightspace(Export):
    platform = "Brightspace"
    kind = "Brightspace gradebook"
    id_prefix = "#"
    grades_go = "in Brightspace, under Grades → Enter Grades → Import"
    feedback_goes = "on the assignment's list of submissions, under Add Feedback Files"
    new_column = "Let the import create the grade item, and give it its points there."

    def fits(self) -> bool:
        return bool(self.id_columns and self.find("endoflineindicator", "orgdefinedid"))

    def is_student(self, row: Row) -> bool:
        name = in_any_order(self.name_in(row))
        has_id = any(row.cell(column).strip("#") for column in self.id_columns)
        return has_id and name not in ("demo student", "zzdemo zzstudent")

    @cached_property
    def id_columns(self) -> list[int]:
        return self.find("orgdefinedid", "username", "email")

    def columns(self) -> list[Column]:
        return [
            Column(heading, found["name"], maximum_in(found["points"] or ""), index)
            for index, heading in enumerate(self.header.cells)
            if (found := _COLUMN.fullmatch(heading))
        ]

    def grades(self, marks: Marks, column: Column) -> bytes:
        kept = self.find("orgdefinedid", "username")
        heading = column.heading + " Points Grade" * (column.position is None)
        header, *rows = self.table_of(marks, kept, heading)
        return as_csv([[*header, "End-of-Line Indicator"], *([*row, "#"] for row in rows)], "utf-8")
