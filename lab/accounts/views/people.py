"""The administrator's pages."""

from typing import Any

import django_tables2
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from lab.accounts import lockouts
from lab.accounts.forms import EditPersonForm, PersonForm
from lab.display.columns import Column
from lab.models import User
from lab.roles import Permission
from lab.services import people
from lab.templatetags.ui import badge
from lab.views.base import Action, FormPage, Page
from lab.views.lists import ListPage

from .profile import AddToken, account_facts


def page_of(record: User) -> str:
    return reverse("accounts:user", args=[record.pk])


class PersonTable(django_tables2.Table):
    full_name = Column(_("Full name"), linkify=page_of)
    username = Column(_("User name"))
    role_names = Column(_("Roles"), orderable=False)
    email = Column(_("Email address"))
    last_login = Column(_("Last signed in"))
    is_active = django_tables2.Column(_("State"))

    def render_is_active(self, value: bool) -> str:
        return badge(self.value_is_active(value), "good" if value else "neutral")

    def value_is_active(self, value: bool) -> str:
        return str(_("Active") if value else _("Deactivated"))


class PersonList(ListPage):
    title = _("People")
    template_name = "accounts/person_list.html"
    permission = Permission.ADMINISTER
    queryset = User.objects.order_by("-is_active", "full_name")
    table_class = PersonTable


class PersonPage(Page):
    template_name = "accounts/person.html"
    permission = Permission.ADMINISTER
    queryset = User.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**account_facts(self.record), **kwargs)


class AddPerson(FormPage):
    title = _("Add a person")
    permission = Permission.ADMINISTER
    form_class = PersonForm

    def save(self, form: PersonForm) -> str:
        return page_of(people.add_person(by=self.user, **form.cleaned_data))


class EditPerson(AddPerson):
    title = _("Edit the person")
    form_class = EditPersonForm
    queryset = User.objects.all()

    def save(self, form: PersonForm) -> str:
        return page_of(people.update_person(self.record, by=self.user, **form.cleaned_data))


class AddTokenForPerson(AddToken):
    permission = Permission.ADMINISTER


class PersonAction(Action):
    permission = Permission.ADMINISTER
    queryset = User.objects.all()


class Unlock(PersonAction):
    success_message = _("Any lock-out is lifted.")

    def perform(self) -> str:
        return page_of(lockouts.unlock(self.record, by=self.user, request=self.request))


class RemoveAuthenticator(PersonAction):
    success_message = _("The authenticator app is removed.")

    def perform(self) -> str:
        return page_of(lockouts.remove_authenticator(self.record, by=self.user))


class UnlinkProvider(PersonAction):
    success_message = _("The link to the identity provider is removed.")

    def perform(self) -> str:
        return page_of(lockouts.unlink_provider(self.record, by=self.user))
