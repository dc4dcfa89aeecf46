"""Measures a simulated laboratory over HTTP. The exit status is 1 if a target is missed."""

import argparse
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django
import psutil

from joulebook.runtime.address import Address
from joulebook.runtime.process import Process, wait_until
from joulebook.runtime.services import Services
from tests.support.installation import PARTS, Installation
from tests.support.services import INSTALLATION_VARIABLES

from .clients import Client

SETTLE_S = 15  # for the scheduler's tasks to have run once


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/bench", description=__doc__)
    parser.add_argument("--runs", type=int, nargs="+", default=[10_000], help="sizes to measure at (10000)")
    parser.add_argument("--rounds", type=int, default=200, help="of every request, at each size (200)")
    parser.add_argument("--people", type=int, default=50, help="at once, at the last size (50)")
    parser.add_argument("--seconds", type=int, default=300, help="how long they work; 0 leaves it out (300)")
    parser.add_argument("--folder", type=Path, help="keep the laboratory here, to measure it again")
    return parser.parse_args()


def memory_mb(installation: Installation) -> float:
    """The proportional set size of `serve` and of every part with its children."""
    leaders = [installation.started["serve"], *map(installation.part, PARTS)]
    processes = {psutil.Process(leader.pid) for leader in leaders}
    processes |= {child for process in processes for child in process.children(recursive=True)}
    return sum(process.memory_full_info().pss for process in processes) / 1e6


@contextmanager
def floor(home: Path) -> Iterator[Client]:
    address, server = Address.free("127.0.0.1", 0), Process("floor", home)
    server.start([sys.executable, "-m", f"{__package__}.floor", str(address)], tied=True)
    try:
        assert wait_until(lambda: _answers(address), 60), "The floor did not start."
        yield Client(address)
    finally:
        server.stop()


def _answers(address: Address) -> bool:
    try:
        return bool(Client(address).get("/rows/"))
    except OSError:
        return False


def measure(installation: Installation, options: argparse.Namespace) -> bool:
    from .growth import grow_to
    from .measures import all_at_once, one_at_a_time, p95
    from .people import Person, clear_away, some_samples
    from .table import Table

    table, by_size = Table(), {}
    time.sleep(SETTLE_S)
    idle_mb = memory_mb(installation)
    for runs in sorted(options.runs):
        grow_to(runs)
        person = Person(installation.address, some_samples())
        with floor(installation.home) as client:
            by_size[runs] = one_at_a_time(person, client, options.rounds)
        clear_away([person])
    table.print_timings(by_size)
    print(f"\nIdle after the start: {table.judged(f'{idle_mb:.0f} MB', idle_mb < 700)} (target 700 MB)")
    if options.seconds:
        people = [Person(installation.address, person.samples, seed) for seed in range(options.people)]
        times, errors = all_at_once(people, options.seconds)
        figures = f"{len(times)} requests, {len(errors)} errors, p95 {p95(times):.0f} ms"
        verdict = table.judged(figures, not errors and p95(times) < 500)
        print(
            f"{options.people} people for {options.seconds} s: {verdict} (target 500 ms)",
            *errors[:5],
            sep="\n",
        )
        time.sleep(SETTLE_S)
        idle_mb = memory_mb(installation)
        print(f"Idle after that: {table.judged(f'{idle_mb:.0f} MB', idle_mb < 700)}")
        clear_away(people)
    return not table.missed


def main() -> int:
    options = arguments()
    for variable in INSTALLATION_VARIABLES:
        os.environ.pop(variable, None)
    with (
        tempfile.TemporaryDirectory() as scratch,
        Installation(options.folder or Path(scratch)) as installation,
    ):
        installation.serve("--demo")
        Services(installation.folder).export_settings()
        os.environ["DJANGO_SETTINGS_MODULE"] = "joulebook.settings"
        django.setup()  # the modules that `measure` imports need it
        return 0 if measure(installation, options) else 1


if __name__ == "__main__":
    sys.exit(main())
