from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from uuid import uuid4

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import DatabaseError, connection, transaction

from lab.audit import chain
from lab.errors import Refused
from lab.events import announced
from lab.models import Laboratory, StoredFile
from reports.models import Report
from reports.services.issuing import amend_report, issue_report, withdraw_report
from samples.models import Sample
from samples.services.customers import update_customer
from samples.services.review import reopen_sample
from tests.reports.support import SOURCES, corrected, printed
from tests.support import records


@pytest.fixture
def events():
    heard = []

    def listen(event, data, **kwargs):
        if event.startswith("report."):
            heard.append((event, data))

    announced.connect(listen)
    yield heard
    announced.disconnect(listen)


def status_of(record):
    return type(record).objects.get(pk=record.pk).status


def refusal_of(samples, qa):
    with pytest.raises(Refused) as refused:
        issue_report(samples, by=qa)
    assert not Report.objects.exists()
    return str(refused.value)


def test_issuing_numbers_the_report_and_marks_its_samples(approved_under, qa, events):
    first, second, third = approved_under(), approved_under(), approved_under()
    reports = [issue_report([second, first, first], by=qa), issue_report([third], by=qa)]
    assert [report.number[-6:] for report in reports] == ["-00001", "-00002"]
    assert reports[0].sample_numbers == [first.number, second.number]
    assert {status_of(first), status_of(third)} == {Sample.Status.REPORTED}
    assert [(event, data["samples"]) for event, data in events] == [
        ("report.issued", [first.pk, second.pk]),
        ("report.issued", [third.pk]),
    ]


def test_only_a_qa_manager_issues(approved, analyst):
    with pytest.raises(PermissionDenied):
        issue_report([approved], by=analyst)


def test_a_report_needs_a_sample(qa):
    with pytest.raises(ValidationError, match="samples"):
        issue_report([], by=qa)


def test_the_checklist_names_all_that_is_missing(burned, customer, qa):
    Laboratory.objects.update(address="")
    update_customer(customer, by=qa, address="", contact="")
    refusal = refusal_of([burned], qa)
    assert "The laboratory's address is missing." in refusal
    assert "Example Power has neither a contact nor an address." in refusal
    assert f"{burned} is not approved." in refusal


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"hydrogen_dry_pct": None}, "still needs: hydrogen."),
        ({"moisture_total_pct": None}, "still needs: total moisture."),
        ({"sources": SOURCES | {"sulfur": {}}}, "source of these analyses of S"),
    ],
)
def test_a_biofuel_needs_its_analyses_and_their_sources(fields, named, approved_under, qa):
    assert named in refusal_of([approved_under("en-14918", **fields)], qa)


def test_a_coal_needs_no_more_than_its_gross_value(approved_under, qa):
    sample = approved_under(**dict.fromkeys(records.COAL), sources={})
    text = printed(issue_report([sample], by=qa))
    assert "Analysis sample qV,gr 24 940" in text  # 25 020 − 80
    assert "Dry basis" not in text
    assert "the result is not corrected for it" in text


def test_one_report_serves_one_customer(approved_under, analyst, qa):
    other = approved_under(customer=records.make_customer(analyst, "Other"))
    assert "belongs to another customer" in refusal_of([other, approved_under()], qa)


def test_a_calibration_that_is_no_longer_valid_blocks_issue(approved, calibration, qa):
    type(calibration).objects.update(status="withdrawn")
    assert approved.number in refusal_of([approved], qa)


