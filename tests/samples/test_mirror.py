"""After any sequence of acts, a copy that is fed only by `updated_since` equals a fresh read."""

import random
from contextlib import suppress

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from calibration.quality.models import CheckRun
from calibration.services.acceptance import set_valid_range
from lab.errors import Refused
from reports.models import Report
from reports.services.issuing import issue_report, withdraw_report
from samples.models import Run, Sample
from samples.services import review, runs
from samples.services.samples import update_sample
from samples.tasks import sweep_calculations
from tests.support import records
from tests.support.checks import SIDE_HEATS, burn_check, make_lot

LISTS = ("samples", "runs", "checks", "calibrations", "reports", "customers", "nonconformities")
ACTS = 30


def acts_of(chance, analyst, qa, customer, calibration, api):
    lot, bomb = make_lot(), calibration.bomb

    def some(model):
        return chance.choice(list(model.objects.order_by("id")))  # the first act makes one of each

    def fire(sample):
        rise_k = f"{chance.uniform(2.5, 2.51):.4f}"
        runs.record_run(by=analyst, sample=sample, bomb=bomb, mass_g="1", rise_k=rise_k, **SIDE_HEATS)

    def report():
        sample = records.make_sample(analyst, customer)
        fire(sample), fire(sample)
        issue_report([records.approve(sample, analyst, qa)], by=qa)

    def end_the_lockouts():
        for check in CheckRun.objects.filter(verdict="failed"):
            api.post(f"/api/v1/checks/{check.pk}/cause/", {"reason": "Water"}, format="json")
        burn_check(analyst, bomb, lot, chance.uniform(-9, 9))

    return [
        report,
        end_the_lockouts,
        sweep_calculations,
        sweep_calculations,
        lambda: records.make_sample(analyst, customer),
        lambda: fire(some(Sample)),
        lambda: runs.record_run(by=analyst, sample=some(Sample), bomb=bomb, mass_g="1"),
        lambda: runs.discard_run(some(Run), by=analyst, evidence="soot"),
        lambda: update_sample(
            some(Sample), by=analyst, sulfur_analysis_pct=chance.choice([None, "0.5"]), reason="x"
        ),
        lambda: review.submit_sample(some(Sample), by=analyst),
        lambda: review.reopen_sample(some(Sample), by=qa, reason="x"),
        lambda: review.void_sample(some(Sample), by=qa, reason="x"),
        lambda: withdraw_report(some(Report), by=qa, reason="x"),
        lambda: burn_check(analyst, bomb, lot, 400),
        lambda: set_valid_range(calibration, by=qa, reason="x", rise_min_k=chance.choice(["2.0", "2.505"])),
    ]


@pytest.mark.parametrize("seed", [1, 2])
def test_a_mirror_fed_by_updated_since_stays_true(seed, analyst, qa, customer, calibration, api_of):
    chance, api = random.Random(seed), api_of(qa)

    def read(**query):
        pages = {name: api.get(f"/api/v1/{name}/", query | {"page_size": 200}).json() for name in LISTS}
        return {(name, item["id"]): item for name, page in pages.items() for item in page["results"]}

    acts, mirror = acts_of(chance, analyst, qa, customer, calibration, api), read()
    for act in [acts[0], *chance.sample(acts * (ACTS // len(acts)), ACTS)]:
        since = timezone.now().isoformat()
        with suppress(Refused, ValidationError):
            act()
        mirror |= read(updated_since=since)
        behind = [
            (key, name)
            for key, item in read().items()
            for name in item
            if mirror.get(key, {}).get(name) != item[name]
        ]
        assert behind == []
