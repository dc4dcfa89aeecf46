"""Break each part of a throwaway installation while people work, then check that nothing was lost."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.faults.clients import Clients
from tests.faults.faults import FAULTS, fill_the_disk
from tests.faults.scene import Scene
from tests.support.installation import Installation

OWN_MOUNTS = ["unshare", "--user", "--map-root-user", "--mount"]
MOUNT_A_DISK = ["mount", "-t", "tmpfs", "-o", "size=512m", "tmpfs"]


def main():
    parser = argparse.ArgumentParser(prog="scripts/faults", description=__doc__)
    parser.add_argument("--rounds", type=int, choices=range(1, 21), metavar="1-20", default=3, help="(3)")
    parser.add_argument("--clients", type=int, choices=range(1, 17), metavar="1-16", default=4, help="(4)")
    parser.add_argument("--seed", type=int, default=1, help="for the order of the faults and the data (1)")
    parser.add_argument(
        "--only", nargs="+", default=[""], metavar="WORD", help="faults with such a word (all)"
    )
    parser.add_argument("--own-mounts", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if not options.own_mounts and can_have_a_disk():
        os.execvp(
            "unshare", [*OWN_MOUNTS, sys.executable, "-m", "tests.faults", *sys.argv[1:], "--own-mounts"]
        )

    with tempfile.TemporaryDirectory(prefix="joulebook-faults-") as name:
        home = Path(name)
        (home / "disk").mkdir()
        if options.own_mounts:
            subprocess.run([*MOUNT_A_DISK, home / "disk"], check=True)
        else:
            print("The full disk is left out: this machine allows no private mount.")
        try:
            problems = run(home, options)
        finally:
            if options.own_mounts:
                subprocess.run(["umount", "--lazy", home / "disk"], check=True)
    print("\n".join(problems) or "Nothing was lost.")
    return 1 if problems else 0


def can_have_a_disk():
    """A small one in memory that only this run sees, so that filling it troubles nobody."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            return subprocess.run([*OWN_MOUNTS, *MOUNT_A_DISK, folder], capture_output=True).returncode == 0
        except FileNotFoundError:
            return False


def run(home, options):
    chance = random.Random(options.seed)
    faults = [fault for fault in FAULTS if options.own_mounts or fault is not fill_the_disk]
    faults = [fault for fault in faults if any(word in fault.__name__ for word in options.only)]
    with Installation(home, data="disk/data") as installation:
        installation.serve()
        laboratory = installation.call("tests.support.furnishing.furnish", options.clients)
        with Clients(installation, laboratory, options.seed) as clients:
            scene = Scene(installation, clients, chance)
            clients.wait_for_progress()
            for _ in range(options.rounds):
                for fault in chance.sample(faults, len(faults)):
                    print(f"{fault.__name__.replace('_', ' ').capitalize()} ... ", end="", flush=True)
                    began = time.monotonic()
                    fault(scene)
                    installation.wait_until_whole()
                    clients.wait_for_progress()
                    print(f"all at work again, {time.monotonic() - began:.0f} s after it began")
        print(clients.ledger.summary())
        problems = clients.problems()
        problems += installation.call("tests.faults.inspection.inspect", clients.ledger.counts())
        print(installation.run("audit", "verify").stdout.splitlines()[0])
        return problems


if __name__ == "__main__":
    sys.exit(main())
