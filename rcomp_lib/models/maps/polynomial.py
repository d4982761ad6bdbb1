"""The ten-coefficient polynomial of AHRI 540 and EN 12900, and its least-squares fit."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import require
from ...units import Real, kinds, scale_of

#: The powers of the suction and discharge dew points in each term, in the standards' order.
POWERS = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2), (3, 0), (2, 1), (1, 2), (0, 3))
TERM_NAMES = ("1", "S", "D", "S²", "SD", "D²", "S³", "S²D", "SD²", "D³")

#: What a map can hold, each with a unit that it might be given in.
QUANTITIES = {"capacity": "W", "power": "W", "mass_flow": "kg/h", "current": "A"}

# A term is fitted only if this share of it is not already explained by the earlier ones.
_INDEPENDENT = 0.02


@dataclass(frozen=True)
class Polynomial:
    """X = c1 + c2 S + c3 D + c4 S² + c5 SD + c6 D² + c7 S³ + c8 S²D + c9 SD² + c10 D³.

    The coefficients are for X in ``unit`` and the dew points S and D in ``temperature_unit``.
    A call takes kelvin and answers in SI.

    >>> Polynomial((5, 0.2, 0, 0, 0, 0, 0, 0, 0, 0), "kW", "degC")(283.15, 313.15)
    7000.0
    """

    coefficients: tuple[float, ...]
    unit: str
    temperature_unit: str

    def __post_init__(self) -> None:
        count = len(self.coefficients)
        require(count == len(POWERS), f"A map has ten coefficients for a quantity, not {count}.")
        require(np.isfinite(self.coefficients), "A coefficient is NaN or infinite. Correct it.")
        check_unit("temperature", self.temperature_unit)

    @property
    def terms(self) -> Sequence[str]:
        return TERM_NAMES

    def __call__(self, evaporating: Real, condensing: Real) -> Real:
        return cubic(self.coefficients, evaporating, condensing, self.unit, self.temperature_unit)


def cubic(
    coefficients: Sequence[Real], evaporating: Real, condensing: Real, unit: str, degrees: str
) -> Real:
    """The ten terms summed, in SI, for coefficients that are in ``unit`` and ``degrees``."""
    s, d = _in_unit(evaporating, degrees), _in_unit(condensing, degrees)
    c1, c2, c3, c4, c5, c6, c7, c8, c9, c10 = coefficients
    value = c1 + s * (c2 + s * (c4 + c7 * s + c8 * d) + d * (c5 + c9 * d))
    return (value + d * (c3 + d * (c6 + c10 * d))) * scale_of(unit).factor


def determined_terms(evaporating: np.ndarray, condensing: np.ndarray) -> list[int]:
    """The terms that these points can fix. Three condensing temperatures cannot fix D³."""
    require(
        min(np.ptp(evaporating), np.ptp(condensing)) > 1,
        "A map needs points at several evaporating and several condensing temperatures.",
    )
    columns = _terms(*((t - t.mean()) / np.ptp(t) for t in (evaporating, condensing)))
    kept = [0]
    for index, column in enumerate(columns.T[1:], 1):
        explained = columns[:, kept] @ np.linalg.lstsq(columns[:, kept], column)[0]
        if np.linalg.norm(column - explained) > _INDEPENDENT * np.linalg.norm(column):
            kept.append(index)
    require(kept[:3] == [0, 1, 2], "The points lie along one line. A map needs them over an area.")
    return kept


def fit_polynomial(
    evaporating: np.ndarray,
    condensing: np.ndarray,
    values: np.ndarray,
    unit: str = "",
    temperature_unit: str = "degC",
    degree: int = 3,
) -> Polynomial:
    """The least-squares polynomial through SI values. Terms left out have zero coefficients."""
    require(degree in (1, 2, 3), "degree is 1, 2 or 3.")
    kept = [k for k in determined_terms(evaporating, condensing) if sum(POWERS[k]) <= degree]
    require(
        len(values) > len(kept),
        f"{len(values)} points are too few: a fit would pass through them all and prove nothing. "
        "Give more than ten.",
    )
    columns = _terms(*(_in_unit(t, temperature_unit) for t in (evaporating, condensing)))[:, kept]
    sizes = np.linalg.norm(columns, axis=0)  # a cube in °F is a million times the constant term
    coefficients = np.zeros(len(POWERS))
    coefficients[kept] = np.linalg.lstsq(columns / sizes, _in_unit(values, unit))[0] / sizes
    return Polynomial(tuple(coefficients.tolist()), unit, temperature_unit)


def rms(errors: Real) -> float:
    """The root of the mean square.

    >>> rms([3.0, -3.0])
    3.0
    """
    return float(np.sqrt(np.mean(np.square(errors))))


def _terms(s: np.ndarray, d: np.ndarray) -> np.ndarray:
    return np.column_stack([s**i * d**j for i, j in POWERS])


def _in_unit(value: Real, unit: str) -> Real:
    scale = scale_of(unit)
    return (value - scale.offset) / scale.factor


def check_unit(quantity: str, unit: str) -> str:
    """The unit, once it is known to suit a quantity of the map, "temperature" or "speed"."""
    example = (QUANTITIES | {"speed": "rev/s"}).get(quantity, kinds.TEMPERATURE.si)
    require(
        isinstance(unit, str) and scale_of(unit).dimension == scale_of(example).dimension,
        f'{unit!r:.40} is not a unit of {quantity}. Give one such as "{example}".',
    )
    return unit
