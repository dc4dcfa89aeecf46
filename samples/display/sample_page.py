"""A sample's runs, analyses and chief values, laid out for its page."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

import calorimetry
from samples.analyses import ANALYSES
from samples.display.units import HEADLINE_VALUES
from samples.forms.analyses import MOISTURES, USUAL_BASES, keys_of, stored_basis
from samples.models import Result, Sample


def run_rows(sample: Sample, result: Result | None) -> list[dict[str, Any]]:
    """Each run with its figures and their path in the output."""
    runs = sample.runs.select_related("bomb", "analyst").order_by("number")
    indexes = {pk: index for index, pk in enumerate(result.run_ids)} if result else {}
    return [
        {"run": run, "index": indexes.get(run.pk), "figures": result and result.run_output(run.pk)}
        for run in runs
    ]


def headline_values(result: Result | None) -> list[dict[str, Any]]:
    values = result.output.get("values", {}) if result else {}
    wanted = [
        (_("Gross at constant volume, analysis sample"), "gross_v", "analysis"),
        *HEADLINE_VALUES.values(),
    ]
    return [
        {"label": label, "kind": kind, "basis": basis, "j_g": values[kind][basis]["j_g"]}
        for label, kind, basis in wanted
        if basis in values.get(kind, {})
    ]


def analysis_rows(sample: Sample, result: Result | None) -> list[dict[str, Any]]:
    """What was entered, beside what the calculation made of it or supplied itself."""
    used = result.output.get("composition", {}) if result else {}
    rows = []
    for name, label, entered, basis in _entered(sample):
        found, stated = used.get(name), sample.sources.get(name, {})
        if entered is None and not found:
            continue
        detail = (found or stated).get("detail", "")
        rows.append(
            {
                "name": name,
                "label": label,
                "entered_pct": entered,
                "basis": basis and gettext(calorimetry.BASES[basis]),
                "includes_moisture": sample.analyses.get(f"{name}_includes_moisture")
                and "dry" not in (basis or "dry"),
                "dry_pct": found["pct"] if found and basis != "" and found["basis"] == "dry" else None,
                "source": gettext(
                    calorimetry.SOURCE_KINDS[found["source"] if found else stated.get("kind", "unstated")]
                ),
                "detail": gettext(detail) if detail and found and found["detail_is_ours"] else detail,
            }
        )
    return rows


def _entered(sample: Sample) -> Iterator[tuple[str, Any, str | None, str | None]]:
    """Name, label, value and basis. A moisture's basis is empty; that of a missing analysis is None."""
    for name in MOISTURES:
        yield name, ANALYSES.by_key[f"{name}_pct"].label, sample.analyses.get(f"{name}_pct"), ""
    for name in USUAL_BASES:
        basis = stored_basis(sample, name)
        yield (
            name,
            gettext(calorimetry.ANALYSES[name]),
            basis and sample.analyses[keys_of(name)[basis]],
            basis,
        )
