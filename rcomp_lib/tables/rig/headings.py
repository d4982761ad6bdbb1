"""What a heading on a rig's log sheet means: "Suction pressure [barg]", "T_liquid_degF"."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ...errors import InputError, require
from ...units import Kind, kinds, scale_of
from ..headings import split_heading, unit_like
from ..rows import Row

NEEDED = ("suction_pressure", "discharge_pressure", "suction_temperature", "liquid_temperature")


class Quantity(NamedTuple):
    """What a column may hold: its kind, the unit it is shown in, and its other names."""

    kind: Kind
    unit: str
    aliases: str = ""


QUANTITIES = {
    "suction_pressure": Quantity(kinds.PRESSURE, "kPa", "evaporator pressure, low pressure"),
    "discharge_pressure": Quantity(kinds.PRESSURE, "kPa", "condenser pressure, high pressure"),
    "suction_temperature": Quantity(kinds.TEMPERATURE, "degC"),
    "liquid_temperature": Quantity(kinds.TEMPERATURE, "degC", "condenser outlet temperature"),
    "discharge_temperature": Quantity(kinds.TEMPERATURE, "degC"),
    "source_temperature": Quantity(kinds.TEMPERATURE, "degC", "indoor temperature"),
    "sink_temperature": Quantity(kinds.TEMPERATURE, "degC", "outdoor temperature"),
    "mass_flow": Quantity(kinds.MASS_FLOW, "g/s", "flow"),
    "power": Quantity(kinds.POWER, "W"),
    "capacity": Quantity(kinds.CAPACITY, "W", "cooling capacity, evaporator load"),
    "barometer": Quantity(
        kinds.PRESSURE,
        "kPa",
        "barometer pressure, atmosphere pressure, atmosphere, ambient pressure",
    ),
}
_LABELS = {"run": "test, point, condition, reading", "refrigerant": "fluid"}
_SYNONYMS = {
    word: words.split()[0]
    for words in (
        "pressure p press",
        "temperature t temp",
        "suction suc suct",
        "discharge dis disch",
        "liquid liq",
        "evaporator evaporating evap",
        "condenser condensing cond",
        "outlet exit",
        "barometer barometric baro",
        "atmosphere atmospheric",
    )
    for word in words.split()
}
_FILLER = {"compressor", "refrigerant", "line", "side", "rate", "electrical", "input", "in"}
_FILLER |= {"no", "number"}
_BASIS = re.compile(
    r"(?<![a-z])(?:(?P<gauge>gauge|gage)|absolute|abs)(?![a-z])\.?"
    r"|(?:(?<=psi)|(?<=bar)|(?<=pa))[ _-]?(?:(?P<g>g)|a)(?![a-z])|\((?:(?P<bracketed>g)|a)\)",
    re.IGNORECASE,
)


class Heading(NamedTuple):
    """What a column holds. ``basis`` has "gauge", "absolute", or whichever of them was said."""

    name: str
    unit: str = ""
    basis: frozenset[str] = frozenset()

    @property
    def label(self) -> str:
        return self.name.replace("_", " ").capitalize()

    def with_unit(self, text: str, place: str = "") -> "Heading":
        """The heading with a unit that is written elsewhere. At a named place it must agree."""
        written, basis = split_basis(text)
        unit = _unit_for(self.name, written) or written.strip("[]()-–— ")
        require(
            not (place and unit and self.unit) or scale_of(unit)[:3] == scale_of(self.unit)[:3],
            f'a heading says "{self.unit}" and {place} says "{unit}". Keep one.',
        )
        return Heading(self.name, unit or self.unit, self.basis | basis)


#: Each heading that is used, by its place in a row.
Columns = dict[int, Heading]


def _words(text: str) -> frozenset[str]:
    words = {_SYNONYMS.get(word, word) for word in re.findall(r"[^\W_]+", text.lower())}
    return frozenset(words - _FILLER or words)


_NAMES = {
    _words(alias): name
    for name, aliases in ({name: q.aliases for name, q in QUANTITIES.items()} | _LABELS).items()
    for alias in (name, *filter(None, aliases.split(",")))
}


def _unit_for(name: str, text: str) -> str:
    return unit_like(QUANTITIES[name].unit, text) if name in QUANTITIES else ""


def split_basis(text: str) -> tuple[str, frozenset[str]]:
    """Text without its "gauge" or "absolute", and which of those it said.

    >>> split_basis("psig"), split_basis("kPa, abs.")
    (('psi', frozenset({'gauge'})), ('kPa', frozenset({'absolute'})))
    """
    said = frozenset("gauge" if found.lastgroup else "absolute" for found in _BASIS.finditer(text))
    rest = re.sub(r"\(\W*\)|\[\W*\]|[ ,]+(?=[\])])", "", _BASIS.sub("", text))
    return rest.strip(" _,;"), said


def read_heading(text: str) -> Heading | None:
    """The meaning of a heading, or None if it is nothing that the laboratory uses.

    >>> read_heading("Suction gauge pressure (bar)")
    Heading(name='suction_pressure', unit='bar', basis=frozenset({'gauge'}))
    """
    text, basis = split_basis(text[:120])
    found = split_heading(text, lambda words: _NAMES.get(_words(words)), _unit_for)
    return Heading(found[0], basis=basis).with_unit(found[1]) if found else None


def renamed_heading(cell: str, renamed: Mapping[str, str]) -> Heading | None:
    """A heading's meaning, or that of the heading which the caller put in its place."""
    stem = re.split(r"\s*[\[(]", cell)[0]
    if cell not in renamed and stem not in renamed:
        return read_heading(cell)
    new = read_heading(renamed.get(cell, renamed.get(stem, "")))
    own = cell[len(stem) :]
    if new is None or (new.unit and not _unit_for(new.name, split_basis(own)[0])):
        return new
    return new.with_unit(own, f'the file\'s own, "{cell}",')


def find_columns(header: Row, renamed: Mapping[str, str]) -> Columns:
    """The headings that are understood. Those that the laboratory needs must be among them."""
    found: Columns = {}
    cells: dict[str, str] = {}
    for place, cell in enumerate(header.cells):
        heading = renamed_heading(cell, renamed)
        if heading and heading.name not in cells:
            found[place], cells[heading.name] = heading, cell
        elif heading and heading.name != "run":
            raise InputError(
                f'"{cells[heading.name]}" and "{cell}" both give the {heading.label.lower()}. '
                f'Leave one out with columns={{"{cell}": ""}}.'
            )
    for needed in map(Heading, NEEDED):
        example = f"{needed.label} [{'barg' if 'pressure' in needed.name else 'degC'}]"
        require(
            needed.name in cells,
            f'no column gives the {needed.label.lower()}. Head one like "{example}", or say '
            f'which it is with columns={{"your heading": "{example}"}}.',
        )
    return found
