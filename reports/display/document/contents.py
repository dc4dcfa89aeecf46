"""The moisture and composition that went into the results, each with where it came from."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext, pgettext_lazy

from calorimetry import DEFAULT_COMPOSITIONS
from lab.display.numbers import format_number
from lab.templatetags.sheets import cited

from .notation import BASES, CONTENTS, content_symbol, standard_of
from .writer import Json, Text, Writer, column, row, span, table

SOURCES = {
    "measured": pgettext_lazy("source", "measured"),
    "customer": pgettext_lazy("source", "supplied by the customer"),
    "subcontractor": pgettext_lazy("source", "determined by a subcontractor"),
    "default": pgettext_lazy("source", "typical value"),
    "estimated": pgettext_lazy("source", "estimated"),
    "calculated": pgettext_lazy("source", "calculated"),
    "unstated": pgettext_lazy("source", "not stated"),
}
LONGEST_IN_A_CELL = 30  # characters; a longer source becomes a footnote
MOST_IN_ONE_COLUMN = 3


class Content(NamedTuple):
    name: str
    basis: str
    pct: str
    source: str


def write_composition(writer: Writer, sample: Json) -> None:
    contents = list(_contents(sample))
    if not contents:
        return
    footnotes = list(dict.fromkeys(each.source for each in contents if len(each.source) > LONGEST_IN_A_CELL))
    rows = []
    for name, basis, pct, source in contents:
        named = f"{CONTENTS[name]}, {BASES[basis]}"
        with_symbol = [span(f"{named}\u00a0 "), *content_symbol(name, basis, sample["family"])]
        rows.append(row(with_symbol, pct, _in_a_cell(source, footnotes)))
        writer.state(named, f"{pct}\u00a0% ({source})")
    columns = [
        column(pgettext("report", "Content and basis"), share=3),
        column("%", figure=True),
        column(pgettext("report", "Source"), share=2),
    ]
    half = (len(rows) + 1) // 2
    parts = [rows[:half], rows[half:]] if len(rows) > MOST_IN_ONE_COLUMN else [rows]
    note = " ".join(f"{number})\u00a0{source}." for number, source in enumerate(footnotes, 1))
    writer.heading(_("Moisture and composition used, in per cent by mass"))
    writer.beside([table(columns, part) for part in parts], note=note)


def _in_a_cell(source: str, footnotes: list[str]) -> Text:
    if source not in footnotes:
        return source
    kind = source.partition(":")[0].partition(" (")[0].partition(",")[0].partition(";")[0]
    return [span(f"{kind}\u00a0", sup=f"{footnotes.index(source) + 1})")]


def _contents(sample: Json) -> Iterator[Content]:
    fixed_carbon = sample.get("fixed_carbon_pct", {})
    for name in CONTENTS:
        if name == "fixed_carbon":
            if basis := next(
                (basis for basis in BASES if basis != "analysis" and basis in fixed_carbon), None
            ):
                yield Content(
                    name, basis, _percentage(fixed_carbon[basis]), pgettext("source", "by difference")
                )
        elif content := sample["composition"].get(name):
            weighed = sample.get("determinations", {}).get(name)
            source = _determined(weighed) if weighed else _supplied(content, sample["family"])
            if below := content.get("below"):
                source += "; " + _("half of this limit was used in the calculation")
                yield Content(
                    name, below["basis"] or content["basis"], format_number(below["entered"]), source
                )
            else:
                yield Content(name, content["basis"], _percentage(content["pct"]), source)


def _percentage(pct: float) -> str:
    return format_number(pct, 3 if 0 < pct < 0.1 else 2)


def _determined(weighed: Json) -> str:
    """By this laboratory's own weighings."""
    procedures = ", ".join(weighed["procedures"]) or _("method not stated")
    degrees = ", ".join(format_number(f"{celsius:g}") for celsius in weighed["temperatures_c"])
    if degrees:
        procedures += "; " + _("at %(temperature)s °C") % {"temperature": degrees}
    elif weighed["needs_temperature"]:
        procedures += "; " + _("temperature not recorded")
    return f"{pgettext('source', 'determined here')}: {procedures}"


def _supplied(content: Json, family: str) -> str:
    source, detail = str(SOURCES[content["source"]]), content["detail"]
    if content["detail_is_ours"] and detail:
        detail = _(detail)
        if content["detail"] in DEFAULT_COMPOSITIONS.values():  # any other default is not the standard's
            source = f"{source} ({cited(standard_of(family).cite('defaults'))})"
    if not detail and content["source"] in ("measured", "subcontractor"):
        return f"{source}, {_('method not stated')}"
    return f"{source}: {detail}" if detail else source
