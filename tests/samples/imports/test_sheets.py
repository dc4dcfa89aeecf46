"""Sheets as people lay them out: headings over groups, hidden cells, formats and formulas."""

import io

import openpyxl
import pytest
import xlwt
from odf import opendocument, table
from openpyxl.styles import Alignment

from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from samples.imports.forms.columns import ColumnsForm, current_choice, name_of
from samples.imports.reading import describe_file
from tests.lab.tabular.sheets import ERROR, WRITERS, as_ods, as_xlsx
from tests.samples.imports.examples import problems_of

CENTRED = ",,As received,,,Dry basis,\nSample,Moisture,Ash,VM,C,H,N\nA,10,5,30,50,6,1\n"
RUNS = [["Sample", "Mass (g)", "Rise (K)"], ["A", 1.0, 2.0], ["A", 1.1, 2.2]]


def read(data, **hints):
    return describe_file("file", data.encode() if isinstance(data, str) else data, hints=Hints(**hints))


def saved(workbook):
    workbook.save(file := io.BytesIO())
    return file.getvalue()


def opened(rows):
    workbook = openpyxl.load_workbook(io.BytesIO(as_xlsx(rows)))
    return workbook, workbook.active


@pytest.mark.parametrize(
    ("text", "column"),
    [
        (CENTRED, "5 (C)"),
        (",,As received,,,Dry,\nSample,GCV,Ash,VM,C,H,N\nA,18000,5,30,50,6,1", "5 (C)"),
        (",ar,,,dry,\nSample,Moisture,Ash,C,H,N\nA,10,5,50,6,1", "4 (C)"),
        ("Sample,,Ash,,,Sulfur,\n,ar,ad,db,ar,ad,db\nA,9,9.5,10,0.9,0.95,1", "5 (ar)"),
        (",ar,,,dry,,,daf,\nSample,Moisture,Ash,VM,S,Cl,C,H,N\nA,10,5,30,1,0.1,50,6,1", "7 (C)"),
        (",,ar,,,,dry,,\nSample,GCV,Ash,VM,S,C,H,N,Cl\nA,18000,5,30,1,50,6,1,0.1", "6 (C)"),
        (",,mg/kg,\nSample,S db,Cl db,N db\nA,5,8,9", "2 (S db)"),
        ("Sample,S db,Cl db,N db\n,,mg/kg,\nA,5,8,9", "2 (S db)"),
    ],
)
def test_it_asks_how_far_a_centred_heading_reaches(text, column):
    with pytest.raises(AmbiguousFile, match="not clear which columns") as asked:
        read(text)
    assert column in str(asked.value)


@pytest.mark.parametrize(
    "text",
    [
        ",As received,,,Dry,\nSample,Moisture,Ash,S,Ash,S\nA,10,9,0.9,10,1",
        ",,As received,,,Dry,,\nSample,Lot,Ash,VM,S,Ash,VM,S\nA,4,9,27,0.9,10,30,1",
        ",,Dry basis,,\nSample,Moisture,Ash,VM,S\nA,10,10,30,1",
    ],
)
def test_it_does_not_ask_where_the_names_below_decide(text):
    (row,) = read(text)["analyses"]
    assert (row["ash_dry_pct"], row["sulfur_dry_pct"]) == (10, 1)


def test_the_mapping_step_answers_it_also_where_nothing_is_changed(bring, coal):
    file = {"a.csv": b"Sample,S db,Cl db,N db\n,,mg/kg,\nC-17,0.5,80,0.9\n"}
    columns = (batch := bring(file)).files.get().preview["columns"]
    assert "not clear which columns" in problems_of(batch)[0][2]
    form = ColumnsForm({name_of(column): current_choice(column) for column in columns})
    form.add_columns(columns, ["analyses"])
    assert form.is_valid()
    chosen = form.chosen_columns({})
    assert chosen == {"S db": "sulfur_dry_pct", "N db": "nitrogen_dry_pct"}
    (row,) = read(file["a.csv"], columns={key: f"{name}:%" for key, name in chosen.items()})["analyses"]
    assert (row["sulfur_dry_pct"], row["chlorine_dry_pct"]) == (0.5, 0.008)


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_heading_centred_across_a_selection_ends_with_it(kind):
    rows = [[None, None, "Dry basis", None, None], ["Sample", "VM", "C", "H", "Ash"], ["A", 70, 50, 6, 5]]
    if kind == "xlsx":
        workbook, sheet = opened(rows)
        sheet["C1"].alignment = sheet["D1"].alignment = Alignment(horizontal="centerContinuous")
    else:
        sheet = (workbook := xlwt.Workbook()).add_sheet("Sheet")
        for column in (2, 3):
            sheet.write(0, column, rows[0][column], xlwt.easyxf("align: horz center_across_selection"))
        for line in (1, 2):
            for column, value in enumerate(rows[line]):
                sheet.write(line, column, value)
    assert read(saved(workbook))["analyses"] == [{"sample": "A", "carbon_dry_pct": 50, "hydrogen_dry_pct": 6}]


