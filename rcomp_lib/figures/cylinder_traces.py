"""Charts of one simulated turn: the indicator diagram, valve motion and gas temperature."""

from collections.abc import Sequence

import numpy as np

from ..drawing.plots import fitted_axis
from ..drawing.render import draw
from ..drawing.scene import Area, Axis, Line, Mark, Panel, Text
from ..drawing.style import BLUE, GREY, INK, ORANGE, RED, Picture
from ..hermetic import CylinderResult
from ..models.pistons.slider_crank import IndicatorLoop
from ..units import Input, kinds, to, to_si
from .clearance import BAR

CRANK_ANGLE = Axis("Crank angle (°)", 0, 360, ticks=(0, 90, 180, 270, 360))
VOLUME_LABEL, PRESSURE_LABEL = "Volume (cm³)", "Pressure (bar)"


def loop(run: CylinderResult) -> tuple[np.ndarray, np.ndarray]:
    """The indicator loop in cm³ and bar."""
    return to(run.volume, "cm^3"), run.pressure / BAR


def ideal_loop(run: CylinderResult) -> Line:
    """The loop of the same cylinder with clearance and no other loss."""
    op, swept = run.op, np.ptp(run.volume)
    end = op.fluid.at_entropy(op.discharge_pressure, op.suction.entropy)
    k = np.log(op.pressure_ratio) / np.log(end.density / op.suction.density)
    ideal = IndicatorLoop(op.suction_pressure, op.discharge_pressure, run.volume[0] / swept, k, k)
    volume, pressure = ideal.outline()
    return Line(to(volume * swept, "cm^3"), pressure / BAR, "Ideal", GREY, "--", 1.2)


def lift_marks(run: CylinderResult) -> list[Mark]:
    """Both valves' lift in mm, against crank angle."""
    angle = np.degrees(run.angle)
    return [
        Line(angle, to(run.suction_lift, "mm"), "Suction", BLUE),
        Line(angle, to(run.discharge_lift, "mm"), "Discharge", RED, "--"),
    ]


def suction_flow_marks(run: CylinderResult, every: slice = slice(None)) -> list[Mark]:
    """Flow through the suction valve in g/s, with its backflow shaded."""
    angle, flow = np.degrees(run.angle[every]), to(run.suction_flow[every], "g/s")
    return [
        Line(angle, flow, "Suction flow", BLUE),
        Area(angle, np.minimum(flow, 0), "Backflow", RED, 0.8),
    ]


def valve_action(run: CylinderResult) -> Picture:
    """The reeds' lift, beside the flow through the suction valve."""
    lift = fitted_axis("Valve lift (mm)", to(np.r_[run.suction_lift, run.discharge_lift], "mm"))
    flow = fitted_axis("Mass flow (g/s)", to(run.suction_flow, "g/s"))
    return draw(
        [
            Panel(CRANK_ANGLE, lift, lift_marks(run)),
            Panel(CRANK_ANGLE, flow, suction_flow_marks(run)),
        ],
        "Valve lift and suction flow against crank angle. The suction reed flaps several times, "
        "and the gas comes in as many gulps. The discharge reed opens once, "
        "just before top dead centre.",
    )


def wall_exchange(run: CylinderResult, wall_temperature: Input) -> Picture:
    """The gas's temperature beside the wall's, and the heat that passes between them."""
    angle, gas = np.degrees(run.angle), to(run.temperature, "degC")
    wall = to(to_si(wall_temperature, kinds.TEMPERATURE, "wall_temperature"), "degC")
    temperatures = [Line(angle, gas, "Gas", INK), Line([0, 360], [wall, wall], "Wall", GREY, "--")]
    closed = np.r_[0, angle, 360]
    heat: list[Mark] = [
        Area(closed, np.r_[0, np.maximum(run.wall_heat, 0), 0], "Gas is heated", RED, 0.4),
        Area(closed, np.r_[0, np.minimum(run.wall_heat, 0), 0], "Gas is cooled", BLUE, 0.4),
        Line(angle, run.wall_heat, colour=INK, width=1.2),
    ]
    return draw(
        [
            Panel(CRANK_ANGLE, fitted_axis("Temperature (°C)", np.r_[gas, wall]), temperatures),
            Panel(CRANK_ANGLE, fitted_axis("Heat into the gas (W)", run.wall_heat), heat),
        ],
        "Gas temperature and wall heat against crank angle. The wall warms the gas gently through "
        "suction and early compression, and cools it sharply near top dead centre.",
    )


def loss_areas(run: CylinderResult) -> Picture:
    """The real loop over the ideal one, and close-ups of what lies beyond the line pressures."""
    volume, pressure = loop(run)
    low, high = run.op.suction_pressure / BAR, run.op.discharge_pressure / BAR
    below, above = np.minimum(pressure, low), np.maximum(pressure, high)
    full, widest, excess = 1.04 * volume.max(), volume[pressure > high].max(), above.max() - high
    dip = low - below.min()

    def marks(named: bool) -> Sequence[Mark]:
        ideal = ideal_loop(run)
        return [
            Area(volume, above, "Discharge loss" * named, ORANGE, 0.6),
            Area(volume, below, "Suction loss" * named, BLUE, 0.4),
            ideal if named else Line(ideal.x, ideal.y, "", GREY, "--", 1.2),
            Line(volume, pressure, "Real" * named, INK, width=1.6),
        ]

    def close_up(title: str, right: float, bottom: float, top: float) -> Panel:
        axes = Axis(VOLUME_LABEL, 0, right), Axis(PRESSURE_LABEL, bottom, top)
        return Panel(*axes, marks(named=False), title)

    names = [
        Text(widest, high, "p₂", align="left", shift=(8, 0)),
        Text(volume.max(), low, "p₁", shift=(0, 10)),
    ]
    whole = Axis(VOLUME_LABEL, 0, full), Axis(PRESSURE_LABEL, 0, 1.06 * above.max())
    return draw(
        [
            close_up("Discharge, enlarged", 1.5 * widest, high - excess, high + 1.2 * excess),
            close_up("Suction, enlarged", full, low - 1.3 * dip, low + 1.3 * dip),
            Panel(*whole, [*marks(named=True), *names], "The whole loop"),
        ],
        "The real indicator diagram over the ideal one. A narrow peak stands above the discharge "
        "pressure and a long, wavy strip hangs below the suction pressure. Both are shaded.",
    )
