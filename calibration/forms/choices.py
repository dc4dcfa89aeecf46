"""The choices on a firing's form, which decide the fields that it shows."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.forms import layout
from calibration.forms.defaults import Habits, last_bomb_id, usual_options
from calibration.models import Bomb, Firing, RiseEntry
from calorimetry import ACID_ROUTES
from lab.forms.base import Form
from lab.methods import LabMethod
from lab.models import User


class FiringChoices(Form):
    has_sulfur = True  # false for benzoic acid
    needs_calibration = True  # false for calibration runs and checks, which are never locked out
    takes_instrument_result = True  # false for calibration runs
    model: type[Firing] | None = None

    method: LabMethod
    firing: Firing | None
    recorded_options: dict[str, str]
    bombs_needing: dict[str, list[str]]  # observations that only some calorimeters call for

    bomb = forms.TypedChoiceField(label=_("Calorimeter and bomb"), coerce=int)
    rise_entry = forms.ChoiceField(label=_("The calorimeter gives"), choices=RiseEntry.choices)
    fuse_entry = forms.ChoiceField(label=_("Fuse given as"), choices=list(layout.FUSE_ENTRIES.items()))
    wire_entry = forms.ChoiceField(label=_("Wire counted"), choices=list(layout.WIRE_ENTRIES.items()))
    acid_route = forms.ChoiceField(label=_("Acid correction"))
    # The calorimeter whose constants the page shows. firing.js replaces them when another is chosen.
    constants_of = forms.CharField(required=False, widget=forms.HiddenInput)

    def _add_bombs(self, only: Bomb | None, user: User) -> Bomb | None:
        """Returns the one that the form starts with."""
        usable = Q(in_use=True, calorimeter__in_use=True) | Q(pk=self.firing.bomb_id if self.firing else None)
        bombs = (
            Bomb.objects.filter(usable).select_related("calorimeter").order_by("calorimeter__name", "name")
        )
        self.bombs = {bomb.pk: bomb for bomb in ([only] if only else bombs)}
        suggested = self.initial.get("bomb")
        likely = [self.firing and self.firing.bomb_id, getattr(suggested, "pk", suggested)]
        likely += list(self.bombs) if len(self.bombs) == 1 else []
        by_text = {str(pk): bomb for pk, bomb in self.bombs.items()}
        first = next((by_text[str(pk)] for pk in likely if str(pk) in by_text), None)
        if not first and not self.is_bound:
            first = self.bombs.get(last_bomb_id(user, self.model) or 0)
        self.initial["bomb"] = first and first.pk
        choices = [(pk, f"{bomb.calorimeter} / {bomb}") for pk, bomb in self.bombs.items()]
        field: Any = self.fields["bomb"]
        field.choices = choices if first else [("", "—"), *choices]
        query = {"method": self.method.key} if self.needs_calibration else {}
        query |= {"kind": self.model._meta.label_lower} if self.model else {}
        field.widget.attrs["data-notice"] = f"{reverse('calibration:bomb-notice')}?{urlencode(query)}"
        if not (self.firing and self.firing.fired_at):  # a correction keeps what was recorded
            homes = (f"{pk}={bomb.calorimeter_id}" for pk, bomb in self.bombs.items())
            field.widget.attrs["data-calorimeters"] = " ".join(homes)
            self.initial["constants_of"] = first and first.calorimeter_id
        return first

    def _add_choices(self, bomb: Bomb | None, habits: Habits) -> None:
        labels = {route: gettext(label) for route, label in ACID_ROUTES.items()} | layout.NITRIC_ENTRIES
        routes = list(self.method.rules.acid_routes)
        if "nitric" in routes:
            routes.insert(routes.index("nitric") + 1, "nitric-per-gram")
        if (recorded := self.recorded_options.get("acid_route")) and recorded not in routes:
            routes.append(recorded)
        if not self.has_sulfur:
            labels["canmet"] = gettext("None in a calibration")
        field: Any = self.fields["acid_route"]
        field.choices = [(route, labels[route]) for route in routes]
        usual = usual_options(bomb, habits)
        if usual.get("acid_route") not in routes:
            usual["acid_route"] = routes[0]
        if not self.takes_instrument_result:
            rise_entry: Any = self.fields["rise_entry"]
            rise_entry.choices = [choice for choice in RiseEntry.choices if choice[0] != RiseEntry.INSTRUMENT]
            usual["rise_entry"] = usual["rise_entry"].replace(RiseEntry.INSTRUMENT, RiseEntry.RISE)
        self.initial = {**usual, **self.recorded_options, **self.initial}

    def _value(self, name: str) -> str:
        return str(self[name].value() or "")

    def _chosen_bomb(self) -> Bomb | None:
        return next((bomb for pk, bomb in self.bombs.items() if str(pk) == self._value("bomb")), None)

    def _conditions(self, key: str) -> dict[str, list[str]]:
        bombs = {"bomb": self.bombs_needing[key]} if key in self.bombs_needing else {}
        return layout.options_calling_for(key) | bombs

    def _is_called_for(self, key: str) -> bool:
        return all(self._value(choice) in options for choice, options in self._conditions(key).items())

    def _was_switched_from(self, key: str) -> bool:
        """A hidden observation is removed only when the person chose another way to give it."""
        return any(self._value(choice) != self.initial[choice] for choice in layout.options_calling_for(key))
