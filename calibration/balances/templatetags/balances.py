"""The parts that other pages include."""

from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from calibration.balances.models import Balance, Certificate, Oven
from calibration.balances.print_lines import origin_of
from calibration.balances.selectors.due_dates import states_of

register = template.Library()


@register.inclusion_tag("balances/_bar.html")
def balance_bar(only: Balance | None = None) -> dict[str, Any]:
    """Once on a page with mass fields. With `only`, weights are taken from that balance alone."""
    balances = list(Balance.objects.filter(in_use=True).order_by("name"))
    return {"balances": balances, "only": only, "settings": {b.pk: b.serial_settings for b in balances}}


@register.simple_tag
def mass_origin(line: str | None) -> SafeString:
    """Beside a mass: whether it was typed or read, and then the line that the balance sent."""
    if not line:
        return format_html('<span class="unit d-block">{}</span>', origin_of(""))
    return format_html(
        '<span class="unit d-block">{}: <samp style="white-space: pre">{}</samp></span>',
        origin_of(line),
        line,
    )


@register.inclusion_tag("balances/_certificates.html", takes_context=True)
def certificates(context: template.Context, holder: Any) -> dict[str, Any]:
    attached = holder.certificates.select_related("attached_by", "replacement").order_by("-id")
    attach_url = reverse(f"balances:{Certificate.field_for(holder)}-attach", args=[holder.pk])
    return {"certificates": attached, "attach_url": attach_url, "may": context["may"]}


@register.inclusion_tag("balances/_list.html", takes_context=True)
def balances_and_ovens(context: template.Context) -> dict[str, Any]:
    order = ("-in_use", "name")
    states = states_of([*Balance.objects.order_by(*order), *Oven.objects.order_by(*order)])
    return {"rows": [(state, state.equipment._meta.verbose_name) for state in states], "may": context["may"]}
