"""A table of rated or measured points, and the polynomials fitted to it."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from ...errors import require
from .polynomial import QUANTITIES, Polynomial, fit_polynomial


@dataclass(frozen=True, eq=False)
class Points:
    """Arrays of equal length in SI. A quantity that the table lacks is None."""

    evaporating: np.ndarray
    condensing: np.ndarray
    power: np.ndarray
    capacity: np.ndarray | None = None
    mass_flow: np.ndarray | None = None
    current: np.ndarray | None = None

    def __post_init__(self) -> None:
        columns = self.columns()
        require(
            all(np.shape(column) == (np.size(self.power),) for column in columns.values()),
            "Give one value of each quantity for every point, as lists of the same length.",
        )
        for name, column in columns.items():
            require(column > 0, f"Every {name} must be above zero. Leave out the empty points.")
            column.flags.writeable = False  # the example maps are shared by every caller
        require(
            self.evaporating < self.condensing,
            "A point evaporates at or above its condensing temperature. Are the two swapped?",
        )

    def __len__(self) -> int:
        return len(self.power)

    def columns(self) -> dict[str, np.ndarray]:
        """The arrays that are present, by name."""
        every = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: column for name, column in every.items() if column is not None}

    def where(self, keep: ArrayLike) -> Self:
        """The points for which ``keep`` is true."""
        mask = np.asarray(keep)
        require(
            mask.dtype == bool and mask.shape == (len(self),) and mask.any(),
            f"keep needs True or False for each of the {len(self)} points, and some must be True.",
        )
        return type(self)(**{name: column[mask] for name, column in self.columns().items()})

    def fit(self, units: Mapping[str, str], degree: int = 3) -> dict[str, Polynomial]:
        """A polynomial for each quantity, in its unit and that of ``units["temperature"]``."""
        return {
            name: fit_polynomial(
                self.evaporating, self.condensing, values, units[name], units["temperature"], degree
            )
            for name, values in self.columns().items()
            if name in QUANTITIES
        }
