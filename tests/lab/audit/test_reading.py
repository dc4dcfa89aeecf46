import csv
import io
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from python_calamine import CalamineWorkbook

from calibration.quality.models import Reminder
from lab.accounts.tokens import issue_token
from lab.models import AuditEntry, Laboratory
from lab.services.methods import derive_method, revise_method
from reports.services.issuing import issue_report
from reports.services.specifications import add_specification
from samples.services.customers import add_customer, update_customer
from samples.services.runs import update_run
from tests.support.records import make_sample


@pytest.fixture
def corrected(burned, analyst):
    run = burned.runs.order_by("id").first()
    observations = run.observations | {"mass_g": "1.0400"}
    return update_run(run, by=analyst, observations=observations, reason="Misread <the> balance")


def test_a_correction_reads_in_the_laboratorys_words(corrected, viewer, client_of):
    page = client_of(viewer).get(f"/history/samples_run/{corrected.pk}/")
    told = next(told for told in page.context["history"] if told.entry.reason)
    [change] = told.changes
    assert "mass" in change.label.lower()
    assert (change.old.split(), change.new.split()) == (["1.0000", "g"], ["1.0400", "g"])
    assert "Θ" not in page.text
    assert "Misread &lt;the&gt; balance" in page.text


def test_the_history_of_people_is_for_auditors(viewer, customer, qa, client_of, api_of):
    for client, prefix in ((client_of, ""), (api_of, "/api/v1")):
        assert client(viewer).get(f"{prefix}/history/samples_customer/{customer.pk}/").status_code == 200
        assert client(viewer).get(f"{prefix}/history/lab_user/{qa.pk}/").status_code == 403
        assert client(qa).get(f"{prefix}/history/lab_user/{qa.pk}/").status_code == 200
        assert client(qa).get(f"{prefix}/history/django_session/1/").status_code == 404
        assert client(viewer).get(f"{prefix}/audit/").status_code == 403


def test_the_export_holds_every_entry_and_no_secret(approved, qa, client_of, api_of):
    token, secret = issue_token(by=qa, name="LIMS")
    client = client_of(qa)
    text = b"".join(client.get("/audit/?export=csv").streaming_content).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert {int(row["Entry"]) for row in rows} == set(AuditEntry.objects.values_list("id", flat=True))
    answer = api_of(qa).get("/api/v1/audit/?page_size=500").text
    stored = AuditEntry.objects.get(table_name="accounts_token").new_values["sha256"]
    for hidden in (secret, token.sha256, stored, qa.password):
        assert hidden not in text + answer


def test_filters_reach_the_workbook(customer, qa, client_of):
    update_customer(customer, by=qa, name="=1+1")
    answer = client_of(qa).get(f"/audit/?export=xlsx&user={qa.pk}&action=update")
    [_headers, row] = (
        CalamineWorkbook.from_filelike(io.BytesIO(answer.getvalue())).get_sheet_by_index(0).to_python()
    )
    assert (row[2], row[5], row[7:10]) == ("Test qa", "Customer", ["Name", customer.name, "=1+1"])


def test_days_are_the_laboratorys(qa, api_of):
    Laboratory.objects.update(time_zone="Pacific/Kiritimati")
    entry = AuditEntry.objects.get(table_name="lab_laboratory", action="update")
    day = Laboratory.current().day_of(entry.at)

    def found(query):
        return entry.pk in [
            each["id"] for each in api_of(qa).get(f"/api/v1/audit/?{query}").json()["results"]
        ]

    assert found(f"since={day}&until={day}")
    assert not found(f"until={day - timedelta(days=1)}")
    assert not found(f"since={day + timedelta(days=1)}")
    assert found("since=0001-01-01&until=9999-12-31")


def test_a_bad_filter_exports_nothing(qa, client_of):
    assert "Enter a valid date" in client_of(qa).get("/audit/?export=csv&since=yesterday").text


def test_pages_follow_on_at_a_constant_cost(customer, analyst, qa, client_of):
    client = client_of(qa)

    def read(query=""):
        with CaptureQueriesContext(connection) as queries:
            context = client.get(f"/audit/?table_name=samples_customer{query}").context
        return len(queries), [told.entry.pk for told in context["history"]], context["before"]

    few = read()[0]
    for number in range(59):
        add_customer(by=analyst, name=f"Customer {number}")
    many, first, before = read()
    _, second, last = read(f"&before={before}")
    assert (many, len(first), len(set(first + second)), last) == (few, 50, 60, None)


def test_figures_and_sources_read_in_words(calibration, sample, viewer, client_of):
    type(sample).objects.update(sources={"ash": {"kind": "customer", "detail": "Their certificate"}})

    def latest(record):
        return told_of(record, client_of(viewer))

    assert latest(sample)["Sources of the analyses: Ash"] == "Given by the customer: Their certificate"
    assert latest(calibration)["Figures: Mean rise θ, K"] == "2.6"


def told_of(record, client):
    page = client.get(f"/history/{record._meta.db_table}/{record.pk}/")
    return {change.label: change.new for told in page.context["history"] for change in told.changes}


def test_a_method_reads_as_its_designation(calibration, sample, viewer, client_of):
    assert told_of(sample, client_of(viewer))["Method"] == "ISO 1928:2020"
    assert "EN 14918:2009" in told_of(calibration, client_of(viewer))["Accepted for"].split(", ")


def test_a_derived_method_reads_as_it_was_called_then(customer, analyst, qa, client_of):
    limits = {"repeatability_j_g": 100}
    method = derive_method(by=qa, key="own", based_on="iso-1928", designation="SOP 7, issue 1", limits=limits)
    sample = make_sample(analyst, customer, method="own")
    revise_method("own", by=qa, designation="SOP 7, issue 2")

    assert told_of(sample, client_of(qa))["Method"] == "SOP 7, issue 1"
    told = told_of(method.derived, client_of(qa))
    assert (told["Based on"], told["Limits: Repeatability limit r, J/g"]) == ("ISO 1928:2020", "100")


def test_a_reminder_reads_without_its_key(bomb, qa, client_of):
    reminder = Reminder.objects.create(key="check/1/2026-01-05", duty="check", stage="near", bomb=bomb)
    assert told_of(reminder, client_of(qa)) == {
        "What": "Routine check",
        "Stage": "Due soon",
        "Bomb": str(bomb),
    }


def test_a_statement_of_conformity_reads_in_words(approved, customer, qa, client_of):
    limit = {"kind": "net_p", "basis": "as_received", "unit": "kwh_kg", "minimum": "4.6"}
    add_specification(by=qa, customer=customer, name="Contract", **limit)
    item = issue_report([approved], by=qa).items.get()
    assert told_of(item, client_of(qa))["Statements of conformity"] == (
        "Contract (Net calorific value at constant pressure, as received, at least 4.6 kWh/kg, simple): "
        "Conforms"
    )
