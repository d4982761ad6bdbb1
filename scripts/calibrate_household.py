"""Fit the household compressor to the LBP results of Araujo and Deschamps, then predict their MBP.

    python scripts/calibrate_household.py [--write]

The fit sees LBP alone: flow, both powers and outlet temperature, and more loosely the sixteen lines
of the exergy inventory, which stand in for the internal temperatures that are not published.
It always starts from the guesses below. ``--write`` stores the result for `household_compressor`.
"""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import least_squares

import rcomp_lib as rc
from rcomp_lib.hermetic import HermeticCompressor, HermeticResult, PaperCase, paper_case

STORE = Path(rc.__file__).parent / "data" / "household_compressor.json"

#: First guess and plausible range of each fitted parameter, in SI.
FITTED = {
    "clearance": (0.02, 0.008, 0.05),
    "piston_gap": (5e-6, 2e-6, 10e-6),
    "heat_transfer_factor": (1.0, 0.3, 4.0),
    "suction_port": (6e-3, 4e-3, 8e-3),
    "discharge_port": (4e-3, 2.5e-3, 5.5e-3),
    "direct_suction": (0.5, 0.05, 0.95),
    "inlet_tube_diameter": (6e-3, 3e-3, 9e-3),
    "motor_efficiency": (0.87, 0.7, 0.94),
    "shell_ua": (1.6, 0.5, 5.0),
    "internal_ua": (5.0, 1.0, 20.0),
    "motor_ua": (1.0, 0.2, 5.0),
    "cylinder_ua": (0.7, 0.1, 5.0),
    "suction_muffler_ua": (0.15, 0.02, 1.0),
    "discharge_muffler_ua": (0.4, 0.05, 3.0),
    "discharge_chamber_ua": (0.3, 0.05, 3.0),
    "discharge_tube_ua": (0.4, 0.05, 3.0),
    "oil_ua": (2.0, 0.3, 20.0),
}


def misfits(run: HermeticResult, case: PaperCase) -> list[float]:
    """Each difference from the paper, over the difference that would be thought small."""
    names = ("mass_flow", "electrical_power", "indicated_power")
    overall = [(getattr(run, name) / getattr(case, name) - 1) / 0.003 for name in names]
    lines = [
        (run.losses[name] / run.electrical_power - share) / (0.0005 + 0.1 * share)
        for name, share in case.loss_shares.items()
    ]
    return [*overall, (run.outlet_temperature - case.outlet_temperature) / 0.5, *lines]


def calibrate(case: PaperCase) -> dict[str, Any]:
    """Least squares in the logarithms, with a weak pull towards the first guesses."""
    guess, low, high = np.array(list(FITTED.values())).T

    def values(logarithms: np.ndarray) -> dict[str, Any]:
        return dict(zip(FITTED, (guess * np.exp(logarithms)).tolist(), strict=True))

    def residuals(logarithms: np.ndarray) -> np.ndarray:
        run = HermeticCompressor(**values(logarithms)).simulate(case.op, case.ambient)
        return np.r_[misfits(run, case), logarithms]

    def slopes(logarithms: np.ndarray) -> np.ndarray:
        # Steps of 2 % stand well clear of the simulation's own tolerance.
        here, steps = residuals(logarithms), 0.02 * np.eye(len(FITTED))
        return np.array([residuals(logarithms + step) - here for step in steps]).T / 0.02

    bounds = (np.log(low / guess), np.log(high / guess))
    fit = least_squares(residuals, np.zeros(len(FITTED)), slopes, bounds, ftol=3e-3, max_nfev=25)
    return {name: float(f"{value:.3g}") for name, value in values(fit.x).items()}


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the household compressor at LBP.")
    parser.add_argument("--write", action="store_true", help=f"store the fit in {STORE.name}")
    write = parser.parse_args().write

    fitted = calibrate(paper_case("LBP"))
    if write:
        stored = {"version": 1, "made_by": "scripts/calibrate_household.py", "fitted": fitted}
        STORE.write_text(json.dumps(stored, indent=2) + "\n", encoding="utf-8")
    machine = HermeticCompressor(**fitted)
    print(machine.parameters())
    for name, role in (("LBP", "Calibration"), ("MBP", "Prediction")):
        case = paper_case(name)
        run = machine.simulate(case.op, case.ambient)
        print(f"\n{role}", case.compare(run), case.compare_losses(run), sep="\n")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")  # type: ignore[union-attr]
    main()
