"""After any sequence of acts, a copy that is fed only by `updated_since` equals a fresh read.

For other sequences: MIRROR_SEEDS=20 pytest tests/api/test_mirror.py
"""

import os
import random
from contextlib import suppress
from datetime import timedelta
from itertools import count

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from calibration.balances.models import BalanceCheck
from calibration.models import Calibration, EquipmentEvent
from calibration.quality.models import CheckRun
from lab.errors import Refused
from lab.roles import Role
from qa.models import Nonconformity
from qa.tasks import recheck_reports
from reports.models import Report
from reports.services.issuing import issue_report
from samples.models import Run, Sample
from samples.tasks import sweep_calculations
from tests.support import records
from tests.support.checks import SIDE_HEATS, burn_check, days_ago, make_lot
from tests.support.clients import DISHES
from tests.support.fixtures import PASSWORD, make_user
from tests.support.routes import routes

API = "/api/v1/"
NOT_FOLLOWED = {"methods/", "pairs/", "audit/"}  # the audit trail only grows
WITH_MORE_AT_ITS_ADDRESS = {"samples/", "calibrations/"}
OF_THE_RELEASE_CHECK = ("stops", "warnings", "digest")
WHY = {"reason": "A test"}


class Bench:
    """Each public method is an act. One that the records forbid is refused, and changes nothing."""

    def __init__(self, chance, api_of, analyst, customer, calibration):
        self.chance, self.analyst, self.customer, self.bomb = chance, analyst, customer, calibration.bomb
        self.qa, self.lot, self.numbers = make_user("everyone", *Role.values), make_lot(), count(2)
        self.api, self.bench = api_of(self.qa), api_of(analyst)
        weight = {"weight_name": "W1", "weight_g": 1, "limit_mg": 0.5}
        self.balance = self.api.post(f"{API}balances/", {"name": "Balance 1", **weight}).json()["id"]

    def _post(self, path, body=WHY, api=None):
        answer = (api or self.api).post(API + path, body)
        assert answer.status_code in (200, 201, 400, 404, 409), (path, answer.content)
        return answer.json()

    def _patch(self, path, **body):
        assert self.api.patch(API + path, body).status_code in (200, 400, 404, 409), path

    def _some(self, model, **conditions):
        return self.chance.choice(list(model.objects.filter(**conditions).order_by("id")) or [model(pk=0)]).pk

    def _open_sample(self):
        return self._some(Sample, status="in_progress")

    def _name(self):
        return f"Name {next(self.numbers)}"

    def _burned(self):
        sample = records.make_sample(self.analyst, self.customer, customer_reference=self.chance.choice("ab"))
        fired_at = days_ago(0.5) + timedelta(minutes=10 * next(self.numbers))
        conditions = {"balance_id": self.balance, "fired_at": fired_at}
        return records.burn(sample, self.analyst, self.bomb, "2.5000", "2.5040", **conditions)

    def report(self):
        issue_report([records.approve(self._burned(), self.analyst, self.qa)], by=self.qa)

    def approve(self):
        records.approve(self._burned(), self.analyst, self.qa)

    def submit(self):
        self.submitted = self._burned()
        self._post(f"samples/{self.submitted.pk}/submit/", {}, self.bench)

    def register(self):
        records.make_sample(self.analyst, self.customer, customer_reference=self.chance.choice("ab"))

    def fire(self):
        run = {"sample": self._open_sample(), "bomb": self.bomb.pk, "mass_g": 1, **SIDE_HEATS}
        self._post("runs/", run | self.chance.choice([{}, {"rise_k": 2.5}, {"rise_k": 2.6}]), self.bench)

    def fire_a_minute_after_another_run(self):
        fired_at = self.submitted.runs.first().fired_at
        sample = records.make_sample(self.analyst, self.customer)
        records.burn(sample, self.analyst, self.bomb, "2.55", fired_at=fired_at + timedelta(minutes=1))

    def weigh(self):
        self._post("weighings/", {"sample": self._open_sample(), "balance": self.balance, **DISHES[0]})

    def discard(self):
        self._post(f"runs/{self._some(Run)}/discard/")

    def correct(self):
        change = self.chance.choice([{"sulfur_analysis_pct": None}, {"customer_reference": "c"}])
        self._patch(f"samples/{self._open_sample()}/", **change, **WHY)

    def reopen(self):
        self._post(f"samples/{self._some(Sample, status__in=['approved', 'reported'])}/reopen/")

    def void(self):
        self._post(f"samples/{self._open_sample()}/void/")

    def sign_again(self):
        for sample in Sample.objects.filter(status__in=["approved", "reported"]):
            seen = self.api.get(f"{API}samples/{sample.pk}/").json()
            signing = {"password": PASSWORD, "digest": seen["digest"], "acknowledged": [*seen["warnings"]]}
            self._post(f"samples/{sample.pk}/approve/", signing)

    def withdraw_a_report(self):
        self._post(f"reports/{self._some(Report)}/withdraw/")

    def amend(self):
        self._post(f"reports/{self._some(Report)}/amend/")

    def work_in_the_background(self):
        sweep_calculations()
        recheck_reports()

    def fail_a_check(self):
        burn_check(self.analyst, self.bomb, self.lot, 400)

    def end_the_lockouts(self):
        for check in CheckRun.objects.filter(verdict="failed"):
            self._post(f"checks/{check.pk}/cause/")
        burn_check(self.analyst, self.bomb, self.lot, self.chance.uniform(-9, 9))

    def narrow_the_range(self):
        lowest = {"rise_min_k": self.chance.choice([2.0, 2.505])}
        self._post(f"calibrations/{self._some(Calibration, status='accepted')}/valid-range/", WHY | lowest)

    def calibrate(self):
        series = self._post("calibrations/", {"bomb": self.bomb.pk, "reference_material": self.lot.pk})
        run = {"calibration": series.get("id"), "mass_g": 1, "rise_k": 2.65, **SIDE_HEATS}
        self._post("calibration-runs/", run)

    def derive_a_method(self):
        key = f"house-{next(self.numbers)}"
        self._post("methods/", {"key": key, "based_on": "iso-1928", "designation": key})

    def recall(self):
        self._post(f"reference-materials/{self.lot.pk}/recall/")
        self.lot = make_lot(self._name())

    def repair(self):
        self._post("equipment-events/", {"bomb": self.bomb.pk, "kind": "repair", "notes": "Valve"})

    def void_the_repairs(self):
        for event in EquipmentEvent.objects.all():
            self._post(f"equipment-events/{event.pk}/void/")

    def retire_the_bomb_or_put_it_back(self):
        self.bomb.refresh_from_db()
        self._patch(f"bombs/{self.bomb.pk}/", in_use=not self.bomb.in_use)

    def check_the_balance(self):
        self._post("balance-checks/", {"balance": self.balance, "reading_g": self.chance.choice([1, 1.002])})

    def void_a_balance_check(self):
        self._post(f"balance-checks/{self._some(BalanceCheck)}/void/")

    def rename_equipment(self):
        for path in (f"bombs/{self.bomb.pk}/", f"balances/{self.balance}/"):
            self._patch(path, name=self._name())

    def rename_the_customer(self):
        self._patch(f"customers/{self.customer.pk}/", name=self._name())

    def rename_a_person(self):
        person = self.chance.choice([self.analyst, self.qa])
        self._patch(f"users/{person.pk}/", full_name=self._name())
        person.refresh_from_db()

    def change_the_time_zone(self):
        self._patch("laboratory/", time_zone=self.chance.choice(["Europe/Berlin", "Asia/Tokyo"]))

    def open_a_nonconformity(self):
        scope = {"bomb": self.bomb.pk, "since": days_ago(1).isoformat()}
        self._post("nonconformities/", {"description": "The thermometer read low.", **scope})

    def decide(self):
        path = f"nonconformities/{self._some(Nonconformity, status='open')}/"
        decision = {"decision": self.chance.choice(["stands", "withdraw"]), "all_undecided": True}
        signing = {"password": PASSWORD, "digest": self.api.get(API + path).json().get("digest")}
        self._post(f"{path}decide/", decision | signing | WHY)