def test_it_asks_about_a_loose_heading_beside_a_merged_one():
    rows = [[None, "Dry basis", None, "mg/kg"], ["Sample", "Ash", "VM", "S db", "Cl db"], ["A", 5, 70, 8, 9]]
    with pytest.raises(AmbiguousFile, match=r"unit: 5 \(Cl db\)"):
        read(as_xlsx(rows, [(0, 1, 0, 2)]))


def test_a_basis_above_a_row_of_groups():
    rows = [[None, "Dry basis"], [None, "Proximate", None, "Ultimate"], ["Sample", "Ash", "VM", "C", "H"]]
    (row,) = read(as_xlsx([*rows, ["A", 5, 70, 50, 6]], [(0, 1, 0, 4), (1, 1, 1, 2), (1, 3, 1, 4)]))[
        "analyses"
    ]
    assert (row["ash_dry_pct"], row["hydrogen_dry_pct"]) == (5, 6)


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("first", [["B", None, None, None, ERROR], ["B", "Mean", 1.1, 2.3]])
def test_a_name_on_a_row_that_is_left_out_still_holds(kind, first):
    rows = [["Sample", "Run", "Mass (g)", "Rise (K)", "q"], ["A", 1, 1.0, 2.0], first, [None, 2, 1.1, 2.3]]
    assert [run["sample"] for run in read(WRITERS[kind](rows, [(2, 0, 3, 0)]))["runs"]] == ["A", "B"]


def test_other_cells_merged_from_an_unused_row_hold_too():
    rows = [["Date", *RUNS[0], "Fuse (J)"], ["2024-03-01", "A", 1, 2, 40], ["2024-03-05", "B", 0, 0, 50]]
    run = read(as_xlsx([*rows, [None, "C", 1, 2.2]], [(2, 0, 3, 0), (2, 4, 3, 4)]))["runs"][1]
    assert (run["fired_at"], run["fuse_j"]) == ("2024-03-05", 50)


def test_it_asks_about_a_row_just_outside_a_merged_name():
    described = read(as_xlsx([*RUNS[:2], [None, 1.1, 2.2], [None, 1.2, 2.4]], [(1, 0, 2, 0)]))
    assert [run["sample"] for run in described["runs"]] == ["A", "A", None]
    assert "name no sample: 4" in described["notes"][0]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_hidden_rows_and_columns_are_named(kind):
    if kind == "xlsx":
        workbook, sheet = opened(RUNS)
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True
    elif kind == "xls":
        sheet = (workbook := xlwt.Workbook()).add_sheet("Sheet")
        for line, row in enumerate(RUNS):
            for column, value in enumerate(row):
                sheet.write(line, column, value)
        sheet.row(2).hidden = sheet.col(1).hidden = True
    else:
        workbook = opendocument.load(io.BytesIO(as_ods(RUNS)))
        rows = workbook.getElementsByType(table.TableRow)
        rows[2].setAttribute("visibility", "filter")
        for visibility in ("visible", "collapse"):
            rows[0].parentNode.insertBefore(table.TableColumn(visibility=visibility), rows[0])
    about_rows, about_columns = read(saved(workbook))["notes"]
    assert about_rows.endswith(": 3.")
    assert about_columns.endswith(": 2 (Mass (g)).")


def test_a_unit_in_the_format_of_a_cell():
    workbook, sheet = opened([["Sample", "S db", "Cl db"], ["A", 8, 5]])
    sheet["B2"].number_format, sheet["C2"].number_format = '0" mg/kg"', '0\\ "ppm"'
    (row,) = read(saved(workbook))["analyses"]
    assert (row["sulfur_dry_pct"], row["chlorine_dry_pct"]) == (0.0008, 0.0005)


def test_a_formula_that_was_never_calculated_is_not_an_empty_cell():
    with pytest.raises(UnreadableFile, match=r"Row 3, column 3.*NOT_CALCULATED"):
        read(as_xlsx([*RUNS[:2], ["A", 1.1, "=24.2-22"]]))
