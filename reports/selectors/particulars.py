"""What a report states, taken from the records: plain JSON in no language.

Each report stores its particulars and an amendment words them again, so keys can be added but never changed.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from decimal import Decimal
from typing import Any

from calibration.models import Calibration
from calorimetry import BASES, METHODS, UNITS, VALUE_KINDS, Method
from calorimetry.conformity import judge_conformity
from lab.display.numbers import as_stored
from lab.models import Laboratory, Record
from lab.units import SI, Units
from reports.models import Report, Specification
from reports.selectors.draft import Draft
from samples.display.units import rounding_of
from samples.models import Customer, Result, Run, Sample
from samples.selectors.release import departures_of
from samples.selectors.review import approval_of

Json = dict[str, Any]

LABORATORY_FIELDS = ("name", "address", "contact", "accreditation")
CUSTOMER_FIELDS = ("name", "address", "contact")
SAMPLE_FIELDS = (
    *("number", "customer_reference", "order_number", "description", "fuel", "condition"),
    *("sampled_by", "sampling_procedure", "deviations", "remarks"),
)
USUAL_VALUES = {("net_p", "dry"), ("net_p", "as_received"), *(("gross_v", basis) for basis in BASES)}
RUN_FIGURES = (
    *("reference_c", "rise_k", "heat_capacity_j_k", "fuse_j", "ignition_j", "wire_j"),
    *("nitric_j", "sulfur_j", "aid_j", "gross_j_g"),
)


def particulars_of(draft: Draft) -> Json:
    laboratory = Laboratory.current()
    return {
        "language": draft.chosen_language,
        "with_sheet": draft.with_sheet,
        "is_simulated": laboratory.is_demo,
        "laboratory": texts_of(laboratory, LABORATORY_FIELDS),
        "customer": texts_of(draft.customer, CUSTOMER_FIELDS),
        "samples": [_sample(sample, draft, laboratory) for sample in draft.samples],
    }


def texts_of(record: Record, names: tuple[str, ...]) -> dict[str, str]:
    return {name: tidy(getattr(record, name)) for name in names}


def tidy(text: str) -> str:
    """One kind of line break and no tabs, which a page cannot set."""
    return "\n".join(text.replace("\t", " ").splitlines()).strip()


def _sample(sample: Sample, draft: Draft, laboratory: Laboratory) -> Json:
    result, signature = sample.result, approval_of(sample)
    assert result
    method, customer = sample.lab_method.rules, draft.customer
    specifications = [each for each in draft.specifications if each.covers(sample)]
    ordered = _ordered(customer, specifications, method)
    wanted = (
        USUAL_VALUES
        | {ordered, *method.standard.report.required_values}
        | {(each.kind, each.basis) for each in specifications}
    )
    withdrawn = sample.report_items.filter(report__ending__status=Report.Status.WITHDRAWN).order_by("id")
    units = _units(draft.unit or customer.report_unit, method)
    return texts_of(sample, SAMPLE_FIELDS) | {
        "sampled_on": sample.sampled_on and sample.sampled_on.isoformat(),
        "received_on": sample.received_on.isoformat(),
        "designation": method.designation,
        "standard": METHODS[method.key].designation,
        "family": method.family,
        "own_values": [own._asdict() for own in method.own_values()] if sample.lab_method.derived else None,
        "units": units,
        "run_units": asdict(_run_units(units, laboratory.units)),
        "ordered": list(ordered),
        "is_ordered": bool(customer.ordered_kind or customer.ordered_basis),
        "values": [
            _value(result, kind, basis)
            for kind in VALUE_KINDS
            for basis in BASES
            if basis in result.output["values"].get(kind, {})
            and (draft.with_all_values or (kind, basis) in wanted)
        ],
        "conformity": [_conformity(specification, result) for specification in specifications],
        "composition": result.output["composition"],
        "determinations": _determinations(result),
        "fixed_carbon_pct": result.output.get("fixed_carbon_pct", {}),
        "runs": list(_runs(sample, result)),
        "calibrations": list(_calibrations(result, laboratory)),
        "agreement": result.output["agreement"],
        "findings": list(_findings(result)),
        "departures": [_departure(finding, result) for finding in departures_of(sample)],
        "withdrawn_reports": list(withdrawn.values_list("report__number", flat=True)),
        "approval": signature
        and {
            "name": signature.signer_name,
            "on": laboratory.day_of(signature.created_at).isoformat(),
            "own_work": signature.own_work,
            "digest": signature.digest,
        },
    }


def _units(chosen: str, method: Method) -> list[str]:
    """The customer's unit first, and always the standard's own. Of two of the same size, the standard's."""
    own = method.standard.report.units
    same = next((unit for unit in own if chosen and UNITS[unit].j_g == UNITS[chosen].j_g), chosen)
    labelled_alike = same in method.standard.report.unit_labels
    return list(dict.fromkeys(filter(None, [same if labelled_alike else chosen, *own])))


