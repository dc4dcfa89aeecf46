"""Runs of benzoic acid: those of a series, and conditioning runs."""

from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calibration.forms.series import ExclusionForm, RunForm
from calibration.forms.traces import PeriodsForm
from calibration.models import Bomb, Calibration, CalibrationRun
from calibration.services import series
from lab.forms.base import Form, ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage, Page
from lab.views.drafts import DraftPage

from .firings import PeriodsPage

RUNS = CalibrationRun.objects.select_related("calibration", "calorimeter", "bomb", "analyst", "trace")
# Each key of the output with its label, and its decimals in the standard unit.
FIGURES = (
    ("heat_capacity_j_k", _("Effective heat capacity ε"), 1),
    ("rise_k", _("Corrected rise θ"), 4),
    ("benzoic_acid_j_g", _("Value of the benzoic acid"), 1),
    ("fuse_j", _("Fuse"), 1),
    ("ignition_j", _("Ignition"), 1),
    ("wire_j", _("Wire"), 1),
    ("nitric_j", _("Nitric acid"), 1),
    ("aid_j", _("Combustion aids"), 1),
    ("reference_c", _("Reference temperature"), 1),
    ("main_period_min", _("Main period"), 2),
)


class RunPage(Page):
    template_name = "calibration/run.html"
    queryset = RUNS

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        run, calibration = self.record, self.record.calibration
        findings = calibration.output["findings"] if calibration else []
        return super().get_context_data(
            shown=[row for row in FIGURES if run.figures.get(row[0]) is not None],
            findings=[each for each in findings if each["where"] == f"calibration.runs.{run.number - 1}"],
            may_change=self.user.may(Permission.RECORD) and (not calibration or calibration.is_open),
            **kwargs,
        )


class AddRun(DraftPage):
    title = _("Record a calibration run")
    introduction: StrOrPromise = _(
        "With only the mass, the run is kept as weighed, and you finish it after firing."
    )
    queryset: Any = Calibration.objects.select_related("bomb__calorimeter").defer("output")
    form_class = RunForm
    success_message = _("The run is recorded.")

    def calibration_and_bomb(self) -> tuple[Calibration | None, Bomb]:
        return self.record, self.record.bomb

    def get_form_kwargs(self) -> dict[str, Any]:
        calibration, bomb = self.calibration_and_bomb()
        return super().get_form_kwargs() | {
            "user": self.user,
            "method": series.method_of(calibration),
            "bomb": bomb,
        }

    def save_once(self, form: RunForm) -> Calibration | CalibrationRun:
        calibration, _bomb = self.calibration_and_bomb()
        run = series.record_run(by=self.user, calibration=calibration, **form.firing_fields())
        return run if run.trace_id or not calibration else calibration  # to show its trace


class AddConditioningRun(AddRun):
    title = _("Record a conditioning run")
    introduction = _("It counts as a firing of the bomb, and belongs to no series.")
    queryset = Bomb.objects.select_related("calorimeter")

    def calibration_and_bomb(self) -> tuple[Calibration | None, Bomb]:
        return None, self.record


class EditRun(AddRun):
    introduction = ""
    queryset = RUNS

    def get_title(self) -> StrOrPromise:
        return _("Correct the run") if self.record.fired_at else _("Finish the run")

    def calibration_and_bomb(self) -> tuple[Calibration | None, Bomb]:
        return self.record.calibration, self.record.bomb

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"firing": self.record}

    def save_once(self, form: RunForm) -> CalibrationRun:
        return series.update_run(self.record, by=self.user, **form.firing_fields())


class RunPeriods(PeriodsPage):
    queryset = RUNS

    def save(self, form: PeriodsForm) -> CalibrationRun:
        return series.update_run(self.record, by=self.user, **form.cleaned_data)


class ExcludeRun(FormPage):
    title = _("Exclude the run")
    introduction = _(
        "A fired run may be excluded only for incomplete combustion, not as an outlier. It stays on record."
    )
    permission = Permission.RECORD
    queryset = RUNS
    submit_label = _("Exclude")
    success_message = _("The run is excluded.")

    def get_form_class(self) -> type[Form]:
        return ExclusionForm if self.record.fired_at and self.record.calibration else ReasonForm

    def save(self, form: Form) -> Calibration | CalibrationRun:
        run = series.exclude_run(self.record, by=self.user, **form.cleaned_data)
        return run.calibration or run


class RestoreRun(FormPage):
    title = _("Count the run again")
    permission = Permission.RECORD
    queryset = RUNS
    form_class = ReasonForm

    def save(self, form: ReasonForm) -> CalibrationRun:
        return series.restore_run(self.record, by=self.user, **form.cleaned_data)
