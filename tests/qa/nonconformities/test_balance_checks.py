"""A failed balance check puts in doubt what that balance weighed."""

import pytest
import time_machine

from calibration.balances.services.checks import record_check, void_check
from calibration.balances.services.equipment import add_balance
from samples.weighings.services.weighings import discard_weighing, record_weighing
from tests.support import records
from tests.support.checks import days_ago

DISH = {
    "quantity": "moisture_analysis",
    "empty_g": "20.0000",
    "loaded_g": "21.0000",
    "heated_g": ["20.9802", "20.9800"],
}


@pytest.fixture
def balance(qa):
    return add_balance(
        by=qa, name="Balance 1", weight_g="1.0000", limit_mg="0.2", in_service_on=days_ago(20).date()
    )


@pytest.fixture
def check(balance, analyst):
    return lambda reading_g, ago: record_check(
        by=analyst, balance=balance, reading_g=reading_g, checked_at=days_ago(ago)
    )


@pytest.fixture
def work(balance, calibration, analyst, customer):
    """`work(ago)`: one sample whose runs were weighed on the balance then, and one whose dish was."""

    def make(ago):
        fired, dried = (records.make_sample(analyst, customer) for _ in range(2))
        with time_machine.travel(days_ago(ago)):
            records.burn(fired, analyst, calibration.bomb, "2.5000", "2.5040", balance=balance)
            records.burn(dried, analyst, calibration.bomb, "2.5010", "2.5030")
            record_weighing(by=analyst, sample=dried, balance=balance, **DISH)
        return fired, records.calculated(dried)

    return make


def test_it_lists_the_runs_and_dishes_between_the_passed_checks(work, check, desk, bench):
    work(9)
    check("1.0001", ago=8)
    fired, dried = work(6)
    check("1.0030", ago=5)
    later = work(4)
    check("1.0000", ago=3)
    after, _ = work(2)
    found = desk.only()
    assert (found["kind"], found["samples"]) == (
        "balance-check",
        [each.pk for each in (fired, dried, *later)],
    )
    items = desk.items(found)
    assert [(len(items[each.pk]["runs"]), len(items[each.pk]["weighings"])) for each in (fired, dried)] == [
        (2, 0),
        (0, 1),
    ]
    assert (
        bench.found(fired)["nonconformity-undecided"]
        == bench.found(dried)["nonconformity-undecided"]
        == "stop"
    )
    assert bench.submit(after).status_code == 200


def test_testing_again_needs_the_dish_discarded(work, check, desk, bench, analyst):
    _, dried = work(6)
    check("1.0030", ago=5)
    desk.decide(desk.only(), "test_again", dried)
    assert bench.found(dried)["nonconformity-not-carried-out"] == "stop"
    discard_weighing(dried.weighings.get(), by=analyst, evidence="equipment")
    assert "nonconformity-not-carried-out" not in bench.found(dried)


def test_voiding_a_mistyped_check_clears_its_samples(work, check, desk, qa):
    fired, _ = work(6)
    void_check(check("10.0000", ago=5), by=qa, reason="Mistyped")
    assert (desk.only()["status"], desk.open_on(fired)) == ("closed", [])
