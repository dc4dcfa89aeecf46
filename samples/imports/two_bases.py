"""One analysis on two bases. A sample stores it once, so the two figures must agree."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from itertools import product
from typing import Any

from django.utils.translation import gettext as _

import calorimetry
from lab.tabular import Problem, Record, Records, Table
from lab.tabular.numbers import LessThan

from .fields import FIELD_NAMED

UNCHECKED = "other_bases"  # in a row's values: figures that only the sample's stored moisture can confirm
PREFERRED = ("dry", "analysis", "as_received", "dry_ash_free")
KEYS_OF = {name: [f"{name}_{basis}_pct" for basis in PREFERRED] for name in calorimetry.ANALYSES}
ANALYSIS_OF = {key: name for name, keys in KEYS_OF.items() for key in keys}
MOISTURES = ("moisture_analysis_pct", "moisture_total_pct")
ROUNDED_MOISTURE = 0.002  # of a converted figure


def keep_one_basis(table: Table, records: Records, *, is_one_sample: bool = False) -> None:
    """The rows of one sample are judged together, since each may be on another basis."""
    samples: dict[object, list[Record]] = defaultdict(list)
    for record in records.rows:
        samples[record.values.get("sample", "" if is_one_sample else record.line)].append(record)
    dropped: set[str] = set()
    for rows in samples.values():
        known = {key: value for row in reversed(rows) for key, value in row.values.items()}
        for name in KEYS_OF:
            kept, *others = _given(name, known) or [""]
            for key, row in product(others, rows):
                if key not in row.values:
                    continue
                value = row.values.pop(key)
                dropped.add(key)
                if (agrees := bases_agree(known, kept, key, value)) is None:
                    row.values.setdefault(UNCHECKED, {})[key] = value
                elif not agrees:
                    label = records.label(key) or records.label(f"{name}_pct")
                    records.problems.append(Problem(row.line, label, disagreement(known, kept, key, value)))
    if dropped:
        note = _(
            "These analyses are also given on another basis, which is the one stored: %(analyses)s. "
            "Where the moisture is known, the two are checked against each other."
        )
        table.notes.append(
            note % {"analyses": "; ".join(str(FIELD_NAMED[key].label) for key in sorted(dropped))}
        )


def _given(name: str, known: Mapping[str, Any]) -> list[str]:
    """The one to keep comes first. The runs need the sulfur of the analysis sample."""
    keys = [key for key in KEYS_OF[name] if key in known]
    if name == "sulfur" and "moisture_analysis_pct" not in known:
        keys.sort(key=lambda key: key != "sulfur_analysis_pct")
    return keys


def disagreement(known: Mapping[str, Any], kept: str, key: str, value: Any) -> str:
    message = _(
        "%(first)s is %(first_value)s %% and %(second)s is %(second_value)s %%, which do not agree at this "
        "sample’s moisture. Correct the file, or leave out one of the two columns."
    )
    labels = {"first": FIELD_NAMED[kept].label, "second": FIELD_NAMED[key].label}
    return message % {**labels, "first_value": known[kept], "second_value": value}


def bases_agree(known: Mapping[str, Any], kept: str, key: str, value: Any) -> bool | None:
    """Whether `value` under `key` is the analysis that is `known` under `kept`, but for their rounding.

    None if the moisture or the ash that would tell is not known.
    """
    figures = [known[kept], value]
    if not all(isinstance(each, Decimal) and not isinstance(each, LessThan) for each in figures):
        return None
    (first, first_step), (second, second_step) = (
        _dry(known, each, figure) for each, figure in zip((kept, key), figures, strict=True)
    )
    if not first or not second:
        return None
    return any(
        abs(a - b) <= (first_step + second_step) / 2 + ROUNDED_MOISTURE * a for a, b in product(first, second)
    )


def _dry(known: Mapping[str, Any], key: str, value: Decimal) -> tuple[list[float], float]:
    """What the figure may be on the dry basis, with and without the moisture's share, and its last digit."""
    name = ANALYSIS_OF[key]
    needed = [*MOISTURES, *(_given("ash", known)[:1] if key.endswith("dry_ash_free_pct") else ())]
    sample = {each: float(known[each]) for each in needed if isinstance(known.get(each), Decimal)}
    flag = f"{name}_includes_moisture"
    is_moist = key.endswith(("_analysis_pct", "_as_received_pct")) and flag in FIELD_NAMED
    step = min(10.0 ** int(value.as_tuple().exponent), 0.1 if value >= 1 else 0.01)
    found, scale = [], 1.0
    for flags in ({flag: False}, {flag: True}) if is_moist else ({},):
        case = {"method": calorimetry.DEFAULT_METHOD, "sample": sample | flags | {key: float(value)}}
        try:
            content = calorimetry.calculate_case(case, steps=False, budgets=False)["composition"].get(name)
        except calorimetry.InputError:
            continue
        if content and content["basis"] == "dry":
            found.append(content["pct"])
            scale = max(scale, content["pct"] / float(value or 1))
    return found, step * scale
