"""The choices on a firing's form, which decide the fields that it shows."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.forms import layout
from calibration.forms.defaults import Habits
from calibration.models import Bomb, Firing, RiseEntry
from calorimetry import ACID_ROUTES
from lab.forms.base import Form
from lab.methods import LabMethod


class FiringChoices(Form):
    has_sulfur = True  # false for benzoic acid
    needs_calibration = True  # false for calibration runs and checks, which are never locked out

    method: LabMethod
    firing: Firing | None
    recorded_options: dict[str, str]
    bombs_needing: dict[str, list[str]]  # observations that only some calorimeters call for

    bomb = forms.TypedChoiceField(label=_("Calorimeter and bomb"), coerce=int)
    rise_entry = forms.ChoiceField(label=_("Temperature rise from"), choices=RiseEntry.choices)
    fuse_entry = forms.ChoiceField(label=_("Fuse given as"), choices=list(layout.FUSE_ENTRIES.items()))
    wire_entry = forms.ChoiceField(label=_("Wire counted"), choices=list(layout.WIRE_ENTRIES.items()))
    acid_route = forms.ChoiceField(label=_("Acid correction"))

    def _add_bombs(self, only: Bomb | None, habits: Habits) -> None:
        usable = Q(in_use=True, calorimeter__in_use=True) | Q(pk=self.firing.bomb_id if self.firing else None)
        bombs = (
            Bomb.objects.filter(usable).select_related("calorimeter").order_by("calorimeter__name", "name")
        )
        self.bombs = {bomb.pk: bomb for bomb in ([only] if only else bombs)}
        suggested = self.initial.get("bomb")
        likely = [self.firing and self.firing.bomb_id, getattr(suggested, "pk", suggested), habits.bomb_id]
        likely += list(self.bombs) if len(self.bombs) == 1 else []
        self.initial["bomb"] = next((pk for pk in likely if str(pk) in map(str, self.bombs)), None)
        choices = [(pk, f"{bomb.calorimeter} / {bomb}") for pk, bomb in self.bombs.items()]
        field: Any = self.fields["bomb"]
        field.choices = choices if self.initial["bomb"] else [("", "—"), *choices]
        query = urlencode({"method": self.method.key} if self.needs_calibration else {})
        field.widget.attrs["data-notice"] = f"{reverse('calibration:bomb-notice')}?{query}"
        if not self.firing:
            usual = (f"{pk}={bomb.calorimeter.rise_entry}" for pk, bomb in self.bombs.items())
            field.widget.attrs["data-rise-entries"] = " ".join(usual)

    def _add_choices(self, habits: Habits) -> None:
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
        bomb = self.bombs.get(int(self.initial["bomb"] or 0))
        usual = {"fuse_entry": "heat", "wire_entry": "none", "acid_route": routes[0]} | habits.options
        if usual["acid_route"] not in routes:
            usual["acid_route"] = routes[0]
        if "rise_entry" not in usual or (bomb and bomb.pk != habits.bomb_id):
            usual["rise_entry"] = bomb.calorimeter.rise_entry if bomb else RiseEntry.RISE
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
