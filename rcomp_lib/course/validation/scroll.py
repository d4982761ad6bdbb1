"""Lecture 14: scroll and rotary geometry."""

from collections.abc import Iterator

import rcomp_lib as rc

from . import Comparison


def comparisons() -> Iterator[Comparison]:
    wrap = rc.ScrollWrap("83 cm^3", volume_ratio=3.3, wall="5 mm", orbit_radius="6 mm")
    case = "Scroll of 83 cm³, against PDSim 2.15"
    yield Comparison(case, "Base-circle radius", "mm", None, wrap.base_radius, 3.5014)
    yield Comparison(case, "Wrap height", "mm", None, wrap.height, 16.637)
    yield Comparison(case, "End angle", "rad", None, wrap.end_angle, 22.8955)
    rotary = rc.RollingPiston("29 mm", "23.4 mm", "44 mm")
    case = "Rolling piston, radii 29 and 23.4 mm"
    yield Comparison(case, "Displacement", "cm^3", None, rotary.displacement, 40.56)
