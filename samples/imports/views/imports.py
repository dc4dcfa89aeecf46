from typing import Any

from django.core.exceptions import ValidationError
from django.forms import CharField
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django_htmx.http import HttpResponseClientRefresh

from lab.ops.health import is_alive
from lab.roles import Permission
from lab.views.base import Action, FormPage, Page
from lab.views.lists import ListPage
from samples.imports import blanks, services
from samples.imports.forms.destination import SharedForm
from samples.imports.forms.uploads import UploadForm
from samples.imports.models import Import, with_file_names
from samples.imports.progress import percent_done
from samples.imports.tables import ImportFilter, ImportTable
from samples.models import Sample

from .previews import FilePreview


class ImportList(ListPage):
    title = _("Imports")
    template_name = "imports/import_list.html"
    queryset = with_file_names(Import.objects.select_related("analyst"))
    table_class = ImportTable
    filterset_class = ImportFilter
    empty_text = _(
        "No imports yet. Import traces, Parr run files, or tables of runs, samples, analyses and weighings."
    )


class Upload(FormPage):
    """`?sample=` or `?calibration=` suggests where the files go."""

    title = _("Import files")
    template_name = "imports/upload.html"
    permission = Permission.RECORD
    form_class = UploadForm
    success_message = ""
    extra_context = {"blanks": blanks.LABELS}

    def get_initial(self) -> dict[str, Any]:
        asked = self.request.GET.get("sample", "")
        sample = Sample.objects.filter(pk=asked).first() if asked.isdecimal() and len(asked) < 19 else None
        return {"sample": sample.number if sample else "", "calibration": self.request.GET.get("calibration")}

    def save(self, form: UploadForm) -> Import:
        return services.start_import(by=self.user, **form.cleaned_data)


class Blank(Page):
    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        return blanks.blank_table(**kwargs)


class ImportPage(Page):
    template_name = "imports/import.html"
    queryset = Import.objects.select_related("analyst")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        equipment = ("calorimeter", "bomb__calorimeter")
        items = self.record.files.select_related(*equipment, *(f"profile__{name}" for name in equipment))
        files = sorted(map(FilePreview, items), key=lambda file: not file.problem_count)
        counted = [file.counts for file in files if not file.item.left_out]
        totals = {key: sum(counts.get(key, 0) for counts in counted) for key in ("new", "updated", "known")}
        return super().get_context_data(
            files=files,
            totals=totals,
            shared_form=_shared_form(files) if self.record.is_waiting else None,
            has_questions=any(file.open_questions() for file in files),
            has_analyses=any(
                file.kind == "analyses" and file.problem_count and file.counts for file in files
            ),
            **(_progress(self.record) if self.record.is_busy else {}),
        )


def _shared_form(files: list[FilePreview]) -> SharedForm | None:
    """It starts at what all the files have in common, and asks only what their kinds can use."""
    kinds, initial = {file.kind for file in files}, {}
    for name in SharedForm.base_fields:
        values = {file.item.serializable_value(name) for file in files}
        initial[name] = values.pop() if len(values) == 1 else None
    form = SharedForm(initial=initial)
    if not kinds & {"runs", "parr", "trace"}:
        del form.fields["calorimeter"], form.fields["bomb"]
    for field in form.fields.values():
        field.widget.attrs["form"] = "check"
    return form if kinds - {""} else None


class ImportProgress(Page):
    queryset = Import.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.record.is_busy:
            return HttpResponseClientRefresh()
        return render(request, "imports/_progress.html", {"record": self.record, **_progress(self.record)})


def _progress(batch: Import) -> dict[str, Any]:
    return {"percent": percent_done(batch.pk, batch.status), "has_worker": is_alive("slow_worker")}


class ImportAction(Action):
    permission = Permission.RECORD
    queryset = Import.objects.all()


class Confirm(ImportAction):
    def perform(self) -> Import:
        seen = self.request.POST.get("revision", "")
        return services.confirm_import(
            self.record, by=self.user, revision=int(seen) if seen.isdecimal() and len(seen) < 10 else None
        )


class CheckAgain(ImportAction):
    def perform(self) -> Import:
        reason = CharField(required=False, max_length=1000).clean(self.request.POST.get("reason"))
        if not (form := SharedForm(self.request.POST)).is_valid():
            raise ValidationError(form.errors.as_data())
        shared = {name: value for name, value in form.cleaned_data.items() if value}
        return services.check_again(self.record, by=self.user, reason=reason, **shared)


class Cancel(ImportAction):
    def perform(self) -> Import:
        return services.cancel_import(self.record, by=self.user)
