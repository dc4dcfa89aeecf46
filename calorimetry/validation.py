"""Recomputing the standards' worked examples, as evidence that this installation calculates rightly."""

import json
from dataclasses import dataclass
from importlib.resources import files
from typing import Any

from calorimetry.calculation import calculate_case
from calorimetry.errors import InputError
from calorimetry.findings import exceeds


@dataclass(frozen=True)
class ValidationRow:
    case: str
    source: str
    figure: str  # its path in the output, or findings.<code>
    printed: float | bool | str
    computed: float | bool | str | None
    tolerance: float

    @property
    def passed(self) -> bool:
        if isinstance(self.printed, bool | str) or isinstance(self.computed, str | None):
            return self.computed == self.printed
        return not exceeds(abs(self.computed - self.printed), self.tolerance)

    def as_dict(self) -> dict[str, Any]:
        return {**vars(self), "passed": self.passed}


def worked_examples() -> dict[str, dict[str, Any]]:
    """The examples by name. Each has its `source`, its `input`, and the figures to `expect`."""
    paths = sorted((files("calorimetry") / "examples").iterdir(), key=lambda path: path.name)
    return {
        path.name.removesuffix(".json"): json.loads(path.read_bytes())
        for path in paths
        if path.name.endswith(".json")
    }


def validate() -> list[ValidationRow]:
    """A row for each printed figure, and for each finding that an example must raise."""
    rows = []
    for name, example in worked_examples().items():
        try:
            output = calculate_case(example["input"])
        except InputError:
            output = {"findings": []}
        for path, (printed, tolerance) in example["expect"].items():
            rows.append(
                ValidationRow(name, example["source"], path, printed, figure_at(output, path), tolerance)
            )
        raised = {finding["code"]: finding["severity"] for finding in output["findings"]}
        for code, severity in example.get("findings", {}).items():
            rows.append(
                ValidationRow(name, example["source"], f"findings.{code}", severity, raised.get(code), 0)
            )
    return rows


def figure_at(output: Any, path: str) -> Any:
    """The figure at a path such as `runs.0.gross_j_g`, or None where the output has none."""
    try:
        for key in path.split("."):
            output = output[int(key) if isinstance(output, list) else key]
    except (LookupError, TypeError, ValueError):
        return None
    return output
