"""Pressure-enthalpy and temperature-entropy charts, with a cycle drawn on them."""

import contextlib
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from ..errors import InputError
from ..fluids import Fluid, State, get_fluid
from ..models.cycle import Cycle
from ..units import kinds, pretty_unit, to
from ..units.kinds import Kind
from .render import draw
from .scene import Axis, Dots, Line, Mark, Panel, Text
from .style import BLUE, GREY, INK, STEEL, Picture

#: A chart's horizontal and vertical properties: the attribute of ``State``, its name and its kind.
_Property = tuple[str, str, Kind]
_CHARTS: dict[str, tuple[_Property, _Property]] = {
    "ph": (
        ("enthalpy", "Specific enthalpy h", kinds.SPECIFIC_ENERGY),
        ("pressure", "Pressure p", kinds.PRESSURE),
    ),
    "ts": (
        ("entropy", "Specific entropy s", kinds.SPECIFIC_ENTROPY),
        ("temperature", "Temperature T", kinds.TEMPERATURE),
    ),
}
_COLDEST = 213.15


def coordinates(state: State, chart: str = "ph", units: str = "SI") -> tuple[np.ndarray, ...]:
    """Where a state, or an array of them, lies on a "ph" or "ts" chart."""
    return tuple(
        np.atleast_1d(to(getattr(state, name), kind.unit(units)))
        for name, _, kind in _CHARTS[chart]
    )


def _joined(states: Sequence[State], chart: str, units: str, gaps: bool = False) -> np.ndarray:
    pieces = [np.array(coordinates(state, chart, units)) for state in states]
    return np.hstack([np.c_[piece, [np.nan] * 2] if gaps else piece for piece in pieces])


@cache
def _dome_pressures(fluid: Fluid) -> np.ndarray:
    coldest = max(fluid.lowest_temperature + 8, min(_COLDEST, fluid.critical_temperature - 50))
    span = fluid.critical_temperature - coldest
    found = []
    # Crowded towards the top, where the dome turns; a blend's solver gives up just short of it.
    for below in span * np.linspace(1, 0.01, 50) ** 2:
        with contextlib.suppress(InputError):
            pressure = fluid.dew_pressure(fluid.critical_temperature - below)
            if fluid.bubble(pressure).enthalpy < fluid.dew(pressure).enthalpy - 1:
                found.append(pressure)
    return np.array(found)


@cache
def dome(refrigerant: str, chart: str = "ph", units: str = "SI") -> tuple[Line, Line]:
    """The lines of 20, 40, 60 and 80 % quality, and the saturation line."""
    fluid = get_fluid(refrigerant)
    pressures = _dome_pressures(fluid)
    inside = [fluid.at_quality(pressures, quality) for quality in (0.2, 0.4, 0.6, 0.8)]
    edge = [fluid.bubble(pressures), fluid.dew(pressures[::-1])]
    quality_x, quality_y = _joined(inside, chart, units, gaps=True)
    edge_x, edge_y = _joined(edge, chart, units)
    return (
        Line(quality_x, quality_y, "Quality 0.2 to 0.8", STEEL, width=0.8),
        Line(edge_x, edge_y, "Saturation", GREY, width=1.6),
    )


def _isobar(fluid: Fluid, start: State, end: State) -> State:
    edges = [fluid.at_quality(start.pressure, quality).enthalpy for quality in (0, 1)]
    low, high = sorted((start.enthalpy, end.enthalpy))
    enthalpy = np.sort(np.r_[np.linspace(low, high, 14), [h for h in edges if low < h < high]])
    return fluid.at_enthalpy(start.pressure, enthalpy[:: 1 if low == start.enthalpy else -1])


