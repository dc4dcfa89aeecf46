"""One sheet, written as each kind of file by that format's own library."""

import csv
import io
from dataclasses import dataclass
from datetime import date, datetime, timedelta

import openpyxl
import xlwt
from odf import table as odf_table
from odf.opendocument import OpenDocumentSpreadsheet
from odf.text import P


@dataclass(frozen=True)
class Percent:
    """Shown as 9.6%, stored as 0.096."""

    shown: float


ERROR = "#DIV/0!"


def as_csv(rows, merged=()):
    def text(value):
        if isinstance(value, timedelta):
            return f"{value // timedelta(hours=1)}:{value // timedelta(minutes=1) % 60:02}:00"
        return f"{value.shown}%" if isinstance(value, Percent) else value

    csv.writer(file := io.StringIO()).writerows([text(value) for value in row] for row in rows)
    return file.getvalue().encode()


def as_xlsx(rows, merged=()):
    """A merged range is its first row and column, then its last, counted from 0."""
    workbook = openpyxl.Workbook()
    for row, column, value in _cells(rows):
        cell = workbook.active.cell(row + 1, column + 1, _stored(value))
        if isinstance(value, Percent | timedelta):
            cell.number_format = "0.0%" if isinstance(value, Percent) else "h:mm"
    for top, left, bottom, right in merged:
        workbook.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    workbook.save(file := io.BytesIO())
    return file.getvalue()


def as_xls(rows, merged=()):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Sheet")
    formats = {Percent: "0.00%", date: "YYYY-MM-DD", datetime: "YYYY-MM-DD h:mm", timedelta: "h:mm"}
    styles = {kind: xlwt.easyxf(num_format_str=text) for kind, text in formats.items()}
    for row, column, value in _cells(rows):
        if value == ERROR:
            sheet.row(row).set_cell_error(column, ERROR)
        else:
            sheet.write(row, column, _stored(value), styles.get(type(value), xlwt.Style.default_style))
    for top, left, bottom, right in merged:
        sheet.merged_ranges.append((top, bottom, left, right))
    workbook.save(file := io.BytesIO())
    return file.getvalue()


def as_ods(rows, merged=()):
    """With the repeated empty cells and rows that LibreOffice pads a sheet with."""
    document, sheet = OpenDocumentSpreadsheet(), odf_table.Table(name="Sheet")
    spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merged}
    for at, values in enumerate(rows):
        sheet.addElement(row := odf_table.TableRow())
        for column, value in enumerate(values):
            down, across = spans.get((at, column), (1, 1))
            cell = odf_table.TableCell(numberrowsspanned=down, numbercolumnsspanned=across, **_typed(value))
            if isinstance(value, str):
                cell.addElement(P(text=value))
            row.addElement(cell)
        row.addElement(odf_table.TableCell(numbercolumnsrepeated=16_000))
    sheet.addElement(padding := odf_table.TableRow(numberrowsrepeated=1_000_000))
    padding.addElement(odf_table.TableCell(numbercolumnsrepeated=16_000))
    document.spreadsheet.addElement(sheet)
    document.write(file := io.BytesIO())
    return file.getvalue()


WRITERS = {"csv": as_csv, "xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}


def _cells(rows):
    return ((r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row) if value is not None)


def _stored(value):
    if isinstance(value, timedelta):
        return value / timedelta(days=1)
    return value.shown / 100 if isinstance(value, Percent) else value


def _typed(value):
    match value:
        case None:
            return {}
        case str() if value == ERROR:
            return {"valuetype": "float", "value": 0, "formula": "of:=1/0"}
        case str():
            return {"valuetype": "string"}
        case Percent():
            return {"valuetype": "percentage", "value": _stored(value)}
        case date():
            return {"valuetype": "date", "datevalue": value.isoformat()}
        case timedelta():
            minutes = value // timedelta(minutes=1)
            return {"valuetype": "time", "timevalue": f"PT{minutes // 60:02}H{minutes % 60:02}M00S"}
    return {"valuetype": "float", "value": value}
