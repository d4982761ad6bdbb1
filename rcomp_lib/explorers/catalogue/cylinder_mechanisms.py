"""Lecture 11: switch each mechanism on, and watch the indicator diagram and the valves."""

from functools import cache
from typing import Any

import numpy as np

from ...drawing.scene import Axis, Line, Panel
from ...drawing.style import GREY, INK
from ...figures import cylinder_traces as traces
from ...results import describe
from ...units import to
from ..definition import Explorer, Frame, Switch
from ._household import MACHINE, REEDS, efficiencies, simulate

_KEYWORDS: dict[str, dict[str, Any]] = {
    "reeds": REEDS,
    "leakage": {"piston_gap": MACHINE.piston_gap, "piston_length": MACHINE.piston_length},
    "heat": {"wall_temperature": "79 degC", "heat_transfer_factor": MACHINE.heat_transfer_factor},
    "pulsation": {"suction_line": MACHINE.suction_line, "discharge_line": MACHINE.discharge_line},
}
_VOLUME = Axis(traces.VOLUME_LABEL, 0, 5.6)


@cache
def _unswitched() -> tuple[Line, Line]:
    run = simulate()
    angle, temperature = np.degrees(run.angle), to(run.temperature, "degC")
    return traces.ideal_loop(run), Line(angle, temperature, "All off", GREY, "--", 1.2)


@cache
def frame(**switches: bool) -> Frame:
    chosen = [keywords for name, keywords in _KEYWORDS.items() if switches[name]]
    run = simulate(**{key: value for keywords in chosen for key, value in keywords.items()})
    ideal, unheated = _unswitched()
    loop = [Line(*traces.loop(run), "Simulated", INK, width=1.6)]
    gas = Line(np.degrees(run.angle), to(run.temperature, "degC"), "Simulated", INK, width=1.6)
    panels = [
        Panel(_VOLUME, Axis(traces.PRESSURE_LABEL, 0, 9.5), loop, "The whole loop", [ideal]),
        Panel(_VOLUME, Axis(traces.PRESSURE_LABEL, 0.5, 0.75), loop, "Suction, enlarged", [ideal]),
        Panel(traces.CRANK_ANGLE, Axis("Valve lift (mm)", 0, 2.1), traces.lift_marks(run)),
        Panel(traces.CRANK_ANGLE, Axis("Gas temperature (°C)", 20, 135), [gas], "", [unheated]),
    ]
    readouts = {
        "Mass flow": f"{to(run.mass_flow, 'kg/h'):.3f} kg/h",
        "Indicated power": describe(run.indicated_power, "W", 3),
    }
    return Frame(panels, readouts | efficiencies(run))


explorer = Explorer(
    "Four mechanisms in one cylinder",
    "The indicator diagram of a household compressor's cylinder over the ideal one, with a "
    "close-up of suction, the lift of both valves and the temperature of the gas.",
    [
        Switch("reeds", "Reed valves"),
        Switch("leakage", "Leakage"),
        Switch("heat", "Wall heat"),
        Switch("pulsation", "Pulsation"),
    ],
    frame,
)
