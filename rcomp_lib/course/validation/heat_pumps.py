"""Lecture 17: the SCOP of three certified heat pumps, from their declared points."""

from collections.abc import Iterator

import rcomp_lib as rc

from . import Comparison

# Heat Pump Keymark, average climate, second-hand from the hplib database of Forschungszentrum
# Jülich. Rated kW, bivalent °C, standby W and SCOP; then kW, COP and Cd at each of _OUTDOORS.
_OUTDOORS = rc.quantity([-10, -7, 2, 7, 12], "degC")
_CERTIFICATES = {
    "Acond Aconomis N, R290, water at 35 °C": (
        (7.65, -7, 15, 4.75),
        (6.12, 6.78, 4.05, 2.65, 2.97),
        (2.91, 3.05, 4.64, 6.37, 6.96),
        (1, 0.9, 0.9, 0.9, 0.965),
    ),
    "Nibe S2125-16, R290, water at 35 °C": (
        (11, -10, 31, 5.34),
        (10.63, 9.76, 5.67, 5.23, 5.77),
        (2.81, 3.24, 5.47, 6.71, 7.63),
        (1, 0.99, 0.98, 0.97, 0.97),
    ),
    "Aermec HMI040, R32, water at 55 °C": (
        (6, -7, 18, 3.26),
        (4.34, 5.22, 3.31, 2.46, 2.98),
        (1.78, 2.22, 3.13, 4.19, 5.52),
        (1, 0.97, 0.97, 0.97, 0.97),
    ),
}


def comparisons() -> Iterator[Comparison]:
    for case, ((rated, bivalent, standby, printed), heating, cop, cd) in _CERTIFICATES.items():
        pump = rc.DeclaredHeatPump(
            _OUTDOORS, rc.quantity(heating, "kW"), cop, cd=cd, bivalent=f"{bivalent} degC"
        )
        yield Comparison(case, "SCOP", "", printed, rc.scop(pump, f"{rated} kW", standby))
