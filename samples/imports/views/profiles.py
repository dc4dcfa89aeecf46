from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.roles import Permission
from lab.views.base import FormPage, Page
from lab.views.lists import ListPage
from samples.imports.choices import HINT_CHOICES, HINT_LABELS
from samples.imports.fields import FIELD_NAMED
from samples.imports.forms.uploads import ProfileForm
from samples.imports.models import CONSTANTS, Profile
from samples.imports.services import update_profile
from samples.imports.tables import ProfileTable


class ProfileList(ListPage):
    title = _("Import profiles")
    template_name = "imports/profile_list.html"
    queryset = Profile.objects.select_related("calorimeter", "bomb")
    table_class = ProfileTable
    empty_text = _(
        "No profiles yet. Import an instrument’s file, correct how it is read, and name the profile there."
    )


class ProfilePage(Page):
    template_name = "imports/profile.html"
    queryset = Profile.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        hints = self.record.hints
        facts = [
            (label, HINT_CHOICES[name][hints[name]]) for name, label in HINT_LABELS.items() if name in hints
        ]
        chosen = [
            (heading, *choice.partition(":")[::2]) for heading, choice in hints.get("columns", {}).items()
        ]
        columns = [(heading, FIELD_NAMED.get(name), unit) for heading, name, unit in chosen]
        return super().get_context_data(
            facts=[*facts, *CONSTANTS.shown(self.record.constants)], columns=columns
        )


class EditProfile(FormPage):
    title = _("Edit the profile")
    permission = Permission.RECORD
    queryset = Profile.objects.all()
    form_class = ProfileForm

    def save(self, form: ProfileForm) -> Profile:
        return update_profile(self.record, by=self.user, **form.cleaned_data)
