"""Simulated fuels, and their way through the laboratory."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from lab.audit import chain
from lab.services.signatures import IdentityProof
from reports.models import Report
from reports.services.issuing import issue_report
from samples.models import Sample
from samples.selectors.review import review_digest, warnings_of
from samples.services.results import calculate_if_pending
from samples.services.review import Approval, approve_samples, submit_sample
from samples.services.runs import record_run
from samples.services.samples import register_sample

from .cast import Cast, at, day, moment
from .equipment import FUSE_J, Pair

ACIDS_J = 90  # roughly: the simulation needs only a plausible rise
AIMED_RISE_K = 2.6
SCATTER_J_G = 18


@dataclass(frozen=True)
class Fuel:
    name: str
    customer: str
    method: str
    gross_analysis_j_g: float
    acid: Mapping[str, str]
    analyses_pct: Mapping[str, float]


def _analyses(*percentages: float) -> dict[str, float]:
    names = ["moisture_analysis", "moisture_total"]
    names += [f"{name}_dry" for name in ("sulfur", "hydrogen", "oxygen", "nitrogen", "ash")]
    return dict(zip(names, percentages, strict=True))


_COAL = _analyses(1.8, 9.6, 0.62, 4.19, 6.81, 1.45, 12.4)
COAL = Fuel("Steam coal", "power", "iso-1928", 25_900, {"naoh_ml": "9.4"}, _COAL)
CANMET_COAL = Fuel("Bituminous coal", "power", "canmet-78-59", 27_300, {}, _COAL | {"sulfur_dry": 1.6})
PELLETS = Fuel(
    "Wood pellets",
    "pellets",
    "en-14918",
    19_350,
    {"naoh_ml": "4.9"},
    _analyses(5.1, 7.2, 0.02, 6.2, 42.6, 0.12, 0.45),
)
CHIPS = Fuel(
    "Древесная щепа",
    "heat",
    "gost-33106",
    19_100,
    {"naoh_ml": "5.2"},
    _analyses(4.6, 38.5, 0.03, 6.1, 41.8, 0.3, 1.2),
)
REFUSE = Fuel(
    "Refuse-derived fuel",
    "waste",
    "astm-e711",
    17_800,
    {"carbonate_ml": "2.4"},
    _analyses(3.4, 19.0, 0.25, 6.4, 33.0, 0.8, 13.5),
)


def measured(*names: str) -> dict[str, dict[str, str]]:
    return {name: {"kind": "measured", "detail": "Simulated"} for name in names}


def receive(
    cast: Cast, fuel: Fuel, days_ago: int, *, without: str | tuple[str, ...] = (), **fields: Any
) -> Sample:
    """`without` leaves out the analyses whose names begin so."""
    known = {name: pct for name, pct in fuel.analyses_pct.items() if not name.startswith(without)}
    lot = cast.chance.randint(1000, 9999)
    usual = {
        "customer": cast.customers[fuel.customer],
        "customer_reference": f"DEMO-{lot}",
        "description": f"{fuel.name}, {'партия' if fuel is CHIPS else 'lot'} {lot}",
        "fuel": fuel.name,
        "method": fuel.method,
        "sampled_on": day(days_ago + 2),
        "received_on": day(days_ago),
        "condition": "Упаковка не нарушена" if fuel is CHIPS else "Sealed and intact",
        "sources": measured(*(name.removesuffix("_dry") for name in known)),
    }
    analyses = {f"{name}_pct": f"{pct * cast.chance.gauss(1, 0.01):.2f}" for name, pct in known.items()}
    with at(moment(days_ago, 8)):
        return register_sample(by=cast.analyst, **usual | analyses | fields)


def burn(
    cast: Cast, sample: Sample, fuel: Fuel, pair: Pair, start: datetime, runs: int = 2, apart_j_g: float = 0
) -> Sample:
    """`apart_j_g` sets each run further from the last than scatter would."""
    gross_j_g = fuel.gross_analysis_j_g * cast.chance.gauss(1, 0.004)
    for index in range(runs):
        mass_g = round(AIMED_RISE_K * pair.heat_capacity_j_k / gross_j_g * cast.chance.uniform(0.98, 1.02), 4)
        heat_j = mass_g * cast.chance.gauss(gross_j_g + index * apart_j_g, SCATTER_J_G) + FUSE_J + ACIDS_J
        observed = {
            "mass_g": f"{mass_g:.4f}",
            "rise_k": pair.rise_k(heat_j),
            "fuse_j": FUSE_J,
            "ignition_j": 0,
        }
        with at(start + timedelta(minutes=25 * index)):
            record_run(by=cast.analyst, sample=sample, bomb=pair.bomb, **observed, **fuel.acid)
    return calculated(sample)


def calculated(sample: Sample, when: datetime | None = None) -> Sample:
    """The worker's part: none is running yet."""
    with at(when or after_its_runs(sample, minutes=0)):
        calculate_if_pending(sample.pk)
    sample.refresh_from_db()
    return sample


def after_its_runs(sample: Sample, minutes: int) -> datetime:
    return sample.runs.latest("created_at").created_at + timedelta(minutes=minutes)


def submit(cast: Cast, sample: Sample, when: datetime | None = None) -> Sample:
    with at(when or after_its_runs(sample, minutes=10)):
        return submit_sample(sample, by=cast.analyst)


def approve(cast: Cast, sample: Sample, when: datetime | None = None) -> Sample:
    sample = submit(cast, sample, when)
    has_findings = sample.review_steps.latest("id").findings  # spares a clean sample one release check
    approval = Approval(sample, review_digest(sample), list(warnings_of(sample)) if has_findings else [])
    with at(when or after_its_runs(sample, minutes=60)):
        return approve_samples([approval], by=cast.qa, proof=IdentityProof(cast.qa.pk))[0]


def issue(cast: Cast, samples: list[Sample], when: datetime, **options: Any) -> Report:
    chain.seal()  # as the scheduler would have: a report carries the head of the chain
    with at(when):
        return issue_report(samples, by=cast.qa, **options)
