"""An import beside other people's work, on real connections."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.files.base import ContentFile
from django.db import connection

from lab.models import AuditEntry, Counter
from samples.imports import services, tasks
from samples.imports.importing import batch as importing
from samples.imports.importing import numbering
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


def someone_waits_for_us():
    with connection.cursor() as cursor:
        cursor.execute("SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return cursor.rowcount > 0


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


class TestALongImport:
    """Seven new samples, with room for two others."""

    @pytest.fixture
    def bring_while(self, bring, customer, bomb, monkeypatch):
        """Imports them, and calls `meanwhile` once, when five are stored and no number is taken."""
        monkeypatch.setattr(numbering, "ROOM", 2)
        monkeypatch.setattr(numbering, "TRIES", 3)
        number_the_rest = numbering.number_the_rest

        def run(meanwhile):
            def interrupted(samples):
                monkeypatch.setattr(numbering, "number_the_rest", number_the_rest)
                assert Sample.objects.count() == 5
                meanwhile()
                number_the_rest(samples)

            monkeypatch.setattr(numbering, "number_the_rest", interrupted)
            table = "Sample,Mass (g),Rise (K)\n" + "".join(f"{name},1.0,2.5\n" for name in "ABCDEFG")
            return bring({"runs.csv": table}, customer=customer, method="iso-1928")

        return run

    @pytest.fixture
    def register(self, analyst, customer):
        with ThreadPoolExecutor(1) as pool:
            yield lambda: pool.submit(
                elsewhere, lambda: records.make_sample(analyst, customer, description="-")
            )

    def in_order_of_number(self):
        samples = list(Sample.objects.order_by("number"))
        assert [int(sample.number[-5:]) for sample in samples] == list(
            range(1, Counter.objects.get().last + 1)
        )
        created = AuditEntry.objects.filter(table_name=Sample._meta.db_table)
        assert sorted(created.values_list("new_values__number", "record_id")) == [
            (s.number, s.pk) for s in samples
        ]
        return "".join(sample.description for sample in samples)

    @pytest.mark.parametrize(("count", "order"), [(0, "ABCDEFG"), (1, "-ACDEFGB"), (2, "--CDEFGAB")])
    def test_others_register_without_waiting(self, bring_while, register, count, order):
        assert bring_while(lambda: [register().result() for _ in range(count)]).status == "done"
        assert self.in_order_of_number() == order

    def test_it_gives_way_to_one_who_needs_more_room(self, bring_while, register):
        waiting = []

        def meanwhile():
            waiting.extend(register() for _ in range(3))
            waiting[1].result()
            while not someone_waits_for_us():
                time.sleep(0.01)

        assert bring_while(meanwhile).status == "done"
        assert waiting[2].result().number.endswith("00003")
        assert self.in_order_of_number() == "---ABCDEFG"

    def test_a_crash_leaves_no_gap(self, bring_while, register):
        def killed():
            register().result()
            raise SystemExit

        with pytest.raises(SystemExit):
            bring_while(killed)
        register().result()
        assert (self.in_order_of_number(), Run.objects.count()) == ("--", 0)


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
