"""Lecture 07: a parcel of gas crossing a turning impeller, with its velocity triangle."""

from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.integrate import cumulative_trapezoid

from ...drawing.scene import Arrow, Dots, Line, Mark, Part, Text, disc
from ...drawing.shapes import schematic, solid
from ...drawing.style import BLUE, COLD, GREEN, GREY, HOT, INK, METAL, PAPER, RED
from ...figures.impeller import HUB, blades, lean, polar
from ...models.turbo.mean_line import EYE_DIAMETER, RADIAL_SHARE, slip_factor
from ..definition import Choice, Explorer, Frame, Phase

TIP_SPEED, COUNT, OUTER = 190.0, 17, 1.45  # m/s, blades, the diffuser's radius over the wheel's
BLADING = {"Radial, no slip": 0.0, "Swept back 40°": np.radians(40)}
FLOWS = {"Full": 1.0, "70 %": 0.7}
HOUSING = (disc(0, 0, OUTER + 0.14, HOT, INK), disc(0, 0, OUTER - 0.1, PAPER, GREY))
DIRECTIONS = (Text(20, 225, "↑ round   → out", GREY),)


class Path(NamedTuple):
    """The parcel at each angle of the wheel. Lengths are in tip radii, and speeds in tip speeds."""

    turn: np.ndarray
    radius: np.ndarray
    bearing: np.ndarray
    radial: np.ndarray
    swirl: np.ndarray


@cache
def _wheel(blading: str) -> tuple[Mark, ...]:
    outlines = (solid(blade[:, 0], blade[:, 1], INK) for blade in blades(COUNT, BLADING[blading]))
    return (disc(0, 0, 1, COLD, GREY), *outlines, disc(0, 0, HUB, METAL, INK))


@cache
def _path(blading: str, flow: str) -> Path:
    sweep, radial = BLADING[blading], RADIAL_SHARE * FLOWS[flow]
    slip = 1 - slip_factor(COUNT, sweep) if sweep else 0.0
    inside, outside = np.linspace(EYE_DIAMETER, 1, 60), np.linspace(1, OUTER, 61)[1:]
    # The gas follows the blades, but for the slip, which grows as it nears their tips.
    swirl = inside - radial * lean(inside, sweep) - slip * np.linspace(0, 1, inside.size) ** 4
    # With no blades to push it, it keeps its angular momentum, and spreads over a widening ring.
    radius = np.r_[inside, outside]
    radials, swirls = radial / np.maximum(radius, 1), np.r_[swirl, swirl[-1] / outside]
    turn = cumulative_trapezoid(1 / radials, radius, initial=0)
    turn, radius = np.r_[turn, max(turn[-1], 2 * np.pi) + 0.1], np.r_[radius, OUTER]
    radials, swirls = np.r_[radials, 0], np.r_[swirls, swirls[-1]]
    bearing = np.pi / COUNT + cumulative_trapezoid(swirls / radius, turn, initial=0)
    return Path(turn, radius, bearing, radials, swirls)


def frame(angle: float, blading: str, flow: str) -> Frame:
    path = _path(blading, flow)
    so_far = np.linspace(0, angle, 30)
    trail = polar(*(np.interp(so_far, path.turn, column) for column in path[1:3]))
    radius, bearing, radial, swirl = (np.interp(angle, path.turn, column) for column in path[1:])
    with_blade = 0.0 if radius <= 1 else np.nan  # hides what belongs to the wheel
    # The triangle's corners, as speeds along the rim and outwards
    corners = np.array([(0, 0), (radius, 0), (swirl, radial)])
    along, outward = polar(1, bearing + np.array([np.pi / 2, 0]))

    def triangle(points: np.ndarray, width: float) -> list[Mark]:
        ends = (points[[0, 1]] + with_blade, points[[1, 2]] + with_blade, points[[0, 2]])
        sides = zip(map(np.transpose, ends), (BLUE, GREEN, RED), strict=True)
        return [Arrow(tuple(x), tuple(y), colour, width) for (x, y), colour in sides]

    carried = trail[-1] + 0.7 * corners @ np.array([along, outward])
    wheel = [
        Part(_wheel(blading), turn=angle),
        Line(trail[:, 0], trail[:, 1], colour=RED, dash=":", width=1.5),
        *triangle(carried, 2.0),
        Dots(trail[-1, 0], trail[-1, 1], colour=RED, size=9),
    ]
    speeds = TIP_SPEED * corners[:, ::-1]
    x, y = ((speeds + np.roll(speeds, -1, axis=0)) / 2).T  # the middle of each side
    names = [
        Text(x[0] + with_blade, y[0], "blade", BLUE, "right", (-6, 0)),
        Text(x[1] + with_blade, y[1], "sliding", GREEN, "left", (0, 12)),
        Text(x[2], y[2], "gas", RED, "left", (8, -3)),
    ]
    panels = [
        schematic((-1.65, 1.65), (-1.65, 1.65), wheel, backdrop=HOUSING),
        schematic((-70, 110), (-10, 240), [*triangle(speeds, 2.6), *names], backdrop=DIRECTIONS),
    ]
    readouts = {
        "Gas speed": f"{TIP_SPEED * np.hypot(radial, swirl):.0f} m/s",
        "Swirl": f"{TIP_SPEED * swirl:.0f} m/s",
        "Work so far": f"{TIP_SPEED**2 * radius * swirl / 1000:.1f} kJ/kg",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "A parcel of gas crosses the wheel",
    "An impeller turns anticlockwise. One parcel of gas slides outwards between two blades and "
    "spirals through the diffuser. Its velocity triangle travels with it, and is enlarged beside.",
    [
        # Twelve blades pass in 254°, so the wheel ends as it began.
        Phase("angle", "Turn of the wheel", 0, 254, 2, default=108, unit="deg", seconds=8),
        Choice("blading", "Blades", tuple(BLADING)),
        Choice("flow", "Flow", tuple(FLOWS)),
    ],
    frame,
)