def path(
    states: Sequence[State], chart: str = "ph", units: str = "SI"
) -> tuple[np.ndarray, np.ndarray]:
    """The line through states in turn: along isobars, through valves and up compressors."""
    fluid = get_fluid(states[0].refrigerant)
    legs = [states[0]]
    for start, end in pairwise(states):
        pressures = np.geomspace(start.pressure, end.pressure, 10)
        if np.isclose(start.pressure, end.pressure):
            legs.append(end if chart == "ph" else _isobar(fluid, start, end))
        elif np.isclose(start.enthalpy, end.enthalpy):
            legs.append(end if chart == "ph" else fluid.at_enthalpy(pressures, start.enthalpy))
        else:
            legs.append(fluid.at_entropy(pressures, np.linspace(start.entropy, end.entropy, 10)))
    x, y = _joined(legs, chart, units)
    return x, y


def cycle_marks(cycle: Cycle, chart: str = "ph", units: str = "SI") -> list[Mark]:
    """The four processes of a cycle and its numbered states."""
    if np.ndim(cycle.cop):
        raise InputError("A chart shows one cycle, not a sweep. Give single temperatures.")
    states = cycle.states
    x, y = _joined(states, chart, units)
    shifts = ((9, -8), (9, 7), (-9, 7), (-8, -9))
    return [
        Line(*path([*states, states[0]], chart, units), "Cycle", BLUE),
        Dots(x, y, colour=INK, size=5.5),
        *(Text(x[i], y[i], str(i + 1), shift=shift) for i, shift in enumerate(shifts)),
    ]


def chart_panel(
    refrigerant: str,
    marks: Sequence[Mark],
    chart: str = "ph",
    units: str = "SI",
    room: float | None = None,
) -> Panel:
    """A chart of the dome with marks on it.

    The axes fit the marks, unless ``room`` fixes them for an explorer: it is the space right of
    the dome on p-h, or above it on T-s, as a share of the dome's size.
    """
    backdrop = dome(refrigerant, chart, units)
    fitted = [mark for mark in marks if room is None and not isinstance(mark, Text)]
    x = np.concatenate([np.ravel(mark.x) for mark in (backdrop[1], *fitted)])
    y = np.concatenate([np.ravel(mark.y) for mark in (backdrop[1], *fitted)])
    (left, right), (bottom, top) = ((np.nanmin(v), np.nanmax(v)) for v in (x, y))
    across, up = (f"{name} ({pretty_unit(kind.unit(units))})" for _, name, kind in _CHARTS[chart])
    spare, wide = room or 0.08, right - left
    if chart == "ph":
        x_axis = Axis(across, left - 0.03 * wide, right + spare * wide)
        y_axis = Axis(up, bottom, top * 1.3, log=True)
    else:
        x_axis = Axis(across, left - 0.03 * wide, right + 0.12 * wide)
        y_axis = Axis(up, bottom, top + spare * (top - bottom))
    return Panel(x_axis, y_axis, marks, get_fluid(refrigerant).name, backdrop)


def _chart(subject: Cycle | str, chart: str, units: str) -> Picture:
    name = "Pressure-enthalpy" if chart == "ph" else "Temperature-entropy"
    if isinstance(subject, str):
        panel = chart_panel(subject, [], chart, units)
        return draw([panel], f"{name} chart of {panel.title}, showing its saturation dome.")
    if not isinstance(subject, Cycle):
        raise InputError("A chart takes a refrigerant's name or the result of rc.ideal_cycle(op).")
    panel = chart_panel(subject.op.refrigerant, cycle_marks(subject, chart, units), chart, units)
    return draw(
        [panel],
        f"{name} chart of {panel.title} with the cycle: compression from 1 to 2, condensation "
        "to 3, throttling to 4 and evaporation back to 1.",
    )


def ph_chart(subject: Cycle | str, units: str = "SI") -> Picture:
    """The pressure-enthalpy chart of a refrigerant, or of a cycle from ``ideal_cycle``.

    >>> ph_chart("R410A")
    Pressure-enthalpy chart of R410A, showing its saturation dome.
    """
    return _chart(subject, "ph", units)


def ts_chart(subject: Cycle | str, units: str = "SI") -> Picture:
    """The temperature-entropy chart of a refrigerant, or of a cycle from ``ideal_cycle``.

    >>> ts_chart("R717", units="IP")
    Temperature-entropy chart of R717, showing its saturation dome.
    """
    return _chart(subject, "ts", units)
