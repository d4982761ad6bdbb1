"""Draws a scene with Matplotlib."""

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import patches, text, ticker, transforms
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D

from .scene import (
    Area,
    Arrow,
    Axis,
    Dots,
    Labelled,
    Line,
    Panel,
    Shape,
    Text,
    legends,
    placed,
    rows,
)
from .style import PHONE_WIDTH, WIDTH, Picture


def ticks(axis: Axis) -> list[tuple[float, str]]:
    """Positions and names of an axis's ticks: the same in a notebook and on the site."""
    if axis.ticks:
        values = np.array(axis.ticks, dtype=float)
    elif axis.log and axis.high / axis.low >= 8:
        steps = (1.0,) if axis.high / axis.low > 400 else (1.0, 2.0, 5.0)
        values = np.asarray(ticker.LogLocator(subs=steps).tick_values(axis.low, axis.high))
    else:
        locator = ticker.MaxNLocator(6, steps=[1, 2, 2.5, 5, 10])
        values = np.asarray(locator.tick_values(axis.low, axis.high))
    names = axis.names or [f"{round(value, 10) + 0.0:g}".replace("-", "−") for value in values]
    low, high = sorted((axis.low, axis.high))
    slack = 0 if axis.log else 1e-9 * (high - low)
    pairs = zip(values.tolist(), names, strict=True)
    return [(value, name) for value, name in pairs if low - slack <= value <= high + slack]


def _artist(mark: Shape) -> Artist:
    if isinstance(mark, Text):
        return text.Text(
            mark.x,
            mark.y,
            mark.text,
            color=mark.colour,
            fontsize=mark.size,
            horizontalalignment=mark.align,
            verticalalignment="center",
            parse_math=False,
        )
    x, y = np.atleast_1d(np.asarray(mark.x, float)), np.atleast_1d(np.asarray(mark.y, float))
    if isinstance(mark, Line):
        dash: Any = mark.dash
        return Line2D(x, y, color=mark.colour, linestyle=dash, linewidth=mark.width)
    if isinstance(mark, Dots):
        return Line2D(x, y, color=mark.colour, linestyle="", marker="o", markersize=mark.size)
    if isinstance(mark, Area):
        corners = np.column_stack([x, y])
        fill = to_rgba(mark.colour, mark.opacity)
        return patches.Polygon(corners, fc=fill, ec=mark.edge or "none", lw=0.9, joinstyle="round")
    assert isinstance(mark, Arrow)
    return patches.FancyArrowPatch(
        (x[0], y[0]),
        (x[1], y[1]),
        arrowstyle="-|>",
        mutation_scale=12,
        shrinkA=0,
        shrinkB=0,
        color=mark.colour,
        linewidth=mark.width,
    )


def _shifted(
    base: transforms.Transform, axes: Axes, right: float, up: float
) -> transforms.Transform:
    """A transform moved by so many points, at whatever resolution the figure is drawn."""
    return base + transforms.ScaledTranslation(right / 72, up / 72, axes.figure.dpi_scale_trans)


def _add(mark: Shape, axes: Axes) -> None:
    made = axes.add_artist(_artist(mark))
    made.set_zorder(4 if isinstance(mark, Text) else 3)
    made.set_in_layout(False)
    if isinstance(mark, Text):
        made.set_transform(_shifted(axes.transData, axes, *mark.shift))
        made.set_clip_on(False)


def _legend(entries: Sequence[Labelled], inches: float) -> dict[str, Any]:
    """The arguments for a legend that fits so many inches."""
    inches_each = 0.6 + 0.075 * max(len(mark.label) for mark in entries)
    return {
        "handles": [_artist(mark) for mark in entries],
        "labels": [textwrap.fill(mark.label, int(11 * inches)) for mark in entries],
        "ncols": max(1, int((inches - 0.5) / inches_each)),
        "columnspacing": 1.2,
    }


def _fill(axes: Axes, panel: Panel, entries: Sequence[Labelled], inches: float) -> None:
    axes.set_xscale("log" if panel.x.log else "linear")
    axes.set_yscale("log" if panel.y.log else "linear")
    for side, axis in ((axes.xaxis, panel.x), (axes.yaxis, panel.y)):
        marks = ticks(axis)
        side.set_ticks([value for value, _ in marks], [name for _, name in marks])
        side.set_minor_locator(ticker.NullLocator())
        side.set_label_text(axis.label)
    axes.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high))
    axes.set_title(textwrap.fill(panel.title, int(11 * inches)))
    if panel.schematic:
        axes.set_aspect("equal")
        axes.set_axis_off()
    if entries:
        # Under the axes, where it can never hide a curve.
        below = _shifted(axes.transAxes, axes, 0, 0 if panel.schematic else -32)
        place: dict[str, Any] = {"bbox_to_anchor": (0.5, 0), "bbox_transform": below}
        axes.legend(loc="upper center", **place, **_legend(entries, inches))
    for mark in placed([*panel.backdrop, *panel.marks]):
        x, y = np.asarray(mark.x, float), np.asarray(mark.y, float)
        is_still = isinstance(mark, Arrow) and x[0] == x[1] and y[0] == y[1]  # or it leaves a dot
        if np.isfinite(x + y).any() and not is_still:
            _add(mark, axes)


def _arranged(
    picture: Picture, panels: Sequence[Panel], layout: list[list[int]], heights: list[float]
) -> Picture:
    own, shared = legends(panels)
    inches = picture.get_figwidth()
    grid = picture.add_gridspec(len(layout), max(map(len, layout)), height_ratios=heights)
    for level, row in enumerate(layout):
        for column, index in enumerate(row):
            axes = picture.add_subplot(grid[level, column] if len(row) > 1 else grid[level, :])
            _fill(axes, panels[index], own[index], inches / len(row))
    if shared:
        picture.legend(loc="outside lower center", **_legend(shared, inches))
    return picture


def stacked(panels: Sequence[Panel], alt: str) -> Picture:
    """For a phone: the panels in a column, each as tall as its shape and its legend need."""
    heights = [
        min(PHONE_WIDTH * abs((p.y.high - p.y.low) / (p.x.high - p.x.low)), 4.5) + 0.3
        if p.schematic
        else max(3.2, 0.24 * len(p.y.names))
        for p in panels
    ]
    own, shared = legends(panels)
    lines = [len(e) / _legend(e, PHONE_WIDTH)["ncols"] + 1 for e in (*own, shared) if e]
    picture = Picture(alt, PHONE_WIDTH, sum(heights) + 0.2 * sum(lines))
    return _arranged(picture, panels, [[index] for index in range(len(panels))], heights)


def draw(panels: Sequence[Panel], alt: str, height: float | None = None) -> Picture:
    """A still picture of one to four panels. ``alt`` says in words what it shows."""
    layout = rows(panels)
    picture = Picture(alt, WIDTH, height or (4.1 if len(layout) == 1 else 3.3 * len(layout)))
    # A wide drawing's lettering would collide if the drawing shrank and the lettering did not.
    if not any(panels[row[0]].schematic for row in layout if len(row) == 1):
        picture.for_phone = lambda: stacked(panels, alt)
    return _arranged(picture, panels, layout, [1] * len(layout))
