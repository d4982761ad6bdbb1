"""Figures of lecture 12: the hermetic compressor and its thermal network."""

import numpy as np

from ..drawing.sketch import Point, Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, HOT, INK, OIL, RED, STEEL, Picture
from ..hermetic import HermeticResult
from ..results import describe
from .hermetic_section import SHELL_GAS, labelled_section

# Each name has the height of its label and the point that its leader touches.
_LEFT_LABELS = {
    "Discharge tube": (79, (26, 73.7)),
    "Connecting rod": (71, (48, 59.5)),
    "Crank": (63, (29, 54.5)),
    "Main bearing": (48, (32.4, 47)),
    "Windings": (40.5, (19, 42.5)),
    "Stator": (33, (19, 33)),
    "Rotor": (25.5, (30, 26)),
    "Spring": (18, (20, 15.2)),
    "Oil pick-up": (10.5, (36, 10)),
    "Shell": (3, (15.6, 9)),
}
_RIGHT_LABELS = {
    "Discharge muffler": (82, (60, 75.5)),
    "Piston": (74.5, (61, 62.5)),
    "Discharge chamber": (67, (80, 64.5)),
    "Valve plate and reeds": (59.5, (70.8, 59.5)),
    "Suction chamber": (52, (76, 55)),
    "Cylinder block": (44.5, (66, 48.5)),
    "Suction muffler": (25, (78, 29)),
    "Internal environment": (17, (74, 19)),
    "Oil": (9, (68, 9.5)),
}


def cut_away() -> Picture:
    """The parts of a household compressor."""
    return labelled_section(
        _LEFT_LABELS,
        _RIGHT_LABELS,
        "A section through a hermetic compressor. Inside a welded shell a motor stands on springs "
        "over a pool of oil, and its upright shaft drives a level piston. Gas enters across a "
        "small gap into the suction muffler, passes through the cylinder, and leaves by the "
        "discharge chamber, the discharge muffler and a looped tube.",
    )


def semi_direct_suction() -> Picture:
    """The two ways from the suction line to the muffler."""
    sketch = Sketch(
        "The suction line ends inside the shell, facing the mouth of the muffler. The share χ of "
        "its gas crosses the gap. The rest spills into the warm internal environment, and as much "
        "warm gas is drawn in to replace it. More heat enters through the muffler's wall.",
        100,
        42,
    )
    sketch.block((20, 99), (1, 41), HOT, lw=0, alpha=0.45, zorder=1)
    sketch.box((19, 21), (2, 40), fill=STEEL)
    sketch.box((14, 16), (26, 5), "Suction line, $T_1$", COLD)
    sketch.box((52, 16), (10, 5), fill=COLD)
    sketch.box((70, 16), (26, 16), "Suction muffler\n$T_{suc}$", COLD)
    sketch.box((87, 16), (8, 4), fill=COLD)
    sketch.arrow((27.5, 16), (47, 16), BLUE)
    sketch.arrow((27.5, 17.5), (32, 29), BLUE)
    sketch.arrow((42, 29), (46.5, 17.5), RED)
    sketch.arrow((85, 16), (97, 16), BLUE)
    sketch.arrow((70, 31), (70, 22), RED)
    sketch.text((37, 13.3), r"$\chi\,\dot m$", color=BLUE)
    sketch.text((28, 31.5), r"$(1-\chi)\,\dot m$", color=BLUE)
    sketch.text((44, 31.5), r"$(1-\chi)\,\dot m$", color=RED)
    sketch.text((71.5, 29), "Heat through\nthe wall", "left", color=RED)
    sketch.text((59, 37.5), "Internal environment, $T_{int}$")
    sketch.text((91.5, 9.5), "To the\ncylinder")
    sketch.text((16.5, 36), "Shell", "right")
    sketch.callout((44, 5), "Mouth, $T_{mouth}$", (48.5, 15))
    return sketch.picture


def journal_bearing() -> Picture:
    """A shaft in its oil film, and the film unrolled."""
    sketch = Sketch(
        "Left: a shaft turns inside a bearing, with a thin ring of oil between them. Right: the "
        "film enlarged. The oil's speed falls in a straight line from that of the shaft's surface "
        "to zero at the bearing.",
        100,
        33,
    )
    for radius, fill in ((15, STEEL), (11.5, OIL), (9.8, "white")):
        sketch.circle((18, 16.5), radius, fill)
    sketch.arrow((8.2, 16.5), (27.8, 16.5), style="<|-|>")
    sketch.text((18, 13.7), "$d_j$")
    sketch.turning((18, 16.5), 7.5, 145, 35)
    sketch.text((18, 20.6), r"$\omega$")
    sketch.box((68, 27), (44, 6), "Bearing, at rest", STEEL)
    sketch.box((68, 16.5), (44, 15), fill=OIL)
    sketch.box((68, 6), (44, 6), r"Shaft's surface, at $\omega\,d_j/2$")
    for height in (10.2, 13.2, 16.2, 19.2):
        sketch.arrow((54, height), (54 + 1.6 * (24 - height), height), BLUE)
    sketch.line([(54, 9), (54, 24), (78, 9)], BLUE, zorder=4, lw=1)
    sketch.text((77.5, 20.5), r"Oil, viscosity $\mu$")
    sketch.arrow((93, 9), (93, 24), style="<|-|>")
    sketch.text((96, 16.5), r"$\delta_j$")
    for start, end in (((28, 20), (46, 24)), ((28.5, 18), (46, 9))):
        sketch.line([start, end], GREY, ls=":", lw=1, zorder=4)
    return sketch.picture


