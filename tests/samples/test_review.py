import hashlib
import json

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from calibration.models import Calibration
from calibration.selectors.validity import standing_changed
from lab.errors import Refused, Stale
from lab.services.laboratory import save_laboratory
from lab.services.signatures import IdentityProof
from samples.selectors.review import approval_of, review_digest, warnings_of
from samples.services.review import (
    Approval,
    approve_samples,
    reopen_sample,
    send_back,
    submit_sample,
    void_sample,
)
from samples.services.runs import record_run, update_run
from samples.services.samples import update_sample
from tests.support import records
from tests.support.fixtures import PASSWORD

AID = {"aid_mass_g": "0.6", "aid_j_g": "26454"}  # more than half of the heat: a warning on each run


@pytest.fixture
def submitted(burned, analyst):
    return submit_sample(burned, by=analyst)


@pytest.fixture
def warned(customer, analyst, calibration):
    sample = records.burn(
        records.make_sample(analyst, customer), analyst, calibration.bomb, "2.8", "2.802", mass_g="0.5", **AID
    )
    return submit_sample(sample, by=analyst)


def approve(by, *samples, **given):
    approvals = [Approval(sample, **{"digest": review_digest(sample)} | given) for sample in samples]
    return approve_samples(approvals, by=by, proof=IdentityProof(by.pk))


def test_errors_and_missing_runs_block_submission(sample, analyst, calibration):
    with pytest.raises(Refused):
        submit_sample(sample, by=analyst)
    records.burn(sample, analyst, calibration.bomb, "2.5")
    with pytest.raises(Refused, match="has errors"):
        submit_sample(sample, by=analyst)


def test_submitting_locks_the_sample_and_keeps_its_sheet(submitted, analyst, bomb):
    assert submitted.result.steps
    for change in (
        lambda: update_sample(submitted, by=analyst, description="x"),
        lambda: update_run(submitted.runs.first(), by=analyst, remarks="x"),
        lambda: record_run(by=analyst, sample=submitted, bomb=bomb, mass_g=1),
        lambda: void_sample(submitted, by=analyst, reason="x"),
    ):
        with pytest.raises(Refused, match="locked"):
            change()


def test_a_signature_holds_name_meaning_and_the_digest_of_what_was_signed(submitted, qa):
    (sample,) = approve(qa, submitted)
    signature = approval_of(sample)
    assert (signature.signer_name, signature.meaning, signature.own_work) == (
        "Test qa",
        "sample-approved",
        False,
    )
    assert hashlib.sha256(signature.content.encode()).hexdigest() == signature.digest
    assert json.loads(signature.content)["runs"][1]["observations"]["rise_k"] == "2.5040"


def test_an_analyst_cannot_approve(submitted, analyst):
    with pytest.raises(PermissionDenied):
        approve(analyst, submitted)


@pytest.mark.parametrize("part", ["changed", "submitted"])
def test_nobody_approves_work_they_had_a_part_in(burned, analyst, qa, part):
    if part == "changed":
        update_run(burned.runs.first(), by=qa, remarks="Looked at")
    sample = submit_sample(burned, by=qa if part == "submitted" else analyst)
    with pytest.raises(Refused, match="another QA manager"):
        approve(qa, sample)

    save_laboratory(by=qa, allow_own_approval=True)
    assert approval_of(approve(qa, sample)[0]).own_work


def test_data_that_changed_after_the_page_was_opened_cannot_be_signed(submitted, analyst, qa):
    seen = review_digest(submitted)
    send_back(submitted, by=qa, reason="Check the mass")
    update_run(submitted.runs.first(), by=analyst, mass_g="1.0001", reason="Misread")
    sample = submit_sample(submitted, by=analyst)
    with pytest.raises(Stale):
        approve(qa, sample, digest=seen)
    assert approve(qa, sample)[0].status == "approved"  # sending back did not make the reviewer an author


def test_warnings_are_acknowledged_one_by_one_and_a_batch_is_all_or_nothing(submitted, warned, qa):
    keys = list(warnings_of(warned))
    assert keys == ["aid-excess:runs.0", "aid-excess:runs.1"]
    with pytest.raises(ValidationError, match=r"aid-excess:runs\.1"):
        approve(qa, submitted, warned, acknowledged=keys[:1])
    submitted.refresh_from_db()
    assert submitted.status == "submitted"
    assert [sample.status for sample in approve(qa, submitted, warned, acknowledged=keys)] == ["approved"] * 2


def test_a_calibration_withdrawn_during_review_blocks_approval(submitted, qa):
    Calibration.objects.update(status="withdrawn")
    with pytest.raises(Refused, match="has errors"):
        approve(qa, submitted)


def test_reviewed_work_changes_only_when_reopened(approved, qa, bomb):
    signed = approved.result_id
    Calibration.objects.update(status="withdrawn")
    standing_changed.send(None, bomb_ids=[bomb.pk])
    assert records.calculated(approved).result_id == signed

    reopen_sample(approved, by=qa, reason="Calibration withdrawn")
    assert records.calculated(approved).result.provisional
    assert (approval_of(approved), approved.returned_for) == (None, "Calibration withdrawn")


def test_the_review_page_asks_for_each_acknowledgement_and_the_password(warned, qa, client_of):
    client, url = client_of(qa), f"/review/{warned.pk}/"
    form = client.get(url).context["form"]
    ticks = {name: "on" for name in form.fields if ":" in name}
    signed = {"digest": form["digest"].value(), "password": PASSWORD}

    assert list(client.post(url, signed).context["form"].errors) == list(ticks)
    assert list(client.post(url, signed | ticks | {"password": "wrong"}).context["form"].errors) == [
        "password"
    ]
    assert client.post(url, signed | ticks | {"digest": "0"}).status_code == 409
    client.post(url, signed | ticks)
    warned.refresh_from_db()
    assert warned.status == "approved"


def test_the_review_page_shows_corrections_with_their_reason(burned, analyst, qa, client_of):
    update_run(burned.runs.first(), by=analyst, mass_g="1.0007", reason="Balance <b>misread</b>")
    submit_sample(burned, by=analyst)
    text = client_of(qa).get(f"/review/{burned.pk}/").text
    assert all(part in text for part in ("1.0000", "1.0007", "Balance &lt;b&gt;misread&lt;/b&gt;"))


def test_several_are_approved_on_one_page(submitted, customer, analyst, qa, bomb, client_of):
    second = submit_sample(
        records.burn(records.make_sample(analyst, customer), analyst, bomb, "2.6", "2.601"), by=analyst
    )
    client, url = client_of(qa), f"/review/several/?sample={submitted.pk}&sample={second.pk}"
    client.post(url, {"digest": client.get(url).context["form"]["digest"].value(), "password": PASSWORD})
    assert list(customer.samples.values_list("status", flat=True)) == ["approved"] * 2


def test_a_figure_opens_into_its_steps(burned, viewer, client_of):
    url = f"/samples/{burned.pk}/sheet/?figure=runs.0.gross_j_g"
    last = client_of(viewer).get(url, headers={"HX-Request": "true"}).context["steps"][-1]
    assert last["result"] == "24\u202f872.95 J/g"  # 10 000 × 2.5 − 50 − 30 − 94.1 × 0.5
    assert "10000 × 2.5" in last["substituted"]


def test_the_uncertainty_page_has_a_budget_and_a_chart(burned, viewer, client_of):
    page = client_of(viewer).get(f"/samples/{burned.pk}/uncertainty/?kind=net_p&basis=as_received")
    assert sum(part["share_pct"] for part in page.context["value"]["budget"]) == pytest.approx(100)
    assert 'class="chart"' in page.text
