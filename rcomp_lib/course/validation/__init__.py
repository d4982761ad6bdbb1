"""Our results beside printed and independent ones, for the validation page and the tests.

A topic is a function beside this file that yields comparisons, named as in "measured.plant".
A module's name alone means its function ``comparisons``.
"""

import functools
import itertools
from dataclasses import dataclass
from importlib import import_module

from ...results import Table
from ...units import format_number, pretty_unit, to


@dataclass(frozen=True)
class Comparison:
    """One quantity: the figure that a source prints, in ``unit``, and ours in SI.

    ``recomputed`` is an independent calculation, given where the printed figure is rounded or
    wrong. Ours must be within ``tolerance`` of it (or else of the printed one): a share, or for a
    temperature a number of degrees. A tolerance of None marks a figure shown only for discussion.
    """

    case: str
    quantity: str
    unit: str
    printed: float | None
    ours: float
    recomputed: float | None = None
    tolerance: float | None = 0.005

    @property
    def value(self) -> float:
        return float(to(self.ours, self.unit))

    @property
    def is_temperature(self) -> bool:
        return self.unit in ("degC", "degF")

    def gap(self, reference: float) -> float:
        """Ours less a reference: in degrees for a temperature, and otherwise as a share."""
        return (self.value - reference) / (1 if self.is_temperature else abs(reference))

    @property
    def references(self) -> list[float]:
        """The printed and recomputed figures, as far as there are any."""
        return [figure for figure in (self.printed, self.recomputed) if figure is not None]


@functools.cache
def comparisons(topic: str) -> list[Comparison]:
    module, _, function = topic.partition(".")
    return list(getattr(import_module(f"{__name__}.{module}"), function or "comparisons")())


def _figures(item: Comparison) -> list[str]:
    unit, gap = pretty_unit(item.unit), item.gap(item.references[0])
    size, symbol = (gap, unit) if item.is_temperature else (100 * gap, "%")
    return [
        f"{item.quantity} ({unit})" if unit else item.quantity,
        *("—" if figure is None else f"{figure:g}" for figure in (item.printed, item.recomputed)),
        format_number(item.value),
        f"{round(size, 1) + 0.0:+.1f}\u00a0{symbol}",
    ]


def validation_table(topic: str, source: str = "Printed") -> Table:
    """A topic's rows, less any empty column. ``source`` heads the source's own figures."""
    lines = [["Case", "Quantity", source, "Recomputed", "Ours", "Difference"]]
    for case, items in itertools.groupby(comparisons(topic), lambda item: item.case):
        lines += [["" if index else case, *_figures(item)] for index, item in enumerate(items)]
    columns = [column for column in zip(*lines, strict=True) if set(column[1:]) != {"—"}]
    header, *rows = zip(*columns, strict=True)
    return Table(header, rows)
