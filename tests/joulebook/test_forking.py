import os
import sys
from functools import partial

import pytest

from joulebook.runtime.forking import Fork
from joulebook.runtime.process import wait_until


def fail():
    raise ValueError("out of order")


@pytest.mark.parametrize(
    ("main", "status", "said"),
    [
        (lambda: 3, 3, ""),
        (sys.exit, 0, ""),
        (partial(sys.exit, 4), 4, ""),
        (partial(sys.exit, "No such queue"), 1, "No such queue"),
        (fail, 1, "ValueError: out of order"),
    ],
)
def test_a_fork_ends_as_a_program_would(main, status, said, capfd):
    def with_real_stderr():
        sys.stderr = os.fdopen(
            2, "w", buffering=1, closefd=False
        )  # pytest's is a file that a fork lets go of

    child = Fork(main, keep=2, first=with_real_stderr)
    assert wait_until(lambda: child.poll() is not None, 10)
    assert child.returncode == status
    assert capfd.readouterr().err.splitlines()[-1:] == ([said] if said else [])
