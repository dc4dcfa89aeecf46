from typing import Any

import django_tables2
from django.utils.translation import gettext_lazy as _

from calibration.display.units import UnitColumn
from lab.display.columns import NOT_ON_A_TABLET, Column, FigureColumn
from lab.forms.base import ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage
from lab.views.lists import ListPage
from qa.display.columns import BadgeColumn
from qa.display.proficiency import score_plots
from qa.display.units import KEY
from qa.forms import ComparisonForm
from qa.models import Comparison
from qa.services.comparisons import record_comparison, void_comparison
from samples.models import Sample


class ComparisonTable(django_tables2.Table):
    sample = django_tables2.Column(linkify=True, attrs={"td": {"class": "text-nowrap"}})
    kind = django_tables2.Column(attrs=NOT_ON_A_TABLET)
    source = Column()
    reference = Column(attrs=NOT_ON_A_TABLET)
    ours_j_g = UnitColumn(_("Our value"), KEY, places=0)
    theirs_j_g = UnitColumn(_("Their value"), KEY, places=0)
    difference_j_g = UnitColumn(_("Difference"), KEY, places=0, orderable=False)
    limit_j_g = UnitColumn("R", KEY, places=0)
    verdict = BadgeColumn(_("Verdict"), orderable=False)

    class Meta:
        model = Comparison
        fields = ["sample", "kind", "source", "reference", "basis"]


class ProficiencyTable(ComparisonTable):
    source = Column(attrs=NOT_ON_A_TABLET)
    theirs_j_g = UnitColumn(_("Assigned value"), KEY, places=0)
    z = FigureColumn("z", places=2)
    en = FigureColumn("En", places=2)

    class Meta(ComparisonTable.Meta):
        exclude = ["kind", "limit_j_g"]
        sequence = ["...", "z", "en", "verdict"]


class ComparisonList(ListPage):
    title = _("Between laboratories")
    queryset = Comparison.objects.select_related("sample").order_by("-id")
    table_class = ComparisonTable
    empty_text = _("No comparisons yet. Record another laboratory's value on the page of its sample.")


class ProficiencyTests(ListPage):
    title = _("Proficiency tests")
    template_name = "qa/proficiency_tests.html"
    queryset = (
        Comparison.objects.filter(kind=Comparison.Kind.PROFICIENCY_TEST)
        .select_related("sample")
        .order_by("-id")
    )
    table_class = ProficiencyTable
    empty_text = _("No proficiency tests yet. Record the assigned value on the page of the sample.")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        tests = list(self.get_queryset().filter(voided="").order_by("id"))
        return super().get_context_data(plots=score_plots(tests), **kwargs)


class AddComparison(FormPage):
    title = _("Compare with another laboratory or a proficiency test")
    introduction = _(
        "The difference is checked against the reproducibility limit R of the sample's method. "
        "A proficiency test also gets its z and En scores."
    )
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
