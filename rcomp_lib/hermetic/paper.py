"""The results printed by Araujo and Deschamps, and ours set beside them."""

import tomllib
from dataclasses import dataclass, fields
from importlib import resources

from ..errors import require
from ..models.cycles.operating_point import OperatingPoint
from ..results import Result, Table, describe, shown
from ..units import kinds, si
from .inventory import LOSS_GROUPS
from .outcome import HermeticResult
from .parameters import MASS_FLOW, POWER


@dataclass(frozen=True, repr=False)
class PaperCase(Result):
    """One of the paper's two conditions, in SI. Shares are fractions of the electrical power."""

    _TITLE = "Araujo and Deschamps, {name}"
    name: str
    credit: str
    op: OperatingPoint
    ambient: float
    loss_shares: dict[str, float]
    group_shares: dict[str, float]
    mass_flow: float = shown("Mass flow", MASS_FLOW)
    electrical_power: float = shown("Electrical power", POWER)
    indicated_power: float = shown("Indicated power", POWER)
    outlet_temperature: float = shown("Outlet temperature", kinds.TEMPERATURE)
    isentropic_power: float = shown("Isentropic power", POWER)
    overall_efficiency: float = shown("Overall isentropic efficiency, as printed")
    destroyed_share: float = shown("Exergy destroyed over electrical power")

    def compare(self, run: HermeticResult) -> Table:
        """Flow, powers and outlet temperature of a simulation, beside the paper's."""
        rows = []
        for field in fields(self):
            kind = field.metadata.get("kind", kinds.NUMBER)
            if kind is kinds.NUMBER:
                continue
            ours, theirs = getattr(run, field.name), getattr(self, field.name)
            gap = f"{100 * (ours / theirs - 1):+z.1f} %"
            if kind is kinds.TEMPERATURE:
                gap = f"{ours - theirs:+z.1f} K"
            values = (describe(value, kind.si, 3) for value in (ours, theirs))
            rows.append((field.metadata["label"], *values, gap))
        return Table(("Quantity", "Ours", "Paper", "Difference"), rows, self.name, run._cautions())

    def compare_losses(self, run: HermeticResult) -> Table:
        """Each line and group of a simulation's inventory, beside the paper's where it has one."""
        lines: list[tuple[str, float, float | None]] = []
        for group, names in LOSS_GROUPS.items():
            lines += [(name, run.losses[name], self.loss_shares.get(name)) for name in names]
            lines.append((f"Sum: {group}", run.loss_groups[group], self.group_shares[group]))
        lines.append(("Overall balance", run.exergy_destroyed, self.destroyed_share))
        rows = []
        for name, watts, share in lines:
            ours = 100 * watts / run.electrical_power
            theirs = "—", "—"
            if share is not None:
                theirs = f"{100 * share:.2f}", f"{ours - 100 * share:+z.2f}"
            rows.append((name, f"{ours:.2f}", *theirs))
        title = f"{self.name}: exergy destroyed, as a share of the electrical power"
        return Table(("Loss", "Ours (%)", "Paper (%)", "Difference (points)"), rows, title)


def paper_case(name: str) -> PaperCase:
    """The paper's figures at low ("LBP") or medium ("MBP") back pressure, with their conditions.

    >>> round(paper_case("MBP").op.pressure_ratio, 1), paper_case("LBP").electrical_power
    (6.2, 45.3)
    """
    name = str(name).upper()
    require(name in ("LBP", "MBP"), 'The paper has two conditions. Ask for "LBP" or "MBP".')
    stored = resources.files("rcomp_lib") / "data" / "araujo_deschamps.toml"
    data = tomllib.loads(stored.read_text(encoding="utf-8"))
    figures = {key: si(text) for key, text in data[name].items()}
    ambient = figures.pop("ambient")
    op = OperatingPoint(
        data["refrigerant"],
        figures.pop("evaporating"),
        figures.pop("condensing"),
        suction_temperature=figures.pop("suction_temperature"),
        liquid_temperature=figures.pop("liquid_temperature"),
    )
    losses, groups = (
        {line: shares[name] / 100 for line, shares in data[key].items()}
        for key in ("loss_shares", "group_shares")
    )
    return PaperCase(name, data["credit"], op, ambient, losses, groups, **figures)
