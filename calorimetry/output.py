"""Results as JSON-ready data."""

from datetime import date
from typing import Any

from calorimetry.findings import SEVERITIES, Finding
from calorimetry.inputs.case import Calibration

SCALARS = (float, type(None), str, int)


def by_severity(findings: list[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)))


def plain(part: Any) -> Any:
    """A result, or any part of one, as dictionaries, lists and scalars."""
    if isinstance(part, SCALARS):
        return part
    if hasattr(part, "as_dict"):
        return part.as_dict()
    if isinstance(part, tuple):
        return [plain(item) for item in part]
    if isinstance(part, date):
        return part.isoformat()
    if isinstance(part, Calibration):  # an input: leave out what is absent
        return {name: plain(value) for name, value in vars(part).items() if value is not None}
    named = part if isinstance(part, dict) else vars(part)
    return {name: item if isinstance(item, SCALARS) else plain(item) for name, item in named.items()}
