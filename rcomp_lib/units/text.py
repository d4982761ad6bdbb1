"""Quantities as people write them: reading "1,5 bar" or "25 °F", and printing them tidily."""

import math
import re

from ..errors import InputError

_NUMBER_THEN_UNIT = re.compile(
    r"(?P<number>[-+]?(?:\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[.,]?\d[\d.,]*)(?:[eE][-+]?\d+)?)"
    r"\s*(?P<unit>.*)",
    re.DOTALL,
)
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ", "º": "°", "˚": "°"}
    | {"℃": "°C", "℉": "°F", "²": "^2", "³": "^3", "·": "*", "⋅": "*", "µ": "u", "μ": "u"}
)
_UNIT_CHARACTERS = re.compile(r"[A-Za-z0-9_ %/*^().$-]{0,60}")

# What this field means by a word, where Pint would read it otherwise or not at all.
# Speed counts revolutions, so rpm carries no 2π; a ton is a rate of cooling, never a mass.
_SPELLINGS = {
    "degC": ("c", "degc", "celsius", "degree_celsius"),
    "degF": ("f", "degf", "fahrenheit", "degree_fahrenheit"),
    "degR": ("r", "degr"),
    "K": ("k", "degk"),
    "refrigeration_ton": ("ton", "tons", "tr", "rt"),
    "(1/minute)": ("rpm", "revolutions_per_minute"),
    "(1/second)": ("rps", "hz", "revolutions_per_second"),
    "1": ("rev", "revs", "revolution", "revolutions", "turn"),
    "psi": ("psi", "psia"),
    "bar": ("bar", "bars", "bara"),
    "kPa": ("kpa", "kpaa"),
    "Pa": ("pa",),
    "kW": ("kw",),
    "W": ("w",),
    "kWh": ("kwh",),
    "kJ": ("kj",),
    "kg": ("kg",),
    "lb": ("lbm", "lbs"),
    "Btu_it": ("btu",),
    "(Btu_it/hour)": ("btuh",),
    "(1000*Btu_it/hour)": ("mbh",),
    "(ft^3/minute)": ("cfm",),
}
_MEANING = {word: unit for unit, words in _SPELLINGS.items() for word in words}
_GAUGE = re.compile(r"(psi|bar|kpa|mpa|pa)\s*(?:g|\(g\)|gauge|gage)", re.IGNORECASE)
_ABSOLUTE = re.compile(r"(psi|bar|kpa|mpa|pa)\s*(?:\(a\)|abs|absolute)", re.IGNORECASE)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit of a quantity written as text.

    >>> split_quantity("−1,5 bar")
    (-1.5, 'bar')
    """
    found = _NUMBER_THEN_UNIT.fullmatch(text.translate(_TYPOGRAPHY).strip())
    if not found:
        raise InputError(f'"{text[:40]}" is not a number followed by a unit, such as "4.8 bar".')
    return _read_number(found["number"].replace(" ", "")), found["unit"].strip()


def _read_number(text: str) -> float:
    digits = text
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        raise InputError(
            f'The comma in "{text}" could mark thousands or decimals. '
            f"Write {text.replace(',', '')} or {text.replace(',', '.')}."
        )
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text):
        digits = text.replace(",", "")
    elif re.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+", text):
        digits = text.replace(".", "")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f'"{text}" is not a number. Write it like 1500 or 1.5.') from None


def spell_for_pint(unit: str) -> tuple[str, bool]:
    """A unit in Pint's spelling, and whether it is a gauge pressure.

    >>> spell_for_pint("ft3/min"), spell_for_pint("psig")
    (('ft^3/min', False), ('psi', True))
    """
    text = unit.translate(_TYPOGRAPHY).strip().replace("**", "^")
    text = re.sub(r"(?:°|\bdeg(?:rees?)? )\s*([CFRK])\b", r"deg\1", text, flags=re.IGNORECASE)
    text = re.sub(r"\btons? of refrigeration\b", "tons", text).replace("°", "deg")
    # Pint evaluates arithmetic, so a tower of powers in a typed answer would never return.
    if not _UNIT_CHARACTERS.fullmatch(text) or re.search(r"\^(?!\s*-?\d(?![\d.]|[\s)]*\^))", text):
        raise InputError(f'"{unit[:40]}" is not a unit. Write it like "kJ/kg" or "m^3/h".')
    if gauge := _GAUGE.fullmatch(text):
        text = gauge[1]
    elif absolute := _ABSOLUTE.fullmatch(text):
        text = absolute[1]
    text = re.sub(r"\b(mm|cm|dm|m|in|ft)([23])\b", r"\1^\2", text)
    # Engineers write kJ/kg K and Btu/lbm-R with both words under the line.
    text = re.sub(r"/\s*([A-Za-z][\w^]*)[ .-]([A-Za-z]\w*)$", r"/(\1*\2)", text)
    text = re.sub(r"/(kg|lbm|lb)([KRF])$", r"/(\1*\2)", text)
    text = re.sub(r"^r/", "rev/", text)
    text = re.sub(r"[A-Za-z_]+", lambda word: _MEANING.get(word[0].lower(), word[0]), text)
    return text, bool(gauge)


def pretty_unit(unit: str) -> str:
    """A unit as a book prints it.

    >>> pretty_unit("kJ/(kg*K)"), pretty_unit("m^3/h"), pretty_unit("degC")
    ('kJ/(kg·K)', 'm³/h', '°C')
    """
    text = re.sub(r"(?:delta_)?deg([CFR])", r"°\1", unit)
    text = re.sub(r"\bum\b", "µm", text)
    return text.replace("^2", "²").replace("^3", "³").replace("*", "·")


def format_number(value: float, figures: int = 4) -> str:
    """A number to so many significant figures, without an exponent where one can be avoided.

    >>> [format_number(x) for x in (14.1789, 160561.2, 0.99999, 0.0, 2.5e-7)]
    ['14.18', '160561', '1.000', '0', '2.500e-07']
    """
    if not math.isfinite(value):
        return "—"
    if value == 0:
        return "0"
    scientific = f"{value:.{figures - 1}e}"
    exponent = int(scientific.partition("e")[2])
    return f"{value:.{max(figures - 1 - exponent, 0)}f}" if -5 <= exponent < 9 else scientific
