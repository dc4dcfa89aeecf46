"""The evidence that ISO/IEC 17025 7.11 asks for: worked examples, and the coverage of the uncertainty."""

from typing import Any

from django.utils import timezone

from calorimetry import simulate_coverage, validate
from lab.version import software_version


def validation_record() -> dict[str, Any]:
    rows = [row.as_dict() for row in validate()]
    coverage = [row.as_dict() for row in simulate_coverage()]
    return {
        "validated_at": timezone.now(),
        "software_version": software_version(),
        "passed": all(row["passed"] for row in rows + coverage),
        "rows": rows,
        "coverage": coverage,
    }
