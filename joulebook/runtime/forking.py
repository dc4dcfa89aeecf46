"""A child that goes on with this process's loaded code, and so shares its memory."""

import contextlib
import os
import signal
import sys
import traceback
from collections.abc import Callable
from pathlib import Path


class Fork:
    """Runs `main` as if it were a program of its own. Of the open files it has standard error and `keep`."""

    def __init__(self, main: Callable[[], int], *, keep: int, first: Callable[[], None]) -> None:
        sys.stdout.flush()
        sys.stderr.flush()
        self.returncode: int | None = None
        ready, say_ready = os.pipe()

        def child() -> int:
            _leave_parent(keep, first)
            return main()

        self.pid = os.fork()
        if not self.pid:
            os._exit(_exit_status(child))
        os.close(say_ready)
        with os.fdopen(ready, "rb") as pipe:
            pipe.read()  # ends once the child has let go of our files

    def poll(self) -> int | None:
        if self.returncode is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            self.returncode = os.waitstatus_to_exitcode(status) if pid else None
        return self.returncode


def _leave_parent(keep: int, first: Callable[[], None]) -> None:
    os.setsid()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
    first()
    # Replaced rather than closed: the parent's file objects still hold these numbers.
    nothing = os.open(os.devnull, os.O_RDWR)
    for number in {int(entry.name) for entry in Path("/dev/fd").iterdir()} - {2, keep, nothing}:
        os.dup2(nothing, number, inheritable=number < 2)


def _exit_status(main: Callable[[], int]) -> int:
    """Nothing may unwind into the parent's code, which would stop the parent's services."""
    try:
        return main()
    except SystemExit as leaving:
        if leaving.code is None or isinstance(leaving.code, int):
            return leaving.code or 0
        with contextlib.suppress(OSError):
            print(leaving.code, file=sys.stderr)
        return 1
    except BaseException:
        with contextlib.suppress(OSError):
            traceback.print_exc()
        return 1
