"""Which kind of table a file holds."""

from dataclasses import replace

from lab.tabular import Column, Hints, Table, match_columns
from lab.tabular.cells import is_value
from lab.tabular.fields import choice_for
from lab.tabular.trace_shape import looks_like_trace, sampled
from lab.tabular.units import words

from . import parr
from .fields import FIELDS
from .fields.samples import ANALYSIS_COLUMNS
from .fields.weighings import HEATING_FIELDS, names_heated_mass

OF_A_FIRING = {"rise_k", "final_c", "instrument_gross_j_g"}
NAME_HEADINGS = ("name", "sid", "bezeichnung", "наименование")  # of the sample, unless another column has it


def columns_as(kind: str, table: Table, hints: Hints) -> list[Column]:
    """A column that was chosen for a field of another kind is left out."""
    names = {field.name for field in FIELDS[kind]}
    chosen = {
        key: choice if choice.partition(":")[0] in names else "" for key, choice in hints.columns.items()
    }
    return match_columns(table.headings, FIELDS[kind], chosen)


def with_sample_named(table: Table, kind: str, hints: Hints) -> Hints:
    """An instrument may head its samples only "Name"."""
    columns = columns_as(kind, table, hints)
    if kind != "samples" and not any(column.field and column.field.name == "sample" for column in columns):
        for column in columns:
            is_free = choice_for(column.index, column.heading, hints.columns) is None
            if is_free and "".join(words(column.heading)) in NAME_HEADINGS:
                return replace(hints, columns={**hints.columns, column.place: "sample"})
    return hints


def kind_of_table(table: Table, hints: Hints) -> str:
    """Empty for a table that is not recognised."""
    if parr.is_parr(table):
        return "parr"
    columns = {kind: columns_as(kind, table, hints) for kind in FIELDS}
    found = {kind: {c.field.name: c for c in columns[kind] if c.field} for kind in FIELDS}
    chosen = {choice.partition(":")[0] for choice in hints.columns.values()} - {""}
    if chosen & set(found["trace"]) or _is_trace(table, columns["trace"], found, chosen):
        return "trace"
    in_runs, in_weighings = set(found["runs"]), set(found["weighings"])
    is_heated = any(field.name in in_weighings for field in HEATING_FIELDS)
    weighed_count = is_heated + ("empty_g" in in_weighings) + ("loaded_g" in in_weighings)
    if not in_runs & {"rise_k", "final_c"} and (weighed_count > 1 or (is_heated and "sample" in in_runs)):
        return "runs" if "instrument_gross_j_g" in in_runs and not is_heated else "weighings"
    if (
        "empty_g" in in_weighings
        and not in_runs & OF_A_FIRING
        and any(map(names_heated_mass, table.headings))
    ):
        return "weighings"
    analyses = [name for name in found["analyses"] if name in ANALYSIS_COLUMNS]
    # An elemental analyser lists the mass of its own portions.
    if "mass_g" in in_runs and (in_runs & OF_A_FIRING or len(analyses) < 2):
        return "runs"
    if "sample" in in_runs and in_runs & {"rise_k", "final_c"}:
        return "runs"
    if "customer" in found["samples"]:
        return "samples"
    if in_runs & {"sample", "mass_g"} and analyses:
        return "analyses"
    if "description" in found["samples"]:
        return "samples"
    return "analyses" if len(analyses) > 1 else "runs" if "instrument_gross_j_g" in in_runs else ""


def _is_trace(
    table: Table, columns: list[Column], found: dict[str, dict[str, Column]], chosen: set[str]
) -> bool:
    """A sample's name or mass may stand beside a trace, but does not change from row to row."""
    if chosen - set(found["trace"]):
        return False
    if "time" not in found["trace"] and len(ANALYSIS_COLUMNS & set(found["analyses"])) > 1:
        return False
    if not table.rows:
        return {"time", "temperature"} <= set(found["trace"])
    for name, column in (found["runs"] | found["weighings"]).items():
        cells = set(sampled(table, column.index)) - {""}
        varies = len(cells) > max(1, len(sampled(table, column.index)) / 3)
        if varies and (
            name in ("mass_g", "loaded_g") or (name == "sample" and not all(map(is_value, cells)))
        ):
            return False
    return looks_like_trace(table, columns)
