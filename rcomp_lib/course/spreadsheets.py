"""Tables for Excel and its kin, in which nobody's text can become a formula."""

import csv
import io
import re
from collections.abc import Sequence

Cell = str | float | None
SUFFIXES = (".csv", ".xlsx", ".xls", ".ods")
# A lone dash or a negative number is harmless, and platforms write both.
_FORMULA = re.compile(r"[=+@\t\r]|-(?![\d.,]*$)")


def guarded(cell: Cell) -> str:
    """A cell as text that no spreadsheet takes for a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    return "" if cell is None else f"{round(cell, 2):g}"


def unguarded(text: str) -> str:
    """A cell's text without the apostrophe that kept it from being a formula."""
    return re.sub(r"^'(?=[-=+@\t\r])", "", text)


def as_csv(
    rows: Sequence[Sequence[Cell]],
    encoding: str = "utf-8-sig",
    quoted: bool = False,
    guard: bool = True,
) -> bytes:
    """CSV, by default with the byte-order mark by which Excel knows UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL)
    writer.writerows(map(guarded, row) if guard else row for row in rows)
    return text.getvalue().encode(encoding, "replace")


def as_xlsx(rows: Sequence[Sequence[Cell]]) -> bytes:
    """A workbook. Unlike CSV it can say that "007" is text, and so keep its zeros in Excel."""
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Marks")
    sheet.freeze_panes = "C2"
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 14, 26

    def typed(value: Cell) -> object:
        if not isinstance(value, str):
            return value if value is None else round(value, 2)
        text = ILLEGAL_CHARACTERS_RE.sub("", value).encode("utf-8", "replace").decode("utf-8")
        cell = WriteOnlyCell(sheet, text)
        cell.data_type = "s"
        return cell

    for row in rows:
        sheet.append([typed(value) for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
