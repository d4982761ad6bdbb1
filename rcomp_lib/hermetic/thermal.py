"""Steady energy balances of the gas and the solid parts, solved between one turn and the next.

A real compressor takes an hour to warm up, which is 180 000 turns. So after each turn the network
asks what temperatures would balance that turn's flows and losses, and jumps to them.
"""

from collections.abc import Mapping

import numpy as np

from .records import INTERNAL, LINE, Floats
from .rig import Rig

# Bodies are numbered from the end of the list of temperatures, after the gas nodes.
CYLINDER, MOTOR, OIL, SHELL, AMBIENT = range(-5, 0)

_LARGEST_JUMP = 40.0  # K


class ThermalNetwork:
    """The temperature of each gas node and body, and the conductances that join them.

    ``paths`` gives (from, to, W/K) for the paths along which heat flows steadily. Without any, the
    bodies and the internal environment are held at their first temperatures.
    """

    def __init__(
        self, rig: Rig, body_temperature: float, paths: Mapping[str, tuple[int, int, float]]
    ) -> None:
        self.rig, self.paths = rig, paths
        self.temperatures: Floats = np.r_[rig.nodes["temperature"], [body_temperature] * 5]
        self._gas = np.arange(len(rig.nodes))
        self._walls = np.full(len(rig.nodes), INTERNAL)
        self._walls[rig.chamber] = CYLINDER
        size = len(self.temperatures)
        self._free = np.ones(size, bool)
        self._free[[LINE, AMBIENT] if paths else [LINE, INTERNAL, *range(CYLINDER, 0)]] = False
        self._steady = np.zeros((size, size))
        for first, second, conductance in paths.values():
            self._steady[first, second] = self._steady[second, first] = conductance

    def join(self, cells: list[int], body: int, conductance: float) -> None:
        """Let these gas cells exchange heat with a body, sharing the conductance equally."""
        self._walls[cells] = body
        self.rig.nodes["conductance"][cells] = conductance / len(cells)

    def impose(self) -> None:
        """Hand the temperatures to the rig for its next turn."""
        self.rig.nodes["temperature"] = self.temperatures[self._gas]
        self.rig.nodes["wall_temperature"] = self.temperatures[self._walls]

    def imbalances(self) -> Floats:
        """The rate in W at which each node and body was gaining heat over the last turn."""
        rig, temperatures = self.rig, self.temperatures
        gains = self._steady @ temperatures - self._steady.sum(axis=1) * temperatures
        # Gas that arrives at the node's own enthalpy does not warm it.
        stored = rig.node_sums["energy"] - rig.nodes["enthalpy"] * rig.node_sums["mass"]
        gains[self._gas] += stored / rig.sums.time
        np.subtract.at(gains, self._walls, rig.node_sums["heat"] / rig.sums.time)
        gains[MOTOR] += (rig.sums.electrical_work - rig.sums.shaft_work) / rig.sums.time
        gains[OIL] += rig.sums.bearing_work / rig.sums.time
        return np.where(self._free, gains, 0.0)

    def corrections(self, imbalances: Floats) -> Floats:
        """One Newton step: the changes of temperature, in K, that would cancel the imbalances."""
        rig, time = self.rig, self.rig.sums.time
        conductances = self._steady.copy()
        conductances[self._gas, self._walls] += rig.node_sums["conductance"] / time
        conductances[self._walls, self._gas] += rig.node_sums["conductance"] / time
        matrix = np.diag(conductances.sum(axis=1)) - conductances

        heat_capacity = rig.nodes["heat_capacity"]
        source, target = rig.links["source"], rig.links["target"]
        for origin, end, way in ((source, target, "forward"), (target, source, "backward")):
            flow = rig.link_sums[way] / time
            np.add.at(matrix, (end, end), flow * heat_capacity[end])
            np.add.at(matrix, (end, origin), -flow * heat_capacity[origin])
        # A trace of heat capacity keeps the matrix regular where no gas moves.
        matrix[self._gas, self._gas] += 1e-7

        changes = np.zeros_like(imbalances)
        free = self._free
        changes[free] = np.linalg.solve(matrix[np.ix_(free, free)], imbalances[free])
        return changes / max(1.0, np.abs(changes).max() / _LARGEST_JUMP)

    def advance(self, changes: Floats, share: float) -> None:
        """Go a share of the way to the temperatures that ended the turn, plus the changes."""
        target = self.temperatures.copy()
        target[self._gas] = self.rig.nodes["temperature"]
        self.temperatures += share * (target + changes - self.temperatures)

    def mean_temperature(self, cells: list[int]) -> float:
        """Temperature in K of some gas cells, averaged over them and over the last turn."""
        return float(self.rig.node_sums["temperature"][cells].mean() / self.rig.sums.time)
