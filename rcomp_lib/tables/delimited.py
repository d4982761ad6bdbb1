"""Text tables: finding the encoding and the separator, and splitting the lines."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ..errors import InputError
from .rows import Row, tidy_rows

# The mark of UTF-32 begins with that of UTF-16, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# A comma comes last because it also occurs in names and as a decimal mark.
_SEPARATORS = "\t;|,"
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')  # how exports stop a spreadsheet eating leading zeros
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 200_000, 500


def text_of(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a file, in the encoding that is named or else recognised."""
    mend = 'Save it as "CSV UTF-8", or name its encoding, as in encoding="cp1250".'
    chosen = encoding or _find_encoding(content)
    try:
        text = content.decode(chosen)
    except (LookupError, TypeError):
        raise InputError(f"No encoding is called {chosen!r}. {mend}") from None
    except UnicodeError:
        raise InputError(f"{name} cannot be read as {chosen} text. {mend}") from None
    if re.search(r"[\x00-\x08]", text):
        raise InputError(f"{name} is neither text nor a workbook. Save it as .xlsx or .csv.")
    if chosen == "cp1252" and not encoding and (odd := _not_western(text)):
        raise InputError(f'{name} is in an unknown encoding: it reads as "{odd}". {mend}')
    return text.removeprefix("\ufeff")


def _find_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _not_western(text: str) -> str:
    """A stretch that betrays another code page: a run of accents, or a symbol in a word."""
    found = re.search(
        r"[^\x00-\x7f\xa0]{4,}|[ÂÃ][^\x00-\x7f]|[a-z][ƒ†‡ˆ‰˜¡-¬¯±³¹¼-¿ŽŠŒŸ][a-z]", text
    )
    return " ".join(text[found.start() : found.start() + 12].split()) if found else ""


def _reader(text: str, separator: str) -> Any:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def find_separator(text: str) -> str:
    """The separator that the file declares, or else the one that splits it most evenly.

    >>> find_separator("Q;1,5;2,5\\nP;0,5;0,7"), find_separator("a,b,c\\n1,2,x; y")
    (';', ',')
    """
    if declared := _DECLARED_SEPARATOR.match(text):
        return declared[1]
    sample = text[:_SAMPLE_CHARACTERS]
    scores = {separator: _evenness(sample, separator) for separator in _SEPARATORS}
    best = max(scores, key=scores.__getitem__)
    return best if any(scores[best]) else ","


def _evenness(text: str, separator: str) -> tuple[int, int]:
    try:
        rows = [row for row in islice(_reader(text, separator), _SAMPLE_ROWS) if len(row) > 1]
    except csv.Error:
        return 0, 0
    even = max(Counter(map(len, rows)).values(), default=0)
    clean = sum(not any(re.search(r"[\t;|]|,.*,", cell) for cell in row) for row in rows)
    return even + clean, even


def split_rows(text: str, separator: str, name: str) -> tuple[Row, ...]:
    """The rows of a text table."""
    if declared := _DECLARED_SEPARATOR.match(text):
        text = text[declared.end() :]
    return tidy_rows(_numbered(text, separator, name), name)


def _numbered(text: str, separator: str, name: str) -> Iterator[tuple[int, list[str]]]:
    # A quotation mark left open swallows this extra line, which is how it is noticed.
    reader, line, cells = _reader(text + "\n\x00", separator), 1, [""]
    try:
        for cells in reader:
            if cells and cells[-1].endswith("\x00"):
                break
            yield line, [_unwrapped(cell) for cell in cells]
            line = reader.line_num + 1
    except csv.Error:
        cells = []
    if cells != ["\x00"]:
        raise InputError(
            f"{name}, line {line}: a cell has no end. Look for a quotation mark that is not closed."
        )


def _unwrapped(cell: str) -> str:
    found = _TEXT_FORMULA.fullmatch(cell)
    return found[1] if found else cell
