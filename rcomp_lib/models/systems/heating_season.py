"""A house, and the year of the heat pump that serves it, summed by bins (lecture 17)."""

from dataclasses import dataclass
from functools import cache
from typing import Protocol

import numpy as np

from ...errors import require
from ...parameters import Parameters, parameter
from ...results import Result, shown
from ...tables.measurements import measurements
from ...units import Input, Kind, Real, kinds, positive, to_si
from ..arguments import Temperature, in_si
from ..solving.sweeps import not_negative, require_single

HEAT = Kind("heat flow", "W", "kW", "Btu/h", "6 kW")
_YEARLY = Kind("energy", "J", "kWh", "kWh", "12000 kWh")
_SHARE = Kind("pure number", "", "%", "%", "5 %")
CLIMATES = ("colder", "average", "warmer")
#: A radiator's heat goes as this power of its excess over the room.
RADIATOR_INDEX = 1.3
# A label's year: hours' worth of the design load, and hours with the thermostat satisfied.
_FULL_LOAD_TIME, _WAITING_TIME = 2066 * 3600.0, 178 * 3600.0


@dataclass(frozen=True, repr=False)
class House(Parameters):
    """A house that needs ``design_load`` at ``design_outdoors``, and no heat above ``no_load``.

    Its radiators need ``water`` at that temperature to give the design load. If ``compensated``,
    the water is no warmer than each day's load requires; otherwise it is always at ``water``.

    >>> House("6 kW").load("3 degC")
    3000.0
    """

    design_load: Real = parameter("Design load", HEAT)
    water: Real = parameter("Water at the design load", kinds.TEMPERATURE, "35 degC")
    design_outdoors: Real = parameter("Design temperature", kinds.TEMPERATURE, "-10 degC")
    no_load: Real = parameter("No heat needed above", kinds.TEMPERATURE, "16 degC")
    indoors: Real = parameter("Indoors", kinds.TEMPERATURE, "20 degC")
    compensated: bool = True

    @in_si
    def load(self, outdoors: Temperature) -> Real:
        """The heat needed, in W: a straight line through the design point."""
        below = not_negative(self.no_load - outdoors)
        return self.design_load * below / (self.no_load - self.design_outdoors)

    def water_temperature(self, outdoors: Input) -> Real:
        """The temperature of the water that the heat pump must warm."""
        share = self.load(outdoors) / self.design_load
        excess = share ** (1 / RADIATOR_INDEX if self.compensated else 0)
        return self.indoors + (self.water - self.indoors) * excess

    def __post_init__(self) -> None:
        super().__post_init__()
        for name, value in vars(self).items():
            require_single(name, value)
        require(self.design_load >= 100, 'design_load is under 100 W. Give a unit, as in "6 kW".')
        require(
            self.design_outdoors < self.no_load <= self.indoors,
            "no_load, the outdoor temperature at which the heating starts, must be above "
            "design_outdoors and no warmer than indoors.",
        )
        require(self.water > self.indoors, "To heat the rooms, water must be warmer than indoors.")


def cycling_factor(load_ratio: Real, idle: Real) -> Real:
    """What is left of the COP of a machine that draws the share ``idle`` of its power while off.

    >>> round(float(cycling_factor(0.25, 0.1)), 3)
    0.769
    """
    running = np.minimum(load_ratio, 1.0)
    return running / (running + idle * (1 - running))


class Supplier(Protocol):
    """A ``HeatPump`` or a ``DeclaredHeatPump``."""

    def against(self, house: House, outdoors: Real) -> tuple[Real, Real]:
        """In each weather, the most heat that it can give, and its COP at the house's load."""


def add_up(outdoors: Real, time: Real, load: Real, available: Real, cop: Real) -> "Season":
    """The sums over bins in rising order, with an electric heater to make up any shortfall."""
    delivered = np.minimum(load, available)
    backup, power = load - delivered, delivered / cop
    heat, electricity = float(load @ time), float((power + backup) @ time)

    spare, bivalent = available - load, None
    short = np.flatnonzero(spare < -1e-9 * load)
    if short.size and short[-1] + 1 < len(load):
        pair = slice(short[-1], short[-1] + 2)
        bivalent = float(np.interp(0, spare[pair], outdoors[pair]))
    return Season(
        *(outdoors, time, load, available, backup, power),
        heat=heat,
        electricity=electricity,
        backup_share=float(backup @ time) / heat,
        peak_power=float(np.max(power + backup)),
        bivalent=bivalent,
        seasonal_cop=heat / electricity,
    )


