"""The real site and real workers, as processes of their own on the tests' database and broker."""

from joulebook.runtime.address import Address
from joulebook.runtime.parts import environment, joulebook_command
from joulebook.runtime.process import Process, wait_until
from lab.ops import health

START_LIMIT_S = 120


class Site:
    def __init__(self, folder):
        self.address = Address.free("127.0.0.1", 0)
        self.url = f"http://{self.address}"
        self.log = folder.subfolder("logs") / "site.log"
        self.web, self.worker, self.scheduler = (
            Process(name, folder.run) for name in ("web", "worker", "scheduler")
        )
        self.log.touch()

    def start(self):
        """Start whichever of the site and the worker is not running."""
        if not self.web.is_running():
            self._start(self.web, "--port", str(self.address.port), "--processes", "1")
        if not self.worker.is_running():
            health.forget_heartbeats()
            self._start(self.worker)
            self._await(self.worker, lambda: health.is_alive("worker"))
        self._await(self.web, self.address.is_listening)

    def start_scheduler(self):
        """Periodic tasks then run until the end of the test."""
        self._start(self.scheduler)
        self._await(self.scheduler, lambda: health.is_alive("scheduler"))

    def wait_until_idle(self, seconds=30):
        """Whether the worker finished all that was queued."""

        def is_idle():
            return not health.broker().exists("celery", "slow", "unacked")

        # A message is in neither place for a moment, so look twice.
        return wait_until(lambda: is_idle() and not wait_until(lambda: not is_idle(), 0.05), seconds)

    def stop(self):
        for process in (self.scheduler, self.worker, self.web):
            process.stop(patience_s=0)

    def _start(self, process, *arguments):
        with self.log.open("ab") as log:
            process.start(
                joulebook_command(process.name, *arguments),
                tied=True,
                env={**environment(), "JOULEBOOK_URL": self.url, "LOG_LEVEL": "INFO"},
                stdout=log,
                stderr=log,
            )

    def _await(self, process, is_ready):
        wait_until(lambda: is_ready() or not process.is_running(), START_LIMIT_S)
        assert is_ready(), f"The {process.name} did not start:\n{self.log.read_text()[-5000:]}"
