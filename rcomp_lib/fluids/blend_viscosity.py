"""The viscosity of a mixture, from that of its components.

CoolProp evaluates each component at the mixture's own density, which for a liquid can be far from
any state that the component has. The rule here compares like with like: ln μ = Σ x ln μ_i over the
mole fractions x, with each component taken at the mixture's reduced temperature T/T_c.

- Liquid: each μ_i is that of the saturated liquid, so the small effect of pressure is left out.
- Vapour: each μ_i is the dilute gas's at its critical temperature. The mean is scaled as T^0.94,
  and Jossi, Stiel and Thodos's term in the reduced density is added.
- A component with no data borrows R134a's, scaled as M^(1/2) p_c^(2/3) / T_c^(1/6).

Against CoolProp's separate correlations for R407C and R410A, saturated from -40 to 60 °C, liquid
and vapour are within 6 %. For R404A and R507A the vapour is within 12 % and the liquid within 9 %
from 0 °C up, but up to 19 % low at -40 °C. A capillary's flow varies as about μ^-0.14.

The term in the density is from AIChE Journal 8 (1962) 59-63, taken second-hand. The ``chemicals``
package prints the same coefficients, but for a last one that is 0.4 % larger.
"""

from functools import cache

import CoolProp
import numpy as np
from scipy.interpolate import make_interp_spline

from .vapour import viscosity_scale

_INVERSE_REDUCED = 1 / np.linspace(0.995, 0.2, 80)  # T_c/T, against which ln μ is nearly straight
_DENSE_GAS = np.polynomial.Polynomial([1.0230, 0.23364, 0.58533, -0.40758, 0.093324])


def _own_scale(core: CoolProp.AbstractState) -> float:
    return viscosity_scale(core.molar_mass(), core.T_critical(), core.p_critical())


@cache
def _component(name: str) -> np.ndarray:
    """ln μ of the dilute gas at its critical temperature, and then of the liquid on the grid."""
    core = CoolProp.AbstractState("HEOS", name)
    critical = core.T_critical()
    try:
        core.update(CoolProp.DmassT_INPUTS, 1e-3, critical)
        dilute = core.viscosity()
    except ValueError:
        stand_in = CoolProp.AbstractState("HEOS", "R134a")
        return np.asarray(_component("R134a") + np.log(_own_scale(core) / _own_scale(stand_in)))
    # Below its triple point, or half its critical temperature, the line is carried on straight.
    known = _INVERSE_REDUCED[min(2, critical / core.Tmin()) > _INVERSE_REDUCED]
    liquid = []
    for inverse in known:
        core.update(CoolProp.QT_INPUTS, 0, critical / inverse)
        liquid.append(core.viscosity())
    line = make_interp_spline(known, np.log(liquid), k=1)
    return np.asarray(np.r_[np.log(dilute), line(_INVERSE_REDUCED)])


class BlendViscosity:
    """Called with a specific volume and a temperature, it gives the viscosity in Pa·s."""

    def __init__(self, core: CoolProp.AbstractState, temperature: float, pressure: float) -> None:
        """``temperature`` and ``pressure`` are the mixture's critical point."""
        mean = np.dot(core.get_mole_fractions(), [_component(each) for each in core.fluid_names()])
        self._dilute = np.exp(mean[0])
        self._liquid = make_interp_spline(_INVERSE_REDUCED, mean[1:], k=3)
        self._critical_temperature, self._critical_density = temperature, core.rhomass_reducing()
        self._scale = viscosity_scale(core.molar_mass(), temperature, pressure)

    def __call__(self, volume: float, temperature: float) -> float:
        reduced = temperature / self._critical_temperature
        density = 1 / (volume * self._critical_density)
        if density > 1 and reduced < 0.995:
            return float(np.exp(self._liquid(1 / reduced)))
        crowding = _DENSE_GAS(density) ** 4 - _DENSE_GAS(0) ** 4
        return float(self._dilute * reduced**0.94 + self._scale * crowding)
