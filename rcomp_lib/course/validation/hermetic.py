"""Lectures 12 and 13: the whole machine against Araujo and Deschamps's simulation."""

from collections.abc import Iterator

import rcomp_lib as rc

from ...hermetic import HermeticCompressor, PaperCase, lbp_only_compressor
from ...units import Real
from . import Comparison

_GROUP_MARGIN = 0.025  # of the electrical power


def _printed(value: Real, unit: str) -> float:
    return round(float(rc.to(value, unit)), 2)


def _from_its_own_figures(case: PaperCase) -> Iterator[Comparison]:
    """No simulation here: these rows test our inference of the refrigerant and suction state."""
    op, flow = case.op, case.mass_flow
    outlet = rc.state(
        op.refrigerant, pressure=op.discharge_pressure, temperature=case.outlet_temperature
    )
    rise = outlet.enthalpy - op.suction.enthalpy
    gain = flow * (rise - case.ambient * (outlet.entropy - op.suction.entropy))
    title = f"{case.name}, the paper's own figures read as R600a"
    for quantity, unit, printed, ours in (
        ("Isentropic power", "W", case.isentropic_power, flow * rc.ideal_cycle(op).specific_work),
        ("Exergy destroyed", "%", case.destroyed_share, 1 - gain / case.electrical_power),
    ):
        yield Comparison(title, quantity, unit, _printed(printed, unit), ours, tolerance=0.01)


def _simulated(machine: HermeticCompressor, case: PaperCase, role: str) -> Iterator[Comparison]:
    run, share, kelvin = machine.simulate(case.op, case.ambient), 0.03, 2
    title = f"{case.name}, {role}"
    for name, unit, tolerance in (
        ("mass_flow", "kg/h", share),
        ("electrical_power", "W", share),
        ("indicated_power", "W", share),
        ("outlet_temperature", "degC", kelvin),
    ):
        quantity, printed = name.replace("_", " ").capitalize(), _printed(getattr(case, name), unit)
        yield Comparison(title, quantity, unit, printed, getattr(run, name), tolerance=tolerance)
    yield Comparison(
        title,
        "Overall isentropic efficiency",
        "%",
        _printed(case.overall_efficiency, "%"),
        run.overall_efficiency,
        _printed(case.isentropic_power / case.electrical_power, "%"),
        share,
    )
    for group, watts in run.loss_groups.items():
        theirs, ours = case.group_shares[group], watts / run.electrical_power
        quantity, tolerance = f"Exergy destroyed by {group}", _GROUP_MARGIN / theirs
        yield Comparison(title, quantity, "%", _printed(theirs, "%"), ours, tolerance=tolerance)
    yield Comparison(
        f"{case.name}, our lines against our overall balance",
        "Exergy destroyed",
        "W",
        None,
        sum(run.losses.values()),
        _printed(run.exergy_destroyed, "W"),
    )


def comparisons() -> Iterator[Comparison]:
    low, medium = rc.paper_case("LBP"), rc.paper_case("MBP")
    yield from _from_its_own_figures(low)
    yield from _from_its_own_figures(medium)
    yield from _simulated(rc.household_compressor(), low, "fitted")
    yield from _simulated(rc.household_compressor(), medium, "fitted")
    yield from _simulated(lbp_only_compressor(), medium, "cross-check from a fit to LBP alone")
