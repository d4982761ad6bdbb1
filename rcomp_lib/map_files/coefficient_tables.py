"""Files of coefficients: 10, 20 or 30 for each quantity, along a row or down a column."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from statistics import median_low
from typing import NamedTuple

from ..errors import InputError, require
from ..models.maps.checks import doubt
from ..models.maps.polynomial import POWERS
from ..models.maps.speed_polynomial import SPEED_POWERS
from ..tables import NumberReader, Row, TextTable, is_number
from ..units import Input
from .labels import Label, Term, label_among, read_label, read_term, unit_for
from .layout import (
    Contents,
    choose,
    count_numbers,
    filled_down,
    given_labels,
    prose,
    with_unit_from,
)
from .preamble import Stated, read_preamble

#: The powers of S, D and N in each term, by the number of terms.
_TERMS: dict[int, list[tuple[int, ...]]] = {
    len(POWERS): [(*pair, 0) for pair in POWERS],
    **SPEED_POWERS,
}
#: Where each coefficient of a file belongs in the standard order.
ORDERS = {"AHRI": tuple(range(10)), "EnergyPlus": (0, 1, 3, 2, 5, 4, 6, 9, 7, 8)}

# So many terms make a list of coefficients, though one that is then refused for being short.
_SEVERAL = 6


@dataclass
class _Series:
    """One quantity's cells with their lines, and its other cells under their headings."""

    where: str
    cells: list[tuple[str, int]]
    details: list[tuple[str, str]]
    line: int

    def detail(self, name: str) -> tuple[str, str]:
        """The cell under the heading with this meaning, and the heading's unit."""
        for heading, cell in self.details:
            if (label := read_label(heading)) and label.name == name:
                return cell, label.unit
        return "", ""


class _Found(NamedTuple):
    """The series, their terms if headed, the rows of text, and the headings of columns of text."""

    series: list[_Series]
    terms: list[Term]
    others: list[Row]
    unread: Sequence[str] = ()


def _terms(cells: Sequence[str]) -> dict[int, Term]:
    """The terms among some cells, by position; empty unless there are several."""
    counting = [index for index, cell in enumerate(cells) if cell.isdecimal() and len(cell) < 3]
    numbers = [int(cells[index]) for index in counting]
    if len(numbers) >= _SEVERAL and sorted(numbers) == list(range(min(numbers), max(numbers) + 1)):
        return {index: Term(int(cells[index]), None) for index in counting}
    terms = {index: term for index, cell in enumerate(cells) if (term := read_term(cell))}
    if len(terms) < min(SPEED_POWERS):  # then an "n" heads the speeds, and is no term
        terms = {i: term for i, term in terms.items() if not (term.powers and term.powers[2])}
    return terms if len(set(terms.values())) >= _SEVERAL else {}


def _rows_under_terms(rows: Sequence[Row]) -> _Found | None:
    header = next((row for row in rows if len(row.cells) >= _SEVERAL and _terms(row.cells)), None)
    if header is None:
        return None
    terms = _terms(header.cells)
    series, others = [], []
    for row in rows:
        # "Total power" is a quantity, and no sum of the others.
        if row.cells == header.cells or (row.is_summary and not label_among(row.cells)):
            continue
        if row.line < header.line or count_numbers(map(row.cell, terms)) < 3:
            others.append(row)
            continue
        # Some programs leave out the heading of the column of names.
        shift = int(
            0 in terms and not is_number(row.cells[0]) and len(row.cells) > len(header.cells)
        )
        headings = ("",) * shift + header.cells
        require(
            not count_numbers(row.cells[len(headings) :]),
            f"line {row.line} has more numbers than there are headings. A map has ten "
            "coefficients; if commas mark decimals, put semicolons between the cells.",
        )
        pairs = enumerate(zip_longest(headings, row.cells, fillvalue=""))
        details = [pair for index, pair in pairs if index - shift not in terms]
        cells = [(row.cell(index + shift), row.line) for index in terms]
        series.append(_Series(f"line {row.line}", cells, details, row.line))
    return _Found(series, list(terms.values()), others) if series else None


