"""Tags and filters that every template has without loading them."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from django import template
from django.templatetags.static import static
from django.utils.html import escape, format_html, json_script
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from lab.display.messages import finding_on_page
from lab.display.numbers import format_number, in_other_unit
from lab.display.pdf import logo_uri
from lab.models import Laboratory, StoredFile

register = template.Library()
register.filter("finding_text", finding_on_page)

_SUBSCRIPT = re.compile(r"(?<=\w)_(\w+(?:,\w+)*)")


@register.filter
def figure(value: float | Decimal | str | None, places: int | None = None) -> str:
    return "—" if value is None or value == "" else format_number(value, places)


@register.filter
def degrees(temperature_c: float | Decimal | None) -> str:
    """An oven's temperature, with the laboratory's unit."""
    if temperature_c is None:
        return figure(None)
    unit = Laboratory.current().units.of_quantity("c")
    return f"{figure(in_other_unit(temperature_c, unit))} {gettext(unit.label)}"


@register.filter
def item(mapping: Mapping[Any, Any] | None, key: Any) -> Any:
    return mapping.get(key) if mapping else None


@register.filter
def symbols(text: str) -> SafeString:
    """Sets what follows an underscore as a subscript: q_V,gr,d."""
    return mark_safe(_SUBSCRIPT.sub(r"<sub>\1</sub>", escape(text)))


@register.filter
def merged(findings: Iterable[Mapping[str, Any]] | None) -> list[dict[str, Any]]:
    """Repeats of a finding as one that names all their runs. `variants` differ in their figures."""
    alike: dict[tuple[Any, ...], list[Mapping[str, Any]]] = {}
    for finding in findings or ():
        kind = (finding["code"], finding["severity"], finding.get("template") or finding.get("message"))
        alike.setdefault(kind, []).append(finding)
    return [
        {
            **group[0],
            "about": ", ".join(dict.fromkeys(str(each["about"]) for each in group if each.get("about"))),
            "variants": group if any(each.get("params") != group[0].get("params") for each in group) else [],
        }
        for group in alike.values()
    ]


@register.simple_tag
def badge(label: str, tone: str = "neutral") -> SafeString:
    """A state in words as well as colour. Tones: good, warn, bad, info, neutral."""
    return format_html('<span class="state state-{}">{}</span>', tone, label)


@register.simple_tag
def chart(plot: Mapping[str, Any], description: str) -> SafeString:
    """A plotly figure, `{"data": …, "layout": …}`. A point whose `customdata` is a URL opens it."""
    return format_html(
        '<link rel="preload" as="script" href="{1}"><script type="module" src="{3}"></script>'
        '<div class="chart" role="group" aria-label="{0}" data-plotly="{1}">{2}</div>',
        description,
        static("vendor/plotly-basic.min.js"),
        json_script(plot),
        static("joulebook/charts.js"),
    )


@register.filter
def image_uri(file: StoredFile) -> str:
    """A PNG or JPEG to show in a page. A stored file's own address is only ever a download."""
    return logo_uri(file)
