import csv
import io
from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import count, islice

from django.utils import timezone
from openpyxl import load_workbook

from lab.tabular import write_csv, write_xlsx

HEADERS = ["Sample", "Mass (g)", "Net (J/g)", "Received", "Fired", "Remark", "Empty"]
ROW = [
    "=1+1",
    Decimal("1.0430"),
    -120,
    date(2026, 3, 4),
    datetime(2026, 3, 4, 23, 30, tzinfo=UTC),
    "Щ\x07",
    None,
]


def test_csv_keeps_formulas_as_text_and_numbers_as_numbers():
    with timezone.override("Europe/Berlin"):
        text = b"".join(write_csv(HEADERS, [ROW])).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text))) == [
        HEADERS,
        ["'=1+1", "1.0430", "-120", "2026-03-04", "2026-03-05 00:30:00", "Щ\ufffd", ""],
    ]


def test_csv_streams():
    endless = ([number] for number in count())
    assert list(islice(write_csv(["n"], endless), 2))[1].startswith(b"0\r\n1\r\n")


def test_xlsx_keeps_each_value_s_type():
    with (
        timezone.override("Europe/Berlin"),
        write_xlsx({"Runs: 3/4": (HEADERS, [ROW]), "More": (["a"], [])}) as file,
    ):
        workbook = load_workbook(file)
    assert workbook.sheetnames == ["Runs  3 4", "More"]
    cells = workbook.worksheets[0][2]
    assert [cell.data_type for cell in cells[:6]] == ["s", "n", "n", "d", "d", "s"]
    assert [cell.value for cell in cells[:3]] == ["=1+1", 1.043, -120]
    assert cells[4].value.isoformat() == "2026-03-05T00:30:00"
