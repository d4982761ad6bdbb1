"""What holds for a whole sheet: the refrigerant, the barometer, and gauge or absolute."""

import re
from typing import Any

from ...errors import InputError, placed, require
from ...units.text import split_quantity
from ..rows import Row
from .headings import read_heading
from .values import in_si

#: Each subject, the value given for it, and where.
Statement = tuple[str, Any, str]


def read_statement(row: Row, file: str) -> Statement | None:
    """What a line outside the table states, if anything."""
    text, place = " ".join(filter(None, row.cells)).lstrip("# ")[:200], f"line {row.line}"
    if found := re.fullmatch(r"(?i)(?:refrigerant|fluid)\b[ :=]+(R \d\S*|\S+)", text):
        return "refrigerant", found[1], place
    if re.fullmatch(r"(?i)(all )?pressures?[ :=]+(are )?(gauge|gage|absolute)\.?", text):
        return "pressures", "absolute" if "absolute" in text.lower() else "gauge", place
    if re.search(r"(?i)\bbaro|(\b|_)atm|(ambient|room|air) pres", text) and re.search(r"\d", text):
        with placed(file, row.line):
            return "barometer", _stated_barometer(row), place
    return None


def _stated_barometer(row: Row) -> float:
    mend = 'Write the barometer on a line of its own, as in "Barometer: 98.2 kPa".'
    # A decimal comma in a comma-separated file arrives as two cells.
    text = re.sub(r"(?<=\d)\t(?=\d)", ",", "\t".join(filter(None, row.cells))).replace("\t", " ")
    found = re.fullmatch(r"([^\d]+?)[ :=]*(\d.*)", text)
    heading = found and read_heading(found[1].strip("# "))
    if not found or not heading or heading.name != "barometer":
        raise InputError(f'"{text[:40]}" is not understood. {mend}')
    number, unit = split_quantity(found[2])
    return in_si(number, heading.with_unit(unit))


def settle(statements: list[Statement]) -> dict[str, Any]:
    """The one value of each subject, or None. Two that disagree are refused."""
    settled = {}
    for subject in ("refrigerant", "barometer", "pressures"):
        stated = [(value, place) for name, value, place in statements if name == subject]
        for value, place in stated[1:]:
            require(
                _plain(value) == _plain(stated[0][0]),
                f"{stated[0][1]} and {place} disagree about the {subject}. Keep one of them.",
            )
        settled[subject] = stated[0][0] if stated else None
    require(
        settled["refrigerant"] is not None,
        'no refrigerant is named. Add a line "Refrigerant: R134a", or give refrigerant="R134a".',
    )
    return settled


def _plain(value: Any) -> str:
    return f"{value:.0f}" if isinstance(value, float) else re.sub("[- ]", "", str(value).lower())
