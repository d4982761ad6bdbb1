"""Lecture 11: the crank-angle model against PDSim, and in the limit of no losses."""

import math
from collections.abc import Iterator

import rcomp_lib as rc

from ...models.pistons.slider_crank import swept_volume
from . import Comparison


def _against_pdsim(op: rc.OperatingPoint) -> Iterator[Comparison]:
    bore = math.sqrt(4 * 8e-6 / (math.pi * 0.02))
    # PDSim's piston moves sinusoidally, as ours does on a very long rod.
    run = rc.simulate_cylinder(op, bore, "20 mm", "100 m", 0.3 / 8, "377 rad/s", "4 mm", "4 mm")
    case = "PDSim 2.15, R134a, 8 cm³ with 4 mm ports"
    yield Comparison(case, "Mass flow", "g/s", None, run.mass_flow, 3.306, 0.015)
    yield Comparison(case, "Indicated power", "W", None, run.indicated_power, 168.3, 0.015)


def _against_the_ideal(op: rc.OperatingPoint) -> Iterator[Comparison]:
    run = rc.simulate_cylinder(op, "20 mm", "20 mm", "40 mm", 0.03, "60 Hz", "50 mm", "50 mm")
    ideal = rc.Reciprocating(swept_volume("20 mm", "20 mm"), 0.03, "60 Hz").performance(op)
    case = f"Wide ports against the ideal compressor, {op.refrigerant}"
    for quantity, unit, ours, formula, tolerance in (
        ("Mass flow", "g/s", run.mass_flow, ideal.mass_flow, 0.005),
        ("Indicated power", "W", run.indicated_power, ideal.power, 0.005),
        ("Outlet temperature", "degC", run.outlet_temperature, ideal.discharge_temperature, 0.3),
    ):
        reference = float(f"{rc.to(formula, unit):.4g}")
        yield Comparison(case, quantity, unit, None, ours, reference, tolerance)


def comparisons() -> Iterator[Comparison]:
    op = rc.OperatingPoint.from_pressures("R134a", "2 bar", "12 bar", suction_temperature="20 degC")
    yield from _against_pdsim(op)
    yield from _against_the_ideal(op)
    yield from _against_the_ideal(rc.OperatingPoint("R717", "-15 degC", "35 degC", superheat="5 K"))
