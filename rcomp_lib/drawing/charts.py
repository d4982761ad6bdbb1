"""Pressure-enthalpy and temperature-entropy charts, with a cycle drawn on them."""

import contextlib
import dataclasses
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from ..errors import InputError
from ..fluids import Fluid, State, get_fluid
from ..models.cycles.cascade import CascadeCycle
from ..models.cycles.single_stage import Cycle
from ..models.cycles.suction_exchanger import ExchangerCycle
from ..models.cycles.transcritical import TranscriticalCycle
from ..units import kinds, pretty_unit, si, to
from ..units.kinds import Kind
from .render import draw
from .scene import Axis, Dots, Line, Mark, Panel, Text
from .shapes import Point, gapped, named_points
from .style import BLUE, GREY, RED, Picture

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
Subject = str | Cycle | ExchangerCycle | CascadeCycle
_COLDEST = 213.15
_HOT_DAY = 323.15
# Pale enough to stay behind a cycle, yet clear of the grid in the light theme and in the dark.
_ISOTHERM_COLOUR, _QUALITY_COLOUR = "#EDB48A", "#9AA0A6"


def coordinates(state: State, chart: str = "ph", units: str = "SI") -> tuple[np.ndarray, ...]:
    """Where a state, or an array of them, lies on a "ph" or "ts" chart."""
    return tuple(
        np.atleast_1d(to(getattr(state, name), kind.unit(units)))
        for name, _, kind in _CHARTS[chart]
    )


def _joined(states: Sequence[State], chart: str, units: str) -> np.ndarray:
    return np.hstack([coordinates(state, chart, units) for state in states])


@cache
def _dome_pressures(fluid: Fluid) -> np.ndarray:
    coldest = max(fluid.lowest_temperature + 1, min(_COLDEST, fluid.critical_temperature - 50))
    foot = fluid.dew_pressure(coldest) / fluid.critical_pressure
    # Crowded towards the top, where the dome turns.
    return np.asarray(fluid.critical_pressure * foot ** (np.linspace(1, 0.04, 50) ** 2.5))


@cache
def dome(refrigerant: str, chart: str = "ph", units: str = "SI") -> tuple[Line, Line]:
    """The lines of 20, 40, 60 and 80 % quality, and the saturation line."""
    fluid = get_fluid(refrigerant)
    pressures = _dome_pressures(fluid)
    inside = gapped(
        np.array(coordinates(fluid.at_quality(pressures, quality), chart, units))
        for quality in (0.2, 0.4, 0.6, 0.8)
    )
    x, y = _joined([fluid.bubble(pressures), fluid.dew(pressures[::-1])], chart, units)
    return (
        Line(*inside, "Quality 0.2 to 0.8", _QUALITY_COLOUR, width=0.8),
        Line(x, y, "Saturation", GREY, width=1.6),
    )


def saturation_line(refrigerant: str, chart: str = "ph", units: str = "SI") -> Line:
    """The edge of the dome alone."""
    return dome(refrigerant, chart, units)[1]


def _isotherm(fluid: Fluid, temperature: float, low: float, high: float) -> list[State]:
    """The stretches of an isotherm between two pressures, from the vapour end."""
    critical = fluid.critical_pressure
    # A chart that reaches well above the dome needs its dense side, where the isotherms bend.
    dense = np.geomspace(critical * 1.002, high, 30) if high > 1.4 * critical else np.array([high])
    if temperature > fluid.dew(_dome_pressures(fluid)[-1]).temperature:
        gas = np.geomspace(low, critical if dense.size > 1 else high, 40, endpoint=False)
        return [fluid.at_temperature(np.r_[gas, dense], temperature)]
    dew, bubble = fluid.dew_pressure(temperature), fluid.bubble_pressure(temperature)
    # Crowded towards the dew line, where the isotherm bends.
    pressures = dew * min(low / dew, 1) ** (np.linspace(1, 0, 20) ** 3)
    stretches = [fluid.at_temperature(pressures, temperature), fluid.bubble(bubble)]
    if dense.size > 1:
        stretches.append(fluid.at_temperature(np.geomspace(bubble, high, 12)[1:], temperature))
    return stretches


