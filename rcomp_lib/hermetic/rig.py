"""A cylinder and its pipework, laid out as the nodes and links that the kernel steps."""

import math
from collections.abc import Callable

import numpy as np

from ..errors import InputError, require
from ..models.cycles.operating_point import OperatingPoint
from ..units import Input, positive
from . import records
from .parameters import SIZE
from .parts import Cylinder, Line, Plenum, ReedValve
from .property_table import table_for
from .records import INTERNAL, LINE, MOUTH, Record, blank

STEPS = 720
CELL_SIZE = 0.02
_ENTRY_LOSS, _EXIT_LOSS = 0.5, 1.0
_MOST_STEPS, _MOST_CELLS = 100_000, 1000


def warm_up() -> None:
    """Compile the kernel now, or load it from disk, so that no simulation has to announce it."""
    _kernel()


def _kernel() -> Callable[..., int]:
    from .kernel.compiled import compiled_turn  # deferred, because it imports numba

    return compiled_turn()


class Rig:
    """The arrays that the kernel works on, started from the ideal cycle at top dead centre.

    ``suction_cells`` and ``discharge_cells`` hold the node numbers of each part of the two lines.
    Without ``pulsation`` those cells stay at the line's pressure, and only pass on heat and gas.
    """

    def __init__(
        self,
        op: OperatingPoint,
        cylinder: Cylinder,
        steps: int,
        cell_size: Input,
        pulsation: bool = True,
    ) -> None:
        self.op, self.cylinder, self.table = op, cylinder, table_for(op)
        self._cell_size, self._pulsation = positive(cell_size, SIZE, "cell_size"), pulsation
        self._volumes = [0.0, 0.0, 0.0]
        self._faces: list[tuple[float, ...]] = []

        self.suction_cells = self._lay(cylinder.suction_line)
        self.chamber = self._add_node(cylinder.clearance * cylinder.displacement)
        self.discharge_cells = self._lay(cylinder.discharge_line)
        self.outlet = self._add_node(0.0)

        self.nodes = blank(records.NODE, len(self._volumes))
        self.nodes["volume"] = self._volumes
        self.isentropic = op.fluid.at_entropy(op.discharge_pressure, op.suction.entropy)
        high = np.arange(len(self.nodes)) >= self.chamber
        self.nodes["pressure"] = np.where(high, op.discharge_pressure, op.suction_pressure)
        self.nodes["temperature"] = np.where(
            high, self.isentropic.temperature, op.suction_temperature
        )

        passages = [(self.chamber - 1, self.chamber), (self.chamber, self.chamber + 1)]
        passages += [(self.chamber, INTERNAL), (LINE, MOUTH), (LINE, INTERNAL), (INTERNAL, MOUTH)]
        self.links = np.array([(0,) * 6 + ends for ends in passages] + self._faces, records.LINK)
        self.outlet_link = len(self.links) - 1 if self.discharge_cells else records.DISCHARGE_VALVE

        self.valves = blank(records.VALVE, 2)
        _fit_valve(self.valves[0], cylinder.suction_port, cylinder.suction_valve)
        _fit_valve(self.valves[1], cylinder.discharge_port, cylinder.discharge_valve)

        self._machine = blank(records.MACHINE)
        self.machine: Record = self._machine[0]
        for name in cylinder.values().keys() & self._machine.dtype.names:  # bore, stroke and so on
            self.machine[name] = getattr(cylinder, name)
        self.machine.dead_volume, self.machine.chamber = self._volumes[self.chamber], self.chamber
        self.machine.angular_speed = self.machine.synchronous_speed = 2 * math.pi * cylinder.speed
        self.machine.direct_suction = 1.0

        self._sums = blank(records.MACHINE_SUMS)
        self.sums: Record = self._sums[0]
        self.node_sums = blank(records.NODE_SUMS, len(self.nodes))
        self.link_sums = blank(records.LINK_SUMS, len(self.links))
        self.trace = blank(records.TRACE, self._stable_steps(steps))

    def _add_node(self, volume: float) -> int:
        self._volumes.append(volume)
        return len(self._volumes) - 1

    def _lay(self, line: Line) -> list[list[int]]:
        """Append the line's cells. A tube's faces join it to the nodes before and after it."""
        live = float(self._pulsation)
        cells = []
        for part in line:
            if isinstance(part, Plenum):
                cells.append([self._add_node(live * part.volume)])
                continue
            count = math.ceil(part.length / self._cell_size - 1e-9)
            require(count <= _MOST_CELLS, "A tube has over 1000 cells. Give a larger cell_size.")
            area, pitch = math.pi / 4 * part.diameter**2, part.length / count
            cells.append([self._add_node(live * area * pitch) for _ in range(count)])
            for face in range(count + 1):
                at_end = {0: (_ENTRY_LOSS, _EXIT_LOSS), count: (_EXIT_LOSS, _ENTRY_LOSS)}
                length = live * (pitch / 2 if face in at_end else pitch)
                target = cells[-1][0] + face
                losses = at_end.get(face, (0.0, 0.0))
                self._faces.append((length, part.diameter, area, *losses, 0.0, target - 1, target))
        return cells

    def _stable_steps(self, steps: int) -> int:
        """The steps asked for, or more if sound would cross a cell, or a reed swing, too fast."""
        if not isinstance(steps, int | np.integer) or not 180 <= steps <= _MOST_STEPS:
            raise InputError(f"steps is a whole number from 180 to {_MOST_STEPS}, such as {STEPS}.")
        faces = self.links[self.links["length"] > 0]
        opening = np.zeros(len(self.nodes))
        for end in ("source", "target"):
            np.add.at(opening, faces[end], faces["area"] / faces["length"])
        live = self.nodes["volume"] > 0
        # Gershgorin's bound on the highest acoustic mode, for gas hotter than any that is expected.
        sound_squared = 1.4 * self.op.fluid.gas_constant * (self.isentropic.temperature + 100)
        fastest = math.sqrt(2 * sound_squared * np.max(opening[live] / self.nodes["volume"][live]))
        reeds = [self.cylinder.suction_valve, self.cylinder.discharge_valve]
        rates = [0.65 * fastest] + [20 * reed.natural_frequency for reed in reeds if reed]
        needed = math.ceil(max(rates) / self.cylinder.speed)
        require(
            needed <= _MOST_STEPS,
            "A turn would need over 100 000 steps. Raise the speed, or look for a tube or plenum "
            "that is far too small, or a reed that is far too fast.",
        )
        return max(int(steps), needed)

    def refine(self) -> None:
        """Take 2 % more steps in each turn from here on."""
        self.trace = blank(records.TRACE, math.ceil(1.02 * len(self.trace)))

    def turn(self) -> int:
        """Run one turn from the present state. Returns `records.RUNNING` or what went wrong."""
        for sums in (self._sums, self.node_sums, self.link_sums):
            sums.view(np.uint8).fill(0)
        self.valves["seat_impact"] = self.valves["stop_impact"] = 0.0
        machine = (self.table.grid, self._machine, self._sums, self.valves)
        network = (self.nodes, self.node_sums, self.links, self.link_sums)
        return _kernel()(self.table.values, (*machine, *network, self.trace))

    def motion(self) -> list[np.ndarray]:
        """Views of all that one turn hands on to the next, apart from temperatures."""
        gas = [self.nodes["pressure"], self.links["flow"]]
        return [*gas, self.valves["lift"], self.valves["velocity"], self._machine["angular_speed"]]

    def flow(self, link: int) -> float:
        """Net mass flow along a link over the last turn, in kg/s."""
        sums = self.link_sums[link]
        return float((sums.forward - sums.backward) / self.sums.time)

    @property
    def motor_load(self) -> float:
        """The last turn's mean resisting torque over the breakdown torque; 0 with no motor."""
        most = 2 * math.pi * self.machine.breakdown_torque
        return float((self.sums.indicated_work + self.sums.bearing_work) / most) if most else 0.0

    @property
    def inflow(self) -> float:
        """Mass flow from the suction line, in kg/s."""
        return self.flow(records.LINE_TO_MOUTH) + self.flow(records.LINE_TO_INTERNAL)

    @property
    def outflow(self) -> float:
        """Mass flow into the discharge line, in kg/s."""
        return self.flow(self.outlet_link)


def _fit_valve(valve: Record, port: float, reed: ReedValve | None) -> None:
    valve.port = port
    if reed is not None:
        for name in ("mass", "stiffness", "damping", "max_lift", "flow_coefficient"):
            valve[name] = getattr(reed, name)
