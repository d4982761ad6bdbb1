"""Settling each fact about a map from the file and the keywords, which must not disagree."""

from collections.abc import Mapping

import numpy as np

from ..errors import InputError, require
from ..fluids import get_fluid
from ..models.maps.polynomial import QUANTITIES, check_unit
from ..models.maps.rating import Rating, read_condition
from ..units import Input, scale_of
from .labels import CONDITIONS, DEW_POINTS, alike, read_label
from .layout import Contents
from .preamble import Stated

_SYSTEMS = {
    "SI": {"temperature": "degC", "capacity": "W", "power": "W", "mass_flow": "kg/s"},
    "IP": {"temperature": "degF", "capacity": "Btu/h", "power": "W", "mass_flow": "lbm/h"},
}
# A test stand holds its conditions to about this, in K, and 65 °F is often written as 18 °C.
_STEADY = 0.6


def settle_refrigerant(stated: Stated, given: str | None) -> str:
    options = stated.refrigerants
    if given is None:
        cause = f"names {' and '.join(options)}" if options else "names no refrigerant"
        require(len(options) == 1, f'it {cause}. Say which it is for, as in refrigerant="R134a".')
        return options[0]
    name = get_fluid(given).name
    require(
        not options or name in options,
        f"it is for {' or '.join(options)}, not {name}. Leave out refrigerant=, or mend the file.",
    )
    return name


def _given_units(units: Mapping[str, str] | str | None, temperature_unit: str | None) -> dict:
    given = {}
    for key, unit in units.items() if isinstance(units, Mapping) else ():
        label = read_label(str(key))
        name = label.name if label and label.name in QUANTITIES else key
        require(
            name in ("temperature", *QUANTITIES),
            f"units= has the key {key!r}. Use temperature, {', '.join(QUANTITIES)}.",
        )
        given[name] = check_unit(name, unit)
    if temperature_unit is not None:
        given["temperature"] = check_unit("temperature", temperature_unit)
    return given


def settle_units(
    contents: Contents,
    stated: Stated,
    units: Mapping[str, str] | str | None,
    temperature_unit: str | None,
) -> dict[str, str]:
    """The unit of each quantity in the file, and of its "temperature". None is ever guessed."""
    require(
        units is None or isinstance(units, Mapping) or str(units).upper() in _SYSTEMS,
        'units is "SI", "IP", or a unit for each quantity, as in {"power": "kW"}.',
    )
    system = _SYSTEMS.get(units.upper(), {}) if isinstance(units, str) else {}
    given = _given_units(units, temperature_unit)
    headed = [unit for name, (unit, _) in contents.series.items() if name in DEW_POINTS and unit]
    own = {"temperature": headed[0] if headed else stated.temperature_unit}
    own |= {name: unit for name, (unit, _) in contents.series.items() if name in QUANTITIES}
    for name, unit in own.items():
        if unit and name in given and not alike(unit, given[name]):
            raise InputError(
                f"it gives {name} in {unit}, not {given[name]}. Leave out that keyword, "
                "or mend the file."
            )
    fallback = {"current": "A"} | system | given
    settled = {name: unit or fallback.get(name, "") for name, unit in own.items()}
    if missing := [name for name, unit in settled.items() if not unit]:
        mends = ['temperature_unit="degC" (or "degF")'] if "temperature" in missing else []
        if examples := {name: QUANTITIES[name] for name in missing if name in QUANTITIES}:
            mends.append(f"units={examples}".replace("'", '"'))
        raise InputError(
            f"it gives no units for {', '.join(missing)}, and a wrong guess would still give "
            f"plausible answers. Look them up, and give them like this: {', '.join(mends)}."
        )
    usual = next((u for u in ("degC", "degF") if alike(u, settled["temperature"])), None)
    return settled | {"temperature": usual or settled["temperature"]}


def column_conditions(
    contents: Contents, evaporating: np.ndarray, degrees: str
) -> list[tuple[str, float | None]]:
    """The rating condition that a table's own columns hold steady."""
    columns = {}
    for name in set(CONDITIONS) & set(contents.series):
        unit, values = contents.series[name]
        scale = scale_of(unit or degrees)
        offset = scale.offset if name.endswith("temperature") else 0.0
        columns[name] = np.array(values) * scale.factor + offset
    if "suction_temperature" in columns:
        columns.setdefault("superheat", columns["suction_temperature"] - evaporating)
    return [
        (name, float(np.median(kelvin)) if np.ptp(kelvin) <= 2 * _STEADY else None)
        for name, kelvin in sorted(columns.items())
    ]


def _settle_pair(stated: Stated, keywords: Mapping[str, Input]) -> dict[str, float | None]:
    """One of superheat and suction temperature, or of subcooling and liquid temperature."""
    choice = " or ".join(f"{name}=" for name in keywords)
    given = {name: read_condition(name, v) for name, v in keywords.items() if v is not None}
    require(len(given) < 2, f"give {' or '.join(keywords)}, not both.")
    mentioned = [(name, value) for name, value in stated.conditions if name in keywords]
    options = [(name, value) for name, value in mentioned if value is not None]

    def agree(name: str, value: float | None) -> list[bool]:
        return [name == other and abs(own - (value or 0)) <= _STEADY for other, own in options]

    said = " and ".join(dict.fromkeys(Rating.phrase(*option) for option in options))
    if given:
        require(
            not options or any(agree(*next(iter(given.items())))),
            f"it is rated with {said}, which {next(iter(given))}= contradicts. Leave the keyword "
            "out: your own conditions belong in the operating point.",
        )
        return given
    if mentioned and not (options and all(agree(*options[0]))):
        cause = f"states {said}" if options else f"has no one clear {mentioned[0][0]}"
        raise InputError(f"it {cause}. Say what the map is rated at, with {choice}.")
    return dict(options[:1])


def settle_rating(stated: Stated, keywords: Mapping[str, Input]) -> tuple[Rating, list[str]]:
    """The rating condition, with a note if part of it had to be assumed."""
    gas, liquid = (
        _settle_pair(stated, {name: keywords[name] for name in pair})
        for pair in (CONDITIONS[:2], CONDITIONS[2:])
    )
    notes = [] if liquid else ["No subcooling was stated, so none is assumed."]
    return Rating.read(**gas, **liquid), notes
