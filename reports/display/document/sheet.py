"""The calculation sheet, as an annex for each sample."""

from collections.abc import Sequence
from itertools import groupby

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.display.calculation_steps import shown_steps
from lab.templatetags.sheets import cited
from lab.units import SI
from samples.models import Sample

from .notation import in_symbols, run_units
from .writer import Json, Writer, aside, column, row, span


def write_sheets(writer: Writer, samples: Sequence[Sample], particulars: Sequence[Json] = ()) -> None:
    units = {stated["number"]: run_units(stated) for stated in particulars}
    for sample in samples:
        assert sample.result
        sheet = sample.result.sheet()
        steps = shown_steps(sheet["steps"], sheet["runs"], units.get(sample.number, SI))
        rows = []
        for heading, part in groupby(steps, lambda step: step["heading"]):
            rows += [row(heading), *(_step_row(step, sheet["method"]["family"]) for step in part)]
        columns = [
            column(pgettext("report", "Step"), figure=True),
            column(pgettext("report", "Quantity and clause"), share=3),
            column(pgettext("report", "Calculation"), share=4),
            column(pgettext("report", "Result"), figure=True),
        ]
        note = _("The calculation carries full precision. It is shown here to eight significant digits.")
        writer.heading(_("Calculation sheet of sample %(number)s") % {"number": sample}, 1, new_page=True)
        writer.table(columns, rows, note=note)


def _step_row(step: Json, family: str) -> Json:
    equation = " = ".join(filter(None, [step["symbol"], step["formula"]]))
    worked = "\n= ".join(filter(None, [equation, step["substituted"]]))
    sourced = [given for given in step["inputs"] if given["source"]]
    if step["formula"]:
        sources = "; ".join(f"{given['symbol']}: {given['source']}" for given in sourced)
    else:
        sources = "; ".join(given["source"] for given in sourced)
    calculation = in_symbols(worked, family) + (
        in_symbols(f"\n{sources}", family, aside=True) if sources else []
    )
    result = [span(step["result"]), *aside(step["converted"])]
    return row(str(step["number"]), [span(step["title"]), *aside(cited(step["clause"]))], calculation, result)
