"""Results that show themselves as tidy tables, in SI or inch-pound (IP) units."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from .errors import InputError, require
from .units import Input, Kind, Real, format_number, kinds, pretty_unit, to


@dataclasses.dataclass(frozen=True, repr=False)
class Table:
    """Rows of text under a header: HTML in a notebook, aligned columns in a terminal."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    title: str = ""
    notes: Sequence[str] = ()

    def __repr__(self) -> str:
        lines = [self.header, *self.rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        body = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
        return "\n".join(filter(None, [self.title, *body, *self.notes]))

    def _repr_html_(self) -> str:
        sides = [
            "right" if all(_is_numeric(row[index]) for row in self.rows) else "left"
            for index in range(len(self.header))
        ]

        def line(tag: str, cells: Sequence[str]) -> str:
            inner = "".join(
                f'<{tag} style="text-align:{side}">{escape(cell)}</{tag}>'
                for side, cell in zip(sides, cells, strict=True)
            )
            return f"<tr>{inner}</tr>"

        caption = f"<caption>{escape(self.title)}</caption>" if self.title else ""
        return (
            f'<div class="rcomp-table tex2jax_ignore mathjax_ignore"><table>{caption}'
            f"<thead>{line('th', self.header)}</thead>"
            f"<tbody>{''.join(line('td', row) for row in self.rows)}</tbody></table>"
            f"{''.join(f'<p>{escape(note)}</p>' for note in self.notes)}</div>"
        )


def _is_numeric(cell: str) -> bool:
    return cell.lstrip("+-−")[:1] in "0123456789—"


def shown(label: str, kind: Kind = kinds.NUMBER, **options: Any) -> Any:
    """Declare a field of a ``Result`` that appears in its table."""
    return dataclasses.field(metadata={"label": label, "kind": kind}, **options)


class Result:
    """Base of the library's results. Declare them ``@dataclass(frozen=True, repr=False)``."""

    #: The table's title. Braces name fields, as in "Cycle, {op.refrigerant}".
    _TITLE = ""

    def _title(self) -> str:
        return self._TITLE.format_map(vars(self))

    def _notes(self) -> list[str]:
        return []

    def table(self, units: str = "SI") -> Table:
        """The result as a table, in "SI" or "IP" units."""
        rows = []
        for field in dataclasses.fields(self):  # type: ignore[arg-type]
            value = getattr(self, field.name)
            if "kind" in field.metadata and value is not None:
                unit = field.metadata["kind"].unit(units)
                rows.append((field.metadata["label"], _span(value, unit), pretty_unit(unit)))
        return Table(("Quantity", "Value", "Unit"), rows, self._title(), self._notes())

    def __repr__(self) -> str:
        return repr(self.table())

    def _repr_html_(self) -> str:
        return self.table()._repr_html_()


def _text(value: Input, unit: str, figures: int = 4) -> str:
    number = to(value, unit)
    if unit in ("degC", "degF") and np.isfinite(number):
        # The zero of these scales is arbitrary, so significant figures mean nothing on them.
        return f"{round(number, 1) + 0.0:.1f}"
    return format_number(number, figures)


def _span(value: Real, unit: str) -> str:
    if np.ndim(value) == 0:
        return _text(value, unit)
    finite = np.asarray(value)[np.isfinite(value)]
    if finite.size == 0:
        return "—"
    low, high = _text(finite.min(), unit), _text(finite.max(), unit)
    return low if low == high else f"{low} to {high}"


def describe(value: Input, unit: str = "", figures: int = 4) -> str:
    """An SI value as text in the given unit.

    >>> describe(14178.9, "kW"), describe(273.15, "degC"), describe(0.8644, "%", 3)
    ('14.18 kW', '0.0 °C', '86.4 %')
    """
    text = _text(value, unit, figures)
    return text if text == "—" else f"{text} {pretty_unit(unit)}".strip()


def show(label: str, value: Input, *units: str, figures: int = 4) -> None:
    """Print an SI value with its label, in one unit or several.

    >>> show("Capacity", 35168.5, "kW", "tons")
    Capacity: 35.17 kW = 10.00 tons
    """
    if np.ndim(to(value, units[0] if units else "")) > 0:
        raise InputError("show prints one value. For an array use rc.table or rc.plot.")
    print(f"{label}: " + " = ".join(describe(value, unit, figures) for unit in units or [""]))


def split_heading(heading: str) -> tuple[str, str]:
    """The label to print and the unit to convert to, from a heading such as "Flow [m^3/h]".

    >>> split_heading("Flow [m^3/h]"), split_heading("COP")
    (('Flow (m³/h)', 'm^3/h'), ('COP', ''))
    """
    label, bracket, unit = heading.removesuffix("]").partition(" [")
    return (f"{label} ({pretty_unit(unit)})", unit) if bracket else (heading, "")


def table(columns: Mapping[str, Iterable[Any]], title: str = "", figures: int = 4) -> Table:
    """A table from named columns. Under a name such as "Power [kW]", SI values are converted.

    >>> table({"Case": ["A", "B"], "Power [kW]": [1500.0, 2250.0]})
    Case  Power (kW)
    A     1.500
    B     2.250
    """
    require(
        hasattr(columns, "items"),
        'A table takes named columns, as in {"Case": ["A", "B"], "Power [kW]": [1500, 2250]}.',
    )
    header, cells = [], []
    for name, values in columns.items():
        require(np.iterable(values), f"The column {name!r:.40} is one value. Put it in a list.")
        label, unit = split_heading(name)
        header.append(label)
        cells.append([_cell(value, unit, figures) for value in values])
    if len({len(column) for column in cells}) != 1:
        raise InputError("A table needs at least one column, and all of the same length.")
    return Table(header, list(zip(*cells, strict=True)), title)


def _cell(value: Any, unit: str, figures: int) -> str:
    if value is None:
        return "—"
    if isinstance(value, str) or (not unit and isinstance(value, int | np.integer | np.bool_)):
        return str(value)
    return _text(value, unit, figures)
