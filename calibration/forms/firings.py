"""The one form behind calibration runs, checks and fuel runs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calibration.balances.forms.fields import BalanceField
from calibration.entered_values import BOMB_CONDITIONS
from calibration.forms import layout
from calibration.forms.aids import AidRows
from calibration.forms.choices import FiringChoices
from calibration.forms.defaults import CARRIED, Habits, habits_with, is_known
from calibration.forms.traces import TraceFields
from calibration.models import Bomb, Calorimeter, Firing, RiseEntry, Trace
from calibration.observations import OBSERVATIONS, PERIOD_KEYS
from calibration.selectors.validity import before_filling
from lab.display.numbers import format_number
from lab.methods import LabMethod
from lab.models import User


@dataclass(frozen=True)
class Slot:
    """A field, and the options that call for it: `rise_entry=rise,temperatures bomb=3`."""

    field: forms.BoundField
    when: str
    is_shown: bool
    is_carried: bool = False  # it may hold a constant of the calorimeter


class FiringForm(TraceFields, AidRows, FiringChoices):
    """`{{ form }}` gives its fields, for a `<form>` with `enctype="multipart/form-data"`.

    With `firing` it finishes or corrects that one. With `bomb` no other can be chosen; to suggest one, give
    it as initial. A subclass names the `model` that it records, and may add fields of its own.
    """

    template_name = "calibration/_firing_fields.html"

    fired_at = forms.DateTimeField(label=_("Fired"), required=False, help_text=_("Now, when empty."))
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
        bomb = self._add_bombs(bomb, user)
        # A correction shows only what was recorded, but a run that is merely weighed has the rest to come.
        needs_defaults = not firing.fired_at if firing else not self.is_bound
        self.habits = habits = habits_with(bomb, self.model) if bomb and needs_defaults else Habits()
        self._add_choices(bomb, habits)
        self._add_observations(habits)
        self._state_strengths()
        self._add_balance(habits)
        self.add_aid_rows(firing.aids if firing else [])
        if firing:
            self.initial.update(fired_at=firing.fired_at, remarks=firing.remarks, revision=firing.revision)
            if firing.fired_at:
                self.fields["fired_at"].help_text = ""
        else:
            del self.fields["reason"], self.fields["revision"]

    def firing_fields(self) -> dict[str, Any]:
        """A valid form as keyword arguments for the services, or for `enter`. Stores nothing.

        For a recorded firing they include `revision` and `reason`.
        """
        data = self.cleaned_data
        fields: dict[str, Any] = {name: data[name] for name in self.names(["remarks", "reason", "revision"])}
        fields |= {"bomb": self.bombs[data["bomb"]], "aids": self.entered_aids()}
        if self.add_prefix("balance") in self.data:
            fields["balance"] = data["balance"]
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
        measured = self.habits.measured
        groups = {
            "observed": list(self._slots([*layout.OBSERVED, *measured])),
            "equipment": list(self._slots(layout.EQUIPMENT)),
            "aid": list(self._slots(layout.AID_KEYS)),
        }
        rows = (*layout.USUAL, layout.RARE)
        usual = [list(self._slots(key for key in row if key not in measured)) for row in rows]
        placed = {slot.field.name for slot in chain(*groups.values(), *usual)} | {
            *aid_names,
            "reason",
            "remarks",
        }
        self._focus(groups["observed"])
        bomb = self._chosen_bomb()
        return {
            **super().get_context(),
            **groups,
            "usual": usual,
            "usual_open": self.is_bound or not is_known(self._value("rise_entry"), self.habits),
            "own": [field for field in self.visible_fields() if field.name not in placed],
            "aid_rows": [[self[name] for name in row.values()] for row in self.aid_rows],
            "aids_open": self._holds_anything(["aid_mass_g", "remarks", *aid_names])
            or self[self.spelt["aid_j_g"]].errors,
            "findings": before_filling(bomb, self.method if self.needs_calibration else None) if bomb else [],
            "unasked": self._unasked() if self.takes_instrument_result else {},
        }

    def _unasked(self) -> dict[Calorimeter, list[int]]:
        """The calorimeters whose own corrections nobody has stated, each with its bombs."""
        unasked: dict[Calorimeter, list[int]] = {}
        for pk, bomb in self.bombs.items():
            if bomb.calorimeter.unstated_corrections:
                unasked.setdefault(bomb.calorimeter, []).append(pk)
        return unasked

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
        unneeded |= set() if self.takes_instrument_result else {"instrument_gross_j_g"}
        for entry in OBSERVATIONS.entries:
            if offered.isdisjoint(layout.options_calling_for(entry.key).get("acid_route", offered)):
                unneeded.add(entry.key)
        entries = [e for e in OBSERVATIONS.entries if e.key in self.recorded or e.key not in unneeded]
        usual = {key: None for c in calorimeters.values() for key in BOMB_CONDITIONS.take(dict(c.constants))}
        carried = {
            key: v for key, v in habits.constants.items() if OBSERVATIONS.by_key[key].key not in self.recorded
        }
        self.add_entries(OBSERVATIONS, carried | (self.firing.observations if self.firing else {}), entries)
        self.fields["mass_g"].required = True
        for name in [] if self.firing else self.names(layout.standard_keys(usual)):
            self.fields[name].help_text = _("The calorimeter's usual, when empty.")

    def _state_strengths(self) -> None:
        stated = {
            key: format_number(normality)
            for key, normality in layout.NORMALITIES.items()
            if key in self.fields
        }
        for key, normality in stated.items():
            text = _("%(normality)s N, unless the constants give another strength.")
            self.fields[key].help_text = text % {"normality": normality}
        if field := self.fields.get("titrant_normality"):
            field.help_text = _("%(normality)s N when empty.") % {
                "normality": " / ".join(dict.fromkeys(stated.values()))
            }

    def _add_balance(self, habits: Habits) -> None:
        recorded = self.firing.balance_id if self.firing else None
        field = self.fields["balance"] = BalanceField(recorded=recorded, is_new=not self.firing)
        if not self.firing and habits.balance_id and field.valid_value(str(habits.balance_id)):
            field.initial = habits.balance_id

    def _take_trace(self, trace: Trace, stated_fired_min: float | None) -> None:
        self.trace = trace
        if self.firing and self.firing.trace_id:  # periods left as they were belong to the old trace
            self.cleaned_data |= {key: None for key in PERIOD_KEYS if key not in self.changed_data}
        if self.cleaned_data.get("fired_min") is None:
            self.cleaned_data["fired_min"] = stated_fired_min

    def _focus(self, observed: list[Slot]) -> None:
        """On the first thing still to be typed."""
        empty = (slot.field for slot in observed if slot.is_shown and slot.field.value() is None)
        if not self.is_bound and (first := next(empty, None)):
            first.field.widget.attrs["autofocus"] = True

    def _slots(self, keys: Iterable[str]) -> Iterator[Slot]:
        for key in keys:
            for name in (name for name in self.names([key]) if not self[name].is_hidden):
                when = " ".join(
                    f"{choice}={','.join(options)}" for choice, options in self._conditions(key).items()
                )
                yield Slot(self[name], when, self._is_called_for(key), key in CARRIED)

    def _holds_anything(self, names: list[str]) -> bool:
        return any(self[name].errors or self[name].value() not in (None, "") for name in names)
