"""What every layout of a file comes to: labelled series of numbers, and the text around them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ..errors import InputError, require
from ..tables import Row, TextTable, is_number
from ..units import Input, magnitude_and_unit, scale_of
from .labels import Label, read_label

Item = TypeVar("Item")

#: What stands in a cell that lies outside the envelope.
BLANKS = {"", "-", "–", "—", "--", "---", "n/a", "na", "nan", "#n/a"}


@dataclass
class Contents:
    """``series`` maps a name to its unit and its numbers: coefficients, or a column of points.

    ``limits`` holds any of x_min, x_max, y_min and y_max. ``series_unread`` is true if a set of
    coefficients is among the ``unread``, and ``suction_flow`` if the flow is marked as the
    evaporator's alone, as it is for a machine with vapour injection.
    """

    is_points: bool
    series: dict[str, tuple[str, list[float]]] = field(default_factory=dict)
    texts: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    limits: dict[str, float] = field(default_factory=dict)
    series_unread: bool = False
    suction_flow: bool = False

    def add(self, label: Label, numbers: list[float], headings: Iterable[str] = ()) -> None:
        require(
            label.name not in self.series,
            f"it gives the {label.name} twice. Delete one, or name every series in turn with "
            "quantities=, writing None for those to pass over. If it holds several machines, "
            "model= takes the words that the wanted ones share.",
        )
        self.series[label.name] = (label.unit, numbers)
        if label.name == "mass_flow":
            self.suction_flow = any(re.match("(?i)suction|evap|saug", text) for text in headings)


def count_numbers(cells: Iterable[str]) -> int:
    return sum(map(is_number, cells))


def could_hold_a_map(rows: Iterable[Row]) -> bool:
    """Whether a sheet has the twenty numbers of the smallest map, and so is not just notes."""
    return sum(bool(re.match(r"\W?\d", cell)) for row in rows for cell in row.cells) >= 20


def prose(table: TextTable, rows: Iterable[Row]) -> list[str]:
    """Rows as the lines of text that they were before they were split."""
    glue = "," if table.separator == "," else " "
    return [glue.join(filter(None, row.cells)) for row in rows]


def given_labels(quantities: Sequence[str | None], count: int) -> list[Label | None]:
    """The user's names for a file's series."""
    require(
        len(quantities) == count,
        f"it has {count} series of numbers, but quantities= names {len(quantities)}. "
        "Name each in turn, with None for those to pass over.",
    )
    labels = [read_label(str(text)) if text else None for text in quantities]
    for text, label in zip(quantities, labels, strict=True):
        require(
            not text or label is not None,
            f"quantities= has {text!r}, which is not known. Use evaporating, condensing, capacity, "
            'power, mass_flow or current, with a unit if you like: "power [kW]".',
        )
    return labels


def with_unit_from(given: Label | None, own: Label | None) -> Label | None:
    """A label given by the user, keeping the unit of the file's own heading if it lacks one."""
    return own if given and own and not given.unit and own.name == given.name else given


def _same(keyword: str, cell: str, unit: str, wanted: Input) -> bool:
    if keyword == "model" or not is_number(cell.split(" ")[0]):
        return cell.casefold() == str(wanted).casefold()
    number, own = magnitude_and_unit(cell, keyword)
    asked, asked_unit = magnitude_and_unit(wanted, keyword)
    if asked_unit and (own or unit):
        asked *= scale_of(asked_unit).factor / scale_of(own or unit).factor
    return bool(abs(asked - number) <= 1e-6 * abs(number))


def choose(
    items: Sequence[Item], cells: Sequence[str], keyword: str, wanted: Input, unit: str = ""
) -> list[Item]:
    """The items for one speed or one model, where a file may hold several."""
    options = list(dict.fromkeys(filter(None, cells)))
    listed = ", ".join(options[:12]) or "none"
    if wanted is None:
        require(
            len(options) <= 1, f"it holds several {keyword}s ({listed}). Choose with {keyword}=."
        )
        return list(items)
    matching = {cell for cell in options if _same(keyword, cell, unit, wanted)}
    if not matching:
        raise InputError(f"it has no {keyword} {wanted!r}. Those that it names are: {listed}.")
    return [item for item, cell in zip(items, cells, strict=True) if cell in matching]


def filled_down(cells: Iterable[str]) -> list[str]:
    """Blank cells given the value before them, as a merged cell or a tidy table implies."""
    filled: list[str] = []
    for cell in cells:
        filled.append(cell or (filled[-1] if filled else ""))
    return filled
