"""Scheduled tasks: the recorded last success, catching up, and who is told."""

from datetime import timedelta
from io import StringIO

import psycopg
import pytest
from django.core.management import call_command
from django.db.models import F
from django.utils import timezone

from joulebook.failures import Failure
from joulebook.tasks import back_up
from lab.audit.tasks import seal_trail
from lab.models import TaskState
from lab.ops import health, monitoring, task_states
from lab.ops.schedule import scheduled_tasks
from lab.ops.task_states import note_all_tasks, statuses
from tests.support.fixtures import make_user
from tests.support.mail import MailServer

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def installation(admin, settings, tmp_path):
    settings.BACKUP_FOLDER = str(tmp_path / "backups")
    note_all_tasks()
    TaskState.objects.update(known_since=timezone.now() + timedelta(hours=1))  # nothing falls due by itself
    health.forget_heartbeats()
    yield
    health.forget_heartbeats()


def watch(*, with_workers=True):
    """Returns the names of the tasks that it queued. They have been run."""
    for part in health.PARTS if with_workers else ():
        health.beat(part)
    queued = []
    monitoring.watch(lambda missed: queued.append(missed.task.name))
    for name in queued:
        monitoring.run_if_missed(name)
    return queued


def last_succeeded(task, **ago):
    TaskState.objects.filter(name=task.name).update(succeeded_at=timezone.now() - timedelta(**ago))


def let_pass(**time):
    waits = {name: F(name) - timedelta(**time) for name in ("queued_at", "mail_due_at")}
    TaskState.objects.update(**waits)


def status_of(task):
    return next(status for status in statuses() if status.state.name == task.name)


def test_a_daily_task_falls_due_at_its_hour():
    nightly, day = scheduled_tasks()[back_up.name], timezone.now().replace(minute=0, second=0, microsecond=0)
    assert nightly.due_after(day.replace(hour=0)) == day.replace(hour=1)
    assert nightly.due_after(day.replace(hour=1)) == day.replace(hour=1) + timedelta(days=1)


def test_a_backup_missed_while_switched_off_is_made_once_and_alarms_nobody(tmp_path, mailoutbox):
    last_succeeded(back_up, days=3)
    assert status_of(back_up).verdict == "late"
    assert (watch(), watch()) == ([back_up.name], [])
    assert len(list(tmp_path.glob("backups/nightly-*.zip"))) == 1
    let_pass(hours=1)
    assert (watch(), status_of(back_up).verdict, mailoutbox) == ([], "ok", [])


def test_a_failed_backup_is_reported_everywhere_and_tried_again(tmp_path, admin, client_of, mailoutbox):
    (tmp_path / "backups").touch()  # where the folder should be
    last_succeeded(back_up, days=2)
    assert (watch(), watch()) == ([back_up.name], [])
    let_pass(minutes=3)
    assert watch() == [back_up.name]

    (mail,) = mailoutbox
    assert mail.to == [admin.email]
    assert "Nightly backup: Failed. FileExistsError" in mail.body
    assert "FileExistsError" in client_of(admin).get("/status/").text
    with pytest.raises(Failure, match="Not every scheduled task"):
        call_command("health", "tasks", stdout=(printed := StringIO()))
    assert "Nightly backup: failed, last success" in printed.getvalue()

    (tmp_path / "backups").unlink()
    let_pass(minutes=1)
    assert watch() == [back_up.name]
    assert (status_of(back_up).verdict, status_of(back_up).remark, len(mailoutbox)) == ("ok", "", 1)


def test_a_running_task_is_left_alone_and_a_killed_one_is_found_out(services, mailoutbox):
    last_succeeded(back_up, hours=24)
    with psycopg.connect(services.postgres.url) as worker:
        lock = [task_states.LOCK_CLASS, task_states._lock_key(back_up.name)]
        worker.execute("SELECT pg_advisory_lock(%s::int, %s::int)", lock)
        task_states.note_attempt(back_up.name)
        TaskState.objects.filter(name=back_up.name).update(queued_at=timezone.now() - timedelta(minutes=1))
        assert watch() == []
        worker.execute("SELECT pg_advisory_unlock_all()")
    assert (status_of(back_up).verdict, status_of(back_up).remark) == ("failed", "It was interrupted.")
    assert watch() == [back_up.name]
    assert "It was interrupted." in mailoutbox[-1].body


def test_without_workers_a_late_task_is_mailed_daily_past_a_refused_mailbox(admin, settings):
    make_user("deputy", "admin")
    last_succeeded(seal_trail, minutes=10)
    with MailServer().use_in(settings) as server:
        server.refused.add(admin.email)
        for minutes, mails in ((0, 0), (2, 0), (2, 1), (60, 1), (24 * 60, 2)):
            let_pass(minutes=minutes)
            assert watch(with_workers=False) == []
            assert [mail["To"] for mail in server.messages] == ["deputy@example.org"] * mails
    assert "Sealing the audit trail: Late." in server.messages[0].get_content()


def test_a_mail_that_reached_nobody_goes_again_soon(settings):
    last_succeeded(seal_trail, minutes=10)
    server = MailServer().use_in(settings)
    for _ in range(2):
        watch(with_workers=False)
        let_pass(minutes=16)
    with server:
        watch(with_workers=False)
    assert len(server.messages) == 1
