"""The backup of release 0.1 holds no failed check, so one is added to it as 0.1 would have stored it."""

from datetime import timedelta
from pathlib import Path

import pytest
from django.core.management import call_command
from django.db import transaction
from django.db.migrations.loader import MigrationLoader

from joulebook.backups import restoring
from joulebook.backups.archive import checked_manifest
from lab.audit import chain
from qa.models import Nonconformity
from qa.services.opening import open_for_earlier_checks
from reports.models import Report
from samples.models import Sample

BACKUP = Path(__file__).parents[2] / "joulebook/backups/0.1.0.zip"


def add_failed_check():
    nodes = [tuple(key) for key in checked_manifest(BACKUP).migrations]
    model = MigrationLoader(None).project_state(nodes).apps.get_model
    run = model("samples.Run").objects.latest("fired_at")
    equipment, fired_at = (
        {"calorimeter": run.calorimeter, "bomb": run.bomb},
        run.fired_at + timedelta(hours=1),
    )
    lockout = model("calibration.Lockout").objects.create(started_at=fired_at, cause="A leak", **equipment)
    model("quality.CheckRun").objects.create(
        analyst=run.analyst,
        fired_at=fired_at,
        reference_material=model("calibration.ReferenceMaterial").objects.get(),
        method="iso-1928",
        verdict="failed",
        found_j_g=26_700,
        certified_j_g=26_465,
        lockout=lockout,
        **equipment,
    )
    return dict(model("samples.Sample").objects.values_list("pk", "revision"))


@pytest.fixture
def revisions(transactional_db, monkeypatch):
    """Of the samples under 0.1. Restoring ends as an upgrade does, with `migrate`."""
    found = {}

    def upgrade(*args, **options):
        with transaction.atomic():
            found.update(add_failed_check())
        call_command(*args, **options)

    monkeypatch.setattr(restoring, "call_command", upgrade)
    try:
        restoring.restore_backup(BACKUP)
        yield found
    finally:
        call_command("migrate", verbosity=0, skip_checks=True)


def test_a_check_that_failed_under_release_0_1_gets_its_nonconformity(revisions):
    nonconformity, report = Nonconformity.objects.get(), Report.objects.get()
    assert (nonconformity.status, nonconformity.cause) == ("open", "A leak")
    assert report.open_nonconformities == report.items.get().sample.open_nonconformities == [nonconformity.pk]
    assert dict(Sample.objects.values_list("pk", "revision")) == revisions
    open_for_earlier_checks()
    assert Nonconformity.objects.count() == 1
    assert not chain.verify().problems
