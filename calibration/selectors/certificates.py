"""Whether a calibration's lot of benzoic acid is still what the QA manager signed for."""

import json
from collections.abc import Iterator
from typing import Any

from calibration.models import Calibration, ReferenceMaterial
from calibration.selectors import findings
from calorimetry import Finding
from lab.methods import LabMethod

UNCERTAINTY = "benzoic_acid_uncertainty_j_g"  # the only figure of a certificate that does not enter ε


def lot_findings(calibration: Calibration, method: LabMethod) -> Iterator[Finding]:
    """For a calibration that has been accepted."""
    if not (lot := calibration.reference_material):
        return
    if lot.recalled_at:
        yield findings.lot_recalled(calibration, lot, method)
    if calibration.valid_from and lot.has_expired(calibration.valid_from):
        yield findings.lot_expired(calibration, lot, method)
    if calibration.accepted_at and lot.updated_at > calibration.accepted_at:
        corrected = lot.differences_from(_signed_certificate(calibration, lot))
        if corrected - {UNCERTAINTY} and not calibration.is_existing:
            yield findings.lot_value_corrected(calibration, lot, method)
        elif corrected:
            yield findings.certificate_corrected(calibration, lot, method)


def _signed_certificate(calibration: Calibration, lot: ReferenceMaterial) -> dict[str, Any]:
    content = calibration.acceptances.values_list("signature__content", flat=True).first()
    return dict(json.loads(content)["certificate"] if content else lot.certificate)