def _columns(rows: Sequence[Row], body: Sequence[Row], key: int | None) -> _Found:
    """The series down the body's columns. ``key`` is the column that names the terms."""
    width = max(len(row.cells) for row in body)
    numeric = [
        column
        for column in range(width)
        if column != key and count_numbers(row.cell(column) for row in body) >= 3
    ]
    lines = {row.line for row in body}
    rest = [row for row in rows if row.line not in lines]

    def is_heading(row: Row) -> bool:
        name = read_label(row.cell(key)) if key is not None else None
        about_series = any(read_label(row.cell(column)) for column in numeric[1:])
        return about_series or all(map(row.cell, numeric)) or (name or Label("")).name == "speed"

    headings = [row for row in rest if row.line < body[0].line and is_heading(row)]
    series = [
        _Series(
            f"column {column + 1}",
            [(row.cell(column), row.line) for row in body],
            [("" if key is None else row.cell(key), row.cell(column)) for row in headings],
            body[0].line,
        )
        for column in numeric
    ]
    filled = (column for column in range(width) if any(row.cell(column) for row in body))
    unread = [row.cell(c) for c in filled if c not in (key, *numeric) for row in headings[-1:]]
    others = [row for row in rest if row not in headings]
    return _Found(series, [], others, list(filter(None, unread)))


def _columns_beside_terms(rows: Sequence[Row]) -> _Found | None:
    numeric = [row for row in rows if count_numbers(row.cells)]
    for key in range(min(max(len(row.cells) for row in rows), 20)):
        if terms := _terms([row.cell(key) for row in numeric]):
            found = _columns(rows, [numeric[index] for index in terms], key)
            return found._replace(terms=list(terms.values()))
    return None


def _bare(rows: Sequence[Row]) -> _Found:
    """Numbers with no headings for their terms: long rows, or else ten short ones."""
    long = [row for row in rows if count_numbers(row.cells) >= _SEVERAL]
    short = [row for row in rows if 2 <= count_numbers(row.cells) == sum(map(bool, row.cells))]
    if long and len(short) < _SEVERAL and len(long) < len(POWERS):
        series = []
        for row in long:
            first = next(index for index, cell in enumerate(row.cells) if is_number(cell))
            cells = [(cell, row.line) for cell in row.cells[first:]]
            details = [("", cell) for cell in row.cells[:first]]
            series.append(_Series(f"line {row.line}", cells, details, row.line))
        return _Found(series, [], [row for row in rows if row not in long])
    if not _SEVERAL <= len(short) <= len(POWERS) + 1 and len(short) not in _TERMS:
        raise InputError(
            "no map was found in it. It needs 10, 20 or 30 coefficients for each quantity; a grid "
            "with temperatures along the top and down the side; or one row for "
            'each point under headings such as "Evaporating [C]", "Condensing [C]", "Capacity [W]" '
            'and "Power [W]". For other headings, name the columns: quantities=["evaporating", …].'
        )
    body = [row for row in rows if short[0].line <= row.line <= short[-1].line]
    return _columns(rows, body, None)


def _places(terms: Sequence[Term], order: str | None, count: int) -> Sequence[int]:
    """Where each of the file's coefficients belongs in the standard order."""
    require(order in (None, *ORDERS), f"order is one of: {', '.join(ORDERS)}.")
    require(order is None or count == len(POWERS), "order= is for ten coefficients. Leave it out.")
    sequence = ORDERS[order] if order else range(count)
    if not terms:
        return sequence
    named = [term.powers for term in terms if term.powers]
    numbers = [term.number for term in terms if term.number is not None]
    if sorted(named) == sorted(_TERMS[count]):
        return [_TERMS[count].index(powers) for powers in named]
    require(
        sorted(numbers) in (list(range(count)), list(range(1, count + 1))) and len(named) < count,
        f"its terms are not {'ten' if count == 10 else count} different ones of the standard set. "
        f"Head them C1 to C{count}, or name each of them once.",
    )
    return [sequence[number - min(numbers)] for number in numbers]


def _named(series: Sequence[_Series], words: str) -> list[_Series]:
    """The series with these words in one of their cells, for a file with no column of models."""
    found = [
        one for one in series if any(words.casefold() in cell.casefold() for _, cell in one.details)
    ]
    require(bool(found), f"it has no model {words!r}. Give words from the names of its curves.")
    return found


