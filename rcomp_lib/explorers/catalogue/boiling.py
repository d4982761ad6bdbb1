"""Lecture 00: heating a refrigerant at constant pressure, from liquid to vapour."""

from dataclasses import replace
from functools import cache

import numpy as np

from ...drawing.charts import chart_panel, coordinates, with_isotherms
from ...drawing.scene import Axis, Dots, Line, Mark, Panel
from ...drawing.style import RED
from ...fluids import get_fluid
from ...results import describe
from ...units import to
from ..definition import Choice, Explorer, Frame, Slider

LEAST, MOST = 160, 480  # kJ/kg
# On a phone, the labels of these isotherms would run into their neighbours'.
_CROWDED = ("20", "60", "100")


@cache
def _isobar(refrigerant: str, pressure: float) -> Line:
    fluid = get_fluid(refrigerant)
    corners = fluid.at_quality(pressure, np.array([0, 1])).enthalpy
    enthalpy = np.sort(np.r_[1000 * np.linspace(LEAST, MOST, 20), corners])
    return Line(enthalpy / 1000, to(fluid.at_enthalpy(pressure, enthalpy).temperature, "degC"))


def frame(refrigerant: str, pressure: float, enthalpy: float) -> Frame:
    fluid = get_fluid(refrigerant)
    state = fluid.at_enthalpy(pressure, enthalpy)
    bubble, dew = fluid.bubble(pressure), fluid.dew(pressure)
    if enthalpy < bubble.enthalpy:
        region = f"liquid, {bubble.temperature - state.temperature:.1f} K subcooled"
    elif enthalpy > dew.enthalpy:
        region = f"vapour, {state.temperature - dew.temperature:.1f} K superheat"
    else:
        region = f"wet, quality {state.quality:.2f}"
    h, p = coordinates(state)
    on_chart: list[Mark] = [Line([LEAST, MOST], [p[0], p[0]]), Dots(h, p, colour=RED, size=9)]
    chart = with_isotherms(chart_panel(refrigerant, on_chart, room=0.25), refrigerant)
    backdrop = [m for m in chart.backdrop if getattr(m, "text", "") not in _CROWDED]
    chart = replace(chart, backdrop=backdrop)
    point = Dots(h, to(state.temperature, "degC"), colour=RED, size=9)
    temperature = Axis("Temperature T (°C)", -45, 115)
    heating = Panel(chart.x, temperature, [_isobar(refrigerant, pressure), point])
    readouts = {
        "State": region,
        "Temperature": describe(state.temperature, "degC"),
        "Bubble point": describe(bubble.temperature, "degC"),
        "Dew point": describe(dew.temperature, "degC"),
        "Heat to boil it all": describe(dew.enthalpy - bubble.enthalpy, "kJ/kg", 3),
    }
    return Frame([chart, heating], readouts)


explorer = Explorer(
    "Boiling at constant pressure",
    "A refrigerant heated at constant pressure, on the p-h chart and as temperature against "
    "enthalpy. The temperature climbs in the liquid, pauses while it boils, and climbs again.",
    [
        Choice("refrigerant", "Refrigerant", ["R134a", "R410A", "R407C"]),
        Slider("pressure", "Absolute pressure", 4, 20, 1, 6, "bar", site_step=2),
        Slider("enthalpy", "Specific enthalpy h", LEAST, MOST, 5, 300, "kJ/kg", site_step=20),
    ],
    frame,
)
