from uuid import uuid4

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lab.services.laboratory import set_logo
from reports.models import Report, Specification
from reports.services.issuing import amend_report, issue_report, withdraw_report
from samples.services.customers import update_customer
from tests.reports.support import burned_under, logo_bytes, text_of

LIMIT = {"name": "Contract", "kind": "net_p", "basis": "as_received", "unit": "kwh_kg", "rule": "simple"}


def issue_url(sample):
    return f"/reports/issue/?sample={sample.pk}"


def test_a_form_sent_twice_issues_one_report(approved_under, qa, client_of):
    first, second = approved_under(), approved_under()
    client = client_of(qa)
    assert second.number in client.get(issue_url(first)).text
    form = {"samples": [first.pk, second.pk], "draft": uuid4(), "unit": "kwh_kg"}

    answers = [client.post(issue_url(first), form) for _click in range(2)]

    report = Report.objects.get()
    assert [answer.url for answer in answers] == [report.get_absolute_url()] * 2
    assert (report.sample_numbers, report.unit) == ([first.number, second.number], "kwh_kg")


def test_the_checklist_shows_what_is_missing_and_where_to_correct_it(approved, customer, qa, client_of):
    update_customer(customer, by=qa, address="", contact="")
    client = client_of(qa)
    for page in (client.get(issue_url(approved)), client.post(issue_url(approved), {"samples": approved.pk})):
        assert "neither a contact nor an address" in page.text
        assert reverse("samples:customer-edit", args=[customer.pk]) in page.text
    assert not Report.objects.exists()


@pytest.mark.parametrize("query", ["", "?sample=x", "?sample=" + "9" * 30])
def test_without_a_sample_it_asks_for_one(query, qa, client_of):
    assert client_of(qa).get(f"/reports/issue/{query}").url == "/reports/ready/"
    assert "This field is required" in client_of(qa).post(f"/reports/issue/{query}").text


def test_previews_issue_nothing(report, approved, qa, client_of):
    form = {"samples": approved.pk, "language": "ru", "preview": ""}
    answer = client_of(qa).post(f"{report.get_absolute_url()}amend/", form)
    assert f"заменяет протокол испытаний № {report}" in text_of(answer.getvalue())
    assert Report.objects.current().get() == report


def test_an_analyst_reads_the_draft_and_what_it_lacks(customer, calibration, analyst, client_of):
    sample = burned_under("en-14918", analyst, customer, calibration.bomb, sources={})
    url, client = reverse("reports:draft", args=[sample.pk]), client_of(analyst)
    page = client.get(url).text
    assert "This is a draft" in page
    assert "enter the source of these analyses" in page
    assert "DRAFT" in text_of(client.get(f"{url}?pdf").getvalue())


def test_there_is_no_draft_without_a_result(sample, analyst, client_of):
    answer = client_of(analyst).get(reverse("reports:draft", args=[sample.pk]), follow=True)
    assert "has no final result" in answer.text


def test_only_a_qa_manager_gets_the_forms(report, approved, customer, analyst, client_of):
    url, client = report.get_absolute_url(), client_of(analyst)
    forms = [
        issue_url(approved),
        f"{url}amend/",
        f"{url}withdraw/",
        f"/customers/{customer.pk}/specifications/add/",
    ]
    assert {client.get(form).status_code for form in forms} == {403}
    assert {client.get(url + part).status_code for part in ("", "pdf/", "html/")} == {200}
    assert {Client().get(url + part).status_code for part in ("", "pdf/", "html/")} == {302}


def test_withdrawing_asks_for_a_reason_and_shows_it(report, qa, client_of):
    url, client = f"{report.get_absolute_url()}withdraw/", client_of(qa)
    assert "This field is required" in client.post(url, {"reason": ""}).text
    page = client.post(url, {"reason": "<i>Swapped</i>"}, follow=True).text
    assert "withdrew this report" in page
    assert "Reason: &lt;i&gt;Swapped" in page


