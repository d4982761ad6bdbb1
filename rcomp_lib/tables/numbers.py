"""Numbers in a table, whose decimal mark may be a point or a comma."""

import math
import re
from collections.abc import Callable

from ..errors import InputError, require
from .rows import TextTable

NumberReader = Callable[[str, int], float]

_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-"} | dict.fromkeys("'’", " "))
_ACCOUNTANTS_MINUS = re.compile(r"^\(([\d., ]+)\)$|^([\d., ]+)-$")
_WITH_UNIT = re.compile(r"([-−–+]?[\d., ]*\d(?:[eE][-+]?\d+)?) ?([^\d\s.,].{0,20})")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"[1-9]\d{{0,2}}(?:[{thousands} ]\d{{3}})+|\d+"
    mantissa = rf"(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+"
    return re.compile(rf"[-+]?(?:{mantissa})(?:[eE][-+]?\d+)?", re.ASCII)


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def _readings(cell: str) -> dict[str, float]:
    """The value of a cell under each decimal mark that makes a number of it."""
    text = _ACCOUNTANTS_MINUS.sub(r"-\1\2", cell.translate(_TYPOGRAPHY).strip())
    readings = {}
    for mark, pattern in _PATTERNS.items():
        if pattern.fullmatch(text):
            digits = re.sub(r"[, ]" if mark == "." else r"[. ]", "", text)
            readings[mark] = float(digits.replace(",", "."))
    # Nobody groups thousands in front of an exponent.
    if len(readings) == 2 and (found := re.search(r"([.,])\d+[eE]", text)):
        readings = {found[1]: readings[found[1]]}
    return {mark: value for mark, value in readings.items() if math.isfinite(value)}


def is_number(cell: str) -> bool:
    """Whether a cell is a number under either decimal mark.

    >>> [is_number(cell) for cell in ("−1,5", "2.35e4", "1 200", "R22", "nan", "")]
    [True, True, True, False, False, False]
    """
    return bool(_readings(cell))


def split_cell(cell: str) -> tuple[str, str]:
    """A cell's number, still as text, and the unit after it if there is one.

    >>> split_cell("1,5 bar"), split_cell("2e3"), split_cell("n/a")
    (('1,5', 'bar'), ('2e3', ''), ('n/a', ''))
    """
    found = None if is_number(cell) else _WITH_UNIT.fullmatch(cell)
    return (found[1], found[2]) if found else (cell, "")


def number_reader(table: TextTable, decimal: str | None = None) -> NumberReader:
    """A function from a cell and its line to a number.

    "1,234" is read by the decimal mark that the table's other cells prove, and refused if they
    prove none.
    """
    require(decimal in (None, ".", ","), 'decimal is "." or ",".')
    proven = {
        next(iter(readings))
        for row in table.rows
        for cell in row.cells
        if len(readings := _readings(cell)) == 1
    }

    def mark_for(cell: str) -> str | None:
        if "." in cell and table.separator is None:
            # A workbook's own numbers arrive with a point, unless all that it proves is commas.
            return None if proven == {","} else "."
        if len(proven) == 1:
            return next(iter(proven))
        return "." if "." in cell and table.separator == "," and not proven else None

    def read(cell: str, line: int) -> float:
        readings = _readings(cell)
        where = f"{table.name}, line {line}"
        if not readings or (decimal and decimal not in readings):
            found = f'"{cell[:40]}" is not a number' if cell else "a number is missing"
            under = f' with decimal="{decimal}"' if readings else ""
            raise InputError(f"{where}: {found}{under}. Correct that cell.")
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        mark = decimal or mark_for(cell)
        if mark is None:
            raise InputError(
                f'{where}: "{cell}" could be {readings["."]:g} or {readings[","]:g}. '
                'Name the decimal mark: decimal="." or decimal=",".'
            )
        return readings[mark]

    return read
