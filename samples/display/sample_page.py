"""A sample's runs, analyses and chief values, laid out for its page."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

import calorimetry
from lab.models import Laboratory
from samples.display.units import HEADLINE_VALUES, reported_figures, rounding_of
from samples.forms.analyses import (
    IN_MOISTURE,
    MOIST_BASES,
    MOISTURES,
    USUAL_BASES,
    keys_of,
    label_of,
    stored_basis,
)
from samples.models import Result, Sample
from samples.selectors.release import Release


def run_rows(sample: Sample, result: Result | None) -> list[dict[str, Any]]:
    """Each run with its figures and their path in the output."""
    runs = sample.runs.select_related("bomb", "analyst").order_by("number")
    indexes = {pk: index for index, pk in enumerate(result.run_ids)} if result else {}
    return [
        {"run": run, "index": indexes.get(run.pk), "figures": result and result.run_output(run.pk)}
        for run in runs
    ]


def headline_values(result: Result | None) -> list[dict[str, Any]]:
    if result is None:
        return []
    values, unit = result.output.get("values", {}), Laboratory.current().value_unit
    step = rounding_of(result).get(unit)
    wanted = [
        (_("Gross at constant volume, analysis sample"), "gross_v", "analysis"),
        *HEADLINE_VALUES.values(),
    ]
    return [
        {
            "label": label,
            "kind": kind,
            "basis": basis,
            "figures": reported_figures(values[kind][basis], unit, step),
        }
        for label, kind, basis in wanted
        if basis in values.get(kind, {})
    ]


def findings_shown(result: Result | None, release: Release | None) -> list[dict[str, Any]]:
    """All but the release check's stops, which have a place of their own."""
    findings = result.named_findings if result else []
    if release is None:  # notes on what is still to come can wait for the first run
        return [each for each in findings if each["severity"] != "note" or (result and result.run_ids)]
    return [*release.to_acknowledge.values(), *(each for each in findings if each["severity"] == "note")]


def analysis_rows(sample: Sample, result: Result | None) -> list[dict[str, Any]]:
    """What was entered, beside what the calculation made of it or supplied itself."""
    used = result.output.get("composition", {}) if result else {}
    weighed = result.output.get("determinations", {}) if result else {}
    rows = []
    for name, label, entered, basis in _entered(sample):
        if name in weighed:  # it overrides a typed figure
            entered, basis = f"{weighed[name]['pct']:.2f}", "" if name in MOISTURES else "analysis"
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
                "includes_moisture": _with_moisture(sample, name, basis),
                "dry_pct": found["pct"] if found and basis != "" and found["basis"] == "dry" else None,
                "is_below": bool(found and found.get("below")),
                "source": gettext("Weighed here")
                if name in weighed
                else gettext(
                    calorimetry.SOURCE_KINDS[found["source"] if found else stated.get("kind", "unstated")]
                ),
                "detail": gettext(detail) if detail and found and found["detail_is_ours"] else detail,
            }
        )
    if fixed_carbon := result and result.output.get("fixed_carbon_pct"):
        source = gettext(calorimetry.SOURCE_KINDS["calculated"])
        rows.append({"label": gettext("Fixed carbon"), "dry_pct": fixed_carbon.get("dry"), "source": source})
    return rows


def _with_moisture(sample: Sample, name: str, basis: str | None) -> str:
    if name not in IN_MOISTURE or basis not in MOIST_BASES:
        return ""
    return {
        True: gettext("with that of the moisture"),
        False: gettext("without that of the moisture"),
    }.get(sample.analyses.get(IN_MOISTURE[name]), "")


def _entered(sample: Sample) -> Iterator[tuple[str, Any, str | None, str | None]]:
    """Name, label, value and basis. A moisture's basis is empty; that of a missing analysis is None."""
    for name in MOISTURES:
        yield name, label_of(name), sample.analyses.get(f"{name}_pct"), ""
    for name in USUAL_BASES:
        basis = stored_basis(sample, name)
        yield (
            name,
            label_of(name),
            basis and sample.analyses[keys_of(name)[basis]],
            basis,
        )
