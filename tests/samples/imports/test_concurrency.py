"""An import beside other people's work, on real connections."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.base import ContentFile
from django.db import connection

from samples.imports import services, tasks
from samples.imports.importing import batch as importing
from samples.models import Run, Sample
from samples.services.runs import record_run
from tests.samples.imports.examples import RUNS, SAMPLES
from tests.support import records

pytestmark = pytest.mark.django_db(transaction=True)


def elsewhere(work):
    """On a connection of its own, which fails rather than wait long for a lock."""
    try:
        connection.cursor().execute("SET lock_timeout = '5s'")
        return work()
    finally:
        connection.close()


def test_others_go_on_working_while_an_import_is_drafted(bring, coal, analyst, bomb, monkeypatch):
    def typed():
        records.make_sample(analyst, coal.customer)
        record_run(by=analyst, sample=coal, bomb=bomb, mass_g="0.9", rise_k="2.2")

    lock_unchanged, interruptions = importing.lock_unchanged, [typed]

    def interrupted(*arguments):
        with ThreadPoolExecutor() as pool:
            list(pool.map(elsewhere, [interruptions.pop()] if interruptions else []))
        lock_unchanged(*arguments)

    monkeypatch.setattr(importing, "lock_unchanged", interrupted)
    assert bring({"samples.csv": SAMPLES.replace("C-17", "C-18"), "day.csv": RUNS}).status == "done"
    assert [run.observations["rise_k"] for run in coal.runs.order_by("number")] == ["2.2", "2.5000", "2.5040"]
    assert [sample.number[-2:] for sample in Sample.objects.order_by("id")] == ["01", "02", "03"]


def test_one_file_sent_twice_at_once_is_taken_once(analyst, customer):
    ids = [
        services.start_import(by=analyst, files=[ContentFile(SAMPLES.encode(), name)], confirm=True).pk
        for name in "ab"
    ]
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda pk: elsewhere(lambda: importing.process(pk)), ids))
    assert Sample.objects.count() == 1


def test_a_crash_leaves_nothing_and_the_sweep_starts_again(coal, analyst, monkeypatch):
    batch = services.start_import(by=analyst, files=[ContentFile(RUNS.encode(), "day.csv")], confirm=True)

    def killed(preview):
        raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(importing.preview, "with_records_named", killed)
        importing.process(batch.pk)
    assert not Run.objects.exists()
    monkeypatch.setattr(tasks, "enqueue", lambda task, pk: task(pk))
    tasks.sweep_imports()
    assert (Run.objects.count(), tasks.process_import.queue) == (2, "slow")
