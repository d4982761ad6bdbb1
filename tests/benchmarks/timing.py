"""What every benchmark shares: a comparison of two timings taken in the same run."""

import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    """Our time beside a yardstick's, in seconds. The target is ``ours <= limit * yardstick``."""

    what: str
    ours: float
    against: str
    yardstick: float
    limit: float


def seconds(function, repeats=5, calls=1):
    """The best time of one call, after a warm-up. The minimum is the least disturbed by load."""
    function()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        for _ in range(calls):
            function()
        times.append((time.perf_counter() - start) / calls)
    return min(times)


def propssi_call():
    """The time of one CoolProp ``PropsSI`` call: the yardstick that travels between machines."""
    from CoolProp.CoolProp import PropsSI

    return seconds(lambda: PropsSI("H", "P", 2e5, "T", 293.15, "R134a"), repeats=20, calls=50)
