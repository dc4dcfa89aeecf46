"""A draft as it would be issued, but watermarked, unnumbered and never stored."""

from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.models import Laboratory
from reports.display.document import compose
from reports.display.rendering import as_pdf
from reports.selectors.draft import Draft
from reports.selectors.particulars import particulars_of
from samples.models import Sample


def can_be_previewed(sample: Sample) -> bool:
    result = sample.result
    is_final = result and not result.provisional and result.gross_analysis_j_g is not None
    return bool(is_final) and not sample.calculation_pending and sample.status != Sample.Status.VOIDED


def preview_content(draft: Draft) -> dict[str, Any]:
    """Gaps in the checklist do not stop it, so that a report can be read before its samples are locked."""
    for sample in draft.samples:
        if not can_be_previewed(sample):
            raise Refused(_("%(sample)s has no final result to show yet.") % {"sample": sample})
    return compose(draft, particulars_of(draft))


def preview_pdf(draft: Draft) -> bytes:
    return as_pdf(preview_content(draft), Laboratory.current().logo, timezone.now())
