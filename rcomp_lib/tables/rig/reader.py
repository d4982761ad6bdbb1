"""Finding the table in a rig's sheet, and gathering its runs."""

import os
import re
import warnings
from collections.abc import Mapping
from pathlib import Path

from ...errors import placed, require
from ...units import Input, kinds, to, to_si
from ..measurements import FOLDER, Measurements
from ..numbers import is_number, number_reader, split_cell
from ..reader import read_table
from ..rows import Row
from .headings import NEEDED, QUANTITIES, Columns, Heading, find_columns, renamed_heading
from .statements import Statement, read_statement, settle
from .values import check_unit, in_si, read_run

SAMPLE_RIG: Path = FOLDER.parent / "sample-rig.csv"


def read_rig(
    path: str | os.PathLike[str],
    *,
    refrigerant: str | None = None,
    barometer: Input = None,
    pressures: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Measurements:
    """The runs in a CSV file or workbook, as SI arrays with absolute pressures.

    Each row is a run, under headings such as "Suction pressure [barg]"; ``SAMPLE_RIG`` is a
    pattern. Suction and discharge pressures, and suction and liquid temperatures, are needed.
    ``refrigerant``, ``barometer`` and ``pressures`` ("gauge" or "absolute") supply what the file
    does not say. ``columns`` puts our headings in place of yours, or "" to leave one out.
    Gauges are read against the standard atmosphere only if no barometer is given.

    >>> rig = read_rig(SAMPLE_RIG)
    >>> str(rig.refrigerant[0]), round(rig.suction_pressure[0])  # 8.21 barg at 1039 mbar
    ('R410A', 924900)
    """
    require(pressures in (None, "gauge", "absolute"), 'pressures is "gauge" or "absolute".')
    renamed = dict(columns or {})

    def known(row: Row) -> int:
        with placed(Path(path).name, row.line):
            return sum(renamed_heading(cell, renamed) is not None for cell in row.cells[:200])

    table = read_table(
        path,
        sheet=sheet,
        encoding=encoding,
        is_wanted=lambda rows: any(known(row) >= len(NEEDED) for row in rows[:50]),
    )
    header = max(table.rows[:50], key=lambda row: (max(known(row), 1), len(row.cells)))
    with placed(table.name, header.line):
        found = find_columns(header, renamed)
        numeric = {place: each for place, each in found.items() if each.name in QUANTITIES}
        runs, others = _split_body(table.rows, header, numeric)
    require(bool(runs), f"{table.name} has no readings under its headings in line {header.line}.")

    places = {heading.name: place for place, heading in found.items()}
    in_lines = {row.line: read_statement(row, table.name) for row in others}
    stated = [*filter(None, in_lines.values()), *_in_columns(places, runs)]
    if barometer is not None:
        barometer = in_si(to_si(barometer, kinds.PRESSURE, "barometer"), Heading("barometer", "Pa"))
    given = {"refrigerant": refrigerant, "pressures": pressures, "barometer": barometer}
    with placed(table.name):
        said = settle(stated + [(name, v, f"{name}=") for name, v in given.items() if v])
    with placed(table.name, header.line):
        for place, heading in numeric.items():
            numeric[place] = heading.with_unit(said["pressures"] or "")
            if not any(split_cell(row.cell(place))[1] for row in runs):
                check_unit(numeric[place])

    number, readings = number_reader(table, decimal), []
    for row in runs:
        with placed(table.name, row.line):
            require(
                not is_number(row.cell(len(header.cells))),
                "there are more numbers than headings. Head each one, or remove a stray comma.",
            )
            readings.append(read_run(row, numeric, number, said["barometer"]))

    notes = []
    is_stated = "barometer" in places or said["barometer"]
    if not is_stated and any("barometer" in values for values in readings):
        notes.append("No barometer is given, so the gauges are read against 101.325 kPa.")
    unused = _unused_columns(header, runs, found)
    unused += [f"line {line}" for line, what in in_lines.items() if not what and line > header.line]
    if unused:
        notes.append(f"Not used: {', '.join(unused)}.")
    for note in notes:
        warnings.warn(f"{table.name}: {note}", stacklevel=2)
    labels = [row.cell(places["run"]) if "run" in places else f"line {row.line}" for row in runs]
    credit = " ".join([f"Read from {table.name}. Pressures are shown absolute.", *notes])
    return _gathered(labels, readings, said["refrigerant"], credit)


def _split_body(
    rows: tuple[Row, ...], header: Row, numeric: Columns
) -> tuple[list[Row], list[Row]]:
    """The runs under the headings, and the other lines. A row of units is added to ``numeric``."""
    runs: list[Row] = []
    others = []
    for row in rows:
        if row.cells == header.cells:
            continue
        cells = [row.cell(place) for place in numeric]
        figures = sum(bool(re.match(r"[-−+(]?[.,]?\d", cell)) for cell in cells)
        first = next(filter(None, row.cells))
        if row.line < header.line:
            others.append(row)
        elif not runs and not figures and sum(map(bool, cells)) > 2:
            for place, heading in numeric.items():
                numeric[place] = heading.with_unit(row.cell(place), "the row under it")
        elif (figures > 1 or is_number(first)) and not row.is_summary:
            runs.append(row)
        else:
            others.append(row)
    return runs, others


def _in_columns(places: Mapping[str, int], runs: list[Row]) -> list[Statement]:
    stated: list[Statement] = [("barometer", None, "its column")] * ("barometer" in places)
    if "refrigerant" in places:
        names = ((row.cell(places["refrigerant"]), row.line) for row in runs)
        stated += [("refrigerant", name, f"line {line}") for name, line in names if name]
    return stated


def _unused_columns(header: Row, runs: list[Row], found: Columns) -> list[str]:
    filled = {place for row in (header, *runs) for place, cell in enumerate(row.cells) if cell}
    return [
        f'column "{header.cell(place)}"' if header.cell(place) else f"column {place + 1}"
        for place in sorted(filled - set(found))
    ]


def _gathered(
    labels: list[str], readings: list[dict[str, float]], refrigerant: str, credit: str
) -> Measurements:
    units = {name: q.unit for name, q in QUANTITIES.items() if all(name in r for r in readings)}
    columns = [{"name": name, "label": Heading(name).label} for name in ("run", "refrigerant")]
    columns += [
        {"name": name, "label": Heading(name).label, "unit": unit} for name, unit in units.items()
    ]
    rows = [
        [label, refrigerant, *(float(f"{to(values[n], unit):.6g}") for n, unit in units.items())]
        for label, values in zip(labels, readings, strict=True)
    ]
    return Measurements("The rig's readings", credit, credit, columns, rows)
