"""One look-up in a map, as a balance-point solver makes it, against the piston model."""

from timing import Comparison, seconds

import rcomp_lib as rc


def comparisons():
    chart = rc.example_map("bitzer-4FEP-35Z")
    machine = rc.Reciprocating("1170 cm^3", clearance=0.05, speed="1450 rpm")
    op = rc.OperatingPoint("R290", "-10 degC", "45 degC", superheat="5 K", subcooling="3 K")
    yield Comparison(
        "One point of a map, corrected for superheat and subcooling",
        seconds(lambda: chart.performance(op), repeats=20, calls=50),
        "one point of `Reciprocating`",
        seconds(lambda: machine.performance(op), repeats=20, calls=50),
        limit=4,
    )
