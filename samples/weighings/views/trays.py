from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from calibration.balances.models import Balance
from lab.forms.base import Form
from lab.roles import Permission
from lab.views.base import Action, Page
from lab.views.drafts import DraftPage, owner_of_drafts
from lab.views.lists import ListPage
from samples.forms.selection import chosen_samples
from samples.weighings.display.tray import columns_of, next_mass, samples_on, tray_groups
from samples.weighings.forms.trays import NewTrayForm, TrayForm
from samples.weighings.models import Tray, Weighing
from samples.weighings.selectors.trays import listed_trays
from samples.weighings.services.trays import add_dish, finish_tray, start_tray, update_tray
from samples.weighings.tables import TrayTable


class TrayList(ListPage):
    title = _("Weighings")
    template_name = "weighings/tray_list.html"
    table_class = TrayTable
    empty_text = _("No trays yet. Start one to determine moisture, ash or volatile matter.")

    def get_queryset(self) -> QuerySet[Tray]:
        return listed_trays()


class StartTray(DraftPage):
    title = _("Start a tray")
    template_name = "weighings/tray_form.html"
    form_class = NewTrayForm
    submit_label = _("Start the tray")
    success_message = ""

    def get_form_kwargs(self) -> dict[str, Any]:
        chosen = list(chosen_samples(self.request.GET).values_list("id", flat=True))
        initial = {"quantity": self.request.GET.get("quantity")}
        return super().get_form_kwargs() | {"chosen": chosen, "initial": initial}

    def save_once(self, form: Form) -> Tray:
        return start_tray(by=self.user, **form.cleaned_data)


class TrayPage(Page):
    template_name = "weighings/tray.html"
    queryset = Tray.objects.select_related("procedure", "balance", "oven", "analyst")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        groups = tray_groups(self.record, samples_on(self.record))
        open_rows = [row for group in groups for row in group.rows if row.is_open]
        return super().get_context_data(
            tray=self.record,
            groups=groups,
            columns=columns_of(self.record, groups),
            balance=self.record.balance or _balance_of([row.weighing for row in open_rows]),
            is_open=bool(open_rows),
            can_be_finished=not self.record.finished_at and any(next_mass(row.weighing) for row in open_rows),
            owner=owner_of_drafts(self.user),
            **kwargs,
        )


def _balance_of(weighings: list[Weighing]) -> Balance | None:
    """A tray that names no balance stays on the one that sent its first masses."""
    return next((weighing.balance for weighing in weighings if weighing.balance_id), None)


class EditTray(DraftPage):
    title = _("Correct the tray")
    introduction = _("The change applies to all its dishes.")
    queryset = Tray.objects.all()
    form_class = TrayForm

    def save_once(self, form: Form) -> Tray:
        return update_tray(self.record, by=self.user, **form.cleaned_data)


class FinishTray(Action):
    permission = Permission.RECORD
    queryset = Tray.objects.all()
    success_message = _("The tray is finished. Its dishes are free for other work.")

    def perform(self) -> Tray:
        return finish_tray(self.record, by=self.user)


class AnotherDish(Action):
    """A further dish for the same sample, on the tray of the dish that the address names."""

    permission = Permission.RECORD
    queryset = Weighing.objects.filter(tray__isnull=False).select_related("tray", "sample")

    def perform(self) -> str:
        dish = add_dish(self.record.tray, by=self.user, sample=self.record.sample)
        return f"{self.record.tray.get_absolute_url()}?dish={dish.pk}"
