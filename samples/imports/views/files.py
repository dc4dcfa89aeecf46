from typing import Any

from django.db import transaction
from django.forms import CharField
from django.http import HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.roles import Permission
from lab.tabular import write_csv
from lab.views.base import Action, FormPage, Page
from samples.imports import services
from samples.imports.choices import HINT_CHOICES, PART_LABELS
from samples.imports.forms.corrections import CorrectionForm
from samples.imports.models import ImportFile


class CorrectFile(FormPage):
    title = _("Correct how the file is read")
    template_name = "imports/correction.html"
    permission = Permission.RECORD
    queryset = ImportFile.objects.all()
    form_class = CorrectionForm
    submit_label = _("Save and check again")
    success_message = ""

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"item": self.record}

    @transaction.atomic
    def save(self, form: CorrectionForm) -> ImportFile:
        item = services.instruct(self.record, by=self.user, **form.instructions())
        if name := form.cleaned_data["profile_name"]:
            services.keep_profile(item, by=self.user, name=name)
        return item


class Answer(Action):
    """Settle one ambiguity with one button."""

    permission = Permission.RECORD
    queryset = ImportFile.objects.all()

    def perform(self) -> ImportFile:
        sent, text, item = self.request.POST, CharField(max_length=100), self.record
        hints: dict[str, Any] = {
            name: text.clean(sent[name]) for name in (*HINT_CHOICES, *PART_LABELS) if name in sent
        }
        if "columns" in sent:
            column, _equals, choice = text.clean(sent["columns"]).partition("=")
            hints["columns"] = item.hints.get("columns", {}) | {column: choice}
        if "duplicates" not in hints:
            return services.instruct(item, by=self.user, **hints)
        # Duplicates lie in several files, which must all be answered alike.
        asked = item.batch.files.filter(preview__open_questions__contains=[{"hint": "duplicates"}])
        services.check_again(
            item.batch, by=self.user, only={item.pk, *(other.pk for other in asked)}, **hints
        )
        return item


class LeaveOut(Action):
    permission = Permission.RECORD
    queryset = ImportFile.objects.all()

    def perform(self) -> ImportFile:
        return services.instruct(self.record, by=self.user, left_out=self.request.POST.get("left_out") == "1")


class Problems(Page):
    queryset = ImportFile.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        headers = [gettext("Row"), gettext("Column"), gettext("Problem")]
        rows = ((p["row"], p["column"], p["message"]) for p in self.record.preview.get("problems", []))
        disposition = {"Content-Disposition": content_disposition_header(True, "problems.csv")}
        return StreamingHttpResponse(write_csv(headers, rows), content_type="text/csv", headers=disposition)