@cache
def _isotherms(refrigerant: str, x_axis: Axis, y_axis: Axis, units: str) -> tuple[Mark, ...]:
    fluid, degrees = get_fluid(refrigerant), kinds.TEMPERATURE.unit(units)
    low, high = (si(f"{p} {kinds.PRESSURE.unit(units)}") for p in (y_axis.low, y_axis.high))
    coldest = fluid.dew(_dome_pressures(fluid)[0]).temperature + 2
    first, last = to([coldest, fluid.critical_temperature], degrees)
    step = next(step for step in (10, 20, 25, 50, 100) if (last - first) / step < 10)
    label_width = (x_axis.high - x_axis.low) / 10  # as it is on a phone
    label_height = (y_axis.high / y_axis.low) ** 0.1  # a ratio, on this logarithmic axis
    labels: list[Text] = []
    pieces = []
    for value in step * np.arange(
        np.ceil(first / step), last / step + (13 if high > 1.4 * fluid.critical_pressure else 5)
    ):
        # Near the critical point and far above it, an isotherm may have no data.
        with contextlib.suppress(InputError):
            stretches = _isotherm(fluid, si(f"{value} {degrees}"), low, high)
            x, y = _joined(stretches, "ph", units)
            name = f"{value:g}".replace("-", "−")
            if len(stretches) > 1:
                bubble = np.size(stretches[0].pressure)
                # On the vapour's side, because throttling seldom ends there.
                across = 0.3 * x[bubble] + 0.7 * x[bubble - 1]
                up = y[bubble] ** 0.3 * y[bubble - 1] ** 0.7
                labels.append(Text(across, up, name, RED, shift=(0, 5)))
            elif (seen := np.flatnonzero((x < x_axis.high) & (y < y_axis.high / 1.05))).size:
                label = Text(x[seen[-1]], y[seen[-1]], name, RED, "right", (-2, 0))
                # Hotter isotherms end further right. The first must clear the dome's label.
                after_dome = labels and labels[-1].align == "center"
                over_dome = after_dome and label.y > label_height * labels[-1].y
                if not labels or over_dome or label.x - labels[-1].x > label_width:
                    labels.append(label)
            pieces.append(np.array([x, y]))
    x, y = gapped(pieces)
    family = Line(x, y, f"Isotherms ({pretty_unit(degrees)})", _ISOTHERM_COLOUR, width=0.9)
    return family, *(dataclasses.replace(label, size=9) for label in labels)


def with_isotherms(panel: Panel, refrigerant: str, units: str = "SI") -> Panel:
    """A p-h panel from ``chart_panel`` with labelled lines of constant temperature behind it."""
    backdrop = (*_isotherms(refrigerant, panel.x, panel.y, units), *panel.backdrop)
    return dataclasses.replace(panel, backdrop=backdrop)


def _isobar(fluid: Fluid, start: State, end: State) -> State:
    qualities = (0, 1) if start.pressure < fluid.critical_pressure else ()
    edges = [fluid.at_quality(start.pressure, quality).enthalpy for quality in qualities]
    low, high = sorted((start.enthalpy, end.enthalpy))
    enthalpy = np.sort(
        np.r_[np.linspace(low, high, 14 if edges else 40), [h for h in edges if low < h < high]]
    )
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


def cycle_line(
    states: Sequence[State], label: str, colour: str = BLUE, dash: str = "-", width: float = 2.0
) -> Line:
    """The closed path through states, on a p-h chart in SI units."""
    return Line(*path([*states, states[0]]), label, colour, dash, width)


def named_states(
    states: Mapping[str, tuple[State, Point]], chart: str = "ph", units: str = "SI", size: float = 5
) -> list[Mark]:
    """A dot for each state, and its name moved aside by so many typographic points."""
    points = {}
    for name, (state, shift) in states.items():
        (x,), (y,) = coordinates(state, chart, units)
        points[name] = x, y, shift
    return named_points(points, size)


