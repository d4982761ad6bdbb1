"""Lecture 12: the nine temperatures, painted on the cut-away."""

from functools import cache

from matplotlib.colors import LinearSegmentedColormap, to_hex

from ...drawing.scene import Axis, Mark, Panel, Text, rectangle
from ...drawing.shapes import schematic
from ...drawing.style import ORANGE, RED, SKY
from ...figures.hermetic_section import LABEL_PLACES, section
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Slider
from ._household import caution, quick_run

_COLOURS = LinearSegmentedColormap.from_list(
    "warmth", [(0, SKY), (0.25, "#FFF6D5"), (0.6, ORANGE), (1, RED)]
)
_COLDEST, _HOTTEST = 30, 130  # °C
# The names are written on the bars, which leaves more room for the cut-away.
_PARTS = Axis("", -8.6, 0.6, ticks=(-8.6,), names=("",))


def _colour(celsius: float) -> str:
    return to_hex(_COLOURS((celsius - _COLDEST) / (_HOTTEST - _COLDEST)))


@cache
def frame(evaporating: float, shell_ua: float, motor_efficiency: float) -> Frame:
    run = quick_run(evaporating, shell_ua=shell_ua, motor_efficiency=motor_efficiency)
    kelvin = run.temperatures | {"suction line": run.op.suction_temperature}
    celsius = {name: float(to(value, "degC")) for name, value in kelvin.items()}
    fills = {name: _colour(value) for name, value in celsius.items()}
    parts = section(fills)
    bars: list[Mark] = []
    for row, (name, (x, y)) in enumerate(LABEL_PLACES.items()):
        degrees = f"{celsius[name]:.0f}"
        parts.append(Text(x, y, degrees, size=9))
        bars.append(rectangle(0, celsius[name], -row - 0.38, -row + 0.38, fills[name]))
        bars.append(Text(2, -row, f"{name.capitalize()}, {degrees}", align="left", size=9))
    panels = [
        schematic((-8, 108), (-1, 84), parts, "Temperatures (°C)"),
        Panel(Axis("Temperature (°C)", 0, 135), _PARTS, bars),
    ]
    readouts = {
        "Mass flow": describe(run.mass_flow, "kg/h", 3),
        "Electrical power": describe(run.electrical_power, "W", 3),
        "Heat from the shell": describe(run.heat_flows["shell to ambient"], "W", 3),
        "COP": f"{run.cop:.2f}",
    }
    return Frame(panels, readouts, caution(run))


explorer = Explorer(
    "Temperatures inside the shell",
    "A section through the compressor, coloured by temperature, beside bars of its nine "
    "temperatures. The discharge chamber is the hottest, and the suction system the coolest.",
    [
        Slider("evaporating", "Evaporating", -35, -5, 1, default=-25, unit="degC", site_step=5),
        Slider("shell_ua", "Shell to room UA", 0.6, 3, 0.1, 1.8, unit="W/K", samples=(0.8, 1.2)),
        Slider("motor_efficiency", "Motor efficiency", 72, 92, 1, 88, unit="%", samples=(80,)),
    ],
    frame,
)
