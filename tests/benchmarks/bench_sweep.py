"""A compressor swept over a grid of temperatures, against the same sweep by ``PropsSI`` calls."""

import itertools

import numpy as np
from timing import Comparison, seconds

import rcomp_lib as rc

FLUID, SWEPT, CLEARANCE, SPEED, SUPERHEAT = "R22", 5e-4, 0.05, 29.0, 5.0


def grid(rows, shift):
    return np.linspace(243, 283, rows)[:, None] + shift, np.linspace(303, 333, 100) + shift


def by_library(evaporating, condensing, n):
    op = rc.OperatingPoint(FLUID, evaporating, condensing, SUPERHEAT)
    result = rc.Reciprocating(SWEPT, CLEARANCE, SPEED, n).performance(op)
    return np.stack([result.capacity, result.power, result.discharge_temperature], axis=-1)


def by_propssi(evaporating, condensing, n):
    """Point by point, as a worked example would, with no call that the results do not need."""
    from CoolProp.CoolProp import PropsSI

    def point(low, high):
        p1, p2 = (PropsSI("P", "T", dew, "Q", 1, FLUID) for dew in (low, high))
        rho1, h1 = (PropsSI(name, "P", p1, "T", low + SUPERHEAT, FLUID) for name in "DH")
        h3 = PropsSI("H", "P", p2, "Q", 0, FLUID)
        if n is None:
            s1 = PropsSI("S", "P", p1, "T", low + SUPERHEAT, FLUID)
            rho2, h2, t2 = (PropsSI(name, "P", p2, "S", s1, FLUID) for name in "DHT")
            work = h2 - h1
        else:
            rho2 = rho1 * (p2 / p1) ** (1 / n)
            t2 = PropsSI("T", "P", p2, "D", rho2, FLUID)
            work = n / (n - 1) * (p2 / rho2 - p1 / rho1)
        flow = (1 - CLEARANCE * (rho2 / rho1 - 1)) * SWEPT * SPEED * rho1
        return flow * (h1 - h3), flow * work, t2

    return np.array([[point(low, high) for high in condensing] for low in evaporating[:, 0]])


def comparisons():
    # New temperatures on every call, so that no cache can answer.
    drift = (step * 1e-4 for step in itertools.count())

    def ours(rows, n, repeats, calls=1):
        return seconds(lambda: by_library(*grid(rows, next(drift)), n), repeats, calls)

    for n, path in ((1.2, "polytropic"), (None, "isentropic")):
        np.testing.assert_allclose(by_library(*grid(2, 0), n), by_propssi(*grid(2, 0), n), 1e-6)
        # Every row costs the same by PropsSI, so a tenth of the rows are timed.
        yardstick = 10 * seconds(lambda n=n: by_propssi(*grid(10, next(drift)), n), repeats=2)
        yield Comparison(
            f"100 × 100 sweep of `Reciprocating.performance`, {path}",
            ours(100, n, repeats=5),
            "the same by `PropsSI` calls (ten times a 10 × 100 sweep)",
            yardstick,
            limit=0.1,
        )
    yield Comparison(
        "1000 × 100 sweep of `Reciprocating.performance`, polytropic",
        ours(1000, 1.2, repeats=3),
        "ten 100 × 100 sweeps (a ratio of 1 is linear)",
        10 * ours(100, 1.2, repeats=3, calls=10),
        limit=1.2,
    )
