"""Every departure that the project can find has words for the customer, and reaches the report."""

import ast
import re
from pathlib import Path

from django.utils import translation

from reports.display.document.departures import DEPARTURES, departure_text
from reports.services.issuing import issue_report
from samples.services.runs import discard_run
from tests.reports.support import burned_under, printed
from tests.support import records

ROOT = Path(__file__).parents[3]
PACKAGES = ("calorimetry", "lab", "calibration", "samples", "reports", "qa")
CODE, PARAMETER = re.compile(r"'[a-z]+(-[a-z0-9]+)*'"), re.compile(r"%\((\w+)\)")


# Where the code is a variable: the departures that such a file gives. The others pass on a rule's flag.
INDIRECT = {
    "samples/weighings/selectors/release.py": ["dish-discarded-without-evidence"],
    "samples/selectors/release/discards.py": [],
    "calibration/selectors/findings.py": [],
}


def departures_in_the_source():
    """The code of each call that makes a reportable warning, and the text of its file."""
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        source = path.read_text(encoding="utf-8")
        for call in ast.walk(ast.parse(source)) if "reportable=" in source else ():
            flags = [ast.unparse(each) for each in getattr(call, "keywords", ()) if each.arg == "reportable"]
            if flags in ([], ["reportable=False"]):
                continue
            arguments = [ast.unparse(each) for each in call.args]
            if not {"NOTE", "'note'", "ERROR", "'error'"} & set(arguments):
                codes = [text[1:-1] for text in arguments if CODE.fullmatch(text)][:1]
                is_literal = codes and flags == ["reportable=True"]
                for code in codes if is_literal else INDIRECT[path.relative_to(ROOT).as_posix()]:
                    yield code, source


def test_every_departure_has_words_that_use_only_its_own_figures():
    found = list(departures_in_the_source())
    assert {code for code, _source in found} == set(DEPARTURES)
    for code, source in found:
        assert set(PARAMETER.findall(DEPARTURES[code])) <= set(PARAMETER.findall(source)), code


def test_the_words_are_there_in_russian():
    for code, words in DEPARTURES.items():
        finding = {"code": code, "params": dict.fromkeys(PARAMETER.findall(words), "7")}
        with translation.override("ru"):
            assert not re.search("[a-z]{3}", departure_text(finding)), code


def test_one_stored_with_other_figures_is_still_printed():
    stored = {"code": "aid-excess", "template": "Aids gave %(old)s. Use less.", "params": {"old": "60"}}
    assert departure_text(stored) == "Aids gave 60."


def test_none_is_printed_only_when_there_is_none(approved_under, customer, calibration, analyst, qa):
    assert "Deviations from the method none" in printed(issue_report([approved_under(deviations="")], by=qa))

    sample = burned_under("iso-1928", analyst, customer, calibration.bomb, deviations="")
    for run in sample.runs.all():
        discard_run(run, by=analyst, reason="too low")
    sample = records.burn(sample, analyst, calibration.bomb, "2.5200", "2.5230", oxygen_mpa="2.5")
    text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
    assert "Deviations from the method none" not in text
    assert "Runs 3, 4: The oxygen pressure was 2.50 MPa; the method asks for 2.8 to 3.2 MPa." in text
    assert "Run 1: Its value (24873 J/g) was left out of the result without evidence" in text
    assert "Run 2 was discarded: too low" in text
