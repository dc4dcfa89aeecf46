"""Markup that a page repeats hundreds of times, where a template's loop would be slow."""

from collections.abc import Iterator, Mapping
from html import escape
from typing import Any

import django_tables2
from django import template
from django.utils.html import conditional_escape
from django.utils.safestring import SafeString, mark_safe

register = template.Library()


@register.filter
def attributes(attrs: Mapping[str, Any]) -> SafeString:
    """Of a form's widget, written as Django's own attrs.html writes them."""
    return mark_safe(
        "".join(
            f" {escape(name)}" if value is True else f' {escape(name)}="{conditional_escape(value)}"'
            for name, value in attrs.items()
            if value is not False
        )
    )


@register.filter
def rows(table: django_tables2.Table) -> Iterator[list[tuple[SafeString, Any]]]:
    """Each cell with its column's attributes, which django-tables2 would work out again for every row."""
    attrs = [column.attrs["td"].as_html() for column in table.columns]
    return (list(zip(attrs, row, strict=True)) for row in table.paginated_rows)
