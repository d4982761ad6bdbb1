"""The apparatus of laboratory C."""

import numpy as np

from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, HOT, INK, RED, STEEL, Picture
from .impeller import section


def rig() -> Picture:
    """An open air loop round one stage, with each reading marked where it is taken."""
    sketch = Sketch(
        "A test rig. Air passes a flow meter and an inlet throttle into a settling chamber, where "
        "its pressure and temperature are read. It crosses the impeller and diffuser, is measured "
        "again, and leaves through an outlet throttle. A motor turns the shaft at a counted speed.",
        width=9.6,
        height=6.6,
        inches=5.1,
    )
    sketch.pipe([(0.1, 5.6), (2.9, 5.6), (2.9, 3.1)], BLUE)
    sketch.text((0.35, 5.95), "air")
    for ends in ((5.25, 5.5), (5.7, 5.95)):
        sketch.line([(1.3, level) for level in ends], INK, lw=3)
    sketch.valve((2.9, 4.9), 0.6, upright=True)
    sketch.text((3.25, 4.9), "inlet\nthrottle", "left")
    sketch.box((3.0, 2.3), (2.2, 1.6), "settling\nchamber", COLD)
    passage, hub = section(0.18)
    for side in (1, -1):
        duct = [(-1.5, 0), (-1.5, 0.55), (-0.48, 0.55), (-0.48, 0)]
        ring = [(-0.18, 1.04), (0, 1.04), (0, 1.55), (-0.18, 1.55)]
        for outline, fill, edge in (
            (duct, COLD, 0),
            (passage, COLD, 1),
            (hub, STEEL, 1),
            (ring, HOT, 1),
        ):
            sketch.shape(np.array(outline) * (1, side) + (5.6, 2.3), fill, lw=1.2 * edge)
        sketch.line([(4.1, 2.3 + side * 0.55), (5.12, 2.3 + side * 0.55)], zorder=4)
        sketch.circle((5.51, 2.3 + side * 1.75), 0.25, HOT)
    sketch.box((6.7, 2.3), (1.9, 0.2), fill=STEEL)
    sketch.box((8.5, 2.3), (1.7, 1.1), "motor", STEEL)
    sketch.callout((6.3, 0.5), "impeller and diffuser", (5.62, 1.3), "left")
    sketch.pipe([(5.51, 4.3), (5.51, 5.6), (9.5, 5.6)], RED)
    sketch.valve((8.5, 5.6), 0.6)
    sketch.text((8.2, 6.2), "outlet throttle")
    for name, dial, tap in (
        (r"$\dot m$", (1.3, 4.5), (1.3, 5.25)),
        ("$p_1$", (1.0, 2.75), (1.9, 2.75)),
        ("$T_1$", (1.0, 1.85), (1.9, 1.85)),
        ("$p_2$", (6.6, 4.75), (5.51, 4.5)),
        ("$T_2$", (6.6, 3.9), (5.51, 4.4)),
        ("$N$", (6.9, 1.45), (6.9, 2.2)),
    ):
        sketch.dial(dial, name, tap, radius=0.36)
    return sketch.picture
