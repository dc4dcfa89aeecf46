"""Findings: the errors, warnings and notes of a calculation. A finding never stops the calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

ERROR, WARNING, NOTE = "error", "warning", "note"
SEVERITIES = (ERROR, WARNING, NOTE)


@dataclass(frozen=True)
class Finding:
    code: str
    severity: str
    clause: str
    template: str
    params: Mapping[str, str] = field(default_factory=dict)
    where: str = ""
    reportable: bool = False  # it bears on the result, so the report mentions it

    @property
    def message(self) -> str:
        return self.template % self.params

    def as_dict(self) -> dict[str, Any]:
        return {**vars(self), "params": dict(self.params), "message": self.message}


def make_finding(
    code: str,
    severity: str,
    clause: str,
    template: str,
    *,
    where: str = "",
    reportable: bool = False,
    **params: object,
) -> Finding:
    texts = {name: str(value) for name, value in params.items()}
    return Finding(code, severity, clause, template, texts, where, reportable)


@dataclass(frozen=True)
class Rule:
    """A kind of finding. `topic` is looked up in the method's clauses."""

    code: str
    severity: str
    topic: str
    template: str
    reportable: bool = False


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is beyond a limit by more than binary noise: exactly at the limit passes."""
    return value - limit > 1e-9 * max(abs(limit), 1e-3)


def outside(value: float, low: float | None, high: float | None) -> bool:
    return (low is not None and exceeds(low, value)) or (high is not None and exceeds(value, high))
