"""Reports by mail, through a real mail server."""

from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from reports.models import Mailing, Report
from reports.services.issuing import amend_report, issue_report, withdraw_report
from reports.tasks import send_due_mailings
from samples.forms.customers import CustomerForm
from samples.services.customers import update_customer
from tests.support.mail import MailServer

BUYER, PLANT = "buyer@example.org", "plant@example.org"


@pytest.fixture
def server(settings, customer, qa):
    update_customer(customer, by=qa, report_emails=[BUYER, PLANT])
    return MailServer().use_in(settings)


def sweep_later():
    Mailing.objects.filter(state="pending").update(next_attempt_at=timezone.now() - timedelta(seconds=1))
    send_due_mailings()


def states():
    return list(Mailing.objects.order_by("id").values_list("address", "state", "failures"))


def test_each_contact_gets_the_stored_pdf_in_the_report_s_language(server, approved, customer, qa, client_of):
    update_customer(customer, by=qa, report_language="ru")
    url, client = f"/reports/issue/?sample={approved.pk}", client_of(qa)
    assert client.get(url).context["form"]["mail"].value() is True
    client.post(url, {"samples": approved.pk, "mail": "on"})
    with server:
        send_due_mailings()
        sweep_later()
    report = Report.objects.get()
    assert [message["To"] for message in server.messages] == [BUYER, PLANT]
    (pdf,) = server.messages[0].iter_attachments()
    assert (pdf.get_filename(), pdf.get_content()) == (f"{report}.pdf", bytes(report.pdf.content))
    assert "Протокол испытаний" in server.messages[0]["Subject"]
    assert report.public_url in server.messages[0].get_body().get_content()
    assert states() == [(BUYER, "sent", 0), (PLANT, "sent", 0)]


def test_a_failure_is_on_the_record_is_retried_and_holds_up_nobody_else(
    server, approved, qa, api_of, client_of
):
    report = api_of(qa).post("/api/v1/reports/", {"samples": [approved.pk], "mail": True}).json()
    since = {"updated_since": timezone.now().isoformat()}
    send_due_mailings()  # the server is down
    server.refused.add(BUYER)
    with server:
        send_due_mailings()  # not yet due
        assert states() == [(BUYER, "pending", 1), (PLANT, "pending", 1)]
        sweep_later()
        assert states() == [(BUYER, "pending", 2), (PLANT, "sent", 1)]
        assert "Try again later" in client_of(qa).get(f"/reports/{report['id']}/").text
        for _attempt in range(8):
            sweep_later()
        (polled,) = api_of(qa).get("/api/v1/reports/", since).json()["results"]
        assert [each["state"] for each in polled["mailings"]] == ["failed", "sent"]

        server.refused.clear()
        for _click in range(2):
            client_of(qa).post(f"/reports/{report['id']}/mail/")
        send_due_mailings()
    assert [message["To"] for message in server.messages] == [PLANT, BUYER, PLANT]


def test_an_amendment_and_a_withdrawal_go_to_the_same_people(server, approved, customer, qa):
    report = issue_report([approved], by=qa, mail=True)
    server.refused.add(PLANT)
    with server:
        send_due_mailings()
        server.refused.clear()
        update_customer(customer, by=qa, report_emails=["other@example.org"])
        amendment = amend_report(report, by=qa, reason="With the sheet", with_sheet=True)
        sweep_later()
        withdraw_report(amendment, by=qa, reason="Samples were swapped")
        sweep_later()
    assert [
        (message["To"], message["Subject"].partition(" · ")[0].strip()) for message in server.messages
    ] == [
        (BUYER, f"Test report {report}"),  # the plant never gets the report that was replaced
        *((address, f"Test report {amendment} replaces {report}") for address in (BUYER, PLANT)),
        *((address, f"Test report {amendment} is withdrawn") for address in (BUYER, PLANT)),
    ]
    assert "Reason: Samples were swapped" in server.messages[-1].get_content()


def test_a_notice_that_was_given_up_can_be_sent_again_to_those_it_missed(server, approved, qa, api_of):
    report = withdraw_report(issue_report([approved], by=qa, mail=True), by=qa, reason="Swapped")
    Mailing.objects.filter(kind="withdrawal", address=BUYER).update(state="failed")
    url = f"/api/v1/reports/{report.pk}/mail/"
    with server:
        send_due_mailings()
        assert api_of(qa).post(url).status_code == 200
        send_due_mailings()
    assert [message["To"] for message in server.messages] == [PLANT, BUYER]
    assert api_of(qa).post(url).status_code == 409


def test_nothing_is_mailed_unless_asked(server, report, qa):
    withdraw_report(report, by=qa, reason="Swapped")
    assert states() == []


def test_addresses_are_taken_as_a_mail_program_copies_them(customer):
    typed = {"name": customer.name, "revision": customer.revision, "report_emails": f"{BUYER}; {PLANT};"}
    form = CustomerForm(typed, instance=customer)
    assert form.is_valid()
    assert form.cleaned_data["report_emails"] == [BUYER, PLANT]


def test_it_is_not_issued_as_mailed_when_it_cannot_be(server, approved, customer, qa, settings):
    update_customer(customer, by=qa, report_emails=[])
    with pytest.raises(ValidationError, match="no address to mail reports to"):
        issue_report([approved], by=qa, mail=True)
    settings.EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
    with pytest.raises(ValidationError, match="No mail server"):
        issue_report([approved], by=qa, mail=True)
    assert not Report.objects.exists()
