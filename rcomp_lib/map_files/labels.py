"""What a heading means: "Cooling Capacity [W]", "m_kg_h", "C3", "x2y"."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..models.maps.polynomial import POWERS, QUANTITIES
from ..tables.headings import split_heading, unit_like
from ..units import scale_of

DEW_POINTS = ("evaporating", "condensing")
CONDITIONS = ("superheat", "suction_temperature", "subcooling", "liquid_temperature")

# Each name as a pattern for the heading's letters, once the filler words are gone.
_NAMES = {
    "evaporating": r"t?evap(?!.*(cap|flow|pres))\w*|t[eo0s]|s|sst|t?suc(t|tion)?(dew|sat\w*)"
    r"|sat\w*suction|verdampfung\w*",
    "condensing": r"t?cond(ens(ing|er|ation))?(dew)?|t[cd]|d|s[cd]t|t?dis(ch|charge)?(dew|sat\w*)"
    r"|sat\w*(discharge|condensing)|verflüssigung\w*",
    "capacity": r"(cool(ing)?|refrigerat(ing|ion)|evaporator)?cap(acity)?|cooling"
    r"|q([eo0]|eva?p|cool)?|kälteleistung",
    "power": r"power|p(el?|in)?|w(el?|in|comp)?|watts|leistungsaufnahme",
    "mass_flow": r"(suction|evap(orator)?)?(mass|gas)?flow(rate)?|m|mdot|mflow"
    r"|(saug(gas)?)?massenstrom",
    "current": r"current|i|amps|strom(aufnahme)?",
    "superheat": r"(suction)?(gas)?superheat\w*|sh",
    "suction_temperature": r"(suction|return)(gas|line)?|rgt|tsuc(tion)?",
    "subcooling": r"(liquid)?subcool\w*|sc",
    "liquid_temperature": r"t?liq(uid)?(line)?",
    "speed": r"n|speed|frequency|rpm|hz",
    "model": r"model|compressor",
}
_FILLER = {"temperature", "temp", "point", "dot", "refrigerant", "input", "in", "electrical"}
_FILLER |= {"electric", "consumption", "absorbed", "motor", "compressor", "total"}
_MAX_HEADING = 80


class Label(NamedTuple):
    """A recognised heading. The unit is empty where the heading gives none."""

    name: str
    unit: str = ""


def _name(text: str) -> str | None:
    words = re.findall(r"[^\W_]+", text.lower().replace("ṁ", "m"))
    letters = "".join([word for word in words if word not in _FILLER] or words)
    name = next((name for name, pattern in _NAMES.items() if re.fullmatch(pattern, letters)), None)
    if name or len(words) < 2 or len(words[-1]) > 3:
        return name
    # A name may be followed by its symbol, as in "Cooling capacity Qo".
    name = _name(" ".join(words[:-1]))
    return name if words[-1] != "w" and name == _name(words[-1]) else None


def unit_for(name: str, text: str) -> str:
    """The text as a unit of this quantity, or empty if it is not one."""
    if name in ("speed", "model"):
        return text.strip("[]() ")
    return unit_like(QUANTITIES.get(name, "K"), text)


def alike(first: str, second: str) -> bool:
    """Whether two spellings are of the same unit."""
    return bool(np.allclose(scale_of(first)[:2], scale_of(second)[:2], rtol=1e-3, atol=0))


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label | None:
    """The meaning of a heading, or None if it is nothing that a map needs.

    >>> read_label("Gas Flow Rate [kg/h]"), read_label("capacity_Btu_h"), read_label("P [bar]")
    (Label(name='mass_flow', unit='kg/h'), Label(name='capacity', unit='Btu/h'), None)
    """
    text = " ".join(text.split()).lstrip("#")
    if len(text) > _MAX_HEADING:
        return None
    found = split_heading(text, _name, lambda name, rest: name != "model" and unit_for(name, rest))
    if found is None:
        return None
    unit = unit_for(*found)
    return Label(found[0], unit) if unit or not found[1] else None


def label_among(texts: Sequence[str]) -> Label | None:
    """The quantity that one of a series' headings names, with a unit from any of the others."""
    for index, text in enumerate(texts):
        if (label := read_label(text)) and label.name in QUANTITIES:
            units = (unit_for(label.name, other) for other in texts[index + 1 :] if len(other) < 20)
            return Label(label.name, label.unit or next(filter(None, units), ""))
    return None


_NUMBERED = re.compile(r"(?:coef[a-z]*|[abckp])[ _.]*[\[(]?(\d{1,2})[\])]?(?![\d.,])\s*(.*)")
_FACTOR = re.compile(r"(t?evap|t?cond|t[eo0scd]|[xysdnf])\^?([23]?)")


def _named_term(text: str) -> tuple[int, ...] | None:
    text = re.sub(r"[\s*·×_()\[\]]", "", text).replace("²", "2").replace("³", "3")
    if text in ("1", "const", "constant", "intercept"):
        return 0, 0, 0
    if not text or _FACTOR.sub("", text):
        return None
    powers = [0, 0, 0]
    for variable, power in _FACTOR.findall(text):
        is_condensing = variable in ("y", "d", "tc", "td", "cond", "tcond")
        powers[2 if variable in ("n", "f") else is_condensing] += int(power or 1)
    return tuple(powers) if (powers[0], powers[1]) in POWERS else None


class Term(NamedTuple):
    """A coefficient's heading: its number, its powers of S, D and N if it is named, or both."""

    number: int | None
    powers: tuple[int, ...] | None


def read_term(text: str) -> Term | None:
    """The coefficient that a heading stands for.

    >>> read_term("C3"), read_term("x2y")
    (Term(number=3, powers=None), Term(number=None, powers=(2, 1, 0)))
    """
    text = text[:_MAX_HEADING].lower()
    if found := _NUMBERED.fullmatch(text):
        powers = _named_term(found[2])
        return Term(int(found[1]), powers) if powers or not found[2] else None
    powers = _named_term(text)
    return Term(None, powers) if powers else None
