"""Sealing and verifying a long audit trail: scripts/bench audit [--entries N]

It brings a throwaway database. The triggers write the entries: half create a customer, half change one.
The exit status is 1 if verification misses a target.
"""

import argparse
import os
import subprocess
import sys
import time
from pathlib import Path

import django
from django.core.management import call_command
from django.db import connection
from tqdm import tqdm

ROOT = Path(__file__).resolve().parents[2]

from tests.support.services import Throwaway  # noqa: E402

TARGET_S, TARGET_MB = 60, 300
RECORDS_AT_ONCE = 5000
ADDRESS = "A simulated address, long enough to make an entry about as large as that of a run. " * 5


def write_entries(count: int) -> None:
    from samples.models import Customer

    for start in tqdm(range(0, count // 2, RECORDS_AT_ONCE), "Writing", disable=None):
        numbers = range(start, min(start + RECORDS_AT_ONCE, count // 2))
        made = Customer.objects.bulk_create(Customer(name=f"Simulated {n}", address=ADDRESS) for n in numbers)
        Customer.objects.filter(pk__gte=made[0].pk).update(contact="Changed")
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")


def measure(action: str) -> tuple[float, float]:
    """Seconds and peak MB of the whole command, its start included."""
    start = time.monotonic()
    process = subprocess.Popen(
        [sys.executable, "-m", "joulebook", "audit", action], cwd=ROOT, stdout=sys.stderr
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"audit {action} failed.")
    return time.monotonic() - start, usage.ru_maxrss * 1024 / 1e6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--entries", type=int, default=1_000_000)
    count = parser.parse_args().entries
    with Throwaway() as services:
        os.environ.update(services.variables, DJANGO_SETTINGS_MODULE="joulebook.settings")
        django.setup()
        call_command("migrate", verbosity=0, skip_checks=True)
        write_entries(count)
        connection.close()
        seal_s, seal_mb = measure("seal")
        verify_s, verify_mb = measure("verify")
    print(f"| {count} entries | Time, s | Peak memory without PostgreSQL's, MB | Target for a million |")
    print("|---|--:|--:|---|")
    print(f"| Seal them all at once | {seal_s:.1f} | {seal_mb:.0f} | |")
    print(f"| Verify | {verify_s:.1f} | {verify_mb:.0f} | {TARGET_S} s, {TARGET_MB} MB |")
    return int(verify_s > TARGET_S or verify_mb > TARGET_MB)


if __name__ == "__main__":
    sys.exit(main())
