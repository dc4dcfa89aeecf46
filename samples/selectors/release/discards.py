"""Runs may be discarded for a bad firing, and never for their result."""

from collections.abc import Iterator
from copy import copy

from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from samples.models import Run
from samples.models.runs import Evidence
from samples.selectors.discard_evidence import LOWERING, contradicts, side_of
from samples.selectors.evaluation import evaluate, gather

from .facts import Facts

_NO_EVIDENCE = gettext_noop(
    "It was discarded without evidence of a bad firing (“%(reason)s”). It gave %(value)s J/g."
)
_CONTRADICTED = gettext_noop(
    "It was discarded for a fault that lowers the value (“%(reason)s”), "
    "but it gave %(value)s J/g, which is higher than the result."
)
_ERROR_GONE = gettext_noop(
    "It was discarded (“%(reason)s”) while an error ruled it out, but that error has gone. "
    "It gives %(value)s J/g."
)
_UNSEEN = gettext_noop(
    "It was discarded for a reason that its record does not show (“%(reason)s”). "
    "It gave %(value)s J/g. Check that the reason is true."
)


def without_evidence(facts: Facts) -> Iterator[Finding]:
    discarded = [run for run in facts.runs if run.discarded]
    for run in _no_longer_ruled_out(facts):
        yield _about(facts, run, "run-discarded-without-evidence", _ERROR_GONE, reportable=True)
    for run in discarded:
        if not run.discard_evidence:
            yield _about(facts, run, "run-discarded-without-evidence", _NO_EVIDENCE, reportable=True)
        elif contradicts(run, facts.gross_j_g(run), facts.agreement):
            yield _about(facts, run, "run-discarded-without-evidence", _CONTRADICTED, reportable=True)
        elif run.discard_evidence not in (*LOWERING, Evidence.RULED_OUT):
            yield _about(facts, run, "run-discarded", _UNSEEN, reportable=False)
    if (count := sum(run.discard_evidence in LOWERING for run in discarded)) > 1:
        text = gettext_noop(
            "%(count)s runs were discarded as bad firings. Check that the remaining ones burned completely."
        )
        clause = facts.clause("discarding")
        yield make_finding("several-bad-firings", "warning", clause, text, where="runs", count=count)


def _no_longer_ruled_out(facts: Facts) -> list[Run]:
    """Of those that would move the result. A calibration may have been accepted since, or a slip undone."""
    apart = [
        run
        for run in facts.runs
        if run.discard_evidence == Evidence.RULED_OUT and side_of(facts.gross_j_g(run), facts.agreement)
    ]
    if not apart:
        return []
    restored = [copy(run) for run in facts.runs]
    for run in restored:
        run.discarded = ""
    errors = evaluate(gather(facts.sample, restored, facts.lookups), budgets=False).errors
    return [run for run in apart if all(error["where"] != facts.where(run) for error in errors)]


def _about(facts: Facts, run: Run, code: str, text: str, *, reportable: bool) -> Finding:
    gross_j_g = facts.gross_j_g(run)
    return make_finding(
        code,
        "warning",
        facts.clause("discarding"),
        text,
        where=facts.where(run),
        reportable=reportable,
        reason=run.discarded,
        value="—" if gross_j_g is None else figure(gross_j_g, 0),
    )
