"""The water that outdoor air carries."""

import numpy as np

from ..units import STANDARD_ATMOSPHERE, Real


def humidity_ratio(temperature: Real, relative_humidity: Real) -> Real:
    """Water over dry air, by mass, at sea level. Below freezing, saturation is that over ice.

    >>> round(1000 * float(humidity_ratio(293.15, 0.5)), 1)
    7.3
    """
    from CoolProp.CoolProp import HAPropsSI  # slow to import

    return np.vectorize(HAPropsSI)(
        "W", "T", temperature, "P", STANDARD_ATMOSPHERE, "R", relative_humidity
    )
