import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import rcomp_lib as rc

ROOT = Path(__file__).parents[2]
EMBRACO = ROOT.parent / "shared" / "data" / "embraco_EGAS100CLP_R600a.csv"


def script(name):
    return SimpleNamespace(**runpy.run_path(str(ROOT / "scripts" / f"{name}.py")))


@pytest.mark.parametrize(("name", "share", "kelvin"), [("LBP", 0.03, 3), ("MBP", 0.08, 6)])
def test_fitted_lbp_and_predicted_mbp_match_the_paper(name, share, kelvin):
    case = rc.paper_case(name)
    run = rc.household_compressor().simulate(case.op, case.ambient)
    for figure in ("mass_flow", "electrical_power", "indicated_power"):
        assert getattr(run, figure) == pytest.approx(getattr(case, figure), rel=share)
    assert run.outlet_temperature == pytest.approx(case.outlet_temperature, abs=kelvin)
    for group, watts in run.loss_groups.items():
        assert watts / run.electrical_power == pytest.approx(case.group_shares[group], abs=0.025)

    lines = {row[0]: row for row in case.compare_losses(run).rows}
    assert float(lines["piston gap"][2]) == pytest.approx(100 * case.loss_shares["piston gap"])
    assert case.compare(run).rows[0][2] == f"{3600 * case.mass_flow:#.3g} kg/h"


@pytest.mark.parametrize("name", ["LBP", "MBP"])
def test_the_papers_lines_add_up_to_its_totals(name):
    case = rc.paper_case(name)
    total = sum(case.loss_shares.values()) + case.group_shares["bearings and motor"]
    assert total == pytest.approx(case.destroyed_share, abs=0.0015)
    assert total == pytest.approx(sum(case.group_shares.values()), abs=0.0005)


def test_rerunning_the_calibration_gives_the_stored_machine():
    stored = rc.household_compressor()
    fitted = script("calibrate_household").calibrate(rc.paper_case("LBP"))
    assert set(fitted) == {row[0] for row in stored.parameters().rows if row[-1] == "fitted"}
    assert fitted == pytest.approx({name: getattr(stored, name) for name in fitted}, rel=0.05)


@pytest.mark.skipif(not EMBRACO.exists(), reason="the maker's table is not part of the project")
def test_one_embraco_point_predicts_the_other_sixteen():
    embraco = script("calibrate_embraco")
    ratings = embraco.read_ratings(EMBRACO)
    machine = embraco.calibrate(ratings)
    errors = np.array([embraco.errors(machine, rating) for rating in ratings])
    assert errors.shape == (17, 2)
    assert np.abs(errors).max() < 0.06
