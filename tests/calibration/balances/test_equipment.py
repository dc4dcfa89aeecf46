"""Due dates, routine checks, and what the release check is told."""

from datetime import UTC, date, datetime, timedelta

import pytest
import time_machine
from django.core.exceptions import ValidationError
from django.utils import timezone

from calibration.balances.selectors.checks import doubtful_period
from calibration.balances.selectors.release import Use, equipment_findings
from calibration.balances.services.checks import record_check, void_check
from calibration.balances.services.equipment import log_calibration, update_equipment, void_calibration
from calibration.quality.services.reminders import raise_reminders


def noon(day):
    return datetime(2024, 3, day, 12, tzinfo=UTC)


def codes(at, balance=None, oven=None):
    return [each.code for each in equipment_findings([Use(at, balance and balance.pk, oven and oven.pk)])]


@pytest.mark.parametrize(
    ("reading", "deviation_mg", "passed"),
    [
        ("20.00032", 0.3, True),
        ("19.99972", -0.3, True),
        ("S S   20000.33 mg", 0.31, False),
        (2, -18000.02, False),
    ],
)
def test_a_check_is_judged_by_the_limit(api_of, analyst, balance, reading, deviation_mg, passed):
    check = (
        api_of(analyst).post("/api/v1/balance-checks/", {"balance": balance.pk, "reading_g": reading}).json()
    )
    assert (check["deviation_mg"], check["passed"]) == (deviation_mg, passed)
    assert check["print_line"] == (reading if "mg" in str(reading) else "")
    state = api_of(analyst).get(f"/api/v1/balances/{balance.pk}/dues/").json()
    assert state["failed_check"] == (None if passed else check["id"])


def test_an_analyst_cannot_bring_a_limit_of_their_own(api_of, analyst, balance):
    body = {"balance": balance.pk, "reading_g": 20.1, "limit_mg": 500}
    assert api_of(analyst).post("/api/v1/balance-checks/", body).json()["errors"][0]["field"] == "limit_mg"


def test_an_unstable_line_is_refused_at_its_field(client_of, analyst, balance):
    page = client_of(analyst).post(
        f"/equipment/balances/{balance.pk}/check/", {"reading_g": "S D  20.0001 g"}
    )
    assert "not stable" in page.context["form"].errors["reading_g"][0]
    assert "S D  20.0001 g" in page.content.decode() and not balance.checks.exists()


def test_a_check_keeps_its_limit(analyst, qa, balance):
    check = record_check(by=analyst, balance=balance, reading_g="20.0005")
    update_equipment(balance, by=qa, limit_mg="1")
    check.refresh_from_db()
    assert (str(check.limit_mg), check.passed) == ("0.30", False)


def test_checks_need_both_a_weight_and_a_limit(api_of, qa):
    refused = api_of(qa).post("/api/v1/balances/", {"name": "B", "check_interval_days": 1, "weight_g": 20})
    assert [error["field"] for error in refused.json()["errors"]] == ["limit_mg"]
    bare = api_of(qa).post("/api/v1/balances/", {"name": "B"}).json()
    assert (
        api_of(qa).post("/api/v1/balance-checks/", {"balance": bare["id"], "reading_g": 20}).status_code
        == 409
    )


def test_a_later_calibration_does_not_excuse_earlier_use(analyst, qa, oven):
    log_calibration(by=analyst, oven=oven, calibrated_on=date(2023, 3, 10))
    later = log_calibration(by=analyst, oven=oven, calibrated_on=date(2024, 3, 20))
    assert [codes(noon(day), oven=oven) for day in (10, 11, 20)] == [[], ["oven-calibration-overdue"], []]
    void_calibration(later, by=qa, reason="Another oven")
    assert codes(noon(20), oven=oven) == ["oven-calibration-overdue"]


def test_a_due_date_cannot_be_put_off(analyst, oven):
    with pytest.raises(ValidationError) as refusal:
        log_calibration(by=analyst, oven=oven, calibrated_on=date(2023, 3, 10), due_on=date(2024, 3, 11))
    assert list(refusal.value.message_dict) == ["due_on"]


def test_use_is_judged_by_the_checks_before_it(analyst, qa, balance):
    def check(day, reading_g="20.0000"):
        return record_check(by=analyst, balance=balance, reading_g=reading_g, checked_at=noon(day))

    check(1), check(12), check(16)
    failed = check(14, "20.0010")
    found = {day: codes(noon(day) + timedelta(hours=1), balance) for day in (8, 9, 13, 14, 16)}
    assert found == {8: [], 9: ["balance-check-overdue"], 13: [], 14: ["balance-check-failed"], 16: []}
    assert doubtful_period(failed) == (noon(12), noon(16))
    void_check(failed, by=qa, reason="Mistyped")
    assert codes(noon(15), balance) == []


def test_retiring_a_balance_concerns_only_later_use(qa, balance):
    update_equipment(balance, by=qa, in_use=False)
    assert codes(timezone.now() - timedelta(hours=1), balance) == []
    assert codes(timezone.now() + timedelta(minutes=1), balance) == ["balance-not-in-use"]


def test_the_queries_do_not_grow_with_the_uses(balance, oven, django_assert_max_num_queries):
    with django_assert_max_num_queries(0):
        assert equipment_findings([Use(noon(1))]) == []
    with django_assert_max_num_queries(6):
        assert equipment_findings([Use(noon(day), balance.pk, oven.pk) for day in range(1, 30)]) == []


def test_due_dates_get_reminders(analyst, qa, balance, oven):
    today = timezone.localdate()
    update_equipment(balance, by=qa, in_service_on=today - timedelta(days=20))
    log_calibration(by=analyst, oven=oven, calibrated_on=today, due_on=today + timedelta(days=3))
    log_calibration(by=analyst, oven=oven, calibrated_on=today - timedelta(days=400))
    assert [(each.subject, each.duty, each.stage) for each in raise_reminders()] == [
        ("Balance 1", "balance-check", "overdue")
    ]
    with time_machine.travel(timezone.now() + timedelta(days=3)):
        assert ("Oven 1", "due") in [(each.subject, each.stage) for each in raise_reminders()]
