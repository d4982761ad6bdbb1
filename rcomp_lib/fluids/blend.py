"""The two-phase region of a blend, traced once from its critical point down.

CoolProp's own search for a blend's saturated state fails at scattered points, most often at
condensing temperatures. Here the same equations are solved along each line of constant quality, in
small steps of the gap ln(ρ_liquid/ρ_vapour). Fixing the gap bars the false solution of two like
phases, and every property is a smooth function of it right up to the critical point, where it is 0.
"""

import math
from functools import cached_property, lru_cache

import CoolProp
import numpy as np
from scipy.interpolate import PchipInterpolator, make_interp_spline
from scipy.optimize import brentq, root

#: The columns of a line. Enthalpy and entropy are on CoolProp's datum.
_LOG_PRESSURE, _TEMPERATURE, _LOG_VOLUME, _ENTHALPY, _ENTROPY = range(5)

_GAPS = 2.5 * np.sinh(0.045 * np.arange(1, 80))
_FIRST = 27  # the gap at which tracing starts: about 3 bar, where any rough guess converges
# Crowded at the ends, where a trace of a light or a heavy component bends the glide.
_QUALITIES = (0.0, 0.02, 0.07, 0.17, 0.33, 0.5, 0.67, 0.83, 0.94, 1.0)


class _Line:
    """A line of constant quality: rows of properties against the gap, and a spline through them."""

    def __init__(self, gaps: np.ndarray, rows: np.ndarray) -> None:
        self.gaps, self.rows = gaps, rows
        self._spline = make_interp_spline(gaps, rows, k=5)

    def where(self, column: int, value: float) -> np.ndarray:
        """The row at which a column, rising from the cold end, first reaches a value."""
        if value < self.rows[-1, column]:
            raise ValueError("That is beyond the cold end of the line.")
        warmer = np.flatnonzero(self.rows[:-1, column] >= value)[-1]
        bracket = self.gaps[warmer : warmer + 2] + np.array([-1e-9, 1e-9])
        gap = brentq(lambda trial: self._spline(trial)[column] - value, *bracket, xtol=1e-14)
        return np.asarray(self._spline(gap))


class Blend:
    """Saturated and wet states of one of CoolProp's mixtures, in SI units.

    Like CoolProp, it raises ``ValueError`` where it has no state.
    """

    def __init__(self, coolprop_name: str) -> None:
        self._name = coolprop_name
        dew = self._trace(1.0)
        bubble = self._trace(0.0, lowest=dew[1][-1, _LOG_PRESSURE])
        # The dew line and the bubble line are one smooth curve, on which the gap changes sign.
        gaps, rows = np.r_[-dew[0][2::-1], bubble[0][:3]], np.r_[dew[1][2::-1], bubble[1][:3]]
        self._critical = make_interp_spline(gaps, rows, k=5)(0.0)
        self.critical_temperature = float(self._critical[_TEMPERATURE])
        self.critical_pressure = math.exp(self._critical[_LOG_PRESSURE])
        self._edges = self._line(*bubble), self._line(*dew)
        self._lowest = max(line.rows[-1, _LOG_PRESSURE] for line in self._edges)
        #: The dew point at the lowest pressure that both edges reach.
        self.lowest_temperature = self.at_quality(math.exp(self._lowest + 1e-9), 1)[0]
        self._glide = lru_cache(maxsize=1024)(self._across)

    def saturation_pressure(self, temperature: float, quality: float) -> float:
        """The bubble (quality 0) or dew (quality 1) pressure."""
        return math.exp(self._edges[int(quality)].where(_TEMPERATURE, temperature)[_LOG_PRESSURE])

    def at_quality(self, pressure: float, quality: float) -> list[float]:
        """Temperature, specific volume, enthalpy and entropy."""
        if quality in (0, 1):
            return _properties(self._edges[int(quality)], pressure)
        return list(self._glide(pressure)(quality).tolist())

    def _across(self, pressure: float) -> PchipInterpolator:
        lines = self._edges[0], *self._inside, self._edges[1]
        return PchipInterpolator(_QUALITIES, [_properties(line, pressure) for line in lines])

    @cached_property
    def _inside(self) -> list[_Line]:
        return [self._line(*self._trace(quality, self._lowest)) for quality in _QUALITIES[1:-1]]

    def _line(self, gaps: np.ndarray, rows: np.ndarray) -> _Line:
        return _Line(np.r_[0.0, gaps], np.vstack([self._critical, rows]))

    def _trace(self, quality: float, lowest: float = math.inf) -> tuple[np.ndarray, np.ndarray]:
        """Gaps and rows, down to ``lowest`` in ln p; the dew line, to the end of the data."""
        phases = _Phases(self._name, quality)
        first = phases.solve(_GAPS[_FIRST], phases.guess)
        solved = [first]
        for gap in _GAPS[_FIRST - 1 :: -1]:
            solved.append(phases.solve(gap, _ahead(solved)))
        solved.reverse()
        rows = [phases.row(unknowns, gap) for unknowns, gap in zip(solved, _GAPS, strict=False)]
        for gap in _GAPS[_FIRST + 1 :]:
            log_pressure, temperature = rows[-1][:2]
            cold_enough = quality < 1 or temperature < phases.lowest_temperature or log_pressure < 2
            if cold_enough and log_pressure < lowest:
                break
            try:
                solved.append(phases.solve(gap, _ahead(solved)))
            except ValueError:
                break  # the liquid splits into two layers
            rows.append(phases.row(solved[-1], gap))
        return _GAPS[: len(rows)], np.array(rows)


