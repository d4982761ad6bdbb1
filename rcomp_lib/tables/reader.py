"""Opening a file and telling from its content, not its name, what kind it is."""

import os
from pathlib import Path

from ..errors import InputError, require
from .delimited import find_separator, split_rows, text_of
from .rows import MAX_BYTES, TextTable
from .workbook import OLD_EXCEL, ZIP, SheetTest, read_workbook

_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed archive",
    b"{\\rtf": "a word-processor document",
    b"<!doctype": "a web page",
    b"<!DOCTYPE": "a web page",
    b"<html": "a web page",
    b"<?xml": "an XML document",
}


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a user's file, refused unread if it is past the size limit."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f'Give the name of a file in quotes, such as "map.csv", not {path!r:.40}.')
    file = Path(path)
    try:
        file = file.expanduser()
        require(not file.is_dir(), f"{file} is a folder. Name a file inside it.")
        require(file.is_file(), f"There is no file {file}. The current folder is {Path.cwd()}.")
        require(
            file.stat().st_size <= MAX_BYTES,
            f"{file.name} is larger than {MAX_BYTES // 10**6} MB. "
            "Copy the table alone to a new file.",
        )
        return file.read_bytes()
    except (OSError, RuntimeError) as error:
        raise InputError(
            f"{file.name} cannot be opened ({getattr(error, 'strerror', error)}). "
            "If another program has it open, close it there."
        ) from None


def read_table(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    is_wanted: SheetTest = bool,
) -> TextTable:
    """The rows of a CSV, TSV, XLSX, XLS or ODS file, as text.

    The encoding (UTF-8, UTF-16, UTF-32 or Windows-1252) and the separator (tab, semicolon, bar or
    comma) are recognised unless given. A workbook with several filled sheets needs ``sheet``,
    unless ``is_wanted``, asked about each sheet's rows, accepts just one.
    """
    content = read_bytes(path)
    name = Path(path).name
    for signature, kind in _OTHER_FORMATS.items():
        require(not content.startswith(signature), f"{name} is {kind}. Save it as .xlsx or .csv.")
    if content.startswith((ZIP, OLD_EXCEL)):
        table = TextTable(name, read_workbook(content, name, sheet, is_wanted))
    else:
        require(sheet is None, f"{name} is a text file, which has no sheets. Leave out sheet=.")
        require(
            separator is None or (isinstance(separator, str) and len(separator) == 1),
            'separator is one character, such as ";" or "\\t".',
        )
        text = text_of(content, name, encoding)
        separator = separator or find_separator(text)
        table = TextTable(name, split_rows(text, separator, name), separator)
    require(bool(table.rows), f"{name} is empty.")
    return table
