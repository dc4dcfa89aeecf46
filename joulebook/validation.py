"""The record that `joulebook validate` prints, for a laboratory to date, sign and file."""

import platform
from collections.abc import Sequence
from datetime import datetime
from itertools import groupby

from calorimetry import ValidationRow


def validation_record(rows: Sequence[ValidationRow], *, version: str, made_at: datetime) -> str:
    width = max(len(row.figure) for row in rows)
    lines = [
        "Joulebook validation record: the standards' worked examples, recomputed",
        "",
        f"Software version  {version}",
        f"Date              {made_at:%Y-%m-%d %H:%M %Z}",
        f"Platform          Python {platform.python_version()} on {platform.platform(terse=True)}",
    ]
    for (case, source), figures in groupby(rows, key=lambda row: (row.case, row.source)):
        lines += ["", f"{case}: {source}"]
        lines.append(f"  {'Figure':<{width}} {'Expected':>12} {'Computed':>14} {'Tolerance':>10}")
        lines += [
            f"  {row.figure:<{width}} {_shown(row.printed):>12} {_shown(row.computed):>14}"
            f" {_shown(row.tolerance):>10}  {'passed' if row.passed else 'FAILED'}"
            for row in figures
        ]
    failed = sum(not row.passed for row in rows)
    lines += ["", f"{len(rows) - failed} passed, {failed} failed", "", "Checked by (name, date, signature):"]
    return "\n".join(lines)


def _shown(value: object) -> str:
    if value is None:
        return "none"
    return f"{value:.9g}" if isinstance(value, float) else str(value)
