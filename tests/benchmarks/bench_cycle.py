"""One cycle point through the library, against the same look-ups made on CoolProp directly."""

import itertools

from timing import Comparison, seconds

import rcomp_lib as rc


def comparisons():
    import CoolProp

    core = CoolProp.AbstractState("HEOS", "R134a")
    # A new temperature on every call, so that no cache can answer.
    drift = (step * 1e-5 for step in itertools.count())

    def bare():
        shift = next(drift)
        core.update(CoolProp.QT_INPUTS, 1, 263.15 + shift)
        low = core.p()
        core.update(CoolProp.QT_INPUTS, 1, 313.15 + shift)
        high = core.p()
        core.update(CoolProp.PT_INPUTS, low, 268.15 + shift)
        h1, s1 = core.hmass(), core.smass()
        core.update(CoolProp.PSmass_INPUTS, high, s1)
        h2, discharge = core.hmass(), core.T()
        core.update(CoolProp.PT_INPUTS, high, 310.15 + shift)
        return (h1 - core.hmass()) / (h2 - h1), discharge

    def ours():
        shift = next(drift)
        return rc.ideal_cycle(rc.OperatingPoint("R134a", 263.15 + shift, 313.15 + shift, 5.0, 3.0))

    yield Comparison(
        "One `ideal_cycle` point, with its `OperatingPoint`",
        seconds(ours, repeats=20, calls=50),
        "bare `AbstractState` calls",
        seconds(bare, repeats=20, calls=50),
        limit=3,
    )
