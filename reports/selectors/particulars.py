"""What a report states, taken from the records: plain JSON in no language.

Each report stores its particulars and an amendment words them again, so keys can be added but never changed.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from calorimetry import BASES, METHODS, VALUE_KINDS
from calorimetry.conformity import judge_conformity
from lab.display.numbers import as_stored
from lab.models import Laboratory, Record
from reports.models import Report, Specification
from reports.selectors.draft import Draft
from samples.models import Result, Sample
from samples.selectors.review import approval_of

Json = dict[str, Any]

LABORATORY_FIELDS = ("name", "address", "contact", "accreditation")
CUSTOMER_FIELDS = ("name", "address", "contact")
SAMPLE_FIELDS = (
    *("number", "customer_reference", "description", "fuel", "condition"),
    *("sampled_by", "sampling_procedure", "deviations", "remarks"),
)
USUAL_VALUES = {("net_p", "dry"), ("net_p", "as_received"), *(("gross_v", basis) for basis in BASES)}
RUN_FIGURES = (
    *("rise_k", "heat_capacity_j_k", "fuse_j", "ignition_j", "wire_j"),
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
    method = result.output["method"]
    units = _units(draft.unit or draft.customer.report_unit, method)
    specifications = [each for each in draft.specifications if each.covers(sample)]
    wanted = USUAL_VALUES | {(each.kind, each.basis) for each in specifications}
    withdrawn = sample.report_items.filter(report__ending__status=Report.Status.WITHDRAWN).order_by("id")
    return texts_of(sample, SAMPLE_FIELDS) | {
        "sampled_on": sample.sampled_on and sample.sampled_on.isoformat(),
        "received_on": sample.received_on.isoformat(),
        "designation": method["designation"],
        "standard": METHODS[method["key"]].designation,
        "family": method["family"],
        "units": units,
        "values": [
            _value(result, kind, basis)
            for kind in VALUE_KINDS
            for basis in BASES
            if basis in result.output["values"].get(kind, {})
            and (draft.with_all_values or (kind, basis) in wanted)
        ],
        "conformity": [_conformity(specification, result) for specification in specifications],
        "composition": result.output["composition"],
        "runs": list(_runs(result)),
        "agreement": result.output["agreement"],
        "findings": list(_findings(result)),
        "withdrawn_reports": list(withdrawn.values_list("report__number", flat=True)),
        "approval": signature
        and {
            "name": signature.signer_name,
            "on": laboratory.day_of(signature.created_at).isoformat(),
            "own_work": signature.own_work,
            "digest": signature.digest,
        },
    }


def _units(chosen: str, method: Mapping[str, Any]) -> list[str]:
    """The customer's unit first, and always the method's own."""
    usual = ["j_g", "cal_g"] if method["family"] == "gost" else [method["usual_unit"]]
    return list(dict.fromkeys(filter(None, [chosen, *usual])))


def _value(result: Result, kind: str, basis: str) -> Json:
    value = result.output["values"][kind][basis]
    kept = ("j_g", "reported", "expanded_uncertainty_j_g", "expanded_uncertainty", "coverage_factor")
    return {"kind": kind, "basis": basis} | {name: value[name] for name in kept}


def _conformity(specification: Specification, result: Result) -> Json:
    value = result.output["values"].get(specification.kind, {}).get(specification.basis, {})
    limits = {"minimum": specification.minimum, "maximum": specification.maximum}
    verdict = judge_conformity(
        j_g=value.get("j_g"),
        expanded_uncertainty_j_g=value.get("expanded_uncertainty_j_g"),
        unit=specification.unit,
        rule=specification.rule,
        **limits,
    )
    stored = {name: None if limit is None else as_stored(limit) for name, limit in limits.items()}
    return texts_of(specification, ("name", "kind", "basis", "unit", "rule")) | stored | {"verdict": verdict}


def _runs(result: Result) -> Iterator[Json]:
    for entered, run in zip(result.case["runs"], result.output["runs"], strict=True):
        yield {name: run[name] for name in ("label", "counts", "calibration_id", *RUN_FIGURES)} | {
            "discarded": tidy(run["discarded"] or ""),
            "fired_on": entered["fired_on"],
            "mass_g": entered.get("mass_g"),
            "rise_in_kelvin": entered["calorimeter"].get("temperatures") != "arbitrary",
        }


def _findings(result: Result) -> Iterator[Json]:
    """Those that bear on the result, which a run that does not count cannot."""
    runs = {f"runs.{index}": run for index, run in enumerate(result.output["runs"])}
    for finding in result.findings:
        run = runs.get(finding["where"])
        if finding["reportable"] and (run is None or run["counts"]):
            yield {"template": finding["template"], "params": finding["params"], "run": run and run["label"]}
