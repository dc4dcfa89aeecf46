"""Tables of moisture and composition."""

from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from samples.analyses import ANALYSES
from samples.services.samples import enter

from .job import KNOWN, UPDATED, Job
from .ledger import require_open


def import_analyses(job: Job) -> None:
    rows = job.sound_rows()
    job.ledger.load_samples(row.values["sample"] for row in rows)
    given: dict[tuple[int, str], Decimal | str] = {}
    for row in job.progress.through(rows):
        with job.reporting(row.line):
            sample = job.ledger.find(row.values["sample"])
            values = ANALYSES.take(dict(row.values))
            for key, value in values.items():
                if given.setdefault((id(sample), key), value) != value:
                    raise ValidationError({key: _("An earlier row gives this sample another value.")})
            stored = ANALYSES.as_initial(sample.analyses)
            if changes := {key: value for key, value in values.items() if stored.get(key) != value}:
                require_open(sample)
                if (replaced := set(changes) & set(stored)) and not job.item.batch.reason:
                    message = _("Another value is on record. To replace it, give a reason and check again.")
                    raise ValidationError(dict.fromkeys(sorted(replaced), message))
                enter(sample, changes)
                job.drafts.analysed.append(sample)
            job.outcomes[row.line] = (UPDATED if changes else KNOWN, sample)
