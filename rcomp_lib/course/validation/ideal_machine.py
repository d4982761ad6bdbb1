"""Lectures 00 to 03: the cycle, polytropic work and clearance."""

from collections.abc import Iterator

import rcomp_lib as rc

from ...models.pistons.polytropic import clearance_efficiency, polytropic_work
from ...models.pistons.slider_crank import swept_volume
from . import Comparison


def comparisons() -> Iterator[Comparison]:
    cycle = rc.ideal_cycle(rc.OperatingPoint.from_pressures("R134a", "0.14 MPa", "0.8 MPa"))
    yield Comparison("Çengel and Boles 11-1", "COP", "", 3.97, cycle.cop, 3.968)

    case = "Refrigerant Compressors, 1 to 8 bar"
    for path, n, printed, recomputed in (
        ("Isothermal", 1.0, 5.2, 5.199),
        ("Polytropic", 1.12, 5.833, 5.823),
        ("Isentropic", 1.31, None, 6.716),
    ):
        power = polytropic_work(1e5, 1.5 / 60, 8, n)
        yield Comparison(case, f"{path} power", "kW", printed, power, recomputed)

    efficiency = clearance_efficiency(100 / 2000, 8, 1.25)
    power = polytropic_work(101.3e3, efficiency * 2000e-6 * 800 / 60, 8, 1.25)
    yield Comparison("Nag 19.3", "Volumetric efficiency", "", 0.7861, efficiency)
    yield Comparison("Nag 19.3", "Power", "kW", 5.476, power)


def set_as_exercises() -> Iterator[Comparison]:
    """Apart from the rest, because an edition without solutions leaves them out."""
    vapour = rc.dew_point("water", temperature="7.2 degC")
    make_up = rc.bubble_point("water", temperature="21.1 degC")
    capacity = 3.3 / vapour.specific_volume * (vapour.enthalpy - make_up.enthalpy)
    yield Comparison("Ramgopal, steam jet", "Capacity", "kW", 62, capacity, 62.9)

    case = "Refrigerant Compressors, 200 × 300 mm"
    efficiency = clearance_efficiency(0.05, 5.5, 1.3)
    power = polytropic_work(1e5, efficiency * swept_volume(0.2, 0.3) * 500 / 60, 5.5, 1.3)
    yield Comparison(case, "Volumetric efficiency", "", None, efficiency, 0.8644)
    yield Comparison(case, "Power", "kW", None, power, 14.18)
