"""What other pages show of imports. Each tag renders nothing where there is nothing to say."""

from typing import Any

from django import template
from django.db.models import Q

from calibration.models import Firing
from lab.models import StoredFile
from samples.imports.comparison import compare, heat_capacity_text
from samples.imports.models import WAITING, Import, ImportFile, with_file_names
from samples.models import Run, Sample

register = template.Library()

SHOWN_WAITING = 5


@register.inclusion_tag("imports/_instrument_result.html")
def instrument_result(run: Firing) -> dict[str, Any]:
    """The instrument's result beside ours; for a calibration run, the ε that the instrument held."""
    if isinstance(run, Run):
        return {"comparison": compare(run)}
    heat_capacity_j_k = run.instrument.get("heat_capacity_j_k")
    return {"heat_capacity": heat_capacity_j_k and heat_capacity_text(heat_capacity_j_k)}


@register.inclusion_tag("imports/_imported_files.html")
def imported_files(record: Sample | Firing) -> dict[str, Any]:
    """The original files behind a sample or any firing."""
    if isinstance(record, Sample):
        behind = Q(pk__in=ImportFile.objects.filter(sample_ids__contains=[record.pk]).values("file"))
    else:
        behind = Q(pk__in=[record.source_file_id, record.trace.file_id if record.trace else None])
    return {"files": StoredFile.objects.filter(behind).defer("content").order_by("id")}


@register.inclusion_tag("imports/_waiting.html")
def waiting_imports() -> dict[str, Any]:
    """The imports that wait for a person, oldest first."""
    waiting = with_file_names(Import.objects.filter(status__in=WAITING).order_by("id"))
    found = list(waiting[: SHOWN_WAITING + 1])
    return {"imports": found[:SHOWN_WAITING], "has_more": len(found) > SHOWN_WAITING}
