"""The record that `joulebook validate` prints, for a laboratory to date, sign and file."""

import platform
from collections.abc import Sequence
from datetime import datetime
from itertools import groupby

from calorimetry import CoverageRow, ValidationRow
from calorimetry.coverage import LEAST_COVERAGE_PCT, SEED


def validation_record(
    rows: Sequence[ValidationRow], *, version: str, made_at: datetime, coverage: Sequence[CoverageRow] = ()
) -> str:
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
    verdicts = [row.passed for row in rows] + [row.passed for row in coverage]
    failed = verdicts.count(False)
    lines += _coverage_lines(coverage) if coverage else []
    lines += [
        "",
        f"{len(verdicts) - failed} passed, {failed} failed",
        "",
        "Checked by (name, date, signature):",
    ]
    return "\n".join(lines)


def _coverage_lines(coverage: Sequence[CoverageRow]) -> list[str]:
    names = [f"{row.method}: {row.scenario}" for row in coverage]
    width = max(map(len, names))
    return [
        "",
        f"Coverage of the uncertainty, simulated with seed {SEED}",
        f"  Value ± U must hold the true dry gross value in at least {LEAST_COVERAGE_PCT} % of the samples.",
        f"  {'Case':<{width}} {'Samples':>8} {'U, J/g':>8} {'Coverage':>9}",
        *(
            f"  {name:<{width}} {row.samples:>8} {row.expanded_uncertainty_j_g:>8.0f}"
            f" {row.coverage_pct:>7.1f} %  {'passed' if row.passed else 'FAILED'}"
            for name, row in zip(names, coverage, strict=True)
        ),
    ]


def _shown(value: object) -> str:
    if value is None:
        return "none"
    return f"{value:.9g}" if isinstance(value, float) else str(value)
