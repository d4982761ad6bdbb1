"""Lecture 16: a sealed glass of carbon dioxide, warmed through its critical point."""

from functools import cache

import numpy as np

from ...drawing.scene import Area, Axis, Dots, Line, Mark, Panel, Text
from ...drawing.shapes import schematic
from ...drawing.style import BLUE, GREY, INK, RED
from ...fluids import State, get_fluid
from ...units import to
from ..definition import Choice, Explorer, Frame, Phase

_FILLS = {"468 kg/m³ (critical)": 467.6, "320 kg/m³": 320.0, "630 kg/m³": 630.0}
_HEIGHT, _HALF_WIDTH = 10.0, 2.2
_SIDES = _HALF_WIDTH * np.array([-1, 1, 1, -1, -1])
_GLASS = Line(_SIDES, [0, 0, _HEIGHT, _HEIGHT, 0], colour=INK, width=3)


@cache
def _isochore(density: float) -> State:
    return get_fluid("R744").at_volume(np.linspace(44e5, 100e5, 225), 1 / density)


@cache
def _dome() -> tuple[Mark, ...]:
    fluid = get_fluid("R744")
    pressure = fluid.critical_pressure * (1 - 0.42 * np.linspace(1, 0.004, 40) ** 3)
    sides = fluid.dew(pressure), fluid.bubble(pressure[::-1])
    density, kelvin = np.hstack([(side.density, side.temperature) for side in sides])
    return (
        Line(density, to(kelvin, "degC"), colour=GREY),
        Dots(468, 31, colour=GREY, size=5),
        Text(468, 31, "critical point", GREY, "left", (7, 9), size=9),
    )


def _layer(bottom: float, top: float, density: float) -> Area:
    heights = [bottom, bottom, top, top]
    return Area(_SIDES[:4], heights, colour=BLUE, opacity=round(density / 1100, 3))


def frame(temperature: float, fill: str) -> Frame:
    fluid, mean = get_fluid("R744"), _FILLS[fill]
    vapour = liquid = mean
    level = float(mean > 400)
    pressure = float(np.interp(temperature, _isochore(mean).temperature, _isochore(mean).pressure))
    if temperature < fluid.critical_temperature:
        saturation = fluid.dew_pressure(temperature)
        light, heavy = fluid.dew(saturation).density, fluid.bubble(saturation).density
        if light < mean < heavy:
            vapour, liquid, level = light, heavy, (mean - light) / (heavy - light)
    if vapour == liquid and abs(mean - 468) < 1:
        level = 0.5  # where the surface faded away
    surface, celsius = level * _HEIGHT, to(temperature, "degC")
    layers = _layer(0, surface, liquid), _layer(surface, _HEIGHT, vapour)
    glass = schematic((-4, 4), (-0.4, _HEIGHT + 0.4), [*layers, _GLASS])
    chart = Panel(
        Axis("Density (kg/m³)", 100, 900),
        Axis("Temperature (°C)", 10, 37),
        [
            Line([vapour, liquid], [celsius] * 2, colour=GREY, dash=":", width=1.2),
            Dots(vapour, celsius, "Vapour", RED, 9),
            Dots(liquid, celsius, "Liquid", BLUE, 7),
        ],
        backdrop=_dome(),
    )
    readouts = {
        "Pressure": f"{to(pressure, 'bar'):.1f} bar",
        "Difference in density": f"{liquid - vapour:.0f} kg/m³",
    }
    return Frame([glass, chart], readouts)


explorer = Explorer(
    "Through the critical point",
    "A sealed glass holds liquid and vapour carbon dioxide. As it warms, the liquid thins and the "
    "vapour thickens, until at 31 °C the two are alike and the surface between them vanishes.",
    [
        Phase("temperature", "Temperature", 12, 36, 0.25, default=24, unit="degC", seconds=10),
        Choice("fill", "Filled to", list(_FILLS)),
    ],
    frame,
)
