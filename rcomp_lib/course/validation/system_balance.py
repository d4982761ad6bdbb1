"""Lecture 09: the three balance points of example 6.5."""

from collections.abc import Iterator

import rcomp_lib as rc

from . import Comparison

#: Attribute, name, unit and tolerance, which is in degrees for a temperature.
_QUANTITIES = (
    ("evaporating", "Evaporating temperature", "degF", 0.1),
    ("condensing", "Condensing temperature", "degF", 0.1),
    ("capacity", "Capacity", "tons", 0.005),
    ("power", "Power", "kW", 0.005),
    ("heat_rejection", "Heat rejection", "tons", 0.005),
)
#: For each source and sink in °F, the printed figures and the recomputed ones.
_CASES = {
    (60, 90): ((50, 100, 15.7, 8.6, 23.2), (49.93, 100.08, 20.73, 8.646, 23.19)),
    (50, 90): ((41.4, 98.8, 17.7, 8.7, 20.2), (41.40, 98.78, 17.71, 8.728, 20.19)),
    (60, 100): ((41.4, 109.8, 19.8, 10.1, 22.6), (50.39, 109.85, 19.77, 10.135, 22.65)),
}


def comparisons() -> Iterator[Comparison]:
    machine = rc.Reciprocating("0.02 ft^3", clearance=0.05, speed="1740 rpm", n=1.2)
    conductances = "24700 Btu/(h*degF)", "27600 Btu/(h*degF)"
    for (source, sink), figures in _CASES.items():
        found = rc.balance_point(
            machine, "R22", *conductances, f"{source} degF", f"{sink} degF", superheat="5 degF"
        )
        case = f"Example 6.5, source {source} °F, sink {sink} °F"
        for quantity, printed, recomputed in zip(_QUANTITIES, *figures, strict=True):
            name, label, unit, tolerance = quantity
            yield Comparison(
                case, label, unit, printed, getattr(found, name), recomputed, tolerance
            )
