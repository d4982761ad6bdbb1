"""A vapour-injection scroll with the heat exchanger that feeds its port (lecture 17)."""

import dataclasses
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import require
from ...fluids import State
from ...parameters import Parameters, parameter
from ...results import shown
from ...units import Input, Real, kinds
from ..arguments import in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import MACHINE_TRAITS
from ..solving.zero_search import false_position
from .scroll import Scroll, ScrollPerformance

_DIFFERENCE = kinds.TEMPERATURE_DIFFERENCE


@dataclass(frozen=True, repr=False)
class Economised(Parameters):
    """A scroll whose port is fed by an economiser: ṁ_i (h_i - h_3) = ṁ (h_3 - h_liquid).

    Some of the condensate is throttled and boiled to ``superheat``, and so cools the rest to
    ``approach`` above its dew point. The injection pressure settles where the port takes in just
    what boils. If the lift is too small to boil any, the scroll runs without injection.

    >>> scroll = Scroll("30 cm^3", 2.6, "60 Hz", injection_ratio=1.1, filling=0.4)
    >>> op = OperatingPoint("R410A", "-15 degC", "50 degC", superheat="5 K")
    >>> round(Economised(scroll).performance(op).capacity / scroll.performance(op).capacity, 2)
    1.44
    """

    _TITLE = "Scroll with an economiser"
    scroll: Scroll
    approach: Real = parameter("Approach", _DIFFERENCE, 5.0, or_zero=True)
    superheat: Real = parameter("Superheat at the port", _DIFFERENCE, 5.0, or_zero=True)

    @in_si
    def performance(self, op: OperatingPoint, speed: Input = None) -> "EconomisedPerformance":
        """Flow, power, capacity and heating, at the injection pressure that balances."""
        # The port takes nothing at the suction pressure, and nothing boils at the warm end.
        cold = op.evaporating
        warm = np.maximum(op.liquid_temperature - self.approach, cold)
        return false_position(lambda dew: self._run(op, speed, dew), cold, warm)

    def _run(
        self, op: OperatingPoint, speed: Input, dew: Real
    ) -> tuple[Real, "EconomisedPerformance"]:
        """At one dew point in the economiser: flow taken less flow boiled, per unit of suction."""
        fluid, h3 = op.fluid, op.liquid.enthalpy
        pressure = np.clip(fluid.dew_pressure(dew), op.suction_pressure, op.discharge_pressure)
        vapour = fluid.at_temperature(pressure, fluid.dew(pressure).temperature + self.superheat)
        cooling = np.maximum(op.liquid_temperature - dew - self.approach, 0.0)
        liquid = fluid.subcooled(op.discharge_pressure, op.subcooling + cooling)
        run = self.scroll.performance(op, speed, vapour)
        assert run.discharge is not None
        capacity = run.mass_flow * (op.suction.enthalpy - liquid.enthalpy)
        result = EconomisedPerformance(
            **vars(dataclasses.replace(run, capacity=capacity, cop=capacity / run.power)),
            liquid=liquid,
            injection_pressure=vapour.pressure,
            heating=(run.mass_flow + run.injection_flow) * (run.discharge.enthalpy - h3),
        )
        boiled = (h3 - liquid.enthalpy) / (vapour.enthalpy - h3)
        return run.injection_flow / run.mass_flow - boiled, result

    def __getattr__(self, name: str) -> Any:
        if name in MACHINE_TRAITS:
            return getattr(self.scroll, name)
        raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            isinstance(self.scroll, Scroll) and self.scroll.filling is not None,
            "Economised takes a Scroll with a port: give it an injection_ratio and a filling.",
        )


@dataclass(frozen=True, repr=False)
class EconomisedPerformance(ScrollPerformance):
    """``liquid`` is what the economiser sends to the evaporator's valve; ``capacity`` counts it."""

    liquid: State | None = None
    injection_pressure: Real = shown("Injection pressure", kinds.PRESSURE, default=None)
    heating: Real = shown("Heat given up in the condenser", kinds.CAPACITY, default=None)
