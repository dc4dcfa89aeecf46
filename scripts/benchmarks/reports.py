"""How fast a report is rendered and issued, on a throwaway database: scripts/bench reports [REPEATS]

Each repeat has samples of its own, since Typst remembers what it has laid out before.
The exit status is 1 if the target is missed.
"""

import os
import statistics
import sys
import time
from collections.abc import Callable, Iterable
from typing import Any
from unittest.mock import patch

import django
from django.core.management import call_command

from tests.support.services import INSTALLATION_VARIABLES, Throwaway

TARGET_MS = 150
ONE_SAMPLE = "One sample"
MANY = 20


def median_ms(call: Callable[[Any], object], arguments: Iterable[Any]) -> float:
    times = []
    for argument in arguments:
        start = time.perf_counter()
        call(argument)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def measure(repeats: int) -> dict[str, tuple[float, float]]:
    """Medians of rendering alone, and of the whole of issuing."""
    from lab.models import Laboratory
    from lab.services.laboratory import set_logo
    from reports.display.rendering import as_pdf
    from reports.services.issuing import issue_report
    from tests.reports.support import burned_under, logo_bytes
    from tests.support import records
    from tests.support.fixtures import make_user

    Laboratory.objects.create(name="Benchmark laboratory", address="1 Example Road")
    analyst, qa = make_user("analyst", "analyst"), make_user("qa", "qa")
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    customer, bomb = records.make_customer(analyst), records.make_calibration(records.make_bomb()).bomb
    rendering_ms: list[float] = []

    def approved(count: int) -> list[Any]:
        moistures = (f"{5 + index / 10:.1f}" for index in range(count))
        burned = (
            burned_under("en-14918", analyst, customer, bomb, moisture_total_pct=pct) for pct in moistures
        )
        return [records.approve(sample, analyst, qa) for sample in burned]

    def timed_pdf(*arguments: Any) -> bytes:
        start = time.perf_counter()
        pdf = as_pdf(*arguments)
        rendering_ms.append(1000 * (time.perf_counter() - start))
        return pdf

    def issuing_ms(batches: list[list[Any]], **options: Any) -> tuple[float, float]:
        rendering_ms.clear()
        with patch("reports.services.issuing.as_pdf", timed_pdf), Laboratory.remembered():
            whole_ms = median_ms(lambda samples: issue_report(samples, by=qa, **options), batches)
        return statistics.median(rendering_ms), whole_ms

    return {
        "The first report of a process": issuing_ms([approved(1)]),
        ONE_SAMPLE: issuing_ms([[sample] for sample in approved(repeats)]),
        "One sample with its sheet": issuing_ms([[sample] for sample in approved(3)], with_sheet=True),
        f"{MANY} samples": issuing_ms([approved(MANY)]),
    }


def main(repeats: int = 20) -> int:
    services = Throwaway()
    try:
        for variable in INSTALLATION_VARIABLES:
            os.environ.pop(variable, None)
        os.environ.update(services.variables, DJANGO_SETTINGS_MODULE="joulebook.settings")
        services.postgres.ensure_running()
        services.broker.ensure_running()
        django.setup()
        call_command("migrate", verbosity=0, skip_checks=True)
        figures = measure(repeats)
    finally:
        services.remove()
    print("| Report | Rendering the PDF, ms | Target, ms | Issuing in all, ms |\n|---|--:|--:|--:|")
    for name, (rendering_ms, whole_ms) in figures.items():
        print(f"| {name} | {rendering_ms:.0f} | {TARGET_MS if name == ONE_SAMPLE else ''} | {whole_ms:.0f} |")
    return int(figures[ONE_SAMPLE][0] > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
