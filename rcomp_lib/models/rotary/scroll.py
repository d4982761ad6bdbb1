"""A physical model of a scroll: leakage, suction heating and losses (lectures 14, 15 and 17)."""

from dataclasses import KW_ONLY, dataclass
from typing import ClassVar

import numpy as np

from ...errors import require
from ...fluids import State
from ...parameters import Parameters, parameter, share
from ...results import shown
from ...units import Input, Kind, Real, kinds
from ..arguments import Speed, in_si, read_loss, read_volume_ratio
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Performance
from ..pistons.polytropic import polytropic_work
from ..solving.sweeps import not_negative, plain, require_matching
from .inverter import Inverter
from .scroll_or_screw import closed_compression

#: The mean effective pressure, in Pa, at which ``slip`` and ``copper_loss`` are quoted.
REFERENCE_PRESSURE = 10e5
_LEAST_DELIVERY = 0.2

_GAP = Kind("area", "m^2", "mm^2", "in^2", "0.3 mm^2", (-np.inf, 0.01))
_CONDUCTANCE = Kind("conductance", "W/K", "W/K", "Btu/(h*degR)", "2 W/K")
_SLIP = Kind("rotational speed", "Hz", "rpm", "rpm", "80 rpm", (-np.inf, 15))


def nozzle_flux(pressure: Real, volume: Real, pressure_ratio: Real, k: Real) -> Real:
    """Flow through each square metre of a gap, in kg/(s·m²), from the state upstream of it.

    Above a pressure ratio of about 1.7 the gap is choked, and the pressure beyond has no effect.

    >>> round(nozzle_flux(1e5, 0.861, 5, 1.4))  # air at 1 bar and 300 K
    233
    """
    k = np.where(abs(k - 1) < 1e-7, 1 + 1e-7, k)  # the next line is 1 to an infinite power at 1
    choking = ((k + 1) / 2) ** (k / (k - 1))
    ratio = np.minimum(pressure_ratio, choking)
    throat = volume * ratio ** (1 / k)
    speed = np.sqrt(2 * polytropic_work(pressure / ratio, throat, ratio, k))
    return plain(speed / throat)


def _ratio_or_valve(value: Input, name: str) -> Real:
    return None if value is None else read_volume_ratio(value, name)