def heating_season(
    heat_pump: Supplier, house: House, climate: str | tuple[Input, Input] = "average"
) -> "Season":
    """A year's heat and electricity for a ``HeatPump`` or ``DeclaredHeatPump`` in a ``House``.

    ``climate`` is the European Union's "colder", "average" or "warmer" season, or a pair of your
    own: outdoor temperatures, and the time spent at each.

    >>> import rcomp_lib as rc
    >>> pump = rc.DeclaredHeatPump(["-10 degC", "15 degC"], ["4 kW", "8 kW"], [2.5, 6])
    >>> round(rc.to(heating_season(pump, House("6 kW")).bivalent, "degC"), 1)
    -4.9
    """
    require(
        callable(getattr(heat_pump, "against", None)) and not isinstance(heat_pump, type),
        "heat_pump must be an rc.HeatPump(compressor, …) or an rc.DeclaredHeatPump(…).",
    )
    require(isinstance(house, House), 'house must be a House, as in rc.House("6 kW").')
    outdoors, time = heating_bins(climate)
    heated = outdoors < house.no_load - 1e-9
    require(heated.any(), "The house needs no heat in any bin. Give colder weather.")
    outdoors, time = outdoors[heated], time[heated]
    return add_up(outdoors, time, house.load(outdoors), *heat_pump.against(house, outdoors))


def scop(
    heat_pump: Supplier, design_load: Input, standby: Input = 0.0, water: Input = "35 degC"
) -> float:
    """The SCOP of a European label, in the average climate.

    ``design_load`` is the certificate's rated output, and ``standby`` the sum of its powers with
    the thermostat off and for the crankcase heater. Declared points hold their own ``water``
    temperature, so only a ``HeatPump`` reads it. The method reproduces Heat Pump Keymark
    certificates; it was not taken from the text of EN 14825.
    """
    standby = positive(standby, kinds.POWER, "standby", or_zero=True)
    require_single("standby", standby)
    house = House(design_load, water)
    heat = house.design_load * _FULL_LOAD_TIME
    active = heat / heating_season(heat_pump, house).seasonal_cop
    return float(heat / (active + standby * _WAITING_TIME))


def heating_bins(climate: str | tuple[Input, Input] = "average") -> tuple[Real, Real]:
    """A climate's outdoor temperatures in rising order, and the seconds spent at each."""
    if isinstance(climate, str) and climate in CLIMATES:
        outdoors, time = _reference_season(climate)
    else:
        require(
            isinstance(climate, tuple | list) and len(climate) == 2,
            'climate is "colder", "average", "warmer", or a pair: temperatures and times.',
        )
        outdoors = np.atleast_1d(to_si(climate[0], kinds.TEMPERATURE, "Each bin's temperature"))
        time = np.atleast_1d(positive(climate[1], kinds.TIME, "Each bin's time", or_zero=True))
        require(outdoors.shape == time.shape == (time.size,), "Give one time to each temperature.")
        require(
            time.sum() > 3 * 3600,  # or else hours have been given as bare seconds
            'The bins last under three hours in all. Give a unit: rc.quantity([…], "h").',
        )
    order = np.argsort(outdoors)
    order = order[time[order] > 0]
    return outdoors[order], time[order]


@cache
def _reference_season(name: str) -> tuple[Real, Real]:
    rows = measurements("eu-heating-bins")
    return rows.outdoors, getattr(rows, name)


@dataclass(frozen=True, repr=False)
class Season(Result):
    """A heating season. The first six fields hold a value for each bin, in K, s and W.

    ``power`` is the heat pump's alone. ``bivalent`` is the outdoor temperature at which the
    back-up starts; it is None if the back-up runs in no bin, or in all.
    """

    _TITLE = "Heating season"
    outdoors: Real
    time: Real
    load: Real
    available: Real
    backup: Real
    power: Real
    heat: Real = shown("Heat delivered", _YEARLY)
    electricity: Real = shown("Electricity, with the back-up's", _YEARLY)
    backup_share: Real = shown("Share of the heat from back-up", _SHARE)
    peak_power: Real = shown("Highest electrical demand", kinds.POWER)
    bivalent: Real = shown("Bivalent temperature", kinds.TEMPERATURE)
    seasonal_cop: Real = shown("Seasonal COP")
