"""Lecture 08: the capillary tube against an empirical correlation and a second calculation."""

from collections.abc import Iterator

import rcomp_lib as rc

from ...fluids import get_fluid
from . import Comparison

_TUBE = rc.Capillary("0.84 mm", "3.3 m")


def wolf_bittle_pate(
    refrigerant: str, pressure: float, tube: rc.Capillary = _TUBE, subcooling: float = 5.0
) -> float:
    """The correlation's choked flow. Its coefficients are second-hand."""
    fluid, bore = get_fluid(refrigerant), tube.diameter
    saturation = fluid.dew_pressure(fluid.subcooled(pressure, subcooling).temperature)
    liquid, vapour = fluid.bubble(saturation), fluid.dew(saturation)
    volume, viscosity = liquid.specific_volume, fluid.viscosity(liquid)
    per_energy = (bore / (volume * viscosity)) ** 2
    return (
        1.8925
        * bore
        * viscosity
        * (tube.length / bore) ** -0.484
        * (per_energy * (vapour.enthalpy - liquid.enthalpy)) ** -0.824
        * (per_energy * pressure * volume) ** 1.369
        * (per_energy * fluid.specific_heat(liquid) * subcooling) ** 0.0187
        * (vapour.specific_volume / volume) ** 0.773
        * (viscosity / fluid.viscosity(vapour) - 1) ** 0.265
    )


def comparisons() -> Iterator[Comparison]:
    case = "Capillary, R134a at 14 bar"
    flow = _TUBE.mass_flow("R134a", "14 bar", "1 bar", subcooling="5 K")
    yield Comparison(case, "Flow, against Wolf, Bittle and Pate", "kg/h", None, flow, 5.69, 0.15)
    yield Comparison(case, "Flow, against a second homogeneous model", "kg/h", None, flow, 5.77)

    for refrigerant in ("R600a", "R290", "R22", "R32", "R410A"):
        pressure = get_fluid(refrigerant).dew_pressure(318.15)
        flow = _TUBE.mass_flow(refrigerant, pressure, "0.3 bar", subcooling="5 K")
        correlated = round(3600 * wolf_bittle_pate(refrigerant, pressure), 2)
        case = f"Capillary, {refrigerant} condensing at 45 °C"
        quantity = "Flow, against Wolf, Bittle and Pate"
        yield Comparison(case, quantity, "kg/h", None, flow, correlated, tolerance=None)
