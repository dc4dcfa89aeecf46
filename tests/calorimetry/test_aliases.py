"""The import paths of earlier releases."""

import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from calorimetry.aliases import MOVED, new_path

ROOT = Path(__file__).resolve().parents[2]


def found(path):
    module, _, name = path.partition(":")
    return getattr(import_module(module), name) if name else import_module(module)


@pytest.mark.parametrize("old", MOVED)
def test_an_old_path_gives_the_very_same_object(old):
    assert found(old) is found(MOVED[old])


def test_a_module_follows_its_package_and_then_its_own_move():
    from reports.desk import moves
    from reports.desk.impact import failed_checks_touching

    assert moves.__name__ == "qa.selectors.what_if"
    assert failed_checks_touching.__module__ == "samples.selectors.failed_checks"


def test_an_old_path_works_as_a_program_s_first_import():
    program = "import lab.tables.grid; print(lab.tables.grid.__name__)"
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.strip() == "lab.tabular.grid"


def test_what_never_existed_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("lab.tables.nothing")
    assert not hasattr(import_module("qa.selectors.impact"), "nothing")


def test_the_source_uses_no_old_path_and_leaves_no_file_at_one():
    sources = [path for marker in ROOT.glob("*/__init__.py") for path in marker.parent.rglob("*.py")]
    imported = {
        module
        for path in sources
        if path.parent.name != "migrations" and not path.is_relative_to(ROOT / "tests")
        for module in re.findall(r"^\s*(?:from|import) ([\w.]+)", path.read_text(), re.MULTILINE)
    }
    present = {".".join(path.relative_to(ROOT).with_suffix("").parts) for path in sources}
    assert [module for module in imported | present if new_path(module) != module] == []
