"""What a simulation of the whole hermetic machine returns."""

from dataclasses import dataclass, replace

import numpy as np

from ..errors import require
from ..fluids import State
from ..fluids.vapour import dry_state
from ..results import Table, shown, table
from ..units import Real
from . import inventory, records, thermal
from .cylinder import CylinderResult, summarise
from .inventory import LOSS_GROUPS
from .parameters import POWER
from .thermal import ThermalNetwork

WET_OUTLET = (
    "The gas leaves below its dew point, and is treated as supersaturated vapour. A real machine "
    "would condense some in its discharge tube, and its outlet would stay at the dew point."
)
_HEAVY_LOAD = 0.6  # of the breakdown torque
_OVERLOADED = (
    f"The motor is overloaded: it gives over {100 * _HEAVY_LOAD:.0f} % of the torque at which it "
    "stalls. A real one would overheat, or stall when the voltage dips. Raise motor_rating."
)


def read_machine(network: ThermalNetwork, turns: int) -> "HermeticResult":
    """Gather the result. The overall balances use the equation of state itself, not the table."""
    rig, op, sums = network.rig, network.rig.op, network.rig.sums
    summary = summarise(rig, turns)
    flow, ambient = summary["mass_flow"], float(network.temperatures[thermal.AMBIENT])
    electrical, shaft, bearings = (
        float(work / sums.time)
        for work in (sums.electrical_work, sums.shaft_work, sums.bearing_work)
    )
    outlet = dry_state(op.fluid, op.discharge_pressure, summary["outlet_temperature"])
    enthalpy_gain = flow * (outlet.enthalpy - op.suction.enthalpy)
    exergy_gain = enthalpy_gain - ambient * flow * (outlet.entropy - op.suction.entropy)
    heat_flows = inventory.heat_flows(network)
    return HermeticResult(
        **summary,
        energy_imbalance=1 - (enthalpy_gain + heat_flows["shell to ambient"]) / electrical,
        ambient=ambient,
        outlet=outlet,
        wet_outlet=summary["outlet_temperature"] < op.condensing,
        temperatures=_temperatures(network),
        heat_flows=heat_flows,
        losses=inventory.losses(network),
        electrical_power=electrical,
        shaft_power=shaft,
        motor_loss=electrical - shaft,
        bearing_loss=bearings,
        piston_friction=float(sums.piston_work / sums.time),
        motor_efficiency=shaft / electrical,
        motor_load=rig.motor_load,
        mechanical_efficiency=1 - bearings / shaft,
        overall_efficiency=summary["isentropic_power"] / electrical,
        capacity=flow * op.refrigerating_effect,
        cop=flow * op.refrigerating_effect / electrical,
        exergy_gained=exergy_gain,
        exergy_destroyed=electrical - exergy_gain,
        exergy_efficiency=exergy_gain / electrical,
    )


def _temperatures(network: ThermalNetwork) -> dict[str, float]:
    rig, bodies = network.rig, network.temperatures
    chamber, _, muffler, tube = rig.discharge_cells
    return {
        "suction system": network.mean_temperature(rig.suction_cells[1]),
        "motor": float(bodies[thermal.MOTOR]),
        "cylinder": float(bodies[thermal.CYLINDER]),
        "discharge chamber": network.mean_temperature(chamber),
        "discharge muffler": network.mean_temperature(muffler),
        "discharge tube": network.mean_temperature(tube),
        "oil": float(bodies[thermal.OIL]),
        "shell": float(bodies[thermal.SHELL]),
        "internal environment": float(bodies[records.INTERNAL]),
    }


@dataclass(frozen=True, repr=False, kw_only=True)
class HermeticResult(CylinderResult):
    """The settled machine, with everything that a `CylinderResult` has.

    ``temperatures`` (K) names the nine control volumes, ``heat_flows`` (W) the ten paths between
    them, and ``losses`` (W) the lines of the exergy inventory. ``exergy_destroyed`` comes from the
    overall balance W_el - ṁ (ψ2 - ψ1) alone, so the sum of the losses is a check on it.
    ``wet_outlet`` says whether the gas leaves below its dew point.
    """

    _TITLE = "Hermetic compressor, {op.refrigerant}"
    ambient: Real
    outlet: State
    wet_outlet: Real
    temperatures: dict[str, Real]
    heat_flows: dict[str, Real]
    losses: dict[str, Real]
    electrical_power: Real = shown("Electrical power", POWER)
    shaft_power: Real = shown("Shaft power", POWER)
    motor_loss: Real = shown("Motor loss", POWER)
    bearing_loss: Real = shown("Bearing loss, with the piston's", POWER)
    piston_friction: Real = shown("Piston friction alone", POWER)
    motor_efficiency: Real = shown("Motor efficiency")
    motor_load: Real = shown("Mean torque over breakdown torque")
    mechanical_efficiency: Real = shown("Mechanical efficiency")
    overall_efficiency: Real = shown("Overall isentropic efficiency")
    capacity: Real = shown("Refrigerating capacity", POWER)
    cop: Real = shown("COP")
    exergy_gained: Real = shown("Exergy gained by the gas", POWER)
    exergy_destroyed: Real = shown("Exergy destroyed", POWER)
    exergy_efficiency: Real = shown("Exergy efficiency")

    @property
    def loss_groups(self) -> dict[str, Real]:
        """The losses in W, summed into flow, heat transfer, and bearings and motor."""
        return {
            group: sum(map(self.losses.__getitem__, lines)) for group, lines in LOSS_GROUPS.items()
        }

    @property
    def overloaded(self) -> Real:
        """Whether the motor has too little torque in hand for a real machine to rely on."""
        return self.motor_load > _HEAVY_LOAD

    def inventory(self) -> Table:
        """The losses as a table, with each group's sum, their total and the overall balance."""
        require(
            isinstance(self.electrical_power, float),
            "inventory() shows one operating point. For a sweep, read .losses or .loss_groups.",
        )
        rows: dict[str, float] = {}
        for group, lines in LOSS_GROUPS.items():
            rows |= {line: self.losses[line] for line in lines}
            rows[f"Sum: {group}"] = self.loss_groups[group]
        rows["Sum of all lines"] = sum(self.losses.values())
        rows["Overall balance"] = self.exergy_destroyed
        cells = [
            (name, f"{watts:.3f}", f"{100 * watts / self.electrical_power:.2f}")
            for name, watts in rows.items()
        ]
        header = ("Loss", "Exergy destroyed (W)", "Share of electrical power (%)")
        return Table(header, cells, notes=self._cautions())

    def temperature_table(self) -> Table:
        """The nine temperatures as a table."""
        require(
            isinstance(self.electrical_power, float),
            "temperature_table() shows one operating point. For a sweep, read .temperatures.",
        )
        kelvin = self.temperatures
        rows = table({"Control volume": kelvin, "Temperature [degC]": kelvin.values()})
        return replace(rows, notes=self._cautions())

    def _notes(self) -> list[str]:
        return super()._notes() + self._cautions()

    def _cautions(self) -> list[str]:
        """What every table of the result says under it."""
        flags = {WET_OUTLET: self.wet_outlet, _OVERLOADED: self.overloaded}
        return [note for note, raised in flags.items() if np.any(raised)]


class WetOutletWarning(UserWarning):
    """The simulated gas leaves the compressor below its dew point."""
