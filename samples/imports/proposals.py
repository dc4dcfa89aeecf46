"""What the columns that were not recognised may hold. A proposal is only shown: a person decides."""

import re
from difflib import SequenceMatcher
from statistics import median

from lab.tabular import Column, Field, Hints, Table
from lab.tabular.cells import heads_statistics, is_value
from lab.tabular.fields import BRACKETS
from lab.tabular.trace_shape import counts_time, figures_in, sampled
from lab.tabular.units import find_unit, words

from .fields import FIELD_NAMED, FIELDS
from .fields.analysis_headings import read_analysis_heading
from .kinds import columns_as

SIMILAR = 0.75
USUAL_WORDS = {
    "method": re.compile(r"(din |bs )?(iso|en|astm|gost|гост)[ -]?d?\d.*", re.IGNORECASE),
    "received_on": re.compile(r"\d{4}-\d\d-\d\d|\d\d?([./])\d\d?\1(\d\d){1,2}"),
    "customer_reference": re.compile(r"\d{3,}|(?=.*\d)(?![\d.,<%]+$)\S+"),
}
# In the order in which tables have them: a field, a unit, and where the figures then usually lie.
USUAL_FIGURES = {
    "runs": (
        ("mass_g", "g", 0.05, 2),
        ("mass_g", "mg", 200, 2000),
        ("rise_k", "K", 0.5, 6),
        ("instrument_gross_j_g", "MJ/kg", 8, 50),
        ("instrument_gross_j_g", "J/g", 8000, 50_000),
    ),
    "weighings": (("empty_g", "g", 0.5, 5000), ("loaded_g", "g", 0.5, 9000), ("dried_g", "g", 0.5, 9000)),
}


def propose(table: Table, kind: str, hints: Hints) -> dict[int, str]:
    """`field` or `field:unit` by a column's index. Without a kind, those of the kind that fits best."""
    if kind:
        return _proposals(table, kind, hints) if kind in FIELDS and kind != "trace" else {}
    tried = {each: _proposals(table, each, hints) for each in ("runs", "analyses", "weighings")}
    if not _has_weighed_dishes(table):
        del tried["weighings"]
    best = max(reversed(tried), key=lambda each: len(tried[each]) + (each != "analyses") / 2)
    known = {
        c.index: _choice(c.field, c.unit.symbol if c.unit else "")
        for c in columns_as(best, table, hints)
        if c.field
    }
    return tried[best] | known


def _proposals(table: Table, kind: str, hints: Hints) -> dict[int, str]:
    columns = columns_as(kind, table, hints)
    free = {field.name: field for field in FIELDS[kind]}
    for column in columns:
        free.pop(column.field.name if column.field else "", None)
    left = [c for c in columns if not c.field and c.key not in hints.columns and any(sampled(table, c.index))]
    left = [column for column in left if not heads_statistics(column.heading)]
    proposed: dict[int, str] = {}
    for find in (_by_heading, _by_words if kind == "samples" else _by_cells):
        for column in left:
            if column.index not in proposed and (
                choice := find(column, sampled(table, column.index), free, kind)
            ):
                proposed[column.index] = choice
                del free[choice.partition(":")[0]]
    if kind == "samples" and "description" in free:  # samples that are known only by their codes
        codes = [index for index, choice in proposed.items() if choice == "customer_reference"]
        proposed |= dict.fromkeys(codes, "description")
    return proposed


def _by_heading(column: Column, cells: list[str], free: dict[str, Field], kind: str) -> str:
    """A known heading within this one, or nearly this one."""
    parts, is_figures = words(column.heading), bool(figures_in(cells))
    for end in range(len(parts), 0, -1) if is_figures else ():
        name, unit = read_analysis_heading(" ".join(column.heading.split()[:end])) or ("", "")
        if name in free:
            return _choice(free[name], unit)
    bracket = BRACKETS.search(column.heading)
    unit_text, spelled = (
        (bracket[1] if bracket else "".join(parts[-1:])),
        "".join(words(BRACKETS.sub("", column.heading))),
    )
    likeness = {
        field: max((_likeness("".join(words(known)), spelled) for known in _names(field)), default=0)
        for field in free.values()
        if (is_figures if field.units else not is_figures)
        and (field.dimension not in ("date", "clock") or any(map(is_value, cells)))
        and not (bracket and field.units and not find_unit(field.dimension, unit_text))
    }
    best = max(likeness, key=lambda field: likeness[field], default=None)
    if best is None or likeness[best] < SIMILAR:
        return ""
    unit_found = find_unit(best.dimension, unit_text)
    return _choice(best, unit_found.symbol if unit_found else _unit_by_cells(best.name, cells, kind))


def _names(field: Field) -> list[str]:
    return [*field.headings.split(","), *([field.name] if field.dimension == "text" else [])]


def _likeness(known: str, spelled: str) -> float:
    if len(known) < 4:
        return 0
    return max(
        SequenceMatcher(None, known, spelled).ratio(), (known in spelled) * (SIMILAR + len(known) / 100)
    )


def _by_cells(column: Column, cells: list[str], free: dict[str, Field], kind: str) -> str:
    figures = figures_in(cells)
    if len(figures) < len(cells) / 2 or (column.index == 0 and all(cell.isdigit() for cell in cells)):
        return "sample" if "sample" in free else ""
    if all(figure.is_integer() and figure < 100 for figure in figures):
        return ""  # a count, such as the number of the replicate
    if "rise_k" not in free or "instrument_gross_j_g" not in free:  # one of the two is enough
        free = {name: field for name, field in free.items() if name not in ("rise_k", "instrument_gross_j_g")}
    for name, *_rest in USUAL_FIGURES.get(kind, ()):
        if (
            name in free
            and not (len(cells) > 3 and counts_time(cells))
            and (unit := _unit_by_cells(name, cells, kind))
        ):
            return _choice(FIELD_NAMED[name], unit)
    return ""


def _by_words(column: Column, cells: list[str], free: dict[str, Field], kind: str) -> str:
    """For samples. Once there is a description, a heading that was not understood outweighs the cells."""
    if column.heading and "description" not in free:
        return ""
    cells = list(filter(None, cells))
    names = [name for name, pattern in USUAL_WORDS.items() if all(map(pattern.fullmatch, cells))][:1]
    if not names and not any(map(is_value, cells)):
        names = ["description", "customer_reference", "fuel"]
    return next((name for name in names if name in free), "")


def _unit_by_cells(name: str, cells: list[str], kind: str) -> str:
    typical = median(figures_in(cells) or [0])
    fitting = (
        unit
        for each, unit, low, high in USUAL_FIGURES.get(kind, ())
        if each == name and low <= typical <= high
    )
    return next(fitting, "")


def _has_weighed_dishes(table: Table) -> bool:
    """Three columns in a row: a dish, the same with a portion, and a mass between the two."""
    columns = [found for index in range(len(table.headings)) if (found := figures_in(sampled(table, index)))]
    return any(
        all(empty < heated < loaded for empty, loaded, heated in zip(*columns[at : at + 3], strict=False))
        for at in range(len(columns) - 2)
    )


def _choice(field: Field, unit: str) -> str:
    symbol = unit or (field.units[0].symbol if field.units and not field.needs_unit else "")
    return f"{field.name}:{symbol}" if symbol else field.name
