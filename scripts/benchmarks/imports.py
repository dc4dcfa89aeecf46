"""How fast a long import is: scripts/bench imports

Simulated runs in duplicate go through the API into a fresh installation, which registers their samples.
Meanwhile an analyst goes on registering samples and saving runs. The exit status is 1 if a target is missed.
"""

import argparse
import json
import os
import random
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from pathlib import Path
from threading import Event, main_thread
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import django
import psutil
from django.core.files.base import ContentFile

from joulebook.runtime.services import Services
from tests.support.installation import Installation
from tests.support.services import INSTALLATION_VARIABLES

TARGET_S, TARGET_MB, TARGET_WAIT_S, TARGET_RUNS = 60, 400, 1, 10_000
GIVE_UP_S = 900
FIRING = {"mass_g": 1.0, "rise_k": 2.5, "fuse_j": 50, "nitric_j": 30}


def table_of(runs: int) -> bytes:
    """One run every 36 minutes, up to an hour ago."""
    chance, now = random.Random(1), datetime.now(UTC)
    lines = ["Sample,Date and time,Mass (g),Rise (K),Fuse (J),Ignition (J),Nitric acid (J)"]
    for index in range(runs):
        fired_at, mass_g = now - timedelta(minutes=60 + 36 * (runs - index)), chance.uniform(0.95, 1.05)
        rise_k = mass_g * chance.gauss(2.5, 0.002)
        lines.append(f"B-{index // 2},{fired_at:%Y-%m-%d %H:%M},{mass_g:.4f},{rise_k:.4f},50,0,30")
    return "\n".join(lines).encode()


class Api:
    def __init__(self, url: str, token: str) -> None:
        self.url, self.token, self.opener = url, token, build_opener(ProxyHandler({}))

    def call(self, path: str, body: bytes | None = None, content_type: str = "application/json") -> Any:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": content_type}
        with self.opener.open(Request(f"{self.url}/api/v1/{path}", body, headers), timeout=120) as answer:
            return json.load(answer)

    def timed_post(self, path: str, fields: dict[str, Any], times_s: list[float]) -> Any:
        start = time.monotonic()
        answer = self.call(path, json.dumps(fields).encode())
        times_s.append(time.monotonic() - start)
        return answer


def workers(installation: Installation) -> list[psutil.Process]:
    leaders = [psutil.Process(installation.part(name).pid) for name in ("worker", "slow-worker")]
    return [child for leader in leaders for child in leader.children()]


def largest_worker_mb(installation: Installation) -> float:
    return max(worker.memory_info().rss for worker in workers(installation)) / 1e6


def workers_cpu_s(installation: Installation) -> float:
    return sum(sum(worker.cpu_times()[:2]) for worker in workers(installation))


def longest_lock_s(stop: Event) -> float:
    """For how long one transaction has held the counter of sample numbers, looked at every 20 ms."""
    from django.db import connection

    first_seen: dict[str, float] = {}
    longest_s = 0.0
    with connection.cursor() as cursor:
        while not stop.wait(0.02) and main_thread().is_alive():
            cursor.execute(
                "SELECT virtualtransaction FROM pg_locks "
                "WHERE relation = 'lab_counter'::regclass AND mode = 'RowExclusiveLock'"
            )
            now_s = time.monotonic()
            first_seen = {holder: first_seen.get(holder, now_s) for (holder,) in cursor.fetchall()}
            longest_s = max([longest_s, *(now_s - since_s for since_s in first_seen.values())])
    connection.close()
    return longest_s


