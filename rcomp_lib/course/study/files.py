"""The look-up's data and the printable sheets, as files for the site."""

import json
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...units import kinds
from .exam_sheets import exam_sheet
from .property_tables import property_table
from .unit_menus import units_for

SYSTEMS = ("SI", "IP")
_KINDS = {
    "p": kinds.PRESSURE,
    "T": kinds.TEMPERATURE,
    "v": kinds.SPECIFIC_VOLUME,
    "h": kinds.SPECIFIC_ENERGY,
    "s": kinds.SPECIFIC_ENTROPY,
}


def file_stem(refrigerant: str) -> str:
    return re.sub(r"\W", "", refrigerant)


def _script(name: str, data: Any) -> str:
    """A script and not JSON, which a page opened from a disk may not fetch."""

    def listed(array: np.ndarray) -> Any:
        return np.vectorize(lambda number: float(f"{number:.8g}"))(array).tolist()

    text = json.dumps(data, default=listed, separators=(",", ":"))
    return f"(globalThis.rcompProperties ??= {{}})[{json.dumps(name)}] = {text};\n"


def _index(refrigerants: Sequence[str]) -> str:
    units = {
        system: {symbol: units_for(kind.unit(system), kind) for symbol, kind in _KINDS.items()}
        for system in SYSTEMS
    }
    return _script("index", {"files": {n: file_stem(n) for n in refrigerants}, "units": units})


def property_files(refrigerants: Sequence[str]) -> dict[str, str]:
    """The text of each file, by name."""
    files = {"index.js": _index(refrigerants)}
    for name in refrigerants:
        stem = file_stem(name)
        files[f"{stem}.js"] = _script(stem, property_table(name))
        files |= {f"{stem}-{units}.html": exam_sheet(name, units) for units in SYSTEMS}
    return files
