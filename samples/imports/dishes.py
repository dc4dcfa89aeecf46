"""From the rows of a table of weighings to the weighings of a case: one for each dish and quantity."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from statistics import median
from typing import Any

from django.utils.translation import gettext as _

from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.tabular import AmbiguousFile, Column, Hints, Problem, Records, Table
from lab.tabular.trace_shape import figures_in, sampled

from .choices import HINT_CHOICES
from .fields.weighings import HEATING_FIELDS, HEATINGS, HOTTEST_DRYING_C, LOADED, temperature_in

LARGEST_ANALYSIS_PORTION_G = 2.5
SMALLEST_TRAY_PORTION_G = 100


def with_heatings_numbered(table: Table, columns: list[Column], hints: Hints) -> Hints:
    """Columns with one heading are successive heatings. A column "Crucible" of masses is the empty dish."""
    names = {column.field.name for column in columns if column.field}
    chosen: dict[Column, str] = {}
    for fields in HEATINGS.values():
        heatings = [column for column in columns if column.field in fields]
        if len(heatings) > len({column.field for column in heatings}):
            chosen |= {column: field.name for column, field in zip(heatings, fields, strict=False)}
    for column in columns:
        is_dish = column.field and column.field.name == "dish" and column.key not in hints.columns
        if (
            is_dish
            and "empty_g" not in names
            and any(f % 1 for f in figures_in(sampled(table, column.index)))
        ):
            chosen[column] = "empty_g"
    return replace(
        hints, columns={**hints.columns, **{column.place: name for column, name in chosen.items()}}
    )


def complete_weighings(table: Table, records: Records, hints: Hints) -> list[AmbiguousFile]:
    """Give each row its `weighings`. Gives the questions that need no answer."""
    if not records.label("loaded_g") and not records.label("portion_g"):
        message = _("No column was recognised as “%(field)s”. Say which column holds it.")
        raise AmbiguousFile(message % {"field": LOADED.label}, "columns")
    headings = [column.heading for column in records.columns if column.field in HEATINGS["ashed"]]
    ashing_c = next(filter(None, map(temperature_in, headings)), None)
    for values in (record.values for record in records.rows):
        if ashing_c and "ashed_g" in values:
            values.setdefault("ashing_c", Decimal(ashing_c))
        if "loaded_g" not in values and {"empty_g", "portion_g"} <= set(values):
            values["loaded_g"] = values["empty_g"] + values["portion_g"]
    if records.label("heated_g") and not records.label("quantity"):
        _ask_what_was_determined(records)
    if not any(column.field in HEATING_FIELDS for column in records.columns) and not records.label(
        "quantity"
    ):
        message = _("No column was recognised as the dish after drying or ashing. Say which column holds it.")
        raise AmbiguousFile(message, "columns")
    moisture, questions = _which_moisture(records, hints)
    unread = {problem.line for problem in records.problems}
    for record in records.rows:
        record.values["weighings"] = list(_weighings(record.values, moisture, hints))
        if record.line not in unread:
            records.problems += [
                Problem(record.line, records.label(name), message) for name, message in _faults(record.values)
            ]
    ashed = (
        each for record in records.rows for each in record.values["weighings"] if each["quantity"] == "ash"
    )
    if any("temperature_c" not in each for each in ashed):
        message = _("The table gives no ashing temperature, which the report states. Which was it?")
        questions.append(AmbiguousFile(message, "ashing_c", list(HINT_CHOICES["ashing_c"])))
    return questions


def _ask_what_was_determined(records: Records) -> None:
    column = next(c for c in records.columns if c.field and c.field.name == "heated_g")
    message = _("Column %(column)s can be the dish after drying or after ashing. Say which.")
    choices = [f"{column.place}={stage}_g" for stage in HEATINGS if stage != "heated"]
    raise AmbiguousFile(message % {"column": column.label}, "columns", choices)


def _which_moisture(records: Records, hints: Hints) -> tuple[str, list[AmbiguousFile]]:
    """A portion of about a gram, or one that is ashed afterwards, is of the analysis sample."""
    dried = [
        values
        for values in (record.values for record in records.rows)
        if values.get("quantity", "moisture" if "dried_g" in values else "") == "moisture"
    ]
    portions_g = [v["loaded_g"] - v["empty_g"] for v in dried if {"empty_g", "loaded_g"} <= set(v)]
    if hints.moisture or not portions_g:
        return f"moisture_{hints.moisture or 'analysis'}", []
    choices = list(HINT_CHOICES["moisture"])
    if max(portions_g) <= LARGEST_ANALYSIS_PORTION_G or all("ashed_g" in values for values in dried):
        quantity = "moisture_analysis"
    elif min(portions_g) >= SMALLEST_TRAY_PORTION_G:
        quantity = "moisture_total"
    else:
        message = _(
            "The drying can give the total moisture or the moisture of the analysis sample. Say which."
        )
        raise AmbiguousFile(message, "moisture", choices)
    message = _("With portions of about %(mass)s g, the drying is read as “%(quantity)s”. Is that right?")
    about = {"mass": f"{median(portions_g):.0f}", "quantity": _(QUANTITY_LABELS[quantity])}
    return quantity, [AmbiguousFile(message % about, "moisture", choices)]


def _weighings(values: Mapping[str, Any], moisture: str, hints: Hints) -> Iterator[dict[str, Any]]:
    named = moisture if values.get("quantity") == "moisture" else values.get("quantity", "")
    is_drying = named not in ("", "ash", "volatiles")
    quantities = {
        "dried": named if is_drying else moisture,
        "coked": "volatiles",
        "ashed": "ash",
        "heated": named,
    }
    heatings = {stage: [values[f.name] for f in HEATINGS[stage] if f.name in values] for stage in quantities}
    stages = [stage for stage in quantities if heatings[stage]] or ["heated"]
    for stage in stages:
        weighing = {
            key: values[key] for key in ("dish", "empty_g", "loaded_g", "weighed_at") if key in values
        }
        # One temperature for a dish that is dried and ashed belongs to the stage that it fits.
        temperature_c = values.get("temperature_c")
        if (
            temperature_c is not None
            and len(stages) > 1
            and (temperature_c > HOTTEST_DRYING_C) != (stage == "ashed")
        ):
            temperature_c = None
        if quantities[stage] == "ash":
            temperature_c = values.get("ashing_c") or temperature_c or int(hints.ashing_c or 0) or None
        weighing |= {} if temperature_c is None else {"temperature_c": temperature_c}
        yield {"quantity": quantities[stage], **weighing, "heated_g": heatings[stage]}


def _faults(values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    quantities = [weighing["quantity"] for weighing in values["weighings"]]
    if "loaded_g" not in values:
        yield "loaded_g", _("A value is needed.")
    elif (
        "portion_g" in values
        and abs(values["loaded_g"] - values.get("empty_g", 0) - values["portion_g"])
        > values["portion_g"] / 1000
    ):
        yield "portion_g", _("This is not the difference between the loaded and the empty dish.")
    if "" in quantities:
        yield "quantity", _("This row has no mass after drying or ashing, and names no quantity.")
    elif len(quantities) > 1 and "moisture_total" in quantities:
        yield (
            "ashed_g",
            _(
                "Ash and volatile matter are determined on the analysis sample, not on the portion for "
                "total moisture."
            ),
        )
