"""An air-to-water heat pump, from its compressor or from its declared points (lecture 17)."""

from dataclasses import KW_ONLY, dataclass

import numpy as np
from scipy.interpolate import make_interp_spline

from ...errors import InputError, require
from ...fluids import get_fluid
from ...fluids.moist_air import humidity_ratio
from ...parameters import Parameters, parameter, share
from ...results import Result, describe, shown
from ...units import Real, kinds
from ..arguments import Temperature, in_si
from ..cycles.performance import Compressor, require_compressor
from ..solving.sweeps import require_single
from .balance import balance_point
from .heating_season import HEAT, House, cycling_factor

#: Latent heats of ice in J/kg, and the specific heat of air in J/(kg·K).
MELTING, SUBLIMATION, AIR_HEAT = 334e3, 2834e3, 1006.0
_FREEZING = 273.15


def frost_rate(heat: Real, outdoors: Real, evaporating: Real, humidity: Real) -> Real:
    """The ice, in kg/s, on a coil that takes in ``heat``.

    Air is cooled and dried in proportion, towards saturation at the fins. These are assumed to
    lie a third of the way from the refrigerant's temperature to the air's.
    """
    fins = evaporating + (outdoors - evaporating) / 3
    drying = np.maximum(humidity_ratio(outdoors, humidity) - humidity_ratio(fins, 1.0), 0)
    water = heat * drying / (AIR_HEAT * (outdoors - fins) + SUBLIMATION * drying)
    return water * (fins < _FREEZING)


@dataclass(frozen=True, repr=False)
class HeatPump(Parameters):
    """Any compressor with ``performance(op)``, between outdoor air and water, under on-off control.

    The shell loses the share ``heat_loss`` of the power: by default the compressor's own, or none.
    While off it draws the share ``idle`` of its running power. Air of relative ``humidity`` frosts
    the coil. A defrost takes heat from the water as fast as it is otherwise given, and the share
    ``defrost_efficiency`` of that melts ice. ``size`` multiplies the whole machine. It stops where
    the air is below ``operating_limit`` or the discharge above ``discharge_limit``.

    >>> import rcomp_lib as rc
    >>> piston = rc.Reciprocating("40 cm^3", clearance=0.04, speed="2900 rpm")
    >>> pump = HeatPump(piston, "R290", "600 W/K", "1200 W/K")
    >>> bool(pump.full_load("-7 degC", "35 degC").cop < pump.full_load("7 degC", "35 degC").cop)
    True
    """

    _TITLE = "Heat pump, {refrigerant}"
    compressor: Compressor
    refrigerant: str
    evaporator_ua: Real = parameter("Conductance of the outdoor coil", kinds.CONDUCTANCE)
    condenser_ua: Real = parameter("Conductance of the condenser", kinds.CONDUCTANCE)
    _: KW_ONLY
    superheat: Real = parameter("Superheat", kinds.TEMPERATURE_DIFFERENCE, 0.0, or_zero=True)
    heat_loss: Real = share("Share of power lost from the shell", None, or_zero=True)
    fan_power: Real = parameter("Power of the fan", kinds.POWER, 0.0, or_zero=True)
    idle: Real = share("Power when off over power when on", 0.05, or_zero=True)
    humidity: Real = share("Relative humidity", 0.85, or_zero=True)
    defrost_efficiency: Real = share("Share of a defrost's heat that melts ice", 0.5)
    size: Real = parameter("Size", default=1.0)
    operating_limit: Real = parameter("Operating limit", kinds.TEMPERATURE, None)
    discharge_limit: Real = parameter("Discharge limit", kinds.TEMPERATURE, None)

    @in_si
    def full_load(self, outdoors: Temperature, water: Temperature) -> "FullLoad":
        """Heat and power at the balance point, whatever the limits. Either may be an array."""
        own_loss = getattr(self.compressor, "heat_loss", 0.0)
        point = balance_point(
            self.compressor,
            self.refrigerant,
            self.evaporator_ua,
            self.condenser_ua,
            source=outdoors,
            sink=water,
            superheat=self.superheat,
            heat_loss=own_loss if self.heat_loss is None else self.heat_loss,
        )
        frost = frost_rate(point.capacity, point.source, point.evaporating, self.humidity)
        reverse = frost * MELTING / self.defrost_efficiency / point.heat_rejection
        require(reverse < 1, "Defrosting would take back all the heat. Raise defrost_efficiency.")
        heating = self.size * point.heat_rejection * (1 - reverse) / (1 + reverse)
        power = self.size * (point.power + self.fan_power)
        hot = getattr(point.performance, "discharge_temperature", None)
        return FullLoad(
            *(point.evaporating, point.condensing, hot, heating, power, heating / power),
            frost=self.size * frost,
            defrost_ratio=reverse,
        )

    def against(self, house: House, outdoors: Real) -> tuple[Real, Real]:
        """In each weather, the most heat that it can give, and its COP at the house's load."""
        available, cop = np.zeros(len(outdoors)), np.ones(len(outdoors))
        runs = outdoors >= (self.operating_limit or 0) - 1e-9
        if runs.any():
            air = outdoors[runs]
            try:
                full = self.full_load(air, house.water_temperature(air))
            except InputError as refusal:
                raise InputError(
                    f"In weather down to {describe(air.min(), 'degC')}: {refusal} If it is the "
                    "cold that defeats the heat pump, give it an operating_limit."
                ) from None
            available[runs] = full.heating * self._cool_enough(full)
            cop[runs] = full.cop * cycling_factor(house.load(air) / full.heating, self.idle)
        return available, cop

    def _cool_enough(self, full: "FullLoad") -> Real:
        if self.discharge_limit is None:
            return True
        if full.discharge_temperature is None:
            raise InputError(
                "This compressor gives no discharge temperature. Set an operating_limit in place "
                "of the discharge_limit."
            )
        return full.discharge_temperature <= self.discharge_limit

    def __post_init__(self) -> None:
        require_compressor(self.compressor)
        get_fluid(self.refrigerant)
        super().__post_init__()
        for name, value in vars(self).items():
            require_single(name, value)


