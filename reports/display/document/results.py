"""The calorific values, and the analyses that went into them."""

from collections.abc import Sequence
from itertools import groupby

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import pgettext, pgettext_lazy

from lab.display.numbers import format_number

from . import notation
from .notation import BASES, CONTENTS, KINDS, NOTHING, figure, unit_label, value_name, with_uncertainty
from .writer import Json, Text, Writer, aside, column, row, span

# EN 14918 and GOST 33106 ask for these three; they are also the ones that trade is done on.
KEY_VALUES = (("gross_v", "dry"), ("net_p", "dry"), ("net_p", "as_received"))
SOURCES = {
    "measured": pgettext_lazy("source", "measured"),
    "customer": pgettext_lazy("source", "supplied by the customer"),
    "default": pgettext_lazy("source", "typical value"),
    "estimated": pgettext_lazy("source", "estimated"),
    "calculated": pgettext_lazy("source", "calculated"),
    "unstated": pgettext_lazy("source", "not stated"),
}


def write_values(writer: Writer, sample: Json) -> None:
    family, units = sample["family"], sample["units"]
    columns = [column(pgettext("report", "Value and basis"), share=3), column(pgettext("report", "Symbol"))]
    for unit in units:
        label = unit_label(unit, family)
        columns += [
            column(label, figure=True, share=1),
            column([span("U", italic=True), span(f", {label}")], figure=True, share=1),
        ]
    columns.append(column([span("k", italic=True)], figure=True))
    rows = []
    for kind, values in groupby(sample["values"], lambda value: value["kind"]):
        rows.append(row(str(KINDS[kind])))
        for value in values:
            rows.append(_value_row(value, units, family))
            stated = [with_uncertainty(value, unit, family) for unit in units]
            if factor := value["coverage_factor"]:
                stated[-1] += f", k\u00a0=\u00a0{format_number(factor, 2)}"
            writer.state(value_name(kind, value["basis"]), "\n".join(stated))
    writer.heading(pgettext("report", "Results"))
    writer.table(columns, rows)


def write_summary(writer: Writer, samples: Sequence[Json]) -> None:
    """Several samples at a glance."""
    found = [{(value["kind"], value["basis"]): value for value in sample["values"]} for sample in samples]
    gross = KEY_VALUES[0] if any(KEY_VALUES[0] in values for values in found) else ("gross_v", "analysis")
    keys = [key for key in (gross, KEY_VALUES[-1]) if any(key in values for values in found)]
    rows = []
    for sample, values in zip(samples, found, strict=True):
        unit, family = sample["units"][0], sample["family"]
        figures = [with_uncertainty(values[key], unit, family) if key in values else NOTHING for key in keys]
        described = [span(sample["description"]), *aside(sample["customer_reference"])]
        rows.append(row(sample["number"], described, *figures))
    columns = [column(pgettext("report", "Sample")), column(pgettext("report", "Description"), share=2)]
    writer.heading(pgettext("report", "Summary"), 1)
    writer.table([*columns, *(column(value_name(*key), figure=True, share=1) for key in keys)], rows)


def write_composition(writer: Writer, sample: Json) -> None:
    rows = []
    for name, label in CONTENTS.items():
        if content := sample["composition"].get(name):
            named = f"{label}, {BASES[content['basis']]}"
            pct = format_number(content["pct"], 3 if 0 < content["pct"] < 0.1 else 2)
            source = _source(content, sample["family"])
            rows.append(
                row(named, notation.content_symbol(name, content["basis"], sample["family"]), pct, source)
            )
            writer.state(named, f"{pct}\u00a0% ({source})")
    if rows:
        columns = [
            column(pgettext("report", "Content and basis")),
            column(pgettext("report", "Symbol")),
            column(pgettext("report", "Mass fraction") + ", %", figure=True),
            column(pgettext("report", "Source"), share=1),
        ]
        writer.heading(_("Moisture and composition used"))
        writer.table(columns, rows)


def _value_row(value: Json, units: Sequence[str], family: str) -> Json:
    kind, basis, factor = value["kind"], value["basis"], value["coverage_factor"]
    cells: list[Text] = [capfirst(str(BASES[basis])), notation.value_symbol(kind, basis, family)]
    for unit in units:
        uncertainty = value["expanded_uncertainty"]
        cells += [
            figure(value["reported"], unit),
            ("±\u00a0" if uncertainty else "") + figure(uncertainty, unit),
        ]
    return row(*cells, format_number(factor, 2) if factor else NOTHING, strong=(kind, basis) in KEY_VALUES)


def _source(content: Json, family: str) -> str:
    source, detail = str(SOURCES[content["source"]]), content["detail"]
    if content["detail_is_ours"] and detail:
        detail = _(detail)
        if content["source"] == "default":  # an analyst's own default may come from anywhere
            annex = _("GOST 33106-2014, annex F") if family == "gost" else _("EN 14918:2009, annex H")
            source = f"{source} ({annex})"
    return f"{source}: {detail}" if detail else source
