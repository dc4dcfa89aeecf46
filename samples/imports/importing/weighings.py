"""Tables of weighings."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.tabular import UnreadableFile
from samples.imports.fields.weighings import HEATINGS
from samples.models import Sample
from samples.weighings.services.entering import enter
from samples.weighings.services.weighings import drafted

from .firings import moment_of
from .job import KNOWN, NEW, UPDATED, Job
from .ledger import require_open
from .naming import register_missing, sample_names

MAX_ROWS = 2000  # they are saved one by one


def import_weighings(job: Job) -> None:
    if len(rows := job.sound_rows()) > MAX_ROWS:
        raise UnreadableFile(_("A table of weighings may hold at most %(limit)s rows.") % {"limit": MAX_ROWS})
    names = sample_names(job, rows)
    register_missing(job, rows, names, "weighed_at")
    job.ledger.load_weighings()
    for row in job.progress.through(rows):
        with job.reporting(row.line):
            sample = job.ledger.find(names[row.line])
            outcomes = {_take(job, sample, fields, row.values) for fields in row.values["weighings"]}
            job.outcomes[row.line] = (
                next(each for each in (NEW, UPDATED, KNOWN) if each in outcomes),
                sample,
            )


def _take(job: Job, sample: Sample, fields: Mapping[str, Any], row: Mapping[str, Any]) -> str:
    """A dish is known by its empty and its loaded mass. A later table may add its further heatings."""
    heated_g = fields["heated_g"]
    same = (fields["quantity"], fields["empty_g"], fields["loaded_g"])
    known = next(
        (w for w in job.ledger.weighings_of(sample) if (w.quantity, w.empty_g, w.loaded_g) == same), None
    )
    if known and (known.discarded or known.heated_g[: len(heated_g)] == heated_g):
        return KNOWN
    require_open(sample)
    if known and known.heated_g != heated_g[: len(known.heated_g)]:
        message = _("This dish is on record with other masses after heating. Correct it on its own page.")
        raise Refused(message)
    try:
        if known:
            changes = {
                f"heated_g.{at}": mass_g for at, mass_g in enumerate(heated_g) if at >= len(known.heated_g)
            }
            enter(known, changes)
            job.drafts.heatings.append((known, changes))
            return UPDATED
        fields = {**fields, "source_file": job.item.file}
        fields |= {"weighed_at": moment_of(fields["weighed_at"])} if "weighed_at" in fields else {}
        job.ledger.weighings_of(sample).append(weighing := drafted(sample, job.by, fields))
    except ValidationError as error:
        raise _at_columns(error, heated_g, row) from error
    job.drafts.weighings.append((weighing, fields))
    return NEW


def _at_columns(error: ValidationError, heated_g: list[Any], row: Mapping[str, Any]) -> ValidationError:
    """The service calls the second heating `heated_g.1`; the table has it in a column such as `dried_2_g`."""
    columns = {}
    for fields in HEATINGS.values():
        names = [field.name for field in fields if field.name in row]
        if [row[name] for name in names] == heated_g:
            columns = {f"heated_g.{at}": name for at, name in enumerate(names)}
    return ValidationError(
        {columns.get(key, key): errors for key, errors in error.update_error_dict({}).items()}
    )
