"""The one error that the library raises for input it refuses."""

import numpy as np
from numpy.typing import ArrayLike


class InputError(ValueError):
    """Refused input. The message names the cause and the mend."""

    def _render_traceback_(self) -> list[str]:
        # IPython calls this: a student needs the message, not the library's call stack.
        return [f"InputError: {self}"]


def holds(condition: ArrayLike) -> bool:
    """Whether a comparison is true, at every point if it was made on a sweep."""
    return condition if isinstance(condition, bool) else bool(np.all(condition))


def require(condition: ArrayLike, message: str) -> None:
    """Raise ``InputError(message)`` unless the condition holds everywhere."""
    if not holds(condition):
        raise InputError(message)
