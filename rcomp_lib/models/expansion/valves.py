"""Four expansion valves: the same orifice, moved by four different signals (lecture 08).

Their working follows *Compressors and Expansion Devices*, section 6.4.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...errors import require
from ...results import Result, shown
from ...units import Input, Real, kinds, positive
from ..arguments import Capacity, Conductance, ShareOrZero, Temperature, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Compressor
from ..solving.sweeps import each_case, require_single
from .evaporator_zones import CoilState, fed_coil
from .flow_match import pumped, settled_evaporating

#: How far open a valve is at its rating point, which leaves it something in reserve.
RATED_OPENING = 0.7
_STATIC_SHARE = 0.7  # of the rated superheat, at which a thermostatic valve starts to open
_PRESSURE_BAND = 0.05  # of the set pressure, from shut to wide open
_TYPICAL_DIFFERENCE = 10.0  # K


def orifice_flux(op: OperatingPoint) -> Real:
    """The flow of liquid through each square metre of an orifice, in kg/(s·m²)."""
    return (2 * op.liquid.density * (op.discharge_pressure - op.suction_pressure)) ** 0.5


class _Valve(ABC):
    """An orifice, ṁ = opening × A √(2 ρ3 (p2 - p1)), sized to give ``capacity`` at ``op``."""

    @in_si
    def __init__(self, op: OperatingPoint, capacity: Capacity) -> None:
        rated_flow = capacity / op.refrigerating_effect
        require_single("A valve's rating", rated_flow)
        self.op = op
        #: The wide-open area in m², with the flow coefficient included.
        self.area = rated_flow / (RATED_OPENING * orifice_flux(op))

    def __repr__(self) -> str:
        return f"{type(self).__name__} for {self.op.refrigerant}, {1e6 * self.area:.3g} mm² open"

    @abstractmethod
    def _urge(self, coil: CoilState, opening: float) -> float:
        """Positive if the valve would open further, negative if it would close."""

    @in_si
    def widest_flow(self, op: OperatingPoint) -> Real:
        """The mass flow in kg/s with the valve wide open."""
        return self.area * orifice_flux(op)

    @in_si
    def settle(
        self,
        compressor: Compressor,
        evaporator_ua: Conductance,
        source: Temperature,
        condensing: Temperature = None,
    ) -> "Feed":
        """Where the valve settles between a compressor and a coil that cools ``source``.

        ``evaporator_ua`` is the coil's conductance when wholly wetted. The condensing temperature
        is the rated one unless given, and the subcooling always is. Quantities may be arrays.
        The result has ``evaporating``, ``superheat``, ``wetted``, ``unboiled``, ``opening``,
        ``mass_flow`` and ``capacity``.
        """
        condensing = self.op.condensing if condensing is None else condensing
        return Feed(
            *each_case(partial(self._settle, compressor), evaporator_ua, source, condensing)
        )

    def _settle(
        self, compressor: Compressor, ua: float, source: float, condensing: float
    ) -> tuple[float, ...]:
        fluid = self.op.fluid

        def run(evaporating: float) -> tuple[CoilState, float]:
            op = OperatingPoint(fluid.name, evaporating, condensing, None, self.op.subcooling)
            coil = fed_coil(op, pumped(compressor, op), ua, source)
            return coil, coil.mass_flow / self.widest_flow(op)

        def surplus(evaporating: float) -> float:
            coil, opening = run(evaporating)
            return min(1 - opening, self._urge(coil, opening))

        # Above the critical point this refuses in its own words, before the search hides them.
        fluid.dew_pressure(condensing)
        typical = source - _TYPICAL_DIFFERENCE
        coil, opening = run(settled_evaporating(surplus, fluid, typical, condensing, "valve"))
        op = coil.op
        require(
            coil.mass_flow > 0,
            "No balance point. The valve stays shut down to a pressure at which the compressor "
            "pumps nothing. Set it to less superheat, or rate it nearer to these conditions.",
        )
        latent = op.suction.enthalpy - fluid.bubble(op.suction_pressure).enthalpy
        unboiled = max(op.refrigerating_effect - coil.heat / coil.mass_flow, 0.0) / latent
        wetted = min(coil.wetted, 1.0)
        return op.evaporating, coil.superheat, wetted, unboiled, opening, coil.mass_flow, coil.heat


class ThermostaticValve(_Valve):
    """A valve that bulb pressure opens against a spring: p_bulb = p1 + spring + band × opening.

    It is 70 % open when giving ``capacity`` at ``op``, whose superheat sets the spring. The bulb
    holds the plant's own refrigerant, and the valve starts to open at ``static_superheat``, by
    default 70 % of that superheat. ``spring`` and ``band`` are in Pa. ``settle`` joins it to a coil
    and a compressor. The same spring asks for more superheat in a colder evaporator:

    >>> op = OperatingPoint("R134a", "5 degC", "40 degC", superheat="5 K")
    >>> valve = ThermostaticValve(op, "10 kW")
    >>> round(valve.superheat("5 degC"), 1), round(valve.superheat("-25 degC"), 1)
    (5.0, 11.1)
    """

    def __init__(self, op: OperatingPoint, capacity: Input, static_superheat: Input = None) -> None:
        super().__init__(op, capacity)
        _require_superheat(op)
        static = _STATIC_SHARE * op.superheat
        if static_superheat is not None:
            static = positive(static_superheat, kinds.TEMPERATURE_DIFFERENCE, "static_superheat")
        require_single("static_superheat", static)
        require(static < op.superheat, "static_superheat must be below the superheat of op.")
        self.spring = self._bulb_excess(op, static)
        self.band = (self._bulb_excess(op, op.superheat) - self.spring) / RATED_OPENING

    @staticmethod
    def _bulb_excess(op: OperatingPoint, superheat: float) -> float:
        # Past its critical point the bulb's pressure goes on rising, and the valve is wide open.
        bulb = min(op.evaporating + superheat, op.fluid.critical_temperature - 5)
        return float(op.fluid.dew_pressure(bulb) - op.suction_pressure)

    @in_si
    def superheat(self, evaporating: Temperature, opening: ShareOrZero = RATED_OPENING) -> Real:
        """The superheat in K that holds the valve so far open, from 0 to 1."""
        fluid, push = self.op.fluid, self.spring + self.band * opening
        return fluid.dew(fluid.dew_pressure(evaporating) + push).temperature - evaporating

    def _urge(self, coil: CoilState, opening: float) -> float:
        return (self._bulb_excess(coil.op, coil.superheat) - self.spring) / self.band - opening


class ElectronicValve(_Valve):
    """A valve that a controller moves until the superheat is that of ``op``, or it is wide open.

    It is 70 % open when giving ``capacity`` at ``op``. ``settle`` joins it to a coil and a
    compressor, as for every valve here:

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("200 cm^3", clearance=0.04, speed="1450 rpm")
    >>> valve = ElectronicValve(OperatingPoint("R134a", "0 degC", "40 degC", "5 K"), "9 kW")
    >>> round(valve.settle(machine, "1 kW/K", source="-15 degC").superheat, 3)
    5.0
    """

    def __init__(self, op: OperatingPoint, capacity: Input) -> None:
        super().__init__(op, capacity)
        _require_superheat(op)

    def _urge(self, coil: CoilState, opening: float) -> float:
        return coil.superheat - self.op.superheat


class FloatValve(_Valve):
    """A low-side float, which keeps the whole evaporator wetted until it is wide open.

    It is 70 % open when giving ``capacity`` at ``op``. The vapour leaves saturated:

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("200 cm^3", clearance=0.04, speed="1450 rpm")
    >>> valve = FloatValve(OperatingPoint("R134a", "0 degC", "40 degC"), "9 kW")
    >>> round(valve.settle(machine, "1 kW/K", source="5 degC").wetted, 3)
    1.0
    """

    def _urge(self, coil: CoilState, opening: float) -> float:
        return 1 - min(coil.wetted, 2.0)


class ConstantPressureValve(_Valve):
    """A valve that opens as the evaporator's pressure falls below a spring's setting.

    It is 70 % open when giving ``capacity`` at ``op``, and goes from shut to wide open over 5 % of
    that pressure. It knows nothing of the load, so a light one sends liquid to the compressor:

    >>> import rcomp_lib as rc
    >>> machine = rc.Reciprocating("200 cm^3", clearance=0.04, speed="1450 rpm")
    >>> valve = ConstantPressureValve(OperatingPoint("R134a", "0 degC", "40 degC"), "9 kW")
    >>> valve.settle(machine, "1 kW/K", source="5 degC").unboiled > 0.3
    True
    """

    def _urge(self, coil: CoilState, opening: float) -> float:
        fall = 1 - coil.op.suction_pressure / self.op.suction_pressure
        return RATED_OPENING + fall / _PRESSURE_BAND - opening


@dataclass(frozen=True, repr=False)
class Feed(Result):
    """A valve, an evaporator and a compressor, settled together."""

    evaporating: Real = shown("Evaporating temperature", kinds.TEMPERATURE)
    superheat: Real = shown("Superheat", kinds.TEMPERATURE_DIFFERENCE)
    wetted: Real = shown("Share of the coil that is wetted")
    unboiled: Real = shown("Share of the flow that leaves as liquid")
    opening: Real = shown("Valve opening")
    mass_flow: Real = shown("Mass flow", kinds.MASS_FLOW)
    capacity: Real = shown("Refrigerating capacity", kinds.CAPACITY)

    def _notes(self) -> list[str]:
        starved = "Wide open: the valve is too small for these pressures, and starves the coil."
        flooded = "Flood-back: liquid leaves the evaporator and would reach the compressor."
        found = ((starved, self.opening > 1 - 1e-6), (flooded, self.unboiled > 1e-6))
        return [note for note, where in found if np.any(where)]


def _require_superheat(op: OperatingPoint) -> None:
    require(op.superheat > 0, 'This valve works on superheat. Give op some, as in superheat="5 K".')
