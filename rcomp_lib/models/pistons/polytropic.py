"""Compression along p v^n = constant, and what clearance does to it (lectures 02 and 03).

These are the lectures' equations as plain functions of SI numbers or arrays.
"""

import numpy as np
from scipy.special import exprel

from ...errors import InputError, require
from ...units import Real
from ..arguments import Index, PressureRatio, Share, ShareOrZero, in_si, read_index, read_ratio
from ..solving.sweeps import plain


def polytropic_work(pressure: Real, volume: Real, pressure_ratio: Real, n: Real) -> Real:
    """The area ∫V dp: n/(n-1) p V (r^((n-1)/n) - 1), and p V ln r at n = 1.

    With the suction pressure in Pa, a volume gives J, a specific volume J/kg and a volume flow W.

    >>> round(polytropic_work(1e5, 1.5 / 60, 8, 1.12)), round(polytropic_work(1e5, 1.5 / 60, 8, 1))
    (5823, 5199)
    """
    if isinstance(pressure, str) or isinstance(volume, str):
        raise InputError('Give pressure and volume as SI numbers, such as rc.si("1 bar").')
    n, log_ratio = read_index(n), np.log(read_ratio(pressure_ratio))
    # exprel(x) = (e^x - 1)/x stays exact through n = 1, where the usual form is 0/0.
    return plain(pressure * volume * log_ratio * exprel((n - 1) / n * log_ratio))


@in_si
def polytropic_index(pressure_ratio: PressureRatio, volume_ratio: Real) -> Real:
    """The index that joins two end states: ln(p2/p1) / ln(v1/v2).

    >>> round(polytropic_index(8, 4), 3)
    1.5
    """
    require(volume_ratio > 1, "volume_ratio is suction over discharge volume, so above 1.")
    return plain(np.log(pressure_ratio) / np.log(volume_ratio))


@in_si
def clearance_efficiency(clearance: ShareOrZero, pressure_ratio: PressureRatio, n: Index) -> Real:
    """Share of the stroke that draws in fresh vapour: 1 - C (r^(1/n) - 1).

    Zero once the trapped gas re-expands to fill the cylinder.

    >>> round(clearance_efficiency(0.05, 5.5, 1.3), 3)
    0.864
    """
    return plain(np.maximum(1 - clearance * (pressure_ratio ** (1 / n) - 1), 0.0))


@in_si
def limiting_pressure_ratio(clearance: Share, n: Index) -> Real:
    """The pressure ratio at which delivery stops: (1 + 1/C)^n.

    >>> round(limiting_pressure_ratio(0.05, 1.2), 1)
    38.6
    """
    return (1 + 1 / clearance) ** n
