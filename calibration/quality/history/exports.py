from io import BytesIO

from django.http import FileResponse
from django.utils import timezone, translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calibration.quality.history.plots import plots_of
from calibration.quality.history.records import History
from calibration.quality.history.tables import tables_of
from lab.display.numbers import format_number
from lab.display.pdf import render_pdf
from lab.models import Laboratory
from lab.tabular import write_xlsx
from lab.version import software_version


def title_of(history: History) -> str:
    return _("History of %(equipment)s") % {"equipment": history}


def as_spreadsheet(history: History) -> FileResponse:
    sheets = {
        table.title: ([column.header for column in table.columns], [cells for _record, cells in table.rows])
        for table in tables_of(history)
    }
    return FileResponse(write_xlsx(sheets), as_attachment=True, filename=_file_name(history, "xlsx"))


def as_pdf(history: History) -> FileResponse:
    laboratory, now = Laboratory.current(), timezone.now()
    calorimeter, bomb = history.calorimeter, history.bomb
    data = {
        "title": title_of(history),
        "laboratory": laboratory.name,
        "language": translation.get_language()[:2],
        "paper": laboratory.paper,
        "page_of": _("Page {page} of {pages}"),
        "watermark": _("Simulated") if laboratory.is_demo else "",
        "facts": [
            (_("Calorimeter"), _described(calorimeter.name, calorimeter.make, calorimeter.serial_number)),
            (
                _("Printed"),
                f"{date_format(timezone.localtime(now), 'DATETIME_FORMAT')} ({laboratory.time_zone})",
            ),
            (_("Bomb"), _described(bomb.name, bomb.make, bomb.serial_number)),
            (_("Software"), f"Joulebook {software_version()}"),
            (_("Firings of the bomb"), format_number(history.firings)),
        ],
        "plots": [plot.for_print() for plot in plots_of(history)],
        "tables": [
            {
                "title": table.title,
                "columns": [vars(column) for column in table.columns],
                "rows": [table.texts(cells) for _record, cells in table.rows],
            }
            for table in tables_of(history)
            if table.rows
        ],
    }
    pdf = render_pdf("quality/history.typ", data, made_at=now)
    return FileResponse(BytesIO(pdf), as_attachment=True, filename=_file_name(history, "pdf"))


def _described(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def _file_name(history: History, extension: str) -> str:
    return f"{title_of(history).replace('/', '-')}.{extension}"
