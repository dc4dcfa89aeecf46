import hashlib
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.base import ContentFile
from django.db import transaction
from hypothesis import HealthCheck, given, settings

from lab.audit.selectors import entries_of
from lab.errors import Refused
from lab.models import Laboratory
from samples.imports import blanks, services
from samples.imports.importing.batch import process
from samples.models import Run, Sample
from samples.services.runs import record_run
from tests.samples.imports.damage import damaged_files
from tests.samples.imports.examples import (
    ANALYSES,
    HEADER,
    RUNS,
    SAMPLES,
    TRACE,
    UNKNOWN_LAYOUT,
    counts_of,
    problems_of,
)
from tests.support import records


def test_a_preview_records_nothing_and_the_import_records_what_it_showed(bring, coal, analyst):
    batch = bring({"day.csv": RUNS}, confirm=False)
    assert (batch.status, counts_of(batch), Run.objects.count()) == ("ready", [(2, 0, 0)], 0)
    services.confirm_import(batch, by=analyst)
    process(batch.pk)
    process(batch.pk)
    first, second = records.calculated(coal).runs.order_by("number")
    assert first.gross_j_g == pytest.approx(10_000 * 2.5 - 50 - 30 - 94.1 * 0.5)
    assert second.observations["rise_k"] == "2.5040"
    assert first.source_file.sha256 == hashlib.sha256(RUNS.encode()).hexdigest()
    entry = entries_of([first]).get(action="insert")
    assert (entry.user_id, entry.via, entry.via_name) == (analyst.pk, "import", "day.csv")


def test_a_missing_column_is_one_problem_and_an_empty_cell_is_its_rows(bring, coal):
    records.make_bomb("2")
    ((row, _column, message),) = problems_of(bring({"no-bomb.csv": RUNS}))
    assert (row, "which bomb" in message) == (None, True)
    ((row, _column, message),) = problems_of(bring({"no-sample.csv": "Mass (g)\tRise (K)\n1\t2.5\n1\t2.6\n"}))
    assert (row, "which sample" in message) == (None, True)
    cells = "Sample,Bomb,Mass (g)\nC-17,,1.01\nC-17,Bomb 2,1.02\nC-17,,1.03\n"
    assert [problem[:2] for problem in problems_of(bring({"gaps.csv": cells}))] == [
        (2, "2 (Bomb)"),
        (4, "2 (Bomb)"),
    ]


def test_times_are_those_of_the_laboratory(bring, coal):
    Laboratory.objects.update(time_zone="Europe/Berlin")
    bring({"day.csv": RUNS})
    assert coal.runs.get(number=1).fired_at == datetime(2024, 3, 4, 8, 15, tzinfo=UTC)


def test_one_bad_file_keeps_all_out_and_each_bad_cell_is_named(bring, coal, analyst):
    bad = HEADER + "C-17,2024-03-05 09:15,one,2.5,50,30\nC-99,2024-03-05 09:45,1.0,2.5,50,30\n"
    batch = bring({"good.csv": RUNS, "bad.csv": bad + "C-17,2024-03-05 10:15,1.0,2.5,-50,30\n"})
    assert (batch.status, Run.objects.count()) == ("attention", 0)
    assert [place[:2] for place in problems_of(batch)] == [
        (2, "3 (Mass (g))"),
        (3, "1 (Sample)"),
        (4, "5 (Fuse (J))"),
    ]
    with pytest.raises(Refused, match="Resolve the problems"):
        services.confirm_import(batch, by=analyst)
    assert services.instruct(batch.files.last(), by=analyst, left_out=True).batch.status == "ready"


def test_the_same_file_or_the_same_run_adds_nothing(bring, coal):
    first = bring({"day.csv": RUNS})
    assert bring({"renamed.csv": RUNS}).files.get().preview["already_in"] == first.pk
    longer = bring({"week.csv": RUNS + "C-17,2024-03-05 09:15,1.0000,2.5000,50,30\n"})
    assert (counts_of(longer), Run.objects.count()) == ([(1, 0, 2)], 3)


def test_a_run_that_was_typed_is_recognised_and_never_overwritten(bring, coal, analyst, bomb):
    records.burn(coal, analyst, bomb, "2.5000")
    assert counts_of(bring({"day.csv": RUNS})) == [(1, 0, 1)]
    ((_row, _column, message),) = problems_of(bring({"edited.csv": RUNS.replace("2.5040", "2.6040")}))
    assert "on record with other values" in message


