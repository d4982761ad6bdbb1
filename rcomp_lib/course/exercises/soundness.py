"""Whether one set of givens makes a fair exercise: possible, and able to catch a slip."""

import math
import re
from collections.abc import Iterator
from numbers import Real

from ...errors import InputError
from ...results import describe
from .model import Exercise
from .slips import outcome_of

_SHARE = re.compile(r"(\w+_)?efficiency(_[a-c])?|eta(_\w+)?|quality")
_COP = re.compile(r"cop(_[a-c])?")
_ORDER = (
    ("evaporating", "condensing"),
    ("evaporating", "room"),
    ("evaporating", "source"),
    ("outdoors", "condensing"),
    ("sink", "condensing"),
)
# No real compressor and cycle together come nearer to Carnot than this.
_BEST_SHARE_OF_CARNOT = 0.8
_COLDEST, _HOTTEST = 163.0, 623.0


def _carnot(evaporating: float, condensing: float) -> float:
    return evaporating / (condensing - evaporating)


def _cops(exercise: Exercise, numbers: dict[str, float]) -> Iterator[tuple[str, float, float]]:
    """Each COP that the solution holds: its name, its value and the most that it can be."""
    for name, result in exercise.variables.items():
        cop, op = getattr(result, "cop", None), getattr(result, "op", None)
        if isinstance(cop, float) and op is not None:
            yield f"{name}.cop", cop, _carnot(op.evaporating, op.condensing)
    if not _COLDEST < numbers.get("evaporating", 0) < numbers.get("condensing", 0):
        return
    carnot = _carnot(numbers["evaporating"], numbers["condensing"])
    yield from ((name, numbers[name], carnot) for name in numbers if _COP.fullmatch(name))
    if "capacity" in numbers and numbers.get("power"):
        stated = {"capacity", "power"} <= exercise.givens.keys()
        most = carnot * (_BEST_SHARE_OF_CARNOT if stated else 1)
        yield "capacity / power", numbers["capacity"] / numbers["power"], most


def unmet_conditions(exercise: Exercise) -> list[str]:
    """Those of the exercise's own ``possible`` conditions that these givens break."""
    variables = dict(exercise.variables)
    try:
        return [f"{text} fails" for text in exercise.possible if not eval(text, variables)]
    except (NameError, SyntaxError, TypeError, AttributeError) as fault:
        raise InputError(
            f"A condition of exercise {exercise.id} cannot be worked out ({fault}). "
            "Mend its setting possible."
        ) from None


def impossibilities(exercise: Exercise) -> list[str]:
    """What could not happen in a real plant. Quantities are recognised by their names."""
    variables = exercise.variables
    numbers = {name: float(value) for name, value in variables.items() if isinstance(value, Real)}
    found = [
        f"{name} is {value:.3g}, outside 0 to 1"
        for name, value in numbers.items()
        if _SHARE.fullmatch(name) and not 0 <= value <= 1
    ]
    found += [
        f"{lower} is not below {higher}"
        for lower, higher in _ORDER
        if _COLDEST < numbers.get(higher, 0) <= numbers.get(lower, 0) < _HOTTEST
    ]
    found += [
        f"{name} is {describe(numbers[name], 'degC')}"
        for name, answer in exercise.answers.items()
        if answer.is_temperature and not _COLDEST < numbers.get(name, _COLDEST + 1) < _HOTTEST
    ]
    found += [
        f"{name} is {cop:.3g}, and Carnot allows {most:.3g}"
        for name, cop, most in _cops(exercise, numbers)
        if not 0 <= cop < most
    ]
    return found + unmet_conditions(exercise)


def accepted_slips(exercise: Exercise) -> list[str]:
    """The declared slips that would be marked right."""
    right, found = exercise.solve(), []
    for slip in exercise.slips:
        outcome = outcome_of(slip, exercise)
        # A misread given need not touch every answer, but it must touch one.
        changed = {k: value for k, value in outcome.items() if not math.isclose(value, right[k])}
        found += [
            f'{name} accepts the slip "{slip.omits or slip.message}"'
            for name, value in (changed or outcome).items()
            if abs(value - right[name]) <= exercise.answers[name].margin(right[name])
        ]
    return found


def faults(exercise: Exercise) -> list[str]:
    """Every reason not to set an exercise with these givens."""
    return impossibilities(exercise) or accepted_slips(exercise)
