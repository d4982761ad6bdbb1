"""A compressor described by a maker's polynomials (lectures 06 and 15)."""

import dataclasses
import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...errors import InputError, holds, require
from ...results import Result, Table, describe, shown
from ...units import Input, Real, kinds, positive, pretty_unit, scale_of
from ..arguments import Temperature, in_si
from ..cycles.operating_point import OperatingPoint
from ..cycles.performance import Performance
from ..solving.sweeps import require_matching
from .envelope import Envelope, EnvelopeWarning
from .points import Points
from .polynomial import check_unit, rms
from .rating import Rating, correction
from .speed_polynomial import SpeedPolynomial
from .storage import write_map

#: No real machine's overall efficiency is as low as this over its working range.
LOWEST_EFFICIENCY = 0.22


@dataclass(frozen=True, repr=False, eq=False)
class CompressorMap(Result):
    """A maker's map: polynomials with their units, rating condition and envelope.

    Get one from ``read_map``, ``fit_map`` or ``example_map``. ``polynomials`` holds "power", and
    "capacity" or "mass_flow" or both. ``envelope`` and ``displacement_rate`` (m³/s) are None where
    they are not known, and ``points`` is the table that the map was fitted to, if there was one.
    A map of 20 or 30 coefficients runs at ``speed`` unless a call names another, and warns outside
    its ``speed_range``.
    """

    refrigerant: str
    rating: Rating
    polynomials: Mapping[str, Any]
    envelope: Envelope | None = None
    displacement_rate: float | None = None
    points: Points | None = None
    name: str = ""
    notes: tuple[str, ...] = ()
    speed: Real = None
    speed_range: tuple[float, float] | None = None

    @in_si
    def performance(self, op: OperatingPoint, speed: Input = None) -> "MapPerformance":
        """Flow, power, capacity and efficiencies, corrected to ``op``'s superheat and subcooling.

        Outside the envelope it issues an ``EnvelopeWarning``. An impossible answer is refused.
        ``speed`` is for a map of 20 or 30 coefficients.
        """
        if op.refrigerant != self.refrigerant:
            raise InputError(
                f"This map is for {self.refrigerant}, so it says nothing about {op.refrigerant}. "
                f"Make the operating point with {self.refrigerant}."
            )
        factors = correction(self.rating, op)
        speed = self._speed(speed)
        require_matching(op.evaporating, op.condensing, speed)
        flow, power, capacity = self.evaluate(
            op.evaporating, op.condensing, factors.rated_effect, speed
        )
        for name, values in (("mass flow", flow), ("power", power), ("capacity", capacity)):
            self._refuse_unless(values > 0, op, f"a negative {name}")
        flow, power = flow * factors.mass_flow, power * factors.power
        capacity = capacity * factors.mass_flow * (op.refrigerating_effect / factors.rated_effect)
        efficiency = flow * factors.isentropic_work / power
        self._refuse_unless(efficiency <= 1, op, "an isentropic efficiency above 100 %")
        self._warn_if_extrapolating(op, efficiency, speed)
        swept = self.displacement_rate
        return MapPerformance(
            op,
            mass_flow=flow,
            power=power,
            capacity=capacity,
            cop=capacity / power,
            volumetric_efficiency=flow * op.suction.specific_volume / swept if swept else None,
            specific_work=power / flow,
            overall_efficiency=efficiency,
        )

    def evaluate(
        self, evaporating: Real, condensing: Real, effect: Real, speed: Real = None
    ) -> tuple[Real, Real, Real]:
        """Mass flow, power and capacity as rated, unchecked, from dew points in kelvin.

        The refrigerating effect at the rating condition supplies whichever the map lacks.
        """
        place = (evaporating, condensing) if speed is None else (evaporating, condensing, speed)
        flow, power, capacity = (
            self.polynomials[name](*place) if name in self.polynomials else None
            for name in ("mass_flow", "power", "capacity")
        )
        flow = capacity / effect if flow is None else flow
        return flow, power, flow * effect if capacity is None else capacity

    @in_si
    def rated(self, evaporating: Temperature, condensing: Temperature) -> OperatingPoint:
        """The operating point at two dew points with the map's own superheat and subcooling."""
        differences = self.rating.differences(self.refrigerant, evaporating, condensing)
        return OperatingPoint(self.refrigerant, evaporating, condensing, *differences)

    def at_speed(self, speed: Input) -> "CompressorMap":
        """The same variable-speed map, running at this speed: ready for ``balance_point``."""
        return dataclasses.replace(self, speed=self._speed(speed))

    def residuals(self, points: Points | None = None) -> dict[str, np.ndarray]:
        """Map over table, less one, for each quantity: at its own points, or at others."""
        points = self._own_points() if points is None else points
        return {
            name: self.polynomials[name](points.evaporating, points.condensing) / values - 1
            for name, values in points.columns().items()
            if name in self.polynomials
        }

    def refit(self, keep: ArrayLike, degree: int = 3) -> "CompressorMap":
        """The map fitted to only those of its points where ``keep`` is true."""
        points = self._own_points().where(keep)
        polynomials = points.fit(self.units, degree)
        envelope = Envelope.around(points.evaporating, points.condensing)
        return dataclasses.replace(self, polynomials=polynomials, envelope=envelope, points=points)

    def save(self, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
        """Write everything to a JSON file that ``read_map`` opens with no keywords."""
        write_map(vars(self), self.units, path, overwrite)

    @property
    def variable_speed(self) -> bool:
        """Whether the polynomials have terms in the speed."""
        return isinstance(self.polynomials["power"], SpeedPolynomial)

    @property
    def units(self) -> dict[str, str]:
        """The unit of each polynomial, of its "temperature", and of any "speed"."""
        units = {name: polynomial.unit for name, polynomial in self.polynomials.items()}
        if self.variable_speed:
            units["speed"] = self.polynomials["power"].speed_unit
        return {"temperature": self.polynomials["power"].temperature_unit, **units}

    def table(self, units: str = "SI") -> Table:
        """The coefficients, always in the map's own units, above its conditions in ``units``."""
        degrees = kinds.TEMPERATURE.unit(units)
        polynomials = self.polynomials
        header = [
            f"{name.replace('_', ' ').capitalize()} ({pretty_unit(polynomial.unit)})"
            for name, polynomial in polynomials.items()
        ]
        rows = [
            [term, *(f"{p.coefficients[index]:.7g}" for p in polynomials.values())]
            for index, term in enumerate(polynomials["power"].terms)
        ]
        notes = [
            f"S and D are the suction and discharge dew points in "
            f"{pretty_unit(self.units['temperature'])}.",
            f"Rated with {self.rating.describe(degrees)}.",
            f"Envelope: {self.envelope.describe(degrees) if self.envelope else 'not known'}.",
        ]
        if self.variable_speed:
            notes.insert(1, f"N is the speed in {self.units['speed']}; range: {self._speeds()}.")
        if self.speed is not None and not np.ndim(self.speed):
            notes.insert(2, f"Running at {describe(self.speed, self.units['speed'])}.")
        if self.points is not None:
            errors = ", ".join(
                f"{name.replace('_', ' ')} {100 * rms(values):.2f} %"
                for name, values in self.residuals().items()
            )
            notes.append(f"Fitted to {len(self.points)} points; rms residuals: {errors}.")
        title = ", ".join(filter(None, [self.name or "Compressor map", self.refrigerant]))
        return Table(["Term", *header], rows, title, [*notes, *self.notes])

    def __post_init__(self) -> None:
        require(
            "power" in self.polynomials and bool({"capacity", "mass_flow"} & {*self.polynomials}),
            "A map needs the power, and the capacity or the mass flow.",
        )
        require(
            not (self.variable_speed and self.displacement_rate),
            "The volume swept in a second changes with speed. Leave out displacement_rate=.",
        )
        for name, polynomial in self.polynomials.items():
            check_unit(name, polynomial.unit)

    def _speed(self, given: Input) -> Real:
        if not self.variable_speed:
            require(given is None, "This map has ten coefficients, so one speed. Give none.")
            return None
        require(
            given is not None or self.speed is not None,
            'This map needs a speed. Write chart.performance(op, speed="60 Hz"), or use '
            'chart.at_speed("60 Hz") in its place.',
        )
        return self.speed if given is None else positive(given, kinds.SPEED, "speed")

    @property
    def _degrees(self) -> str:
        return "degF" if scale_of(self.units["temperature"]).factor < 1 else "degC"

    def _place(self, op: OperatingPoint, fine: Real) -> str:
        """The first point of a sweep at which a test fails."""
        s, d, fine = np.broadcast_arrays(op.evaporating, op.condensing, fine)
        low, high = (describe(t[~fine].flat[0], self._degrees) for t in (s, d))
        return f"{low} evaporating and {high} condensing"

    def _extent(self) -> str:
        return self.envelope.describe(self._degrees) if self.envelope else "not known"

    def _speeds(self) -> str:
        limits = (describe(limit, self.units["speed"], 3) for limit in self.speed_range or ())
        return " to ".join(limits) or "not known"

    def _refuse_unless(self, fine: Real, op: OperatingPoint, what: str) -> None:
        if not holds(fine):
            raise InputError(
                f"At {self._place(op, fine)} the map gives {what}, which is impossible. "
                f"Stay inside the maker's envelope ({self._extent()})"
                + (" and range of speed." if self.variable_speed else ".")
            )

    def _warn_if_extrapolating(self, op: OperatingPoint, efficiency: Real, speed: Real) -> None:
        if self.speed_range:
            slowest, fastest = self.speed_range
            if not holds((speed > 0.9999 * slowest) & (speed < 1.0001 * fastest)):
                message = f"The speed is outside the map's range ({self._speeds()}), "
                warnings.warn(f"{message}so the answer is an extrapolation.", EnvelopeWarning, 4)
        if self.envelope:
            fine, verdict = self.envelope.contains(op.evaporating, op.condensing), "is"
        else:
            fine, verdict = efficiency > LOWEST_EFFICIENCY, "is, by its low efficiency, probably"
        if not holds(fine):
            message = (
                f"{self._place(op, fine)} {verdict} outside the map's envelope ({self._extent()}), "
                "so the answer is an extrapolation."
            )
            warnings.warn(message, EnvelopeWarning, stacklevel=4)

    def _own_points(self) -> Points:
        if self.points is None:
            raise InputError("This map came as coefficients, so it has no points to compare with.")
        return self.points


@dataclass(frozen=True, repr=False)
class MapPerformance(Performance):
    """A ``Performance`` with the isentropic power over the power drawn."""

    overall_efficiency: Real = shown("Overall isentropic efficiency", default=None)