@pytest.mark.parametrize("failing", ["as_pdf", "announce"])
def test_a_failure_leaves_no_half_report_and_no_gap(failing, approved, qa, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(f"reports.services.issuing.{failing}", lambda *args: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            issue_report([approved], by=qa)
    assert (Report.objects.count(), StoredFile.objects.count()) == (0, 0)
    assert status_of(approved) == Sample.Status.APPROVED
    assert issue_report([approved], by=qa).number.endswith("-00001")


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("keys", "refusals"), [([uuid4()] * 2, 0), ([uuid4(), uuid4()], 1)])
def test_two_requests_at_once_issue_one_report(keys, refusals, approved, qa):
    """A double click sends one key twice; two people send one each."""
    together = Barrier(2)

    def issue(key):
        together.wait()
        try:
            return issue_report([approved], by=qa, entry_key=key)
        except Refused:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        answers = list(pool.map(issue, keys))
    assert answers.count(None) == refusals
    assert answers.count(Report.objects.get()) == 2 - refusals


def test_an_amendment_names_the_old_report_each_change_and_the_reason(report, approved, analyst, qa, events):
    corrected(approved, analyst, qa, moisture_total_pct="12.0")
    amendment = amend_report(report, by=qa, reason="The total moisture was mistyped.")

    text = printed(amendment)
    changes = text.flat.partition("In this report")[2].partition("Description")[0]
    assert f"This amendment replaces test report {report.number}" in text
    assert "Reason The total moisture was mistyped." in text
    assert "Total moisture, as received 10.00 % (not stated) 12.00 % (not stated)" in changes
    # 25 401 × 0.88, and 24 546 × 0.88 − 24.43 × 12
    assert all(f"({value} ±" in changes for value in ("22 860", "22 350", "21 850", "21 310"))
    assert "dry basis" not in changes
    assert (status_of(report), status_of(amendment), status_of(approved)) == (
        "replaced",
        "current",
        "reported",
    )
    assert [(event, data["number"], data["status"]) for event, data in events] == [
        ("report.issued", amendment.number, "current"),
        ("report.replaced", report.number, "replaced"),
    ]


def test_an_amendment_can_drop_a_sample_and_correct_the_customer(approved_under, customer, qa):
    kept, dropped = approved_under(), approved_under()
    report = issue_report([kept, dropped], by=qa, unit="kwh_kg")
    update_customer(customer, by=qa, name="Example Heat")
    text = printed(amend_report(report, by=qa, reason="Wrong order", samples=[kept]))
    assert "Customer's name Example Power Example Heat" in text
    assert f"{dropped} Sample included not included" in text
    assert "kWh/kg" in text
    assert status_of(dropped) == Sample.Status.APPROVED


def test_an_amendment_needs_a_reason_a_change_and_a_new_approval(report, approved, qa):
    with pytest.raises(ValidationError, match="reason"):
        amend_report(report, by=qa, reason=" ", language="ru")
    with pytest.raises(Refused, match="Nothing differs"):
        amend_report(report, by=qa, reason="None really")
    reopen_sample(approved, by=qa, reason="Doubt")
    with pytest.raises(Refused, match="is not approved"):
        amend_report(report, by=qa, reason="Doubt", language="ru")
    assert status_of(report) == "current"


def test_a_corrected_sample_is_amended_not_reported_twice(report, approved, analyst, qa):
    sample = corrected(approved, analyst, qa, moisture_total_pct="12.0")
    with pytest.raises(Refused, match=f"already in report {report}"):
        issue_report([sample], by=qa)


def test_a_withdrawn_report_stays_and_the_next_one_names_it(report, approved, qa, events):
    withdraw_report(report, by=qa, reason="Samples were swapped")
    assert (status_of(report), status_of(approved)) == ("withdrawn", "approved")
    assert [(event, data["reason"]) for event, data in events] == [
        ("report.withdrawn", "Samples were swapped")
    ]
    for service in (withdraw_report, amend_report):
        with pytest.raises(Refused, match="already been replaced or withdrawn"):
            service(report, by=qa, reason="Again")
    assert f"Withdrawn earlier reports {report}" in printed(issue_report([approved], by=qa))


@pytest.mark.parametrize("table", ["reports_report", "reports_reportedsample", "reports_reportending"])
def test_postgresql_refuses_to_change_what_was_issued(table, report, qa):
    withdraw_report(report, by=qa, reason="Swapped")
    connection.check_constraints()  # or TRUNCATE is refused for the checks still pending
    for statement in ("UPDATE {} SET revision = 2", "DELETE FROM {}", "TRUNCATE {} CASCADE"):
        with pytest.raises(DatabaseError, match=table), transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(statement.format(table))


def test_a_report_shows_that_the_chain_was_rewritten(approved, qa):
    chain.seal()
    report = issue_report([approved], by=qa)
    assert not chain.verify().problems
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL session_replication_role = replica")
        cursor.execute("UPDATE lab_auditentry SET user_name = 'Someone else'")
        cursor.execute("DELETE FROM audit_link")
        cursor.execute("SET LOCAL session_replication_role = origin")
    chain.seal()
    assert f"The chain was rewritten: it lacks the head noted in {report}." in chain.verify().problems
