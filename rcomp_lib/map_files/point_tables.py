"""Files with one row for each rated or measured point."""

from collections.abc import Mapping, Sequence

from ..errors import require
from ..models.maps.polynomial import QUANTITIES
from ..tables import NumberReader, Row, TextTable, is_number
from ..tables.numbers import split_cell
from ..units import Input
from .labels import DEW_POINTS, Label, alike, read_label, unit_for
from .layout import BLANKS, Contents, choose, count_numbers, given_labels, prose, with_unit_from


def _names_both_dew_points(cells: Sequence[str | None]) -> bool:
    names = {label.name for cell in cells if cell and (label := read_label(cell))}
    return names >= set(DEW_POINTS) and bool(names & set(QUANTITIES))


def is_point_table(table: TextTable, quantities: Sequence[str | None] | None) -> bool:
    """Whether the headings, or the user's names for them, are those of a table of points."""
    if quantities is not None:
        return _names_both_dew_points(quantities)
    return any(_names_both_dew_points(row.cells) for row in table.rows)


def _own_labels(header: Row | None, below: Row, width: int) -> list[Label | None]:
    """The labels of a header, whose units may stand in the row under it."""
    labels = [read_label(header.cell(column)) if header else None for column in range(width)]
    if count_numbers(below.cells) or sum(bool(split_cell(c)[1]) for c in below.cells) > 2:
        return labels
    return [
        label and Label(label.name, label.unit or unit_for(label.name, below.cell(column)))
        for column, label in enumerate(labels)
    ]


def _header_and_body(
    table: TextTable, quantities: Sequence[str | None] | None
) -> tuple[Row | None, Sequence[Row]]:
    rows = table.rows
    headers = [index for index, row in enumerate(rows) if _names_both_dew_points(row.cells)]
    if headers:
        return rows[headers[0]], rows[headers[0] + 1 :]
    first = next((index for index, row in enumerate(rows) if count_numbers(row.cells) >= 3), 0)
    above = rows[first - 1] if first else None
    return above if above and len(above.cells) == len(quantities or ()) else None, rows[first:]


def _without_units(row: Row, labels: list[Label | None]) -> Row:
    """A row with "8420 W" cut to its number. A column's label that lacks a unit gains this one."""
    cells = list(row.cells)
    for column, (cell, label) in enumerate(zip(cells, labels, strict=False)):
        figure, written = split_cell(cell)
        if written and label and label.name not in ("speed", "model"):
            unit = unit_for(label.name, written)
            if unit and alike(unit, label.unit or unit):
                cells[column], labels[column] = figure, Label(label.name, label.unit or unit)
    return Row(row.line, tuple(cells))


def read_points(
    table: TextTable,
    number: NumberReader,
    quantities: Sequence[str | None] | None,
    wanted: Mapping[str, Input],
) -> Contents:
    """The columns of a table of points. ``wanted`` picks a speed and a model."""
    header, body = _header_and_body(table, quantities)
    require(bool(body), "it has headings but no points under them.")
    width = len((header or body[0]).cells)
    labels = _own_labels(header, body[0], width)
    if quantities is not None:
        labels = list(map(with_unit_from, given_labels(quantities, width), labels))
    body = [_without_units(row, labels) for row in body]
    columns = [(column, label) for column, label in enumerate(labels) if label]
    outputs = [column for column, label in columns if label.name in QUANTITIES]
    dew_points = [column for column, label in columns if label.name in DEW_POINTS]

    def is_point(row: Row) -> bool:
        # A spoilt point must be refused by its line, not taken for a footnote.
        numeric = count_numbers(row.cell(column) for column in outputs + dew_points)
        return numeric >= 2 and not row.is_summary

    rows = [row for row in body if is_point(row)]
    taken = {row.line for row in [*rows, *filter(None, [header])]}
    others = [row for row in table.rows if row.line not in taken]
    for row in others:
        require(
            not header or not _names_both_dew_points(row.cells) or row.cells == header.cells,
            f"line {row.line} starts a second table with other headings. Keep one in each file.",
        )
    others = [row for row in others if not header or row.cells != header.cells]
    contents = Contents(True, texts=prose(table, others))
    rows = [row for row in rows if {row.cell(column).lower() for column in outputs} - BLANKS]
    require(bool(rows), "it has headings but no numbers under them. Put only a number in a cell.")
    for row in rows:
        require(
            not any(map(is_number, row.cells[width:])),
            f"line {row.line} has more numbers than there are headings. If commas mark decimals, "
            "save the file with semicolons between the cells.",
        )
    for keyword, choice in wanted.items():
        column, found = next(((c, x) for c, x in columns if x.name == keyword), (-1, Label("")))
        cells = [row.cell(column) if found.name else "" for row in rows]
        rows = choose(rows, cells, keyword, choice, found.unit)
    for column, label in enumerate(labels):
        heading = header.cell(column) if header else ""
        if label and label.name not in wanted:
            contents.add(label, [number(row.cell(column), row.line) for row in rows], [heading])
        elif heading:
            cells = list(dict.fromkeys(row.cell(column) for row in rows))
            contents.texts += [f"{heading}: {cell}" for cell in cells if not is_number(cell)]
            contents.unread += [] if label else [heading]
    widest = max(len(row.cells) for row in rows)
    for column in range(widest):
        is_headed = (header and header.cell(column)) or (column < width and labels[column])
        if not is_headed and any(row.cell(column) for row in rows):
            contents.unread.append(f"column {column + 1}")
    return contents