def _properties(line: _Line, pressure: float) -> list[float]:
    _, temperature, log_volume, *rest = line.where(_LOG_PRESSURE, math.log(pressure)).tolist()
    return [temperature, math.exp(log_volume), *rest]


def _ahead(solved: list[np.ndarray]) -> np.ndarray:
    """The next of a smooth sequence, from its last three."""
    return solved[-1] if len(solved) < 3 else 3 * (solved[-1] - solved[-2]) + solved[-3]


class _Phases:
    """Liquid and vapour in equilibrium at one quality.

    The unknowns are the logarithms of temperature, of the liquid's density, and of each
    component's K, its mass fraction in the vapour over that in the liquid.
    """

    def __init__(self, coolprop_name: str, quality: float) -> None:
        self._quality = quality
        self._cores = [CoolProp.AbstractState("HEOS", coolprop_name) for _ in range(2)]
        liquid, vapour = self._cores
        liquid.specify_phase(CoolProp.iphase_liquid)
        vapour.specify_phase(CoolProp.iphase_gas)
        self._overall = np.array(liquid.get_mass_fractions())
        self.lowest_temperature = liquid.Tmin()
        rough = 0.75 * liquid.T_reducing(), 2.6 * liquid.rhomass_reducing()
        self.guess = np.r_[np.log(rough), 0 * self._overall]

    def _imbalance(self, unknowns: np.ndarray, gap: float) -> list[float]:
        """Zero when the fractions sum to one and the pressures and all fugacities are equal."""
        values = np.exp(unknowns)
        temperature, density, ratios = values[0], values[1], values[2:]
        in_liquid = self._overall / (1 + self._quality * (ratios - 1))
        shares = in_liquid.tolist(), (ratios * in_liquid).tolist()
        liquid, vapour = self._cores
        liquid.set_mass_fractions(shares[0])
        vapour.set_mass_fractions(shares[1])
        liquid.update(CoolProp.DmassT_INPUTS, density, temperature)
        vapour.update(CoolProp.DmassT_INPUTS, density * math.exp(-gap), temperature)
        return [
            math.log(sum(shares[1]) / sum(shares[0])),
            (liquid.p() - vapour.p()) / 1e7,
            *(math.log(liquid.fugacity(i) / vapour.fugacity(i)) for i in range(ratios.size)),
        ]

    def solve(self, gap: float, guess: np.ndarray) -> np.ndarray:
        # Shifted from zero, because the solver's trial steps are in proportion to each unknown.
        found = root(
            lambda x: self._imbalance(x - 10, gap), guess + 10, tol=1e-12, options={"factor": 0.01}
        )
        if not np.abs(found.fun).max() < 1e-8:
            raise ValueError(f"No equilibrium was found at a gap of {gap:.2f}.")
        return np.asarray(found.x - 10)

    def row(self, unknowns: np.ndarray, gap: float) -> list[float]:
        self._imbalance(unknowns, gap)
        both = np.array([[1 / core.rhomass(), core.hmass(), core.smass()] for core in self._cores])
        volume, enthalpy, entropy = (1 - self._quality, self._quality) @ both
        vapour = self._cores[1]
        return [math.log(vapour.p()), vapour.T(), math.log(volume), enthalpy, entropy]
