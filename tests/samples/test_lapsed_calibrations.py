"""A calibration can stop serving a run without being withdrawn."""

from decimal import Decimal

import pytest
from django.utils import timezone

from calibration.selectors.validity import standing
from calibration.services.acceptance import set_valid_range
from lab.errors import Refused
from lab.services.methods import derive_method, revise_method
from samples.services.review import check_still_valid
from samples.services.runs import choose_calibration
from samples.services.samples import update_sample
from tests.support import records
from tests.support.checks import make_lot


def test_a_range_narrowed_after_approval_stops_the_sample(approved, calibration, qa):
    set_valid_range(calibration, by=qa, reason="Checks", rise_min_k=Decimal("2.2"))
    check_still_valid(approved)
    set_valid_range(calibration, by=qa, reason="Checks", rise_min_k=Decimal("2.9"))
    with pytest.raises(Refused, match="range"):
        check_still_valid(approved)


def test_a_chosen_calibration_falls_with_its_lot(approved, bomb):
    lot = make_lot(recalled_at=timezone.now())
    approved.runs.update(
        chosen_calibration=records.make_calibration(bomb, days_ago=60, reference_material=lot)
    )
    with pytest.raises(Refused, match="recalled"):
        check_still_valid(approved)


@pytest.mark.parametrize("limits", [{"calibration_runs": 6}, {"calibration_sd_pct": 0.04}])
def test_a_stricter_version_of_a_method_needs_a_calibration_that_meets_it(bomb, qa, limits):
    first = derive_method(by=qa, based_on="iso-1928", key="own", designation="Own", limits={})
    records.make_calibration(bomb, accepted_for=["own"])  # five runs, s = 0.05 %
    second = revise_method("own", by=qa, designation="Own", limits=limits)
    old, new = (standing(bomb.calorimeter, bomb, method, timezone.now()) for method in (first, second))
    assert old.is_fit
    assert [finding.code for finding in new.findings] == ["calibration-below-method"]


def test_a_chosen_calibration_serves_only_the_methods_it_was_accepted_for(burned, calibration, analyst, qa):
    only_iso = records.make_calibration(calibration.bomb, 10_010.0, days_ago=60, accepted_for=["iso-1928"])
    run = choose_calibration(burned.runs.first(), by=qa, calibration=only_iso, reason="Drift")
    assert records.calculated(burned).runs.get(pk=run.pk).calibration == only_iso
    update_sample(burned, by=analyst, method="en-14918")
    assert records.calculated(burned).runs.get(pk=run.pk).calibration == calibration
