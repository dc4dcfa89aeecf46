"""What a table leaves open about its analyses: the basis, per cent or fractions, the moisture's hydrogen."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from statistics import median

from django.utils.translation import gettext as _

from calorimetry import BASES
from lab.tabular import AmbiguousFile, Column, Hints, Problem, Records, Table
from lab.tabular.cells import is_statistic
from lab.tabular.fields import choice_for
from lab.tabular.layout import some_lines
from lab.tabular.numbers import LessThan
from lab.tabular.records import which_unit
from lab.tabular.units import words

from .choices import HINT_CHOICES
from .fields import FIELD_NAMED
from .fields.samples import ANALYSIS_COLUMNS
from .two_bases import keep_one_basis

MOISTURE_ON_BASIS = {"as_received": "total", "analysis": "analysis"}
# Hardly any fuel has less per cent than this, while its fraction is always less.
FRACTION_BELOW = {
    "moisture_total": Decimal(1),
    "moisture": Decimal(1),
    "carbon": Decimal(1),
    "volatiles": Decimal(1),
    "oxygen": Decimal("0.6"),
    "moisture_analysis": Decimal("0.2"),
    "hydrogen": Decimal("0.2"),
    "ash": Decimal("0.2"),
}
SELDOM_ABOVE_PCT = {"sulfur": 12, "chlorine": 12, "nitrogen": 20, "hydrogen": 26}
OTHER_UNIT = re.compile(r"\b([mµμ]?g ?[/ ] ?kg|[mµμ]g/g|ppm|м?г/кг)|‰", re.IGNORECASE)


def with_basis_stated(table: Table, columns: list[Column], hints: Hints) -> tuple[Hints, list[AmbiguousFile]]:
    """Hints that give each analysis its basis or leave it out, and the questions that would take it in."""
    chosen = {column.place: "" for column in columns if _counts_replicates(table, column, columns, hints)}
    names = {column.field.name for column in columns if column.field}
    unstated: dict[str, list[str]] = {"basis": [], "moisture": []}
    for column in columns:
        place = column.place
        if not column.field or not column.field.is_incomplete or place in chosen or "basis" in names:
            continue
        name = _on_basis(column.field.name, hints.basis, hints)
        chosen[place] = (
            "" if name in names or not name else f"{name}:{column.unit.symbol}" if column.unit else name
        )
        if not name and any(table.column(column.index)):
            unstated["moisture" if column.field.name == "moisture_pct" else "basis"].append(column.label)
    messages = {
        "basis": _("No basis is given for these columns: %(columns)s. They are read only if you say which."),
        "moisture": _(
            "Column %(columns)s can be the total moisture or the moisture of the analysis sample. "
            "It is read only if you say which."
        ),
    }
    questions = [
        AmbiguousFile(messages[hint] % {"columns": ", ".join(labels)}, hint, list(HINT_CHOICES[hint]))
        for hint, labels in unstated.items()
        if labels
    ]
    return replace(hints, columns={**hints.columns, **chosen}), questions


def _on_basis(name: str, basis: str, hints: Hints) -> str:
    """`ash_pct` becomes `ash_dry_pct`. Empty if there is no such analysis."""
    if name == "moisture_pct":
        basis = hints.moisture or MOISTURE_ON_BASIS.get(basis, "")
    full_name = name.replace("_pct", f"_{basis}_pct")
    return full_name if full_name in ANALYSIS_COLUMNS else ""


def _counts_replicates(table: Table, column: Column, columns: list[Column], hints: Hints) -> bool:
    """A column N of whole numbers is nitrogen only among other elements, and away from statistics."""
    if "n" not in words(column.heading)[-2:] or choice_for(column.index, column.heading, hints.columns):
        return False
    has_elements = any(c.field and c.field.name.startswith(("carbon", "hydrogen")) for c in columns)
    beside = [c.heading for c in columns if abs(c.index - column.index) == 1]
    is_whole = all(cell.isdigit() and cell != "0" for cell in table.column(column.index) if cell)
    is_nitrogen = column.field is not None and column.field.name.startswith("nitrogen")
    names_basis_after = words(column.heading)[0] == "n" and not (column.field and column.field.is_incomplete)
    is_doubtful = not has_elements or any(is_statistic(word) for text in beside for word in words(text))
    return is_nitrogen and is_whole and is_doubtful and not names_basis_after


def complete_analyses(table: Table, records: Records, hints: Hints) -> list[AmbiguousFile]:
    """Leave in each row what a sample can store. Gives the questions that need no answer."""
    _check_unstated_units(table, records)
    _settle_fractions(table, records, hints)
    is_one_sample = is_of_one_sample(records)
    records.problems += _take_basis_of_rows(records, hints)
    keep_one_basis(table, records, is_one_sample=is_one_sample)
    for record in records.rows:
        record.values.update({k: f"<{v:f}" for k, v in record.values.items() if isinstance(v, LessThan)})
    return _settle_moisture_share(records, hints)


def _check_unstated_units(table: Table, records: Records) -> None:
    """Per cent is not assumed if a title or a footnote names another unit, or the figures suggest one."""
    remarks = (row for row in table.grid.rows if row in table.titles or len(row.filled) == 1)
    names_another = any(OTHER_UNIT.search(cell) for row in remarks for cell in row.filled)
    for column in records.columns:
        if column.unit or not (field := column.field) or field.name not in ANALYSIS_COLUMNS:
            continue
        cells = zip(table.column(column.index), records.rows, strict=True)
        bare = [
            row.values[field.name] for cell, row in cells if field.name in row.values and cell[-1].isdigit()
        ]
        if bare and (names_another or median(bare) > SELDOM_ABOVE_PCT.get(field.name.partition("_")[0], 100)):
            raise which_unit(column, field)


def is_of_one_sample(records: Records) -> bool:
    """A certificate: no column of names, and one row or a row for each basis."""
    bases = {record.values.get("basis") for record in records.rows}
    is_named = any(map(records.label, ("sample", "description", "customer_reference")))
    return not is_named and len(bases) == len(records.rows) and (len(bases) == 1 or None not in bases)


def _settle_fractions(table: Table, records: Records, hints: Hints) -> None:
    """A cell with its own per cent sign is certain."""
    figures = {}
    for column in records.columns:
        is_per_cent = not column.unit or column.unit.symbol == "%"
        if column.field and column.field.name in ANALYSIS_COLUMNS and is_per_cent:
            name = column.field.name
            cells = zip(table.column(column.index), records.rows, strict=True)
            bare = [record for cell, record in cells if name in record.values and cell[-1].isdigit()]
            figures[column] = (name, bare, max((record.values[name] for record in bare), default=0))
    doubted = [column for column, (name, _rows, top) in figures.items() if 0 < top < _fraction_limit(name)]
    small = [column for column, (_name, _rows, top) in figures.items() if 0 < top <= 1]
    if doubted and all(top <= 1 for _name, _rows, top in figures.values()):
        doubted = small
    if doubted and not hints.fractions:
        message = _(
            "The figures in these columns are so small that they may be fractions, with 0.25 for 25 %%: "
            "%(columns)s. Say whether they are."
        )
        labels = ", ".join(column.label for column in doubted)
        raise AmbiguousFile(message % {"columns": labels}, "fractions", list(HINT_CHOICES["fractions"]))
    for column, (name, rows, _top) in figures.items():
        if column not in doubted:
            _note_stray_fractions(
                table, column, [r.line for r in rows if 0 < r.values[name] < _fraction_limit(name)]
            )
        elif hints.fractions == "yes":
            for record in rows:
                record.values[name] = type(record.values[name])(record.values[name].scaleb(2) + 0)
            table.notes.append(_("Column %(column)s was read as fractions.") % {"column": column.label})


def _fraction_limit(name: str) -> Decimal:
    stem = name.removesuffix("_pct")
    return FRACTION_BELOW.get(stem) or FRACTION_BELOW.get(stem.partition("_")[0], Decimal(0))


def _note_stray_fractions(table: Table, column: Column, lines: list[int]) -> None:
    if lines:
        note = _("Column %(column)s was read as per cent. Check that these rows are not fractions: %(rows)s.")
        table.notes.append(note % {"column": column.label, "rows": some_lines(lines)})


def _take_basis_of_rows(records: Records, hints: Hints) -> Iterator[Problem]:
    """For a table with a column that names each row's basis."""
    unread = {problem.line for problem in records.problems}
    for record in records.rows:
        basis = record.values.pop("basis", hints.basis)
        for name in [name for name in record.values if FIELD_NAMED[name].is_incomplete]:
            value = record.values.pop(name)
            is_removed = basis in BASES and not _on_basis(name, basis, replace(hints, moisture=""))
            if is_removed and not value:
                continue  # the zero moisture of a dry fuel
            if full_name := _on_basis(name, basis, hints if is_removed else replace(hints, moisture="")):
                record.values.setdefault(full_name, value)
            elif record.line not in unread:
                message = (
                    _("This value cannot be on the basis of its row.")
                    if basis
                    else _("This row names no basis.")
                )
                yield Problem(record.line, records.label(name), message)


def _settle_moisture_share(records: Records, hints: Hints) -> list[AmbiguousFile]:
    """An analyser's hydrogen and oxygen of a moist sample include what its water contains."""
    answer, is_unsaid = hints.hydrogen_includes_moisture, False
    for record in records.rows:
        for element in ("hydrogen", "oxygen"):
            flag = f"{element}_includes_moisture"
            is_moist = any(f"{element}_{basis}_pct" in record.values for basis in MOISTURE_ON_BASIS)
            if is_moist and flag not in record.values:
                is_unsaid = is_unsaid or not answer
                record.values.update({flag: answer == "yes"} if answer else {})
    message = _(
        "Hydrogen or oxygen is given for the moist fuel. Do the figures include the hydrogen and oxygen "
        "of the moisture? The net value depends on it."
    )
    return [AmbiguousFile(message, "hydrogen_includes_moisture", ("yes", "no"))] if is_unsaid else []
