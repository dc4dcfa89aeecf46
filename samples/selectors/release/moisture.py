"""A typed moisture without a date was determined no later than it was typed."""

from collections.abc import Iterator, Mapping
from datetime import timedelta
from typing import Any

from calorimetry import Finding, gettext_noop, make_finding
from lab.audit.selectors import entries_of

from .facts import Facts

KEY = "moisture_analysis_pct"
TYPED_WITHIN = timedelta(days=7)  # wider than for a weighed one: the analyst may have compared it since


def typed_long_before(facts: Facts) -> Iterator[Finding]:
    sample, fired_at = (
        facts.sample,
        max((run.fired_at for run in facts.counting if run.fired_at), default=None),
    )
    if not fired_at or fired_at - sample.created_at <= TYPED_WITHIN or KEY not in sample.analyses:
        return
    is_weighed = "moisture_analysis" in facts.result.output.get("determinations", {})
    if is_weighed or sample.sources.get("moisture_analysis", {}).get("determined_on"):
        return
    changes = entries_of([sample]).filter(new_values__has_key="analyses")
    moments = (entry.at for entry in changes if _moisture(entry.new_values) != _moisture(entry.old_values))
    if (age := fired_at - max(moments, default=sample.created_at)) > TYPED_WITHIN:
        text = gettext_noop(
            "The moisture in the analysis sample was entered %(days)s days before a firing. "
            "Check that the sample was kept in a closed container, or determine the moisture again."
        )
        clause = facts.clause("moisture-timing")
        yield make_finding("moisture-far-from-firing", "warning", clause, text, where="sample", days=age.days)


def _moisture(values: Mapping[str, Any]) -> str | None:
    return values.get("analyses", {}).get(KEY)
