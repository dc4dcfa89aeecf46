"""The answers that a person can give where a file does not say, for forms and the API alike."""

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from lab.tabular.decoding import ENCODINGS

HINT_LABELS = {
    "encoding": _("Encoding"),
    "decimal_mark": _("Decimal mark"),
    "date_order": _("Order in dates"),
    "time_unit": _("Unit of time"),
    "temperature_unit": _("Unit of temperature"),
}
HINT_CHOICES: dict[str, dict[str, StrOrPromise]] = {
    "encoding": {name: name for name in ENCODINGS},
    "decimal_mark": {"point": _("Point: 1,234.5"), "comma": _("Comma: 1.234,5")},
    "date_order": {"dmy": _("Day first"), "mdy": _("Month first"), "ymd": _("Year first")},
    "time_unit": {"s": _("Seconds"), "min": _("Minutes"), "ms": _("Milliseconds"), "h": _("Hours")},
    "temperature_unit": {"C": _("°C"), "F": _("°F"), "K": _("K")},
}
