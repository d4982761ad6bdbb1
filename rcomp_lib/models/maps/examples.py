"""The real compressor data that come with the course. Each file carries its credit."""

import tomllib
from functools import cache
from importlib import resources

import numpy as np

from ...errors import require
from ...units import quantity, si
from .compressor_map import CompressorMap
from .storage import stored_fields

_DATA = resources.files("rcomp_lib") / "data"


@cache
def _load(name: str) -> CompressorMap:
    return CompressorMap(**stored_fields((_DATA / "maps" / f"{name}.json").read_bytes(), name))


@cache
def _names() -> list[str]:
    return sorted(file.name.removesuffix(".json") for file in (_DATA / "maps").iterdir())


def example_map(name: str) -> CompressorMap:
    """A real compressor's map.

    "bitzer-4FEP-35Z" is the maker's polynomial for a four-cylinder propane machine.
    "ornl-ZP21K5E" is fitted to 66 measurements, kept in ``.points``, on an R410A scroll.

    >>> chart = example_map("bitzer-4FEP-35Z")
    >>> round(chart.performance(chart.rated("-10 degC", "45 degC")).capacity)
    47347
    """
    require(name in _names(), f"No example map is called {name!r:.40}. Choose from {_names()}.")
    return _load(name)


def scroll_efficiencies() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Evaporating and condensing temperatures (K) and overall efficiencies of a Copeland scroll.

    They are table 6.1 of *Compressors and Expansion Devices*.

    >>> evaporating, condensing, efficiency = scroll_efficiencies()
    >>> len(efficiency), float(efficiency.max())
    (57, 0.718)
    """
    data = tomllib.loads((_DATA / "scroll_efficiency.toml").read_text(encoding="utf-8"))
    rows = [
        (low, float(high), efficiency)
        for high, row in data["efficiency"].items()
        for low, efficiency in zip(data["evaporating"][-len(row) :], row, strict=True)
    ]
    low, high, efficiency = np.transpose(rows)
    unit = data["temperature_unit"]
    return si(quantity(low, unit)), si(quantity(high, unit)), efficiency


def printed_scroll_efficiency(evaporating: np.ndarray, condensing: np.ndarray) -> np.ndarray:
    """The seven-term formula that the same text gives for that table, its equation 6.17."""
    s, d = (1.8 * t - 459.67 for t in (evaporating, condensing))
    quadratic = 0.0901 + 0.0142 * d - 9.537e-5 * d**2 - 0.008628 * s - 1.0442e-4 * s**2
    return quadratic + 1.654e-4 * d * s - 2.058e-10 * (d * s) ** 2
