"""A calibration, its runs and its signature."""

from typing import Any

from django import forms
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from calibration.entered_values import EXISTING_FIGURES
from calibration.forms.entries import EntriesForm
from calibration.forms.firings import FiringForm
from calibration.models import Bomb, Calibration, CalibrationRun, ReferenceMaterial
from calibration.selectors.assessment import Assessment
from calibration.services.acceptance import usual_methods
from lab.display.messages import finding_on_page
from lab.forms.base import ReasonForm, RecordForm, SignatureForm
from lab.forms.converted import ConvertedField
from lab.methods import method_choices


class BombField(forms.ModelChoiceField):
    def label_from_instance(self, bomb: Any) -> str:
        return f"{bomb.calorimeter} / {bomb}"


class SeriesForm(RecordForm):
    bomb = BombField(
        Bomb.objects.filter(in_use=True, calorimeter__in_use=True)
        .select_related("calorimeter")
        .order_by("calorimeter__name", "name"),
        label=_("Calorimeter and bomb"),
    )
    method = forms.ChoiceField(
        label=_("Method"),
        choices=method_choices,
        help_text=_("It can also be accepted for other methods whose limits it meets."),
    )

    class Meta:
        model = Calibration
        fields = ["bomb", "reference_material", "method", "fit", "adjust_benzoic_acid", "remarks"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        lots: Any = self.fields["reference_material"]
        lots.required = True
        lots.queryset = ReferenceMaterial.objects.filter(
            Q(in_use=True) | Q(pk=self.instance.reference_material_id),
            kind=ReferenceMaterial.Kind.BENZOIC_ACID,
        ).order_by("-id")
        if self.instance.pk:
            del self.fields["bomb"]
            return
        last = Calibration.objects.only("method").order_by("id").last()
        self.initial.setdefault("method", last and last.method)
        for name in ("bomb", "reference_material"):
            if not self.initial.get(name) and len(only := self.fields[name].queryset[:2]) == 1:  # type: ignore[attr-defined]
                self.initial[name] = only[0]


class ExistingForm(EntriesForm, SeriesForm):
    sections = [
        ("", ["bomb", "method", "reference_material", "valid_from", "due_on"]),
        (_("Figures from its record"), [entry.key for entry in EXISTING_FIGURES.entries]),
    ]

    class Meta(SeriesForm.Meta):
        fields = ["bomb", "method", "reference_material", "valid_from", "due_on", "remarks"]
        help_texts = {
            "valid_from": _("The day of its last run."),
            "due_on": _("When empty, the method's interval applies."),
            "remarks": _("Say where its original record is kept."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.add_entries(EXISTING_FIGURES, self.instance.existing_figures)
        self.fields["reference_material"].required = False
        if not self.instance.pk:
            self.initial.pop("reference_material", None)  # today's lot is seldom the one used then
        for name in self.names(["valid_from", "heat_capacity_j_k"]):
            self.fields[name].required = True


class CauseForm(RecordForm):
    class Meta:
        model = Calibration
        fields = ["shift_cause"]


class RangeForm(RecordForm, ReasonForm):
    class Meta:
        model = Calibration
        fields: list[str] = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        labels = {"rise_min_k": _("Lowest valid θ"), "rise_max_k": _("Highest valid θ")}
        for name, label in labels.items():
            stored = getattr(self.instance, name)
            self.fields[name] = ConvertedField("K", stored=stored, label=label, required=False)
        self.order_fields(labels)


class RunForm(FiringForm):
    model = CalibrationRun
    has_sulfur = needs_calibration = takes_instrument_result = False


class ExclusionForm(ReasonForm):
    field_order = ["evidence"]
    evidence = forms.ChoiceField(
        label=_("Evidence of incomplete combustion"),
        choices=CalibrationRun.Evidence.choices,
        widget=forms.RadioSelect,
    )


class AcceptanceForm(SignatureForm):
    field_order = ["methods", "acknowledged"]
    methods = forms.MultipleChoiceField(label=_("Accept it for"), widget=forms.CheckboxSelectMultiple)
    acknowledged = forms.MultipleChoiceField(
        label=_("Acknowledge each warning"), required=False, widget=forms.CheckboxSelectMultiple
    )

    def __init__(self, *args: Any, assessment: Assessment, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial = {"digest": assessment.digest, "methods": usual_methods(assessment)}
        findings = {finding["code"]: finding for finding in reversed(assessment.findings)}
        choices = {
            "methods": [(method.key, str(method)) for method in assessment.acceptable_for],
            "acknowledged": [(code, finding_on_page(findings[code])) for code in assessment.warning_codes],
        }
        for name, options in choices.items():
            self.fields[name].choices = options  # type: ignore[attr-defined]
        if not choices["acknowledged"]:
            del self.fields["acknowledged"]
