"""Runs every rule on a sample, and sorts what they find into stops, departures and warnings."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db import models
from django.utils.translation import pgettext_lazy

from calorimetry import Finding
from samples.models import Result, ReviewStep, Sample
from samples.models.samples import REVIEWED
from samples.selectors.evaluation_cache import Lookups

from . import discards, earlier_samples, equipment, figures, firings, moisture, revisions
from .facts import Facts

ReleaseRule = Callable[[Facts], Iterable[Finding]]
Json = dict[str, Any]

_RULES: list[ReleaseRule] = [
    figures.unfinished,
    figures.outdated,
    equipment.calibrations_and_checks,
    equipment.balances,
    firings.at_the_same_time,
    firings.nearly_the_same,
    firings.entered_again,
    firings.far_apart,
    moisture.typed_long_before,
    discards.without_evidence,
    revisions.since_earlier_results,
    earlier_samples.registered_again,
    earlier_samples.unusual_for_the_customer,
]


class Outcome(models.TextChoices):
    STOP = "stop", pgettext_lazy("release check", "Stop")
    DEPARTURE = "departure", pgettext_lazy("release check", "Departure")
    WARNING = "warning", pgettext_lazy("release check", "Warning")


def release_rule(rule: ReleaseRule) -> ReleaseRule:
    """Add a rule from an app that this one cannot import. It must make a constant number of queries."""
    _RULES.append(rule)
    return rule


def outcome_of(finding: Mapping[str, Any]) -> str | None:
    """None for a note, which only informs."""
    if finding["severity"] == "warning":
        return Outcome.DEPARTURE.value if finding["reportable"] else Outcome.WARNING.value
    return Outcome.STOP.value if finding["severity"] == "error" else None


@dataclass(frozen=True)
class Release:
    """Each finding also has its `outcome`, and as `run` and `about` the run that it concerns, if any."""

    sample: Sample
    stops: list[Json]
    to_acknowledge: dict[str, Json]  # departures and warnings, under keys such as `aid-excess:runs.0`

    @property
    def departures(self) -> list[Json]:
        return _departures(self.to_acknowledge)

    @property
    def is_clean(self) -> bool:
        return not (self.stops or self.to_acknowledge)

    @cached_property
    def unacknowledged(self) -> dict[str, Json]:
        """Of an approved sample, those that have come up since its approval."""
        known = _acknowledged(self.sample) if self.to_acknowledge else None
        return {key: finding for key, finding in self.to_acknowledge.items() if key not in (known or ())}

    @property
    def awaits_signature(self) -> bool:
        status = self.sample.status
        return status == Sample.Status.SUBMITTED or (status in REVIEWED and bool(self.unacknowledged))


def check_release(sample: Sample, lookups: Lookups | None = None) -> Release:
    if sample.status == Sample.Status.VOIDED:
        return Release(sample, [], {})
    facts = Facts(sample, lookups)
    findings = list(facts.result.findings)
    known = {(finding["code"], finding["where"], finding["severity"]) for finding in findings}
    findings += [
        finding
        for finding in facts.evaluation.findings
        if (finding["code"], finding["where"], finding["severity"]) not in known
    ]
    findings += [finding.as_dict() for rule in _RULES for finding in rule(facts)]
    judged = _judged(findings, facts.result)
    return Release(sample, [each for each in judged if each["outcome"] == Outcome.STOP], _by_key(judged))


def departures_of(sample: Sample) -> list[Json]:
    """What its report must print: those that were signed for, or before approval those of this moment."""
    acknowledged = _acknowledged(sample)
    return check_release(sample).departures if acknowledged is None else _departures(acknowledged)


def approval_step(sample: Sample) -> ReviewStep | None:
    """The latest approval of its current result."""
    if sample.status not in REVIEWED:
        return None
    approvals = sample.review_steps.filter(action=ReviewStep.Action.APPROVED, result=sample.result_id)
    return approvals.select_related("signature").order_by("id").last()


def _acknowledged(sample: Sample) -> dict[str, Json] | None:
    if not (step := approval_step(sample)):
        return None
    assert sample.result
    # Release 0.1 kept no list: there, an approval acknowledged the warnings of the result.
    findings = sample.result.findings if step.findings is None else step.findings
    return _by_key(_judged(findings, sample.result))


def _judged(findings: Sequence[Json], result: Result) -> list[Json]:
    return [result.named(each) | {"outcome": outcome} for each in findings if (outcome := outcome_of(each))]


def _by_key(judged: Sequence[Json]) -> dict[str, Json]:
    keyed, seen = {}, Counter[str]()
    for finding in judged:
        if finding["outcome"] != Outcome.STOP:
            key = f"{finding['code']}:{finding['where']}"
            keyed[f"{key}:{seen[key]}" if seen[key] else key] = finding
            seen[key] += 1
    return keyed


def _departures(findings: Mapping[str, Json]) -> list[Json]:
    return [finding for finding in findings.values() if finding["outcome"] == Outcome.DEPARTURE]
