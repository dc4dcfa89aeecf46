"""Keeps the import paths of earlier releases working. The project's own code uses only the new ones.

It lies in the lowest package, so it is in place whichever package a program imports first.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

# Old path: new path. A package takes its modules along. "module:name" is one name that left its module.
MOVED = {
    "calibration.assessment": "calibration.selectors.assessment",
    "calibration.cases": "calibration.selectors.cases",
    "calibration.catalogues": "calibration.entered_values",
    "calibration.dues": "calibration.selectors.inspections",
    "calibration.forms.habits": "calibration.forms.defaults",
    "calibration.logs": "calibration.selectors.equipment_log",
    "calibration.objections": "calibration.selectors.findings",
    "calibration.quality.api.pairs": "calibration.quality.api.bombs",
    "calibration.quality.charts": "calibration.quality.selectors.control_charts",
    "calibration.quality.duties": "calibration.quality.selectors.due_dates",
    "calibration.quality.fitness": "calibration.quality.selectors.fitness",
    "calibration.quality.judging": "calibration.quality.selectors.verdicts",
    "calibration.quality.pairs": "calibration.quality.selectors.bombs",
    "calibration.quality.plots": "lab.display.charts",
    "calibration.quality.views.pairs": "calibration.quality.views.bombs",
    "calibration.services.pairs": "calibration.services.locking",
    "calibration.setup": "calibration.selectors.setup",
    "calibration.standing": "calibration.selectors.validity",
    "calorimetry.firing.canmet": "calorimetry.standards.canmet",
    "calorimetry.fuel.formulas:astm_net": "calorimetry.standards.astm:astm_net",
    "calorimetry.fuel.formulas:moist_net_at_constant_pressure": (
        "calorimetry.standards.iso:moist_net_at_constant_pressure"
    ),
    "calorimetry.fuel.formulas:moist_net_at_constant_volume": (
        "calorimetry.standards.iso:moist_net_at_constant_volume"
    ),
    "calorimetry.fuel.formulas:net_at_constant_pressure": (
        "calorimetry.standards.iso:net_at_constant_pressure"
    ),
    "calorimetry.fuel.formulas:net_at_constant_volume": "calorimetry.standards.iso:net_at_constant_volume",
    "calorimetry.fuel.formulas:total_hydrogen": "calorimetry.standards.astm:total_hydrogen",
    "lab.accounts.guards": "lab.ops.request_limits",
    "lab.api.catalogues": "lab.api.entered_values",
    "lab.api.quick": "lab.compatibility",
    "lab.api.rows": "lab.compatibility",
    "lab.catalogue": "lab.entered_values",
    "lab.columns": "lab.display.columns",
    "lab.figures": "lab.display.figure_names",
    "lab.health": "lab.ops.health",
    "lab.logs": "lab.ops.logs",
    "lab.numbers": "lab.display.numbers",
    "lab.pdf": "lab.display.pdf",
    "lab.postgresql": "django.db.backends.postgresql",
    "lab.queries": "lab.compatibility",
    "lab.queue": "lab.ops.queue",
    "lab.routes": "lab.api.routes",
    "lab.schedule": "lab.ops.schedule",
    "lab.sheets": "lab.display.calculation_steps",
    "lab.tables": "lab.tabular",
    "lab.triggers": "lab.db.triggers",
    "lab.wording": "lab.display.messages",
    "qa.dashboard": "qa.selectors.dashboard",
    "qa.duplicates": "qa.selectors.duplicates",
    "qa.impact": "qa.selectors.impact",
    "qa.moves": "qa.selectors.what_if",
    "qa.selectors.impact:failed_checks_touching": "samples.selectors.failed_checks:failed_checks_touching",
    "reports.checklist": "reports.selectors.checklist",
    "reports.desk": "qa",
    "reports.display.document.results:write_composition": (
        "reports.display.document.contents:write_composition"
    ),
    "reports.document": "reports.display.document",
    "reports.downloads": "reports.display.downloads",
    "reports.draft": "reports.selectors.draft",
    "reports.particulars": "reports.selectors.particulars",
    "reports.preview": "reports.selectors.preview",
    "reports.rendering": "reports.display.rendering",
    "reports.seal": "reports.display.seal",
    "samples.advice": "samples.selectors.mass_advice",
    "samples.evaluation": "samples.selectors.evaluation",
    "samples.figures": "samples.display.units",
    "samples.labels": "samples.display.barcode",
    "samples.lookups": "samples.selectors.evaluation_cache",
    "samples.names": "samples.imports.name_matching",
    "samples.overview": "samples.display.sample_page",
    "samples.pasting": "samples.imports.pasting",
    "samples.preview": "samples.selectors.preview",
    "samples.progress": "samples.selectors.next_step",
    "samples.review": "samples.selectors.review",
    "samples.trends": "samples.display.trend_chart",
    "samples.values": "samples.display.value_tables",
    "samples.views.batches:Grid": "samples.views.analyses:Grid",
    "samples.worklist": "samples.selectors.worklist",
}
_LOST_NAMES = {old.partition(":")[0] for old in MOVED if ":" in old}


def new_path(path: str) -> str:
    """The module's path today, through any number of moves."""
    parts = path.split(".")
    for length in range(1, len(parts) + 1):
        if moved := MOVED.get(".".join(parts[:length])):
            return new_path(".".join([moved, *parts[length:]]))
    return path


class _MovedModule:
    """Loads an old path as the very module of the new one, so that no class exists twice."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(new_path(module.__name__))


class _ModuleWithMovedNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        def moved_name(name: str) -> Any:
            if (new := MOVED.get(f"{module.__name__}:{name}")) is None:
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            path, _, new_name = new.partition(":")
            return getattr(import_module(path), new_name)

        super().exec_module(module)
        vars(module)["__getattr__"] = moved_name


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if new_path(name) != name:
            loader: Any = _MovedModule()
            return ModuleSpec(name, loader)
        if name in _LOST_NAMES and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _ModuleWithMovedNames(name, spec.origin)
            return spec
        return None


sys.meta_path.insert(0, _Finder())
