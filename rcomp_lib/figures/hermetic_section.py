"""A section through a household compressor, as marks that lectures 12 and 13 share."""

from collections.abc import Mapping, Sequence
from functools import cache, partial

import numpy as np

from ..drawing.render import draw, stacked
from ..drawing.scene import Area, Arrow, Dots, Line, Mark, Text, disc, rectangle
from ..drawing.shapes import Point, schematic, solid
from ..drawing.style import (
    BLUE,
    COLD,
    COPPER,
    GREY,
    HOT,
    INK,
    METAL,
    OIL,
    PAPER,
    RED,
    STEEL,
    Picture,
)

#: The drawing fills about 0 to 100 across and 0 to 84 up. These are the places for a short label.
LABEL_PLACES = {
    "suction system": (75, 32),
    "motor": (21, 31),
    "cylinder": (61, 50.2),
    "discharge chamber": (77.2, 63.8),
    "discharge muffler": (57, 74),
    "discharge tube": (34, 69.3),
    "oil": (66, 9),
    "shell": (93, 4),
    "internal environment": (72, 19.5),
}

#: For each name, the height of its label and the point that its leader touches.
Labels = Mapping[str, tuple[float, Point]]

SHELL_GAS = "#EEF6FB"
_OIL_LEVEL = 13.0


def _solid(points: Sequence[Point] | np.ndarray, fill: str) -> Area:
    x, y = np.transpose(points)
    return solid(x, y, fill, INK)


_block = partial(rectangle, edge=INK)


def _rounded(centre: Point, half: Point, squareness: float, count: int = 41) -> np.ndarray:
    """An ellipse at a squareness of 2, which tends to a rectangle as that grows."""
    angle = np.linspace(0, 2 * np.pi, count)
    circle = np.column_stack([np.cos(angle), np.sin(angle)])
    radius = (np.abs(circle) ** squareness).sum(axis=1, keepdims=True) ** (-1 / squareness)
    return centre + radius * circle * half


def _tube(corners: Sequence[Point], bore: float, fill: str) -> list[Mark]:
    """An open-ended tube, with its bends rounded by cutting each corner three times."""
    path = np.array(corners, dtype=float)
    for _ in range(3 if len(corners) > 2 else 0):
        cuts = [share * path[:-1] + (1 - share) * path[1:] for share in (0.75, 0.25)]
        path = np.vstack([path[0], np.stack(cuts, axis=1).reshape(-1, 2), path[-1]])
    along = np.gradient(path, axis=0)
    across = along[:, ::-1] * (-1, 1) / np.hypot(*along.T)[:, None] * bore / 2
    sides = (path + across, (path - across)[::-1])
    x, y = np.vstack(sides).T
    walls = [Line(side[:, 0], side[:, 1], colour=INK, width=0.9) for side in sides]
    return [solid(x, y, fill), *walls]


def _shell(fills: Mapping[str, str]) -> list[Mark]:
    inside = _rounded((50, 42), (43, 38), 3.4, 121)
    pool = inside[inside[:, 1] <= _OIL_LEVEL]
    return [
        _block(18, 28, 0.5, 8, METAL),
        _block(72, 82, 0.5, 8, METAL),
        _solid(_rounded((50, 42), (45.2, 40.2), 3.4, 121), fills["shell"]),
        _solid(inside, fills["internal environment"]),
        _solid(pool, fills["oil"]),
    ]


def _motor(fill: str) -> list[Mark]:
    marks: list[Mark] = []
    for x, foot in ((21, 8), (51, 4.2)):
        heights = np.linspace(foot, 18, 10)
        marks.append(Line(x + np.resize([-2, 2], 10), heights, colour=INK, width=1.1))
        for y in (20.5, 41.5):
            marks.append(_solid(_rounded((x, y), (4, 3), 2.6, 25), COPPER))
        marks.append(_block(x - 5.5, x + 5.5, 22, 40, fill))
    return [*marks, _block(27.5, 44.5, 22, 40, fill)]


@cache
def _running_gear() -> list[Mark]:
    shaft = [(35, 7), (37, 7), (38.2, 14), (38.2, 53), (33.8, 53), (33.8, 14)]
    return [
        _solid(shaft, METAL),
        _block(27, 44, 53, 55.8, METAL),
        _block(38, 42, 55.8, 64, METAL),
        _block(54.5, 63, 54.5, 64.5, METAL),
        _block(43, 58, 58.5, 60.5, STEEL),
        _block(36.6, 43.4, 57.3, 61.7, STEEL),
        _solid(_rounded((58, 59.5), (1.7, 1.7), 2, 17), "white"),
    ]


