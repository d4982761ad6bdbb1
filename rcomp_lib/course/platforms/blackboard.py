"""Blackboard: the Grade Center's or Gradebook's download, and back through its upload."""

import re
from functools import cached_property

from ...tables import Row
from ..spreadsheets import as_csv
from .export import Column, Export, Marks, maximum_in

_COLUMN = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<points>[^\[]*)\])?\s*\|\d+")


class Blackboard(Export):
    platform = "Blackboard"
    kind = "Blackboard gradebook"
    grades_go = "in Blackboard, under Work Offline → Upload (in Ultra, Upload Gradebook)"
    new_column = "Blackboard makes it a text column: edit it there to give it its points."

    def fits(self) -> bool:
        if self.find("username") and self.find("lastaccess", "availability"):
            return True
        return any(map(_COLUMN.fullmatch, self.header.cells[3:]))

    def is_student(self, row: Row) -> bool:
        return bool(self.sender(row)) and not self.sender(row).lower().endswith("_previewuser")

    # In any language the first columns are last name, first name, user name and student id.
    @cached_property
    def id_columns(self) -> list[int]:
        return self.find("studentid", "username") if self.find("username") else [2]

    @cached_property
    def name_columns(self) -> list[int]:
        return self.find("firstname", "lastname") if self.find("username") else [1, 0]

    def sender(self, row: Row) -> str:
        return row.cell(self.id_columns[-1])

    def columns(self) -> list[Column]:
        return [
            Column(heading, found["name"], maximum_in(found["points"] or ""), index)
            for index, heading in enumerate(self.header.cells)
            # A total that Blackboard calculates is worth "up to" so many points.
            if (found := _COLUMN.fullmatch(heading)) and "up to" not in (found["points"] or "")
        ]

    def grades(self, marks: Marks, column: Column) -> bytes:
        kept = sorted([*self.name_columns, *self.id_columns])
        return as_csv(self.table_of(marks, kept, column.heading), quoted=True)
