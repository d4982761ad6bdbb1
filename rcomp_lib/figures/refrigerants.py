"""Figures for lecture 16: what a change of refrigerant does to the compressor and the plant."""

import numpy as np

from ..drawing.charts import cycle_marks, saturation_line
from ..drawing.render import draw
from ..drawing.scene import Axis, Dots, Line, Mark, Panel, Text
from ..drawing.sketch import Sketch
from ..drawing.style import BLUE, COLD, GREEN, GREY, ORANGE, PURPLE, RED, Picture
from ..fluids import get_fluid
from ..fluids.ratings import refrigerant_rating
from ..models.cycles.operating_point import OperatingPoint
from ..models.cycles.single_stage import Cycle, ideal_cycle
from ..models.cycles.suction_exchanger import ExchangerCycle
from ..models.cycles.transcritical import transcritical_cycle
from ..units import to

#: The lecture's chilled cabinets: capacity, evaporating and condensing temperature, superheat.
CAPACITY, EVAPORATING, CONDENSING, SUPERHEAT = 50e3, 263.15, 313.15, 10.0


def _cabinets(name: str) -> Cycle | ExchangerCycle:
    if name == "R744":
        return transcritical_cycle(name, EVAPORATING, CONDENSING, superheat=SUPERHEAT)
    return ideal_cycle(OperatingPoint(name, EVAPORATING, CONDENSING, SUPERHEAT))


def cylinders_to_scale() -> Picture:
    """The cylinder that each of four refrigerants needs for one duty."""
    sketch = Sketch(
        "Four cylinders drawn to one scale, each giving the same cooling. Isobutane's sweeps three "
        "times the volume of R404A's, and carbon dioxide's a quarter of it.",
        width=10,
        height=5.3,
        inches=4.8,
    )
    flows = {
        name: CAPACITY / _cabinets(name).volumetric_capacity
        for name in ("R600a", "R404A", "R32", "R744")
    }
    for (name, flow), middle in zip(flows.items(), (1.65, 4.4, 6.75, 8.85), strict=True):
        bore = 2.6 * (flow / flows["R600a"]) ** (1 / 3)
        crown = 1.9
        sketch.cylinder(middle, bore, (1.45, crown + bore), (crown - 0.3, crown), COLD)
        sketch.line([(middle, crown - 0.3), (middle, 1.15)], lw=3)
        sketch.text((middle, crown + bore + 0.35), name, fontweight="bold")
        sketch.text((middle, 0.75), f"{to(flow, 'm^3/h'):.0f} m³/h")
        pressure = _cabinets(name).discharge.pressure
        sketch.text((middle, 0.25), f"{to(pressure, 'bar'):.0f} bar", color=RED)
    return sketch.picture


def vapour_pressures() -> Picture:
    """Dew pressure against temperature, each curve ending at its critical point."""
    colours = {"R744": RED, "R32": PURPLE, "R404A": BLUE, "R717": GREEN, "R600a": ORANGE}
    marks: list[Mark] = [
        Line([-55, 150], [1.013, 1.013], colour=GREY, dash=":", width=1.2),
        Text(148, 1.013, "atmosphere", GREY, "right", (0, 7)),
    ]
    for name, colour in colours.items():
        fluid = get_fluid(name)
        kelvin = np.linspace(220, fluid.critical_temperature - 0.5, 50)
        x, y = to(kelvin, "degC"), to(fluid.dew_pressure(kelvin), "bar")
        shift = (14, -13) if name == "R404A" else (0, 10)
        marks += [Line(x, y, colour=colour), Dots(x[-1], y[-1], colour=colour)]
        marks.append(Text(x[-1], y[-1], name, colour, shift=shift))
    axes = Axis("Temperature (°C)", -55, 150), Axis("Pressure (bar)", 0.1, 220, log=True)
    return draw(
        [Panel(*axes, marks)],
        "Saturation pressure against temperature for five refrigerants. The curves have one shape "
        "but lie at very different levels. Carbon dioxide's is highest and ends at 31 °C.",
    )


