"""One unit, as engineers spell it. Pint supplies each word's size, and never sees arithmetic."""

import math
import re
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

import pint

from ..errors import InputError
from .text import plain_typography

STANDARD_ATMOSPHERE = 101_325.0

# What this field means by a word in any case, where Pint would read it otherwise or not at all.
# Speed counts revolutions, so rpm carries no 2π; a ton is a rate of cooling, never a mass.
_SPELLINGS = {
    "degC": "c degc deg_c oc celsius centigrade degree_celsius",
    "degF": "f degf deg_f fahrenheit degree_fahrenheit",
    "delta_degC": "delta_degc delta_degree_celsius",
    "delta_degF": "delta_degf delta_degree_fahrenheit",
    "degR": "r degr rankine",
    "K": "k degk",
    "refrigeration_ton": "ton tons tr rt",
    "1/minute": "rpm revolutions_per_minute",
    "1/second": "rps hz revolutions_per_second",
    "1": "rev revs revolution revolutions turn turns cycle cycles",
    "psi": "psia psid",
    "bar": "bara",
    "kPa": "kpa kpaa",
    "MPa": "mpa mpaa",
    "Pa": "pa",
    "hPa": "hpa",
    "inHg": "inhg",
    "mmHg": "mmhg",
    "kW": "kw",
    "W": "w",
    "kWh": "kwh",
    "MWh": "mwh",
    "kJ": "kj",
    "J": "j",
    "kN": "kn",
    "A": "amp amps",
    "minute": "min mins",
    "lb": "lbm lbs",
    "Btu_it": "btu btus",
    "kBtu_it": "kbtu",
    "Btu_it/hour": "btuh",
    "kBtu_it/hour": "mbh kbtuh",
    "kcal_it": "kcal",
    "metric_horsepower": "ps cv",
    "ft^3/minute": "cfm",
    "ft^3/hour": "cfh",
    "ft/minute": "fpm",
    "gallon/minute": "gpm",
    "thou": "mil mils",
    "percent": "%",
    "USD": "$ usd",
    # In capitals these would be henries, siemens and the like.
    **{word: word for word in ("h", "s", "m", "g", "mm", "cm")},
}
_MEANING = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_EXACT = {"Nm": "N*m", "mPa": "mPa", "Mw": "MW", "ps": "ps", "MMBtu": "MBtu_it"}
_PURE_NUMBERS = {"percent", "permille", "ppm", "dollar", "count"}
_DEGREES = ("degC", "degF")

_PRESSURE = r"(psi|m?bar|[km]?pa)[ -]*"
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\*\*", "^"),
        (r"\.$", ""),
        (r'^["″]$', "in"),
        (r"\s+per\s+|^per\s+", "/"),
        (r"^(?:r|u|tr)\s*/\s*(?=min|s)", "rev/"),
        (r"\b(tons?|tr) (?:of )?refrigeration\b", r"\1"),
        (r"(?:°|\bdeg(?:rees?|\.)? )\s*([cfrk]|celsius|centigrade|fahrenheit|kelvin|rankine)\b",
         r" \1"),
        (r"\b([cf])°", r"delta_deg\1"),
        (r"°", "deg"),
        (r"\b(in|mm)\.? hg\b", r"\1hg"),
        (r"\b(?:sq\.?|square) +([a-z]+)", r"\1^2"),
        (r"\b(?:cu\.?|cubic) +([a-z]+)", r"\1^3"),
        (r"(?<![a-z])(mm|cm|dm|m|in|ft|s)([23])(?![\d.])", r"\1^\2 "),
        (r"(?<=[a-z])(-[123])(?![\d.])", r"^\1 "),
        (r"/\s*(kg|lbm|lb|m)([krf])\b", r"/\1 \2"),
        (r"\b((?-i:mpa))(?=[ *.-]s\b)", "mPa"),
        (rf"^{_PRESSURE}(?:\(a\)|a|abs|absolute)$", r"\1"),
    )
]  # fmt: skip
_GAUGE = re.compile(rf"{_PRESSURE}(?:g|\(g\)|gauge|gage)", re.IGNORECASE)
_TOKEN = re.compile(
    r"\s*(?:(?P<word>[%$]|[A-Za-z]+H2O|[A-Za-z][A-Za-z_]*(?:(?<=_H)2O\w*)?|1(?=\s*/))"
    r"|\^\s*(?P<power>-?\d(?:\.\d+)?|\(-?\d\))(?!\d)|(?P<sign>[*/().-]))"
)


class Scale(NamedTuple):
    """How a unit maps to SI: ``si = factor * value + offset``."""

    factor: float
    offset: float
    dimension: str
    #: The same unit in Pint's spelling; for a gauge pressure, its absolute twin.
    for_pint: str
    #: True of delta_degC and delta_degF, which cannot be temperatures.
    is_difference: bool = False


