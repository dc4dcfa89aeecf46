"""Further aids, bags and capsules of a firing, as rows of fields."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from calibration.forms.entries import EntriesForm
from calibration.observations import AID

BLANK_ROWS = 2


class AidRows(EntriesForm):
    """The first aid has keys of its own among the observations; these rows hold the others."""

    def add_aid_rows(self, stored: Sequence[Mapping[str, Any]]) -> None:
        self.aid_rows: list[dict[str, str]] = []  # in each row, an aid's key and its field's name
        for index, aid in enumerate([*stored, *[dict[str, Any]()] * BLANK_ROWS]):
            stem, number = f"aids_{index}_", {"number": index + 2}
            mass, gross = (self.spelling(entry, aid, stem) for entry in AID.entries)
            labels = {
                "label": _("Aid %(number)s: what it is") % number,
                mass: _("Aid %(number)s: mass") % number,
                gross: _("Aid %(number)s: gross value") % number,
            }
            for key, label in labels.items():
                text = forms.CharField(required=False, max_length=100)
                self.fields[stem + key] = text if key == "label" else AID.by_key[key].form_field(key)
                self.fields[stem + key].label = label
                self.initial[stem + key] = aid.get(key)
            self.aid_rows.append({key: stem + key for key in labels})

    def entered_aids(self) -> list[dict[str, Any]]:
        return [{key: self.cleaned_data[name] for key, name in row.items()} for row in self._filled_rows()]

    def field_for(self, name: str) -> str | None:
        if name.startswith("aids."):
            _list, index, key = name.split(".")
            return list(self._filled_rows())[int(index)].get(key)
        return super().field_for(name)

    def _filled_rows(self) -> Iterator[dict[str, str]]:
        return (row for row in self.aid_rows if any((self[name].data or "").strip() for name in row.values()))
