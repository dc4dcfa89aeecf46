"""What a table of runs says beside its figures, and which would change a result if it went unread."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Hints, Problem, Records, Table
from lab.tabular.cells import heads_statistics
from lab.tabular.fields import BRACKETS, choice_for
from lab.tabular.trace_shape import figures_in, sampled
from lab.tabular.units import convert, find_unit

from .fields import FIELD_NAMED
from .fields.runs import is_another_value

RESULT = FIELD_NAMED["instrument_gross_j_g"]
SIDE_HEATS = ("fuse_j", "ignition_j", "nitric_j")
LARGEST_SIDE_HEAT_J = 5000  # more is the heat of the whole firing


def without_means(columns: list[Column], hints: Hints) -> Hints:
    """Beside each run's own result, "Average GCV" is a statistic."""
    results = [column for column in columns if column.field is RESULT]
    means = {column.place: "" for column in results if heads_statistics(column.heading)}
    return replace(hints, columns={**hints.columns, **means}) if len(means) < len(results) else hints


def check_runs(table: Table, records: Records, hints: Hints) -> list[AmbiguousFile]:
    """Gives the questions that need no answer."""
    if records.label("rise_k") or records.label("final_c"):
        return list(_unread_heats(table, records, hints))
    _check_size_of_results(records, hints)
    records.problems += _results_on_another_basis(table, records)
    return []


def _check_size_of_results(records: Records, hints: Hints) -> None:
    """18.3 under "J/g" are MJ/kg, and 6.1 under "Cal/g" are kilocalories."""
    results_j_g = [row.values[RESULT.name] for row in records.rows if row.values.get(RESULT.name)]
    assert RESULT.possible
    low, high = RESULT.possible
    if not results_j_g or any(low <= each <= high for each in results_j_g):
        return
    column = next(column for column in records.columns if column.field is RESULT)
    if ":" not in (choice_for(column.index, column.heading, hints.columns) or ""):
        message = _(
            "No fuel has the values of column %(column)s in the unit that it names. Say which unit is meant."
        )
        choices = [f"{column.place}={RESULT.name}:{unit.symbol}" for unit in RESULT.units]
        raise AmbiguousFile(message % {"column": column.label}, "columns", choices)


def _results_on_another_basis(table: Table, records: Records) -> Iterator[Problem]:
    for column in records.columns:
        if column.heading.casefold() in ("basis", *FIELD_NAMED["basis"].headings.split(", ")):
            for cell, row in zip(table.column(column.index), records.rows, strict=True):
                if RESULT.name in row.values and is_another_value(cell):
                    message = _(
                        "A run needs the gross value of the portion as it was burned, not on another basis."
                    )
                    yield Problem(row.line, column.label, message)


def _unread_heats(table: Table, records: Records, hints: Hints) -> Iterator[AmbiguousFile]:
    free = [name for name in SIDE_HEATS if not records.label(name)]
    for column in records.columns:
        bracket = BRACKETS.search(column.heading)
        unit = find_unit("heat", bracket[1]) if bracket else None
        if column.field or not unit or choice_for(column.index, column.heading, hints.columns) is not None:
            continue
        largest = max(map(abs, figures_in(sampled(table, column.index))), default=0)
        if free and 0 < convert(Decimal(largest), unit, "heat") <= LARGEST_SIDE_HEAT_J:
            message = _("Column %(column)s may be a heat to subtract. It is read only if you say which.")
            choices = [f"{column.place}={name}:{unit.symbol}" for name in free]
            yield AmbiguousFile(message % {"column": column.label}, "columns", choices)
