"""What the report needs before it is issued (the standard's clause on reports, and ISO/IEC 17025 7.8).

What those ask for only where it is known or relevant is printed as "not stated" and blocks nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calorimetry import calculate_case
from lab.display.pdf import logo_png, unprintable
from lab.errors import Refused
from lab.models import Laboratory
from reports.display.document import changes_between
from reports.display.document.notation import CONTENTS, value_name
from reports.display.seal import laboratory_seal
from reports.models import Report
from reports.selectors.draft import Draft
from reports.selectors.particulars import (
    CUSTOMER_FIELDS,
    LABORATORY_FIELDS,
    SAMPLE_FIELDS,
    particulars_of,
    texts_of,
)
from samples.models import Sample
from samples.selectors.evaluation import sample_case
from samples.selectors.review import approval_of
from samples.services.review import check_still_valid

REQUIREMENTS = {
    "laboratory": gettext_lazy("The laboratory's name and address"),
    "customer": gettext_lazy("One customer, with a contact or an address"),
    "approval": gettext_lazy("Approved results that still pass the release check"),
    "only-report": gettext_lazy("No other current report on the same sample"),
    "method": gettext_lazy("The values, analyses and sources that the method asks for"),
    "printing": gettext_lazy("Text, logo and seal that can be printed"),
    "amendment": gettext_lazy("The old report is valid, and something has changed"),
}


@dataclass(frozen=True)
class Gap:
    requirement: str
    message: str
    url: str = ""  # the page where it is corrected
    action: str = ""


@dataclass(frozen=True)
class Item:
    code: str
    requirement: str
    gaps: list[Gap]


def checklist(draft: Draft) -> list[Item]:
    gaps = gaps_in(draft)
    return [
        Item(code, str(label), [gap for gap in gaps if gap.requirement == code])
        for code, label in REQUIREMENTS.items()
        if code != "amendment" or draft.replaces
    ]


def gaps_in(draft: Draft) -> list[Gap]:
    gaps = [*_laboratory_gaps(), *_customer_gaps(draft)]
    for sample in draft.samples:
        gaps += [*_approval_gaps(sample, draft), *content_gaps(sample)]
    if old := draft.replaces:
        if not old.is_current:
            gaps.append(
                Gap("amendment", no_longer_current(old), old.get_absolute_url(), _("Open the report"))
            )
        elif not gaps and not changes_between(old.particulars, particulars_of(draft)):
            text = _(
                "Nothing differs from %(report)s. Choose other samples or another presentation, "
                "correct the customer's details, or reopen a sample, correct it and approve it again."
            )
            gaps.append(Gap("amendment", text % {"report": old}))
    return gaps


def no_longer_current(report: Report) -> str:
    return _("%(report)s has already been replaced or withdrawn.") % {"report": report}


def content_gaps(sample: Sample) -> Iterator[Gap]:
    """What the sample itself lacks. It is easiest to correct before it is submitted."""
    if problem := unprintable([texts_of(sample, SAMPLE_FIELDS), sample.sources]):
        yield Gap("printing", f"{sample}: {problem}", *_where_to_correct(sample, "samples:sample-edit"))
    for message in _standard_gaps(sample):
        yield Gap("method", message, *_where_to_correct(sample, "samples:sample-analyses"))


def _standard_gaps(sample: Sample) -> Iterator[str]:
    """The values, contents and sources that the standard asks of a report."""
    rules = sample.lab_method.standard.report
    if not (rules.required_values or rules.required_contents or rules.sourced_contents):
        return
    if sample.result and sample.result.output and not sample.calculation_pending:
        output = sample.result.output
    else:
        case = {"method": sample.lab_method.case, "sample": sample_case(sample)}
        output = calculate_case(case, steps=False, budgets=False)
    composition = dict(output["composition"])
    if "oxygen_nitrogen" in composition:
        composition |= dict.fromkeys(("oxygen", "nitrogen"), composition["oxygen_nitrogen"])
    labels = CONTENTS | {"moisture_analysis": _("Moisture in the analysis sample")}
    missing = [labels[name] for name in rules.required_contents if name not in composition]
    if output["values"] and not missing:
        missing = [
            value_name(kind, basis)
            for kind, basis in rules.required_values
            if basis not in output["values"].get(kind, {})
        ]
    unsourced = [
        labels[name]
        for name in rules.sourced_contents
        if composition.get(name, {}).get("source") == "unstated"
    ]
    for text, names in (
        (_("For a report under %(method)s, %(sample)s still needs: %(names)s."), missing),
        (
            _("For a report under %(method)s, enter the source of these analyses of %(sample)s: %(names)s."),
            unsourced,
        ),
    ):
        if names:
            yield text % {
                "sample": sample,
                "method": sample.lab_method,
                "names": "; ".join(map(str, names)).lower(),
            }


def _where_to_correct(sample: Sample, route: str) -> tuple[str, str]:
    if sample.is_open:
        return reverse(route, args=[sample.pk]), _("Complete the sample")
    if sample.status == Sample.Status.SUBMITTED:
        return reverse("samples:review", args=[sample.pk]), _("Send the sample back")
    return reverse("samples:reopen", args=[sample.pk]), _("Reopen the sample")


def _laboratory_gaps() -> Iterator[Gap]:
    laboratory = Laboratory.current()

    def in_settings(requirement: str, message: str) -> Gap:
        return Gap(requirement, message, reverse("lab:settings"), _("Open the settings"))

    if not laboratory.name.strip():
        yield in_settings("laboratory", _("The laboratory's name is missing."))
    if not laboratory.address.strip():
        yield in_settings("laboratory", _("The laboratory's address is missing."))
    if problem := unprintable(texts_of(laboratory, LABORATORY_FIELDS)):
        yield in_settings("printing", problem)
    try:
        if laboratory.logo:
            logo_png(laboratory.logo)
    except Refused as error:
        yield in_settings("printing", str(error))
    try:
        laboratory_seal()
    except Refused as error:
        yield Gap("printing", str(error))


def _customer_gaps(draft: Draft) -> Iterator[Gap]:
    customer = draft.customer
    editing = reverse("samples:customer-edit", args=[customer.pk]), _("Edit the customer")
    if not (customer.contact.strip() or customer.address.strip()):
        text = _("The customer %(customer)s has neither a contact nor an address.")
        yield Gap("customer", text % {"customer": customer}, *editing)
    if problem := unprintable(texts_of(customer, CUSTOMER_FIELDS)):
        yield Gap("printing", problem, *editing)
    for sample in draft.samples:
        if sample.customer_id != customer.pk:
            text = _(
                "%(sample)s belongs to another customer than %(customer)s, so it needs a report of its own."
            )
            yield Gap("customer", text % {"sample": sample, "customer": customer})


def _approval_gaps(sample: Sample, draft: Draft) -> Iterator[Gap]:
    if approval_of(sample) is None:
        text = _("%(sample)s is not approved. Its status is: %(status)s.")
        message = text % {"sample": sample, "status": sample.get_status_display()}
        route = "samples:review" if sample.status == Sample.Status.SUBMITTED else "samples:sample"
        yield Gap("approval", message, reverse(route, args=[sample.pk]), _("Open the sample"))
    else:
        try:
            check_still_valid(sample)
        except Refused as error:
            yield Gap(
                "approval", str(error), reverse("samples:review", args=[sample.pk]), _("Open the review")
            )
    item = sample.report_items.current().select_related("report").first()
    if item and item.report != draft.replaces:
        text = _("%(sample)s is already in report %(report)s. Amend or withdraw that one.")
        url = reverse("reports:amend", args=[item.report_id])
        yield Gap("only-report", text % {"sample": sample, "report": item.report}, url, _("Amend the report"))
