"""The capillary tube: flow for a length, and length for a flow (lecture 08)."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ...errors import require
from ...fluids import Fluid, State, get_fluid
from ...parameters import Parameters, parameter
from ...results import Result, shown
from ...units import Input, Real, fraction, kinds, positive
from ..solving.sweeps import all_cases, each_case, require_matching, require_single
from .flashing_flow import flashing_flow

_WIDEST = 0.01  # m
_SHORTEST = 20  # diameters
_DRIEST_INLET = 0.5


@dataclass(frozen=True, repr=False)
class Capillary(Parameters):
    """A straight adiabatic capillary tube: -dp = f G² v dl/(2 d) + G² dv, with h + (G v)²/2 fixed.

    Liquid flows until its pressure falls to saturation; after that liquid and vapour move together
    in equilibrium, and the flow chokes where acceleration takes the whole fall in pressure. The
    friction factor is 0.33/Re^0.25, with 1/μ = x/μ_g + (1 - x)/μ_f. The entrance loss and the
    delay in boiling are left out. Against Wolf, Bittle and Pate's correlation the flow is unbiased
    on R134a and R290, 14 to 18 % high on R22, R32 and R410A, and 13 % low on R600a. A tube
    soldered to the suction line passes more. Lecture 08 derives it.

    The inlet is saturated liquid unless ``subcooling`` or ``quality`` is given.

    >>> tube = Capillary(diameter="0.84 mm", length="3.3 m")
    >>> flow = tube.mass_flow("R134a", "14 bar", outlet_pressure="1 bar", subcooling="5 K")
    >>> round(flow * 3600, 1)
    5.8
    """

    _TITLE = "Capillary tube"
    diameter: Real = parameter("Bore", kinds.LENGTH, read=lambda bore, name: _read_diameter(bore))
    length: Real = parameter("Length", kinds.TUBE_LENGTH)

    def mass_flow(
        self,
        refrigerant: str,
        inlet_pressure: Input,
        outlet_pressure: Input,
        *,
        subcooling: Input = None,
        quality: Input = None,
    ) -> Real:
        """The flow in kg/s. Any quantity may be an array."""
        fluid, *ends = _ends(refrigerant, inlet_pressure, outlet_pressure, subcooling, quality)

        def flow(bore: float, length: float, high: float, enthalpy: float, low: float) -> float:
            flux = flashing_flow(fluid, high, enthalpy).flux(bore, length, low)[0]
            return flux * np.pi / 4 * bore**2

        return each_case(flow, self.diameter, self.length, *ends)

    def profile(
        self,
        refrigerant: str,
        inlet_pressure: Input,
        outlet_pressure: Input,
        *,
        subcooling: Input = None,
        quality: Input = None,
    ) -> "TubeProfile":
        """``pressure``, ``temperature``, ``quality`` and ``velocity`` against ``distance``."""
        fluid, high, enthalpy, low = _ends(
            refrigerant, inlet_pressure, outlet_pressure, subcooling, quality
        )
        require_single("A profile", self.diameter, self.length, enthalpy, low)
        stream = flashing_flow(fluid, high, enthalpy)
        flux, end = stream.flux(self.diameter, self.length, low)
        march = stream.march(flux, self.diameter)
        passed = stream.pressures > end
        pressure = np.r_[high, stream.pressures[passed], end]

        def along(values: np.ndarray) -> np.ndarray:
            return np.interp(-pressure, -stream.pressures, values)

        dryness, velocity = np.maximum(along(march.quality), 0), flux * along(march.volume)
        glide = along(stream.vapour.temperature - stream.liquid.temperature)
        return TubeProfile(
            np.r_[0, march.distance[passed], self.length],
            pressure,
            along(stream.liquid.temperature) + dryness * glide,
            dryness,
            velocity,
            choked=bool(end > low),
            mass_flow=flux * np.pi / 4 * self.diameter**2,
            liquid_length=min(float(march.distance[0]), self.length),
            flash_pressure=stream.flash_pressure,
            exit_pressure=end,
            exit_quality=float(dryness[-1]),
            exit_velocity=float(velocity[-1]),
        )

    @classmethod
    def for_flow(
        cls,
        refrigerant: str,
        mass_flow: Input,
        diameter: Input,
        inlet_pressure: Input,
        outlet_pressure: Input,
        *,
        subcooling: Input = None,
        quality: Input = None,
    ) -> Self:
        """The tube of this bore whose length passes ``mass_flow``.

        >>> tube = Capillary.for_flow("R134a", "5 kg/h", "0.84 mm", "14 bar", "1 bar")
        >>> round(tube.length, 1)
        3.2
        """
        fluid, *ends = _ends(refrigerant, inlet_pressure, outlet_pressure, subcooling, quality)
        bore = _read_diameter(diameter)
        flow = positive(mass_flow, kinds.MASS_FLOW, "mass_flow")

        def length(flow: float, bore: float, high: float, enthalpy: float, low: float) -> float:
            stream = flashing_flow(fluid, high, enthalpy)
            found, end = stream.length(flow / (np.pi / 4 * bore**2), bore, low)
            stream.table.require_within(end, "The pressure at the end of the tube")
            require(
                found >= _SHORTEST * bore,
                "So fine a bore cannot pass that flow at any useful length. Choose a wider tube, "
                "or check the unit of mass_flow.",
            )
            require(
                found <= kinds.TUBE_LENGTH.bare[1],
                f"The tube would be {found:.0f} m long. Choose a finer bore.",
            )
            return found

        return cls(bore, each_case(length, flow, bore, *ends))

    def __post_init__(self) -> None:
        super().__post_init__()
        all_cases(self.diameter, self.length)  # refuses sweeps that are empty or cannot be paired
        require(
            self.length >= _SHORTEST * self.diameter,
            f"A tube shorter than {_SHORTEST} bores is an orifice, which this model does not "
            "cover. Choose a wider and longer tube.",
        )


def inlet_state(fluid: Fluid, pressure: Real, subcooling: Input, quality: Input) -> State:
    """What enters a tube: subcooled liquid, a wet mixture or, by default, saturated liquid."""
    if quality is None:
        given = 0.0 if subcooling is None else subcooling
        below = positive(given, kinds.TEMPERATURE_DIFFERENCE, "subcooling", or_zero=True)
        return fluid.subcooled(pressure, below)
    require(subcooling is None, "Give subcooling or quality, not both.")
    share = fraction(quality, "quality", or_zero=True)
    require(
        share <= _DRIEST_INLET,
        f"quality is the vapour's share at the inlet; the model holds up to {_DRIEST_INLET}.",
    )
    return fluid.at_quality(pressure, share)


@dataclass(frozen=True, repr=False)
class TubeProfile(Result):
    """One flow through a tube. The fields without a row in the table run from inlet to end."""

    distance: np.ndarray
    pressure: np.ndarray
    temperature: np.ndarray
    quality: np.ndarray
    velocity: np.ndarray
    choked: bool
    mass_flow: float = shown("Mass flow", kinds.SMALL_MASS_FLOW)
    liquid_length: float = shown("Length filled with liquid", kinds.TUBE_LENGTH)
    flash_pressure: float = shown("Pressure at which the liquid flashes", kinds.PRESSURE)
    exit_pressure: float = shown("Pressure just inside the end", kinds.PRESSURE)
    exit_quality: float = shown("Quality at the end")
    exit_velocity: float = shown("Velocity at the end", kinds.VELOCITY)

    def _notes(self) -> list[str]:
        return ["Choked: a lower outlet pressure would bring no more flow."] * self.choked


def _ends(
    refrigerant: str, inlet: Input, outlet: Input, subcooling: Input, quality: Input
) -> tuple[Fluid, Real, Real, Real]:
    fluid = get_fluid(refrigerant)
    high = fluid.read_pressure(inlet, "inlet_pressure")
    low = fluid.read_pressure(outlet, "outlet_pressure")
    require_matching(low, high)
    require(
        low < high,
        "outlet_pressure is not below inlet_pressure, so nothing flows. Are the two swapped?",
    )
    return fluid, high, inlet_state(fluid, high, subcooling, quality).enthalpy, low


def _read_diameter(diameter: Input) -> Real:
    bore = positive(diameter, kinds.LENGTH, "diameter")
    require(bore <= _WIDEST, 'diameter is the bore of a fine tube. Give a unit, as in "0.84 mm".')
    return bore
