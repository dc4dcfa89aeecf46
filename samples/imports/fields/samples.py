"""The columns of tables of samples and of analyses."""

from typing import Any

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

import calorimetry
from lab.tabular import Field

from .analysis_headings import is_of_the_ash, read_analysis_heading
from .answers import read_basis, read_fuel_class, read_yes_or_no
from .runs import SAMPLE

BASES = {
    "analysis": _("analysis sample"),
    "dry": _("dry"),
    "as_received": _("as received"),
    "dry_ash_free": _("dry, ash-free"),
}
PERCENT = (0.0, 100.0)


def _analysis(name: str, label: StrOrPromise, headings: str = "", *, is_incomplete: bool = False) -> Field:
    options: dict[str, Any] = {
        "parser": read_analysis_heading,
        "cannot_be_under": is_of_the_ash,
        "allows_less_than": True,
    }
    return Field(name, label, "percent", headings, PERCENT, is_incomplete=is_incomplete, **options)


_ANALYSES = (
    _analysis(
        "moisture_analysis_pct",
        _("Moisture of the analysis sample"),
        "mad, wa, analysenfeuchte, analysenfeuchtigkeit, 分析水",
    ),
    _analysis(
        "moisture_total_pct",
        _("Total moisture"),
        "total moisture, mar, tm, wtr, gesamtfeuchte, gesamtwasser, gesamtwassergehalt, wassergehalt, 全水分",
    ),
    *(
        _analysis(f"{name}_{basis}_pct", format_lazy("{} ({})", _(label), basis_label))
        for name, label in calorimetry.ANALYSES.items()
        for basis, basis_label in BASES.items()
        if (name, basis) != ("ash", "dry_ash_free")
    ),
    # "Sulfur" alone could be any of four numbers.
    *(
        _analysis(f"{name}_pct", format_lazy("{} ({})", label, _("basis not stated")), is_incomplete=True)
        for name, label in {
            "moisture": _("Moisture"),
            **{k: _(v) for k, v in calorimetry.ANALYSES.items()},
        }.items()
    ),
)
ANALYSIS_COLUMNS = frozenset(field.name for field in _ANALYSES)

COMPOSITION_FIELDS = (
    *_ANALYSES,
    Field(
        "basis", _("Basis of the row"), "text", "bezug, bezugszustand, состояние, базис", meaning=read_basis
    ),
    Field(
        "hydrogen_includes_moisture",
        _("The hydrogen includes that of the moisture"),
        "text",
        "h includes moisture, hydrogen incl moisture, h incl moisture, the hydrogen includes that of the "
        "moisture,"
        "wasserstoff inkl feuchte, водород включает влагу",
        meaning=read_yes_or_no,
    ),
    Field(
        "oxygen_includes_moisture",
        _("The oxygen includes that of the moisture"),
        "text",
        "o includes moisture, oxygen incl moisture, o incl moisture, the oxygen includes that of the "
        "moisture,"
        "sauerstoff inkl feuchte, кислород включает влагу",
        meaning=read_yes_or_no,
    ),
    Field("default_composition", _("Default composition"), "text"),
)

ANALYSIS_FIELDS = (SAMPLE, *COMPOSITION_FIELDS)

SAMPLE_FIELDS = (
    Field("customer", _("Customer"), "text", "client, customer name, kunde, auftraggeber, заказчик, клиент"),
    Field(
        "description",
        _("Description"),
        "text",
        "sample description, sample name, name, beschreibung, bezeichnung, probenbezeichnung, описание,"
        "наименование, наименование пробы",
    ),
    Field(
        "customer_reference",
        _("Customer’s reference"),
        "text",
        "reference, ref, customer ref, customer s reference, your reference, sample, sample id, referenz,"
        "kundenreferenz, probe, шифр, шифр заказчика, проба",
    ),
    Field("method", _("Method"), "text", "standard, methode, norm, verfahren, метод, стандарт"),
    Field("fuel", _("Fuel"), "text", "fuel type, material, brennstoff, топливо, вид топлива"),
    Field(
        "fuel_class",
        _("Fuel class"),
        "text",
        "class of fuel, fuel group, brennstoffklasse, brennstoffgruppe, класс топлива",
        meaning=read_fuel_class,
    ),
    Field(
        "order_number",
        _("Order number"),
        "text",
        "order, order no, order id, purchase order, po, po no, po number, auftrag, auftragsnummer, "
        "auftrags nr,"
        "bestellnummer, заказ, номер заказа, no заказа, номер заявки",
    ),
    Field(
        "due_on",
        _("Due date"),
        "date",
        "due, due date, date due, deadline, termin, fällig, fällig am, срок, срок выполнения",
    ),
    Field(
        "sampled_on",
        _("Date of sampling"),
        "date",
        "sampled, sampling date, date of sampling, probenahme, probenahmedatum, дата отбора",
    ),
    Field(
        "received_on",
        _("Date of receipt"),
        "date",
        "received, date received, date of receipt, eingang, eingangsdatum, дата поступления",
    ),
    *COMPOSITION_FIELDS,
)
