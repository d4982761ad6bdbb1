"""A map from a table of points."""

from typing import Any

import numpy as np

from ...errors import require
from ...fluids import get_fluid
from ...units import Input, kinds, positive, to_si
from .checks import check_map
from .compressor_map import CompressorMap
from .envelope import Envelope
from .points import Points
from .polynomial import TERM_NAMES, determined_terms
from .rating import Rating

_UNITS = {"temperature": "degC", "capacity": "W", "power": "W", "mass_flow": "kg/s"}


def fit_map(
    refrigerant: str,
    evaporating: Input,
    condensing: Input,
    *,
    power: Input,
    capacity: Input = None,
    mass_flow: Input = None,
    superheat: Input = None,
    suction_temperature: Input = None,
    subcooling: Input = None,
    liquid_temperature: Input = None,
    displacement_rate: Input = None,
    check: bool = True,
) -> CompressorMap:
    """Fit the ten-term polynomial of AHRI 540 and EN 12900 to points, by least squares.

    Give arrays of dew points and power, with capacity or mass flow or both, and the one suction
    and liquid condition at which all were taken. The envelope is the outline of the points.
    ``check=False`` skips the tests of efficiency and energy balance.

    >>> from rcomp_lib import example_map
    >>> p = example_map("ornl-ZP21K5E").points
    >>> chart = fit_map("R410A", p.evaporating, p.condensing, power=p.power,
    ...                 mass_flow=p.mass_flow, suction_temperature="65 degF")
    >>> round(chart.performance(chart.rated("45 degF", "130 degF")).power, -1)
    2110.0
    """
    require(capacity is not None or mass_flow is not None, "Give capacity or mass_flow, or both.")
    given = {
        "evaporating": (evaporating, kinds.TEMPERATURE),
        "condensing": (condensing, kinds.TEMPERATURE),
        "power": (power, kinds.POWER),
        "capacity": (capacity, kinds.CAPACITY),
        "mass_flow": (mass_flow, kinds.MASS_FLOW),
    }
    columns = {
        name: np.ravel(to_si(value, kind, name))
        for name, (value, kind) in given.items()
        if value is not None
    }
    chart = CompressorMap(
        get_fluid(refrigerant).name,
        Rating.read(superheat, suction_temperature, subcooling, liquid_temperature),
        displacement_rate=read_displacement_rate(displacement_rate),
        **fitted_fields(Points(**columns), _UNITS),
    )
    if check:
        check_map(chart)
    return chart


def fitted_fields(points: Points, units: dict[str, str]) -> dict[str, Any]:
    """The arguments of ``CompressorMap`` that a table of points settles."""
    polynomials = points.fit(units)
    kept = determined_terms(points.evaporating, points.condensing)
    left_out = [term for index, term in enumerate(TERM_NAMES) if index not in kept]
    note = f"The points have too few temperatures to fix {', '.join(left_out)}, set to zero."
    return {
        "polynomials": polynomials,
        "envelope": Envelope.around(points.evaporating, points.condensing),
        "points": points,
        "notes": (note,) if left_out else (),
    }


def read_displacement_rate(value: Input) -> float | None:
    """The volume swept in a second, if it is given."""
    return None if value is None else positive(value, kinds.VOLUME_FLOW, "displacement_rate")
