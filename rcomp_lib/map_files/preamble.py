"""What the text around a map's numbers states: refrigerant, rating condition, units and model."""

import contextlib
import operator
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..fluids.names import resolve
from ..models.maps.rating import read_condition
from ..units import si

_TYPOGRAPHY = str.maketrans(
    {"º": "°", "˚": "°", "−": "-", "–": "-", "³": "3", "≤": "<=", "≥": ">=", "_": " "}
)
_NUMBER = r"(?:-\s?)?\d+(?:[.,]\d+)?"
_DEGREES = r"(?:°\s?|deg(?:rees?)?\s?)?([CFK])\b"
_TEMPERATURE = re.compile(rf"(?<![\w.])({_NUMBER})[\s,]*{_DEGREES}", re.IGNORECASE)
_UNIT_FIRST = re.compile(rf"[\[(]?(?<![\w°]){_DEGREES}[\])]?[\s:,=]+({_NUMBER})\s*$", re.IGNORECASE)
_CONDITION = re.compile(
    r"(?P<superheat>(?:suction |return )?(?:gas )?superheat|\bSH\b|überhitzung)"
    r"|(?P<subcooling>(?:liquid |liq\. )?sub-?c(?:ool|\.)|\bSC\b|unterkühlung)"
    r"|(?P<suction_temperature>(?:suction|return) (?:gas|line|vapou?r)|\bRGT\b|sauggas"
    r"|(?<!saturated )suction temp)"
    r"|(?P<liquid_temperature>liquid(?! inj))",
    re.IGNORECASE,
)
_POLYNOMIAL_DEGREES = re.compile(
    rf"(?:temperatures|dew points?|temperature units?|(?:evaporating|condensing) temp\w*)"
    rf"[\s:,=]*(?:are )?(?:in )?[\[(]?{_DEGREES}",
    re.IGNORECASE,
)
_COMPARISON = re.compile(rf"T ?(evap|cond|e|c|o)\w* ?(<=|>=|<|>|=) ?({_NUMBER})\s*{_DEGREES}", re.I)
_TESTS: dict[str, Callable[..., np.ndarray]] = {
    "=": np.isclose,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}


@dataclass
class Stated:
    """Everything that a file says. A list with several entries is a contradiction to resolve."""

    refrigerants: list[str] = field(default_factory=list)
    #: Fields of a ``Rating`` in kelvin; None where one is mentioned but has no single value.
    conditions: list[tuple[str, float | None]] = field(default_factory=list)
    #: These two are left empty where the file gives several.
    temperature_unit: str = ""
    displacement_rate: float | None = None
    model: str = ""
    #: The words after "except" in the statement of the rating condition.
    exception: str = ""


def _spelt(number: str, letter: str) -> str:
    unit = "K" if letter in "kK" else f"deg{letter.upper()}"
    return f"{number.replace(' ', '').replace(',', '.')} {unit}"


def _refrigerants(names: Iterable[str]) -> list[str]:
    found = []
    for name in names:
        with contextlib.suppress(InputError):
            found.append(resolve(name)[0])
    return list(dict.fromkeys(found))


def _conditions(clause: str) -> list[tuple[str, float | None]]:
    clause = re.sub(r"(?i)(?<=[a-z]) - ", " ", clause)  # a dash, as in "Suction gas - 20 °C"
    clause = re.sub(r"(?i)\b(?:zero|no|without) (?=(?:liquid )?sub|super)", "0 K ", clause)
    clause = re.sub(r"(?i)((?:cooling|heat)[\s:,=]+)(?:0|none)\s*$", r"\1 0 K", clause)
    clause = _UNIT_FIRST.sub(r" \2 \1", clause)
    names = [str(found.lastgroup) for found in _CONDITION.finditer(clause)]
    values = [_spelt(*found) for found in _TEMPERATURE.findall(clause)]
    if len(values) == 1 and len({name.endswith("temperature") for name in names}) == 1:
        values *= len(names)  # as in "liquid and suction line at 32 °C"
    if len(values) == len(names):
        with contextlib.suppress(InputError):
            return [(n, read_condition(n, v)) for n, v in zip(names, values, strict=True)]
    return [(name, None) for name in names if re.search(r"\d", clause)]


def _displacement_rate(text: str) -> float | None:
    text = re.sub(r"(?<![\w.])([1-9])[., ](\d{3})(?=[\s,]*rpm)", r"\1\2", text)  # "3,500 rpm"

    def amounts(unit: str) -> list[float]:
        found = re.findall(rf"(?<![\w.])(\d+(?:[.,]\d+)?)[\s,]*({unit})\b", text)
        return [si(f"{number.replace(',', '.')} {spelling}") for number, spelling in found]

    turns = [volume * speed for volume in amounts("cm3|in3") for speed in amounts("rpm")]
    rates = {*(amounts("m3/h|cfm|ft3/h") or turns)} - {0}
    return rates.pop() if len(rates) == 1 else None


def read_preamble(texts: Iterable[str]) -> Stated:
    """What these lines of text state."""
    lines = [re.sub(r"\S*://\S*", "", text[:500]).translate(_TYPOGRAPHY) for text in texts]
    lines = list(dict.fromkeys(" ".join(line.split()) for line in lines))
    whole = "\n".join(lines)
    stated = Stated(displacement_rate=_displacement_rate(whole))
    labelled = re.findall(r"(?i)\b(?:fluid|refrigerant)[ :,=]+(R ?\d[\w()-]*|[\w()-]+)", whole)
    mentioned = re.findall(r"(?i)\bR-?\d{2,4}[a-z]{0,2}\b(?:\([EZ]\))?", whole)
    stated.refrigerants = _refrigerants(labelled[:50]) or _refrigerants(mentioned[:50])
    units = {_spelt("", letter).strip() for letter in _POLYNOMIAL_DEGREES.findall(whole)}
    stated.temperature_unit = units.pop() if len(units) == 1 else ""
    if model := re.search(r"(?im)^(?:compressor )?model[ :,=]+(.+)", whole):
        stated.model = model[1]
    for line in filter(_CONDITION.search, lines):
        rule, *exception = re.split(r"(?i)\bexcept\b", line, maxsplit=1)
        stated.exception += " ".join(exception).strip()
        for clause in re.split(r";|, |,(?=[A-Za-z]{5})| / ", rule):
            stated.conditions += _conditions(clause)
    return stated


def excepted(exception: str, evaporating: np.ndarray, condensing: np.ndarray) -> np.ndarray | None:
    """The points that words such as "Tcond = 50 °C and Tevap <= -10 °C" pick out, if any."""
    tests = [
        _TESTS[sign](
            np.round(condensing if side.lower().startswith("c") else evaporating, 3),
            round(si(_spelt(number, letter)), 3),
        )
        for side, sign, number, letter in _COMPARISON.findall(exception)
    ]
    understood = len(tests) == len(re.findall("[<>]=?|=", exception)) and " or " not in exception
    return np.all(tests, axis=0) if tests and understood else None
