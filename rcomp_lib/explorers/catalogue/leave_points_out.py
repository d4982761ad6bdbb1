"""Lecture 06: fit the warm measurements only, and see how well the cold ones are predicted."""

import numpy as np

from ...drawing.scene import Axis, Dots, Panel
from ...drawing.style import BLUE, RED
from ...figures.maps import CONDENSING, EVAPORATING, outline, point_dots
from ...models.maps import example_map, rms
from ...units import to
from ..definition import Choice, Explorer, Frame, Slider
from ._stepped_axis import stepped_axis

DEGREES = {"Ten (cubic)": 3, "Six (quadratic)": 2}
QUANTITIES = {"Mass flow": "mass_flow", "Capacity": "capacity", "Power": "power"}
RANGES = [(-reach, reach) for reach in (1, 2, 5, 10, 25, 50, 100, 1000)]


def frame(columns: float, terms: str, quantity: str) -> Frame:
    full = example_map("ornl-ZP21K5E")
    points = full.points
    assert points is not None
    keep = points.evaporating >= np.unique(points.evaporating)[round(columns)]
    chart = full.refit(keep, DEGREES[terms])
    assert chart.envelope is not None
    errors = 100 * chart.residuals(points)[QUANTITIES[quantity]]
    x, across = to(points.evaporating, "degC"), Axis(EVAPORATING, -14, 14)
    kept, left_out = points.where(keep), points.where(~keep)
    where = [point_dots(kept, "Fitted"), point_dots(left_out, "Left out", RED)]
    misses = [
        Dots(x[keep], errors[keep], "Fitted", BLUE, 4.5),
        Dots(x[~keep], errors[~keep], "Left out", RED, 4.5),
    ]
    readouts = {
        "Furthest step": f"{x[keep].min() - x.min():.1f} K",
        "Rms error, fitted": f"{rms(errors[keep]):.2f} %",
        "Worst error, left out": f"{max(errors[~keep], key=abs):+.1f} %",
    }
    panels = [
        Panel(across, Axis(CONDENSING, 18, 63), [*outline(chart.envelope), *where]),
        Panel(across, stepped_axis("Error of the fit (%)", 1.05 * errors, *RANGES), misses),
    ]
    return Frame(panels, readouts)


explorer = Explorer(
    "Leave points out",
    "The 66 measured points, with the coldest columns left out of the fit, beside the fit's error "
    "at every point. It is near zero at the fitted points and grows with distance from them.",
    [
        Slider("columns", "Cold columns left out", 1, 6, 1, default=2),
        Choice("terms", "Terms", list(DEGREES)),
        Choice("quantity", "Quantity", list(QUANTITIES)),
    ],
    frame,
)