def _pump(fills: Mapping[str, str]) -> list[Mark]:
    frame = [(14, 40), (16.5, 40), (16.5, 45.5), (31, 45.5), (31, 41), (41, 41), (41, 45.5)]
    frame += [(55.5, 45.5), (55.5, 40), (58, 40), (58, 45.5), (70, 45.5), (70, 68.5), (52, 68.5)]
    frame += [(52, 49), (41, 49), (41, 52.4), (31, 52.4), (31, 49), (14, 49)]
    suction, chamber = fills["suction system"], fills["discharge chamber"]
    return [
        _solid(frame, fills["cylinder"]),
        _block(52, 63, 54.5, 64.5, fills["internal environment"]),
        _block(63, 70, 54.5, 64.5, "white"),
        _block(71.6, 84, 50, 68.5, STEEL),
        _block(70, 71.6, 50, 68.5, METAL),
        _block(71.6, 82.7, 60.2, 67.3, chamber),
        _block(71.6, 78, 52, 58.7, suction),
        *_tube([(69.8, 56.7), (71.9, 56.7)], 2.4, suction),
        *_tube([(69.8, 62.4), (71.9, 62.4)], 1.8, chamber),
        Line([69.9, 69.6, 68.4], [60, 57.5, 55], colour=INK, width=1.5),
        Line([71.8, 71.8], [60.8, 66], colour=INK, width=1.5),
    ]


def _gas_path(fills: Mapping[str, str]) -> list[Mark]:
    suction, muffler = fills["suction system"], fills["discharge muffler"]
    loops = [(49.5, 74), (40, 74), (26, 74), (21, 73), (21, 67.5), (27, 66), (27, 61), (20, 60)]
    loops += [(15, 66), (11, 62), (10, 56), (5, 56), (0, 56)]
    return [
        _solid(_rounded((75, 33), (9.5, 8), 6), suction),
        *_tube([(75, 38), (75, 52.3)], 3, suction),
        *_tube([(82, 33), (87.5, 33)], 2.6, suction),
        *_tube([(91, 33), (100, 33)], 2.6, fills["suction line"]),
        _solid(_rounded((57, 74), (8.5, 4), 5), muffler),
        *_tube([(76, 67), (76, 74), (65, 74)], 1.8, muffler),
        *_tube(loops, 1.8, fills["discharge tube"]),
        Arrow((107, 100.5), (33, 33), BLUE),
        Arrow((-0.5, -7), (56, 56), RED),
    ]


def section(fills: Mapping[str, str]) -> list[Mark]:
    """The machine, given a colour for each of the nine control volumes and the "suction line"."""
    return [
        *_shell(fills),
        *_motor(fills["motor"]),
        *_pump(fills),
        *_running_gear(),
        *_gas_path(fills),
    ]


def _plain_section() -> list[Mark]:
    fills = dict.fromkeys(("shell", "motor", "cylinder"), STEEL)
    fills |= dict.fromkeys(("suction line", "suction system"), COLD)
    fills |= dict.fromkeys(("discharge chamber", "discharge muffler", "discharge tube"), HOT)
    return section(fills | {"oil": OIL, "internal environment": SHELL_GAS})


def _numbered_section(left: Labels, right: Labels, alt: str) -> Picture:
    """For a phone: a number on each part, and a key beneath."""
    marks, number = _plain_section(), 0
    key: list[Mark] = []
    for column, labels in ((-7, left), (50, right)):
        for row, (name, (_, (x, y))) in enumerate(labels.items()):
            number += 1
            marks += [disc(x, y, 3, PAPER, INK), Text(x, y, str(number), size=9)]
            key.append(Text(column, -3 - 6 * row, f"{number}  {name}", align="left", size=9.5))
    rows = max(len(left), len(right))
    panels = [schematic((-8, 108), (-1, 84), marks), schematic((-8, 108), (-6 * rows, 0), key)]
    return stacked(panels, alt)


def labelled_section(left: Labels, right: Labels, alt: str) -> Picture:
    """The machine, with names down each side."""
    marks = _plain_section()
    for labels, edge in ((left, -1), (right, 99)):
        for name, (height, (x, y)) in labels.items():
            marks += [Line([edge, x], [height, y], colour=GREY, width=0.7), Dots(x, y, size=2.5)]
            if edge < 0:
                marks.append(Text(edge - 1, height, name, align="right"))
            else:
                marks.append(Text(edge + 1, height, name, align="left"))
    marks += [Text(-8, 56, "Gas out", RED, "right"), Text(108, 33, "Gas in", BLUE, "left")]
    picture = draw([schematic((-28, 135), (-1, 86), marks)], alt, height=4.1)
    picture.for_phone = lambda: _numbered_section(left, right, alt)
    return picture
