from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration
from lab.accounts.identity import confirm_identity
from lab.errors import Refused, Stale
from lab.forms.base import Form, ReasonForm
from lab.models import Laboratory
from lab.roles import Permission
from lab.views.base import Action, FormPage, Page
from lab.views.drafts import DraftPage
from samples.display.sample_page import analysis_rows, run_rows
from samples.forms.review import ApprovalForm
from samples.models import Sample
from samples.selectors.review import authors_of, changes_since_entry
from samples.services.review import (
    approve_samples,
    check_still_valid,
    reopen_sample,
    send_back,
    submit_sample,
)

QUEUE_LENGTH = 200


def submitted() -> QuerySet[Sample]:
    waiting = Sample.objects.filter(status=Sample.Status.SUBMITTED).order_by("id")
    return waiting.select_related("customer", "result").defer("result__steps")


class Submit(Action):
    permission = Permission.RECORD
    queryset = Sample.objects.all()
    success_message = _("Submitted for review. The sample is now locked.")

    def perform(self) -> Sample:
        return submit_sample(self.record, by=self.user)


class ReviewQueue(Page):
    title = _("Review")
    template_name = "samples/review_queue.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        samples = submitted().defer("result__case")[:QUEUE_LENGTH]
        return super().get_context_data(
            rows=[(s, len(s.result.findings_of("warning"))) for s in samples if s.result], **kwargs
        )


class ApproveSeveral(FormPage):
    title = _("Approve several samples")
    permission = Permission.APPROVE
    template_name = "samples/review_several.html"
    form_class = ApprovalForm
    success_message = _("Approved and signed.")

    @cached_property
    def samples(self) -> list[Sample]:
        ids = [text for text in self.request.GET.getlist("sample") if text.isascii() and text.isdecimal()]
        return list(submitted().filter(pk__in=[int(text[:18]) for text in ids[:QUEUE_LENGTH]]))

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"samples": self.samples}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        allowed = Laboratory.current().allow_own_approval
        own = [] if allowed else [sample for sample in self.samples if self.user.pk in authors_of(sample)]
        return super().get_context_data(own_work=own, obstacles=list(self.obstacles()), **kwargs)

    def obstacles(self) -> Iterator[str]:
        """What has come up since they were submitted, told before anyone signs."""
        for sample in self.samples:
            try:
                check_still_valid(sample)
            except Refused as error:
                yield str(error)

    def save(self, form: ApprovalForm) -> str:
        if not self.samples:
            raise Stale
        proof = confirm_identity(self.request, self.user, form.cleaned_data["password"])
        approved = approve_samples(form.approvals(), by=self.user, proof=proof)
        return approved[0].get_absolute_url() if len(approved) == 1 else reverse("samples:review-queue")

    def form_stale(self, form: Form, error: Stale) -> HttpResponse:
        """What was acknowledged belongs to the old data, so the form starts afresh."""
        fresh = ApprovalForm(samples=self.samples)
        return self.render_to_response(self.get_context_data(form=fresh, stale=str(error)), status=409)


class Review(ApproveSeveral):
    """Everything about one sample on one page, and the signature."""

    template_name = "samples/review.html"
    queryset = Sample.objects.select_related("customer", "result").defer("result__steps")

    @cached_property
    def samples(self) -> list[Sample]:
        return [self.record] if self.record.status == Sample.Status.SUBMITTED else []

    def get_title(self) -> str:
        return _("Review of %(sample)s") % {"sample": self.record}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        sample = self.record
        if not sample.result:
            raise Http404
        return super().get_context_data(
            sample=sample,
            result=sample.result,
            runs=run_rows(sample, sample.result),
            analyses=analysis_rows(sample, sample.result),
            calibrations=Calibration.objects.filter(fuel_runs__sample=sample).distinct().order_by("id"),
            notes=[finding for finding in sample.result.named_findings if finding["severity"] == "note"],
            returns=sample.review_steps.exclude(reason="").select_related("by").order_by("id"),
            changes=changes_since_entry(sample),
            **kwargs,
        )


class SendBack(DraftPage):
    title = _("Send back to the analyst")
    permission = Permission.APPROVE
    queryset = Sample.objects.all()
    form_class = ReasonForm
    submit_label = _("Send back")
    success_message = _("Sent back. It is on the analyst's worklist with your reason.")

    def save_once(self, form: ReasonForm) -> Sample:
        return send_back(self.record, by=self.user, **form.cleaned_data)


class Reopen(SendBack):
    title = _("Reopen the sample")
    introduction = _(
        "It returns to the bench, is calculated afresh and needs approval again. "
        "A report already issued stands until you amend or withdraw it."
    )
    submit_label = _("Reopen")
    success_message = _("Reopened.")

    def save_once(self, form: ReasonForm) -> Sample:
        return reopen_sample(self.record, by=self.user, **form.cleaned_data)
