"""A result of an earlier version, which gave too small an uncertainty."""

import copy

import pytest

from samples.models import Result, Sample
from samples.selectors.recalculation import recalculation_of
from samples.selectors.release import check_release
from samples.services.review import send_back
from tests.support import records


def as_of_an_earlier_version(sample, **changes):
    old = Result.objects.get(pk=sample.result_id)
    old.pk, old._state.adding, old.output = None, True, copy.deepcopy(old.output)
    old.software_version, old.input_digest = "0.0.1", "0" * 64
    old.output["values"]["gross_v"]["analysis"] |= changes
    old.save()
    Sample.objects.filter(pk=sample.pk).update(result=old, calculation_pending=True)
    sample.refresh_from_db()
    return sample


SMALL = {"expanded_uncertainty_j_g": 20.0, "expanded_uncertainty": {"j_g": 20}}


def test_it_shows_only_what_changed(burned):
    assert recalculation_of(records.calculated(as_of_an_earlier_version(burned))) is None
    found = recalculation_of(records.calculated(as_of_an_earlier_version(burned, **SMALL)))
    (change,) = found.changes
    assert (found.earlier_version, change.kind, change.basis) == ("0.0.1", "gross_v", "analysis")
    assert change.before["expanded_uncertainty"]["j_g"] == 20


@pytest.mark.parametrize(
    ("changes", "code"), [(SMALL, "uncertainty-outdated"), ({"j_g": 24_000}, "result-outdated")]
)
def test_a_sample_in_review_goes_back_to_be_calculated_again(burned, qa, changes, code):
    Sample.objects.update(status="submitted")
    sample = as_of_an_earlier_version(burned, **changes)
    assert [stop["code"] for stop in check_release(sample).stops] == [code]
    assert check_release(records.calculated(send_back(sample, by=qa, reason="Upgrade"))).is_clean


def test_an_approved_one_stays_as_it_was_signed(approved):
    assert check_release(as_of_an_earlier_version(approved, j_g=24_000, **SMALL)).is_clean
