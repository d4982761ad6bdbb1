"""The saved form of a map: one JSON file that states everything, units included."""

import dataclasses
import json
import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ...errors import InputError, require
from ...fluids import get_fluid
from ...units import kinds, positive, quantity, si, to
from .envelope import Envelope
from .points import Points
from .polynomial import Polynomial
from .rating import Rating

if TYPE_CHECKING:
    from .compressor_map import CompressorMap

FORMAT, VERSION = "rcomp-map", 1


def _rounded(values: Any) -> list[Any]:
    """Without the last digits, which unit conversion leaves ragged."""
    return np.vectorize(lambda value: float(f"{round(value, 12):.12g}"))(values).tolist()


def _record(chart: "CompressorMap") -> dict[str, Any]:
    units = chart.units
    degrees = units["temperature"]
    rating = dataclasses.asdict(chart.rating)
    record: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION,
        "name": chart.name,
        "notes": chart.notes,
        "refrigerant": chart.refrigerant,
        "rating": {name: f"{value!r} K" for name, value in rating.items() if value is not None},
        "units": units,
        "coefficients": {name: p.coefficients for name, p in chart.polynomials.items()},
    }
    if chart.displacement_rate:
        record["displacement_rate"] = f"{to(chart.displacement_rate, 'm^3/h'):.12g} m^3/h"
    if chart.envelope:
        record["envelope"] = _rounded(to(chart.envelope.corners, degrees))
    if chart.points is not None:
        columns = chart.points.columns()
        values = [to(column, units.get(name, degrees)) for name, column in columns.items()]
        record["points"] = {"columns": list(columns), "rows": _rounded(np.transpose(values))}
    return record


def write_map(chart: "CompressorMap", path: str | os.PathLike[str], overwrite: bool) -> None:
    """Save a map, keeping any file already there unless told otherwise."""
    text = json.dumps(_record(chart), indent=2, ensure_ascii=False)
    text = re.sub(r"\[\n[-+\d\s.,e]+\]", lambda row: json.dumps(json.loads(row[0])), text)
    file = Path(path).expanduser()
    require(file.suffix.lower() == ".json", f'A map is saved as JSON. Name it "{file.stem}.json".')
    try:
        with file.open("w" if overwrite else "x", encoding="utf-8") as stream:
            stream.write(text + "\n")
    except FileExistsError:
        raise InputError(
            f"{file} exists already. Choose another name, or pass overwrite=True to replace it."
        ) from None
    except OSError as error:
        raise InputError(f"{file} cannot be written ({error.strerror}). Try elsewhere.") from None


def stored_fields(content: bytes, name: str) -> dict[str, Any]:
    """The arguments of ``CompressorMap`` from a saved file. Points alone are fitted afresh."""
    try:
        record = json.loads(content)
        require(record.get("format") == FORMAT, "it is not a saved compressor map.")
        require(
            record["version"] == VERSION,
            f"it is in format version {record['version']}, and this release reads {VERSION}. "
            "Update the course.",
        )
        return _fields(record)
    except InputError as fault:
        raise InputError(f"{name}: {fault}") from None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as fault:
        cause = f"it lacks {fault}" if isinstance(fault, KeyError) else str(fault)
        raise InputError(f"{name} is damaged ({cause}). Save the map again.") from None


def _fields(record: dict[str, Any]) -> dict[str, Any]:
    units = record["units"]
    degrees = units["temperature"]
    fields = {
        "refrigerant": get_fluid(record["refrigerant"]).name,
        "rating": Rating.read(**record["rating"]),
        "name": str(record.get("name", "")),
        "notes": tuple(map(str, record.get("notes", ()))),
    }
    if swept := record.get("displacement_rate"):
        fields["displacement_rate"] = positive(swept, kinds.VOLUME_FLOW, "displacement_rate")
    if table := record.get("points"):
        columns = zip(table["columns"], np.transpose(table["rows"]), strict=True)
        points = Points(**{key: si(quantity(v, units.get(key, degrees))) for key, v in columns})
        fields["points"] = points
        if "coefficients" not in record:
            fields["polynomials"] = points.fit(units)
            fields["envelope"] = Envelope.around(points.evaporating, points.condensing)
    if corners := record.get("envelope"):
        fields["envelope"] = Envelope.read(si(quantity(corners, degrees)).tolist())
    if "polynomials" not in fields:
        fields["polynomials"] = {
            key: Polynomial(tuple(map(float, values)), units[key], degrees)
            for key, values in record["coefficients"].items()
        }
    return fields