class _Registry(pint.UnitRegistry):
    """Makes a quantity's own ``to`` agree with ours: 1/s counts turns, and rad/s radians."""

    @cached_property
    def _turns_and_radians(self) -> list[Any]:
        return [self.Unit("1/second"), self.Unit("radian/second")]

    def convert(self, value: Any, src: Any, dst: Any, *more: Any, **options: Any) -> Any:
        rates = [self.get_root_units(unit)[1] for unit in (src, dst)]
        if rates == self._turns_and_radians:
            value = value * math.tau
        elif rates[::-1] == self._turns_and_radians:
            value = value / math.tau
        return super().convert(value, src, dst, *more, **options)


@cache
def registry() -> Any:
    units: Any = _Registry()
    # Money has no physical dimension; this lets costs and tariffs be given and answered.
    units.define("dollar = 1 = USD")
    return units


def _word(word: str) -> str:
    """A word in Pint's spelling. Raises KeyError if it is no unit."""
    if meaning := _EXACT.get(word) or _MEANING.get(word.lower()):
        return meaning
    if word in ("1", "dimensionless"):
        return "1"
    # The trade's MBtu is a thousand, and Pint's a million.
    for spelling in () if word.lower() == "mbtu" else (word, word.lower()):
        if registry().parse_unit_name(spelling):
            name = registry().get_name(spelling)
            if registry().get_root_units(name)[1] != registry().Unit("") or name in _PURE_NUMBERS:
                return name
    raise KeyError(word)


def _one(spelling: str) -> Any:
    """One of a unit, in SI. Within a compound such as kW/°C a degree is a difference."""
    spelling = re.sub(r"\b(deg[CF])\b", r"delta_\1", spelling)
    return (registry().Quantity(1.0) * registry().parse_expression(spelling)).to_base_units()


def _group(tokens: list[tuple[str, str]]) -> str:
    """The tokens up to a closing bracket. All that follows a stroke is under the line."""
    factors: list[str] = []
    last, under, sign = "", False, "("
    while tokens and tokens[0][1] != ")":
        role, text = tokens.pop(0)
        if role == "sign" and text != "(":
            if sign and (sign, text) != ("(", "/"):
                raise ValueError("two signs together")
            sign, under = text, under or text == "/"
            continue
        if role == "power":
            raise ValueError("a power of nothing")
        factor = _word(text) if role == "word" else _group(tokens)
        if role == "sign":
            tokens.pop(0)
        if sign in ("", "-", "."):
            # "ft lbf" is one unit, but "ft in", "bar to bar" and "degrees warmer" are not.
            pair = [_one(spelling).dimensionality for spelling in (last, factor)]
            if pair[0] == pair[1] or not all(pair):
                raise ValueError("two units")
        last, sign = factor, ""
        if tokens and tokens[0][0] == "power":
            factor = f"({factor})**{tokens.pop(0)[1]}"
        factors.append(f"{'/' if under else '*'}({factor})")
    if sign:
        raise ValueError("a sign with nothing after it")
    return last if factors == [f"*({last})"] else "1" + "".join(factors)


def _for_pint(text: str) -> str:
    tokens, position = [], 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found or not found.lastgroup:
            raise ValueError("not part of a unit")
        tokens.append((found.lastgroup, found[found.lastgroup]))
        position = found.end()
    spelling = _group(tokens) if tokens else "1"
    if tokens:
        raise ValueError("a bracket that was never opened")
    return spelling


@lru_cache(maxsize=1024)
def scale_of(unit: str) -> Scale:
    """The SI scale of a unit. Every rate of turning, rad/s too, scales to revolutions a second.

    >>> scale_of("kJ/kg·K").factor, scale_of("barg").offset, round(scale_of("rad/s").factor, 4)
    (1000.0, 101325.0, 0.1592)
    """
    text = plain_typography(unit[:200])
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text).strip()
    gauge = _GAUGE.fullmatch(text)
    try:
        spelling = _for_pint(gauge[1] if gauge else text)
        if spelling == "1" and _MEANING.get(text.lower()):
            spelling = "turn"  # standing alone, a revolution is an angle
        one = _one(spelling)
    except KeyError:
        raise InputError(
            f'The unit "{unit[:40]}" is not known. Write units like "degC", "bar", "kW" or "m^3/h".'
        ) from None
    except (ValueError, IndexError, ArithmeticError, pint.PintError):
        raise InputError(
            f'"{unit[:40]}" is not a unit. Give one number and one unit, with no range or '
            'arithmetic, as in "4.8 bar" or "90 m^3/h".'
        ) from None
    factor, dimension = float(one.magnitude), str(one.dimensionality)
    offset = STANDARD_ATMOSPHERE if gauge else 0.0
    if spelling in _DEGREES:
        offset = registry().Quantity(0.0, spelling).to("K").magnitude
    else:
        spelling = re.sub(r"\b(deg[CF])\b", r"delta_\1", spelling)
    if one.units == registry().Unit("radian"):
        dimension = "angle"
    elif one.units == registry().Unit("radian/second"):
        factor /= math.tau
    return Scale(factor, offset, dimension, spelling, spelling.startswith("delta_"))
