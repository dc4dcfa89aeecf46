"""The measurements. Every time is in milliseconds."""

import statistics
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

from tqdm import tqdm

from samples.models import Sample

from .clients import Client, WrongAnswer
from .people import Person

WARM_UP = 20
PAUSE_S = 2
ROW = {
    "description": "Simulated coal",
    "method": "iso-1928",
    "received_on": "2025-01-01",
    "mass_g": "1.0434",
    "rise_k": "2.5869",
    "gross_j_g": 24995,
}
Timings = dict[str, list[float]]


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)


def p95(times: Iterable[float]) -> float:
    return statistics.quantiles(times, n=20)[-1]


def one_at_a_time(person: Person, floor: Client, rounds: int) -> Timings:
    """Each round does everything once, so that a slow spell of the machine hits floor and site alike."""
    for _ in range(50):
        floor.post("/rows/", ROW)
    person.start_tray()
    actions = {
        "floor_insert": lambda: floor.post("/rows/", ROW),
        "register_sample": person.register_sample,
        "floor_list": lambda: floor.get("/rows/"),
        "list_samples": person.list_samples,
        "worklist": person.open_worklist,
        "sample_page": person.open_sample,
        "tray_page": person.open_tray,
        "search": person.search,
        "dashboard": person.open_dashboard,
    }
    timings: Timings = {name: [] for name in [*actions, "record_weighing", "record_run", "result_stored"]}
    for _ in tqdm(range(WARM_UP + rounds), desc="Measuring", leave=False):
        for name, action in actions.items():
            timings[name].append(timed(action))
        for _duplicate in range(2):
            timings["record_weighing"].append(timed(person.record_weighing))
            _wait_for_the_worker(person.registered[-1])
            saved_ms, stored_ms = _run_and_result(person)
            timings["record_run"].append(saved_ms)
            timings["result_stored"].append(stored_ms)
    return {name: times[WARM_UP:] for name, times in timings.items()}


def _run_and_result(person: Person) -> tuple[float, float]:
    """From sending a run to its answer, and to seeing the worker's result in the database."""
    start = time.perf_counter()
    sample_id = person.record_run()
    saved = time.perf_counter()
    _wait_for_the_worker(sample_id)
    return 1000 * (saved - start), 1000 * (time.perf_counter() - start)


def _wait_for_the_worker(sample_id: int) -> None:
    while Sample.objects.filter(pk=sample_id, calculation_pending=True).exists():
        time.sleep(0.005)


def all_at_once(people: list[Person], seconds: float) -> tuple[list[float], list[str]]:
    """Each acts every two seconds. A time counts from when the action was due, however late it began."""
    times: list[float] = []
    errors: list[str] = []
    start = time.perf_counter()

    def work(person: Person) -> None:
        reading = [person.open_worklist, person.open_sample, person.search, person.list_samples]
        actions = [*reading, person.open_dashboard, person.register_sample, *[person.record_run] * 2]
        due = start + person.chance.uniform(0, PAUSE_S)
        while due < start + seconds:
            time.sleep(max(0, due - time.perf_counter()))
            try:
                person.chance.choice(actions)()
            except (WrongAnswer, OSError, HTTPException) as error:
                errors.append(str(error))
            times.append(1000 * (time.perf_counter() - due))
            due += PAUSE_S

    with ThreadPoolExecutor(len(people)) as pool:
        list(pool.map(work, people))
    return times, errors
