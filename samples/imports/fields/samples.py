"""The columns of tables of samples and of analyses."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from lab.tabular import Field

from .runs import SAMPLE

ANALYSES = {
    "sulfur": (_("Sulfur"), "sulfur, sulphur, s, schwefel, сера"),
    "hydrogen": (_("Hydrogen"), "hydrogen, h, wasserstoff, водород"),
    "oxygen": (_("Oxygen"), "oxygen, o, sauerstoff, кислород"),
    "nitrogen": (_("Nitrogen"), "nitrogen, n, stickstoff, азот"),
    "ash": (_("Ash"), "ash, a, asche, aschegehalt, зола, зольность"),
    "carbon": (_("Carbon"), "carbon, c, kohlenstoff, углерод"),
    "chlorine": (_("Chlorine"), "chlorine, cl, chlor, хлор"),
    "volatiles": (_("Volatile matter"), "volatiles, volatile matter, vm, flüchtige, летучие"),
}
BASES = {
    "analysis": (
        _("analysis sample"),
        "analysis, analysis sample, as analysed, ad, air dried, an, аналитическая",
    ),
    "dry": (_("dry"), "dry, dry basis, d, db, wf, wasserfrei, trocken, сухая, сухое, на сухое"),
    "as_received": (_("as received"), "as received, ar, roh, anlieferung, рабочая, на рабочее"),
    "dry_ash_free": (_("dry, ash-free"), "dry ash free, daf, waf"),
}
PERCENT = (0.0, 100.0)

# A heading has to name the basis: "Sulfur" alone could be any of four numbers.
COMPOSITION_FIELDS = (
    Field(
        "moisture_analysis_pct",
        _("Moisture of the analysis sample"),
        "percent",
        "moisture analysis, moisture analysis sample, moisture ad, mad, "
        "analysenfeuchte, аналитическая влага, wa",
        PERCENT,
    ),
    Field(
        "moisture_total_pct",
        _("Total moisture"),
        "percent",
        "moisture total, moisture as received, moisture ar, mar, "
        "gesamtfeuchte, gesamtwassergehalt, wassergehalt,"
        "общая влага, wtr",
        PERCENT,
    ),
    *(
        Field(
            f"{name}_{basis}_pct",
            format_lazy("{} ({})", label, basis_label),
            "percent",
            ",".join(
                f"{word} {basis_word}"
                for word in headings.split(", ")
                for basis_word in basis_headings.split(", ")
                if len(word + basis_word) > 3 or basis_word == "d"  # "Car" and "Nan" are not analyses
            ),
            PERCENT,
        )
        for name, (label, headings) in ANALYSES.items()
        for basis, (basis_label, basis_headings) in BASES.items()
        if (name, basis) != ("ash", "dry_ash_free")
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
