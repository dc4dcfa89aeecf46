from typing import Any

import django_tables2
from django.utils.translation import gettext_lazy as _

from lab.display.columns import Column, FigureColumn
from lab.forms.base import ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage
from lab.views.lists import ListPage
from qa.forms import ComparisonForm
from qa.models import Comparison
from qa.services.comparisons import record_comparison, void_comparison
from samples.models import Sample


class ComparisonTable(django_tables2.Table):
    sample = django_tables2.Column(linkify=True)
    source = Column()
    ours_j_g = FigureColumn(places=0)
    theirs_j_g = FigureColumn(places=0)
    difference_j_g = FigureColumn(_("Difference, J/g"), places=0, orderable=False)
    limit_j_g = FigureColumn(places=0)
    verdict = django_tables2.Column(_("Verdict"), orderable=False)

    class Meta:
        model = Comparison
        fields = ["sample", "kind", "source", "reference", "basis"]


class ComparisonList(ListPage):
    title = _("Between laboratories")
    queryset = Comparison.objects.select_related("sample").order_by("-id")
    table_class = ComparisonTable
    empty_text = _("No comparisons yet. Record another laboratory's value on the page of its sample.")


class AddComparison(FormPage):
    title = _("Compare with another laboratory")
    introduction = _("The two means are judged against the reproducibility limit R of the sample's method.")
    permission = Permission.RECORD
    queryset = Sample.objects.all()
    form_class = ComparisonForm

    def save(self, form: ComparisonForm) -> Comparison:
        return record_comparison(by=self.user, sample=self.record, **form.cleaned_data)


class VoidComparison(FormPage):
    title = _("Void the comparison")
    submit_label = _("Void")
    permission = Permission.APPROVE
    queryset = Comparison.objects.all()
    form_class = ReasonForm

    def save(self, form: Any) -> Comparison:
        return void_comparison(self.record, by=self.user, **form.cleaned_data)
