"""Lectures 04 and 05: staged compression, and the trends of a reciprocating compressor."""

from collections.abc import Iterator
from dataclasses import replace

from scipy.optimize import brentq

import rcomp_lib as rc

from . import Comparison


def _example_6_1(machine: rc.Reciprocating) -> Iterator[Comparison]:
    op = rc.OperatingPoint("R22", "25 degF", "120 degF", superheat="5 degF")
    ideal, case = machine.performance(op), "SM 6, example 6.1"
    for quantity, unit, printed, ours, recomputed in (
        ("Volumetric efficiency", "", 0.881, ideal.volumetric_efficiency, 0.8806),
        ("Suction volume", "ft^3/lbm", 0.867, op.suction.specific_volume, 0.8669),
        ("Mass flow", "lbm/h", 2122, ideal.mass_flow, 2121.1),
        ("Power", "kW", 10.5, ideal.power, 10.503),
        ("Capacity", "tons", 10.9, ideal.capacity, 10.935),
        ("COP", "", 3.66, ideal.cop, 3.661),
    ):
        yield Comparison(case, quantity, unit, printed, ours, recomputed)
    yield Comparison(case, "Discharge", "degF", 204, ideal.discharge_temperature, 203.7, 0.05)
    isentropic = replace(machine, n=None).performance(op).discharge_temperature
    yield Comparison(case, "Isentropic discharge", "degF", None, isentropic, 167, 0.5)

    throttled = replace(machine, suction_drop=0.05).performance(op)
    for quantity, name, printed, recomputed in (
        ("Fall in mass flow", "mass_flow", 7, 6.0),
        ("Fall in power", "power", 5, 2.1),
        ("Fall in capacity", "capacity", 7, 6.0),
        ("Fall in COP", "cop", 6, 4.0),
    ):
        fall = 1 - getattr(throttled, name) / getattr(ideal, name)
        half_a_digit = 0.05 / recomputed
        yield Comparison(
            f"{case}, 5 % suction drop", quantity, "%", printed, fall, recomputed, half_a_digit
        )


def _where_flow_stops(machine: rc.Reciprocating) -> float:
    def trickle(evaporating: float) -> float:
        op = rc.OperatingPoint("R22", evaporating, "140 degF", superheat="5 degF")
        return float(machine.performance(op).volumetric_efficiency - 1e-6)

    return float(brentq(trickle, rc.si("-80 degF"), rc.si("0 degF"), xtol=1e-4))


def comparisons() -> Iterator[Comparison]:
    air = rc.multi_stage("1 bar", "9 bar", "300 K", n=1.3, gas_constant="287 J/(kg*K)")
    yield Comparison("Nag 19.7", "Work of two stages", "kJ/kg", 215.3, air.specific_work)

    # The references are worked from the example's own table enthalpies.
    op = rc.OperatingPoint.from_pressures("R134a", "0.14 MPa", "0.8 MPa")
    cycle, case = rc.two_stage_cycle(op, "0.32 MPa"), "Çengel and Boles, flash chamber"
    yield Comparison(case, "Share that flashes", "", None, 1 - 1 / cycle.flow_ratio, 0.2049)
    yield Comparison(case, "COP", "", None, cycle.cop, 4.472)

    machine = rc.Reciprocating("0.02 ft^3", clearance=0.05, speed="1740 rpm", n=1.2)
    yield from _example_6_1(machine)
    stops = _where_flow_stops(machine)
    yield Comparison("SM 6, example 6.2", "Flow stops", "degF", -60, stops, -58.9, 0.05)
