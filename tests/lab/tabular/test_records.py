import io
from datetime import date, datetime
from decimal import Decimal

import pytest
from openpyxl import Workbook

from lab.tabular import AmbiguousFile, Field, Hints, read_records, read_table

FIELDS = (
    Field("name", "Name", "text", "проба"),
    Field("mass_g", "Mass", "mass", "mass, einwaage, масса", (0.005, 10)),
    Field("fuse_j", "Fuse", "heat", "fuse", needs_unit=True),
    Field("ash_pct", "Ash", "percent", "ash"),
    Field("count", "Count", "number"),
    Field("day", "Day", "date"),
)


def read(data, **hints):
    return read_records(read_table(data, FIELDS, Hints(**hints)), FIELDS, Hints(**hints))


def column(name, data, **hints):
    records = read(data, **hints)
    assert records.problems == []
    return [record.values.get(name) for record in records.rows]


def workbook_bytes(*sheets, formats=None):
    workbook = Workbook()
    for number, rows in enumerate(sheets):
        sheet = workbook.create_sheet(f"Day {number + 1}")
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    workbook.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    "cell",
    [
        "1234.5",
        "1234,5",
        "1,234.5",
        "1.234,5",
        "1 234,5",
        "1\xa0234,5",
        "1'234.5",
        "1.2345E+03",
        "１２３４.５",
    ],
)
def test_spellings_of_a_number(cell):
    assert column("count", f"name;count\nA;{cell}\n") == [Decimal("1234.5")]


def test_a_number_that_reads_two_ways_is_asked_about():
    with pytest.raises(AmbiguousFile, match=r"Row 2, column 2 \(count\): “1,234” can mean 1.234 or 1234"):
        read("name;count\nA;1,234\n")


@pytest.mark.parametrize(
    ("data", "hints", "expected"),
    [
        ("name;count\nA;1,234\nB;0,5\n", {}, "1.234"),
        ("name;count;mass\nA;1,234;1.0434\n", {}, "1234"),
        ("name;count\nA;1,234\n", {"decimal_mark": "point"}, "1234"),
        ("name,count\nA,1.234\n", {}, "1.234"),
    ],
)
def test_what_settles_a_number_that_reads_two_ways(data, hints, expected):
    assert column("count", data, **hints)[0] == Decimal(expected)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Mass", "1,234"),
        ("MASS [mg]", "1,234"),
        ("Einwaage in mg", "1234"),
        ("Масса, мг", "1234"),
        ("mass", "1234 mg"),
    ],
)
def test_a_mass_arrives_in_grams(heading, cell):
    assert column("mass_g", f"name;{heading}\nA;{cell}\n") == [Decimal("1.234")]


def test_calories_become_joules_but_are_never_assumed():
    assert column("fuse_j", "name,Fuse (cal)\nA,10\n") == [Decimal("41.868")]
    with pytest.raises(AmbiguousFile, match="names no unit"):
        read("name,Fuse\nA,10\n")
    assert column("fuse_j", "name,Fuse\nA,10\n", columns={"Fuse": "fuse_j:J"}) == [10]


@pytest.mark.parametrize(
    "cell",
    ["2026-03-14", "14.03.2026", "14.3.26", "14/03/26", "3/14/2026", "14 Mar 2026", "March 14, 2026",
     "14. März 2026", "14 марта 2026 г.", "14-Mar-26", "20260314", "2026/03/14", "46095"],
)  # fmt: skip
def test_spellings_of_a_date(cell):
    assert column("day", f"name;day\nA;{cell}\n") == [date(2026, 3, 14)]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("3/14/26 1:05:09 PM", "2026-03-14T13:05:09"),
        ("3/14/26 12:05 am", "2026-03-14T00:05"),
        ("2026-03-14T13:05:09+0530", "2026-03-14T13:05:09+05:30"),
    ],
)
def test_a_date_with_a_time(cell, expected):
    assert column("day", f"name;day\nA;{cell}\n") == [datetime.fromisoformat(expected)]


def test_day_or_month_first_is_never_guessed():
    with pytest.raises(AmbiguousFile, match="“03/04/26” can have the day or the month first"):
        read("name,day\nA,03/04/26\n")
    assert column("day", "name,day\nA,03/04/26\n", date_order="mdy") == [date(2026, 3, 4)]
    assert column("day", "name,day\nA,03/04/26\nB,13/04/26\n")[0] == date(2026, 4, 3)
    assert column("day", "name,Day (dd/mm/yy)\nA,03/04/26\n") == [date(2026, 4, 3)]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *((name, "cp1252") for name in ("Müller", "Café crème", "Größe", "São João", "Ångström")),
        *((name, "cp1252") for name in ("Pellets Ø 6 mm", "Chips 6 × 30 mm")),
        *((name, "cp1251") for name in ("Уголь", "торф", "Щепа сосновая", "ООО Ромашка", "1 г")),
        *((name, "gb18030") for name in ("苯甲酸", "煤样", "无烟煤")),
    ],
)
def test_legacy_encodings_are_told_apart_by_one_word(name, encoding):
    assert column("name", f"name;mass\n{name};1.0434\n".encode(encoding)) == [name]


def test_a_lone_letter_that_is_a_word_in_no_language_is_asked_about():
    with pytest.raises(AmbiguousFile, match="does not show its encoding"):
        column("name", "name;mass\nPellets ü1;1.0434\n".encode("cp1252"))


def test_another_encoding_is_asked_about():
    data = "name;mass\nŁódź;1.0434\n".encode("cp1250")
    with pytest.raises(AmbiguousFile, match="does not show its encoding"):
        read(data)
    assert column("name", data, encoding="windows-1250") == ["Łódź"]


def test_each_bad_cell_is_named_by_row_and_column():
    records = read("Export\n\nname,mass,day\nA,abc,2026-02-30\n\nB,inf,2026-02-28\nC, D,1.0,2026-02-28\n")
    assert [(problem.line, problem.column) for problem in records.problems] == [
        (4, "2 (mass)"), (4, "3 (day)"), (6, "2 (mass)"), (7, ""), (7, "2 (mass)"), (7, "3 (day)"),
    ]  # fmt: skip


def test_totals_are_left_out_and_a_sample_with_a_hash_is_not():
    assert column("name", "name,mass\n#12,1.0\n# reweighed\nname,mass\nB,1.1\nTotal,2.1\n") == ["#12", "B"]


def test_two_columns_for_one_field_are_asked_about():
    data = "name,mass,Einwaage\nA,1.0,1.1\n"
    with pytest.raises(AmbiguousFile, match="both look like"):
        read(data)
    assert column("mass_g", data, columns={"einwaage": "mass_g"}) == [Decimal("1.1")]


def test_a_workbook_s_numbers_percentages_and_errors():
    rows = [["name", "count", "ash"], [17, 1.234, 0.031], ["B", "#DIV/0!", 3.1]]
    records = read(workbook_bytes(rows, formats={"C2": "0.0%"}))
    assert records.rows[0].values == {"name": "17", "count": Decimal("1.234"), "ash_pct": Decimal("3.1")}
    assert [str(problem) for problem in records.problems] == [
        "Row 3, column 2 (count): “#DIV/0!” is not a number."
    ]


def test_two_sheets_with_tables_are_asked_about():
    data = workbook_bytes([["name", "mass"], ["A", 1]], [["name", "mass"], ["B", 1]])
    with pytest.raises(AmbiguousFile) as caught:
        read(data)
    assert caught.value.choices == ("Day 1", "Day 2")
    assert column("name", data, sheet="Day 2") == ["B"]
