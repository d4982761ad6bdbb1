"""The wrong answers that common mistakes lead to, each with a message that names the mistake."""

import math
import re
import warnings
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

import rcomp_lib

from ...units import STANDARD_ATMOSPHERE, scale_of
from .model import Answer, Exercise, KnownSlip

_ICE_POINT = 273.15
_GAUGE = "Check gauge against absolute pressure: ratios and look-ups need absolute pressures."
_CELSIUS = "A temperature in a ratio or in the gas law must be absolute: use kelvin, not °C or °F."
_CLEARANCE = "That is the answer without clearance. The trapped gas re-expands before suction."
_SIXTY = "A factor of 60 is astray. Speed goes in as rev/s, not rpm, and rates are per second."
_THOUSAND = "A factor of 1000 is astray. Check kJ against J, kW against W, or kPa against Pa."
_NOT_A_LEVEL = re.compile("difference|drop|loss|rise|spent|mean effective", re.IGNORECASE)
_GUESSES = (_GAUGE, _CELSIUS)
# Within this many margins of the right answer, sound and unsound methods lie thick.
_CROWDED = 10
_FACTORS = (
    (1000, _THOUSAND),
    (60, _SIXTY),
    (3600, "A factor of 3600 is astray. Check per hour against per second."),
    (100, "A factor of 100 is astray. Check per cent against a fraction, or bar against kPa."),
    (1e5, "A factor of 100 000 is astray. Check bar against Pa."),
    (1e6, "A factor of a million is astray. Check cm³ against m³, or MPa against Pa."),
    (2 * math.pi, "A factor of 2π is astray. Check rev/s against rad/s."),
)


class Slip(NamedTuple):
    """A wrong value in SI, how near to it counts as the same mistake, and what to say."""

    value: float
    margin: float
    message: str


def _misread_givens(exercise: Exercise) -> Iterator[tuple[dict[str, Any], str]]:
    arguments, givens = exercise.arguments, exercise.givens
    offsets = {name: scale_of(given.unit).offset for name, given in givens.items()}
    gauges = [name for name in givens if offsets[name] == STANDARD_ATMOSPHERE]
    yield {name: arguments[name] - STANDARD_ATMOSPHERE for name in gauges}, _GAUGE
    degrees = [name for name, given in givens.items() if given.unit in ("degC", "degF")]
    yield {name: arguments[name] - offsets[name] for name in degrees}, _CELSIUS
    yield ({"clearance": 0.0} if "clearance" in givens else {}), _CLEARANCE


def _rerun(exercise: Exercise, changed: dict[str, Any]) -> dict[str, Any]:
    with warnings.catch_warnings(action="ignore"):
        try:
            return exercise.run(exercise.arguments | changed)
        except Exception:  # a mistake that leads to no number cannot explain one
            return {}


def _slips_of_scale(answer: Answer, right: float) -> Iterator[tuple[float, str]]:
    if answer.is_temperature:
        yield right + _ICE_POINT, "That is the value in kelvin, labelled °C."
        yield right - _ICE_POINT, "That is the value in °C, taken as kelvin. Give its unit."
        return
    # Energy per volume has the dimension of pressure, and no gauge reads it or a difference.
    is_level = "/" not in answer.unit and not _NOT_A_LEVEL.search(answer.label)
    if is_level and scale_of(answer.unit).dimension == scale_of("Pa").dimension:
        yield right - STANDARD_ATMOSPHERE, _GAUGE
        yield right + STANDARD_ATMOSPHERE, _GAUGE
    yield -right, "The size is right but the sign is not. Check the order of a subtraction."
    for factor, message in _FACTORS:
        yield right * factor, message
        yield right / factor, message
    if not answer.unit and right:
        yield 1 / right, "The ratio is upside down."


def _numbers(exercise: Exercise, values: dict[str, Any]) -> dict[str, float]:
    return {
        name: float(values[name])
        for name in exercise.answers
        if name in values and not isinstance(values[name], complex) and math.isfinite(values[name])
    }


def outcome_of(slip: KnownSlip, exercise: Exercise) -> dict[str, float]:
    """The answers, in SI, of a student who makes one of an exercise's declared slips."""
    if slip.value:
        return _numbers(exercise, {slip.answer: eval(slip.value, dict(exercise.variables))})
    known = {"np": np, "rc": rcomp_lib, **exercise.arguments}
    changed = {name: eval(text, known) for name, text in slip.givens.items()}
    found = _numbers(exercise, _rerun(exercise, changed))
    return {name: value for name, value in found.items() if slip.answer in ("", name)}


def slips_of_method(exercise: Exercise) -> dict[str, list[tuple[float, str]]]:
    """For each answer, the wrong values that take the solution to find, with their messages."""
    outcomes = [(outcome_of(slip, exercise), slip.message) for slip in exercise.slips]
    outcomes += [
        (_numbers(exercise, _rerun(exercise, changed)), message)
        for changed, message in _misread_givens(exercise)
        if changed
    ]
    return {
        name: [(values[name], message) for values, message in outcomes if name in values]
        for name in exercise.answers
    }


def slips_around(
    answer: Answer, right: float, of_method: Iterable[tuple[float, str]]
) -> list[Slip]:
    """The slips of method, then those that any answer invites, the most specific first."""
    slips: list[Slip] = []
    for value, message in [*of_method, *_slips_of_scale(answer, right)]:
        distance, allowed = abs(value - right), answer.margin(right)
        if distance <= allowed or any(math.isclose(value, slip.value) for slip in slips):
            continue
        # Near the right answer many errors give one number, so a guess must fit it closely.
        doubtful = message in _GUESSES and distance < _CROWDED * allowed
        slips.append(Slip(value, answer.margin(value) / (5 if doubtful else 1), message))
    return slips


def best_fitting(value: float, slips: Iterable[Slip]) -> list[str]:
    """The message of the slip that explains a value, or of two if it cannot tell them apart."""
    fitting = [slip for slip in slips if abs(value - slip.value) <= slip.margin]
    fitting.sort(key=lambda slip: abs(value - slip.value))
    if not fitting:
        return []
    reach = 2 * abs(value - fitting[0].value) + fitting[0].margin / 20
    messages = (slip.message for slip in fitting if abs(value - slip.value) <= reach)
    return list(dict.fromkeys(messages))[:2]


def likely_slips(exercise: Exercise) -> dict[str, list[Slip]]:
    """For each answer, the wrong values that we can explain, the most specific first."""
    right, of_method = exercise.solve(), slips_of_method(exercise)
    return {
        name: slips_around(answer, right[name], of_method[name])
        for name, answer in exercise.answers.items()
    }
