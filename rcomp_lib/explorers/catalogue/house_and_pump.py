"""Lecture 17: a heat pump's capacity against a house's load, and the year that results."""

from functools import cache
from itertools import product

import numpy as np

from ...drawing.scene import Axis, Line, Mark, Panel
from ...drawing.shapes import between
from ...drawing.style import BLUE, INK, RED
from ...figures.heat_pumps import OUTDOORS, heat_by_source, lecture_pump
from ...models.systems.heat_pump import FullLoad
from ...models.systems.heating_season import House, add_up, cycling_factor, heating_bins
from ...units import to
from ..definition import Choice, Explorer, Frame, Slider, Switch

_WATERS = ("35 °C", "45 °C", "55 °C")


@cache
def _full_loads() -> dict[tuple[str, bool], FullLoad]:
    """Every balance point, found at the start so that no control has to wait for one."""
    outdoors, found = heating_bins()[0], {}
    for water, compensated in product(_WATERS, (False, True)):
        needed = House("6 kW", water, compensated=compensated).water_temperature(outdoors)
        found[water, compensated] = lecture_pump().full_load(outdoors, needed)
    return found


def frame(size: float, water: str, compensated: bool) -> Frame:
    outdoors, time = heating_bins()
    full, load = _full_loads()[water, compensated], House("6 kW").load(outdoors)
    available = size * full.heating
    cop = full.cop * cycling_factor(load / available, lecture_pump().idle)
    season = add_up(outdoors, time, load, available, cop)

    x, need, most = to(outdoors, "degC"), load / 1e3, available / 1e3
    gap = between(x, need, np.minimum(need, most), "", RED, 0.5)
    lines: list[Mark] = [gap, Line(x, need, "House", INK), Line(x, most, "Heat pump", BLUE)]
    panels = [
        Panel(OUTDOORS, Axis("Heat flow (kW)", 0, 12), lines),
        Panel(OUTDOORS, Axis("Heat in a year (kWh)", 0, 1150), heat_by_source(season)),
    ]
    readouts = {
        "Seasonal COP": f"{season.seasonal_cop:.2f}",
        "Electricity": f"{to(season.electricity, 'kWh'):.0f} kWh",
        "Back-up": f"{100 * season.backup_share:.1f} %",
        "Peak demand": f"{season.peak_power / 1e3:.1f} kW",
    }
    return Frame(panels, readouts)


explorer = Explorer(
    "House against heat pump",
    "The heat that a house needs and the most that its heat pump can give, against the outdoor "
    "temperature, beside the year's heat in each bin, split by where it comes from.",
    [
        Slider("size", "Size of heat pump", 0.4, 2, 0.05, 1),
        Choice("water", "Water at −10 °C", _WATERS),
        Switch("compensated", "Water follows weather", True),
    ],
    frame,
)
