"""A catalogue's entries as form fields, in the units already used or else the laboratory's."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from django import forms
from django_stubs_ext import StrOrPromise

from lab.entered_values import Catalogue, Entry
from lab.forms.base import Form
from lab.models import Laboratory


class EntriesForm(Form):
    """`spelt` maps an entry's standard key to the name of its field: `fuse_j` to `fuse_cal`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.spelt: dict[str, str] = {}

    def add_entries(
        self, catalogue: Catalogue, stored: Mapping[str, Any], entries: Iterable[Entry] | None = None
    ) -> None:
        values = catalogue.as_initial(catalogue.take(dict(stored)))
        for entry in catalogue.entries if entries is None else entries:
            name = self.spelt[entry.key] = self.spelling(entry, stored)
            self.fields[name] = entry.form_field(name)
            self.initial.setdefault(name, values.get(name))

    def spelling(self, entry: Entry, stored: Mapping[str, Any], stem: str = "") -> str:
        """What was sent wins: the laboratory's units may have changed since the page was opened."""
        sent = {key: None for key in entry.spellings if self.add_prefix(stem + key) in self.data}
        return entry.key_in(sent or stored, Laboratory.current())

    def names(self, keys: Iterable[str]) -> list[str]:
        """The fields that the form has, of these standard keys and plain names."""
        return [name for key in keys if (name := self.spelt.get(key, key)) in self.fields]

    def laid_out(self) -> Iterator[tuple[StrOrPromise, list[forms.BoundField]]]:
        self.sections = [(title, self.names(keys)) for title, keys in self.sections]
        return super().laid_out()

    def field_for(self, name: str) -> str | None:
        return super().field_for(self.spelt.get(name, name))