def cycle_marks(cycle: Cycle | ExchangerCycle, chart: str = "ph", units: str = "SI") -> list[Mark]:
    """The four processes of a cycle and its numbered states."""
    if np.ndim(cycle.cop):
        raise InputError("A chart shows one cycle, not a sweep. Give single temperatures.")
    corners = cycle.states
    states, names = [*corners], ["1", "2", "3", "4"]
    shifts = [(9, -8), (9, 7), (-9, 7), (-8, -9)]
    if isinstance(cycle, ExchangerCycle) and cycle.exchanged_heat > 0:
        states, names = [*corners, cycle.vapour, cycle.liquid], ["1′", "2", "3′", "4", "1", "3"]
        shifts += [(-4, -10), (4, 9)]
    named = {name: (states[i], shifts[i]) for i, name in enumerate(names)}
    return [
        Line(*path([*corners, corners[0]], chart, units), "Cycle", BLUE),
        *named_states(named, chart, units, size=5.5),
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
    fitted: list[Mark] = [saturation_line(refrigerant, chart, units)]
    fitted += [mark for mark in marks if room is None and not isinstance(mark, Text)]
    x = np.concatenate([np.ravel(mark.x) for mark in fitted])
    y = np.concatenate([np.ravel(mark.y) for mark in fitted])
    (left, right), (bottom, top) = ((np.nanmin(v), np.nanmax(v)) for v in (x, y))
    across, up = (f"{name} ({pretty_unit(kind.unit(units))})" for _, name, kind in _CHARTS[chart])
    spare, wide = room or 0.08, right - left
    if chart == "ph":
        x_axis = Axis(across, left - 0.03 * wide, right + spare * wide)
        y_axis = Axis(up, bottom / 1.2, top * 1.3, log=True)
    else:
        x_axis = Axis(across, left - 0.03 * wide, right + 0.12 * wide)
        y_axis = Axis(up, bottom - 0.03 * (top - bottom), top + spare * (top - bottom))
    return Panel(
        x_axis, y_axis, marks, get_fluid(refrigerant).name, dome(refrigerant, chart, units)
    )


def _isobars(panel: Panel, refrigerant: str, units: str) -> Panel:
    """A T-s panel with labelled lines of constant pressure that pass over the dome."""
    fluid, unit = get_fluid(refrigerant), kinds.PRESSURE.unit(units)
    low, high = (si(f"{t} {kinds.TEMPERATURE.unit(units)}") for t in (panel.y.low, panel.y.high))
    temperatures = np.linspace(max(low, fluid.lowest_temperature + 1), high, 80)
    marks: list[Mark] = []
    for ratio, shift in ((1.1, 18), (2.0, -20)):
        value = float(f"{to(ratio * fluid.critical_pressure, unit):.2g}")
        x, y = coordinates(fluid.at_temperature(si(f"{value} {unit}"), temperatures), "ts", units)
        marks.append(Line(x, y, f"Isobars ({pretty_unit(unit)})", _ISOTHERM_COLOUR, width=0.9))
        marks.append(Text(x[-4], y[-4], f"{value:.0f}", RED, shift=(shift, 0), size=9))
    return dataclasses.replace(panel, backdrop=(*marks, *panel.backdrop))


def _panel(subject: Subject, chart: str, units: str) -> Panel:
    """One refrigerant's chart, with the cycle on it if there is one."""
    if isinstance(subject, str):
        fluid = get_fluid(subject)
        panel = chart_panel(subject, [], chart, units, room=0.2)
        # Such a fluid is used above its critical point, so the chart goes there.
        if above := fluid.critical_temperature < _HOT_DAY:
            hot = fluid.at_temperature(
                1.7 * fluid.critical_pressure, fluid.critical_temperature + 90
            )
            foot = fluid.dew(_dome_pressures(fluid)[0])
            reach = Dots(*_joined([hot, foot], chart, units))
            panel = dataclasses.replace(chart_panel(subject, [reach], chart, units), marks=())
    elif isinstance(subject, Cycle | ExchangerCycle):
        marks = cycle_marks(subject, chart, units)
        fluid = get_fluid(subject.discharge.refrigerant)
        panel = chart_panel(fluid.name, marks, chart, units)
        above = subject.discharge.pressure > fluid.critical_pressure
    else:
        raise InputError(
            "A chart takes a refrigerant's name, or the result of rc.ideal_cycle(op), "
            "rc.suction_exchanger_cycle, rc.transcritical_cycle or rc.cascade_cycle."
        )
    if chart == "ph":
        if above:  # room for the isotherms to turn upright
            top = to(2.2 * fluid.critical_pressure, kinds.PRESSURE.unit(units))
            y_axis = dataclasses.replace(panel.y, high=max(panel.y.high, top))
            panel = dataclasses.replace(panel, y=y_axis)
        return with_isotherms(panel, fluid.name, units)
    return _isobars(panel, fluid.name, units) if above else panel


def _chart(subject: Subject, chart: str, units: str) -> Picture:
    stages = [subject.low, subject.high] if isinstance(subject, CascadeCycle) else [subject]
    panels = [_panel(stage, chart, units) for stage in stages]
    name = "Pressure-enthalpy" if chart == "ph" else "Temperature-entropy"
    shows = ", showing its saturation dome."
    if not isinstance(subject, str):
        cooling = "gas cooling" if isinstance(subject, TranscriticalCycle) else "condensation"
        shows = (
            f" with the cycle: compression from 1 to 2, {cooling} to 3, throttling to 4 and "
            "evaporation back to 1."
        )
    of = " and of ".join(panel.title for panel in panels)
    return draw(panels, f"{name} chart of {of}{shows}", height=4.6)


def ph_chart(subject: Subject, units: str = "SI") -> Picture:
    """The pressure-enthalpy chart of a refrigerant, or of a single-stage cycle or a cascade.

    >>> ph_chart("R410A")
    Pressure-enthalpy chart of R410A, showing its saturation dome.
    """
    return _chart(subject, "ph", units)


def ts_chart(subject: Subject, units: str = "SI") -> Picture:
    """The temperature-entropy chart of a refrigerant, or of a single-stage cycle or a cascade.

    >>> ts_chart("R717", units="IP")
    Temperature-entropy chart of R717, showing its saturation dome.
    """
    return _chart(subject, "ts", units)
