from datetime import UTC, date, datetime, timedelta

import pytest
import time_machine

from calibration.balances.services.equipment import add_oven
from calibration.models import EquipmentEvent
from calibration.quality.models import Reminder
from calibration.quality.selectors.fitness import fitness_of
from calibration.quality.services.reminders import mail_reminders, raise_reminders
from calibration.quality.tasks import remind
from joulebook.runtime.process import wait_until
from lab.models import TaskState
from tests.support import records
from tests.support.checks import burn_check, days_ago, make_lot
from tests.support.fixtures import make_user
from tests.support.mail import MailServer


def at(day, hour=12, minute=0):
    return time_machine.travel(datetime(day.year, day.month, day.day, hour, minute, tzinfo=UTC), tick=False)


def calibrate(bomb, valid_from):
    """Without a date of its own, so that the method's six months decide."""
    return records.make_calibration(bomb, valid_from=valid_from, due_on=None)


def raised(duty, first, last):
    """Each stage with the day on which it was raised, with a round each day and a second on the last."""
    for count in range((last - first).days + 1):
        with at(first + timedelta(count)):
            raise_reminders()
    with at(last):
        raise_reminders()
    return [(r.stage, r.created_at.date()) for r in Reminder.objects.filter(duty=duty).order_by("id")]


def round_of_reminders():
    mail_reminders([reminder.pk for reminder in raise_reminders()])


def test_each_stage_is_raised_once_on_its_day(bomb, events):
    calibrate(bomb, date(2023, 8, 31))
    assert raised("recalibration", date(2024, 1, 28), date(2024, 3, 3)) == [
        ("early", date(2024, 1, 30)),
        ("near", date(2024, 2, 22)),
        ("due", date(2024, 2, 29)),
        ("overdue", date(2024, 3, 1)),
    ]
    assert [(event, data["stage"], data["due_on"]) for event, data in events] == [
        ("calibration.due", stage, "2024-02-29") for stage in ("early", "near", "due", "overdue")
    ]


def test_after_downtime_only_the_present_stage_is_raised(bomb):
    calibrate(bomb, date(2024, 8, 31))
    assert raised("recalibration", date(2025, 2, 26), date(2025, 2, 26)) == [("near", date(2025, 2, 26))]
    assert Reminder.objects.get(duty="recalibration").due_on == date(2025, 2, 28)


@pytest.mark.parametrize(
    ("zone", "midnight"),
    [
        ("Pacific/Auckland", datetime(2025, 2, 28, 11, tzinfo=UTC)),
        ("Asia/Kolkata", datetime(2025, 2, 28, 18, 30, tzinfo=UTC)),
        ("America/Los_Angeles", datetime(2025, 3, 1, 8, tzinfo=UTC)),
    ],
)
def test_a_calibration_lapses_at_the_laboratorys_midnight_without_any_scheduler(
    laboratory, bomb, zone, midnight
):
    laboratory.time_zone = zone
    laboratory.save()
    calibrate(bomb, date(2024, 8, 31))
    seen = []
    for moment in (midnight - timedelta(seconds=1), midnight):
        with time_machine.travel(moment, tick=False):
            pair = fitness_of(bomb)
            seen.append((pair.state, pair.duties[0].stage))
    assert seen == [("due-soon", "due"), ("out-of-service", "overdue")]


def test_a_monthly_check_is_reminded_of_from_a_week_ahead(bomb, analyst, lot):
    calibrate(bomb, date(2025, 1, 10))
    with at(date(2025, 1, 31)):
        burn_check(analyst, bomb, lot, 0)
        assert fitness_of(bomb).state == "fit"
    assert raised("check", date(2025, 2, 20), date(2025, 3, 1)) == [
        ("near", date(2025, 2, 21)),
        ("due", date(2025, 2, 28)),
        ("overdue", date(2025, 3, 1)),
    ]


def test_bombs_gauges_and_lots_fall_due_by_date_or_by_count(calibration, bomb, laboratory, check):
    check(0, ago=1)
    today = laboratory.today()
    bomb.in_service_on, bomb.starting_firings = today - timedelta(400), 979
    bomb.save()
    bomb.calorimeter.in_service_on = today - timedelta(350)
    bomb.calorimeter.save()
    make_lot("Expiring", expires_on=today + timedelta(7))
    make_lot("Used up", expires_on=today, in_use=False)
    reminders = {reminder.duty: reminder for reminder in raise_reminders()}
    assert {duty: reminder.stage for duty, reminder in reminders.items()} == {
        "recertification": "overdue",
        "thread-check": "near",
        "lot": "near",
        "gauge-check": "early",
    }
    assert reminders["thread-check"].sentence(today) == "Thread check: due in 20 firings."
    pair = fitness_of(bomb)
    assert (pair.state, pair.reasons[0].code) == ("out-of-service", "recertification-overdue")


def test_a_repair_makes_the_recalibration_due_at_once(calibration, bomb, qa):
    EquipmentEvent.objects.create(
        calorimeter=bomb.calorimeter, kind="repair", happened_at=days_ago(1), recorded_by=qa
    )
    assert [(r.duty, r.stage) for r in raise_reminders()] == [("recalibration", "overdue")]
    assert [reason.code for reason in fitness_of(bomb).reasons] == ["calibration-ended"]


def test_mail_waits_for_its_server_and_reaches_each_manager_once(settings, bomb, qa, analyst):
    make_user("deputy", "qa")
    bomb.name = "Bomb <1> & co"
    bomb.save()
    records.make_calibration(bomb, days_ago=175)
    server = MailServer().use_in(settings)
    round_of_reminders()
    assert list(Reminder.objects.values_list("mailed_to", flat=True)) == [[], []]
    with server:
        server.refused = {"qa@example.org"}
        round_of_reminders()
        server.refused = set()
        round_of_reminders()
        round_of_reminders()
    assert [message["To"] for message in server.messages] == ["deputy@example.org", "qa@example.org"]
    body = server.messages[0].get_content()
    assert "Calorimeter 1 / Bomb <1> & co" in body
    assert "Recalibration: due in 5 days" in body


def test_without_a_mail_server_nothing_counts_as_mailed(settings, bomb, qa):
    settings.EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
    records.make_calibration(bomb, days_ago=200)
    round_of_reminders()
    assert Reminder.objects.get().mailed_to == []


def test_real_scheduler_broker_worker_and_mail_server_catch_up(
    request, monkeypatch, transactional_db, bomb, qa
):
    records.make_calibration(bomb, days_ago=181)
    with MailServer() as server:
        monkeypatch.setenv("EMAIL_URL", server.url)
        site = request.getfixturevalue("site")
        request.addfinalizer(site.stop)  # no later test may inherit the mail server's address
        TaskState.objects.update_or_create(name=remind.name, defaults={"succeeded_at": days_ago(3)})
        site.start_scheduler()
        assert wait_until(lambda: Reminder.objects.exclude(mailed_to=[]).exists(), 60)
        remind.delay()
        assert site.wait_until_idle()
    (message,) = server.messages
    assert "Calorimeter 1 / Bomb 1: Recalibration: overdue" in message["Subject"]
    assert f"{site.url}/checks/charts/{bomb.pk}/" in message.get_content()


def test_an_ovens_calibration_is_reminded_of(qa, laboratory):
    oven = add_oven(by=qa, name="Oven 1", in_service_on=laboratory.today() - timedelta(days=400))
    (reminder,) = raise_reminders()
    assert (reminder.subject, reminder.what, reminder.stage) == ("Oven 1", "Calibration", "overdue")
    assert reminder.get_absolute_url() == oven.get_absolute_url()
