"""Quick line plots for notebooks, from SI arrays to labelled axes."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

import numpy as np

from ..errors import InputError
from ..results import split_heading
from ..units import Input, to
from .render import draw
from .scene import Axis, Dots, Line, Mark, Panel
from .style import DASHES, SERIES, Picture


def fitted_axis(label: str, values: np.ndarray, log: bool = False) -> Axis:
    """An axis with a little room round the values, which starts at zero if they come near it."""
    finite = values[np.isfinite(values) & ((values > 0) | (not log))]
    if finite.size == 0:
        raise InputError(f'There is nothing to draw for "{label}": every value is NaN or missing.')
    low, high = float(finite.min()), float(finite.max())
    if log:
        return Axis(label, low / 1.1, high * 1.1, log=True)
    room = 0.04 * (high - low) or 0.1 * abs(high) or 1.0
    return Axis(label, 0 if 0 <= low < 0.2 * high else low - room, high + room)


def _x_and_y(x: Input, curve: Any) -> tuple[Input, Input]:
    """A tuple of two sequences is a curve's own x and y. A tuple of single values is just y."""
    is_pair = isinstance(curve, tuple) and len(curve) == 2 and np.ndim(curve[0]) > 0
    return curve if is_pair else (x, curve)


def panel(
    x: Input,
    curves: Mapping[str, Input],
    x_label: str,
    y_label: str,
    *,
    points: Mapping[str, tuple[Input, Input]] | None = None,
    title: str = "",
    log_x: bool = False,
    log_y: bool = False,
) -> Panel:
    """One panel of ``plot``. Pass a list of them to ``rc.draw`` to set them side by side.

    ``points`` names sets of dots, each a tuple ``(x, y)``.
    """
    (x_name, x_unit), (y_name, y_unit) = split_heading(x_label), split_heading(y_label)
    if not isinstance(curves, Mapping) or not (curves or points):
        raise InputError('Give at least one curve, with its name, as in {"R134a": values}.')
    series = [(name, *_x_and_y(x, curve)) for name, curve in curves.items()]
    series += [(name, *pair) for name, pair in (points or {}).items()]
    marks: list[Mark] = []
    across, up = [], []
    for index, ((name, xs, ys), colour, dash) in enumerate(
        zip(series, cycle(SERIES), cycle(DASHES), strict=False)
    ):
        across.append(np.ravel(to(xs, x_unit)))
        up.append(np.ravel(to(ys, y_unit)))
        if across[-1].size != up[-1].size:
            raise InputError(
                f'"{name}" has {up[-1].size} values for {across[-1].size} x values. '
                "Give one for each."
            )
        label = name if len(series) > 1 else ""
        if index < len(curves):
            marks.append(Line(across[-1], up[-1], label, colour, dash))
        else:
            marks.append(Dots(across[-1], up[-1], label, colour, size=5.5))
    return Panel(
        fitted_axis(x_name, np.concatenate(across), log_x),
        fitted_axis(y_name, np.concatenate(up), log_y),
        marks,
        title,
    )


def plot(
    x: Input, curves: Mapping[str, Input], x_label: str, y_label: str, *, alt: str = "", **more: Any
) -> Picture:
    """Named curves against x. Under a label such as "Power [kW]", SI values are converted.

    A curve with x values of its own is a tuple ``(x, y)``. ``alt`` describes the plot for readers
    who cannot see it. ``points``, ``title``, ``log_x`` and ``log_y`` are as for ``panel``.

    >>> plot([263.15, 273.15], {"R22": [9e3, 12e3]}, "Evaporating [degC]", "Capacity [kW]")
    Capacity (kW) against Evaporating (°C): R22
    """
    made = panel(x, curves, x_label, y_label, **more)
    names = ", ".join([*curves, *(more.get("points") or {})])
    return draw([made], alt or f"{made.y.label} against {made.x.label}: {names}", height=3.8)
