"""``rc.plot``, given curves in the ways that a beginner types them."""

import numpy as np
import pytest

import rcomp_lib as rc


@pytest.mark.parametrize(
    ("x", "curve", "drawn"),
    [
        ([1, 2], (3e3, 4e3), ([1, 2], [3, 4])),
        ([1, 2], ("3 kW", "4 kW"), ([1, 2], [3, 4])),
        ([1, 2, 3], (3e3, 4e3, 5e3), ([1, 2, 3], [3, 4, 5])),
        ([1, 2, 3], ([7, 8], np.array([3e3, 4e3])), ([7, 8], [3, 4])),
        ([1, 2, 3], (rc.quantity([7, 8], "s"), ["3 kW", "4 kW"]), ([7, 8], [3, 4])),
    ],
)
def test_a_tuple_is_the_curves_values_unless_it_holds_both_x_and_y(x, curve, drawn):
    (line,) = rc.panel(x, {"R22": curve}, "Time [s]", "Power [kW]").marks
    assert np.array([line.x, line.y]) == pytest.approx(np.array(drawn))


@pytest.mark.parametrize("curves", [[3, 4], np.array([3, 4]), {}])
def test_values_without_a_name_are_refused_with_an_example(curves):
    with pytest.raises(rc.InputError, match='"R134a": values'):
        rc.plot([1, 2], curves, "Time [s]", "Power [kW]")
