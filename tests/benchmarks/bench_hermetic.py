"""The crank-angle model, against the time of one CoolProp ``PropsSI`` call."""

import itertools
import math
import os
import subprocess
import sys
import tempfile

from timing import Comparison, propssi_call, seconds

import rcomp_lib as rc

COMPILE = """
import time
from rcomp_lib.hermetic import warm_up
start = time.perf_counter()
warm_up()
print(time.perf_counter() - start)
"""


def first_compilation():
    with tempfile.TemporaryDirectory() as empty:
        environment = os.environ | {"NUMBA_CACHE_DIR": empty}
        command = [sys.executable, "-c", COMPILE]
        return float(
            subprocess.run(command, env=environment, capture_output=True, check=True).stdout
        )


def comparisons():
    call = propssi_call()
    op = rc.OperatingPoint.from_pressures("R134a", "2 bar", "12 bar", suction_temperature="20 degC")
    bore = math.sqrt(4 * 8e-6 / (math.pi * 0.02))

    def cylinder():
        rc.simulate_cylinder(op, bore, "20 mm", "100 m", 0.3 / 8, "377 rad/s", "4 mm", "4 mm")

    yield Comparison(
        "`simulate_cylinder`, the PDSim reference case", seconds(cylinder), "`PropsSI`", call, 1000
    )

    machine = rc.household_compressor()
    drift = (step * 0.1 for step in itertools.count())

    def hermetic():
        shift = next(drift)
        machine.simulate(
            rc.OperatingPoint("R600a", 249.85 + shift, 327.55 + shift, suction_temperature=305.35)
        )

    what = "`household_compressor`, converged at a new operating point"
    yield Comparison(what, seconds(hermetic, calls=3), "`PropsSI`", call, 30_000)
    yield Comparison("First compilation of the kernel", first_compilation(), "one second", 1.0, 30)
