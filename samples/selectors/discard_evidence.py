"""Whether a discarded run was a bad firing, or only an unwelcome result."""

from collections.abc import Mapping
from typing import Any

from lab.audit.selectors import entries_of
from lab.models import AuditEntry
from samples.models import Run, Sample
from samples.models.runs import Evidence

# These lose heat or sample, so they explain a low value and never a high one.
LOWERING = (Evidence.SOOT, Evidence.UNBURNED, Evidence.LEAK, Evidence.MISFIRE)
# Errors that say only that something has not been entered yet.
_NOT_ENTERED = "-missing"


def side_of(gross_j_g: float | None, agreement: Mapping[str, Any]) -> int:
    """1 above the result and -1 below it, by more than half the limit for duplicates. Otherwise 0."""
    result_j_g, limit_j_g = agreement.get("gross_j_g"), agreement.get("limit_j_g") or 0
    if gross_j_g is None or result_j_g is None or abs(gross_j_g - result_j_g) <= limit_j_g / 2:
        return 0
    return 1 if gross_j_g > result_j_g else -1


def contradicts(run: Run, gross_j_g: float | None, agreement: Mapping[str, Any]) -> bool:
    """Whether its value lies clearly above the result, though its evidence would lower it."""
    return run.discard_evidence in LOWERING and side_of(gross_j_g, agreement) > 0


def lacks_evidence(run: Run, gross_j_g: float | None, agreement: Mapping[str, Any]) -> bool:
    return bool(run.discarded) and (not run.discard_evidence or contradicts(run, gross_j_g, agreement))


def is_ruled_out(run: Run, sample: Sample) -> bool:
    """Whether an error already keeps the run from being used, and no correction brought that error about."""
    if not (sample.result and (codes := _errors(sample.result.run_findings(run.pk)))):
        return False
    of_equipment = any(code.startswith("calibration-") for code in codes)
    if (
        of_equipment
        and not entries_of([run]).filter(action=AuditEntry.Action.UPDATE).exclude(reason="").exists()
    ):
        return True  # it may have counted until a check failed or a calibration was withdrawn
    earlier = sample.results.filter(run_ids__contains=[run.pk]).defer("case", "steps")
    return not any(
        (result.run_output(run.pk) or {}).get("counts") and not _errors(result.run_findings(run.pk))
        for result in earlier
    )


def _errors(findings: list[dict[str, Any]]) -> set[str]:
    codes = {finding["code"] for finding in findings if finding["severity"] == "error"}
    return {code for code in codes if code.startswith("calibration-") or not code.endswith(_NOT_ENTERED)}