# Centre, width and colour of each box.
_BOXES = {
    "suction system": ((12, 69), 16, COLD),
    "discharge chamber": ((51, 69), 16, HOT),
    "discharge muffler": ((70.5, 69), 16, HOT),
    "discharge tube": ((90, 69), 16, HOT),
    "cylinder": ((42, 50), 26, STEEL),
    "internal environment": ((51.5, 32), 93, SHELL_GAS),
    "motor": ((12, 14), 14, STEEL),
    "oil": ((36, 14), 14, OIL),
    "shell": ((63, 14), 14, STEEL),
}
_HEAT_PATHS: dict[str, tuple[Point, Point]] = {
    "internal environment to suction muffler": ((14, 36), (14, 63)),
    "gas to cylinder": ((33, 63), (33, 54)),
    "discharge chamber to cylinder": ((51, 63), (51, 54)),
    "discharge muffler to internal environment": ((69, 63), (69, 36)),
    "discharge tube to internal environment": ((86, 63), (86, 36)),
    "cylinder to internal environment": ((42, 46), (42, 36)),
    "motor to internal environment": ((12, 18), (12, 28)),
    "internal environment to shell": ((63, 28), (63, 18)),
    "oil to shell": ((43, 14), (56, 14)),
    "shell to ambient": ((70, 14), (83, 14)),
}


def _heat_path(sketch: Sketch, start: Point, end: Point, heat: float | None) -> None:
    """A resistance, or with a heat flow an arrow that points the way that it really goes."""
    if heat is None:
        sketch.spring(start, end, 2.4, 3)
        return
    sketch.arrow(*((start, end) if heat > 0 else (end, start)), RED)
    x, y = np.add(start, end) / 2
    at, align = ((x, y + 2.4), "center") if start[1] == end[1] else ((x + 1.3, y), "left")
    sketch.text(at, f"{abs(heat):.1f} W", align, color=RED)


def _gas_and_work(sketch: Sketch, run: HermeticResult | None) -> None:
    for left in (20, 39.5, 59, 78.5):
        sketch.arrow((left, 69), (left + 3.5, 69), BLUE)
    sketch.arrow((12, 80), (12, 75), BLUE)
    sketch.arrow((90, 75), (90, 80), BLUE)
    sketch.line([(12, 78.5), (1.5, 78.5), (1.5, 32)], BLUE, lw=1)
    sketch.arrow((1.5, 32), (5, 32), BLUE)
    sketch.arrow((8, 36), (8, 63), BLUE)
    sketch.arrow((26.5, 63), (26.5, 36), BLUE)
    sketch.text((24.5, 42), "Leak", color=BLUE, rotation=90)
    sketch.text((6, 49), "Indirect suction", color=BLUE, rotation=90)
    ends = (run.op.suction_temperature, run.outlet_temperature) if run else (None, None)
    for x, name, temperature in zip((12.5, 86.5), ("Gas in", "Gas out"), ends, strict=True):
        words = name if temperature is None else f"{name}, {describe(temperature, 'degC')}"
        sketch.text((x, 82), words, color=BLUE)
    for name, field, start, end, at in (
        ("Indicated power", "indicated_power", (34, 80), (34, 75), (45, 82)),
        ("Motor loss", "motor_loss", (12, 4), (12, 10), (14, 2)),
        ("Bearing loss", "bearing_loss", (38, 4), (38, 10), (43, 2)),
    ):
        sketch.arrow(start, end, GREEN)
        sketch.text(at, f"{name}, {getattr(run, field):.1f} W" if run else name, color=GREEN)


def thermal_network(run: HermeticResult | None = None) -> Picture:
    """The nine control volumes, with the temperatures and heat flows of a run if one is given."""
    sketch = Sketch(
        "The thermal network. Gas passes from the suction system through the cylinder to the "
        "discharge chamber, muffler and tube. These, the cylinder wall and the motor exchange heat "
        "with the internal environment, which with the oil warms the shell, and the shell the room."
        + (" Each temperature and heat flow of the simulation is marked." if run else ""),
        100,
        84,
    )
    for name, (centre, width, fill) in _BOXES.items():
        in_gas_path = centre[1] == 69
        words = name.capitalize().replace(" ", "\n" if in_gas_path else " ")
        if run:
            words += "\n" + describe(run.temperatures[name], "degC")
        sketch.box(centre, (width, 12 if in_gas_path else 8), words, fill)
    sketch.block((23.5, 39.5), (63, 75), "white", ls="--")
    sketch.text((31.5, 69), "Gas in the\ncylinder")
    sketch.text((84, 14), "Room" + ("\n" + describe(run.ambient, "degC") if run else ""), "left")
    for name, (start, end) in _HEAT_PATHS.items():
        _heat_path(sketch, start, end, float(run.heat_flows[name]) if run else None)
    _gas_and_work(sketch, run)
    return sketch.picture


def coupling() -> Picture:
    """How the cycle and the network take turns."""
    sketch = Sketch(
        "A loop. One turn of the crank gives mean flows and losses to the thermal network, which "
        "gives new temperatures back. It ends when the turn repeats and every balance closes.",
        100,
        36,
    )
    sketch.box((18, 22), (33, 16), "One turn of the crank\ngas, reeds, tubes\nand rotor", COLD)
    sketch.box((82, 22), (33, 16), "Thermal network\nnine steady\nenergy balances", HOT)
    sketch.arrow((34.5, 26), (65.5, 26))
    sketch.arrow((65.5, 18), (34.5, 18))
    sketch.text((50, 30), "Mean flows\nand losses")
    sketch.text((50, 15.3), "New temperatures")
    sketch.arrow((18, 35.5), (18, 30), GREY)
    sketch.text((20, 33.5), "First guess", "left", color=GREY)
    sketch.arrow((82, 14), (82, 7), INK)
    sketch.text((98.5, 4), "Stop when the turn repeats and every balance closes", "right")
    return sketch.picture
