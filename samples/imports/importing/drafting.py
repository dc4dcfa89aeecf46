"""Reading an import's files in turn, and drafting the records that each would add or change."""

import logging
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import InterfaceError, OperationalError, transaction
from django.utils.translation import gettext as _

from calibration.models import Calorimeter
from lab.audit.context import Via, acting
from lab.roles import Permission
from lab.services import require
from lab.tabular import Hints, UnreadableFile
from samples.imports import parr
from samples.imports.choices import PART_LABELS
from samples.imports.models import Import, ImportFile
from samples.imports.progress import Progress
from samples.imports.understanding import find_table, understand

from . import preview
from .analyses import import_analyses
from .job import Job
from .ledger import Ledger
from .naming import duplicates_question
from .profiles import instructions_of, kind_of, matching_profile
from .runs import import_runs
from .samples import import_samples
from .saving import Drafts
from .weighings import import_weighings

logger = logging.getLogger(__name__)

IMPORTERS = {"samples": import_samples, "analyses": import_analyses, "weighings": import_weighings}
# Samples come before what refers to them, and weighed runs before the traces that finish them.
ORDER = ("", "samples", "runs", "parr", "trace", "weighings", "analyses")


@dataclass
class Outcome:
    item: ImportFile
    preview: dict[str, Any] = field(default_factory=lambda: preview.of_problems([]))
    drafts: Drafts = field(default_factory=Drafts)
    replicates: dict[str, tuple[str, bool]] = field(default_factory=dict)


def draft_all(batch: Import, items: list[ImportFile], ledger: Ledger) -> list[Outcome]:
    for item in items:
        item.profile = item.profile or matching_profile(item)
    items = sorted(items, key=lambda item: ORDER.index(kind_of(item))) if len(items) > 1 else items
    outcomes = [Outcome(item) for item in items]
    for index, outcome in enumerate(outcomes):
        if earlier := _imported_in(outcome.item, items[:index]):
            outcome.preview["already_in"] = earlier
            continue
        try:
            require(batch.analyst, Permission.RECORD)
            with acting(batch.analyst, via=Via.IMPORT, via_name=str(outcome.item)), transaction.atomic():
                _draft(outcome, ledger, Progress(batch.pk, batch.status, index, len(items)))
        except UnreadableFile as error:
            outcome.preview |= preview.of_refusal(error)
        except PermissionDenied as error:
            outcome.preview |= preview.of_message(str(error))
        except (OperationalError, InterfaceError):
            raise  # the database is away: the sweep will try again
        except Exception:  # otherwise the sweep would bring this import back for ever
            logger.exception("%s of import %s could not be read", outcome.item, batch.pk)
            outcome.preview |= preview.of_message(went_wrong())
    for outcome in outcomes:
        if question := duplicates_question(outcome.replicates, (other.replicates for other in outcomes)):
            outcome.preview["open_questions"].append(preview.of_question(question))
    return outcomes


def went_wrong() -> str:
    return _("Something went wrong. Check again; if it persists, tell your administrator.")


def _imported_in(item: ImportFile, before: list[ImportFile]) -> int | None:
    """The import that has these bytes, under whatever name. Each sheet and each trace counts apart."""
    done = ImportFile.objects.filter(
        file__sha256=item.file.sha256, batch__status=Import.Status.DONE, left_out=False
    )
    for other in (*done, *before):
        if other.file.sha256 == item.file.sha256 and _part_read(other) == _part_read(item):
            return other.batch_id
    return None


def _part_read(item: ImportFile) -> list[str | None]:
    hints = instructions_of(item)["hints"]
    chosen = (key for key, choice in hints["columns"].items() if choice.partition(":")[0] == "temperature")
    return [*map(hints.get, PART_LABELS), *chosen]


def _draft(outcome: Outcome, ledger: Ledger, progress: Progress) -> None:
    item, instructions = outcome.item, instructions_of(outcome.item)
    hints = Hints(**instructions["hints"])
    table, kind = find_table(item.read(), hints, instructions["kind"])
    outcome.preview |= preview.of_table(table, kind, hints)
    calorimeter = item.calibration.calorimeter if item.calibration else instructions["calorimeter"]
    contents = understand(item.file.name, table, kind, hints, _parr_settings(calorimeter))
    job = Job(
        item,
        item.batch.analyst,
        contents,
        instructions["constants"],
        calorimeter,
        instructions["bomb"],
        progress,
        ledger,
        hints,
    )
    IMPORTERS.get(kind, import_runs)(job)
    outcome.preview |= preview.of_job(job)
    outcome.drafts, outcome.replicates = job.drafts, job.replicates


def _parr_settings(calorimeter: Calorimeter | None) -> parr.ParrSettings:
    if calorimeter is None:
        in_use = list(Calorimeter.objects.filter(in_use=True, bombs__in_use=True).distinct()[:2])
        if len(in_use) != 1:
            return parr.ParrSettings()
        calorimeter = in_use[0]
    return parr.ParrSettings(
        calorimeter.fuse_multiplier,
        calorimeter.acid_multiplier,
        calorimeter.spike_j_g,
        calorimeter.acid_is_total,
    )
