import hashlib

import pytest
from django.utils import timezone
from django.utils.dateparse import parse_datetime

from reports.models import Report
from reports.services.nonconformities import set_open_nonconformities
from tests.reports.support import text_of

URL = "/api/v1/reports/"


def test_a_program_sets_a_limit_issues_amends_and_withdraws(approved, customer, qa, api_of):
    api = api_of(qa)
    limit = {"kind": "net_p", "basis": "as_received", "unit": "kwh_kg", "minimum": 4.6}
    created = api.post("/api/v1/specifications/", {"customer": customer.pk, "name": "Contract", **limit})
    assert created.status_code == 201

    report = api.post(URL, {"samples": [approved.pk], "unit": "kwh_kg"}).json()
    (sample,) = report["samples"]
    values = {(value["kind"], value["basis"]): value for value in sample["values"]}
    assert values["net_p", "as_received"]["value"] == 6.07  # 21 847 J/g
    assert [(each["minimum"], each["verdict"]) for each in sample["conformity"]] == [(4.6, "conforms")]
    assert (report["status"], report["ending"], report["replaced_by"]) == ("current", None, None)
    pdf = api.get(report["pdf_url"], HTTP_ACCEPT="application/pdf")
    assert pdf["Content-Type"] == "application/pdf"
    assert hashlib.sha256(pdf.getvalue()).hexdigest() == report["sha256"]
    assert report["number"] in api.get(f"{URL}{report['id']}/html/").getvalue().decode()

    amendment = api.post(f"{URL}{report['id']}/amend/", {"reason": "In Russian", "language": "ru"}).json()
    assert (amendment["replaces"], amendment["unit"]) == (report["id"], "kwh_kg")
    old = api.get(f"{URL}{report['id']}/").json()
    assert (old["status"], old["replaced_by"]) == ("replaced", amendment["id"])

    withdrawn = api.post(f"{URL}{amendment['id']}/withdraw/", {"reason": "Swapped"}).json()
    assert (withdrawn["status"], withdrawn["ending"]["reason"]) == ("withdrawn", "Swapped")


def test_the_checklist_and_the_draft_need_no_approval(burned, viewer, qa, api_of):
    api = api_of(viewer)
    checklist = api.get(f"{URL}checklist/?samples={burned.pk}").json()
    assert not checklist["ready"]
    assert [item["code"] for item in checklist["items"] if item["missing"]] == ["approval"]
    assert "ПРОЕКТ" in text_of(api.get(f"{URL}draft/?samples={burned.pk}&language=ru").getvalue())
    assert api.post(URL, {"samples": [burned.pk]}).status_code == 403
    assert api_of(qa).post(URL, {"samples": [burned.pk]}).status_code == 409


def test_an_amendment_can_be_checked_first(report, qa, api_of):
    url = f"{URL}checklist/?replaces={report.pk}"
    assert [api_of(qa).get(url + more).json()["ready"] for more in ("", "&with_sheet=true")] == [False, True]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "samples"),
        ({"samples": []}, "samples"),
        ({"samples": [0]}, "samples.0"),
        ({"units": "x"}, "units"),
    ],
)
def test_bad_input_names_its_field(body, field, qa, api_of):
    for answer in (api_of(qa).post(URL, body), api_of(qa).get(f"{URL}draft/", body)):
        assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, field)


def test_a_retry_with_the_same_key_gets_the_same_report(approved, qa, api_of):
    answers = [
        api_of(qa).post(URL, {"samples": [approved.pk]}, HTTP_IDEMPOTENCY_KEY="1") for _try in range(2)
    ]
    assert [answer.json()["id"] for answer in answers] == [Report.objects.get().pk] * 2


def test_a_client_that_polls_learns_of_a_withdrawal(report, approved, qa, api_of):
    api, since = api_of(qa), {"updated_since": timezone.now().isoformat(), "sample": approved.pk}
    assert api.get(URL, since).json()["results"] == []
    api.post(f"{URL}{report.pk}/withdraw/", {"reason": "Swapped"})
    assert [each["status"] for each in api.get(URL, since).json()["results"]] == ["withdrawn"]


def test_a_client_that_polls_learns_when_a_nonconformity_opens_and_closes(report, qa, api_of, client_of):
    def polled_after(ids):
        since = timezone.now()
        set_open_nonconformities({report.pk: ids})
        found = api_of(qa).get(URL, {"updated_since": since.isoformat()}).json()["results"]
        assert all(parse_datetime(each["updated_at"]) >= since for each in found)
        return [each["open_nonconformities"] for each in found]

    assert [polled_after([]), polled_after([7, 3]), polled_after([3, 7])] == [[], [[3, 7]], []]
    assert "Open nonconformity" in client_of(qa).get("/reports/").text
    assert polled_after([]) == [[]]


def test_a_sample_cannot_be_voided_while_its_report_is_valid(report, approved, qa, api_of):
    api, sample_url, reason = api_of(qa), f"/api/v1/samples/{approved.pk}/", {"reason": "Wrong sample"}
    assert api.post(f"{sample_url}reopen/", reason).status_code == 200
    refused = api.post(f"{sample_url}void/", reason)
    assert (refused.status_code, f"is in report {report}" in refused.json()["detail"]) == (409, True)
    api.post(f"{URL}{report.pk}/withdraw/", reason)
    assert api.post(f"{sample_url}void/", reason).json()["status"] == "voided"
