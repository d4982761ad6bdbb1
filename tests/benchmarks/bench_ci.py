"""``.ci/run`` from start to finish, in a fresh clone of the last commit."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import Comparison

ROOT = Path(__file__).resolve().parents[2]
AIM = 25 * 60.0


def comparisons():
    with tempfile.TemporaryDirectory() as scratch:
        clone = Path(scratch, "clone")
        subprocess.run(["git", "clone", "-q", ROOT, clone], check=True)
        # So that the tests of makers' files run wherever they would in the checkout.
        Path(scratch, "shared").symlink_to(ROOT.parent / "shared")
        start = time.perf_counter()
        subprocess.run(["bash", clone / ".ci/run"], stdout=sys.stderr, check=True)
        taken = time.perf_counter() - start
    yield Comparison("`.ci/run`", taken, "25 minutes", AIM, 1)
