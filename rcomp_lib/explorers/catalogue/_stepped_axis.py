"""An axis that fits its subject, yet keeps still through most moves of a slider."""

import numpy as np
from numpy.typing import ArrayLike

from ...drawing.scene import Axis


def stepped_axis(label: str, values: ArrayLike, *ranges: tuple[float, float]) -> Axis:
    """The first of the widening ranges that holds all the values, or else the last."""
    least, most = np.min(values), np.max(values)
    holding = ((low, high) for low, high in ranges if low <= least and most < high)
    return Axis(label, *next(holding, ranges[-1]))
