import json
from argparse import ArgumentParser
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calorimetry
from lab.tabular import UnreadableFile
from samples.imports.parr import HEADER, ParrSettings
from samples.imports.reading import add_read_arguments, describe_arguments, describe_file, pasted_samples
from tests.samples.imports.damage import PIECES, damaged_files
from tests.samples.imports.examples import PARR, SPIKED, TRACE

RUNS = "Sample,Date,Time,Mass (g),Rise (K),Fuse (J)\nC-17,2026-03-04,09:15,1.0434,2.63,60\n"


def from_flags(data, *flags):
    parser = ArgumentParser()
    add_read_arguments(parser)
    return describe_arguments("runs.csv", data, parser.parse_args(flags))


def test_a_trace_comes_with_its_rise():
    described = describe_file("trace.csv", TRACE.encode())
    assert (described["kind"], described["fired_min"]) == ("trace", 5)
    assert described["rise_k"] == pytest.approx(2.5, abs=0.003)


@pytest.mark.parametrize(
    "data",
    [
        RUNS.encode(),
        b"sample,fired_at,mass_g,rise_k,fuse_j\nC-17,2026-03-04T09:15:00,1.0434,2.63,60\n",
        "Probe;Datum;Einwaage [mg];Temperaturanstieg [K];Zündfaden [J]\n"
        "C-17;04.03.2026 09:15;1.043,4;2,63;60".encode("cp1252"),
        "Проба\tДата и время\tМасса навески, г\tΔT, К\tЗапал, Дж\nC-17\t4.3.26 9:15\t1,0434\t2,63\t60".encode(
            "utf-16"
        ),
    ],
)
def test_a_table_of_runs_in_three_languages(data):
    run = {
        "sample": "C-17",
        "fired_at": "2026-03-04T09:15:00",
        "mass_g": 1.0434,
        "rise_k": 2.63,
        "fuse_j": 60,
    }
    assert describe_file("runs.csv", data) == {"kind": "runs", "runs": [run], "notes": []}


def test_an_analysis_without_a_basis_is_left_out_and_named():
    described = describe_file(
        "a.csv", b"Sample,Total moisture (%),Ash (dry) %,Sulfur (%)\nC-17,8.9,12.1,0.3\n"
    )
    assert described["analyses"] == [{"sample": "C-17", "moisture_total_pct": 8.9, "ash_dry_pct": 12.1}]
    assert "No basis is given for these columns: 4 (Sulfur (%))" in described["notes"][0]


def test_pasted_samples():
    records = pasted_samples("Customer\tDescription\tMethod\nTotal\tCoal, washed; 0-10 mm\tiso-1928\n")
    assert [record.values for record in records.rows] == [
        {"customer": "Total", "description": "Coal, washed; 0-10 mm", "method": "iso-1928"}
    ]


def test_an_ambiguity_names_its_flag():
    data = RUNS.replace("2026-03-04", "03/04/26").encode()
    with pytest.raises(UnreadableFile, match=r"Row 2, column 2 \(Date\).*--date-order dmy\|mdy"):
        from_flags(data)
    assert from_flags(data, "--date-order", "dmy")["runs"][0]["fired_at"] == "2026-04-03T09:15:00"


def test_an_unknown_layout_is_read_once_its_columns_are_named():
    flags = ["--column", "Kennung=sample", "--column", "#2=mass_g:mg", "--column", "Hub=rise_k"]
    (run,) = from_flags(b"Kennung;EW;Hub\nC-17;1043,4;2,63\n", *flags)["runs"]
    assert run == {"sample": "C-17", "fired_at": None, "mass_g": 1.0434, "rise_k": 2.63}


@pytest.mark.parametrize("data", [PARR, HEADER.encode() + b"\n" + PARR.split(b",,,,")[0]])
def test_a_parr_run_reproduces_the_instrument_s_result(data):
    (run,) = describe_file("C-17.det.finl.csv", data)["runs"]
    assert (run["sample"], run["fired_at"]) == ("C-17", "2024-03-04T09:15:00")
    case = {
        "method": "iso-1928",
        "calibration": {"heat_capacity_j_k": run["instrument_heat_capacity_j_k"]},
        "runs": [{key: run[key] for key in ("mass_g", "rise_k", "fuse_j", "nitric_j")}],
        "sample": {"sulfur_analysis_pct": 0},
    }
    assert calorimetry.calculate_case(case)["runs"][0]["gross_j_g"] / 4.1868 == pytest.approx(
        6664.2131, abs=0.01
    )
    assert run["instrument_gross_j_g"] == pytest.approx(6664.2131 * 4.1868)


@pytest.mark.parametrize("data", [PARR.replace(b",", b"\t"), b"Bench 2" + b"," * 35 + b"\n" + PARR])
def test_a_parr_file_that_went_through_a_spreadsheet_reads_the_same(data):
    assert describe_file("a.csv", data)["runs"] == describe_file("a.csv", PARR)["runs"]


def test_a_parr_line_that_is_cut_short_is_not_passed_over():
    with pytest.raises(UnreadableFile, match="Row 2, column 24"):
        describe_file("a.csv", PARR + PARR[:60])


def test_an_empty_column_between_tabs_keeps_its_place():
    described = from_flags(b"C-1\t\t1.04\t2.6\nC-2\t\t1.05\t2.7\n", "--column=#3=mass_g")
    assert [run["mass_g"] for run in described["runs"]] == [1.04, 1.05]


def test_korean_is_not_taken_for_chinese():
    with pytest.raises(UnreadableFile, match="cp949"):
        describe_file("a.csv", RUNS.replace("C-17", "무연탄 시료").encode("cp949"))


def test_parr_settings_that_the_file_cannot_prove_are_not_assumed():
    described = describe_file("C-17.det.finl.csv", SPIKED)
    assert not {"fuse_j", "nitric_j", "aid_j_g"} & set(described["runs"][0])
    assert len(described["notes"]) == 3
    given_settings = ParrSettings(Decimal(1), Decimal("0.0709"), Decimal(26454), acid_is_total=True)
    (run,) = describe_file("C-17.det.finl.csv", SPIKED, parr=given_settings)["runs"]
    assert (run["fuse_j"], run["carbonate_ml"], run["aid_j_g"]) == (pytest.approx(0.015 * 4.1868), 8, 26454)


def test_a_weighed_parr_sample_has_only_its_mass():
    (run,) = describe_file("C-17.det.pwgh.csv", PARR.replace(b"2.65,6664.2131", b"0,0"))["runs"]
    assert run == {"sample": "C-17", "fired_at": None, "mass_g": 0.95}


@settings(derandomize=True, deadline=None, max_examples=400)
@given(
    st.binary(max_size=200) | damaged_files() | st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode)
)
def test_any_bytes_give_a_result_or_a_clear_refusal(data):
    described = None
    with suppress(UnreadableFile):
        described = describe_file("file.csv", data)
    assert described is None or json.dumps(described, allow_nan=False)
