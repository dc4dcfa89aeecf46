from collections.abc import Iterator
from typing import Any

import django_filters
import django_tables2
from django.core.paginator import Paginator
from django.db.models import BooleanField, ExpressionWrapper, Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils.translation import gettext_lazy as _

from lab.accounts.identity import confirm_identity
from lab.display.columns import Column, FigureColumn
from lab.forms.base import Form
from lab.roles import Permission
from lab.services import require
from lab.views.base import FormPage
from lab.views.lists import ListPage, spreadsheet
from qa.display.columns import BadgeColumn
from qa.display.nonconformities import affected_results_url, subject_of
from qa.display.units import converted, with_unit
from qa.forms import AddSamplesForm, CauseForm, DecisionForm, NonconformityForm
from qa.models import Nonconformity
from qa.selectors.nonconformities import rows_of, with_subjects
from qa.selectors.shifts import other_calibrations
from qa.services.decisions import decide
from qa.services.nonconformities import (
    add_samples,
    close_nonconformity,
    open_nonconformity,
    update_nonconformity,
)

SAMPLES_PER_PAGE = 50
EXPORT_BATCH = 500


class NonconformityTable(django_tables2.Table):
    id = django_tables2.Column(_("Number"), linkify=True)
    status = BadgeColumn()
    created_at = Column(_("Opened on"))
    subject = Column(_("Subject"), empty_values=(), orderable=False)
    sample_count = FigureColumn()
    undecided_count = FigureColumn()

    class Meta:
        model = Nonconformity
        fields = ["id", "status", "created_at", "kind", "subject", "sample_count", "undecided_count"]

    def render_subject(self, record: Nonconformity) -> str:
        return subject_of(record)


class NonconformityFilter(django_filters.FilterSet):
    class Meta:
        model = Nonconformity
        form = Form
        fields = ["status", "kind"]


class NonconformityList(ListPage):
    title = _("Nonconformities")
    template_name = "qa/nonconformity_list.html"
    queryset = with_subjects().order_by("-status", "-id")  # the open ones first
    table_class = NonconformityTable
    filterset_class = NonconformityFilter
    empty_text = _("There are no nonconformities.")


class OpenNonconformity(FormPage):
    title = _("Open a nonconformity")
    introduction = _("The affected samples cannot be approved or reported until you decide on them.")
    submit_label = _("Open the nonconformity")
    permission = Permission.APPROVE
    form_class = NonconformityForm

    def save(self, form: NonconformityForm) -> Nonconformity:
        return open_nonconformity(by=self.user, **form.cleaned_data)


class NonconformityPage(FormPage):
    """Its samples, and the form for signing a decision on them."""

    template_name = "qa/nonconformity.html"
    queryset = with_subjects()
    form_class = DecisionForm
    success_message = _("The decision is signed.")

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        return self.export() if request.GET.get("export") == "xlsx" else super().get(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        require(self.user, Permission.APPROVE)  # anyone may look
        return super().post(request, *args, **kwargs)

    def get_form_kwargs(self) -> dict[str, Any]:
        own = {"calibrations": other_calibrations(self.record), "initial": {"digest": self.record.digest}}
        return super().get_form_kwargs() | own

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        page = Paginator(self.item_ids(), SAMPLES_PER_PAGE).get_page(self.request.GET.get("page"))
        return super().get_context_data(
            page=page,
            rows=rows_of(self.record, page),
            ticked=self.request.POST.getlist("samples"),
            decisions=self.record.decisions.select_related("signature").defer("signature__content"),
            affected_results_url=affected_results_url(self.record),
            **kwargs,
        )

    def item_ids(self) -> QuerySet[Any, int]:
        """Those that await a decision come first."""
        is_decided = ExpressionWrapper(Q(decision__isnull=False), BooleanField())
        ids: QuerySet[Any, int] = (
            self.record.items.listed().order_by(is_decided, "sample").values_list("pk", flat=True)
        )
        return ids

    def save(self, form: DecisionForm) -> Nonconformity:
        data = dict(form.cleaned_data)
        proof = confirm_identity(self.request, self.user, data.pop("password"))
        if data.pop("all_undecided"):
            data["samples"] = None
        return decide(self.record, by=self.user, proof=proof, **data)

    def export(self) -> HttpResponseBase:
        headers = [_("Sample"), _("Customer"), _("Contact"), _("Report"), _("Decision"), _("Basis")]
        figures = map(with_unit, (_("Gross value"), _("Uncertainty U"), _("Estimated shift")))
        return spreadsheet(str(self.record), [*map(str, headers), *figures], self._export_rows(), "xlsx")

    def _export_rows(self) -> Iterator[list[Any]]:
        ids = list(self.item_ids())
        for start in range(0, len(ids), EXPORT_BATCH):
            for row in rows_of(self.record, ids[start : start + EXPORT_BATCH]):
                item, shift, customer = row.item, row.shift, row.item.sample.customer
                cells: list[Any] = [item.sample, customer, customer.contact, item.report, item.decision]
                if shift:
                    figures_j_g = (shift.value_j_g, shift.expanded_uncertainty_j_g, shift.shift_j_g)
                    cells += [shift.basis_label, *map(converted, figures_j_g)]
                yield cells


class AddSamples(FormPage):
    title = _("Add affected samples")
    permission = Permission.APPROVE
    queryset = Nonconformity.objects.all()
    form_class = AddSamplesForm

    def save(self, form: AddSamplesForm) -> Nonconformity:
        return add_samples(self.record, by=self.user, **form.cleaned_data)


class RecordCause(FormPage):
    title = _("Cause and action")
    permission = Permission.APPROVE
    queryset = Nonconformity.objects.all()
    form_class = CauseForm

    def save(self, form: CauseForm) -> Nonconformity:
        return update_nonconformity(self.record, by=self.user, **form.cleaned_data)


class Close(RecordCause):
    title = _("Close the nonconformity")
    submit_label = _("Close the nonconformity")
    success_message = _("The nonconformity is closed.")

    def save(self, form: CauseForm) -> Nonconformity:
        return close_nonconformity(self.record, by=self.user, **form.cleaned_data)
