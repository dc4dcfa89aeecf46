"""What a method of the laboratory's own rests on, and which of its values are not the standard's."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from lab.display.numbers import format_number
from lab.templatetags.sheets import cited

from .writer import Json


def own_method(sample: Json) -> Iterator[str]:
    """Nothing for a built-in method."""
    if (own_values := sample.get("own_values")) is None:
        return
    names = {"standard": cited(sample["standard"])}
    yield _("The laboratory defined this method. It is calculated with the formulas of %(standard)s.") % names
    if own_values:
        listed = "; ".join(map(_own_value, own_values))
        yield _("These values are the laboratory's own: %(values)s.") % {"values": listed}


def _own_value(own: Json) -> str:
    name = ", ".join(_(own[part]) for part in ("detail", "label") if own[part])
    if own["value"] is None:
        return f"{name}: {_('no limit')}"
    value = format_number(f"{own['value']:.10g}")
    return f"{name}: {value}\u00a0{_(own['unit'])}" if own["unit"] else f"{name}: {value}"
