"""PostgreSQL refuses to run as root, and another user cannot reach files below a 0700 folder.

Both solutions here leave every permission as it is, and add no user.
"""

import os
import shutil
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from joulebook.failures import Failure

NOBODY = 65534


@dataclass(frozen=True)
class Account:
    prefix: tuple[str, ...]
    """What to put before a command."""
    uid: int
    """Who owns the files that the command writes."""

    def take_over(self, folder: Path) -> None:
        if folder.stat().st_uid != self.uid:
            for path in [*folder.rglob("*"), folder]:
                os.chown(path, self.uid, -1, follow_symlinks=False)


IN_A_NAMESPACE = Account(("unshare", "--user", f"--map-user={NOBODY}", f"--map-group={NOBODY}"), uid=0)
# Containers seldom allow namespaces. There, `nobody` keeps root's access to files and nothing else.
AS_NOBODY = Account(
    (
        "setpriv",
        f"--reuid={NOBODY}",
        f"--regid={NOBODY}",
        "--clear-groups",
        "--securebits=+no_setuid_fixup",
        "--inh-caps=+dac_override",
        "--ambient-caps=+dac_override",
        "--pdeathsig=keep",
    ),
    uid=NOBODY,
)


@cache
def database_account() -> Account:
    if os.geteuid() != 0:
        return Account((), uid=os.geteuid())
    for account in (IN_A_NAMESPACE, AS_NOBODY):
        trial = [*account.prefix, "true"]
        if shutil.which(trial[0]) and subprocess.run(trial, capture_output=True).returncode == 0:
            return account
    raise Failure(
        "PostgreSQL does not run as root, and this machine offers neither unshare nor setpriv. "
        "Run joulebook as an ordinary user, or name a server in DATABASE_URL."
    )
