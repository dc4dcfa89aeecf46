from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from calorimetry.weighings.quantities import QUANTITY_LABELS


def subject_of(where: str, case: Mapping[str, Any]) -> str:
    """What a finding is about, such as “Ash, dish 7”. Empty if it is not about weighings."""
    part, _dot, key = where.partition(".")
    if part == "determinations":
        return _(QUANTITY_LABELS[key])
    if part != "weighings":
        return ""
    if not key:
        return _("Weighings")
    weighing = case["sample"]["weighings"][int(key)]
    names = {"quantity": _(QUANTITY_LABELS[weighing["quantity"]]), "number": int(key) + 1}
    if dish := weighing.get("dish"):
        return _("%(quantity)s, dish %(dish)s") % (names | {"dish": dish})
    return _("%(quantity)s, weighing %(number)s") % names
