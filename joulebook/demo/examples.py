"""The standards' worked examples as records. Each gives one run, so a second one is simulated beside it."""

from dataclasses import replace
from datetime import timedelta
from typing import Any

from calibration.models import Trace
from calorimetry import worked_examples
from samples.models import Sample
from samples.services.runs import record_run
from samples.services.samples import register_sample

from .cast import Cast, at, moment
from .equipment import Pair, accept, begin_series, benzoic_acid_run, buy_bomb, buy_calorimeter, fire
from .fuels import approve, calculated, issue, measured

ISO_HEAT_CAPACITY_J_K = 10_131  # ISO 1928 E.1.1.3
EN_HEAT_CAPACITY_J_K = 8961  # EN 14918 E.1
DUPLICATE_HIGHER_BY_K = 0.0012


def iso_coal(cast: Cast, pair: Pair) -> None:
    composition = {"hydrogen_dry_pct": 4.19, "oxygen_dry_pct": 6.81, "nitrogen_dry_pct": 1.45}
    sample = _burn(cast, "iso-coal", "power", pair, 7, fuel="Hard coal", **composition)
    issue(cast, [approve(cast, sample)], moment(6, 15), with_sheet=True)


def en_biofuel(cast: Cast) -> None:
    """With its own calorimeter and the calibration printed there."""
    calorimeter = buy_calorimeter(
        cast, "Adiabatic 2", 6, jacket="adiabatic", rise_entry="temperatures", rise_method="adiabatic"
    )
    pair = buy_bomb(cast, "Bomb 2A", calorimeter, EN_HEAT_CAPACITY_J_K)
    example = worked_examples()["en-biofuel"]
    remarks = f"The worked example of {example['source']}."
    calibration = begin_series(cast, pair, moment(5), method="en-14918", remarks=remarks)
    for index, run in enumerate(example["input"]["calibration"]["runs"]):
        fire(cast, calibration, moment(5, 9 + index), fuse_j=0, **run)
    accept(cast, calibration)
    sample = _burn(
        cast,
        "en-biofuel",
        "pellets",
        pair,
        4,
        fuel="Wood chips",
        ash_dry_pct=0.5,
        default_composition="wood-stem",
    )
    issue(cast, [approve(cast, sample)], moment(3, 15))


def iso_trace(cast: Cast, pair: Pair) -> None:
    """A series of traces that awaits the QA manager. Its first run is the standard's."""
    example = worked_examples()["iso-regnault-pfaundler"]
    (printed,) = example["input"]["calibration"]["runs"]
    trace = printed.pop("trace")
    printed |= {"trace": Trace(readings=trace.pop("readings")), **trace}
    runs = [printed | {"remarks": f"The worked example of {example['source']}."}]
    logged = replace(pair, cooling_constant_per_min=0.0022)
    runs += [benzoic_acid_run(cast, logged, cast.chance.gauss(0, 0.0004)) for _ in range(4)]
    calibration = begin_series(cast, pair, moment(1))
    for index, run in enumerate(runs):
        fire(cast, calibration, moment(1, 9 + index), **run)


def _burn(cast: Cast, name: str, customer: str, pair: Pair, days_ago: int, **fields: Any) -> Sample:
    example = worked_examples()[name]
    case = example["input"]
    analyses = [key.removesuffix("_dry_pct") for key in fields if key.endswith("_dry_pct")]
    with at(moment(days_ago + 1, 8)):
        sample = register_sample(
            by=cast.analyst,
            customer=cast.customers[customer],
            method=case["method"],
            description=f"Worked example of {example['source']}",
            condition="Sealed and intact",
            remarks="Run 1 is the standard's worked example. Run 2 is simulated.",
            sources=measured("moisture_analysis", "moisture_total", "sulfur", *analyses),
            **case["sample"] | fields,
        )
    printed = {"fuse_j": 0, "ignition_j": 0} | case["runs"][0]
    duplicate = printed | {"rise_k": f"{printed['rise_k'] + DUPLICATE_HIGHER_BY_K:.4f}"}
    for index, run in enumerate((printed, duplicate)):
        with at(moment(days_ago) + timedelta(minutes=25 * index)):
            record_run(by=cast.analyst, sample=sample, bomb=pair.bomb, **run)
    return calculated(sample)
