"""Lecture 17: a scroll's cycle on the p-h chart, with vapour injection and without."""

from functools import cache

import numpy as np

from ...drawing.charts import saturation_line
from ...drawing.scene import Axis, Line, Mark, Panel
from ...drawing.shapes import named_points
from ...drawing.style import BLUE, GREY, ORANGE, PURPLE
from ...models.cycles.operating_point import OperatingPoint
from ...models.rotary.economiser import Economised
from ...models.rotary.examples import fitted_scroll
from ...models.systems.balance import condenser_heat
from ...units import to
from ..definition import Explorer, Frame, Slider


@cache
def _dome() -> tuple[Mark, ...]:
    edge = saturation_line("R407C")
    return (Line(edge.x, edge.y, colour=GREY, width=1.4),)


def frame(evaporating: float, condensing: float, approach: float) -> Frame:
    scroll = fitted_scroll("tello-r407c").machine
    op = OperatingPoint("R407C", evaporating, condensing, superheat=5.0)
    plain, fed = scroll.performance(op), Economised(scroll, approach).performance(op)
    assert fed.injection and fed.liquid and fed.discharge and plain.discharge
    low, middle, high = (
        p / 1e3 for p in (op.suction_pressure, fed.injection_pressure, op.discharge_pressure)
    )
    h1, h2, h3, h8, hi = (
        state.enthalpy / 1e3
        for state in (op.suction, fed.discharge, op.liquid, fed.liquid, fed.injection)
    )

    # The model follows no path inside the scroll, so two stages of equal efficiency stand for it.
    ratio = fed.injection_flow / fed.mass_flow
    first, second = np.log(middle / low), (1 + ratio) * np.log(high / middle)
    before = h1 + ((1 + ratio) * h2 - h1 - ratio * hi) * first / (first + second)
    mixed = (before + ratio * hi) / (1 + ratio)

    alone = plain.discharge.enthalpy / 1e3
    named = {
        "1": (h1, low, (8, -6)),
        "2": (h2, high, (0, 10)),
        "3": (h3, high, (0, 10)),
        "8": (h8, high, (-6, 10)),
        "4": (h8, low, (-8, -6)),
        "7": (h3, middle, (7, -9)),
        "i": (hi, middle, (1, 10)),
    }
    main = [h1, before, mixed, h2, h8, h8, h1], [low, middle, middle, high, high, low, low]
    marks: list[Mark] = [
        Line([h1, alone, h3, h3, h1], [low, high, high, low, low], "Port shut", ORANGE, "--", 1.6),
        Line(*main, "Main stream", BLUE),
        Line([h3, h3, mixed], [high, middle, middle], "Injected stream", PURPLE),
        *named_points(named),
    ]
    chart = Panel(
        Axis("Specific enthalpy h (kJ/kg)", 170, 580),
        Axis("Pressure p (kPa)", 130, 5000, log=True),
        marks,
        backdrop=_dome(),
    )
    heating = condenser_heat(plain, scroll.heat_loss)
    hot = [to(run.discharge_temperature, "degC") for run in (plain, fed)]
    readouts = {
        "Heating": f"{heating / 1e3:.1f} → {fed.heating / 1e3:.1f} kW",
        "Heating COP": f"{heating / plain.power:.2f} → {fed.heating / fed.power:.2f}",
        "Discharge": f"{hot[0]:.0f} → {hot[1]:.0f} °C",
        "Injected": f"{100 * ratio:.0f} %",
    }
    return Frame([chart], readouts)


explorer = Explorer(
    "Vapour injection",
    "The cycle of a scroll on R407C on a pressure-enthalpy chart, with its injection port shut and "
    "open. Injection cools the liquid before the valve, and the gas during compression.",
    [
        Slider("evaporating", "Evaporating", -25, 5, 1, -15, "degC", samples=(-21, -6)),
        Slider("condensing", "Condensing", 40, 60, 1, 50, "degC", site_step=5),
        Slider("approach", "Economiser approach", 2, 17, 1, 5, "K", samples=(11,)),
    ],
    frame,
)
