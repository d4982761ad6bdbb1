"""Keeps the import paths of release 1.0 working, without a file standing at each of them."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "course.assignments.files": "course.saving",
    "course.marking.spreadsheets": "course.spreadsheets",
    "figures.charts": "drawing.charts",
    "figures.plots": "drawing.plots",
    "figures.render": "drawing.render",
    "figures.scene": "drawing.scene",
    "figures.sketch": "drawing.sketch",
    "figures.style": "drawing.style",
    "models.operating_point": "models.cycles.operating_point",
    "models.cycle": "models.cycles.single_stage",
    "models.two_stage": "models.cycles.two_stage",
    "models.performance": "models.cycles.performance",
    "models.cylinder": "models.pistons.slider_crank",
    "models.polytropic": "models.pistons.polytropic",
    "models.reciprocating": "models.pistons.reciprocating",
    "models.multi_stage": "models.pistons.multi_stage",
    "models.motor_heat": "models.pistons.motor_heat",
    "models.scroll_or_screw": "models.rotary.scroll_or_screw",
    "models.centrifugal": "models.turbo.ideal_wheel",
    "models.centrifugal_stage": "models.turbo.stage",
    "models.mean_line": "models.turbo.mean_line",
    "models.capillary": "models.expansion.capillary",
    "models.capillary_balance": "models.expansion.capillary_balance",
    "models.flashing_flow": "models.expansion.flashing_flow",
    "models.expansion_valves": "models.expansion.valves",
    "models.coil": "models.expansion.evaporator_zones",
    "models.low_side": "models.expansion.flow_match",
    "models.balance": "models.systems.balance",
    "models.capacity_control": "models.systems.capacity_control",
    "models.cost": "models.systems.cost",
    "models.cases": "models.solving.sweeps",
    "models.crossing": "models.solving.zero_search",
    "models.maps.reading": "map_files",
    "models.maps.reading.coefficient_tables": "map_files.coefficient_tables",
    "models.maps.reading.labels": "map_files.labels",
    "models.maps.reading.layout": "map_files.layout",
    "models.maps.reading.point_tables": "map_files.point_tables",
    "models.maps.reading.preamble": "map_files.preamble",
    "models.maps.reading.reader": "map_files.reader",
    "models.maps.reading.settling": "map_files.settling",
}


class _Forwarder:
    """Answers an import of a former path with the module at its present one."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, rest = name.partition(".")
        loader: Any = self
        return ModuleSpec(name, loader) if package == __package__ and rest in MOVED else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        present = MOVED[module.__name__.partition(".")[2]]
        sys.modules[module.__name__] = import_module(f"{__package__}.{present}")


def install() -> None:
    # First, or a module inside a forwarded package would be loaded a second time.
    sys.meta_path.insert(0, _Forwarder())
