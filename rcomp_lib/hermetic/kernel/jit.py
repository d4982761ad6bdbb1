"""The decorator that lets compiled code call a plain Python function."""

from collections.abc import Callable
from typing import Any, TypeVar

from numba.extending import register_jitable

Function = TypeVar("Function", bound=Callable[..., Any])

# The kernel allocates nothing, so it can do without reference counts; a bad division shows up
# as a state off the property table.
OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "_nrt": False,
    "fastmath": {"contract", "arcp", "nsz"},
}


def compilable(function: Function) -> Function:
    """Leave `function` as it is for Python, and make it known to numba."""
    register_jitable(forceinline=True, **OPTIONS)(function)
    return function
