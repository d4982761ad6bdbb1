"""The kernel's cache, seen from fresh processes that run a copy of the package."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import rcomp_lib as rc

LEAK = """
import rcomp_lib as rc
op = rc.OperatingPoint("R134a", "-10 degC", "45 degC", superheat="20 K")
run = rc.simulate_cylinder(op, 0.02, 0.02, 0.04, 0.03, 60, 0.005, 0.005, piston_gap="2 um")
print(run.leaked_flow)
"""


def python(code, folder):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(folder / "cache")}
    command = [sys.executable, "-c", code]
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=True
    )


def test_kernel_compiles_once_and_again_after_any_mechanism_is_edited(tmp_path):
    copy = tmp_path / "rcomp_lib"
    shutil.copytree(Path(rc.__file__).parent, copy, ignore=shutil.ignore_patterns("__pycache__"))
    warming = python("from rcomp_lib.hermetic import warm_up; warm_up()", tmp_path)
    assert warming.stderr.count("Compiling") == 1
    cached = python(LEAK, tmp_path)
    assert cached.stderr == ""

    leakage = copy / "hermetic" / "kernel" / "leakage.py"
    source = leakage.read_text(encoding="utf-8")
    leakage.write_text(source.replace("(12 * viscosity", "(6 * viscosity"), encoding="utf-8")
    edited = python(LEAK, tmp_path)
    assert "Compiling" in edited.stderr
    assert float(edited.stdout) == pytest.approx(2 * float(cached.stdout), rel=0.01)


def test_numba_is_not_imported_until_a_simulation_runs():
    code = "import sys, rcomp_lib as rc; rc.household_compressor(); print('numba' in sys.modules)"
    assert python(code, Path(rc.__file__).parents[1]).stdout.strip() == "False"
