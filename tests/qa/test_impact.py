from io import BytesIO

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from calibration.models import Calibration
from calibration.quality.services.checks import record_cause
from lab.errors import Refused
from qa.selectors.impact import impact_of
from qa.selectors.what_if import touched_samples
from qa.services.reopening import reopen_touched
from samples.models import Sample
from samples.services.review import submit_sample
from tests.support import records
from tests.support.checks import burn_check, days_ago

# 60 J/K less, times the mean rise of 2.502 K for each gram, on the dry basis of 2 % moisture.
MOVE_DRY_J_G = -60 * 2.502 / 0.98


def gross_dry(row):
    return next(move for move in row.values if (move.kind, move.basis) == ("gross_v", "dry"))


def withdraw(calibration):
    Calibration.objects.filter(pk=calibration.pk).update(status="withdrawn", closed_at=days_ago(0))


def page_of(check):
    return reverse("desk:impact", args=["check", check.pk])


def test_a_failed_check_affects_all_since_the_last_one_without_a_warning(drift, analyst, customer):
    elsewhere = records.make_calibration(records.make_bomb("2")).bomb
    records.burn(records.make_sample(analyst, customer), analyst, elsewhere, "2.5", fired_at=days_ago(9))
    impact = impact_of(drift.failed)
    assert impact.good_checks == [drift.good]
    assert set(impact.samples) == {drift.straddling, drift.reported, drift.submitted}
    assert impact.totals == {"runs": 5, "samples": 3, "reports": 1, "customers": 2}
    with pytest.raises(Refused):
        impact_of(drift.good)


def test_runs_fired_after_the_lock_out_are_not_affected(drift, analyst, qa, customer, bomb):
    burn_check(analyst, bomb, drift.lot, 160, ago=1)  # about true under the new ε
    record_cause(drift.failed, by=qa, reason="Too little water")
    records.burn(records.make_sample(analyst, customer), analyst, bomb, "2.5")
    drift.failed.lockout.refresh_from_db()
    assert impact_of(drift.failed).totals["samples"] == 3


def test_only_the_affected_runs_shift(drift):
    ids = [drift.reported.pk, drift.straddling.pk]
    reported, straddling = touched_samples(impact_of(drift.failed), ids, drift.newer)
    assert (reported.report, straddling.report) == (drift.report, None)
    assert gross_dry(reported).move_j_g == pytest.approx(MOVE_DRY_J_G)
    assert gross_dry(straddling).move_j_g == pytest.approx(-60 * 2.504 / 2 / 0.98)
    assert (gross_dry(reported).beyond_uncertainty, gross_dry(straddling).beyond_uncertainty) == (True, False)
    assert len(reported.values) == len(drift.report.items.get().values)


def test_a_calibration_and_its_lot_affect_all_their_runs(drift, calibration):
    Calibration.objects.filter(pk=calibration.pk).update(reference_material=drift.lot)
    for cause in (calibration, drift.lot):
        assert impact_of(cause).totals == {"runs": 8, "samples": 4, "reports": 2, "customers": 2}
        assert impact_of(cause, since_good_check=True).totals["runs"] == 5
        assert list(impact_of(cause).other_calibrations) == [drift.newer]


def test_a_check_of_a_recalled_lot_vouches_for_nothing(drift, calibration):
    drift.lot.recalled_at = days_ago(0)
    drift.lot.save()
    assert impact_of(calibration, since_good_check=True).totals["runs"] == 8


def test_reopening_recalculates_as_foretold_and_the_report_stays_listed(drift, calibration, qa):
    withdraw(calibration)
    chosen = [drift.reported, drift.submitted]
    reopen_touched(impact_of(calibration), by=qa, samples=chosen, reason="Drift", under=drift.newer)
    was_j_g = drift.reported.result.gross_dry_j_g
    assert records.calculated(drift.reported).result.gross_dry_j_g == pytest.approx(was_j_g + MOVE_DRY_J_G)
    assert records.calculated(drift.submitted).status == "in_progress"
    assert Sample.objects.get(pk=drift.before.pk).status == "reported"
    impact = impact_of(calibration)
    assert set(impact.samples) == {drift.before, drift.straddling, drift.reported}
    (row,) = touched_samples(impact, [drift.reported.pk], drift.newer)
    assert (row.report, gross_dry(row).value_j_g) == (drift.report, was_j_g)


