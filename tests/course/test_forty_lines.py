"""The plain-Python cylinder of lecture 11, run from the notebook itself."""

import pytest

from rcomp_lib.course import content, sync


@pytest.fixture(scope="module")
def lecture():
    variables = {}
    for cell in sync.read_notebook(content.lectures()[11]).cells:
        if cell.cell_type == "code" and not cell.source.startswith("draw."):
            exec(cell.source, variables)
        if "plain" in variables:
            return variables
    pytest.fail("The lecture no longer compares its program with the library.")


def test_it_gives_the_ideal_compressor_with_clearance(lecture):
    assert lecture["flow"] == pytest.approx(lecture["perfect"].mass_flow, rel=5e-4)
    assert 1 < lecture["power"] / lecture["perfect"].power < 1.003


def test_it_agrees_with_the_library_apart_from_the_real_gas(lecture):
    plain, small = lecture["plain"], lecture["small"]
    assert lecture["flow"] == pytest.approx(plain.mass_flow, rel=1e-3)
    assert lecture["power"] == pytest.approx(plain.indicated_power, rel=0.02)
    throttling = small.indicated_power - plain.indicated_power
    assert lecture["small_power"] - lecture["power"] == pytest.approx(throttling, rel=0.02)
