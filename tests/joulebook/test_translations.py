"""The Russian catalogue. After changing a text, run scripts/translate and translate what is new."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import polib
import pytest
from django.utils import translation

from tests.support.services import missing

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = Path("locale/ru/LC_MESSAGES/django.po")
# Placeholders of both styles, the escaped per cent sign, and HTML tags.
MARKUP = re.compile(r"%\(\w+\)\w|%%|\{\w*\}|</?\w[^>]*>")
PLURAL_FORMS = 3


def forms_of(entry):
    if entry.msgid_plural:
        return [entry.msgstr_plural.get(form, "") for form in range(PLURAL_FORMS)]
    return [entry.msgstr]


@pytest.fixture(scope="module")
def catalogue():
    return polib.pofile(ROOT / CATALOGUE)


def copy(folders, root):
    for name in folders:
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))


def translate(root):
    if not shutil.which("xgettext"):
        missing("GNU gettext")
    variables = {"PATH": os.environ["PATH"], "JOULEBOOK_VENV": sys.prefix}
    subprocess.run([root / "scripts/translate"], env=variables, check=True)


def test_every_text_in_the_source_is_translated(tmp_path):
    packages = {marker.parent.name for marker in ROOT.glob("*/__init__.py")}
    copy({*packages, "locale", "scripts", "templates"} - {"tests"}, tmp_path)
    translate(tmp_path)
    gathered = polib.pofile(tmp_path / CATALOGUE)
    # One from Python, one from a template, and one that the calculation keeps in English.
    assert {"Worklist", "Skip to the content", "Coverage factor"} <= {entry.msgid for entry in gathered}
    assert [entry.msgid for entry in gathered if not all(forms_of(entry))] == []


def test_a_changed_text_gets_no_guess_and_a_second_run_changes_nothing(tmp_path):
    copy(["locale", "scripts"], tmp_path)
    (tmp_path / "texts.py").write_text('_("Coverage factor")\n_("Net calorific value of the run")\n')
    files = [tmp_path / CATALOGUE, tmp_path / CATALOGUE.with_suffix(".mo")]

    translate(tmp_path)
    first = [file.read_bytes() for file in files]
    translate(tmp_path)

    assert {entry.msgid: entry.msgstr for entry in polib.pofile(files[0])} == {
        "Coverage factor": "Коэффициент охвата",
        "Net calorific value of the run": "",
    }
    assert [file.read_bytes() for file in files] == first


def test_a_translation_keeps_its_placeholders_and_tags(catalogue):
    differing = [
        (entry.msgid, form)
        for entry in catalogue
        for form in forms_of(entry)
        if sorted(MARKUP.findall(form)) != sorted(MARKUP.findall(entry.msgid_plural or entry.msgid))
    ]
    assert differing == []


def test_the_compiled_catalogue_is_up_to_date(catalogue):
    compiled = polib.mofile(ROOT / CATALOGUE.with_suffix(".mo"))
    assert {(entry.msgctxt, entry.msgid): forms_of(entry) for entry in compiled} == {
        (entry.msgctxt, entry.msgid): forms_of(entry) for entry in catalogue
    }


@pytest.mark.parametrize(
    ("count", "noun"), [(1, "проба"), (3, "пробы"), (11, "проб"), (21, "проба"), (112, "проб")]
)
def test_a_count_takes_its_plural_form(count, noun):
    with translation.override("ru"):
        text = translation.ngettext(
            "%(count)s sample is in review.", "%(count)s samples are in review.", count
        )
    assert text == f"На проверке %(count)s {noun}."
