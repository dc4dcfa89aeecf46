"""The evidence that ISO/IEC 17025 7.11 asks for: the standards' worked examples, recomputed here and now."""

from typing import Any

from django.utils import timezone

from calorimetry import validate
from lab.version import software_version


def validation_record() -> dict[str, Any]:
    rows = [row.as_dict() for row in validate()]
    return {
        "validated_at": timezone.now(),
        "software_version": software_version(),
        "passed": all(row["passed"] for row in rows),
        "rows": rows,
    }