def _run_units(printed: Sequence[str], own: Units) -> Units:
    """Runs and deviations are given in the laboratory's units if the results are too, and otherwise in SI."""
    same = [unit for unit in printed if UNITS[unit].j_g == UNITS[own.value].j_g]
    return replace(own, value=same[0]) if same else SI


def _ordered(customer: Customer, specifications: Sequence[Specification], method: Method) -> tuple[str, str]:
    """The value for the top of the report: as ordered, else the one with a limit, else the standard's."""
    kind, basis = customer.ordered_kind, customer.ordered_basis
    if kind:
        return kind, basis or ("dry" if kind.startswith("gross") else "as_received")
    usual = (
        *((each.kind, each.basis) for each in specifications),
        *method.standard.report.required_values[::-1],
    )
    kind, usual_basis = next(iter(usual), ("gross_v", "dry"))
    return kind, basis or usual_basis


def _runs(sample: Sample, result: Result) -> Iterator[Json]:
    records = {run.pk: run for run in sample.runs.all()}
    for pk, entered, run in zip(result.run_ids, result.case["runs"], result.output["runs"], strict=True):
        yield {name: run[name] for name in ("label", "counts", "calibration_id", *RUN_FIGURES)} | {
            "discarded": tidy(run["discarded"] or ""),
            "fired_on": entered["fired_on"],
            "mass_g": entered.get("mass_g"),
            "mass_entered_g": records[pk].observations.get("mass_g"),
            "aid_mass_g": _aid_mass_g(records[pk]),
            "bomb_j_g": run.get("bomb_j_g"),
            "instrument_gross_j_g": run.get("instrument_gross_j_g"),
            "instrument_corrections": run.get("instrument_corrections", []),
            "rise_in_kelvin": entered["calorimeter"].get("temperatures") != "arbitrary",
        }


def _aid_mass_g(run: Run) -> str | None:
    """All aids, bags and capsules together, with the digits entered."""
    masses_g = [run.observations.get("aid_mass_g"), *(aid.get("mass_g") for aid in run.aids)]
    total_g = sum((Decimal(str(mass_g)) for mass_g in masses_g if mass_g), Decimal())
    return as_stored(total_g) if total_g else None


def _calibrations(result: Result, laboratory: Laboratory) -> Iterator[Json]:
    """Those of the runs that count, each with the day of its last run and its benzoic acid."""
    used = Calibration.objects.filter(
        pk__in=[run["calibration_id"] for run in result.output["runs"] if run["counts"]]
    )
    columns = ("id", "last_run_at", "valid_from", "reference_material__lot")
    for pk, last_run_at, valid_from, lot in used.order_by("id").values_list(*columns):
        made_on = laboratory.day_of(last_run_at) if last_run_at else valid_from
        yield {"id": pk, "made_on": made_on and made_on.isoformat(), "lot": tidy(lot or "")}


def _value(result: Result, kind: str, basis: str) -> Json:
    value = result.output["values"][kind][basis]
    kept = ("j_g", "reported", "expanded_uncertainty_j_g", "expanded_uncertainty", "coverage_factor")
    return {"kind": kind, "basis": basis, "rounding": rounding_of(result)} | {
        name: value[name] for name in kept
    }


def _conformity(specification: Specification, result: Result) -> Json:
    value = result.output["values"].get(specification.kind, {}).get(specification.basis, {})
    limits = {"minimum": specification.minimum, "maximum": specification.maximum}
    verdict = judge_conformity(
        j_g=value.get("j_g"),
        expanded_uncertainty_j_g=value.get("expanded_uncertainty_j_g"),
        unit=specification.unit,
        rule=specification.rule,
        step=rounding_of(result).get(specification.unit),
        **limits,
    )
    stored = {name: None if limit is None else as_stored(limit) for name, limit in limits.items()}
    return texts_of(specification, ("name", "kind", "basis", "unit", "rule")) | stored | {"verdict": verdict}


def _findings(result: Result) -> Iterator[Json]:
    """The notes that bear on the result, which those on a run that does not count cannot."""
    left_out = {run["label"] for run in result.output["runs"] if not run["counts"]}
    for finding in result.named_findings:
        if finding["reportable"] and finding["severity"] == "note" and finding["run"] not in left_out:
            yield {name: finding[name] for name in ("template", "params", "run")}


def _departure(finding: Mapping[str, Any], result: Result) -> Json:
    """`quantity` names the determination that it concerns, if any."""
    part, _dot, which = finding["where"].partition(".")
    quantity = which if part == "determinations" else None
    if part == "weighings" and which:
        quantity = result.case["sample"]["weighings"][int(which)]["quantity"]
    return {name: finding[name] for name in ("code", "template", "params", "run")} | {"quantity": quantity}


def _determinations(result: Result) -> Json:
    return {
        name: {key: weighed[key] for key in ("procedures", "temperatures_c")}
        | {"needs_temperature": name == "ash"}
        for name, weighed in result.output.get("determinations", {}).items()
    }
