"""The one error that the library raises for input it refuses."""

from collections.abc import Iterator
from contextlib import contextmanager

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


@contextmanager
def placed(file: str, line: int = 0) -> Iterator[None]:
    """Put the file, and the line if one is given, before any refusal that does not name it yet."""
    try:
        yield
    except InputError as refusal:
        place = f"{file}, line {line}" if line else file
        named = str(refusal).startswith(file)
        raise InputError(str(refusal) if named else f"{place}: {refusal}") from None