def read(api, **query):
    """Every list, and for each item what its own address adds."""
    lists = [route.url() for route in routes() if "list" in getattr(route.view, "actions", {}).values()]
    found = {}
    for name in {url.removeprefix(API) for url in lists if "history" not in url} - NOT_FOLLOWED:
        for item in api.get(API + name, query | {"page_size": 500}).json()["results"]:
            if name in WITH_MORE_AT_ITS_ADDRESS:
                item |= api.get(f"{API}{name}{item['id']}/").json()
            if item.get("status") == "reported":
                item |= dict.fromkeys(OF_THE_RELEASE_CHECK)
            found[name, item["id"]] = item
    return found


@pytest.mark.parametrize("seed", range(int(os.environ.get("MIRROR_SEEDS", 1))))
def test_a_mirror_fed_by_updated_since_stays_true(seed, analyst, customer, calibration, api_of):
    chance = random.Random(seed)
    bench = Bench(chance, api_of, analyst, customer, calibration)
    acts = [name for name in vars(Bench) if not name.startswith("_")]
    bench.report(), bench.approve(), bench.submit(), bench.register()
    mirror = read(bench.api)
    for act in chance.sample(acts, len(acts)):
        since = timezone.now().isoformat()
        with suppress(Refused, ValidationError):
            getattr(bench, act)()
        mirror |= read(bench.api, updated_since=since)
        behind = [
            (key, name)
            for key, item in read(bench.api).items()
            for name in item
            if mirror.get(key, {}).get(name) != item[name]
        ]
        assert behind == [], act


def test_work_on_another_sample_does_not_list_this_one(approved, analyst, qa, customer, calibration, api_of):
    api, since = api_of(qa), {"updated_since": timezone.now().isoformat()}
    twice = records.make_sample(analyst, customer)
    api.post(f"{API}samples/{twice.pk}/void/", WHY)
    other = records.make_sample(analyst, customer)
    records.burn(other, analyst, calibration.bomb, "2.6000", fired_at=days_ago(1))
    assert [item["id"] for item in api.get(f"{API}samples/", since).json()["results"]] == [other.pk, twice.pk]
