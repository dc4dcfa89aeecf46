"""A file's stored preview, put into words and tables for its page."""

from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.display.units import ShownUnit, unit_of
from lab.display.charts import Dot, Layer, Plot
from lab.display.numbers import format_number, in_other_unit
from samples.imports.choices import HINT_CHOICES
from samples.imports.fields import FIELD_NAMED
from samples.imports.importing.preview import with_addresses
from samples.imports.importing.profiles import instructions_of
from samples.imports.models import CONSTANTS, ImportFile, Kind

SHOWN_PROBLEMS = 50
SEPARATORS = {"comma": _("Commas"), "semicolon": _("Semicolons"), "tab": _("Tabs"), "spaces": _("Spaces")}
OUTCOMES = {
    "new": (_("New"), "good"),
    "updated": (_("Updated"), "info"),
    "known": (_("Already on record"), "neutral"),
    "problem": (_("Problem"), "bad"),
}


@dataclass(frozen=True)
class FilePreview:
    item: ImportFile

    @property
    def kind(self) -> str:
        return self.item.preview.get("kind", "")

    @property
    def counts(self) -> dict[str, int]:
        return self.item.preview.get("counts", {})

    @property
    def problem_count(self) -> int:
        return 0 if self.item.left_out else self.item.preview.get("problem_count", 0)

    @property
    def problems(self) -> list[dict[str, Any]]:
        return self.item.preview["problems"][:SHOWN_PROBLEMS]

    def facts(self) -> list[tuple[Any, Any]]:
        preview, units = self.item.preview, self.item.preview.get("units", {})
        separator, readings = preview.get("separator"), preview.get("reading_count")
        time_unit, instructions = units.get("time"), instructions_of(self.item)
        facts = [
            (gettext("Kind of file"), self.kind and Kind(self.kind).label),
            (gettext("Readings"), readings and format_number(readings)),
            (
                gettext("Rows"),
                not readings and format_number(preview["row_count"]) if "row_count" in preview else "",
            ),
            (
                gettext("Unit of time"),
                time_unit and HINT_CHOICES["time_unit"].get(time_unit, _("Clock time")),
            ),
            (gettext("Unit of temperature"), units.get("temperature")),
            (gettext("Encoding"), preview.get("encoding")),
            (gettext("Separated by"), SEPARATORS.get(separator, separator)),
            (gettext("Sheet"), preview.get("sheet")),
            (gettext("Header in row"), preview.get("header_row")),
            (gettext("Profile"), self.item.profile),
            (gettext("Calorimeter"), self._used("calorimeter") or instructions["calorimeter"]),
            (gettext("Bomb"), self._used("bomb") or instructions["bomb"]),
            *CONSTANTS.shown(instructions["constants"]),
        ]
        return [(label, value) for label, value in facts if value]

    def _used(self, equipment: str) -> str:
        return ", ".join(dict.fromkeys(each[equipment] for each in self.item.preview.get("bombs", [])))

    def answers(self) -> list[tuple[str, str, Any]]:
        """For a question that one click can settle: the hint, and each choice with its label."""
        return _answers(self.item.preview.get("question") or {"hint": "", "choices": []})

    def open_questions(self) -> list[tuple[str, list[tuple[str, str, Any]]]]:
        """Those that the import does not wait for: each message with its answers."""
        questions = [] if self.item.left_out else self.item.preview.get("open_questions", [])
        return [(question["message"], _answers(question)) for question in questions]

    def columns(self) -> list[dict[str, Any]]:
        return [
            column | {"label": _label(column["field"]), "proposed": _label(column.get("proposal", ""))}
            for column in self.item.preview.get("columns", [])
        ]

    def table(self) -> dict[str, Any]:
        """The first rows as they would be recorded, in the laboratory's units."""
        rows = with_addresses(self.item.preview).get("rows", [])
        fields = [field for name, field in FIELD_NAMED.items() if any(name in row["values"] for row in rows)]
        units = {field: unit_of(field.name) for field in fields if field.units}
        return {
            "headers": [(field.label, str(units.get(field, ""))) for field in fields],
            "rows": [
                row
                | {
                    "state": OUTCOMES[row["outcome"]],
                    "cells": [_cell(row["values"].get(field.name), units.get(field)) for field in fields],
                }
                for row in rows
            ],
        }

    def plot(self) -> dict[str, Any] | None:
        if not (readings := self.item.preview.get("readings")):
            return None
        unit = unit_of("temperature_c")
        line = Layer("", [Dot(minute, unit.of(degrees)) for minute, degrees in readings])
        heading = unit.heading(gettext("Temperature"))
        return Plot("", heading, [line], gettext("Time, min"), height=240).for_plotly()


def _cell(value: str | None, unit: ShownUnit | None) -> tuple[Any, bool]:
    """What to show, and whether it is a figure."""
    if unit is None or (value or "").startswith("<"):
        return value, False
    if value is None or unit.of(float(value)) == float(value):
        return value, True
    return in_other_unit(value, unit.measure), True


def _answers(question: dict[str, Any]) -> list[tuple[str, str, Any]]:
    hint, choices = question["hint"], question["choices"]
    if hint != "columns":
        return [(hint, choice, HINT_CHOICES.get(hint, {}).get(choice, choice)) for choice in choices]
    places, meanings = (
        zip(*(choice.removeprefix("#").split("=") for choice in choices), strict=True)
        if choices
        else ((), ())
    )
    if len(set(places)) > 1:
        labels = [gettext("Column %(number)s") % {"number": place} for place in places]
    elif len({meaning.partition(":")[0] for meaning in meanings}) > 1 or len(meanings) == 1:
        labels = list(map(_label, meanings))
    else:
        labels = [meaning.partition(":")[2] for meaning in meanings]
    return [(hint, choice, label) for choice, label in zip(choices, labels, strict=True)]


def _label(choice: str) -> str:
    """Of `field` or `field:unit`."""
    name, _colon, unit = choice.partition(":")
    return ", ".join(filter(None, [name and str(FIELD_NAMED[name].label), unit]))
