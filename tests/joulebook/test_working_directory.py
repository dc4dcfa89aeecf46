"""A command that is started inside another version's checkout must not mix the two."""

import subprocess
import sys

from lab.version import CHECKOUT


def printed(program, cwd, path):
    done = subprocess.run(
        [sys.executable, "-P", "-c", f"import sys; sys.path.insert(0, {str(path)!r}); {program}"],
        cwd=cwd,
        capture_output=True,
        text=True,
    )
    return done.stdout.strip() or done.stderr


def other_version(folder):
    for package in ("joulebook", "reports"):
        (folder / package).mkdir()
        (folder / package / "__init__.py").touch()
    return folder


def test_this_version_ignores_the_working_directory(tmp_path):
    found = printed(
        "import joulebook.celery, reports; print(reports.__file__)", other_version(tmp_path), CHECKOUT
    )
    assert found == str(CHECKOUT / "reports/__init__.py")


def test_release_0_1_gets_its_own_packages_inside_this_checkout(tmp_path):
    as_celery_does = "import os, joulebook; sys.path.insert(0, os.getcwd())"
    found = printed(
        f"{as_celery_does}; import reports; print(reports.__file__)", CHECKOUT, other_version(tmp_path)
    )
    assert found == str(tmp_path / "reports/__init__.py")
