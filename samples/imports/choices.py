"""The answers that a person can give where a file does not say, for forms and the API alike."""

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry import BASES
from lab.tabular.decoding import ENCODINGS

HINT_LABELS = {
    "encoding": _("Encoding"),
    "decimal_mark": _("Decimal mark"),
    "date_order": _("Order in dates"),
    "time_unit": _("Unit of time"),
    "temperature_unit": _("Unit of temperature"),
    "basis": _("Basis of analyses that name none"),
    "moisture": _("A moisture without a name is"),
    "fractions": _("Very small percentages are"),
    "hydrogen_includes_moisture": _("Hydrogen and oxygen of the moist fuel"),
    "ashing_c": _("Ashing temperature"),
    "duplicates": _("Names that end in -1 and -2 are"),
    "named_sample": _("If the file names another sample"),
    "unnamed_rows": _("Rows without a name belong to"),
}
HINT_CHOICES: dict[str, dict[str, StrOrPromise]] = {
    "encoding": {name: name for name in ENCODINGS},
    "decimal_mark": {"point": _("Point: 1,234.5"), "comma": _("Comma: 1.234,5")},
    "date_order": {"dmy": _("Day first"), "mdy": _("Month first"), "ymd": _("Year first")},
    "time_unit": {"s": _("Seconds"), "min": _("Minutes"), "ms": _("Milliseconds"), "h": _("Hours")},
    "temperature_unit": {"C": _("°C"), "F": _("°F"), "K": _("K")},
    "basis": {key: _(label) for key, label in BASES.items()},
    "moisture": {"total": _("Total moisture"), "analysis": _("Moisture of the analysis sample")},
    "fractions": {"yes": _("Fractions"), "no": _("Per cent")},
    "hydrogen_includes_moisture": {"yes": _("Including the moisture"), "no": _("Excluding the moisture")},
    "ashing_c": {degrees: f"{degrees} °C" for degrees in ("550", "575", "710", "750", "815")},
    "duplicates": {"yes": _("Duplicates of one sample"), "no": _("Different samples")},
    "named_sample": {"file": _("Use the sample in the file"), "chosen": _("Use the chosen sample")},
    "unnamed_rows": {"above": _("The sample above"), "none": _("Another sample")},
}
# Which part of a file to read. The file gives the choices.
PART_LABELS = {"sheet": _("Sheet of the workbook"), "part": _("Part of the table, from 1")}
