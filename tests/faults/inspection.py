"""What must hold of the records after the faults. It runs inside the installation."""

import hashlib
from collections import defaultdict

from calibration.quality.models import CheckRun
from lab.models import Counter, Signature, StoredFile
from qa.models import AffectedSample, Decision, Nonconformity
from reports.models import Report, ReportedSample
from samples.models import Run, Sample
from samples.selectors.evaluation import evaluate, gather, runs_of
from samples.weighings.models import Weighing


def inspect(acknowledged):
    return [
        *_count_problems(acknowledged),
        *_number_problems(),
        *_result_problems(),
        *_report_problems(),
        *_nonconformity_problems(),
    ]


def _count_problems(acknowledged):
    """Clients repeat a request until it is acknowledged, so any further record is a double."""
    for name, model in {"samples": Sample, "weighings": Weighing, "runs": Run, "reports": Report}.items():
        if (stored := model.objects.count()) != acknowledged[name]:
            yield f"{acknowledged[name]} {name} were acknowledged, but {stored} are stored."


def _number_problems():
    given = defaultdict(list)
    for model in (Sample, Report):
        for number in model.objects.values_list("number", flat=True):
            series, _, serial = number.rpartition("-")
            given[series].append(int(serial))
    for series, serials in given.items():
        if sorted(serials) != list(range(1, len(serials) + 1)):
            yield f"The numbers of {series} have a gap or a double: {sorted(serials)}."
    if sorted(Counter.objects.values_list("last", flat=True)) != sorted(map(len, given.values())):
        yield "A number was taken that no record has."


def _result_problems():
    for sample in Sample.objects.select_related("result"):
        runs = runs_of(sample)
        if sample.calculation_pending or sample.result.run_ids != [run.pk for run in runs]:
            yield f"The result of {sample} is not that of its runs."
            continue
        fresh = evaluate(gather(sample, runs)).output
        stored_on_runs = [run.gross_j_g for run in runs]
        if _figures(sample.result.output) != _figures(fresh) or stored_on_runs != _figures(fresh)["runs"]:
            yield f"The result of {sample} differs from a fresh calculation."


def _figures(output):
    """Without the uncertainty, which rests on the duplicates approved up to then."""
    values = {
        (kind, basis): value["j_g"]
        for kind, bases in output["values"].items()
        for basis, value in bases.items()
    }
    return {"runs": [run["gross_j_g"] for run in output["runs"]], **values}


def _report_problems():
    for report in Report.objects.select_related("pdf"):
        if hashlib.sha256(report.pdf.content).hexdigest() != report.sha256 or report.items.count() != 1:
            yield f"Report {report} is half issued."
    if StoredFile.objects.count() != Report.objects.count():
        yield "A PDF is stored without its report."
    reported = Sample.objects.filter(status=Sample.Status.REPORTED).values_list("pk", "result")
    if sorted(reported) != sorted(ReportedSample.objects.values_list("sample", "result")):
        yield "The samples marked as reported are not those in the reports."


def _nonconformity_problems():
    failed = CheckRun.objects.filter(verdict="failed").values_list("pk", flat=True)
    if sorted(failed) != sorted(
        Nonconformity.objects.exclude(failed_check=None).values_list("failed_check", flat=True)
    ):
        yield "A failed check does not have exactly one nonconformity."
    shown = [
        (pk, each) for pk, ids in Sample.objects.values_list("pk", "open_nonconformities") for each in ids
    ]
    if sorted(shown) != sorted(AffectedSample.objects.undecided().values_list("sample", "nonconformity")):
        yield "The samples that show a nonconformity are not those that await a decision."
    if Signature.objects.filter(meaning="nonconformity-decided").count() != Decision.objects.count():
        yield "A decision is half signed."
