"""Changes that made an error or a warning go away. The sample's earlier results show them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from lab.audit.selectors import entries_of
from samples.models import Run
from samples.selectors.discard_evidence import LOWERING, contradicts

from .facts import Facts

Earlier = Mapping[str, Any]

FAILED = ("disagree", "median", "tolerated")  # from worst to best
NARROWER_J_G = 1  # a correction of the sulfur moves every run alike, and is not meant
# What a run's own record decides, so that only a correction of that run takes it away.
CONDITIONS = {"oxygen-overfilled", "oxygen-pressure", "bomb-water-missing", "bomb-water-amount", "aid-excess"}
_COLUMNS = ("run_ids", "findings", "output__runs", "output__agreement", "output__method__designation")


def since_earlier_results(facts: Facts) -> Iterator[Finding]:
    if not facts.runs:
        return
    earlier = list(facts.sample.results.order_by("id").values(*_COLUMNS, "case__sample__fuel_class"))
    yield from _corrected_into_agreement(facts, earlier)
    yield from _judged_by_other_rules(facts, earlier)
    yield from _moved_under_a_calibration(facts, earlier)
    yield from _conditions_corrected(facts, earlier)
    yield from _corrected_to_fit_the_evidence(facts, earlier)


def _corrected_into_agreement(facts: Facts, earlier: Sequence[Earlier]) -> Iterator[Finding]:
    now = {run.pk: value for run in facts.counting if (value := facts.gross_j_g(run)) is not None}
    for result in earlier:
        if _rank(result["output__agreement"]) >= _rank(facts.agreement):
            continue
        runs = zip(result["run_ids"], result["output__runs"], strict=True)
        before = {pk: run["gross_j_g"] for pk, run in runs if run["counts"] and pk in now}
        before_j_g, after_j_g = list(before.values()), [now[pk] for pk in before]
        if len(before) > 1 and _range(after_j_g) < _range(before_j_g) - NARROWER_J_G:
            text = gettext_noop(
                "The runs did not agree until they were corrected. Before: %(before)s J/g. "
                "After: %(after)s J/g. Check the correction against the original record."
            )
            yield make_finding(
                "corrected-into-agreement",
                "warning",
                facts.clause("repeatability"),
                text,
                where="runs",
                before=_listed(before_j_g),
                after=_listed(after_j_g),
            )
            return


def _judged_by_other_rules(facts: Facts, earlier: Sequence[Earlier]) -> Iterator[Finding]:
    """A wider limit is had by choosing another method or fuel class, after the runs are known."""
    method = facts.result.output.get("method", {}).get("designation")
    now = (method, facts.result.case["sample"].get("fuel_class"))
    for result in earlier:
        then = (result["output__method__designation"], result["case__sample__fuel_class"])
        if then[0] and then != now and _objections(result["findings"]) - _objections(facts.result.findings):
            text = gettext_noop(
                "The method or the fuel class was changed after the runs, and an error or a warning went "
                "away with that change. Check that the change is right."
            )
            yield make_finding("rules-changed", "warning", "", text, where="sample")
            return


def _moved_under_a_calibration(facts: Facts, earlier: Sequence[Earlier]) -> Iterator[Finding]:
    runs = [
        run
        for run in facts.counting
        if any(
            each["severity"] == "error" and each["code"].startswith("calibration-")
            for each in _of_run(run, earlier)
        )
    ]
    if not runs:
        return
    corrections = entries_of(runs).exclude(reason="").filter(old_values__has_any_keys=["fired_at", "bomb_id"])
    moved = set(corrections.values_list("record_id", flat=True))
    text = gettext_noop(
        "It had no valid calibration until its time of firing or its bomb was corrected. "
        "Check the correction against the original record."
    )
    for run in runs:
        if run.pk in moved:
            yield make_finding("run-moved", "warning", "", text, where=facts.where(run))


def _conditions_corrected(facts: Facts, earlier: Sequence[Earlier]) -> Iterator[Finding]:
    method = facts.result.output.get("method", {}).get("designation")
    same_method = [result for result in earlier if result["output__method__designation"] == method]
    text = gettext_noop(
        "Its oxygen, water or aid was outside the method's limits until the run was corrected. "
        "Check the correction against the original record."
    )
    for run in facts.counting:
        now = {finding["code"] for finding in facts.result.run_findings(run.pk)}
        if CONDITIONS.isdisjoint(now) and any(
            each["code"] in CONDITIONS for each in _of_run(run, same_method)
        ):
            yield make_finding("conditions-corrected", "warning", "", text, where=facts.where(run))


def _corrected_to_fit_the_evidence(facts: Facts, earlier: Sequence[Earlier]) -> Iterator[Finding]:
    text = gettext_noop(
        "It was discarded for a fault that lowers the value, but it once gave %(value)s J/g, which is "
        "higher than the result. Check its corrections against the original record."
    )
    for run in facts.runs:
        if run.discard_evidence not in LOWERING or contradicts(run, facts.gross_j_g(run), facts.agreement):
            continue
        highest_j_g = max(_values_of(run, earlier), default=0)
        if contradicts(run, highest_j_g, facts.agreement):
            value = figure(highest_j_g, 0)
            yield make_finding("run-discarded", "warning", "", text, where=facts.where(run), value=value)


def _values_of(run: Run, results: Sequence[Earlier]) -> Iterator[float]:
    for result in results:
        figures = dict(zip(result["run_ids"], result["output__runs"] or (), strict=False)).get(run.pk, {})
        if figures.get("gross_j_g"):
            yield figures["gross_j_g"]


def _of_run(run: Run, results: Sequence[Earlier]) -> Iterator[Mapping[str, Any]]:
    """The findings that it had in those results."""
    for result in results:
        if run.pk in result["run_ids"]:
            where = f"runs.{result['run_ids'].index(run.pk)}"
            yield from (finding for finding in result["findings"] if finding["where"] == where)


def _objections(findings: Sequence[Mapping[str, Any]]) -> set[tuple[str, str]]:
    """Without those that ask only for a further entry."""
    return {
        (finding["code"], finding["severity"])
        for finding in findings
        if finding["severity"] != "note" and not finding["code"].endswith("-missing")
    }


def _rank(agreement: Mapping[str, Any] | None) -> int:
    verdict = (agreement or {}).get("verdict")
    return FAILED.index(verdict) if verdict in FAILED else len(FAILED)


def _range(values: Sequence[float]) -> float:
    return max(values) - min(values)


def _listed(values_j_g: Sequence[float]) -> str:
    return "; ".join(figure(value, 0) for value in values_j_g)
