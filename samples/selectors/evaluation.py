"""From a sample's records to its figures. Stores nothing: the worker, the preview and what-ifs share it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from calibration.models import Calibration
from calibration.selectors.cases import calorimeter_case, run_case
from calorimetry import Finding, InputError, calculate_case
from calorimetry.findings import SEVERITIES
from samples.analyses import ANALYSES
from samples.models import Run, Sample
from samples.selectors.evaluation_cache import Lookups
from samples.selectors.firing_records import impossible_records
from samples.weighings.models import Weighing
from samples.weighings.selectors.cases import weighings_case, weighings_of

WITH_RUN = ("calorimeter", "bomb", "trace")


@dataclass(frozen=True)
class Inputs:
    """A case, the runs and calibrations in it, and the findings that come from the records."""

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
    return list(sample.runs.select_related(*WITH_RUN).order_by("number"))


def runs_of_each(samples: Sequence[Sample]) -> dict[int, list[Run]]:
    """By the sample's id, in one query."""
    by_id = {sample.pk: sample for sample in samples}
    found: dict[int, list[Run]] = {pk: [] for pk in by_id}
    for run in Run.objects.filter(sample__in=by_id).select_related(*WITH_RUN).order_by("number"):
        run.sample = by_id[run.sample_id]
        found[run.sample_id].append(run)
    return found


def sample_case(sample: Sample, weighings: Sequence[Weighing] | None = None) -> dict[str, Any]:
    """Without `weighings`, its own are read."""
    weighed = weighings_case(weighings_of(sample) if weighings is None else weighings)
    of_class = {"fuel_class": sample.fuel_class} if sample.fuel_class else {}
    return ANALYSES.as_case(sample.analyses) | {"sources": sample.sources} | of_class | weighed


def gather(
    sample: Sample,
    runs: Sequence[Run],
    lookups: Lookups | None = None,
    weighings: Sequence[Weighing] | None = None,
) -> Inputs:
    """`runs` may hold unsaved ones. Those that have only been weighed are left out."""
    lookups = lookups or Lookups()
    method = lookups.method_of(sample)
    fired = [run for run in runs if run.fired_at]
    cases, calibrations = [], []
    findings = [finding.as_dict() for finding in impossible_records(sample, fired)]
    for index, run in enumerate(fired):
        validity = lookups.standing(run, method)
        calibration = validity.calibration
        settings = calorimeter_case(run.calorimeter, run.bomb, calibration) | lookups.checks(run)
        own = {"label": str(run.number), "calorimeter": settings}
        cases.append(run_case(run) | own | ({"calibration": calibration.figures} if calibration else {}))
        calibrations.append(calibration)
        if not run.discarded:
            findings += [replace(finding, where=f"runs.{index}").as_dict() for finding in validity.findings]
    case = {
        "method": method.case,
        "runs": cases,
        "sample": sample_case(sample, weighings),
        "uncertainty": lookups.uncertainty(method, sample.fuel_class),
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
