from collections import Counter
from typing import Any

from django.db.models import OuterRef, QuerySet, Subquery
from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration
from lab.accounts.identity import confirm_identity
from lab.errors import Stale
from lab.forms.base import Form, ReasonForm
from lab.models import Laboratory
from lab.roles import Permission
from lab.views.base import Action, FormPage, Page
from lab.views.drafts import DraftPage
from samples.display.sample_page import analysis_rows, run_rows
from samples.forms.review import ApprovalForm
from samples.models import ReviewStep, Sample
from samples.selectors.evaluation_cache import Lookups
from samples.selectors.recalculation import recalculation_of
from samples.selectors.release import Release, check_release, outcome_of
from samples.selectors.review import authors_of, changes_since_entry
from samples.services.review import (
    approve_samples,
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
        submissions = ReviewStep.objects.filter(sample=OuterRef("pk"), action=ReviewStep.Action.SUBMITTED)
        samples = (
            submitted()
            .defer("result__case")
            .annotate(findings=Subquery(submissions.order_by("-id").values("findings")[:1]))
        )
        rows = [(sample, _counts(sample, sample.findings)) for sample in samples[:QUEUE_LENGTH]]
        return super().get_context_data(rows=rows, **kwargs)


def _counts(sample: Sample, findings: list[dict[str, Any]] | None) -> dict[str | None, int]:
    """By outcome, as at submission: checking the whole queue afresh would take seconds."""
    assert sample.result
    return dict(Counter(map(outcome_of, sample.result.findings if findings is None else findings)))


class ApproveSeveral(FormPage):
    """Only clean samples are signed together. Any other needs its own review page."""

    title = _("Approve several samples")
    permission = Permission.APPROVE
    template_name = "samples/review_several.html"
    form_class = ApprovalForm
    success_message = _("Approved and signed.")

    @cached_property
    def checked(self) -> list[Release]:
        ids = [text for text in self.request.GET.getlist("sample") if text.isascii() and text.isdecimal()]
        lookups = Lookups()
        ticked = submitted().filter(pk__in=[int(text[:18]) for text in ids[:QUEUE_LENGTH]])
        return [check_release(sample, lookups) for sample in ticked]

    @property
    def to_sign(self) -> list[Release]:
        return [release for release in self.checked if release.is_clean]

    @property
    def samples(self) -> list[Sample]:
        return [release.sample for release in self.to_sign]

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"samples": self.samples, "releases": self.to_sign}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        allowed = Laboratory.current().allow_own_approval
        own = [] if allowed else [sample for sample in self.samples if self.user.pk in authors_of(sample)]
        left_out = [release for release in self.checked if not release.is_clean]
        return super().get_context_data(own_work=own, left_out=left_out, **kwargs)

    def save(self, form: ApprovalForm) -> str:
        if not self.samples or len(form.cleaned_data["digest"].split()) != len(self.samples):
            raise Stale
        proof = confirm_identity(self.request, self.user, form.cleaned_data["password"])
        approved = approve_samples(form.approvals(), by=self.user, proof=proof)
        if len(self.checked) > 1:
            return reverse("samples:review-queue")
        return reverse("reports:issue", query={"sample": approved[0].pk})

    def form_stale(self, form: Form, error: Stale) -> HttpResponse:
        """What was acknowledged belongs to the old data, so the form starts afresh."""
        fresh = ApprovalForm(samples=self.samples, releases=self.to_sign)
        return self.render_to_response(self.get_context_data(form=fresh, stale=str(error)), status=409)


class Review(ApproveSeveral):
    """Everything about one sample on one page, and the signature."""

    template_name = "samples/review.html"
    queryset = Sample.objects.select_related("customer", "result").defer("result__steps")

    @cached_property
    def checked(self) -> list[Release]:
        return [check_release(self.record)]

    @property
    def to_sign(self) -> list[Release]:
        return [release for release in self.checked if release.awaits_signature]

    def get_title(self) -> str:
        return _("Review of %(sample)s") % {"sample": self.record}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        sample = self.record
        if not sample.result:
            raise Http404
        return super().get_context_data(
            sample=sample,
            result=sample.result,
            release=self.checked[0],
            recalculation=recalculation_of(sample),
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
        "It returns to the bench, is calculated again and needs approval again. "
        "A report already issued stays valid until you amend or withdraw it."
    )
    submit_label = _("Reopen")
    success_message = _("Reopened.")

    def save_once(self, form: ReasonForm) -> Sample:
        return reopen_sample(self.record, by=self.user, **form.cleaned_data)