def test_the_public_page_gives_status_and_digest_and_nothing_else(report, approved, qa):
    def public_page(report):
        page = Client().get(report.public_url).text
        assert report.sha256 in page
        private = ("Example Power", approved.number, "Bituminous", "25\u202f400", "Private reason", "Test qa")
        assert not [text for text in private if text in page]
        return page

    assert "This report is current." in public_page(report)
    amendment = amend_report(report, by=qa, reason="Private reason", language="ru")
    assert f"Report {amendment} took its place" in public_page(report)
    assert amendment.public_key not in public_page(report)
    withdraw_report(amendment, by=qa, reason="Private reason")
    assert "This report has been withdrawn." in public_page(amendment)


def test_the_public_page_is_found_only_by_its_key(report):
    assert len(report.public_key) >= 22  # 128 bits
    assert {Client().get(f"/verify/{key}/").status_code for key in (report.pk, report.number)} == {404}
    mistyped = Client().get(f"/verify/{report.public_key[:-1]}/")
    assert (mistyped.status_code, "No report of this laboratory has this link." in mistyped.text) == (
        404,
        True,
    )


def test_the_title_keeps_the_number_on_one_line(approved, qa, client_of):
    report = issue_report([approved], by=qa, language="ru")
    title = f"<h2>Протокол испытаний <span>№\xa0{report.number}</span></h2>"
    assert title in client_of(qa).get(f"/reports/{report.pk}/").text


def test_the_settings_show_the_logo_that_reports_get(qa, client_of):
    assert "Logo on reports" not in client_of(qa).get("/settings/").text
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    assert 'src="data:image/png;base64,iVBORw0KGgo' in client_of(qa).get("/settings/").text


def test_the_dashboard_tells_a_manager_who_gets_no_mail(qa, viewer, client_of):
    def is_told(user, email):
        type(user).objects.filter(pk=user.pk).update(email=email)
        return "Your account has no email address" in client_of(user).get("/quality/").text

    assert [is_told(qa, ""), is_told(qa, "qa@example.org"), is_told(viewer, "")] == [True, False, False]


def test_the_list_filters_and_exports(report, approved, qa, client_of):
    amendment = amend_report(report, by=qa, reason="In Russian", language="ru")
    client = client_of(qa)
    listed = client.get("/reports/?status=replaced&customer_name=power").context["table"].page.object_list
    assert [row.record for row in listed] == [report]
    newest = client.get("/reports/?export=csv").getvalue().decode().splitlines()[1]
    assert newest.startswith(f"{amendment},Current,")
    assert newest.endswith(f",Example Power,{approved},{report}")


def test_lists_take_as_many_queries_for_many_rows_as_for_few(approved_under, qa, client_of, api_of):
    client, api = client_of(qa), api_of(qa)

    def queries_with_more_rows():
        report = issue_report([approved_under()], by=qa)
        amend_report(report, by=qa, reason="In Russian", language="ru")
        approved_under()
        client.get("/reports/")
        with CaptureQueriesContext(connection) as queries:
            answers = [client.get("/reports/"), client.get("/reports/ready/"), api.get("/api/v1/reports/")]
        assert {answer.status_code for answer in answers} == {200}
        return len(queries)

    assert queries_with_more_rows() == queries_with_more_rows()


def test_a_specification_is_entered_and_changed(customer, qa, client_of):
    url, client = f"/customers/{customer.pk}/specifications/", client_of(qa)
    assert "Give a lower limit" in client.post(f"{url}add/", LIMIT).text
    assert "below the lower one" in client.post(f"{url}add/", LIMIT | {"minimum": 5, "maximum": 4}).text
    page = client.post(f"{url}add/", LIMIT | {"minimum": "4,60", "is_active": "on"}, follow=True).text
    assert "at least 4.60 kWh/kg" in page
    edit_url = reverse("reports:specification-edit", args=[Specification.objects.get().pk])
    assert (
        "Not in force" in client.post(edit_url, LIMIT | {"minimum": "4.6", "revision": 1}, follow=True).text
    )
