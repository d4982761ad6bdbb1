"""Lecture 07: examples 6.3 and 6.4 of *Compressors and Expansion Devices*."""

from collections.abc import Iterator

import rcomp_lib as rc

from . import Comparison


def comparisons() -> Iterator[Comparison]:
    chiller, colder = (
        rc.design_centrifugal(rc.OperatingPoint("R22", *span, "5 degF"), "1000 tons", "60 Hz")
        for span in (("45 degF", "85 degF"), ("20 degF", "100 degF"))
    )
    for row in (
        ("Mass flow", "lbm/h", 161_800, chiller.mass_flow, 160_561),
        ("Tip speed", "ft/s", 410, chiller.tip_speed, 409.6),
        ("Impeller radius", "ft", 1.09, chiller.diameter / 2, 1.087),
        ("Radial velocity", "ft/s", 24.5, chiller.radial_velocity, 24.51),
        ("Pressure at the tip", "psia", 124.9, chiller.tip_pressure, 124.8),
        ("Blade width", "in", 1.49, chiller.blade_width, 1.475),
        ("Power", "kW", 316, chiller.power, 315.4),
    ):
        yield Comparison("Example 6.3", *row)

    printed = {
        "Flow coefficient": 0.022,
        "Work coefficient": 9.87,
        "Specific speed": 0.027,
        "Mach number": 1.08,
        "Pressure ratio": 3.6,
    }
    for case, design, recomputed in (
        ("Example 6.4, at 45 and 85 °F as stated", chiller, (0.0444, 9.870, 0.0379, 0.753, 1.877)),
        ("Example 6.4, at 20 and 100 °F", colder, (0.0247, 9.870, 0.0282, 1.074, 3.644)),
    ):
        ours = (
            design.flow_coefficient,
            design.work_coefficient,
            design.specific_speed,
            design.mach,
            design.op.pressure_ratio,
        )
        for (name, figure), value, check in zip(printed.items(), ours, recomputed, strict=True):
            yield Comparison(case, name, "", figure, value, check)
