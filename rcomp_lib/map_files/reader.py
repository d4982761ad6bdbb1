"""``read_map``: from a maker's file, or a saved map, to a ``CompressorMap``."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, placed, require
from ..models.maps.checks import check_map, doubt
from ..models.maps.compressor_map import CompressorMap
from ..models.maps.envelope import Envelope
from ..models.maps.fitting import fitted_fields, read_displacement_rate
from ..models.maps.points import Points
from ..models.maps.polynomial import POWERS, QUANTITIES, check_unit
from ..models.maps.speed_polynomial import polynomials, read_speed_range
from ..models.maps.storage import stored_fields
from ..tables import number_reader, read_table
from ..tables.reader import read_bytes
from ..units import Input, quantity, si
from .coefficient_tables import read_coefficients
from .grids import find_grid, read_grid
from .labels import CONDITIONS, DEW_POINTS
from .layout import Contents, could_hold_a_map
from .point_tables import is_point_table, read_points
from .preamble import Stated, excepted, read_preamble
from .settling import column_conditions, settle_rating, settle_refrigerant, settle_units

_MAX_ROWS = 10_000


def read_map(
    path: str | os.PathLike[str],
    refrigerant: str | None = None,
    *,
    superheat: Input = None,
    suction_temperature: Input = None,
    subcooling: Input = None,
    liquid_temperature: Input = None,
    temperature_unit: str | None = None,
    units: Mapping[str, str] | str | None = None,
    quantities: Sequence[str | None] | None = None,
    order: str | None = None,
    envelope: Sequence[tuple[Input, Input]] | None = None,
    displacement_rate: Input = None,
    speed: Input = None,
    model: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
    check: bool = True,
    speed_unit: str | None = None,
    speed_range: Input = None,
) -> CompressorMap:
    """Open a CSV file or a workbook of coefficients, points or a catalogue grid; or a saved map.

    Keywords supply what the file does not say, and a refusal names the one that is needed.
    ``units`` is "SI", "IP" or a dictionary such as ``{"power": "kW"}``. ``quantities`` names
    unlabelled series in turn. ``speed``, ``model`` and ``sheet`` choose among several in one
    file. A map of 20 or 30 coefficients needs ``speed_unit``, and runs at ``speed`` if that is
    given. The page *Map files* lists every keyword and layout.

    >>> import pathlib, tempfile
    >>> from rcomp_lib import example_map
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder) / "bitzer.json"
    ...     example_map("bitzer-4FEP-35Z").save(path)
    ...     read_map(path).refrigerant
    'R290'
    """
    given = {name for name, value in locals().items() if value is not None} - {"path", "check"}
    content, name = read_bytes(path), Path(path).name
    if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
        require(not given, f"{name} is a saved map, which states everything. Give no keywords.")
        return CompressorMap(**stored_fields(content, name))
    table = read_table(
        path, sheet=sheet, encoding=encoding, separator=separator, is_wanted=could_hold_a_map
    )
    require(
        len(table.rows) <= _MAX_ROWS,
        f"{name} has more than {_MAX_ROWS:,} rows. Keep one compressor's steady points only.",
    )
    number, wanted = number_reader(table, decimal), {"model": model, "speed": speed}
    conditions = (superheat, suction_temperature, subcooling, liquid_temperature)
    with placed(name):
        require(quantities is None or isinstance(quantities, list | tuple), "quantities is a list.")
        if is_point_table(table, quantities):
            contents = read_points(table, number, quantities, wanted)
        elif grid := find_grid(table, named=quantities is not None):
            contents = read_grid(grid, number, quantities, wanted)
        else:
            contents = read_coefficients(table, number, quantities, wanted, order)
        contents.unread = list(dict.fromkeys(contents.unread))
        _require_enough(contents)
        stated = read_preamble(contents.texts)
        settled = settle_units(contents, stated, units, temperature_unit)
        if has_speed := not contents.is_points and len(contents.series["power"][1]) > len(POWERS):
            require(
                speed_unit is not None,
                "its terms include the speed, but in what unit? Look it up, and give it as "
                'speed_unit="rev/s" or "rpm".',
            )
            settled["speed"] = check_unit("speed", str(speed_unit))
        require(
            has_speed or (speed_unit is None and speed_range is None),
            "it has no terms in the speed. Leave out speed_unit= and speed_range=.",
        )
        fields = (_from_points if contents.is_points else _from_coefficients)(
            contents, stated, settled
        )
        fluid = settle_refrigerant(stated, refrigerant)
        rating, notes = settle_rating(stated, dict(zip(CONDITIONS, conditions, strict=True)))
        if envelope is not None:
            fields["envelope"] = Envelope.read(envelope)
        if speed_range is not None:
            fields["speed_range"] = read_speed_range(speed_range)
        if contents.unread:
            notes.append(f"Not read: {', '.join(contents.unread)}.")
        swept = None if has_speed else stated.displacement_rate
        chart = CompressorMap(
            fluid,
            rating,
            displacement_rate=read_displacement_rate(displacement_rate) or swept,
            name=stated.model or Path(name).stem,
            notes=(*fields.pop("notes", ()), *notes),
            **fields,
        )
        if check:
            check_map(chart, contents.suction_flow)
        if has_speed and speed is not None:
            chart = chart.at_speed(speed)
    return chart


def _require_enough(contents: Contents) -> None:
    found = set(contents.series)
    if "power" not in found or not found & {"capacity", "mass_flow"}:
        lacking = "power" if "power" not in found else "capacity or mass flow"
        unread = f" (not recognised: {', '.join(contents.unread)})" if contents.unread else ""
        raise InputError(
            f"no {lacking} was found in it{unread}. Check the units in its headings, "
            "or name every series in turn with quantities=."
        )


def _from_points(contents: Contents, stated: Stated, units: dict[str, str]) -> dict[str, Any]:
    degrees = units["temperature"]
    points = Points(
        **{
            name: si(quantity(values, unit or units.get(name, degrees)))
            for name, (unit, values) in contents.series.items()
            if name in (*DEW_POINTS, *QUANTITIES)
        }
    )
    stated.conditions += column_conditions(contents, points.evaporating, degrees)
    if not stated.exception:
        return fitted_fields(points, units)
    others = excepted(stated.exception, points.evaporating, points.condensing)
    if others is None:
        raise InputError(
            f'its rating condition holds "except {stated.exception}". A map has one condition: '
            "delete those points and those words."
        )
    fields = fitted_fields(points.where(~others), units)
    note = f"{np.sum(others)} points are left out, since the file rates them at another condition."
    return fields | {"notes": (*fields["notes"], note)}


def _from_coefficients(contents: Contents, stated: Stated, units: dict[str, str]) -> dict[str, Any]:
    degrees, limits = units["temperature"], contents.limits
    series = {name: values for name, (_, values) in contents.series.items() if name in QUANTITIES}
    fields: dict[str, Any] = {"polynomials": polynomials(series, units)}
    if len(limits) == 4:
        corners = [[limits[f"{axis}_{end}"] for axis in "xy"] for end in ("min", "max")]
        fields["envelope"] = Envelope.read(si(quantity(corners, degrees)).tolist())
    if contents.series_unread and not {"capacity", "mass_flow"} <= set(contents.series):
        doubt(f"Not recognised, so not read: {', '.join(contents.unread)}. See quantities=.")
    if stated.exception:
        doubt(f'The rating condition holds "except {stated.exception}", which is not applied.')
    return fields
