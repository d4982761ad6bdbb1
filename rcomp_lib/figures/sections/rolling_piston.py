"""A rolling piston, in millimetres. The vane is at the top, and the shaft turns anticlockwise."""

import numpy as np

from ...drawing.scene import Line, Mark, Panel, Part, Text
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, INK, METAL, PAPER, RED, STEEL
from ...models.rotary.rolling_piston import RollingPiston
from .outlines import arc, arrow, bar, circle, solid, turning

MACHINE = RollingPiston("29 mm", roller_radius="23.4 mm", height="44 mm")
_BORE, _ROLLER = 1000 * MACHINE.cylinder_radius, 1000 * MACHINE.roller_radius
_OFFSET = _BORE - _ROLLER
_VANE, _SLOT_END = 17, 54
_IN, _OUT = 1j * np.exp(0.3j), 1j * np.exp(-0.25j)

_HOUSING = (
    circle(0, 38, STEEL),
    bar(34j, 56j, 8, STEEL),
    circle(0, 37.6, STEEL, ""),
    bar(26 * _IN, 38 * _IN, 8, PAPER),
    bar(26 * _OUT, 38 * _OUT, 5, PAPER),
    bar(26j, _SLOT_END * 1j, 3.4, PAPER),
    circle(0, _BORE, PAPER),
    bar(26 * _IN, 39 * _IN, 7.4, PAPER, ""),
    bar(26 * _OUT, 39 * _OUT, 4.4, PAPER, ""),
    arrow(49 * _IN, 32 * _IN, BLUE),
    Text(-20, 47, "In", BLUE),
    Text(22, 49, "Out", RED),
)
_CRANK = (
    circle(_OFFSET * 1j, _ROLLER, METAL),
    circle(_OFFSET * 1j, 16.5, STEEL),
    circle(0, 4, INK),
    *turning(0, 9, 0.6, 2.9),
)
_BLADE = (solid(np.r_[1.5j + arc(1.5, np.pi, 2 * np.pi, 9), 1j * _VANE + np.r_[1.5, -1.5]], INK),)
_REED = (bar(0j, -11 * _OUT / 1j, 0.9, INK),)
_HINGE = 38.6 * _OUT + 7.5 * _OUT / 1j


def volume(angle: float) -> float:
    """As a share of the displacement. The pocket fills for one turn, and empties in the next."""
    if angle < 0:
        return float(MACHINE.suction_volume(max(angle + 2 * np.pi, 0.0)) / MACHINE.displacement)
    return float(MACHINE.compression_volume(angle) / MACHINE.displacement)


def _tip(angle: float) -> float:
    return float(_BORE - 1000 * MACHINE.vane_extension(angle % (2 * np.pi)))


def pocket(angle: float) -> np.ndarray:
    """The crescent from the vane to the line of contact, and then from that line to the vane."""
    centre = _OFFSET * np.exp(1j * angle)
    at_vane = float(np.angle(_tip(angle) - centre))
    if angle < 0:
        wall, roller = (0.0, angle + 2 * np.pi), (angle + 2 * np.pi, at_vane)
    else:
        wall, roller = (angle, 2 * np.pi), (2 * np.pi + at_vane, angle)
    return 1j * np.r_[arc(_BORE, *wall, 56), centre + arc(_ROLLER, *roller, 56)]


def section(angle: float, colour: str, lift: float = 0.0) -> Panel:
    """``lift`` is the discharge reed's, from 0 to 1."""
    tip = _tip(angle)
    coils = np.linspace(tip + _VANE, _SLOT_END, 11)
    marks: list[Mark] = [
        solid(pocket(angle), colour, ""),
        Part(_CRANK, turn=angle),
        Part(_BLADE, y=tip),
        Line(np.r_[0, np.resize([1.3, -1.3], 9), 0], coils, colour=INK, width=1),
        Part(_REED, _HINGE.real, _HINGE.imag, turn=-0.45 * lift),
    ]
    return schematic((-44, 44), (-40, 57), marks, backdrop=_HOUSING)
