"""Lectures 00 and 16: cycles against other programs, a cascade, and the boiling range of blends."""

from collections.abc import Iterator

import rcomp_lib as rc

from . import Comparison

# Evaporating and gas cooler exit in °C; Liao, Zhao and Jakobsen's pressure; ours again; its COP.
_CARBON_DIOXIDE = (0, 35, 87.89, 87.94, 3.5129), (-10, 40, 104.25, 104.83, 2.1469)
# Bubble and dew points at one atmosphere in °C: ASHRAE Handbook 2021, Fundamentals, chapter 29.
_BOILING = {"R407F": (-46.1, -39.7), "R448A": (-45.9, -39.8), "R454B": (-50.9, -50.0)}


def cycles() -> Iterator[Comparison]:
    cycle = rc.ideal_cycle(rc.OperatingPoint("R134a", "-0.3 degC", "45 degC"), 0.7)
    yield Comparison("TESPy, R134a", "COP", "", None, cycle.cop, 3.26104)
    for cold, warm, correlated, pressure, cop in _CARBON_DIOXIDE:
        best = rc.transcritical_cycle("R744", f"{cold} degC", f"{warm} degC")
        case = f"R744 from {cold} °C, gas cooler exit {warm} °C".replace("-", "−")
        quantity = "Best pressure, against Liao, Zhao and Jakobsen"
        yield Comparison(case, quantity, "bar", correlated, best.high_pressure, pressure)
        yield Comparison(case, "COP", "", None, best.cop, cop)


def cascade_and_blends() -> Iterator[Comparison]:
    low, high = (
        rc.OperatingPoint.from_pressures("R134a", *p) for p in ((1.4e5, 3.2e5), (3.2e5, 8e5))
    )
    cascade, case = rc.cascade_cycle(low, high), "Çengel and Boles 11-3, cascade"
    capacity = 0.05 / cascade.flow_ratio * cascade.refrigerating_effect
    yield Comparison(case, "COP", "", 4.465, cascade.cop, 4.473)
    yield Comparison(case, "Capacity", "kW", None, capacity, 7.168)

    for name, printed in _BOILING.items():
        for label, at, figure in zip(
            ("Bubble", "Dew"), (rc.bubble_point, rc.dew_point), printed, strict=True
        ):
            ours = at(name, pressure="1 atm").temperature
            case = f"{name} at 1 atm, ASHRAE Handbook"
            yield Comparison(case, f"{label} point", "degC", figure, ours, tolerance=0.7)
