"""The backup of release 0.1 holds no failed check, so this adds one as 0.1 would have stored it."""

from datetime import timedelta
from pathlib import Path
from unittest import mock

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


def restore_with_a_failed_check(backup):
    """Into an empty database. Restoring ends as an upgrade does, with `migrate`."""
    revisions = []

    def upgrade(*args, **options):
        revisions.extend(_add_failed_check(Path(backup)))
        call_command(*args, **options)

    with mock.patch.object(restoring, "call_command", upgrade):
        restoring.restore_backup(Path(backup))
    report = Report.objects.get()
    seen = {"report": report.open_nonconformities, "sample": report.items.get().sample.open_nonconformities}
    open_for_earlier_checks()  # as the scheduler does: it must add nothing
    return seen | {
        "nonconformities": list(Nonconformity.objects.values_list("pk", "status", "cause")),
        "revisions": [revisions, list(Sample.objects.order_by("id").values_list("revision", flat=True))],
        "audit": chain.verify().problems,
    }


@transaction.atomic
def _add_failed_check(backup):
    nodes = [tuple(key) for key in checked_manifest(backup).migrations]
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
    return list(model("samples.Sample").objects.order_by("id").values_list("revision", flat=True))
