"""The manual keeps up with the code."""

import json
import re
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from calorimetry import InputUncertainties, calculate_case, describe
from calorimetry.findings import SEVERITIES, Rule
from calorimetry.inputs import case
from calorimetry.standards.constants import Constants
from tests.calorimetry.cases import raised
from tests.calorimetry.varied_cases import CASES

DOCS = Path(__file__).parents[2] / "docs"
FORMAT, METHODS = ((DOCS / name).read_text(encoding="utf-8") for name in ("cases.md", "methods.md"))


def quoted(text):
    return set(re.findall(r"`([\w-]+)`", text))


def test_the_example_gives_what_it_says():
    output = calculate_case(json.loads(re.search(r"```json(.*?)```", FORMAT, re.DOTALL)[1]))
    assert output["values"]["gross_v"]["dry"]["reported"]["j_g"] == 25_450
    assert "replicate-missing" in raised(output)


def test_every_input_is_listed():
    kinds = (case.Calorimeter, case.Thermometer, case.Series, case.Calibration, case.FuelRun, case.Trace)
    kinds += (case.Aid, case.Sample, case.Source, case.AdviceRequest)
    assert {field.name for kind in kinds for field in fields(kind) if field.metadata} <= quoted(FORMAT)


def test_every_output_is_listed():
    output = calculate_case(CASES["line"] | {"advice": {"expected_j_g": 25_000}})
    value, trace = output["values"]["net_p"]["dry"], calculate_case(CASES["drift"])["runs"][0]["trace"]
    parts = [output, value, value["budget"][0], trace, output["composition"]["ash"]]
    parts += [output[name] for name in ("calibration", "agreement", "comparison", "advice")]
    parts += [output[name][0] for name in ("runs", "findings", "steps")]
    assert {key for part in parts for key in part} <= quoted(FORMAT.partition("## Output")[2])


@pytest.mark.parametrize("severity", SEVERITIES)
def test_every_finding_is_listed_under_its_severity(severity):
    own_pages = ("calorimetry.weighings", "calorimetry.plausibility")
    names = [
        name for name in sys.modules if name.startswith("calorimetry.") and not name.startswith(own_pages)
    ]
    modules = [sys.modules[name] for name in names]
    rules = [rule for module in modules for rule in vars(module).values() if isinstance(rule, Rule)]
    listed = quoted(re.search(rf"^\| {severity} \|.*", FORMAT, re.MULTILINE)[0])
    assert listed == {rule.code for rule in rules if rule.severity == severity}


def test_the_default_uncertainties_are_listed():
    for field in describe(InputUncertainties):
        assert f"| `{field.name}` | {field.default} |" in METHODS


def test_each_requirement_names_findings_that_exist():
    packages = ("calorimetry", "calibration", "samples", "qa")
    source = "".join(
        path.read_text("utf-8") for name in packages for path in (DOCS.parent / name).rglob("*.py")
    )
    table = METHODS.partition("## Requirements")[2].partition("\n## ")[0]
    assert len(quoted(table)) > 50
    assert [code for code in quoted(table) if f'"{code}"' not in source] == []


def test_the_constants_are_listed():
    assert {field.name for field in fields(Constants)} <= quoted(METHODS)
