"""From approved samples to a report, and on to its amendment or withdrawal."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from lab.errors import Refused
from lab.forms.base import ReasonForm
from lab.models import Laboratory
from lab.ops.mail import mail_is_set_up
from lab.roles import Permission
from lab.views.base import Action, FormPage, Page
from reports.display.document import changes_between
from reports.display.downloads import draft_response
from reports.display.rendering import html_context
from reports.forms import AmendForm, IssueForm
from reports.models import Report, ReportedSample
from reports.selectors.checklist import checklist
from reports.selectors.draft import MOST_SAMPLES, OPTIONS, Draft, samples_of
from reports.selectors.mailings import addresses_of
from reports.selectors.particulars import particulars_of
from reports.selectors.preview import can_be_previewed, preview_content
from reports.services.issuing import amend_report, issue_report, withdraw_report
from reports.services.mailing import mail_report
from samples.models import Sample

APPROVED = Sample.objects.filter(status=Sample.Status.APPROVED).order_by("id")
MOST_WAITING = 500


class WaitingSamples(Page):
    title = _("Ready to report")
    template_name = "reports/waiting.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        samples = list(APPROVED.select_related("customer")[:MOST_WAITING])
        current = Report.objects.current().filter(items__sample__in=samples)
        reports = {row["items__sample"]: row for row in current.values("items__sample", "pk", "number")}
        samples.sort(key=lambda sample: (sample.customer.name, sample.customer_id))
        customers = []
        for customer, own in groupby(samples, lambda sample: sample.customer):
            rows = [(sample, reports.get(sample.pk)) for sample in own]
            customers.append((customer, rows, not all(report for _sample, report in rows)))
        return super().get_context_data(customers=customers, is_cut=len(samples) == MOST_WAITING, **kwargs)


class IssueReport(FormPage):
    """`?sample=` names each sample to begin with. The customer's other approved ones are offered too."""

    title = _("Issue a report")
    template_name = "reports/issue.html"
    permission = Permission.APPROVE
    form_class: type[IssueForm] = IssueForm
    submit_label = _("Issue the report")
    success_message = _("The report is issued.")

    @cached_property
    def first_samples(self) -> Sequence[Sample]:
        ids = _ids(self.request.GET.getlist("sample"))
        return list(Sample.objects.filter(pk__in=ids).order_by("id")[:MOST_SAMPLES])

    @cached_property
    def addresses(self) -> list[str]:
        """Where it can be mailed."""
        return self.first_samples[0].customer.report_emails if self.first_samples and mail_is_set_up() else []

    def draft(self, **fields: Any) -> Draft:
        return Draft(**fields)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if not self.first_samples:
            messages.info(request, _("Tick the samples to report."))
            return redirect("reports:waiting")
        return super().get(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if "preview" not in request.POST:
            return super().post(request, *args, **kwargs)
        form = self.get_form()
        if "reason" in form.fields:
            form.fields["reason"].required = False
        try:
            if form.is_valid():
                return draft_response(self.chosen_draft(form))
        except ValidationError as error:
            form.add_errors(error)
        except Refused as error:
            form.add_error(None, str(error))
        return self.form_invalid(form)

    def get_initial(self) -> dict[str, Any]:
        return {"samples": self.first_samples, "mail": bool(self.addresses)}

    def get_form_kwargs(self) -> dict[str, Any]:
        customers = {sample.customer_id for sample in self.first_samples}
        unreported = APPROVED.filter(customer__in=customers).exclude(
            Exists(ReportedSample.objects.current().filter(sample=OuterRef("pk")))
        )
        # Those ticked stay on offer, since a form sent twice finds them reported already.
        offered = [
            *(sample.pk for sample in self.first_samples),
            *unreported.values_list("pk", flat=True)[:MOST_SAMPLES],
            *_ids(self.request.POST.getlist("samples")),
        ]
        return super().get_form_kwargs() | {"offered": offered, "addresses": self.addresses}

    def chosen_draft(self, form: IssueForm) -> Draft:
        fields = {name: value for name, value in form.cleaned_data.items() if name != "mail"}
        return self.draft(**fields | {"samples": list(fields["samples"])})

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        context = super().get_context_data(**kwargs)
        form, context["mail_is_set_up"] = context["form"], mail_is_set_up()
        if form.is_bound and "samples" in form.cleaned_data:
            draft = self.chosen_draft(form)
        elif self.first_samples:
            draft = self.draft(samples=self.first_samples)
        else:
            return context
        if draft.replaces and all(map(can_be_previewed, draft.samples)):
            context["changes"] = changes_between(draft.replaces.particulars, particulars_of(draft))
        return context | {"customer": draft.customer, "samples": draft.samples, "checklist": checklist(draft)}

    def save(self, form: IssueForm) -> str:
        query = {"download": ""} if "download" in self.request.POST else None
        return reverse("reports:report", args=[self.issue(form).pk], query=query)

    def issue(self, form: IssueForm) -> Report:
        return issue_report(by=self.user, **form.cleaned_data)


class AmendReport(IssueReport):
    title = _("Amend the report")
    queryset = Report.objects.all()
    form_class = AmendForm
    submit_label = _("Issue the amendment")
    success_message = _("The amendment is issued.")
    introduction = _(
        "An amendment is a new report, made from the records as they are now. "
        "The old one stays, shown as replaced."
    )

    @cached_property
    def first_samples(self) -> Sequence[Sample]:
        return samples_of(self.record)

    @cached_property
    def addresses(self) -> list[str]:
        told = addresses_of(self.record)
        contacts = self.record.customer.report_emails if mail_is_set_up() else []
        return [address for address in contacts if address not in told]

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(told=addresses_of(self.record), **kwargs)

    def draft(self, **fields: Any) -> Draft:
        return Draft.amending(self.record, **fields)

    def get_initial(self) -> dict[str, Any]:
        return super().get_initial() | {name: getattr(self.record, name) for name in OPTIONS}

    def issue(self, form: IssueForm) -> Report:
        return amend_report(self.record, by=self.user, **form.cleaned_data)


class WithdrawReport(FormPage):
    title = _("Withdraw the report")
    permission = Permission.APPROVE
    queryset = Report.objects.for_listing()
    form_class = ReasonForm
    submit_label = _("Withdraw the report")
    introduction = _(
        "This cannot be undone. The report stays on record, its public page says that it is withdrawn, "
        "and its samples can be reported again. Whoever got the report by mail is told, with your reason."
    )

    def save(self, form: ReasonForm) -> Report:
        if addresses_of(self.record):
            self.success_message = _("The report is withdrawn. A notice goes to those who got it by mail.")
        else:
            self.success_message = _("The report is withdrawn. Tell the customer.")
        return withdraw_report(self.record, by=self.user, **form.cleaned_data)


class MailReport(Action):
    permission = Permission.APPROVE
    queryset = Report.objects.for_listing()
    success_message = _("The mail will be sent in a moment.")

    def perform(self) -> Report:
        return mail_report(self.record, by=self.user)


class SampleDraft(Page):
    """One sample's report as it would be now, for anyone to read before it is approved."""

    template_name = "reports/draft.html"
    queryset = Sample.objects.all()

    def get_title(self) -> str:
        return _("Draft report on %(sample)s") % {"sample": self.record}

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        draft = Draft([self.record])
        try:
            if "pdf" in request.GET:
                return draft_response(draft)
            document = html_context(preview_content(draft), Laboratory.current().logo)
        except Refused as error:
            messages.error(request, str(error))
            return redirect(self.record)
        return self.render_to_response(self.get_context_data(**document))


def _ids(texts: Sequence[str]) -> list[int]:
    return [int(text) for text in texts if text.isascii() and text.isdecimal() and len(text) < 19]