@dataclass(frozen=True, repr=False)
class Scroll(Parameters):
    """A scroll whose parameters belong to the machine, so that it takes any refrigerant or speed.

    Each loss is absent unless its keyword is given. Discharge gas leaks back through
    ``leak_area``, and warms the suction gas through ``heating_ua``. The load x is the mean
    effective pressure over 10 bar. The shaft turns at ``speed`` less x ``slip``. The motor supplies
    the indicated power, the share ``proportional_loss`` more, ``friction_torque``, and x² times
    ``copper_loss``. Gas leaves as if steadily through ``port_area``, and the shell loses the
    share ``heat_loss`` of the motor's power. With ``volume_ratio=None`` a valve ends the
    compression at the discharge pressure, as in a rolling piston.

    An injection port opens when a pocket has shrunk by ``injection_ratio``, and closes the share
    ``filling`` of the step from the pocket's pressure to its own. Any quantity may be an array.

    >>> scroll = Scroll("30 cm^3", volume_ratio=2.4, speed="60 Hz", leak_area="0.3 mm^2")
    >>> op = OperatingPoint("R410A", "5 degC", "45 degC", superheat="10 K")
    >>> [round(scroll.performance(op, speed).volumetric_efficiency, 2) for speed in (30, 60)]
    [0.88, 0.94]
    """

    _TITLE = "Scroll compressor"
    displacement: Real = parameter("Displacement per revolution", kinds.VOLUME)
    volume_ratio: Real = parameter("Built-in volume ratio", read=_ratio_or_valve)
    speed: Real = parameter("Speed with no load", kinds.SPEED)
    _: KW_ONLY
    leak_area: Real = parameter("Leak area", _GAP, 0.0, or_zero=True)
    heating_ua: Real = parameter("Conductance to the suction gas", _CONDUCTANCE, 0.0, or_zero=True)
    friction_torque: Real = parameter("Friction torque", kinds.TORQUE, 0.0, or_zero=True)
    proportional_loss: Real = parameter(
        "Loss as a share of indicated power", default=0.0, read=read_loss
    )
    copper_loss: Real = parameter(
        "Loss that grows as load², at 10 bar", kinds.POWER, 0.0, or_zero=True
    )
    slip: Real = parameter("Slip at 10 bar", _SLIP, 0.0, or_zero=True)
    heat_loss: Real = parameter("Share of power lost from the shell", default=0.0, read=read_loss)
    port_area: Real = parameter("Effective area of the discharge port", _GAP, None)
    injection_ratio: Real = parameter("Volume ratio at the injection port", default=None)
    filling: Real = share("Filling through the injection port", None)
    inverter: Inverter | None = None

    #: These let ``part_load`` search for the speed that meets a load.
    variable_speed: ClassVar = True
    speed_range: ClassVar = None

    @in_si
    def performance(
        self, op: OperatingPoint, speed: Speed = None, injection: State | None = None
    ) -> "ScrollPerformance":
        """Flow, power and losses, at another ``speed`` or with vapour at the port if given."""
        if injection is not None:
            self._check_injection(op, injection)
        supply = self.speed if speed is None else speed
        fluid, gas, ratio = op.fluid, op.suction, op.pressure_ratio

        # One revolution: along the isentrope until the pocket opens, then at constant volume.
        pocket = end = fluid.at_entropy(op.discharge_pressure, gas.entropy)
        ideal = end.enthalpy - gas.enthalpy
        if self.volume_ratio is not None:
            pocket, _ = closed_compression(op, self.volume_ratio, None)
        k = plain(np.log(pocket.pressure / gas.pressure) / np.log(pocket.density / gas.density))
        mismatch = pocket.specific_volume * (end.pressure - pocket.pressure)
        charge = self.displacement * gas.density
        injected, extra_work = self._injected(gas, injection, k)
        work = charge * (pocket.enthalpy - gas.enthalpy + mismatch) + extra_work
        load = work / self.displacement / REFERENCE_PRESSURE
        shaft = supply - self.slip * load

        # The leak takes room in the pockets, and so does the swelling of gas that is warmed.
        leak = self.leak_area * nozzle_flux(end.pressure, end.specific_volume, ratio, k)
        heat = self.heating_ua * (end.temperature - gas.temperature) + leak * ideal
        warmer = fluid.at_temperature(gas.pressure, gas.temperature + 15)
        swelling = (gas.density / warmer.density - 1) / (warmer.enthalpy - gas.enthalpy)
        flow = charge * shaft - leak - swelling * heat
        require(
            flow > _LEAST_DELIVERY * charge * supply,
            "Leakage, heating and slip leave this scroll almost nothing to deliver, and it would "
            "overheat. Raise the speed or lower the pressure ratio.",
        )

        injected, port = injected * shaft, 0.0
        if self.port_area is not None:
            volume_flow = (charge * shaft + injected) * end.specific_volume
            port = (charge * shaft + injected) * (volume_flow / self.port_area) ** 2 / 2
        friction = 2 * np.pi * shaft * self.friction_torque + self.proportional_loss * work * shaft
        copper = self.copper_loss * load**2
        motor = work * shaft + port + friction + copper
        drive = self.inverter.loss(motor) if self.inverter else 0.0
        power = motor + drive

        # The first law round the shell gives the discharge state.
        carried, useful = flow * gas.enthalpy + (1 - self.heat_loss) * motor, flow * ideal
        if injection is not None:
            carried = carried + injected * injection.enthalpy
            lift = fluid.at_entropy(end.pressure, injection.entropy).enthalpy - injection.enthalpy
            useful = useful + injected * lift
        discharge = fluid.at_enthalpy(end.pressure, carried / (flow + injected))
        undelivered = (charge * shaft - flow) * ideal
        losses = {
            "Leakage and heating": undelivered,
            "Volume ratio": work * shaft - useful - undelivered,
            "Discharge port": port,
            "Friction": friction,
            "Windings": copper,
            "Inverter": drive,
        }
        return ScrollPerformance(
            op,
            mass_flow=flow,
            power=power,
            capacity=flow * op.refrigerating_effect,
            cop=flow * op.refrigerating_effect / power,
            specific_work=power / flow,
            discharge_temperature=discharge.temperature,
            discharge=discharge,
            volumetric_efficiency=flow / (charge * shaft),
            overall_efficiency=useful / power,
            shaft_speed=shaft,
            leak_flow=leak,
            injection_flow=None if injection is None else injected,
            injection=injection,
            losses={name: loss + 0 * power for name, loss in losses.items()},
        )

    def _injected(self, gas: State, injection: State | None, k: Real) -> tuple[Real, Real]:
        """The mass that the port adds to a pair of pockets, and the further work, as ideal gas."""
        if injection is None:
            return 0.0, 0.0
        volume = self.displacement / self.injection_ratio
        step = injection.pressure - gas.pressure * self.injection_ratio**k
        rise = self.filling * not_negative(step)  # a check valve stops any flow back
        mass = volume * rise / (k * injection.pressure * injection.specific_volume)
        squeeze = (self.volume_ratio / self.injection_ratio) ** k
        return mass, polytropic_work(rise, volume, squeeze, k) / k

    def __post_init__(self) -> None:
        super().__post_init__()
        require_matching(*vars(self).values())
        require(
            isinstance(self.inverter, Inverter | None),
            'inverter is a drive, such as rc.Inverter("60 W", share="4 %").',
        )
        if self.injection_ratio is None and self.filling is None:
            return
        require(
            all(x is not None for x in (self.injection_ratio, self.filling, self.volume_ratio)),
            "An injection port needs all of injection_ratio, filling and volume_ratio.",
        )
        require(
            (self.injection_ratio >= 1) & (self.injection_ratio <= self.volume_ratio),
            "The port opens into a closed pocket, so injection_ratio lies from 1 to volume_ratio.",
        )

    def _check_injection(self, op: OperatingPoint, vapour: State) -> None:
        require(
            self.filling is not None,
            "This scroll has no injection port. Give it an injection_ratio and a filling.",
        )
        require(
            isinstance(vapour, State) and vapour.refrigerant == op.refrigerant,
            f'injection is the vapour at the port, as from rc.state("{op.refrigerant}", …).',
        )
        require(
            (vapour.pressure >= op.suction_pressure) & (vapour.pressure <= op.discharge_pressure),
            "The injection pressure must lie between the suction and discharge pressures.",
        )
        require(
            vapour.enthalpy >= op.fluid.dew(vapour.pressure).enthalpy - 1,
            "This model injects vapour, not liquid. Give the injected state some superheat.",
        )


@dataclass(frozen=True, repr=False)
class ScrollPerformance(Performance):
    """A ``Performance`` with the account of what is lost.

    ``mass_flow`` is that through the evaporator, and ``power`` includes any inverter's loss.
    ``losses`` names, in W, all that ``power`` holds beyond the isentropic power.
    """

    overall_efficiency: Real = shown("Overall isentropic efficiency", default=None)
    shaft_speed: Real = shown("Shaft speed", kinds.SPEED, default=None)
    leak_flow: Real = shown("Flow that leaks back", kinds.MASS_FLOW, default=None)
    injection_flow: Real = shown("Flow injected", kinds.MASS_FLOW, default=None)
    injection: State | None = None
    losses: dict[str, Real] | None = None
