"""The top of a simulated cylinder in section, with its reeds bent to their lift (lecture 11).

Lengths are in millimetres and to scale. The underside of the valve plate is at y = 0.
"""

from functools import cache

import numpy as np

from ..drawing.scene import Arrow, Line, Mark, Panel, Part, Text, rectangle
from ..drawing.shapes import between, schematic, solid
from ..drawing.style import BLUE, EDGE, INK, METAL, RED, STEEL, gas_colour
from ..hermetic import CylinderResult, HermeticCompressor

_PLATE, _ROOF, _FLOOR, _WALL = 2.2, 9.5, -24.5, 2.0
_SUCTION_AT, _DISCHARGE_AT = -4.7, 5.9
# Where each reed is clamped, where its tip is, the face that it lies on, and the way it opens.
_SUCTION_REED, _DISCHARGE_REED = (3.0, -9.0, 0.0, -1), (0.9, 9.0, _PLATE, 1)


def _bent(reed: tuple[float, float, float, int], port: float, lift: float) -> np.ndarray:
    """Points along a cantilever that stands ``lift`` off its seat at the middle of its port."""
    root, tip, face, way = reed
    along, at_port = np.linspace(0, 1, 12), (port - root) / (tip - root)
    bend = along**2 * (3 - along) / (at_port**2 * (3 - at_port))
    return np.array([root + (tip - root) * along, face + way * lift * bend])


@cache
def _casing(machine: HermeticCompressor) -> tuple[Mark, ...]:
    half, outer = 500 * machine.bore, 500 * machine.bore + _WALL
    x, y = np.array([outer, outer, outer + 3, outer + 3]), np.array([_PLATE, 5.6, 5.6, _ROOF + 1.2])
    marks: list[Mark] = [
        solid(np.r_[x, -x[::-1]], np.r_[y, y[::-1]], STEEL, EDGE),
        rectangle(-outer - 3, outer + 3, 0, _PLATE, METAL, edge=EDGE),
    ]
    for side, middle, port, share in (
        (-1, _SUCTION_AT, machine.suction_port, 0),
        (1, _DISCHARGE_AT, machine.discharge_port, 1),
    ):
        x = side * np.array([0.5, half + 0.8, half + 0.8, outer + 3, outer + 3, 0.5])
        colour, radius = gas_colour(share), 500 * port
        marks += [
            rectangle(side * half, side * outer, _FLOOR, 0, STEEL, edge=EDGE),
            solid(x, [_PLATE, _PLATE, 6.5, 6.5, _ROOF, _ROOF], colour),
            rectangle(middle - radius, middle + radius, -0.1, _PLATE + 0.1, colour),
        ]
    stop = _bent(_DISCHARGE_REED, _DISCHARGE_AT, 1000 * machine.discharge_max_lift)
    return (
        *marks,
        Line(stop[0], stop[1] + 0.65, colour=EDGE, dash=":", width=1.4),
        Text(-1, 12.6, "suction", BLUE, "right"),
        Text(1, 12.6, "discharge", RED, "left"),
    )


@cache
def _piston(bore: float) -> tuple[Mark, ...]:
    half = 500 * bore - 0.1
    return (
        rectangle(-1.5, 1.5, -26, -4, STEEL, edge=EDGE),
        rectangle(-half, half, -5, 0, METAL, edge=EDGE),
    )


def _jet(x: float, way: int, flow: float, most: float) -> Arrow:
    """An arrow through a port, which grows with the flow and turns round in backflow."""
    reach = way * 3.2 * np.sign(flow) * np.sqrt(abs(flow) / most)
    return Arrow((x, x), (2.6 - reach, 2.6 + reach), INK, 1.6)


def head_section(machine: HermeticCompressor, run: CylinderResult, now: int) -> Panel:
    """The cylinder at one point of its traces, with the gas coloured by its pressure."""
    half, op = 500 * machine.bore, run.op
    crown = -1000 * run.volume[now] / (np.pi / 4 * machine.bore**2)
    share = np.log(run.pressure[now] / op.suction_pressure) / np.log(op.pressure_ratio)
    suction = _bent(_SUCTION_REED, _SUCTION_AT, 1000 * run.suction_lift[now])
    discharge = _bent(_DISCHARGE_REED, _DISCHARGE_AT, 1000 * run.discharge_lift[now])
    marks: list[Mark] = [
        rectangle(-half, half, crown, 0, gas_colour(share)),
        Part(_piston(machine.bore), 0, crown),
        between(suction[0], suction[1], suction[1] - 0.4, "", INK, 1),
        between(discharge[0], discharge[1], discharge[1] + 0.4, "", INK, 1),
        _jet(_SUCTION_AT, -1, run.suction_flow[now], run.suction_flow.max()),
        _jet(_DISCHARGE_AT, 1, run.discharge_flow[now], run.discharge_flow.max()),
    ]
    return schematic((-16, 16), (_FLOOR, 14.5), marks, backdrop=_casing(machine))
