"""Lets a model take one case or a sweep alike."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...errors import InputError, require
from ...units import Real


def all_cases(*givens: Real) -> np.broadcast:
    """The givens broadcast together, one tuple to a case."""
    try:
        cases = np.broadcast(*givens)
    except ValueError:
        raise InputError(
            "The sweeps differ in length. For every combination, make one a column: x[:, None]."
        ) from None
    require(cases.size > 0, "The sweep is empty. Give it at least one value.")
    return cases


def require_matching(*values: object) -> None:
    """Refuse sweeps that cannot be paired. Anything that is not an array is passed over."""
    sweeps = [value for value in values if isinstance(value, np.ndarray)]
    if len(sweeps) > 1:
        all_cases(*sweeps)


def each_case(solve: Callable[..., Any], *givens: Real) -> Any:
    """``solve`` on plain floats for every case. Several results run along the first axis.

    >>> each_case(divmod, np.array([7.0, 9.0]), 2.0)
    array([[3., 4.],
           [1., 1.]])
    """
    cases = all_cases(*givens)
    solved = [solve(*map(float, case)) for case in cases]
    if not cases.shape:
        return solved[0]
    values = np.transpose(solved)
    return values.reshape(*values.shape[:-1], *cases.shape)


def require_single(what: str, *values: object) -> None:
    """Refuse a sweep where only one case makes sense."""
    require(
        not any(getattr(value, "ndim", 0) for value in values),
        f"{what} takes single values, not a sweep. To compare several, loop over them.",
    )


def plain(value: Real) -> Real:
    """A NumPy scalar as a Python float, which prints as a student expects; arrays unchanged."""
    return value if getattr(value, "ndim", 0) else float(value)


def not_negative(value: Real) -> Real:
    """The value or zero, whichever is more. A Python float stays one."""
    return value * (value > 0) + 0.0
