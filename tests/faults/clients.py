"""Several clients at once."""

import hashlib
import threading
from concurrent.futures import ThreadPoolExecutor

from joulebook.runtime.process import wait_until
from tests.support.clients import PATIENCE_S, Client, Ledger


class Clients:
    """While entered, they work. On leaving, each finishes the sample that it has begun."""

    def __init__(self, installation, laboratory, seed):
        self.ledger = Ledger()
        self._working = [
            Client([installation.url], laboratory, tokens, self.ledger, f"{seed} {number}")
            for number, tokens in enumerate(laboratory["tokens"])
        ]
        self.spare = Client([installation.url], laboratory, laboratory["tokens"][0], self.ledger, seed)
        self._enough = threading.Event()
        self._pool = ThreadPoolExecutor(len(self._working))

    def __enter__(self):
        self._jobs = [self._pool.submit(self._work, client) for client in self._working]
        return self

    def __exit__(self, kind, *exception):
        self._enough.set()
        for client in self._working:
            client.abandoned = kind is not None
        self._pool.shutdown()
        if kind is None:
            self._raise_any_failure()

    def wait_for(self, condition, what):
        came = wait_until(lambda: self._raise_any_failure() or condition(), PATIENCE_S)
        assert came, f"Waited in vain for {what}."

    def wait_for_progress(self):
        before = {client: client.reports for client in self._working}
        self.wait_for(lambda: all(client.reports > count for client, count in before.items()), "more reports")

    def problems(self):
        """Read back all that was acknowledged."""
        spare, found = self.spare, []
        for sample in self.ledger.samples:
            now = spare.send(spare.qa, f"samples/{sample['id']}/")
            if (now["number"], now["status"]) != (sample["number"], "reported") or not now["signature"]:
                found.append(f"Sample {sample['number']} is not as it was acknowledged.")
        for run in self.ledger.runs:
            now = spare.send(spare.qa, f"runs/{run['id']}/")
            by_hand_j_g = 10_000 * run["rise_k"] - 50 - 30  # 1 g without sulfur, at 10 000 J/K
            if now["sample"] != run["sample"] or abs(now["gross_j_g"] - by_hand_j_g) > 1e-6:
                found.append(f"Run {run['id']} gives {now['gross_j_g']} J/g in place of {by_hand_j_g}.")
        for weighing in self.ledger.weighings:
            now = spare.send(spare.qa, f"weighings/{weighing['id']}/")
            if any(now[key] != weighing[key] for key in ("sample", "empty_g", "loaded_g", "heated_g")):
                found.append(f"Weighing {weighing['id']} is not as it was acknowledged.")
        for report in self.ledger.reports:
            pdf = spare.exchange(spare.qa, f"reports/{report['id']}/pdf/").content
            if hashlib.sha256(pdf).hexdigest() != report["sha256"]:
                found.append(f"The PDF of {report['number']} is not the one that was issued.")
        return found

    def _work(self, client):
        while not self._enough.is_set():
            client.report_a_sample()

    def _raise_any_failure(self):
        for job in self._jobs:
            if job.done():
                job.result()