def test_reopening_is_all_or_none_and_for_the_qa_manager(drift, qa, analyst, bomb):
    impact = impact_of(drift.failed)
    unaccepted = records.make_calibration(bomb, status="open", accepted_for=[])
    with pytest.raises(PermissionDenied):
        reopen_touched(impact, by=analyst, samples=[drift.reported], reason="Drift")
    with pytest.raises(ValidationError, match=f"not affected: {drift.before}"):
        reopen_touched(impact, by=qa, samples=[drift.reported, drift.before], reason="Drift")
    with pytest.raises(ValidationError, match="not been accepted"):
        reopen_touched(impact, by=qa, samples=[drift.reported], reason="Drift", under=unaccepted)
    assert Sample.objects.get(pk=drift.reported.pk).status == "reported"


def test_the_page_keeps_what_was_typed_and_exports_every_value(drift, qa, client_of):
    client, url = client_of(qa), page_of(drift.failed)
    refused = client.post(url, {"reason": "Water was lost"}).text
    assert "Tick the samples" in refused and "Water was lost" in refused
    export = client.get(url, {"under": drift.newer.pk, "export": "xlsx"})
    rows = list(load_workbook(BytesIO(export.getvalue())).active.values)
    assert {row[0] for row in rows[1:]} == {
        s.number for s in (drift.straddling, drift.reported, drift.submitted)
    }
    assert pytest.approx(MOVE_DRY_J_G) in [row[-1] for row in rows if row[4] == drift.report.number]
    assert client.get(page_of(drift.good)).url == drift.good.get_absolute_url()
    assert "Select a valid choice" in client.get(url, {"under": "x", "page": "y"}).text


def test_the_pages_queries_do_not_grow(drift, qa, analyst, customer, bomb, client_of):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert client.get(page_of(drift.failed), {"under": drift.newer.pk}).status_code == 200
        return len(captured)

    client = client_of(qa)
    queries()
    few = queries()
    for _ in range(3):
        records.burn(records.make_sample(analyst, customer), analyst, bomb, "2.5", fired_at=days_ago(9))
    assert queries() == few


def test_over_the_api(drift, qa, viewer, api_of, calibration):
    url = f"/api/v1/checks/{drift.failed.pk}/touches/"
    summary = api_of(viewer).get(url).json()
    assert (summary["totals"]["reports"], summary["good_checks"]) == (1, [drift.good.pk])
    first = api_of(viewer).get(f"{url}samples/", {"under": drift.newer.pk, "page_size": 2}).json()
    row = first["results"][1]
    assert (row["id"], row["report"], bool(first["next"])) == (drift.reported.pk, drift.report.pk, True)
    assert pytest.approx(MOVE_DRY_J_G) in [value["move_j_g"] for value in row["values"]]
    assert api_of(viewer).get(f"{url}samples/", {"under": 10**9}).status_code == 400
    assert api_of(viewer).get(f"/api/v1/calibrations/{calibration.pk}/touches/").json()["totals"]["runs"] == 8
    assert (
        api_of(viewer).get(f"/api/v1/reference-materials/{drift.lot.pk}/touches/").json()["customers"] == []
    )
    body = {"samples": [drift.reported.pk], "reason": "Drift", "under": drift.newer.pk}
    assert api_of(viewer).post(f"{url}reopen/", body).status_code == 403
    assert api_of(qa).post(f"{url}reopen/", body).json() == {"samples": [drift.reported.pk]}


def test_a_stale_tab_does_not_overwrite_the_cause(drift, qa, client_of):
    client, url = client_of(qa), f"/checks/{drift.failed.pk}/cause/"
    seen = {"revision": client.get(url).context["form"]["revision"].value()}
    assert client.post(url, seen | {"reason": "A leak"}).status_code == 302
    answer = client.post(url, seen | {"reason": "A draught"})
    assert [(each.theirs, each.yours) for each in answer.context["conflicts"]] == [("A leak", "A draught")]
    drift.failed.lockout.refresh_from_db()
    assert drift.failed.lockout.cause == "A leak"


def test_the_reviewer_learns_of_a_withdrawal_before_signing(burned, calibration, analyst, qa, client_of):
    client, url = client_of(qa), reverse("samples:review", args=[submit_sample(burned, by=analyst).pk])
    assert "Approve and sign" in client.get(url).text
    withdraw(calibration)
    page = client.get(url).text
    assert "has been withdrawn" in page
    assert "Approve and sign" not in page
