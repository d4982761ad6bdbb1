"""Lecture 06: ten-coefficient fits, a maker's map, and the model calibrated to it."""

from collections.abc import Iterator

import rcomp_lib as rc

from ...models.maps import fit_polynomial, printed_scroll_efficiency, rms
from . import Comparison


def _to_digits(case: str, quantity: str, unit: str, ours: float, digits: str) -> Comparison:
    """Against an independent figure known only to these digits: half a unit in the last place."""
    last_place = 10.0 ** -len(digits.partition(".")[2])
    return Comparison(
        case, quantity, unit, None, ours, float(digits), last_place / 2 / float(digits)
    )


def comparisons() -> Iterator[Comparison]:
    s, d, efficiency = rc.scroll_efficiencies()
    for name, formula, digits in (
        ("equation 6.17", printed_scroll_efficiency, "0.0119"),
        ("ten terms", fit_polynomial(s, d, efficiency), "0.0014"),
    ):
        error = rms(formula(s, d) - efficiency)
        yield _to_digits(
            "Compressors and Expansion Devices, table 6.1", f"Rms error, {name}", "", error, digits
        )

    residuals = rc.example_map("ornl-ZP21K5E").residuals()
    for name, digits in (("capacity", "0.25"), ("power", "0.21"), ("mass_flow", "0.27")):
        quantity = f"Rms residual in {name.replace('_', ' ')}"
        yield _to_digits(
            "Ten terms fitted to ORNL's points", quantity, "%", rms(residuals[name]), digits
        )

    bitzer = rc.example_map("bitzer-4FEP-35Z")
    result = bitzer.performance(bitzer.rated("-10 degC", "45 degC"))
    case = "Bitzer 4FEP-35Z, −10/45 °C"
    yield Comparison(case, "Capacity", "W", None, result.capacity, 47347)
    yield Comparison(case, "Power", "W", None, result.power, 17938)
    yield Comparison(case, "Mass flow", "kg/h", None, result.mass_flow, 582.35)

    # The swept volume is only inferred, so it is fitted along with the other two.
    machine = rc.Reciprocating("1170 cm^3", clearance=0.03, speed="1450 rpm", n=1.12)
    adjust = ("clearance", "motor_efficiency", "flow_factor")
    assert bitzer.envelope is not None
    fit = rc.calibrate(machine, bitzer, adjust, at=bitzer.rated(*bitzer.envelope.grid(8, 3)))
    case = "Model fitted to 24 points of that map, swept volume free"
    yield _to_digits(case, "Clearance ratio", "", fit.values["clearance"], "0.049")
    yield _to_digits(case, "Efficiency", "", fit.values["motor_efficiency"], "0.73")
    yield _to_digits(case, "Rms error in mass flow", "%", rms(fit.flow_errors), "1.6")
    yield _to_digits(case, "Rms error in power", "%", rms(fit.power_errors), "4.7")
