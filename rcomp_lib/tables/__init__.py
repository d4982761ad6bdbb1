"""The one place that reads CSV files and workbooks: into rows of text, with line numbers.

Cells stay text, so that "007" and "Zoë" survive. ``number_reader`` turns them into numbers.
"""

from .numbers import NumberReader, is_number, number_reader
from .reader import read_table
from .rows import MAX_BYTES, Row, TextTable

__all__ = [
    "MAX_BYTES",
    "NumberReader",
    "Row",
    "TextTable",
    "is_number",
    "number_reader",
    "read_table",
]
