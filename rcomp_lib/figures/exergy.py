"""Figures of lecture 13: where a compressor destroys exergy."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..drawing.render import draw
from ..drawing.scene import Axis, Dots, Mark, Panel, Text, rectangle
from ..drawing.shapes import around
from ..drawing.sketch import Sketch
from ..drawing.style import (
    BLUE,
    COLD,
    GREEN,
    GREY,
    HOT,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    STEEL,
    Picture,
)
from ..hermetic import LOSS_GROUPS, HermeticResult, PaperCase
from .hermetic_section import labelled_section

_GROUP_COLOURS = {"flow": SKY, "heat transfer": ORANGE, "bearings and motor": PURPLE}

_COLOURS = {line: _GROUP_COLOURS[group] for group, lines in LOSS_GROUPS.items() for line in lines}
_ABBREVIATIONS = {
    "internal environment": "interior",
    "tubes and mufflers": "tubes",
    "mixing in the suction system": "suction mixing",
    "mixing in the discharge system": "discharge mixing",
    "suction line mixing": "line mixing",
    "suction muffler": "suction",
    "discharge muffler": "muffler",
    "discharge chamber to cylinder": "chamber to cyl.",
    "discharge tube to": "tube to",
    "ambient": "room",
    " to ": " → ",
}


def proposals() -> Picture:
    """The parts that the rival redesigns would change."""
    return labelled_section(
        {"More copper?": (40.5, (19, 42.5)), "A jacket?": (14, (10, 15))},
        {
            "A closer piston?": (76, (61, 64.5)),
            "Larger ports?": (62, (70.8, 62.4)),
            "Thinner oil?": (9, (68, 9.5)),
        },
        "A section through a hermetic compressor, with five proposals marked on it: more copper in "
        "the windings, a jacket on the shell, a closer piston, larger ports and thinner oil.",
    )


def boundary() -> Picture:
    """The control volume of the overall balance."""
    sketch = Sketch(
        "A compressor inside a dashed boundary that is drawn far enough out to be at room "
        "temperature. Electrical power and the suction gas go in. The discharge gas comes out, and "
        "so does heat, which at room temperature carries no exergy.",
        100,
        44,
    )
    sketch.block((28, 72), (6, 38), "white", ls="--", zorder=1)
    for radius in (14.5, 13, 11.5):
        sketch.circle((50, 22), radius, HOT, lw=0, alpha=0.4, zorder=1)
    sketch.circle((50, 22), 10, STEEL)
    sketch.text((50, 22), "Compressor")
    sketch.arrow((8, 26), (40.8, 26), BLUE)
    sketch.arrow((8, 16), (42, 16), GREEN)
    sketch.arrow((59.2, 26), (92, 26), BLUE)
    sketch.arrow((58, 16), (92, 16), RED)
    sketch.text((15, 29), r"Gas in, $\dot m\,\psi_1$", color=BLUE)
    sketch.text((15, 12.7), r"Electricity, $\dot W_{el}$", color=GREEN)
    sketch.text((86, 29), r"Gas out, $\dot m\,\psi_2$", color=BLUE)
    sketch.text((86, 11), "Heat $\\dot Q$ at $T_0$:\nno exergy", color=RED)
    sketch.text((50, 41), "Boundary, everywhere at the room's temperature $T_0$")
    sketch.callout((40, 2.5), "Air warmed by the shell", (46, 10))
    return sketch.picture


def _dissipation(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x + 5, y), (15, 11), "Oil or\nmotor, $T$", HOT)
    sketch.arrow((x - 14, y), (x - 2.5, y), GREEN)
    sketch.text((x - 9, y + 3.2), r"$\dot W_{loss}$", color=GREEN)


def _heat_transfer(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x - 10, y), (9, 11), "$T_{hot}$", HOT)
    sketch.box((x + 10, y), (9, 11), "$T_{cold}$", COLD)
    sketch.arrow((x - 5.5, y), (x + 5.5, y), RED)
    sketch.text((x, y + 3.2), r"$\dot Q$", color=RED)


def _mixing(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x + 5, y), (17, 11), fill=HOT)
    sketch.box((x - 8, y), (12, 4), fill=COLD)
    for rise in (-3.5, 0, 3.5):
        sketch.arrow((x - 2, y), (x + 4, y + rise), BLUE)
    sketch.text((x - 10, y + 4.3), r"$\dot m$ at $T_i$", color=BLUE)
    sketch.text((x + 9, y), "$T$")


def _friction(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x, y), (34, 7), fill=COLD)
    for rise, length in ((-2.2, 6), (0, 10), (2.2, 6)):
        sketch.arrow((x - 4, y + rise), (x - 4 + length, y + rise), BLUE)
    sketch.text((x - 13, y), "$p$")
    sketch.text((x + 12, y), r"$p - \Delta p$")


def _throttling(sketch: Sketch, x: float, y: float) -> None:
    sketch.box((x, y), (34, 11), fill=COLD)
    for side in (-1, 1):
        sketch.box((x, y + 3.4 * side), (1.6, 4.2), fill=STEEL)
    sketch.arrow((x - 5, y), (x + 6, y), BLUE)
    sketch.text((x - 11, y), "$p_u$, $h_u$")
    sketch.text((x + 11.5, y), "$p_d$, $h_u$")


def mechanisms() -> Picture:
    """The ways in which a compressor generates entropy."""
    sketch = Sketch(
        "Five small pictures: work turning to heat in oil or a motor; heat passing from a hot body "
        "to a cold one; a cool stream mixing into warm gas; gas losing pressure along a tube; and "
        "gas throttled through a narrow opening.",
        100,
        43,
    )
    for title, part, x, y in (
        ("Bearings and motor", _dissipation, 18, 31),
        ("Heat transfer", _heat_transfer, 51, 31),
        ("Mixing", _mixing, 85, 31),
        ("Viscous friction: in a tube", _friction, 22, 7.5),
        ("Viscous friction: valve or gap", _throttling, 73, 7.5),
    ):
        sketch.text((x, y + 9), title, weight="bold")
        part(sketch, x, y)
    return sketch.picture


def _branches(run: HermeticResult) -> list[tuple[str, float, str]]:
    """The inventory gathered into a few branches: name, watts and group."""
    losses, groups = run.losses, run.loss_groups
    valves = losses["suction valve"] + losses["discharge valve"]
    other_flow = groups["flow"] - valves - losses["piston gap"]
    other_heat = groups["heat transfer"] - losses["gas to cylinder"] - losses["shell to ambient"]
    branches = [
        ("Motor", losses["motor"], "bearings and motor"),
        ("Bearings", losses["bearings"], "bearings and motor"),
        ("Piston friction", losses["piston friction"], "bearings and motor"),
        ("Valves", valves, "flow"),
        ("Piston gap", losses["piston gap"], "flow"),
        ("Tubes, mufflers and mixing", other_flow, "flow"),
        ("Heat between gas and cylinder", losses["gas to cylinder"], "heat transfer"),
        ("Other heat inside the shell", other_heat, "heat transfer"),
        ("Heat from shell to room", losses["shell to ambient"], "heat transfer"),
    ]
    return [(name, float(watts), group) for name, watts, group in branches]


def grassmann(run: HermeticResult) -> Picture:
    """The stream of exergy, to scale, narrowing by each loss that leaves it."""
    supplied, gained = float(run.electrical_power), float(run.exergy_gained)
    sketch = Sketch(
        f"A Grassmann diagram. A band of {supplied:.1f} W of electrical power flows downwards. "
        "Branches as wide as each loss turn off to the right, for the motor, the bearings, flow "
        f"and heat transfer, and leave {gained:.1f} W of exergy in the gas.",
        100,
        84,
    )
    left, full, top, tips, bend = 1, 33, 78, 38, 2.0
    edge, level = left + float(full), 75.0
    arc = around((0, 0), 1, np.linspace(180, 270, 16))
    for name, watts, group in _branches(run):
        width = full * watts / supplied
        centre = np.array([edge + bend, level])
        upper, lower = level - bend, level - bend - width
        middle = (upper + lower) / 2
        outline = [(edge - width, top), *(centre + (bend + width) * arc), (tips, lower)]
        outline += [(tips + 1.5, middle), (tips, upper), *(centre + bend * arc[::-1]), (edge, top)]
        sketch.shape(np.array(outline), _GROUP_COLOURS[group], lw=0.5, edgecolor="white")
        sketch.text((tips + 12, middle), f"{watts:.1f} W", "right")
        sketch.text((tips + 14, middle), name, "left")
        edge, level = edge - width, level - width - 4.9
    middle = (left + edge) / 2
    sketch.shape([(left, top), (left, 8), (middle, 2), (edge, 8), (edge, top)], GREEN, lw=0)
    sketch.text((left, 81), f"Electrical power, {supplied:.1f} W", "left", weight="bold")
    words = f"Exergy\ngained by\nthe gas\n{gained:.1f} W"
    sketch.text((middle, 17), words, color="white", weight="bold")
    sketch.text((tips + 14, 81), "Exergy destroyed", "left", weight="bold")
    for row, (group, colour) in enumerate(_GROUP_COLOURS.items()):
        sketch.block((52, 55), (9 - 3.5 * row, 11 - 3.5 * row), colour, lw=0)
        sketch.text((56.5, 10 - 3.5 * row), group.capitalize(), "left", fontsize=9.5)
    return sketch.picture


def _short(line: str) -> str:
    for long, short in _ABBREVIATIONS.items():
        line = line.replace(long, short)
    return line.capitalize()


def _bars(
    lines: Sequence[str], run: HermeticResult, others: Mapping[str, float], name: str, top: float
) -> Panel:
    marks: list[Mark] = []
    for row, line in enumerate(lines):
        share, other = 100 * run.losses[line] / run.electrical_power, 100 * others.get(line, np.nan)
        marks += [
            rectangle(0, float(share), -row - 0.35, -row + 0.35, _COLOURS[line]),
            Dots(other, -row, name, INK, 4.5),
            Text(top, -row, f"{share:.1f}", GREY, "right", size=9),
        ]
    rows = tuple(-float(row) for row in range(len(lines)))
    names = Axis("", 0.4 - len(lines), 0.6, ticks=rows, names=tuple(map(_short, lines)))
    return Panel(Axis("Share of input (%)", 0, top), names, marks)


def inventory_panels(
    run: HermeticResult, others: Mapping[str, float], name: str, top: float
) -> list[Panel]:
    """Each line's share of the electrical power as a bar, with other shares as dots."""
    flow, heat, drive = LOSS_GROUPS.values()
    return [_bars(lines, run, others, name, top) for lines in ((*drive, *flow), heat)]


def beside_the_paper(case: PaperCase, run: HermeticResult) -> Picture:
    """Our lines of flow and heat transfer, with the paper's."""
    top = 130 * max(case.loss_shares.values())
    return draw(
        [
            _bars(LOSS_GROUPS[group], run, case.loss_shares, f"Paper, {case.name}", top)
            for group in ("flow", "heat transfer")
        ],
        f"Bars of our flow and heat-transfer losses at {case.name}, with a dot for each of the "
        "paper's. Heat between the gas and the cylinder is the largest in both.",
        height=3.7,
    )
