from typing import Any

from django import template
from django.utils.translation import gettext as _

from calorimetry import BASES
from lab.models import Laboratory
from samples.display.value_tables import value_tables
from samples.models import Result

register = template.Library()


@register.simple_tag
def values_of(result: Result) -> dict[str, Any]:
    return {
        "tables": value_tables(result),
        "bases": [_(label) for label in BASES.values()],
        "unit": Laboratory.current().value_unit,
    }