def measure(installation: Installation, runs: int) -> bool:
    from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

    from lab.models import AuditEntry, Laboratory, User
    from samples.models import Run, Sample
    from tests.support import records

    Laboratory.objects.get_or_create(pk=1, defaults={"name": "Benchmark laboratory"})
    analyst = User.objects.create(username="analyst", full_name="Demo analyst", roles=["analyst"])
    bomb, customer = records.make_bomb(), records.make_customer(analyst)
    for days_ago in range(30, runs // 40 + 160, 120):
        records.make_calibration(bomb, days_ago=days_ago)
    api = Api(installation.url, installation.run("token", "analyst").stdout.split()[0])
    sample = {"customer": customer.pk, "method": "iso-1928"}
    upload = encode_multipart(
        BOUNDARY, {"files": ContentFile(table_of(runs), "runs.csv"), "confirm": True, **sample}
    )
    imported = Run.objects.filter(source_file__isnull=False)
    beside: dict[str, list[float]] = {"Registering a sample": [], "Saving a run": [], "Its calculation": []}
    registering, saving, calculating = beside.values()

    stored, cpu_before_s = Event(), workers_cpu_s(installation)
    watching = ThreadPoolExecutor().submit(longest_lock_s, stored)
    start, stored_s, peak_mb = time.monotonic(), 0.0, 0.0
    batch = api.call("imports/", upload, MULTIPART_CONTENT)
    while not stored_s or Sample.objects.filter(calculation_pending=True).exists():
        typed = api.timed_post("samples/", sample | {"description": "Typed meanwhile"}, registering)
        api.timed_post("runs/", FIRING | {"sample": typed["id"], "bomb": bomb.pk}, saving)
        saved = time.monotonic()
        while Sample.objects.filter(pk=typed["id"], calculation_pending=True).exists():
            time.sleep(0.02)
        calculating.append(time.monotonic() - saved)
        peak_mb = max(peak_mb, largest_worker_mb(installation))
        if not stored_s and (batch := api.call(f"imports/{batch['id']}/"))["status"] != "importing":
            assert batch["status"] == "done", batch["files"][0]["preview"]["problems"][:3]
            stored_s = time.monotonic() - start
            stored.set()
        assert time.monotonic() - start < GIVE_UP_S, "The import did not finish."
        time.sleep(0.5)
    total_s, locked_s = time.monotonic() - start, watching.result()

    assert imported.filter(gross_j_g__range=(24_500, 25_500)).count() == runs
    assert AuditEntry.objects.filter(table_name=Run._meta.db_table, via="import").count() == runs
    print(f"| {runs} runs | Measured | Target for {TARGET_RUNS} |\n|---|---:|---:|")
    print(f"| Imported and audited | {stored_s:.1f} s | |")
    print(f"| Calculated too | {total_s:.1f} s | {TARGET_S} s |")
    print(f"| Largest worker process, resident | {peak_mb:.0f} MB | {TARGET_MB} MB |")
    for label, times_s in beside.items():
        median_s, longest_s = statistics.median(times_s), max(times_s)
        target = f"{TARGET_WAIT_S} s" if times_s is registering else ""
        print(f"| {label} meanwhile: median, longest | {median_s:.2f} s, {longest_s:.2f} s | {target} |")
    print(f"| Sample numbers locked | {locked_s:.2f} s | {TARGET_WAIT_S} s |")
    print(f"| CPU time of the workers | {workers_cpu_s(installation) - cpu_before_s:.1f} s | |")
    is_quick = total_s <= TARGET_S and max(locked_s, *registering) <= TARGET_WAIT_S
    return runs > TARGET_RUNS or (is_quick and peak_mb <= TARGET_MB)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=TARGET_RUNS)
    runs = parser.parse_args().runs
    for variable in INSTALLATION_VARIABLES:
        os.environ.pop(variable, None)
    with tempfile.TemporaryDirectory() as scratch, Installation(Path(scratch)) as installation:
        installation.serve()
        Services(installation.folder).export_settings()
        os.environ["DJANGO_SETTINGS_MODULE"] = "joulebook.settings"
        django.setup()  # the modules that `measure` imports need it
        return 0 if measure(installation, runs) else 1


if __name__ == "__main__":
    sys.exit(main())
