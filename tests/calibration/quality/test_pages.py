from datetime import timedelta

import pytest
from django.urls import reverse

from calibration.quality.models import CheckRun
from tests.support.checks import SIDE_HEATS, make_lot, rise_for

CHOICES = {"purpose": "routine", "rise_entry": "rise", "fuse_entry": "heat", "wire_entry": "none"}


@pytest.fixture
def typed(calibration, bomb, lot):
    own = {"bomb": bomb.pk, "reference_material": lot.pk, "acid_route": "nitric", "mass_g": "1,0000"}
    return CHOICES | SIDE_HEATS | own


def test_a_check_is_weighed_finished_and_discarded(typed, analyst, client_of):
    client = client_of(analyst)
    assert "Finish" in client.post(reverse("quality:check-add"), typed, follow=True).text
    check = CheckRun.objects.get()
    edit = reverse("quality:check-edit", args=[check.pk])
    revision = client.get(edit).context["form"]["revision"].value()
    finished = typed | {"rise_k": rise_for(12.5), "revision": revision}
    page = client.post(edit, finished, follow=True).text
    assert "Passed" in page and "12.5" in page
    assert client.post(edit, finished | {"rise_k": rise_for(0), "reason": "Mistyped"}).status_code == 409
    discard = reverse("quality:check-discard", args=[check.pk])
    assert "Discarded: Soot" in client.post(discard, {"reason": "Soot"}, follow=True).text


def test_an_expired_lot_is_named_and_nothing_typed_is_lost(typed, analyst, laboratory, client_of):
    expired = make_lot("Old", expires_on=laboratory.today() - timedelta(1))
    typed |= {"reference_material": expired.pk, "rise_k": "2.6534"}
    answer = client_of(analyst).post(reverse("quality:check-add"), typed)
    assert "expired" in answer.context["form"].errors["reference_material"][0]
    assert 'value="2.6534"' in answer.text


def test_the_list_exports_figures_and_verdicts(check, viewer, client_of):
    check(200)
    export = client_of(viewer).get(reverse("quality:check-list"), {"export": "csv", "verdict": "failed"})
    *_, deviation, verdict = export.getvalue().decode().splitlines()[1].split(",")
    assert (float(deviation), verdict) == (pytest.approx(200), "Failed")
