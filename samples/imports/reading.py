"""What an import understands in a file, for `joulebook read` and for pasted text. Needs no database."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from datetime import date
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

import calorimetry
from lab.tabular import AmbiguousFile, Hints, Records, TraceFile, UnreadableFile
from lab.tabular.decoding import ENCODINGS
from lab.tabular.hints import DATE_ORDERS, DECIMAL_MARKS, NO_HINTS, TEMPERATURE_UNITS, TIME_UNITS
from lab.tabular.numbers import PLAIN

from .choices import HINT_CHOICES, PART_LABELS
from .parr import ParrSettings, purpose
from .proposals import propose
from .understanding import KINDS, find_table, understand

NAMED_PROBLEMS = 20
NO_SETTINGS = ParrSettings()
MEANINGS = ("basis", "moisture", "fractions", "hydrogen_includes_moisture", "ashing_c", "unnamed_rows")


def describe_file(
    name: str,
    data: bytes,
    *,
    hints: Hints = NO_HINTS,
    parr: ParrSettings = NO_SETTINGS,
    kind: str | None = None,
) -> dict[str, Any]:
    """Ready for JSON. Raises `UnreadableFile`, naming the bad cells, unless every cell can be read."""
    table, kind = find_table(data, hints, kind or "")
    try:
        contents = understand(name, table, kind, hints, parr)
    except AmbiguousFile as error:
        if error.hint == "columns" and not error.choices and (proposed := propose(table, kind, hints)):
            choices = " ".join(f"#{index + 1}={choice}" for index, choice in sorted(proposed.items()))
            error.args = (f"{error} " + _("Perhaps: %(columns)s.") % {"columns": choices},)
        raise
    notes = [*map(_with_flag, contents.questions), *contents.notes]
    if contents.trace:
        return {"kind": "trace", **_describe_trace(contents.trace), "notes": notes}
    if problems := sorted(contents.records.problems, key=lambda problem: problem.line or 0):
        lines = [str(problem) for problem in problems[:NAMED_PROBLEMS]]
        if len(problems) > NAMED_PROBLEMS:
            lines.append(_("Further bad cells: %(count)s.") % {"count": len(problems) - NAMED_PROBLEMS})
        lines += contents.notes[:1] if table.grid.is_turned else []
        raise UnreadableFile("\n".join([*lines, *map(_with_flag, contents.questions)]))
    rows = [record.values for record in contents.records.rows]
    if kind in ("runs", "parr"):
        rows = [{"sample": None, "fired_at": None, **row} for row in rows]
    if kind == "parr":
        return {
            "kind": "runs",
            "purpose": purpose(name) or None,
            "runs": _plain(rows),
            "notes": notes,
        }
    if kind == "weighings":
        rows = [{"sample": row.get("sample"), **weighing} for row in rows for weighing in row["weighings"]]
    return {"kind": kind, kind: _plain(rows), "notes": notes}


def pasted_samples(text: str) -> Records:
    """Rows of samples from cells copied out of a spreadsheet, with their header."""
    table, kind = find_table(text, NO_HINTS, "samples")
    return understand("", table, kind, NO_HINTS, NO_SETTINGS).records


def _describe_trace(trace: TraceFile) -> dict[str, Any]:
    try:
        analysis = calorimetry.analyse_trace(trace.readings, fired_min=trace.fired_min)
    except calorimetry.InputError as error:
        raise UnreadableFile(str(error)) from error
    return {
        "readings": trace.readings,
        **{key: analysis[key] for key in ("fired_min", "main_end_min", "rise_k", "findings")},
        **({"jacket": trace.jacket} if trace.jacket else {}),
    }


def _plain(value: Any) -> Any:
    match value:
        case dict():
            return {key: _plain(item) for key, item in value.items()}
        case list():
            return [_plain(item) for item in value]
        case Decimal():
            return float(value)
        case date():
            return value.isoformat()
    return value


def add_read_arguments(parser: ArgumentParser) -> None:
    """The flags of `joulebook read`."""
    group = parser.add_argument_group("when the file does not say")
    group.add_argument("--kind", choices=KINDS)
    group.add_argument("--encoding", choices=ENCODINGS, metavar="NAME", default="", help=", ".join(ENCODINGS))
    group.add_argument("--decimal-mark", choices=DECIMAL_MARKS, default="")
    group.add_argument("--date-order", choices=DATE_ORDERS, default="")
    group.add_argument("--time-unit", choices=TIME_UNITS, default="")
    group.add_argument("--temperature-unit", choices=TEMPERATURE_UNITS, default="")
    for name in MEANINGS:
        group.add_argument(_flag(name), choices=list(HINT_CHOICES[name]), default="")
    group.add_argument("--sheet", metavar="NAME", default="", help="the sheet of a workbook")
    group.add_argument("--part", metavar="N", default="", help="of several traces or sets of runs, from 1")
    group.add_argument(
        "--column",
        action="append",
        default=[],
        type=_mapping,
        metavar="HEADING=FIELD[:UNIT]",
        help="as in Einwaage=mass_g:mg, or #3=temperature for the third column; may be repeated",
    )
    group = parser.add_argument_group("settings of a Parr calorimeter")
    group.add_argument(
        "--fuse-multiplier", type=_number, metavar="N", help="calories per unit of the fuse entry"
    )
    group.add_argument("--acid-multiplier", type=_number, metavar="N", help="normality of the titrant")
    group.add_argument("--spike-j-g", type=_number, metavar="N", help="gross value of the spike, in J/g")


def describe_arguments(name: str, data: bytes, options: Namespace) -> dict[str, Any]:
    """`describe_file` under the flags above. A message about an ambiguity names the flag that settles it."""
    plain: dict[str, Any] = {key: getattr(options, key, "") for key in (*HINT_CHOICES, *PART_LABELS)}
    hints = Hints(columns=dict(options.column), **plain)
    settings = ParrSettings(options.fuse_multiplier, options.acid_multiplier, options.spike_j_g)
    try:
        return describe_file(name, data, hints=hints, parr=settings, kind=options.kind)
    except AmbiguousFile as error:
        raise UnreadableFile(_with_flag(error)) from error


def _flag(hint: str) -> str:
    return "--column" if hint == "columns" else f"--{hint.replace('_', '-')}"


def _with_flag(question: AmbiguousFile) -> str:
    return f"{question} ({_flag(question.hint)} {'|'.join(question.choices) or 'HEADING=FIELD[:UNIT]'})"


def _mapping(text: str) -> tuple[str, str]:
    heading, equals, choice = text.rpartition("=")
    if not equals:
        raise ArgumentTypeError("write HEADING=FIELD")
    return heading, choice


def _number(text: str) -> Decimal:
    if not PLAIN.fullmatch(text) or text.startswith("-"):
        raise ArgumentTypeError("write a number, zero or more")
    return Decimal(text.replace(",", "."))
