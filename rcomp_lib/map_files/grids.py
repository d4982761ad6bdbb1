"""Catalogue grids: one temperature along the top, the other down the side."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import cycle, groupby, pairwise, starmap, zip_longest
from statistics import mean

from ..errors import InputError, require
from ..models.maps.polynomial import QUANTITIES
from ..tables import NumberReader, Row, TextTable, is_number
from ..units import Input
from .labels import Label, alike, label_among, read_label, unit_for
from .layout import BLANKS, Contents, choose, filled_down, given_labels, prose, with_unit_from

_DEGREES = r"(?:[°º˚]\s?|deg\s?|\b)([CF])\b"
# Catalogues print the saturation pressure in brackets after a temperature.
_TEMPERATURE = re.compile(
    r"([-−–+]?\d{1,3}(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"
    r"\s*(?:(?:[°º˚]\s?|deg\s?)?([CF])|[°º˚])?\s*(?:\([^)]*\))?"
)
_AXIS = re.compile(r"(?i)evap|cond|verdampf|verfl|\b(t_?[eo0c]|s[sdc]t)\b|^\W*(deg)?[CF]\W*$")
_ONE_TEMPERATURE = re.compile(
    r"(?i)(?:evap|cond|verdampf|verfl|t_?[eo0c]\b|s[sdc]t\b)[^\d−–+-]*(.+)"
)
_LETTERS = {"C": "capacity", "A": "current", "M": "mass_flow"}  # as on Copeland's charts


@dataclass
class _Strip:
    """One row of a grid: a quantity at one temperature of the side and all those of the top."""

    row: Row
    #: The other words of the row, and the title of its block.
    words: list[str]
    title: list[str]
    block: int
    side: str = ""
    label: Label | None = None
    choices: dict[str, str] = field(default_factory=dict)


@dataclass
class Grid:
    """``top`` gives the temperature over each column."""

    table: TextTable
    header: Row
    top: dict[int, str]
    strips: list[_Strip]
    others: list[Row]
    #: If rows and columns were swapped, the file's line that each column came from.
    lines: Sequence[int] = ()
    #: The headings of columns of numbers that are no part of the grid.
    stray: list[str] = field(default_factory=list)


def _value(temperature: str) -> float:
    found = _TEMPERATURE.fullmatch(temperature)
    return float(re.sub("[−–]", "-", found[1]).replace(",", ".")) if found else float("nan")


def _axis(row: Row) -> dict[int, str]:
    """The row's run of rising or falling temperatures, if it could head a grid."""
    filled = [(column, cell) for column, cell in enumerate(row.cells) if cell]
    runs = groupby(filled, key=lambda pair: -100 <= _value(pair[1]) <= 200)
    top = max((dict(run) for is_run, run in runs if is_run), key=len, default={})
    values = [_value(cell) for cell in top.values()]
    steps = [after - before for before, after in pairwise(values)]
    steady = len(steps) >= 2 and (min(steps) > 0 or max(steps) < 0)
    counts_terms = steady and set(steps) == {1} and values[0] in (0, 1)
    are_round = all(value == round(value, 2) for value in values)
    return top if steady and are_round and not counts_terms and 0 not in top else {}


def _label(words: Sequence[str]) -> Label | None:
    return label_among([_LETTERS.get(word, word) if word is words[0] else word for word in words])


def _grid_under(table: TextTable, index: int, top: dict[int, str]) -> Grid:
    header = table.rows[index]
    grid = Grid(table, header, top, [], [])
    title: list[str] = []
    block = 0
    for position, row in enumerate(table.rows):
        beside = {c: cell for c, cell in enumerate(row.cells) if cell and c not in top}
        is_header = all(_value(row.cell(c)) == _value(cell) for c, cell in top.items())
        figures = [row.cell(c) for c in top if is_number(row.cell(c))]
        if position <= index or is_header or not figures:
            if all(row.cell(c).lower() in BLANKS for c in top) and any(map(row.cell, top)):
                continue  # a row that is all outside the envelope
            if grid.strips and grid.strips[-1].block == block:
                title, block = [], block + 1
            cells = beside.values() if is_header else filter(None, row.cells)
            title = [*cells, *title]
            grid.others.append(Row(row.line, tuple(beside.values())) if is_header else row)
            continue
        strip = _Strip(row, [], title, block)
        for column, cell in beside.items():
            heading = read_label(header.cell(column))
            named = _ONE_TEMPERATURE.match(cell)
            if heading and heading.name in ("model", "speed"):
                strip.choices[heading.name] = cell
            elif not strip.side and _TEMPERATURE.fullmatch(side := named[1] if named else cell):
                strip.side = side
            elif is_number(cell):
                grid.stray.append(header.cell(column))
            else:
                strip.words.append(cell)
        grid.strips.append(strip)
    _share_merged_cells(grid.strips)
    return grid


def _runs(strips: Sequence[_Strip], keys: Sequence[object]) -> list[list[_Strip]]:
    """The strips in groups. A group ends with its block, or where a key comes round again."""
    groups: list[list[_Strip]] = []
    seen: list[object] = []
    for strip, key in zip(strips, keys, strict=True):
        if not groups or key in seen or strip.block != groups[-1][0].block:
            groups.append([])
            seen = []
        groups[-1].append(strip)
        seen.append(key)
    return groups


