"""The vapour by density and temperature, as the crank-angle model tabulates it.

The equation of state is followed past the dew line into supersaturated vapour, since a few
milliseconds in a cylinder give the gas little time to condense. Isochores keep CoolProp's datum.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..units import STANDARD_ATMOSPHERE
from .fluid import Fluid
from .states import State

#: The columns of an isochore.
ENERGY, PRESSURE, TEMPERATURE, ENTROPY, SOUND_SPEED, HEAT_CAPACITY, GRUNEISEN = range(7)

_DILUTE = 1e-4  # kg/m³


def _gas(fluid: Fluid) -> tuple[Any, Any]:
    import CoolProp  # deferred, so that importing the simulation stays quick

    core = CoolProp.AbstractState("HEOS", fluid.coolprop_name)
    core.specify_phase(CoolProp.iphase_gas)
    return CoolProp, core


def isochores(
    fluid: Fluid, densities: np.ndarray, temperatures: np.ndarray
) -> Iterator[np.ndarray]:
    """For each density, a row of properties at each rising temperature where vapour can exist."""
    library, core = _gas(fluid)
    for density in densities.tolist():
        rows = []
        for temperature in temperatures[::-1].tolist():
            core.update(library.DmassT_INPUTS, density, temperature)
            stiffness = core.first_partial_deriv(library.iP, library.iDmass, library.iT)
            if stiffness < 0.02 * fluid.gas_constant * temperature or core.cvmass() <= 0:
                break
            gruneisen = (
                core.first_partial_deriv(library.iP, library.iUmass, library.iDmass) / density
            )
            state = (core.umass(), core.p(), temperature, core.smass())
            rows.append((*state, core.speed_sound(), core.cpmass(), gruneisen))
        yield np.array(rows[::-1])


def dry_state(fluid: Fluid, pressure: float, temperature: float) -> State:
    """Vapour at (p, T) on the library's datum, supersaturated if it is below its dew point."""
    dew = fluid.dew(pressure)
    if temperature >= dew.temperature:
        return fluid.at_temperature(pressure, temperature)
    library, core = _gas(fluid)
    core.update(library.DmassT_INPUTS, dew.density, dew.temperature)
    enthalpy_shift, entropy_shift = dew.enthalpy - core.hmass(), dew.entropy - core.smass()
    core.update(library.PT_INPUTS, pressure, temperature)
    enthalpy, entropy = core.hmass() + enthalpy_shift, core.smass() + entropy_shift
    return State(fluid.name, pressure, temperature, 1 / core.rhomass(), enthalpy, entropy, np.nan)


def dilute_transport(fluid: Fluid, temperatures: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Viscosity in Pa·s and conductivity in W/(m·K) of the gas at low density.

    Where CoolProp has no data they are estimated: viscosity from the critical point by
    corresponding states, and conductivity from viscosity by the modified Eucken relation.
    """
    library, core = _gas(fluid)
    rows = []
    for temperature in temperatures.tolist():
        core.update(library.DmassT_INPUTS, _DILUTE, temperature)
        viscosity = _reported(core.viscosity) or estimated_viscosity(fluid, temperature)
        eucken = viscosity * (1.32 * core.cvmass() + 1.77 * fluid.gas_constant)
        rows.append((viscosity, _reported(core.conductivity) or eucken))
    viscosities, conductivities = np.array(rows).T
    return viscosities, conductivities


def _reported(method: Any) -> float | None:
    try:
        value = float(method())
    except ValueError:
        return None
    return value if 0 < value < np.inf else None


def estimated_viscosity(fluid: Fluid, temperature: float) -> float:
    """Low-density viscosity in Pa·s by Stiel and Thodos (AIChE Journal 7, 1961), second-hand."""
    scale = viscosity_scale(fluid.molar_mass, fluid.critical_temperature, fluid.critical_pressure)
    return float(3.4 * scale * (temperature / fluid.critical_temperature) ** 0.94)


def viscosity_scale(molar_mass: float, temperature: float, pressure: float) -> float:
    """The viscosity in Pa·s that corresponding states makes from the critical constants."""
    grams, atmospheres = molar_mass * 1e3, pressure / STANDARD_ATMOSPHERE
    return float(1e-7 * grams**0.5 * atmospheres ** (2 / 3) / temperature ** (1 / 6))
