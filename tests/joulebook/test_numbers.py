"""After a restore, no number of a lost sample or report is given out again."""

import os
import pty
import subprocess
from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from joulebook.backups import numbers
from joulebook.backups.writing import write_backup
from joulebook.runtime.parts import joulebook_command
from lab.models import AuditEntry, Counter
from lab.ops import health
from tests.support import records
from tests.support.installation import Installation

YEAR = f"{timezone.now():%y}"


@pytest.fixture(autouse=True)
def no_note():
    health.broker().delete(numbers.NOTE_KEY)


def next_numbers():
    with transaction.atomic():
        return [Counter.take(f"{letter}{YEAR}")[0] for letter in "SR"]


def lose_some_numbers(settings, folder):
    """As after a restore: the note is ahead of the counters."""
    settings.BACKUP_FOLDER = str(folder)
    with transaction.atomic():
        Counter.take(f"S{YEAR}", 7000), Counter.take(f"R{YEAR}", 30)
        numbers.note_last_numbers()
        transaction.set_rollback(True)
    settings.BACKUP_FOLDER = ""


@pytest.mark.parametrize("survivor", ["broker", "folder"])
def test_the_note_that_survived_is_used_with_an_hours_margin(survivor, sample, settings, tmp_path):
    lose_some_numbers(settings, tmp_path)
    health.broker().delete(numbers.NOTE_KEY) if survivor == "folder" else (
        tmp_path / numbers.NOTE_FILE
    ).unlink()
    numbers.continue_numbering(tmp_path / "lab.zip", timezone.now() - timedelta(days=3), lambda series: None)
    assert next_numbers() == [7001 + 100 + 1, 30 + 100 + 1]
    entry = AuditEntry.objects.filter(table_name="lab_numbergap").earliest("id")
    assert (entry.new_values["first"], entry.new_values["last"]) == (f"S{YEAR}-00002", f"S{YEAR}-07101")
    assert "not known" in entry.reason


def test_a_number_that_is_given_leaves_no_margin_but_never_goes_below_the_note(sample, settings, tmp_path):
    lose_some_numbers(settings, tmp_path)
    numbers.continue_numbering(tmp_path / "lab.zip", timezone.now(), lambda series: 40)
    assert next_numbers() == [7002, 41]


def test_without_a_sound_note_the_margin_grows_with_the_backups_age(sample, tmp_path):
    (tmp_path / numbers.NOTE_FILE).write_text('{"laboratory": ')
    health.broker().set(numbers.NOTE_KEY, '{"laboratory": 1, "at": "2999-01-01T00:00:00Z", "last": {}}')
    numbers.continue_numbering(
        tmp_path / "lab.zip", timezone.now() - timedelta(hours=50), lambda series: None
    )
    assert next_numbers() == [1 + 3000 + 1, 3000 + 1]


@pytest.mark.django_db(transaction=True)
def test_restoring_at_a_terminal_asks_and_the_next_sample_follows(sample, services, tmp_path):
    write_backup(tmp_path / "lab.zip")
    addresses = {"DATABASE_URL": services.new_database("restored"), "REDIS_URL": services.broker.url}
    keyboard, terminal = pty.openpty()
    os.write(keyboard, f"about 50\nR{YEAR}-00009\nS{YEAR}-00052\n".encode())
    with Installation(tmp_path / "new", **addresses) as restored:
        command = joulebook_command("restore", str(tmp_path / "lab.zip"), "--last", f"R{YEAR}-00009")
        command += ["--last", f"S{YEAR}-00000"]  # too low, so it is asked for
        done = subprocess.run(command, env=restored.variables, stdin=terminal, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        assert f"S{YEAR}-00002 – S{YEAR}-00052" in done.stdout
        assert "The audit trail is intact" in done.stdout
        with restored.database() as database:
            counters = dict(database.execute("SELECT series, last FROM lab_counter"))
    os.close(keyboard), os.close(terminal)
    assert counters == {f"S{YEAR}": 52, f"R{YEAR}": 9}


def test_numbers_can_be_skipped_later_but_never_taken_back(analyst, customer):
    assert (
        str(numbers.leave_out(*numbers.parse_number(f"s{YEAR}-12"), "Lost"))
        == f"S{YEAR}-00001 – S{YEAR}-00012"
    )
    assert numbers.leave_out(f"S{YEAR}", 5, "Lost") is None
    assert records.make_sample(analyst, customer).number == f"S{YEAR}-00013"
