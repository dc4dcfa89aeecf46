"""From a sample's records to its figures. Stores nothing: the worker, the preview and what-ifs share it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calibration.cases import calorimeter_case, run_case
from calibration.models import Calibration
from calibration.standing import standing
from calorimetry import Finding, InputError, calculate_case, gettext_noop, make_finding, pool_repeatability
from lab.methods import LabMethod
from lab.models import Laboratory
from samples.analyses import ANALYSES
from samples.models import Run, Sample
from samples.models.samples import REVIEWED

POOLED_PAIRS = 100  # the latest ones: enough for a steady estimate that still follows today's practice
SEVERITIES = ("error", "warning", "note")


@dataclass(frozen=True)
class Inputs:
    """A case, the runs and calibrations in it, and what the records hold against them."""

    case: dict[str, Any]
    runs: list[Run]
    calibrations: list[Calibration | None]
    findings: list[dict[str, Any]]


@dataclass(frozen=True)
class Evaluation:
    output: dict[str, Any]
    findings: list[dict[str, Any]]

    @property
    def errors(self) -> list[dict[str, Any]]:
        return [finding for finding in self.findings if finding["severity"] == "error"]

    def value_j_g(self, kind: str, basis: str) -> float | None:
        return self.output.get("values", {}).get(kind, {}).get(basis, {}).get("j_g")


def runs_of(sample: Sample) -> list[Run]:
    return list(sample.runs.select_related("calorimeter", "bomb", "trace").order_by("number"))


def sample_case(sample: Sample) -> dict[str, Any]:
    return ANALYSES.as_case(sample.analyses) | {"sources": sample.sources}


def gather(sample: Sample, runs: Sequence[Run]) -> Inputs:
    """`runs` may hold unsaved ones. Those that have only been weighed are left out."""
    method = sample.lab_method
    fired = [run for run in runs if run.fired_at]
    cases, calibrations, findings = [], [], []
    for index, run in enumerate(fired):
        calibration, objections = _calibration_for(run, method)
        own = {"label": str(run.number), "calorimeter": calorimeter_case(run.calorimeter, run.bomb)}
        cases.append(run_case(run) | own | ({"calibration": calibration.figures} if calibration else {}))
        calibrations.append(calibration)
        if not run.discarded:
            findings += [replace(finding, where=f"runs.{index}").as_dict() for finding in objections]
    case = {
        "method": method.case,
        "runs": cases,
        "sample": sample_case(sample),
        "uncertainty": _uncertainty(method),
    }
    return Inputs(case, fired, calibrations, findings)


def evaluate(inputs: Inputs, *, steps: bool = False, budgets: bool = True) -> Evaluation:
    try:
        output = calculate_case(inputs.case, steps=steps, budgets=budgets)
    except InputError as error:
        # Each record passed alone, but a setting has changed since or they cannot all be true together.
        where = ".".join(error.field.split(".")[:2]) if error.field.startswith("runs.") else "sample"
        refusal = Finding("input-impossible", "error", "", error.template, error.params, where)
        return Evaluation({}, [refusal.as_dict()])
    ours = {(finding["code"], finding["where"]) for finding in inputs.findings}
    theirs = [
        finding for finding in output.pop("findings") if (finding["code"], finding["where"]) not in ours
    ]
    findings = sorted(inputs.findings + theirs, key=lambda finding: SEVERITIES.index(finding["severity"]))
    return Evaluation(output, findings)


def _calibration_for(run: Run, method: LabMethod) -> tuple[Calibration | None, list[Finding]]:
    assert run.fired_at
    chosen = run.chosen_calibration
    if chosen and chosen.status == Calibration.Status.ACCEPTED:
        text = gettext_noop(
            "The QA manager chose calibration %(id)s for it, in place of the one in force when it was fired. "
            "Check that the calorimeter was in the same state."
        )
        return chosen, [
            make_finding("calibration-chosen", "warning", "ISO 1928 9.8", text, reportable=True, id=chosen.pk)
        ]
    found = standing(run.calorimeter, run.bomb, method, run.fired_at)
    return found.calibration, found.findings


def _uncertainty(method: LabMethod) -> dict[str, Any]:
    reviewed = Sample.objects.filter(method=method.key, status__in=REVIEWED).order_by("-id")
    pairs: Any = reviewed.values_list("result__duplicates_j_g", flat=True)[:POOLED_PAIRS]
    sd_j_g, count = pool_repeatability([pair for pair in pairs if pair])
    own: Mapping[str, str] = Laboratory.current().uncertainties
    pooled = {"repeatability_sd_j_g": sd_j_g, "repeatability_pairs": count} if sd_j_g else {}
    return {name: float(value) for name, value in own.items()} | pooled
