"""Giving the demo a long past, by copying its reported samples inside PostgreSQL.

The triggers stay on, so the audit trail grows with the records and still verifies.
"""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor

from django.db import connection, transaction
from django.db.models import Count, Max
from tqdm import tqdm

from lab.audit import chain
from lab.models import Record
from reports.models import Report, ReportedSample
from samples.models import Result, ReviewStep, Run, Sample

SAMPLES_AT_ONCE = 1000
SAMPLES_A_REPORT = 10
SAMPLES_A_DAY = 100
DAYS_OF_THE_DEMO = 800  # the copies are dated before them
MODELS = (Sample, Run, Result, ReviewStep, Report, ReportedSample)


def grow_to(runs: int) -> None:
    originals = _originals()
    start = Sample.objects.filter(number__startswith="SIM-").count()
    wanted = (runs - Run.objects.count()) // 2
    if wanted < SAMPLES_AT_ONCE // 10:
        return
    # Copy n of each table gets the id n, 2n or 2n + 1, so that copies can point at each other.
    first = max(model.objects.aggregate(last=Max("id", default=0))["last"] for model in MODELS)
    first += SAMPLES_AT_ONCE - first % SAMPLES_AT_ONCE
    _reserve_ids(2 * (first + wanted))
    batches = [
        range(n, min(n + SAMPLES_AT_ONCE, first + wanted))
        for n in range(first, first + wanted, SAMPLES_AT_ONCE)
    ]
    with tqdm(total=2 * wanted, unit=" runs", desc="Simulating") as bar, ThreadPoolExecutor(2) as pool:
        for done in pool.map(lambda batch: _copy_batch(originals, batch, first - start), batches):
            bar.update(2 * done)
    chain.seal()
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")
        cursor.execute("CHECKPOINT")


def _originals() -> list[ReportedSample]:
    """Under each method, a reported sample with two runs, and no weighings, which are not copied."""
    items = ReportedSample.objects.current().exclude(sample__number__startswith="SIM-")
    items = items.filter(
        sample__status=Sample.Status.REPORTED, sample__weighings=None, sample__open_nonconformities=[]
    ).select_related("sample")
    in_duplicate = items.annotate(runs=Count("sample__runs")).filter(runs=2).order_by("id")
    return list({item.sample.method: item for item in in_duplicate}.values())


def _copy_batch(originals: list[ReportedSample], batch: range, newest: int) -> int:
    with transaction.atomic():
        for index, item in enumerate(originals):
            numbers = [n for n in batch if n // SAMPLES_A_REPORT % len(originals) == index]
            _copy_sample(item, numbers, f"({DAYS_OF_THE_DEMO} + (n - {newest}) / {SAMPLES_A_DAY})")
    connection.close()
    return len(batch)


def _copy_sample(item: ReportedSample, numbers: list[int], days: str) -> None:
    sample, earlier = item.sample, f"{days} * interval '1 day'"
    own = {"id": "n", "created_at": f"created_at - {earlier}", "updated_at": f"updated_at - {earlier}"}
    names = {"number": "'SIM-' || lpad(n::text, 7, '0')"}
    dates = {"received_on": f"received_on - {days}::int", "sampled_on": f"sampled_on - {days}::int"}
    reference = {"customer_reference": "'LOT-' || upper(left(md5(n::text), 8))"}
    _copy(sample, numbers, own | names | dates | reference | {"result_id": "n"})

    own["sample_id"] = "n"
    for index, run in enumerate(sample.runs.order_by("number")):
        fired = {"id": f"2 * n + {index}", "fired_at": f"fired_at - {earlier}", "entry_key": "NULL"}
        _copy(run, numbers, own | fired)
    _copy(item.result, numbers, own | {"run_ids": "ARRAY[2 * n, 2 * n + 1]", "steps": "NULL"})
    for index, step in enumerate(reversed(sample.review_steps.order_by("-id")[:2])):
        _copy(step, numbers, own | {"id": f"2 * n + {index}", "result_id": "n"})

    issued = {"issued_at": f"issued_at - {earlier}", "public_key": "md5(random()::text)"}
    apart = {"replaces_id": "NULL", "entry_key": "NULL"}
    _copy(item.report, numbers[::SAMPLES_A_REPORT], own | names | issued | apart)
    _copy(item, numbers, own | {"result_id": "n", "report_id": f"n - mod(n, {SAMPLES_A_REPORT})"})


def _copy(record: Record, numbers: list[int], changes: Mapping[str, str]) -> None:
    """One copy for each n in `numbers`. `changes` holds an SQL expression for each column that differs."""
    table, columns = record._meta.db_table, [field.column for field in record._meta.concrete_fields]
    names = ", ".join(f'"{column}"' for column in columns)
    values = ", ".join(changes.get(column, f'"{column}"') for column in columns)
    with connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {table} ({names}) "
            f"SELECT {values} FROM {table}, unnest(%s::bigint[]) n WHERE id = %s",
            [numbers, record.pk],
        )


def _reserve_ids(last: int) -> None:
    with connection.cursor() as cursor:
        for model in MODELS:
            cursor.execute(
                "SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [model._meta.db_table, last]
            )
