from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.balances.print_lines import origin_of
from lab.errors import Refused
from lab.forms.base import Form
from lab.roles import Permission
from lab.templatetags.ui import figure
from lab.views.base import Page
from lab.views.drafts import DraftPage, owner_of_drafts
from samples.models import Sample
from samples.weighings.display.rows import row_of
from samples.weighings.display.tray import columns_of, tray_groups
from samples.weighings.forms.weighings import DiscardForm, ValueForm, WeighingForm
from samples.weighings.models import Tray, Weighing
from samples.weighings.selectors.cases import weighings_of
from samples.weighings.selectors.figures import figures_now, figures_of
from samples.weighings.selectors.history import mass_entries
from samples.weighings.services.weighings import discard_weighing, update_weighing


class WeighingPage(Page):
    template_name = "weighings/weighing.html"
    queryset = Weighing.objects.select_related("sample", "tray", "procedure", "balance", "oven", "analyst")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        weighing, sample = self.record, self.record.sample
        figures = figures_now(sample, weighings_of(sample)) if sample.is_open else figures_of(sample.result)
        latest = {entry.key: entry for entry in mass_entries([weighing])}
        lines = weighing.print_lines
        return super().get_context_data(
            weighing=weighing,
            row=row_of(weighing, figures),
            findings=figures.findings_at(weighing.where, f"determinations.{weighing.quantity}"),
            masses=[
                (key, mass_g, latest.get(key), origin_of(lines.get(key, "")), lines.get(key, ""))
                for key, mass_g in weighing.masses.items()
            ],
            **kwargs,
        )


class EditWeighing(DraftPage):
    title = _("Enter or correct")
    template_name = "weighings/weighing_form.html"
    queryset = Weighing.objects.select_related("sample")
    form_class = WeighingForm

    def save_once(self, form: Form) -> Weighing:
        return update_weighing(self.record, by=self.user, **form.cleaned_data)


class DiscardWeighing(DraftPage):
    title = _("Discard the dish")
    introduction = _("It stays on record but no longer counts. This cannot be undone.")
    queryset = Weighing.objects.select_related("sample", "tray")
    form_class = DiscardForm
    submit_label = _("Discard the dish")
    success_message = _("The dish is discarded.")

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"weighing": self.record}

    def save_once(self, form: Form) -> Tray | Sample:
        weighing = discard_weighing(self.record, by=self.user, **form.cleaned_data)
        return weighing.tray or weighing.sample


class SaveValue(Page):
    """Saves one cell of a tray for tray.js, and answers with the sample's rows as they are now.

    Sending a value twice is harmless. One that would replace another needs a reason, so a page that is out
    of date cannot overwrite a colleague's entry.
    """

    http_method_names = ["post"]
    permission = Permission.RECORD
    queryset = Weighing.objects.filter(tray__isnull=False).select_related("sample", "tray__procedure")

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.POST.get("owner", owner := owner_of_drafts(self.user)) != owner:
            return JsonResponse({"problem": "someone-else"}, status=409)
        message, needs_reason = self._save(ValueForm(request.POST))
        tray = self.record.tray
        groups = tray_groups(tray, [self.record.sample])
        context = {"tray": tray, "group": groups[0], "columns": columns_of(tray, groups)}
        rows = render_to_string("weighings/_tray_sample.html", context, request)
        answer = {"rows": rows, "message": message, "needsReason": needs_reason}
        return JsonResponse(answer, status=400 if message else 200)

    def _save(self, form: ValueForm) -> tuple[str, bool]:
        """Why the value was refused, if it was, and whether a reason would help."""
        if not form.is_valid():
            return " ".join(str(text) for texts in form.errors.values() for text in texts), False
        weighing, key = self.record, form.cleaned_data["key"]
        changes = {key: form.cleaned_data["value"]}
        if form.cleaned_data["balance"] and not weighing.balance_id:
            changes["balance"] = form.cleaned_data["balance"]
        try:
            update_weighing(weighing, by=self.user, reason=form.cleaned_data["reason"], **changes)
        except Refused as error:
            return str(error), False
        except ValidationError as error:
            if "reason" not in getattr(error, "error_dict", {}):
                return " ".join(error.messages), False
            weighing.refresh_from_db()
            recorded = weighing.dish if key == "dish" else figure(weighing.masses.get(key))
            return gettext("Recorded: %(value)s. To correct it, give a reason.") % {"value": recorded}, True
        return "", False
