"""A whole system's balance point, against single property calls."""

import itertools

from timing import Comparison, propssi_call, seconds

import rcomp_lib as rc


def comparisons():
    # New temperatures on every call, so that no cache can answer.
    drift = (step * 1e-3 for step in itertools.count())
    compressors = {
        "the clearance model": rc.Reciprocating("1170 cm^3", clearance=0.05, speed="1450 rpm"),
        "a maker's map": rc.example_map("bitzer-4FEP-35Z"),
    }
    for name, compressor in compressors.items():

        def solve(compressor=compressor):
            source, sink = 275.15 + next(drift), 303.15 + next(drift)
            return rc.balance_point(compressor, "R290", "6 kW/K", "7 kW/K", source, sink, "5 K")

        yield Comparison(
            f"One `balance_point` with {name}",
            seconds(solve, repeats=20, calls=5),
            "one `PropsSI` call",
            propssi_call(),
            limit=100,
        )
