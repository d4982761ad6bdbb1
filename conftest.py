"""Settings shared by the tests, the doctests and the notebook runs."""

import os

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")

# The tests run in parallel, so the numerical libraries' own threads would only compete.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
    os.environ.setdefault(variable, "1")


def pytest_sessionstart(session):
    """Compile the simulation first, or a notebook would print a line that is not stored."""
    if session.config.getoption("nbval") and not hasattr(session.config, "workerinput"):
        from rcomp_lib.hermetic import warm_up

        warm_up()
