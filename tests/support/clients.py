"""Programs that take samples from receipt to report over the API, and note what was acknowledged."""

import itertools
import random
import time
import uuid
from collections import Counter

import requests

PATIENCE_S = 180
TRY_AGAIN = {429, 503, 507}  # any other refusal is a failure of the run
COAL = {
    "method": "iso-1928",
    "description": "Simulated coal",
    "fuel": "Coal",
    "condition": "Sealed, intact",
    "moisture_analysis_pct": 2,
    "moisture_total_pct": 10,
    "sulfur_analysis_pct": 0,
    "hydrogen_dry_pct": 4,
    "oxygen_dry_pct": 7,
    "nitrogen_dry_pct": 1.5,
    "ash_dry_pct": 12,
}
# Two dishes of the analysis sample: empty, loaded, and after each drying. Both give 2.6 % of moisture.
DISHES = [
    {
        "quantity": "moisture_analysis",
        "empty_g": 21.4310,
        "loaded_g": 22.4335,
        "heated_g": [22.4083, 22.4078],
    },
    {
        "quantity": "moisture_analysis",
        "empty_g": 20.8754,
        "loaded_g": 21.8741,
        "heated_g": [21.8484, 21.8479],
    },
]


def api_session(token):
    session = requests.Session()
    session.trust_env = False  # never through a proxy
    session.headers["Authorization"] = f"Bearer {token}"
    return session


class Ledger:
    """The answers that acknowledged a write, and the requests that had to be sent again."""

    def __init__(self):
        self.samples, self.weighings, self.runs, self.reports, self.setbacks = [], [], [], [], []

    def counts(self):
        return {name: len(getattr(self, name)) for name in ("samples", "weighings", "runs", "reports")}

    def summary(self):
        done = ", ".join(f"{count} {name}" for name, count in self.counts().items())
        again = ", ".join(f"{count} after {cause}" for cause, count in Counter(self.setbacks).items())
        return f"Acknowledged: {done}. Requests sent again: {again}."


class Client:
    def __init__(self, sites, laboratory, tokens, ledger, seed):
        """Requests go to the `sites` in turn. `laboratory` is what `furnish` returned."""
        self.sites = itertools.cycle(sites)
        self.analyst, self.qa = map(api_session, tokens)
        self.laboratory, self.ledger, self.chance = laboratory, ledger, random.Random(seed)
        self.reports = 0
        self.abandoned = False

    def report_a_sample(self, bomb=None):
        sample = self.register()
        rise_k = round(self.chance.uniform(2.3, 2.8), 4)
        for run_rise_k in (rise_k, round(rise_k + 0.004, 4)):
            self.record(sample, run_rise_k, bomb)
        self.finish(sample)
        self.reports += 1
        return sample

    def register(self):
        """With its moisture weighed."""
        typed = {key: value for key, value in COAL.items() if key != "moisture_analysis_pct"}
        sample = self.send(self.analyst, "samples/", {"customer": self.laboratory["customer"], **typed})
        self.ledger.samples.append(sample)
        for dish in DISHES:
            self.ledger.weighings.append(
                self.send(self.analyst, "weighings/", {"sample": sample["id"], **dish})
            )
        return sample

    def record(self, sample, rise_k, bomb=None):
        observed = {"mass_g": 1, "rise_k": rise_k, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}
        run = self.send(
            self.analyst,
            "runs/",
            {"sample": sample["id"], "bomb": bomb or self.laboratory["bomb"], **observed},
        )
        self.ledger.runs.append(run)
        return run

    def finish(self, sample):
        path = f"samples/{sample['id']}/"
        self.wait_for_the_worker(sample)
        submitted = self.send(self.analyst, f"{path}submit/", {})
        signing = {"digest": submitted["digest"], "acknowledged": list(submitted["warnings"])}
        self.send(self.qa, f"{path}approve/", {"password": self.laboratory["password"], **signing})
        self.ledger.reports.append(self.send(self.qa, "reports/", {"samples": [sample["id"]]}))

    def wait_for_the_worker(self, sample):
        """Neither with `?wait` nor by submitting: the site would then do the worker's job."""
        deadline = time.monotonic() + PATIENCE_S
        while self.send(self.analyst, f"samples/{sample['id']}/")["calculation_pending"]:
            assert time.monotonic() < deadline, f"{sample['number']} was never calculated."
            time.sleep(0.25)

    def page(self, path):
        return self.analyst.get(next(self.sites) + path, cookies=self.laboratory["cookies"], timeout=60).text

    def send(self, session, path, body=None):
        return self.exchange(session, path, body).json()

    def exchange(self, session, path, body=None):
        """A GET, or with a body a POST, sent again under the same key until it is acknowledged."""
        method, headers = ("GET", {}) if body is None else ("POST", {"Idempotency-Key": str(uuid.uuid4())})
        deadline = time.monotonic() + PATIENCE_S
        while time.monotonic() < deadline and not self.abandoned:
            try:
                answer = session.request(
                    method, f"{next(self.sites)}/api/v1/{path}", json=body, headers=headers, timeout=60
                )
            except requests.RequestException:
                self.ledger.setbacks.append("no answer")
            else:
                if answer.ok:
                    return answer
                assert answer.status_code in TRY_AGAIN, f"{method} {path}: {answer.status_code} {answer.text}"
                self.ledger.setbacks.append(answer.status_code)
            time.sleep(0.3)
        raise TimeoutError(f"{method} {path} was never acknowledged.")