@dataclass(frozen=True, repr=False)
class DeclaredHeatPump(Parameters):
    """A heat pump known by its ``heating`` and ``cop`` at two or more ``outdoors`` temperatures.

    ``cd`` is a certificate's degradation coefficient, one for all points or one for each: while
    off, the machine draws the share 1 - cd of its power. Above ``bivalent`` it is taken to meet
    the load, since an inverter's declared heat is not its most; leave that out for a catalogue's
    full-load points. It stops below ``operating_limit``, which by default is the coldest point.
    """

    _TITLE = "Heat pump, as declared"
    outdoors: Real = parameter("Outdoors", kinds.TEMPERATURE)
    heating: Real = parameter("Heating capacity", HEAT)
    cop: Real = parameter("Heating COP")
    _: KW_ONLY
    cd: Real = share("Degradation coefficient", 0.9)
    bivalent: Real = parameter("Bivalent temperature", kinds.TEMPERATURE, None)
    operating_limit: Real = parameter("Operating limit", kinds.TEMPERATURE, None)

    def against(self, house: House, outdoors: Real) -> tuple[Real, Real]:
        """In each weather, the most heat that it can give, and its COP at the house's load."""
        heated = self.outdoors < house.no_load
        require(heated.sum() >= 2, "Declare two points cold enough for the house to need heat.")
        points, heating = self.outdoors[heated], self.heating[heated]

        # A point within a tenth of the load counts as meeting it without a stop.
        ratio = house.load(points) / heating
        factor = np.where(ratio < 0.9, cycling_factor(ratio, 1 - self.cd[heated]), 1.0)

        # Straight lines from point to point, carried on beyond both ends.
        heat_at = make_interp_spline(points, heating, k=1)
        cop_at = make_interp_spline(points, self.cop[heated] * factor, k=1)
        available, cop = np.maximum(heat_at(outdoors), 0), np.maximum(cop_at(outdoors), 0.1)
        if self.bivalent is not None:
            declared = float(heat_at(self.bivalent))
            require(
                declared > 0.75 * house.load(self.bivalent),
                f"At the bivalent temperature this house needs "
                f"{describe(house.load(self.bivalent), 'kW', 3)}, and the heat pump gives "
                f"{describe(declared, 'kW', 3)}. A certificate holds for its own design load.",
            )
            met = outdoors >= self.bivalent - 1e-9
            available = np.where(met, np.maximum(available, house.load(outdoors)), available)
        return available * (outdoors >= self._coldest - 1e-9), cop

    def __post_init__(self) -> None:
        super().__post_init__()
        shape = np.shape(self.outdoors)
        require(
            np.shape(self.heating) == np.shape(self.cop) == shape
            and np.shape(self.cd) in ((), shape)
            and len(shape) < 2,
            "Give one heating and one cop to each outdoor temperature, and one cd to each or all.",
        )
        require(self.heating >= 100, 'A heating is under 100 W. Give a unit, as in "6 kW".')
        require(self.cop < 30, "A cop is over 30. Give heat over electricity, not a percentage.")
        # A certificate repeats a point when it is also the bivalent one. The first is kept.
        outdoors, first = np.unique(np.round(self.outdoors, 9), return_index=True)
        require(len(outdoors) >= 2, "Declare points at two different temperatures at least.")
        for name in ("outdoors", "heating", "cop", "cd"):
            self.__dict__[name] = np.broadcast_to(getattr(self, name), shape)[first]
        require_single("bivalent", self.bivalent)
        require_single("operating_limit", self.operating_limit)
        require(
            self.bivalent is None or self.bivalent >= self._coldest - 1e-6,
            "bivalent is below the operating_limit, where the heat pump has already stopped.",
        )

    @property
    def _coldest(self) -> float:
        return float(self.operating_limit or self.outdoors[0])


@dataclass(frozen=True, repr=False)
class FullLoad(Result):
    """A heat pump that runs without a rest. ``heating`` and ``cop`` are net of defrosting."""

    _TITLE = "Heat pump at full load"
    evaporating: Real = shown("Evaporating temperature", kinds.TEMPERATURE)
    condensing: Real = shown("Condensing temperature", kinds.TEMPERATURE)
    discharge_temperature: Real = shown("Discharge temperature", kinds.TEMPERATURE)
    heating: Real = shown("Heating capacity", HEAT)
    power: Real = shown("Power, with the fan's", kinds.POWER)
    cop: Real = shown("Heating COP")
    frost: Real = shown("Frost, while heating", kinds.SMALL_MASS_FLOW)
    defrost_ratio: Real = shown("Time defrosting over time heating")
