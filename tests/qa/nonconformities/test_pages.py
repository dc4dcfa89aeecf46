from io import BytesIO

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from lab.models import Laboratory
from qa.models import Nonconformity
from tests.support.checks import CERTIFIED_J_G
from tests.support.fixtures import PASSWORD


def test_a_stale_or_incomplete_decision_keeps_what_was_typed(drift, desk, qa, client_of):
    client, found = client_of(qa), Nonconformity.objects.get()
    typed = {"digest": found.digest, "decision": "amend", "reason": "<b>Drift</b>", "password": PASSWORD}
    refused = client.post(found.get_absolute_url(), typed).text
    assert "Tick either some samples" in refused and "&lt;b&gt;Drift" in refused
    desk.decide(desk.only(), "stands", drift.submitted)
    stale = client.post(found.get_absolute_url(), typed | {"samples": [drift.reported.pk]})
    assert (stale.status_code, stale.context["ticked"]) == (409, [str(drift.reported.pk)])
    assert desk.only()["undecided_count"] == 2


def test_the_list_is_shown_and_exported_in_the_laboratorys_unit(drift, viewer, client_of):
    Laboratory.objects.update(value_unit="btu_lb")
    client, url = client_of(viewer), Nonconformity.objects.get().get_absolute_url()
    shift_btu_lb = -190 / (CERTIFIED_J_G + 190) * (25_020 - 127.05) / 0.98 / 2.326
    headers, *rows = load_workbook(BytesIO(client.get(url, {"export": "xlsx"}).getvalue())).active.values
    assert headers[-1] == "Estimated shift, Btu/lb"
    assert [row[-1] for row in rows if row[3] == drift.report.number] == [pytest.approx(shift_btu_lb)]
    page = client.get(url).text
    assert f"−{-shift_btu_lb:.0f}" in page and "Sign the decision" not in page


def test_opening_one_names_the_sample_numbers_that_are_wrong(burned, qa, client_of):
    client, url = client_of(qa), reverse("desk:nonconformity-add")
    entered = {"description": "A complaint", "samples": f"{burned.number.lower()},\nS00-1"}
    assert "these numbers: S00-1." in client.post(url, entered).text
    assert (
        client.post(url, entered | {"samples": burned.number}).url
        == Nonconformity.objects.get().get_absolute_url()
    )
    assert "A complaint" in client.get(reverse("desk:nonconformity-list"), {"status": "open"}).text


def test_the_sample_the_report_and_the_home_page_show_it(drift, desk, qa, analyst, client_of):
    client, url = client_of(qa), Nonconformity.objects.get().get_absolute_url()
    amending = reverse("reports:amend", args=[drift.report.pk])
    for page in (drift.reported.get_absolute_url(), drift.report.get_absolute_url(), amending):
        assert url in client.get(page).text
    assert url not in client.get(drift.before.report_items.get().report.get_absolute_url()).text
    desk.decide(desk.only(), "amend", drift.reported)
    assert "must be amended or withdrawn" in client.get(drift.report.get_absolute_url()).text
    home = client.get("/").text
    for count in ("Samples to review", "Open nonconformities", "Reports to amend", "Out of service"):
        assert f'aria-label="{count}: 1"' in home
    assert "Waiting for the QA manager" not in client_of(analyst).get("/").text
