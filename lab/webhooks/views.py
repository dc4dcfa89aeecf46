from typing import Any

import django_tables2
from django import forms
from django.core.paginator import Paginator
from django.db.models import OuterRef, Subquery
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_lazy as _

from lab.display.columns import Column
from lab.events import Event
from lab.forms.base import RecordForm
from lab.roles import Permission
from lab.templatetags.ui import badge
from lab.views.base import Action, FormPage, Page
from lab.views.lists import ROWS_PER_PAGE, ListPage

from . import services
from .models import Delivery, Webhook


class WebhookForm(RecordForm):
    events = forms.MultipleChoiceField(
        label=_("Events"), choices=Event.choices, widget=forms.CheckboxSelectMultiple
    )

    class Meta:
        model = Webhook
        fields = ["name", "url", "events", "is_active"]
        widgets = {"url": forms.Textarea({"rows": 1, "spellcheck": "false"})}  # for the whole width


class WebhookTable(django_tables2.Table):
    name = Column(_("Name"), linkify=True)
    url = Column(_("Address"), attrs={"td": {"class": "text-break"}})
    event_names = Column(_("Events"), orderable=False)
    is_active = django_tables2.Column(_("State"))
    last_state = django_tables2.Column(_("Latest delivery"), orderable=False)

    def render_is_active(self, value: bool) -> str:
        return badge(self.value_is_active(value), "good" if value else "neutral")

    def value_is_active(self, value: bool) -> str:
        return str(_("Active") if value else _("Switched off"))

    def render_last_state(self, value: str) -> str:
        return str(Delivery.State(value).label)


class WebhookList(ListPage):
    title = _("Webhooks")
    template_name = "webhooks/webhook_list.html"
    permission = Permission.ADMINISTER
    queryset = Webhook.objects.order_by("name").annotate(
        last_state=Subquery(
            Delivery.objects.filter(webhook=OuterRef("pk")).order_by("-id").values("state")[:1]
        )
    )
    table_class = WebhookTable
    empty_text = _(
        "No webhooks yet. Add one to tell another system when a report is issued or a check fails."
    )


class WebhookPage(Page):
    template_name = "webhooks/webhook.html"
    permission = Permission.ADMINISTER
    queryset = Webhook.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        deliveries = self.record.deliveries.order_by("-id").prefetch_related("attempts")
        page = Paginator(deliveries, ROWS_PER_PAGE).get_page(self.request.GET.get("page"))
        return super().get_context_data(deliveries=page, **kwargs)


class AddWebhook(FormPage):
    title = _("Add a webhook")
    permission = Permission.ADMINISTER
    form_class = WebhookForm

    def save(self, form: WebhookForm) -> Webhook:
        return services.add_webhook(by=self.user, **form.cleaned_data)


class EditWebhook(AddWebhook):
    title = _("Edit the webhook")
    queryset = Webhook.objects.all()

    def save(self, form: WebhookForm) -> Webhook:
        return services.update_webhook(self.record, by=self.user, **form.cleaned_data)


class WebhookAction(Action):
    permission = Permission.ADMINISTER
    queryset = Webhook.objects.all()


class ReplaceSecret(WebhookAction):
    success_message = _("The secret is replaced. Give the new one to the receiver.")

    def perform(self) -> Webhook:
        return services.replace_secret(self.record, by=self.user)


class SendTest(WebhookAction):
    success_message = _("A test is on its way.")

    def perform(self) -> Webhook:
        return services.send_test(self.record, by=self.user).webhook


class Resend(WebhookAction):
    success_message = _("It is on its way again.")

    def perform(self) -> Webhook:
        delivery = get_object_or_404(self.record.deliveries, pk=self.kwargs["delivery"])
        return services.resend(delivery, by=self.user).webhook