def capacity_and_pressure() -> Picture:
    """Volumetric capacity against suction pressure, with the line of six times the pressure."""
    left = ("R600a", "R134a", "R717", "R32", "R744")
    right = ("R1233zd(E)", "R1234ze(E)", "R290", "R404A", "R410A")
    marks: list[Mark] = [Line([0.2, 40], [120, 24_000], "Six times the pressure", GREY, "--", 1.2)]
    for name in (*left, *right):
        cycle = _cabinets(name)
        x, y = to(cycle.states[0].pressure, "bar"), to(cycle.volumetric_capacity, "kJ/m^3")
        marks.append(Dots(x, y, colour=BLUE))
        if name in left:
            marks.append(Text(x, y, name, align="right", shift=(-6, 4), size=9))
        else:
            drop = {"R290": (-2, -12), "R1233zd(E)": (-12, 13)}.get(name, (7, -5))
            marks.append(Text(x, y, name, align="left", shift=drop, size=9))
    across = Axis("Suction pressure (bar)", 0.2, 40, log=True)
    return draw(
        [Panel(across, Axis("Volumetric capacity (kJ/m³)", 150, 20_000, log=True), marks)],
        "Volumetric capacity against suction pressure for ten refrigerants, on logarithmic scales. "
        "Over a ninetyfold range of pressure they lie near one straight line.",
    )


def two_domes() -> Picture:
    """The same cycle on T-s for a light molecule and a heavy one."""
    panels = []
    for name, low, high in (("R717", 0.2, 7.0), ("R1234yf", 0.8, 1.75)):
        axes = Axis("Entropy (kJ/(kg·K))", low, high), Axis("Temperature (°C)", -30, 145)
        marks = cycle_marks(_cabinets(name), "ts")
        panels.append(Panel(*axes, marks, name, [saturation_line(name, "ts")]))
    return draw(
        panels,
        "Temperature-entropy charts. Ammonia's dome is a symmetric bell: its compression ends far "
        "out in the superheated region, and its throttling ends near the liquid side. R1234yf's "
        "leans to the right: its compression stays near the dome, and its throttling ends well "
        "inside it.",
    )


def gwp_and_class() -> Picture:
    """Refrigerants by GWP, in one row for each safety class."""
    rows = ("A1", "A2L", "A3", "B2L")
    above = ("R744", "R513A", "R404A", "R1234yf", "R454C", "R32", "R600a", "R717")
    below = ("R1233zd(E)", "R134a", "R454B", "R290")
    marks: list[Mark] = [
        Line([limit] * 2, [-0.6, 3.6], f"GWP {limit}", colour, "--", 1.2)
        for limit, colour in ((150, GREEN), (700, ORANGE))
    ]
    for name in (*above, *below):
        rating = refrigerant_rating(name)
        x, y = rating.gwp, rows.index(rating.safety_class)
        lift = 11 if name in above else -11
        aside = {"R454C": -18, "R513A": -16, "R32": 13, "R454B": -10, "R134a": 5}.get(name, 0)
        marks += [Dots(x, y, colour=BLUE), Text(x, y, name, shift=(aside, lift), size=9)]
    axes = (
        Axis("Global warming potential (CO₂ = 1)", 0.3, 12_000, log=True),
        Axis("Safety class", -0.6, 3.6, ticks=(0, 1, 2, 3), names=rows),
    )
    return draw(
        [Panel(*axes, marks)],
        "Refrigerants by global warming potential and safety class. Of those below 150, only "
        "carbon dioxide and R1233zd(E) are in class A1; the rest burn or are toxic.",
        height=3.6,
    )


def cascade_plant() -> Picture:
    """Two circuits that meet in one heat exchanger."""
    sketch = Sketch(
        "A cascade. Carbon dioxide boils in the freezer, is compressed, and condenses in a heat "
        "exchanger. On its other side ammonia boils, is compressed, and condenses outdoors.",
        width=10,
        height=9,
        inches=4.6,
    )
    for floor, name, coils in (
        (5.0, "high stage: R717", ("condenses at 40 °C", "boils at −10 °C")),
        (0.8, "low stage: R744", ("condenses at −5 °C", "boils at −35 °C")),
    ):
        sketch.circuit((1.2, 8.8), (floor, floor + 3.2), coils, coil_size=(4.4, 1.0))
        sketch.text((5, floor + 1.6), name, fontweight="bold")
    for x in (3.05, 6.95):
        sketch.arrow((x, 4.05), (x, 4.95), RED)
    return sketch.picture
