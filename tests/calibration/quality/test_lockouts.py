from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection

from calibration.models import Lockout
from calibration.quality.selectors.fitness import fitness_of
from calibration.quality.services.checks import discard_check, record_cause, update_check
from lab.errors import Refused
from tests.support import records
from tests.support.checks import days_ago, rise_for


def is_locked(bomb):
    return "calibration-locked-out" in [reason.code for reason in fitness_of(bomb).reasons]


@pytest.mark.parametrize("cause_first", [True, False])
def test_it_takes_both_the_cause_and_a_check_that_passes(check, bomb, qa, events, cause_first):
    failed = check(200, ago=2)
    steps = [lambda: record_cause(failed, by=qa, reason="Water lost"), lambda: check(5)]
    for step in steps if cause_first else reversed(steps):
        assert fitness_of(bomb).state == "out-of-service"
        step()
    assert fitness_of(bomb).state == "fit"
    assert [(event, data["id"], data["findings"]) for event, data in events if "check" in event] == [
        ("check.failed", failed.pk, ["check-action-limit"])
    ]


def test_only_a_later_routine_check_clears_it(check, bomb, qa):
    record_cause(check(200, ago=2), by=qa, reason="Water lost")
    check(0, ago=3)
    check(0, ago=1, mass_g="0.7000", purpose="range")
    assert is_locked(bomb)


def test_discarding_the_check_that_cleared_it_locks_again(check, bomb, qa, analyst):
    record_cause(check(200, ago=2), by=qa, reason="Water lost")
    discard_check(check(0), by=analyst, reason="Soot")
    assert is_locked(bomb)


def test_an_analyst_cannot_undo_a_failure(check, bomb, analyst, qa):
    failed = check(2000, ago=1)
    for service in (discard_check, update_check, record_cause):
        with pytest.raises(PermissionDenied):
            service(failed, by=analyst, reason="Mistyped")
    corrected = update_check(failed, by=qa, rise_k=rise_for(20), reason="Mistyped")
    assert (corrected.verdict, is_locked(bomb)) == ("passed", False)
    assert corrected.lockout.started_at == corrected.lockout.ended_at
    with pytest.raises(Refused):
        record_cause(corrected, by=qa, reason="None")


def test_a_failure_entered_late_reaches_the_fuel_runs_fired_after_it(check, sample, analyst, bomb):
    records.burn(sample, analyst, bomb, "2.5000", fired_at=days_ago(3))
    assert not records.burn(sample, analyst, bomb, "2.5040", fired_at=days_ago(1)).result.provisional
    check(200, ago=2)
    errors = records.calculated(sample).result.findings_of("error")
    assert [(error["code"], error["where"]) for error in errors] == [("calibration-locked-out", "runs.1")]


def test_checks_entered_at_once_are_judged_one_after_the_other(transactional_db, check):
    moment = days_ago(1)

    def enter(_):
        try:
            return check(120, fired_at=moment).verdict
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(enter, range(2))) == ["failed", "warning"]
    assert Lockout.objects.count() == 1
