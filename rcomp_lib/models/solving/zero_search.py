"""Searches for a zero: where a model refuses part of the range, and over a whole sweep at once."""

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np
from scipy.optimize import brentq

from ...errors import InputError
from ...units import Real

_STRIDE, _EDGE = 4.0, 1e-3  # K, or rev/s
Answer = TypeVar("Answer")


class NoCrossing(InputError):
    """The search found no zero. ``refusal`` is what stopped it, unless it ran out of range."""

    def __init__(self, refusal: InputError | None, already_past: bool = False) -> None:
        super().__init__(str(refusal or ""))
        self.refusal = refusal
        self.already_past = already_past


def first_crossing(excess: Callable[[float], float], start: float, end: float) -> float:
    """The first temperature or speed from ``start`` to ``end`` where ``excess`` falls through zero.

    Values at which ``excess`` raises ``InputError`` are passed over until one gives a number.

    >>> round(first_crossing(lambda t: 300 - t, 250, 400), 6)
    300.0
    """
    refusals: list[InputError] = []

    def tried(temperature: float) -> float:
        try:
            return excess(temperature)
        except InputError as refusal:
            refusals.append(refusal)
            return math.nan

    steps = np.linspace(start, end, math.ceil(abs(end - start) / _STRIDE) + 1).tolist()
    near, before = start, tried(start)
    if before <= 0:
        raise NoCrossing(None, already_past=True)
    for far in steps[1:]:
        after = tried(far)
        if not (after <= 0 or (before > 0 and math.isnan(after))):
            near, before = far, after
            continue
        # One end may be refused: close in on the edge, in case the zero lies just inside it.
        while not before > 0 >= after:
            if abs(far - near) < _EDGE:
                raise NoCrossing(refusals[-1], already_past=after <= 0)
            middle = (near + far) / 2
            value = tried(middle)
            if value > 0 or (math.isnan(value) and math.isnan(before)):
                near, before = middle, value
            else:
                far, after = middle, value
        return float(brentq(excess, near, far, xtol=1e-12))
    raise NoCrossing(None if before > 0 else refusals[0])


def false_position(trial: Callable[[Real], tuple[Real, Answer]], old: Real, new: Real) -> Answer:
    """The answer at which ``trial`` gives no excess, between two ends that may be arrays.

    >>> round(float(false_position(lambda x: (x**2 - 2, x), 1.0, 2.0)), 6)
    1.414214
    """
    at_old, at_new = trial(old)[0], trial(new)[0]
    for _ in range(60):
        guess = new - at_new * (new - old) / np.where(at_new == at_old, 1, at_new - at_old)
        excess, answer = trial(guess)
        if np.all(abs(excess) < 1e-10):
            break
        crossed = excess * at_new < 0
        # Halving the excess at an end that stays put (the Illinois rule) keeps the search quick.
        old, at_old = np.where(crossed, new, old), np.where(crossed, at_new, at_old / 2)
        new, at_new = guess, excess
    return answer