def test_samples_analyses_and_runs_come_together_in_any_order(bring, customer, bomb):
    files = {"runs.csv": RUNS, "analyses.tsv": ANALYSES, "samples.csv": SAMPLES}
    assert bring(files, confirm=False).status == "ready"
    assert counts_of(bring(files)) == [(2, 0, 0), (0, 1, 0), (1, 0, 0)]
    sample = Sample.objects.get()
    assert sample.number.endswith("-00001")
    assert (sample.analyses, sample.runs.count()) == (
        {"moisture_total_pct": "10.5", "ash_dry_pct": "12.25"},
        2,
    )
    assert counts_of(bring({"again.csv": SAMPLES + "\n"})) == [(0, 0, 1)]


def test_unknown_samples_are_registered_on_request(bring, customer, bomb):
    bring({"day.csv": RUNS}, customer=customer, method="iso-1928")
    sample = Sample.objects.get()
    assert (sample.customer_reference, str(sample.received_on), sample.runs.count()) == (
        "C-17",
        "2024-03-04",
        2,
    )


def test_replacing_an_analysis_needs_a_reason(bring, coal):
    assert len(problems_of(bring({"a.tsv": ANALYSES}))) == 2
    bring({"a.tsv": ANALYSES}, reason="Repeated")
    coal.refresh_from_db()
    assert (coal.analyses["ash_dry_pct"], coal.calculation_pending) == ("12.25", True)
    assert entries_of([coal]).get(action="update").reason == "Repeated"


def test_reviewed_work_takes_no_more_runs(bring, approved):
    batch = bring({"day.csv": RUNS.replace("C-17", approved.number).replace("1.0000", "1.0100")})
    assert "no longer in progress" in problems_of(batch)[0][2]


def test_a_trace_finishes_the_weighed_run_and_keeps_what_was_typed(bring, sample, analyst, calibration):
    record_run(by=analyst, sample=sample, bomb=calibration.bomb, mass_g="1.0000", fuse_cal="12")
    batch = bring({f"logger {sample.number}.csv": TRACE}, fuse_j=Decimal(50), nitric_j=Decimal(30))
    run = records.calculated(sample).runs.get()
    assert counts_of(batch) == [(0, 1, 0)]
    assert run.observations == {"mass_g": "1.0000", "fuse_cal": "12", "nitric_j": "30"}
    assert run.corrected_rise_k == pytest.approx(2.5, abs=0.003)
    assert counts_of(bring({"copy.csv": TRACE.replace(",", ";")}, sample=sample)) == [(0, 0, 1)]


def test_a_trace_without_a_weighed_run_needs_a_mass(bring, coal):
    assert problems_of(bring({"C-17.csv": TRACE})) == [(None, "", "Sample mass: Enter the mass.")]
    assert bring({"C-17.csv": TRACE}, mass_g=Decimal("0.98")).status == "done"


def test_a_profile_reads_the_instrument_s_next_file(bring, coal, analyst):
    item = bring({"first.csv": UNKNOWN_LAYOUT}).files.get()
    columns = {"Kennung": "sample", "EW": "mass_g:mg", "Hub": "rise_k:K"}
    item = services.instruct(item, by=analyst, kind="runs", columns=columns, fuse_j=Decimal(50))
    profile = services.keep_profile(item, by=analyst, name="Bench 2")
    batch = bring({"next.csv": UNKNOWN_LAYOUT.replace("1000,0", "990,5")})
    assert (batch.status, batch.files.get().profile) == ("done", profile)
    assert coal.runs.get(number=1).observations == {"mass_g": "0.9905", "rise_k": "2.5000", "fuse_j": "50"}


@pytest.mark.parametrize("kind", blanks.HEADINGS)
def test_every_column_of_a_template_is_understood(bring, kind):
    content = b"".join(blanks.blank_table(kind, "xlsx"))
    preview = bring({"blank.xlsx": content}).files.get().preview
    assert preview["kind"] == kind
    assert [bool(column["field"]) for column in preview["columns"]] == [True] * len(blanks.HEADINGS[kind])


def test_limits_and_roles(analyst, viewer):
    with pytest.raises(ValidationError, match=r"big\.csv: The file is larger than 20 MB"):
        services.start_import(by=analyst, files=[ContentFile(bytes(20 * 2**20 + 1), "big.csv")])
    with pytest.raises(ValidationError, match="from 1 to 50 files"):
        services.start_import(by=analyst, files=[ContentFile(b"x", "a.csv")] * 51)
    with pytest.raises(PermissionDenied):
        services.start_import(by=viewer, files=[ContentFile(b"x", "a.csv")])


@settings(max_examples=40, suppress_health_check=list(HealthCheck))
@given(data=damaged_files())
def test_a_damaged_file_is_imported_or_explained(bring, coal, caplog, data):
    with transaction.atomic():
        batch = bring({"C-17.csv": data}, customer=coal.customer, method="iso-1928", mass_g=Decimal(1))
        assert batch.status == ("attention" if problems_of(batch) else "done")
        assert not caplog.records
        transaction.set_rollback(True)