def _labels(
    series: Sequence[_Series], quantities: Sequence[str | None] | None
) -> list[Label | None]:
    own = [label_among([cell for _, cell in one.details]) for one in series]
    if quantities is not None:
        return list(map(with_unit_from, given_labels(quantities, len(series)), own))
    require(
        any(own),
        f"it does not say what its {len(series)} sets of coefficients are for. Name them in turn, "
        'as in quantities=["mass_flow", "power"].',
    )
    return own


def read_coefficients(
    table: TextTable,
    number: NumberReader,
    quantities: Sequence[str | None] | None,
    wanted: Mapping[str, Input],
    order: str | None,
) -> Contents:
    """The coefficients in the standard order. ``wanted`` picks a speed and a model."""
    rows = table.rows
    found = _rows_under_terms(rows) or _columns_beside_terms(rows) or _bare(rows)
    series, terms = found.series, found.terms
    counts = [sum(bool(cell) for cell, _ in one.cells) for one in series]
    count = min(_TERMS, key=lambda usual: abs(usual - median_low(counts or [0])))
    for keyword, choice in wanted.items():
        details = [one.detail(keyword) for one in series]
        cells = filled_down(cell for cell, _ in details)
        if keyword == "model" and choice is not None and not any(cells):
            series = _named(series, str(choice))
        elif keyword == "model" or count == len(POWERS):
            series = choose(series, cells, keyword, choice, details[0][1] if details else "")
    for one in series:
        own = sum(bool(cell) for cell, _ in one.cells)
        require(
            own == count,
            f"{one.where} has {own} coefficients, and a map needs ten, or 20 or 30 with speed.",
        )
    places = _places(terms, order, count)
    contents = Contents(False, texts=prose(table, found.others), unread=[*found.unread])
    for one, label in zip(series, _labels(series, quantities), strict=True):
        if label is None:
            words = [cell for _, cell in one.details if cell and not is_number(cell)]
            contents.unread.append(" ".join(words) or one.where)
            contents.series_unread |= quantities is None
            continue
        values = [number(*cell) for cell in one.cells]
        in_order = [value for _, value in sorted(zip(places, values, strict=True))]
        contents.add(label, in_order, [cell for _, cell in one.details])
        for heading, cell in one.details:
            if cell and (limit := _limit(heading)):
                # Quantities may differ in their limits; the map holds where all of them do.
                value, tighter = number(cell, one.line), max if limit.endswith("min") else min
                contents.limits[limit] = tighter(value, contents.limits.get(limit, value))
            elif heading and cell:
                contents.texts.append(f"{heading}: {cell}")
            if cell and not _is_used(heading, cell, label):
                contents.unread.append(heading or cell)
    if 0 < len(contents.limits) < 4:
        contents.unread += contents.limits
    headings = [heading for one in series for heading, _ in one.details]
    assumed = order is None and count == len(POWERS) and not any(term.powers for term in terms)
    if assumed and any(re.match("(?i)(min|max).*val.*x", heading) for heading in headings):
        doubt('It looks like an EnergyPlus file. For its order of terms, give order="EnergyPlus".')
    return contents


def _is_used(heading: str, cell: str, label: Label) -> bool:
    """Whether a cell beside a series' coefficients told the reader anything."""
    about = read_label(heading)
    return bool(
        _limit(heading)
        or (about and about.name in ("speed", "model"))
        or label_among([cell])
        or unit_for(label.name, cell)
        or read_preamble([f"{heading}: {cell}"]) != Stated()
    )


def _limit(heading: str) -> str | None:
    """x_min, x_max, y_min or y_max, however the heading spells it."""
    end = re.search(r"(?i)(min|max)(imum)?([ _]*val(ue)?([ _]*of)?)?", heading)
    term = read_term(heading.replace(end[0], "")) if end else None
    if not end or not term or term.powers not in ((1, 0, 0), (0, 1, 0)):
        return None
    return f"{'x' if term.powers == (1, 0, 0) else 'y'}_{end[1].lower()}"
