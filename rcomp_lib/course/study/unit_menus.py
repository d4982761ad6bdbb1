"""The units that the website's boxes accept, for ``study/quantities.js``."""

from functools import cache
from typing import NamedTuple

from ...units import Kind, kinds, pretty_unit, scale_of

_ALSO_OFFERED = "bar W Btu/h kg/h g/s L ft^3 L/s kJ kWh rpm rev/s rad/s rad"
_ALSO_READ = (
    "MPa mbar barg kPag psig atm bara kPaa MW hp MBH kBtu/h kcal/h kJ/s J/s kJ/h MJ Wh MWh Btu "
    "ton*h um cm dm mil mL cc dm^3 mm^3 L/min L/h m^3/min cfm ft^3/s ft^3/h cm^3/s in^3/s "
    "kg/min g/min g/h lbm/min lbm/s g oz ms min h mm^2 cm^2 in^2 kN kHz 1/s 1/min rps rev/min "
    "r/min km/h ft/min J/g L/kg Btu/(lbm*degF) Btu/(h*degF) kW/degC W/degC lbf*ft N*m "
    "Pa/s kPa/s MPa/s bar/s bar/ms psi/s kW/(m^2*K) Btu/(h*ft^2*degF) lbm/(ft^2*s) degrees"
)
_LOOKALIKES = (kinds.TORQUE, kinds.VOLUMETRIC_CAPACITY, kinds.PRESSURE_DIFFERENCE)


class Unit(NamedTuple):
    """``si = factor * value + offset``. One that is not ``offered`` is read only if typed."""

    label: str
    factor: float
    offset: float
    offered: bool


def _spellings(unit: str, kind: Kind) -> tuple[list[str], list[str]]:
    if kind is kinds.TEMPERATURE_DIFFERENCE:
        return ["K", "delta_degF"], ["delta_degC", "degR"]
    if unit in ("degC", "degF"):
        return ["degC", "degF", "K"], ["degR"]
    if "USD" in unit:
        return [], []
    if unit in ("", "%"):
        return ["", "%"], []
    every = [k for k in vars(kinds).values() if isinstance(k, Kind) and k not in _LOOKALIKES]
    usual = [spelling for k in every for spelling in (k.si, k.base, k.ip)]
    return [*usual, *_ALSO_OFFERED.split()], _ALSO_READ.split()


@cache
def units_for(unit: str, kind: Kind) -> list[Unit]:
    """The units of a value that is asked for in ``unit``, which comes first."""
    offered, read = _spellings(unit, kind)
    scales = {spelling: scale_of(spelling) for spelling in (unit, *offered, *read)}
    return [
        Unit(pretty_unit(spelling), scale.factor, scale.offset, spelling in (unit, *offered))
        for spelling, scale in scales.items()
        if scale.dimension == scales[unit].dimension
    ]
