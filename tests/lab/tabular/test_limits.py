import io
import zipfile

import pytest
from openpyxl import Workbook

from lab.tabular import MAX_FILE_BYTES, Field, UnreadableFile, read_records, read_table, read_trace


def test_a_file_over_20_mb():
    with pytest.raises(UnreadableFile, match="larger than 20 MB"):
        read_trace(b"1" * (MAX_FILE_BYTES + 1))


def test_more_than_200_000_readings():
    with pytest.raises(UnreadableFile, match="at most 200 000 readings"):
        read_trace("1,22.4\n" * 200_001)


def test_more_than_100_000_rows():
    fields = [Field("a", "A", "text"), Field("b", "B", "text")]
    with pytest.raises(UnreadableFile, match="100 000 rows"):
        read_records(read_table("a,b\n" + "x,y\n" * 100_001, fields), fields)


@pytest.mark.parametrize(
    ("data", "message"), [("1," * 600, "500 columns"), ("1" * 100_001, "A line is longer")]
)
def test_rows_that_are_too_wide(data, message):
    with pytest.raises(UnreadableFile, match=message):
        read_trace(data)


def test_a_workbook_that_unpacks_to_too_much():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(101 * 2**20))
    with pytest.raises(UnreadableFile, match="larger than 100 MB"):
        read_trace(file.getvalue())


def test_a_stray_cell_in_a_workbook_s_far_corner_does_not_exhaust_memory():
    workbook = Workbook()
    workbook.active["A1"] = workbook.active["XFD1048576"] = 1
    workbook.save(file := io.BytesIO())
    with pytest.raises(UnreadableFile, match="stray cells"):
        read_trace(file.getvalue())
