"""A table as read: rows of trimmed text, each knowing its line in the file."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..errors import InputError

#: The largest file that is read. For a workbook it also limits the unpacked size.
MAX_BYTES = 20_000_000
MAX_CELLS = 1_000_000

# What pasting and East Asian keyboards leave: invisible marks, odd spaces and full-width ASCII.
_PLAIN = (
    dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"), "")
    | dict.fromkeys(map(ord, "\u00a0\u202f\u2009"), " ")
    | {ord("℃"): "°C", ord("℉"): "°F"}
    | {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
)


@dataclass(frozen=True)
class Row:
    """The cells of one row, and its line (or spreadsheet row) counted from 1."""

    line: int
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        """The text in a column counted from 0; empty beyond the end of the row."""
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def is_summary(self) -> bool:
        """Whether it begins like a total or a mean of the rows above it."""
        first = next(filter(None, self.cells), "")
        return bool(re.match(r"(?i)((grand |sub)?totals?|sum|mean|average|avg)\b", first))


@dataclass(frozen=True)
class TextTable:
    """The rows of a file that hold anything, without their trailing empty cells.

    ``separator`` is what divided a text file's cells; for a workbook it is None.
    """

    name: str
    rows: tuple[Row, ...]
    separator: str | None = None


class Sheet(NamedTuple):
    """One page of a workbook. Its numbered rows are read only when they are asked for."""

    visible: bool
    rows: Iterable[tuple[int, list[str]]]


def cell_text(value: Any, number_format: str = "") -> str:
    """What a spreadsheet's cell holds, as text."""
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(sep=" ").removesuffix(" 00:00:00")
    if type(value) in (int, float) and abs(value) < 1e16 and value == int(value):
        # An identifier such as 00123 is often a number that its format pads with zeros.
        width = len(number_format) if re.fullmatch("0+", number_format) else 0
        return f"{int(value):0{width}d}"
    return str(value)


def tidy_rows(numbered: Iterable[tuple[int, list[str]]], name: str) -> tuple[Row, ...]:
    """Trim every cell, drop what is empty, and stop at the limit on cells."""
    rows, count = [], 0
    for line, raw in numbered:
        count += len(raw)
        if count > MAX_CELLS:
            raise InputError(
                f"{name} has more than {MAX_CELLS:,} cells. Copy the table alone to a new file."
            )
        cells = [unicodedata.normalize("NFC", cell).translate(_PLAIN).strip() for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(Row(line, tuple(cells)))
    return tuple(rows)
