"""The files in tables/, each of a kind that readers get wrong. expected.json has their values, and why."""

import json
from argparse import ArgumentParser
from functools import reduce
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from lab.tabular import UnreadableFile
from samples.imports.importing.batch import process
from samples.imports.models import Import
from samples.imports.reading import add_read_arguments, describe_arguments
from samples.models import Run, Sample
from tests.support import records

TABLES = Path(__file__).with_name("tables")
EXPECTED = json.loads((TABLES / "expected.json").read_text())
# The buttons to press, and what sample F-1, or else the first, then has.
ON_THE_PAGE = {
    "analyses-element-letters.csv": ({}, {"moisture_total_pct": 38, "carbon_dry_pct": 49}),
    "analyses-fractions.csv": ({"fractions": "yes"}, {"moisture_total_pct": 73.7, "ash_dry_pct": 3.9}),
    "analyses-no-basis.csv": ({"basis": "analysis"}, {"moisture_analysis_pct": 8.2, "ash_analysis_pct": 1.4}),
    "analyses-sd-column.csv": ({}, {"ash_dry_pct": 12.4, "sulfur_dry_pct": None}),
    "analyses-two-bases.csv": ({}, {"ash_dry_pct": 10, "ash_as_received_pct": None}),
    "analyses-two-row.xlsx": ({}, {"carbon_dry_pct": 49.2}),
    "crucible-weighings.csv": ({"ashing_c": "550"}, {"moisture_analysis": 8.42, "ash": 1.24}),
    "percent-cells.xls": ({}, {"moisture_total_pct": 9.6}),
    "results-pellet-weight.csv": ({"columns": "#3=instrument_gross_j_g:MJ/kg"}, {"gross_j_g": 18_324.9}),
    "results-without-rise.csv": ({}, {"gross_j_g": 18_324.9}),
    "runs-j-per-kg.csv": ({}, {"rise_k": 1.9012}),
    "runs-merged-sample.xlsx": ({}, {"run_count": 2}),
    "runs-unused-formula-rows.xlsx": ({}, {"run_count": 1}),
    "trace-mmss-cells.xlsx": ({}, {"rise_k": 2.5}),
    "trace-side-notes.xlsx": ({}, {"rise_k": 2.5}),
    "two-runs-own-clocks.csv": ({"columns": "#4=temperature"}, {"rise_k": 1.8}),
    "vernier-format2.txt": ({}, {"rise_k": 2.5}),
    "wrapped-columns.csv": ({}, {"rise_k": 2.5}),
}
FIRST_NAMES = {"analyses-two-row.xlsx": "1", "percent-cells.xls": "S26-00034"}


def at(value, step):
    return len(value) if step == "length" else value[int(step) if step.isdigit() else step]


@pytest.mark.parametrize(("name", "expected"), EXPECTED.items(), ids=EXPECTED)
def test_read(name, expected):
    add_read_arguments(parser := ArgumentParser())
    try:
        described = describe_arguments(
            name, (TABLES / name).read_bytes(), parser.parse_args(expected.get("args", []))
        )
    except UnreadableFile as refusal:
        described = {"notes": [str(refusal)]}
    assert expected.get("says", "") in " ".join(described["notes"])
    for path, (value, tolerance) in expected.get("expect", {}).items():
        assert reduce(at, path.split("."), described) == pytest.approx(value, abs=tolerance), path


@pytest.mark.parametrize("name", EXPECTED)
def test_the_import_page(name, client_of, analyst, customer, calibration):
    client, (answers, expected) = client_of(analyst), ON_THE_PAGE[name]
    first = FIRST_NAMES.get(name, "A-1" if name.startswith("results") else "F-1")
    for reference in dict.fromkeys([first, "2", "A-2", "A-3", "F-2", "F-3", "F-4"]):
        records.make_sample(analyst, customer, customer_reference=reference, **dict.fromkeys(records.COAL))
    sample = Sample.objects.get(customer_reference=first)
    is_trace = "readings.length" in EXPECTED[name].get("expect", {}) or name.startswith("trace")
    said = (
        {"sample": sample.number, "mass_g": "1"}
        if is_trace
        else {"sample": sample.number}
        if "merged" in name
        else {}
    )
    client.post("/imports/add/", {"files": SimpleUploadedFile(name, (TABLES / name).read_bytes()), **said})
    process((batch := Import.objects.get()).pk)
    for hint, choice in answers.items():
        assert f'name="{hint}" value="{choice}"' in client.get(batch.get_absolute_url()).text
        client.post(f"/imports/files/{batch.files.get().pk}/answer/", {hint: choice})
    client.post(f"/imports/{batch.pk}/confirm/")
    process(batch.pk)
    assert "The files were imported." in client.get(batch.get_absolute_url()).text

    result, run = records.calculated(sample).result, sample.runs.order_by("number").first()
    found = {key: float(value) for key, value in sample.analyses.items()} | {"run_count": sample.runs.count()}
    found |= {key: each["pct"] for key, each in result.output.get("determinations", {}).items()}
    found |= {"rise_k": run.corrected_rise_k, "gross_j_g": run.gross_j_g} if run else {}
    assert {key: found.get(key) for key in expected} == pytest.approx(expected, abs=0.005)


def test_each_of_two_traces_in_one_file_can_be_imported_once(bring, coal):
    file = {"C-17.csv": (TABLES / "two-runs-own-clocks.csv").read_bytes()}
    for column in ("#2", "#4", "#4"):
        bring(file, columns={column: "temperature"}, mass_g="1")
    assert Run.objects.count() == 2
