"""XLSX workbooks, read as the text that their cells hold."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from ..errors import InputError, require
from .rows import MAX_BYTES, Row, tidy_rows


def read_workbook(content: bytes, name: str, sheet: str | None) -> tuple[Row, ...]:
    """The rows of the named sheet, or of the only visible sheet that holds anything."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl remarks on styles, which are not read
            _check_archive(content, name)
            return _chosen_sheet(content, name, sheet)
    except InputError:
        raise
    except Exception:  # a damaged archive fails in zipfile, zlib, the XML parser or openpyxl
        raise InputError(
            f"{name} is damaged. Open it in a spreadsheet program and save it again."
        ) from None


def _check_archive(content: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never unpacks more than a member declares, so the declared sizes can be trusted.
        require(
            sum(member.file_size for member in archive.infolist()) <= MAX_BYTES,
            f"{name} unpacks to more than {MAX_BYTES // 10**6} MB. "
            "Copy the table alone to a new file.",
        )
        require(
            any(re.fullmatch(r"xl/workbook\d*\.xml", member) for member in archive.namelist()),
            f"{name} is not an XLSX workbook. Save the table as .xlsx or .csv.",
        )


def _chosen_sheet(content: bytes, name: str, sheet: str | None) -> tuple[Row, ...]:
    import openpyxl  # deferred: it is slow to import, and most tables are text

    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
        for data_only in (True, False)
    )
    titles = [page.title for page in values.worksheets]
    if sheet is not None:
        require(sheet in titles, f"{name} has no sheet {sheet!r}. Its sheets are {titles}.")
        titles = [sheet]
    else:
        titles = [title for title in titles if _is_filled(formulas[title])]
    if len(titles) > 1:
        raise InputError(
            f"{name} has several sheets: {', '.join(titles)}. "
            f'Choose one with sheet="{titles[0]}", or save it as a file of its own.'
        )
    if not titles:
        return ()
    return tidy_rows(_numbered(values[titles[0]], formulas[titles[0]], name), name)


def _rows(page: Any) -> Any:
    page.reset_dimensions()  # some programs record a wrong extent, which would cut the table short
    return page.iter_rows()


def _is_filled(page: Any) -> bool:
    cells = (cell for row in _rows(page) for cell in row)
    return page.sheet_state == "visible" and any(cell.value is not None for cell in cells)


def _numbered(values: Any, formulas: Any, name: str) -> Iterator[tuple[int, list[str]]]:
    for line, (row, written) in enumerate(zip(_rows(values), _rows(formulas), strict=True), 1):
        for cell, source in zip(row, written, strict=True):
            if source.data_type == "f" and cell.value is None and cell.data_type == "n":
                raise InputError(
                    f"{name}, cell {source.coordinate}: its formula has never been calculated. "
                    "Open the workbook in a spreadsheet program and save it again."
                )
        yield line, [_text(cell) for cell in row]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(sep=" ").removesuffix(" 00:00:00")
    if type(value) in (int, float) and abs(value) < 1e16 and value == int(value):
        # An identifier such as 00123 is often a number that its format pads with zeros.
        width = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
        return f"{int(value):0{width}d}"
    return str(value)
