"""Pages in Chromium, before and after: release 0.1 and this checkout serve the same demo, in turns.

The old computer has 10 Mbit/s, 40 ms of latency, an empty cache and a processor slowed four times.
The exit status is 1 if a figure has not fallen by its target's ratio.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from lab.version import CHECKOUT
from tests.support.clients import COAL, api_session
from tests.support.installation import Installation

RELEASE = "137305c1d63ef89fd42e5c7462037a70a72d5ce5"
OLD_NETWORK = {"offline": False, "latency": 40, "downloadThroughput": 1.25e6, "uploadThroughput": 1.25e6}
OLD_PROCESSOR = {"rate": 4}
# Label, unit, and the most that it may be of the figure before.
MEASURES = {
    "charts": ("Chart page, until every chart is drawn", "ms", 2.5 / 12.8),
    "chart_text": ("Chart page, until its text and tables show", "ms", None),
    "charts_kb": ("Chart page, transferred", "kB", None),
    "list": ("List of samples", "ms", 0.7 / 1.1),
    "list_kb": ("List of samples, transferred", "kB", 150 / 420),
    "sample": ("Sample page", "ms", 0.7 / 1.1),
    "sample_kb": ("Sample page, transferred", "kB", 150 / 420),
    "key": ("From a key to the live result, loopback", "ms", 120 / 208),
    "enter": ("From Enter to the next run's form, loopback", "ms", 250 / 424),
}
Figures = Iterator[tuple[str, float]]


class Site:
    """An analyst at one of the two installations. The page keeps its own times, by browser.js."""

    def __init__(self, installation: Installation, browser: Browser, password: str) -> None:
        self.url, self.browser = installation.url, browser
        self.api = api_session(installation.run("token", "analyst").stdout.strip())
        self.cookies = None
        self.bench = self.new_page()
        self.bench.goto(f"{self.url}/accounts/login/")
        self.bench.fill("[name=login]", "analyst")
        self.bench.fill("[name=password]", password)
        self.bench.press("[name=password]", "Enter")
        self.bench.get_by_role("search").wait_for()
        self.cookies = self.bench.context.storage_state()
        self.reported = self.newest("samples/?status=reported")
        self.bomb = self.newest("checks/")["bomb"]

    def newest(self, path: str) -> dict:
        return self.api.get(f"{self.url}/api/v1/{path}").json()["results"][0]

    def new_page(self) -> Page:
        page = self.browser.new_context(storage_state=self.cookies, bypass_csp=True).new_page()
        page.set_default_timeout(120_000)
        page.add_init_script(path=Path(__file__).with_suffix(".js"))
        return page

    def on_an_old_computer(self, path: str) -> dict[str, float]:
        page = self.new_page()
        tools = page.context.new_cdp_session(page)
        tools.send("Network.enable")
        tools.send("Network.emulateNetworkConditions", OLD_NETWORK)
        tools.send("Emulation.setCPUThrottlingRate", OLD_PROCESSOR)
        page.goto(self.url + path)
        figures = page.wait_for_function("timing.ofLoading()", polling=200).json_value()
        page.context.close()
        return figures

    def pages(self) -> Figures:
        charts = self.on_an_old_computer(f"/checks/charts/{self.bomb}/")
        assert charts["charts"], "The page has no chart."
        yield from {
            "charts": charts["complete"],
            "chart_text": charts["text"],
            "charts_kb": charts["kb"],
        }.items()
        for name, path in (("list", "/samples/"), ("sample", f"/samples/{self.reported['id']}/")):
            figures = self.on_an_old_computer(path)
            yield from {name: figures["complete"], f"{name}_kb": figures["kb"]}.items()

    def run_form(self) -> Figures:
        sample = self.api.post(
            f"{self.url}/api/v1/samples/", json=COAL | {"customer": self.reported["customer"]}
        )
        page = self.bench
        page.goto(f"{self.url}/samples/{sample.json()['id']}/runs/add/")
        page.fill("#id_mass_g", "1.0012")
        page.fill("#id_rise_k", "2.4")
        page.locator("#preview .key-figure").wait_for()
        for key in "827":
            page.wait_for_timeout(600)
            page.keyboard.press(key)
            yield "key", page.wait_for_function("timing.ofLiveResult", polling=50).json_value()
        page.wait_for_timeout(600)
        page.keyboard.press("Enter")
        yield "enter", page.wait_for_function("window.timing?.ofNextForm", polling=50).json_value()
        page.wait_for_timeout(1000)  # for the worker to finish


def unpack(commit: str, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    archive = subprocess.run(["git", "archive", commit], cwd=CHECKOUT, capture_output=True, check=True)
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
    return folder


def measure(installations: list[Installation], password: str, rounds: int) -> list[dict[str, float]]:
    """The medians at each installation. The first round only warms the servers."""
    found = [defaultdict(list) for _ in installations]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        sites = [Site(installation, browser, password) for installation in installations]
        for number in range(rounds + 1):
            for site, figures in zip(sites, found, strict=True):
                for name, value in [*site.pages(), *site.run_form()]:
                    figures[name] += [value] if number else []
    return [{name: median(values) for name, values in figures.items()} for figures in found]


def print_table(before: dict[str, float], after: dict[str, float]) -> bool:
    print("| Measure | Release 0.1 | Now | Ratio | Target |\n|---|---|---|---|---|")
    missed = False
    for name, (label, unit, target) in MEASURES.items():
        ratio = after[name] / before[name]
        if name == "chart_text":  # 1 s, where the whole page took 12.8 s
            target = before["charts"] / 12.8 / before[name]
        verdict = ", **missed**" if target and ratio > target else ""
        missed |= bool(verdict)
        cells = [label, f"{before[name]:.0f} {unit}", f"{after[name]:.0f} {unit}", f"{ratio:.2f}{verdict}"]
        print(f"| {' | '.join(cells)} | {f'{target:.2f}' if target else ''} |")
    return not missed


def main() -> int:
    parser = argparse.ArgumentParser("scripts/bench browser", description=__doc__)
    parser.add_argument("--before", default=RELEASE, metavar="COMMIT", help="to compare with (release 0.1)")
    parser.add_argument("--rounds", type=int, default=7, help="(7)")
    parser.add_argument("--folder", type=Path, help="keep both laboratories here, to measure them again")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        home = (options.folder or Path(scratch)).resolve()
        with (
            Installation(home / "before", PYTHONPATH=str(unpack(options.before, home / "source"))) as before,
            Installation(home / "after") as after,
        ):
            before.serve("--demo")
            if not after.folder.path.exists():
                before.run("backup", home / "demo.zip")
                after.run("restore", "--nothing-since", home / "demo.zip")
            after.serve()
            password = (before.folder.path / "secrets/demo-password").read_text().strip()
            return 0 if print_table(*measure([before, after], password, options.rounds)) else 1


if __name__ == "__main__":
    sys.exit(main())
