"""A standard that nothing else knows of, added as one file, takes a sample to an issued report."""

import os
import re
import shutil
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

import calorimetry
from calorimetry import standards
from calorimetry.methods import methods_of
from reports.selectors.checklist import content_gaps
from tests.support import records

ROOT = Path(__file__).parents[2]
SIXTH = '''
"""A made-up standard for peat. It differs from the others in every part."""

from dataclasses import replace

from calorimetry.standards import iso
from calorimetry.standards.definition import NetFormula, ReportRules, Standard
from calorimetry.standards.limits import Limits
from calorimetry.standards.topics import TOPICS

STANDARD = Standard(
    family="xyz",
    position=60,
    designations={"xyz-6": "XYZ 6:2031"},
    fuel="Peat",
    fuel_classes=("coal",),
    sieve_mm=2.0,
    limits=Limits(calibration_sd_pct=0.3, fuel_runs=3, repeatability_j_g=200),
    prescribes_pellet=False,
    same_oxygen_mpa=0.3,
    bomb_water_ml=None,
    allows_dry_bomb=False,
    constants=replace(iso.CONSTANTS, sulfur_j_g=100, hydrogen_p_j_g=220, moisture_p_j_g=25),
    wire_heats={"iron": {"cm": 11}},
    acid_routes=("nitric",),
    acid_table=None,
    estimates=(),
    net_v=iso.NET_V,
    net_p=NetFormula(
        dry=lambda fuel: fuel.gross_j_g - fuel.constants.hydrogen_p_j_g * fuel.hydrogen_pct,
        moist=lambda fuel, dry, pct: dry * (1 - pct / 100) - fuel.constants.moisture_p_j_g * pct,
    ),
    borrows_net_formulas=False,
    clauses={topic: f"{number}.6" for number, topic in enumerate(TOPICS, 1)},
    borrows_clauses_from=None,
    report=ReportRules(
        language="en",
        units=("kwh_kg", "j_g"),
        unit_labels={"j_g": "MJ/t"},
        required_values=(("net_p", "as_received"),),
        required_contents=("moisture_total", "chlorine"),
        sourced_contents=(),
        states_bomb_value=False,
        own_symbols_on_sheet=False,
    ),
    symbol=lambda name, basis: f"Z_{{{name[:3]}}}",
)
'''
PEAT = {"moisture_analysis_pct": "4", "moisture_total_pct": "20", "sulfur_analysis_pct": "0.2"}


@pytest.fixture
def sixth(tmp_path, monkeypatch):
    (tmp_path / "xyz.py").write_text(SIXTH, encoding="utf-8")
    monkeypatch.setattr(standards, "__path__", [*standards.__path__, str(tmp_path)])
    standard = standards.load_standards()["xyz"]
    monkeypatch.setitem(calorimetry.STANDARDS, "xyz", standard)
    monkeypatch.setitem(calorimetry.METHODS, "xyz-6", methods_of(standard)["xyz-6"])
    yield standard
    del sys.modules["calorimetry.standards.xyz"], standards.xyz


def test_the_file_alone_makes_it_a_method(tmp_path):
    shutil.copytree(ROOT / "calorimetry", tmp_path / "calorimetry")
    (tmp_path / "calorimetry/standards/xyz.py").write_text(SIXTH, encoding="utf-8")
    program = (
        "import calorimetry; print(calorimetry.calculate_case({'method': 'xyz-6'})['method']['designation'])"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment, text=True
    )
    assert printed.strip() == "XYZ 6:2031"


def test_a_sample_goes_through_it_to_an_issued_report(sixth, analyst, qa, customer, bomb, api_of):
    records.make_calibration(bomb)
    sample = records.make_sample(analyst, customer, method="xyz-6")
    address = f"/api/v1/samples/{sample.pk}/"
    assert (
        api_of(analyst).patch(address, PEAT | {"hydrogen_dry_pct": "5", "reason": "Analysed"}).status_code
        == 200
    )

    # 150 J/g apart is beyond ISO's limit but within this one's, which asks for three runs.
    sample = records.burn(sample, analyst, bomb, "2.4025", "2.4175")
    assert [
        (each["code"], each["clause"]) for each in sample.result.findings if each["severity"] == "error"
    ] == [("replicate-missing", sixth.cite("fuel-runs"))]
    sample = records.burn(sample, analyst, bomb, "2.4100")
    assert ["chlorine" in gap.message for gap in content_gaps(sample)] == [True]
    assert api_of(analyst).patch(address, {"chlorine_dry_pct": "0.05"}).status_code == 200
    sample = records.approve(records.calculated(sample), analyst, qa)

    issued = api_of(qa).post("/api/v1/reports/", {"samples": [sample.pk], "with_sheet": True})
    assert issued.status_code == 201, issued.text
    pdf = api_of(qa).get(f"/api/v1/reports/{issued.json()['id']}/pdf/").getvalue()
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())
    # (24 100 − 80 − 100 × 0.2) / 0.96 = 25 000 dry; (25 000 − 220 × 5) × 0.8 − 25 × 20 = 18 620 J/g net.
    assert sample.result.output["values"]["net_p"]["as_received"]["j_g"] == pytest.approx(18_620)
    assert all(part in text for part in ("XYZ 6:2031", "5.17", "kWh/kg", "MJ/t"))
    assert re.search(r"18 ?620", text)
    assert "ISO 1928" not in text


def test_findings_about_its_calibration_cite_it(sixth, analyst, customer, bomb):
    records.make_calibration(bomb, days_ago=300)
    sample = records.burn(records.make_sample(analyst, customer, method="xyz-6"), analyst, bomb, "2.5")
    clauses = {each["code"]: each["clause"] for each in sample.result.findings}
    assert clauses["calibration-expired"] == sixth.cite("recalibration")
    assert not [clause for clause in clauses.values() if "ISO 1928" in clause]


def test_no_code_outside_the_standards_asks_which_standard_it_is():
    names = "|".join(map(re.escape, calorimetry.STANDARDS))
    branch = re.compile(rf"""family["'\]]* *(==|!=|in |not in )|(==|!=|in \(?) *["']({names})["'] *if""")
    packages = ("calorimetry", "lab", "calibration", "samples", "reports", "qa", "joulebook", "templates")
    files = [
        path for name in packages for kind in ("py", "html") for path in (ROOT / name).rglob(f"*.{kind}")
    ]
    assert [
        str(path.relative_to(ROOT))
        for path in files
        if path.parent.name != "standards" and branch.search(path.read_text(encoding="utf-8"))
    ] == []
