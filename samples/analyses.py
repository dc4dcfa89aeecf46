"""What can be known of a sample's moisture and composition."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ValidationError
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

import calorimetry
from lab.entered_values import AnalysisEntry, Catalogue, Entry
from lab.tabular.errors import quoted

ANALYSES = Catalogue(
    AnalysisEntry("moisture_analysis_pct", _("Moisture in the analysis sample")),
    AnalysisEntry("moisture_total_pct", _("Total moisture")),
    *(
        AnalysisEntry(f"{name}_{basis}_pct", format_lazy("{}, {}", _(label), _(basis_label)))
        for name, label in calorimetry.ANALYSES.items()
        for basis, basis_label in calorimetry.BASES.items()
        if (name, basis) != ("ash", "dry_ash_free")
    ),
    Entry(
        "hydrogen_includes_moisture",
        _("The hydrogen includes that of the moisture"),
        flag=True,
        keeps_no=True,
    ),
    Entry(
        "oxygen_includes_moisture", _("The oxygen includes that of the moisture"), flag=True, keeps_no=True
    ),
    Entry("oxygen_by_difference", _("Find oxygen by difference"), flag=True),
    Entry("seyler", _("Estimate hydrogen by Seyler's formula (bituminous coal)"), flag=True),
    Entry(
        "default_composition",
        _("Default composition"),
        _("For virgin biofuels only, never blends. A measured value overrides it."),
        choices=calorimetry.DEFAULT_COMPOSITIONS,
    ),
)

# For the history: the keys and kinds in a sample's sources.
SOURCE_WORDS = {
    **{name: ANALYSES.by_key[f"{name}_pct"].label for name in ("moisture_analysis", "moisture_total")},
    **{key: _(label) for key, label in (calorimetry.ANALYSES | calorimetry.SOURCE_KINDS).items()},
}


@contextmanager
def naming_analyses() -> Iterator[None]:
    """The calculation's refusals speak of `ash_dry_pct`. A person knows that as “Ash, Dry”."""

    def label(key: re.Match[str]) -> str:
        return quoted(str(ANALYSES.by_key[key[0]].label)) if key[0] in ANALYSES.by_key else key[0]

    try:
        yield
    except ValidationError as error:
        found = error.message_dict.items()
        named = {field: [re.sub(r"\w+_pct\b", label, text) for text in texts] for field, texts in found}
        raise ValidationError(named) from error
