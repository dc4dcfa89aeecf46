"""The one form behind calibration runs, checks and fuel runs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.catalogues import BOMB_CONDITIONS
from calibration.forms import layout
from calibration.forms.aids import AidRows
from calibration.forms.habits import Habits, habits_of
from calibration.forms.traces import TraceFields
from calibration.models import Bomb, Firing, RiseEntry, Trace
from calibration.observations import OBSERVATIONS
from calibration.standing import before_filling
from calorimetry import ACID_ROUTES
from lab.methods import LabMethod
from lab.models import User


@dataclass(frozen=True)
class Slot:
    """A field, and the options that call for it: `rise_entry=rise,temperatures bomb=3`."""

    field: forms.BoundField
    when: str
    is_shown: bool


class FiringForm(TraceFields, AidRows):
    """`{{ form }}` gives its fields, for a `<form>` with `enctype="multipart/form-data"`.

    With `firing` it finishes or corrects that one. With `bomb` no other can be chosen; to suggest one, give
    it as initial. A subclass names the `model` that it records, and may add fields of its own.
    """

    template_name = "calibration/_firing_fields.html"
    model: type[Firing] | None = None
    has_sulfur = True  # false for benzoic acid
    needs_calibration = True  # false for calibration runs and checks, which are never locked out

    bomb = forms.TypedChoiceField(label=_("Calorimeter and bomb"), coerce=int)
    rise_entry = forms.ChoiceField(label=_("Temperature rise from"), choices=RiseEntry.choices)
    fired_at = forms.DateTimeField(label=_("Fired"), required=False, help_text=_("Now, when empty."))
    fuse_entry = forms.ChoiceField(label=_("Fuse given as"), choices=list(layout.FUSE_ENTRIES.items()))
    wire_entry = forms.ChoiceField(label=_("Wire counted"), choices=list(layout.WIRE_ENTRIES.items()))
    acid_route = forms.ChoiceField(label=_("Acid correction"))
    remarks = forms.CharField(label=_("Remarks"), required=False, max_length=1000, widget=forms.Textarea)
    reason = forms.CharField(
        label=_("Reason for the correction"),
        required=False,
        max_length=1000,
        help_text=_("Needed when you change or remove what was recorded."),
    )
    revision = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(
        self,
        *args: Any,
        user: User,
        method: LabMethod,
        firing: Firing | None = None,
        bomb: Bomb | None = None,
        **kwargs: Any,
    ) -> None:
        super().__init__(*args, **kwargs)
        self.method, self.firing = method, firing
        self.trace: Trace | None = None
        self.recorded = layout.standard_keys(firing.observations) if firing else {}
        self.recorded_options = layout.options_of(firing) if firing else {}
        # A correction shows only what was recorded, but a run that is merely weighed has the rest to come.
        habits = Habits() if firing and firing.fired_at else habits_of(user, self.model)
        self._add_bombs(bomb, habits)
        self._add_choices(habits)
        self._add_observations(habits)
        self.add_aid_rows(firing.aids if firing else [])
        if firing:
            self.initial |= {name: getattr(firing, name) for name in ("fired_at", "remarks", "revision")}
        else:
            del self.fields["reason"], self.fields["revision"]

    def firing_fields(self) -> dict[str, Any]:
        """A valid form as keyword arguments for the services, or for `enter`. Stores nothing.

        For a recorded firing they include `revision` and `reason`.
        """
        data = self.cleaned_data
        fields = {name: data[name] for name in ("remarks", "reason", "revision") if name in self.fields}
        fields |= {"bomb": self.bombs[data["bomb"]], "aids": self.entered_aids()}
        if self["fired_at"].initial != data["fired_at"]:  # as the form showed it, to the second
            fields["fired_at"] = data["fired_at"]
        for key, name in self.spelt.items():
            if self._is_called_for(key):
                fields[name] = data[name]
            elif key in self.recorded and self._was_switched_from(key):
                fields[name] = None
        if fields["aid_mass_g"] is None and self.recorded.keys() & layout.AID_KEYS != {"aid_j_g"}:
            fields[self.spelt["aid_j_g"]] = None  # remembered, but this run has no aid
        if self.trace or data["rise_entry"] != RiseEntry.TRACE:
            fields["trace"] = self.trace
        return fields

    def clean(self) -> None:
        for key in (*self.spelt, *layout.TRACE_SOURCES, *layout.TRACE_HINTS):
            if not self._is_called_for(key):
                self.errors.pop(self.spelt.get(key, key), None)
        if self._is_called_for("trace_file") and (found := self.read_trace()):
            self._take_trace(*found)

    def field_for(self, name: str) -> str | None:
        if name == "trace":
            return "trace_text" if (self["trace_text"].data or "").strip() else "trace_file"
        field = super().field_for(name)
        key = OBSERVATIONS.by_key[field].key if field in OBSERVATIONS.by_key else None
        return None if key and not self._is_called_for(key) else field

    def get_context(self) -> dict[str, Any]:
        self.keep_upload()
        aid_names = [name for row in self.aid_rows for name in row.values()]
        groups = {
            "observed": list(self._slots(layout.OBSERVED)),
            "aid": list(self._slots(layout.AID_KEYS)),
            "rare": list(self._slots(layout.RARE)),
        }
        usual = [list(self._slots(row)) for row in layout.USUAL]
        placed = {slot.field.name for slot in chain(*groups.values(), *usual)} | {*aid_names, "reason"}
        self._focus(groups["observed"])
        in_use = [slot.field.name for slot in groups["rare"] if slot.is_shown]
        bomb = self._chosen_bomb()
        return {
            **super().get_context(),
            **groups,
            "usual": usual,
            "own": [field for field in self.visible_fields() if field.name not in placed],
            "aid_rows": [[self[name] for name in row.values()] for row in self.aid_rows],
            "aids_open": self._holds_anything(["aid_mass_g", *aid_names])
            or self[self.spelt["aid_j_g"]].errors,
            "rare_open": self._holds_anything(in_use),
            "findings": before_filling(bomb, self.method if self.needs_calibration else None) if bomb else [],
        }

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
        self.initial = usual | self.recorded_options | self.initial

    def _add_observations(self, habits: Habits) -> None:
        offered = {route for route, _label in self.fields["acid_route"].choices}  # type: ignore[attr-defined]
        calorimeters = {pk: bomb.calorimeter for pk, bomb in self.bombs.items()}
        total_mass = [str(pk) for pk, c in calorimeters.items() if c.mass_basis == "total"]
        stem = [str(pk) for pk, c in calorimeters.items() if "immersion" in c.constants]
        static = [str(pk) for pk, c in calorimeters.items() if c.jacket == "static"]
        needed_by = {"crucible_mass_g": total_mass, "crucible_material": total_mass}
        needed_by |= {"stem_c": stem, "jacket_rise_k": static}
        self.bombs_needing = {key: pks for key, pks in needed_by.items() if key not in self.recorded}
        unneeded = {key for key, pks in self.bombs_needing.items() if not pks}
        unneeded |= set() if self.has_sulfur else set(layout.SULFATE_KEYS)
        for entry in OBSERVATIONS.entries:
            if offered.isdisjoint(layout.options_calling_for(entry.key).get("acid_route", offered)):
                unneeded.add(entry.key)
        entries = [e for e in OBSERVATIONS.entries if e.key in self.recorded or e.key not in unneeded]
        usual = {key: None for c in calorimeters.values() for key in BOMB_CONDITIONS.take(dict(c.constants))}
        given = self.recorded | layout.standard_keys(usual)
        carried = {key: v for key, v in habits.constants.items() if OBSERVATIONS.by_key[key].key not in given}
        self.add_entries(OBSERVATIONS, carried | (self.firing.observations if self.firing else {}), entries)
        self.fields["mass_g"].required = True
        for name in [] if self.firing else self.names(layout.standard_keys(usual)):
            self.fields[name].help_text = _("The calorimeter's usual, when empty.")

    def _take_trace(self, trace: Trace, stated_fired_min: float | None) -> None:
        self.trace = trace
        if self.firing and self.firing.trace_id:  # periods left as they were belong to the old trace
            self.cleaned_data |= {
                key: None for key in ("fired_min", "main_end_min") if key not in self.changed_data
            }
        if self.cleaned_data.get("fired_min") is None:
            self.cleaned_data["fired_min"] = stated_fired_min

    def _focus(self, observed: list[Slot]) -> None:
        """On the first thing still to be typed."""
        empty = (slot.field for slot in observed if slot.is_shown and slot.field.value() is None)
        if not self.is_bound and (first := next(empty, None)):
            first.field.widget.attrs["autofocus"] = True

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

    def _slots(self, keys: tuple[str, ...]) -> Iterator[Slot]:
        for key in keys:
            for name in self.names([key]):
                when = " ".join(
                    f"{choice}={','.join(options)}" for choice, options in self._conditions(key).items()
                )
                yield Slot(self[name], when, self._is_called_for(key))

    def _holds_anything(self, names: list[str]) -> bool:
        return any(self[name].errors or self[name].value() not in (None, "") for name in names)
