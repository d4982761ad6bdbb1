"""A lecture's figure, drawn again for a hall: fewer inches for the same lettering, so that the
lettering is larger once the picture fills a slide."""

import io
from collections.abc import Iterator
from itertools import combinations

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.text import Text

from .template import FIGURE_LAYOUTS, LAYOUTS

DPI = 200
#: Lettering of 10.5 points is 16 on a slide at this scale.
LEGIBLE_SCALE = 1.52
_MOST_SQUEEZED = 0.8


def _rows(figure: Figure) -> list[list[Axes]]:
    """The panels of a tall figure in their rows, or any other figure's as one row."""
    rows: dict[int, list[Axes]] = {}
    for axes in figure.axes:
        place = axes.get_subplotspec()
        if place is None or len(place.rowspan) > 1 or figure.get_figheight() < 5:
            return [figure.axes]
        rows.setdefault(place.rowspan.start, []).append(axes)
    return list(rows.values())


def _sizes(figure: Figure) -> list[tuple[float, float]]:
    """Sizes to try in inches, from the best for the back row to the figure's own."""
    width, height = figure.get_size_inches()
    wide, beside = (LAYOUTS[name][2] for name in FIGURE_LAYOUTS)
    fills = max(box.scale_for((width, height)) for box in (wide, beside))
    least = min(max(fills / LEGIBLE_SCALE, _MOST_SQUEEZED), 1)
    sizes = [(width * share, height * share) for share in (least, (1 + least) / 2, 1)]
    flat = wide.height / LEGIBLE_SCALE
    # Plots lay themselves out in any shape, but a sketch would be stretched.
    is_plot = figure.get_constrained_layout()
    return [(width, flat), *sizes] if is_plot and flat < height <= flat / _MOST_SQUEEZED else sizes


def _is_crowded(figure: Figure) -> bool:
    """Whether labels run into each other, or off the picture, as it was last drawn."""
    labels = [
        label
        for axes in figure.axes
        for label in (*axes.get_children(), axes.xaxis.label, axes.yaxis.label)
        if isinstance(label, Text) and label.get_visible() and label.get_text()
    ]
    # An annotation's own extent would take in its leader.
    boxes = [Text.get_window_extent(label).padded(-2) for label in labels]
    boxes += [legend.get_window_extent().padded(-10) for legend in figure.legends]
    inside = all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())
    return not inside or any(one.overlaps(other) for one, other in combinations(boxes, 2))


def _png(figure: Figure) -> bytes:
    for size in dict.fromkeys(_sizes(figure)):
        figure.set_size_inches(size)
        picture = io.BytesIO()
        figure.savefig(picture, format="png", dpi=DPI, pil_kwargs={"compress_level": 3})
        if not _is_crowded(figure):
            break
    return picture.getvalue()


def projected(figure: Figure) -> Iterator[bytes]:
    """A PNG for each slide that the figure needs. This uses the figure up."""
    figure.set_dpi(DPI)  # or the labels would be measured at one resolution and drawn at another
    rows = _rows(figure)
    if len(rows) == 1:
        yield _png(figure)
        return
    width, height = figure.get_size_inches()
    for row in rows:
        for axes in figure.axes:
            figure.delaxes(axes)
        grid = figure.add_gridspec(1, len(row))
        for column, axes in enumerate(row):
            axes.set_subplotspec(grid[column])
            figure.add_axes(axes)
        figure.set_size_inches(width, max(height / len(rows), 3.4))
        yield _png(figure)
