"""An exercise's givens and answers in SI or in inch-pound units, as round numbers there."""

import dataclasses
import math
import re

from ...units import scale_of, to
from ..exercises.model import Answer, Exercise, Given

# A unit that is not listed takes the partner of the first unit of its dimension.
_PAIRS = (
    ("mm", "in"),
    ("m", "ft"),
    ("m^2", "ft^2"),
    ("cm^2", "in^2"),
    ("mm^2", "in^2"),
    ("cm^3", "in^3"),
    ("L", "ft^3"),
    ("m^3", "ft^3"),
    ("kg", "lbm"),
    ("g", "oz"),
    ("m/s", "ft/s"),
    ("N", "lbf"),
    ("kJ", "Btu"),
    ("J", "ft*lbf"),
    ("N*m", "lbf*ft"),
    ("kWh", "tons*h"),
    ("kPa", "psi"),
    ("MPa/s", "psi/s"),
    ("kJ/m^3", "Btu/ft^3"),
    ("kW", "Btu/h"),
    ("kg/s", "lbm/min"),
    ("kg/h", "lbm/h"),
    ("g/s", "lbm/h"),
    ("m^3/h", "ft^3/min"),
    ("cm^3/s", "in^3/s"),
    ("kg/m^3", "lbm/ft^3"),
    ("m^3/kg", "ft^3/lbm"),
    ("kJ/kg", "Btu/lbm"),
    ("kJ/(kg*K)", "Btu/(lbm*degR)"),
    ("kW/K", "Btu/(h*degR)"),
    ("W/(m^2*K)", "Btu/(h*ft^2*degR)"),
    ("kg/(m^2*s)", "lbm/(ft^2*s)"),
    ("W/(m*K)", "Btu/(h*ft*degR)"),
    ("kg*cm^2", "lbm*in^2"),
    ("N/m", "lbf/in"),
    ("degC", "degF"),
    ("K", "delta_degF"),
    ("K", "degR"),
)
_WORDS = {
    "SI": re.compile(r"\b([uµcm]?m|L|k?g|k?N|[kM]?(J|W|Pa)|m?bar|barg|kPag|K|degC)\b"),
    "IP": re.compile(r"\b(in|ft|lb[mf]?|oz|Btu|tons?|hp|cfm|psi[ag]?|(delta_)?deg[FR])\b"),
}
_COOLING = re.compile(r"capacity|cooling|load|duty", re.IGNORECASE)
# In kelvin, anything larger is a temperature and anything smaller a difference.
_LARGEST_DIFFERENCE = 150


def _unit_in(system: str, unit: str, name: str, value: float = 0) -> str:
    """The partner of a unit in a system. Inch-pound practice keeps watts except for cooling."""
    foreign = "SI" if system == "IP" else "IP"
    if not system or "USD" in unit or "/ton" in unit or not _WORDS[foreign].search(unit):
        return unit
    scale = scale_of(unit)
    if scale.offset and scale.dimension == scale_of("Pa").dimension:
        return "psig" if system == "IP" else "barg"
    if system == "IP" and scale.dimension == scale_of("W").dimension:
        return unit if not _COOLING.search(name) else "Btu/h" if unit == "W" else "tons"
    if unit == "K" and value > _LARGEST_DIFFERENCE:
        return "degR"
    pairs = [pair if system == "IP" else pair[::-1] for pair in _PAIRS]
    same_unit = (new for old, new in pairs if old == unit)
    same_kind = (new for old, new in pairs if scale_of(old).dimension == scale.dimension)
    return next(same_unit, None) or next(same_kind, unit)


def _round_step(step: float) -> float:
    """The largest of 1, 2, 2.5 and 5, times a power of ten, that is not much above ``step``."""
    power = 10.0 ** math.floor(math.log10(1.15 * step))
    return max(digits * power for digits in (1, 2, 2.5, 5) if digits * power <= 1.1501 * step)


def _given_in(system: str, name: str, given: Given) -> Given:
    if isinstance(given.value, str):
        return given
    unit = _unit_in(system, given.unit, name, given.value)
    if unit == given.unit:
        return given

    def exact(value: float | str) -> float:
        return float(to(f"{value} {given.unit}", unit))

    def rounded(value: float | str) -> float:
        number = exact(value)
        return float(round(number) if unit in ("degC", "degF") else f"{number:.3g}")

    if not (given.range and given.step):
        choices = tuple(dict.fromkeys(map(rounded, given.choices)))
        return Given(rounded(given.value), unit, choices=choices)
    # The new range lies inside the old one, which is all that the author vouches for.
    low, high = map(exact, given.range)
    step = _round_step(exact(given.step) - exact(0))
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    choices = tuple(round(index * step, 12) for index in range(first, last + 1))
    return Given(rounded(given.value), unit, choices=choices)


def givens_in(system: str, exercise: Exercise) -> dict[str, Given]:
    """The givens in "SI" or "IP" units, or as written if ``system`` is empty."""
    system = "" if exercise.fixed_units else system
    return {name: _given_in(system, name, given) for name, given in exercise.givens.items()}


def answer_in(system: str, answer: Answer) -> Answer:
    """The same answer, shown in that system. It is accepted in any unit regardless."""
    return dataclasses.replace(answer, unit=_unit_in(system, answer.unit, answer.label))
