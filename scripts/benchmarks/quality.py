"""The speed of a bomb's history and of the list of affected results. Run: scripts/bench quality

The bomb has ten simulated years of calibrations and checks, and the failed check affects every fuel run.
Pages are asked for in this process, through all the middleware, from a throwaway PostgreSQL.
The exit status is 1 if a target is missed.
"""

import argparse
import os
import statistics
import sys
import time

import django

from tests.support.services import INSTALLATION_VARIABLES, Throwaway

TARGET_MS = 500
YEARS = 10
LAST_GOOD_CHECK_DAYS = 1000  # ago: before the oldest of the fuel runs


def simulate(runs: int) -> dict[str, str]:
    """Returns the pages to time, by their names."""
    from django.urls import reverse

    from lab.models import Laboratory
    from qa.selectors.impact import impact_of
    from reports.services.issuing import issue_report
    from tests.calibration.support import accept, make_lot, run_series
    from tests.support import records
    from tests.support.checks import burn_check, days_ago
    from tests.support.fixtures import make_user

    from .laboratory.growth import grow_to

    Laboratory.objects.create(name="Simulated laboratory", address="1 Example Road")
    analyst, qa, bomb = make_user("analyst", "analyst"), make_user("qa", "qa"), records.make_bomb()
    lot = make_lot(qa)
    for ago in range(YEARS * 360, 0, -30):
        if ago % 180 == 0:
            series = accept(run_series(analyst, bomb, lot, ended_at=days_ago(ago)), qa)
        if ago > LAST_GOOD_CHECK_DAYS:
            for week in range(4):
                burn_check(analyst, bomb, lot, (-1) ** week * 20, ago - 1 - 7 * week)
    sample = records.make_sample(analyst, records.make_customer(analyst))
    records.burn(sample, analyst, bomb, "2.5000", "2.5040", fired_at=days_ago(3))
    issue_report([records.approve(sample, analyst, qa)], by=qa)
    grow_to(runs)
    failed = burn_check(analyst, bomb, lot, 200, ago=2)
    other = run_series(analyst, bomb, lot)
    affected = reverse("desk:impact", args=["check", failed.pk]) + f"?under={other.pk}"
    print(f"Affected: {impact_of(failed).totals}\n")
    return {
        "History": reverse("quality:history", args=[bomb.pk]),
        "Results affected by a failed check, with their shifts": affected,
        "The same, last page": f"{affected}&page={runs}",
        "Results affected by a calibration": reverse("desk:impact", args=["calibration", series.pk]),
    }


def measure(runs: int, rounds: int) -> bool:
    from django.core.management import call_command
    from django.test import Client

    from lab.models import User

    call_command("migrate", verbosity=0)
    pages, client, slowest_ms = simulate(runs), Client(SERVER_NAME="localhost"), 0.0
    client.force_login(User.objects.get(username="qa"), "django.contrib.auth.backends.ModelBackend")
    print("| Page | Median | Slowest | Target |\n| --- | --- | --- | --- |")
    for name, url in pages.items():
        times_ms = []
        for _ in range(rounds + 1):
            start = time.perf_counter()
            assert client.get(url).status_code == 200
            times_ms.append(1000 * (time.perf_counter() - start))
        del times_ms[0]  # which loads the templates
        slowest_ms = max(slowest_ms, *times_ms)
        print(f"| {name} | {statistics.median(times_ms):.0f} ms | {max(times_ms):.0f} ms | {TARGET_MS} ms |")
    return slowest_ms <= TARGET_MS


def main() -> int:
    parser = argparse.ArgumentParser("scripts/bench quality", description=__doc__)
    parser.add_argument("--runs", type=int, default=20_000, help="fuel runs in the bomb (20000)")
    parser.add_argument("--rounds", type=int, default=10, help="of each page (10)")
    options = parser.parse_args()
    for variable in INSTALLATION_VARIABLES:
        os.environ.pop(variable, None)
    with Throwaway() as services:
        os.environ.update(
            services.variables, DJANGO_SETTINGS_MODULE="joulebook.settings", LOG_LEVEL="WARNING"
        )
        django.setup()  # the modules that `measure` imports need it
        return 0 if measure(options.runs, options.rounds) else 1


if __name__ == "__main__":
    sys.exit(main())
