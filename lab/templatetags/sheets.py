import re
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from lab.display.calculation_steps import shown_number
from lab.display.figure_names import figure_name

register = template.Library()
register.filter(figure_name)


@register.simple_block_tag
def explain(content: str, sheet_url: str, *path: Any) -> SafeString:
    """Makes a figure open into its steps. The parts of `path` are joined with dots."""
    return format_html(
        '<a class="explain" href="{}?{}" data-steps>{}</a>',
        sheet_url,
        urlencode({"figure": ".".join(map(str, path))}),
        content,
    )


@register.filter
def cited(clause: str) -> str:
    """A clause or an example's source, which the calculation gives in English, in the reader's language."""
    phrases = {
        r"GOST": _("GOST"),
        r"general notes$": _("general notes"),
        r"procedure$": _("procedure"),
        r"method of determination$": _("method of determination"),
        r"calculation$": _("calculation"),
        r"sulphur and nitrogen corrections$": _("sulphur and nitrogen corrections"),
        r"annex (?P<number>\S+)$": _("annex %(number)s"),
        r"table (?P<number>\S+)$": _("table %(number)s"),
        r"tables (?P<first>\S+) and (?P<second>\S+)$": _("tables %(first)s and %(second)s"),
        r"(?P<first>\S*\d) and (?P<second>\S*\d)$": _("%(first)s and %(second)s"),
        r"(?P<first>\S*\d) to (?P<last>\S*\d)$": _("%(first)s to %(last)s"),
    }
    for pattern, wording in phrases.items():
        if found := re.search(pattern, clause):
            clause = clause.replace(found[0], wording % found.groupdict())
    return clause


@register.filter
def outcome(value: float | bool | str | None) -> str:
    """A figure of a worked example: a number, a verdict or a finding's severity."""
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, int | float):
        return shown_number(value)
    return {"error": _("Error"), "warning": _("Warning"), None: "—"}.get(value, str(value))