def _share_merged_cells(strips: Sequence[_Strip]) -> None:
    """Give each strip the temperature or the name that is written only once for its group."""
    if all(strip.side for strip in strips):
        for group in _runs(strips, [_value(strip.side) for strip in strips]):
            named = [strip.words for strip in group if strip.words]
            for strip in group if len(named) == 1 else ():
                strip.words = named[0]
    else:
        for group in _runs(strips, [strip.words[:1] for strip in strips]):
            titled = (_ONE_TEMPERATURE.match(text) for text in group[0].title)
            sides = {strip.side for strip in group if strip.side} or set(
                [found[1] for found in titled if found and _TEMPERATURE.fullmatch(found[1])][:1]
            )
            for strip in group if len(sides) == 1 else ():
                strip.side = next(iter(sides))
    for strip in strips:
        strip.label = _label(strip.words or strip.title)


def _first_grid(table: TextTable, named: bool) -> Grid | None:
    for index, row in enumerate(table.rows[:60]):
        if top := _axis(row):
            grid = _grid_under(table, index, top)
            if len({_value(s.side) for s in grid.strips if s.side and (named or s.label)}) >= 2:
                return grid
    return None


def find_grid(table: TextTable, named: bool) -> Grid | None:
    """The table as a grid, if it is one. With ``named``, its quantities need no labels."""
    upright = _first_grid(table, named)
    if upright and all(upright.stray):
        return upright
    # Columns with no temperature over them may be a quantity each, so try them as rows.
    wide = [row for row in table.rows if len(row.cells) > 2]
    columns = zip_longest(*(row.cells for row in wide), fillvalue="")
    turned = _first_grid(replace(table, rows=tuple(starmap(Row, enumerate(columns, 1)))), named)
    if not turned or (upright and not all(turned.stray)):
        return upright
    turned.lines = [row.line for row in wide]
    turned.others += [row for row in table.rows if len(row.cells) <= 2]
    return turned


def _degrees(grid: Grid) -> str:
    """The unit of the two axes, where their cells or their titles give one."""
    cells = [*grid.top.values(), *(strip.side for strip in grid.strips)]
    letters = {found[2] for cell in cells if (found := _TEMPERATURE.fullmatch(cell))} - {None}
    for cell in (cell for row in grid.others for cell in row.cells):
        # A number beside the unit makes it a rating condition, which may be in other degrees.
        if _AXIS.search(cell) and not re.search(r"[1-9]", cell):
            letters |= set(re.findall(_DEGREES, cell))
    require(len(letters) < 2, "its grid mixes °C and °F. Keep one of them.")
    return f"deg{letters.pop()}" if letters else ""


def _name_in_turn(strips: Sequence[_Strip], quantities: Sequence[str | None]) -> None:
    sides = [_value(strip.side) for strip in strips]
    labels = given_labels(quantities, sides.count(sides[0]))
    turns = {side: cycle(labels) for side in sides}
    for strip, side in zip(strips, sides, strict=True):
        strip.label = with_unit_from(next(turns[side]), strip.label)


def read_grid(
    grid: Grid,
    number: NumberReader,
    quantities: Sequence[str | None] | None,
    wanted: Mapping[str, Input],
) -> Contents:
    """The grid's filled cells as a table of points. ``wanted`` picks a speed and a model."""
    strips, place = grid.strips, "column" if grid.lines else "line"
    for keyword, choice in wanted.items():
        cells = filled_down(strip.choices.get(keyword, "") for strip in strips)
        strips = choose(strips, cells, keyword, choice)
    for strip in strips:
        require(
            bool(strip.side) or not strip.label,
            f"{place} {strip.row.line} of its grid has no temperature. Write one beside it.",
        )
    if quantities is not None:
        _name_in_turn(strips, quantities)
    contents = Contents(True, texts=prose(grid.table, grid.others), unread=grid.stray)
    for heading in dict.fromkeys(grid.stray):
        require(bool(heading), "a column of its grid has no temperature over it. Write one there.")
        require(
            not re.search(r"\d|(?i:^nan$|^#)", heading),
            f'"{heading}" is out of line with the other temperatures of its grid. Correct it, or '
            'write it as a plain number such as "-10".',
        )
    found: dict[str, dict[tuple[float, float], float]] = {}
    units: dict[str, str] = {}
    for strip in strips:
        line, label = strip.row.line, strip.label
        if label is None or label.name not in QUANTITIES:
            titles = [text for text in strip.title if not _AXIS.search(text)]
            contents.unread.append(" ".join(strip.words or titles[:1]) or f"{place} {line}")
            continue
        unit = units[label.name] = units.get(label.name) or label.unit
        require(alike(unit, label.unit or unit), f"{place} {line} changes the unit. Keep to one.")
        contents.unread += [
            word for word in strip.words if not _label([word]) and not unit_for(label.name, word)
        ]
        values = found.setdefault(label.name, {})
        for column, top in grid.top.items():
            if (cell := strip.row.cell(column)).lower() not in BLANKS:
                point = _value(top), _value(strip.side)
                require(
                    point not in values,
                    f"{place} {line} gives the {label.name} at {strip.side} a second time. "
                    "Keep one compressor at one speed in the file.",
                )
                values[point] = number(cell, grid.lines[column] if grid.lines else line)
    points = list(dict.fromkeys(point for values in found.values() for point in values))
    require(bool(points), "its grid names no quantity. Name its rows in turn with quantities=.")
    for name, values in found.items():
        if lacking := [point for point in points if point not in values]:
            raise InputError(
                f"its grid lacks the {name} at {lacking[0][0]:g} and {lacking[0][1]:g}. "
                "Fill that cell, or empty the others of that point."
            )
        headings = (
            w for s in strips if s.label and s.label.name == name for w in s.words or s.title
        )
        contents.add(Label(name, units[name]), [values[point] for point in points], headings)
    colder, warmer = sorted(map(list, zip(*points, strict=True)), key=mean)
    contents.add(Label("evaporating", _degrees(grid)), colder)
    contents.add(Label("condensing", _degrees(grid)), warmer)
    return contents
