"""The calorific values: the one that was ordered, all of a sample's, and several samples' in one table."""

from collections.abc import Sequence
from itertools import groupby

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.display.numbers import format_number

from .conformity import VERDICTS
from .notation import (
    BASES,
    KINDS,
    NOTHING,
    figures_of,
    unit_label,
    value_name,
    value_symbol,
    with_uncertainty,
)
from .writer import Json, Text, Writer, aside, column, row, span

# Those that fuel is traded on.
KEY_VALUES = (("gross_v", "dry"), ("net_p", "dry"), ("net_p", "as_received"))
MOST_IN_A_SUMMARY = 3


def values_of(sample: Json) -> dict[tuple[str, str], Json]:
    return {(value["kind"], value["basis"]): value for value in sample["values"]}


def leading_key(sample: Json) -> tuple[str, str]:
    """The ordered value, or the nearest to it if that was not determined."""
    wanted = (tuple(sample.get("ordered", ())), ("gross_v", "dry"), ("gross_v", "analysis"))
    return next(key for key in wanted if key in values_of(sample))


def write_headline(writer: Writer, sample: Json) -> None:
    key, family = leading_key(sample), sample["family"]
    value = values_of(sample)[key]
    first, *others = (with_uncertainty(value, unit, family) for unit in sample["units"])
    if factor := value["coverage_factor"]:
        others.append(_("expanded uncertainty, k = %(factor)s") % {"factor": format_number(factor, 2)})
    writer.headline(value_name(*key), [*value_symbol(*key, family), span(f" = {first}")], "; ".join(others))
    if "ordered" in sample:
        writer.state(_("Value at the top of the report"), value_name(*key))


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
            key = (kind, value["basis"])
            rows.append(row(*_value_cells(value, units, family), strong=key == leading_key(sample)))
            stated = [with_uncertainty(value, unit, family) for unit in units]
            if factor := value["coverage_factor"]:
                stated[-1] += f", k\u00a0=\u00a0{format_number(factor, 2)}"
            writer.state(value_name(*key), "\n".join(stated))
    writer.heading(pgettext("report", "Results"))
    writer.table(columns, rows)


def write_summary(writer: Writer, samples: Sequence[Json]) -> None:
    """All samples in one table, with the ordered value first."""
    wanted = dict.fromkeys([*map(leading_key, samples), KEY_VALUES[0], KEY_VALUES[-1]])
    keys = [key for key in wanted if any(key in values_of(sample) for sample in samples)][:MOST_IN_A_SUMMARY]
    remarks = [_remarks_in_short(sample) for sample in samples]
    rows = []
    for sample, remark in zip(samples, remarks, strict=True):
        values, unit, family = values_of(sample), sample["units"][0], sample["family"]
        figures = [with_uncertainty(values[key], unit, family) if key in values else NOTHING for key in keys]
        described = [span(sample["description"]), *aside(sample["customer_reference"])]
        rows.append(row(sample["number"], described, *figures, *([remark] if any(remarks) else [])))
    columns = [
        column(pgettext("report", "Sample")),
        column(pgettext("report", "Description"), share=4),
        *(column(value_name(*key), figure=True, share=4) | {"strong": key == keys[0]} for key in keys),
        *([column(pgettext("report", "Remarks"), share=5)] if any(remarks) else []),
    ]
    writer.heading(pgettext("report", "Summary"), 1)
    writer.table(columns, rows, note=_("Each sample has its own page, with its method and any deviations."))


def _remarks_in_short(sample: Json) -> str:
    """So that nobody who reads only the summary misses a failed limit or a deviation."""
    verdicts = dict.fromkeys(f"{each['name']}: {VERDICTS[each['verdict']]}" for each in sample["conformity"])
    deviates = sample["deviations"] or sample.get("departures")
    return ";\n".join([*verdicts, *([_("Deviations from the method")] if deviates else [])])


def _value_cells(value: Json, units: Sequence[str], family: str) -> list[Text]:
    kind, basis, factor = value["kind"], value["basis"], value["coverage_factor"]
    cells: list[Text] = [capfirst(str(BASES[basis])), value_symbol(kind, basis, family)]
    for unit in units:
        figure, uncertainty = figures_of(value, unit)
        cells += [figure, f"±\u00a0{uncertainty}" if uncertainty else NOTHING]
    return [*cells, format_number(factor, 2) if factor else NOTHING]
