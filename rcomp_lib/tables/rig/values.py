"""One run's readings in SI, with its pressures made absolute."""

from ...errors import require
from ...units import STANDARD_ATMOSPHERE, kinds, scale_of
from ..numbers import NumberReader, split_cell
from ..rows import Row
from .headings import QUANTITIES, Columns, Heading

_ON_EARTH = (50e3, 110e3)  # Pa, from the highest town to the deepest valley
_ON_A_RIG = (170.0, 520.0)  # K


def check_unit(heading: Heading) -> None:
    """Refuse a unit that is missing or of another kind, or a pressure of no clear basis."""
    label, unit, (kind, usual, _) = heading.label, heading.unit, QUANTITIES[heading.name]
    example = "barg" if "pressure" in heading.name else usual
    require(bool(unit), f'{label} has no unit. Add it in brackets, as in "{label} [{example}]".')
    require(
        scale_of(unit).dimension == scale_of(usual).dimension and not scale_of(unit).is_difference,
        f'"{unit}" is not a unit of {kind.name}. Give {label.lower()} in one such as {example}.',
    )
    if "pressure" in heading.name:
        require(len(heading.basis) < 2, f"{label} is called both gauge and absolute. Keep one.")
        require(
            bool(heading.basis),
            f'is {label.lower()} gauge or absolute? Write "{unit} gauge" or "{unit} abs" in its '
            'heading, or give pressures="gauge" or pressures="absolute".',
        )


def in_si(number: float, heading: Heading) -> float:
    """One reading in SI, refused if no rig could give it. A gauge pressure stays gauge."""
    check_unit(heading)
    kind, scale = QUANTITIES[heading.name].kind, scale_of(heading.unit)
    value = number * scale.factor + scale.offset
    if kind is kinds.TEMPERATURE or heading.name == "barometer":
        low, high = _ON_A_RIG if kind is kinds.TEMPERATURE else _ON_EARTH
        possible = low < value < high
    else:
        possible = kind is kinds.PRESSURE or value > 0
    require(
        possible, f"{heading.label} cannot be {number:g} {heading.unit}. Check it and its unit."
    )
    return value


def read_run(
    row: Row, columns: Columns, number: NumberReader, barometer: float | None
) -> dict[str, float]:
    """One row in SI, with its pressures absolute. A cell's own unit overrules its heading's."""
    values = {"barometer": barometer} if barometer else {}
    gauges = []
    for place, heading in columns.items():
        figure, unit = split_cell(row.cell(place))
        require(bool(figure), f"{heading.label} is empty. Fill it in, or delete the row.")
        heading = heading.with_unit(unit)
        values[heading.name] = in_si(number(figure, row.line), heading)
        if "pressure" in heading.name and "gauge" in heading.basis:
            gauges.append(heading.name)
    for name in gauges:
        values[name] += values.setdefault("barometer", STANDARD_ATMOSPHERE)
    low, high = values["suction_pressure"], values["discharge_pressure"]
    require(low > 0, "the suction pressure is below a perfect vacuum. Check it and its unit.")
    require(low < high, "the suction pressure is not below the discharge. Are they swapped?")
    return values
