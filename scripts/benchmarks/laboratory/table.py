"""The figures beside their targets, as a Markdown table."""

from statistics import median

from .measures import Timings, p95

GROWTH_TARGET = 1.5
# Label, statistic, the floor that it is compared with, and how many times that it may take.
MEASURES = {
    "floor_insert": ("Floor: insert a row (median)", median, None, None),
    "floor_list": ("Floor: list 50 rows (median)", median, None, None),
    "register_sample": ("Register a sample (API, median)", median, "floor_insert", 4),
    "record_run": ("Record a run (API, median)", median, "floor_insert", 4),
    "record_weighing": ("Record a weighing (API, median)", median, "floor_insert", 4),
    "list_samples": ("List 50 samples with results (API, median)", median, "floor_list", 3),
    "worklist": ("Worklist (p95)", p95, "floor_list", 12),
    "sample_page": ("Sample page (p95)", p95, "floor_list", 12),
    "tray_page": ("Tray of 40 dishes (p95)", p95, "floor_list", 12),
    "search": ("Search (p95)", p95, "floor_list", 12),
    "dashboard": ("QA dashboard (p95)", p95, "floor_list", 12),
}


class Table:
    def __init__(self) -> None:
        self.missed = False

    def judged(self, text: str, met: bool) -> str:
        self.missed |= not met
        return text if met else f"{text}, **missed**"

    def print_timings(self, by_size: dict[int, Timings]) -> None:
        sizes = [f"{runs:,} runs".replace(",", " ") for runs in by_size]
        self.row("Measure", *sizes, "Target", f"Growth (at most {GROWTH_TARGET} ×)")
        self.row(*["---"] * (len(sizes) + 3))
        for name, (label, statistic, floor, target) in MEASURES.items():
            took_ms = [statistic(timings[name]) for timings in by_size.values()]
            cells, growth = [f"{ms:.1f} ms" for ms in took_ms], took_ms[-1] / took_ms[0]
            if floor and target:
                ratios = [
                    ms / median(timings[floor]) for ms, timings in zip(took_ms, by_size.values(), strict=True)
                ]
                cells = [
                    self.judged(f"{c}, {r:.1f} ×", r <= target) for c, r in zip(cells, ratios, strict=True)
                ]
            grown = self.judged(f"{growth:.2f} ×", not floor or growth <= GROWTH_TARGET)
            self.row(label, *cells, f"{target} × floor" if target else "", grown if len(sizes) > 1 else "")
        stored_ms = [p95(timings["result_stored"]) for timings in by_size.values()]
        cells = [self.judged(f"{ms:.0f} ms", ms < 250) for ms in stored_ms]
        self.row("From saving a run to its stored result (p95)", *cells, "250 ms", "")

    @staticmethod
    def row(*cells: str) -> None:
        print(f"| {' | '.join(cells)} |", flush=True)
