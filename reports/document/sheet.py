"""The calculation sheet, as an annex for each sample."""

from collections.abc import Sequence
from itertools import groupby

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.sheets import shown_steps
from samples.models import Sample

from .notation import subscripted
from .writer import Json, Writer, column, row


def write_sheets(writer: Writer, samples: Sequence[Sample]) -> None:
    for sample in samples:
        assert sample.result
        sheet = sample.result.sheet()
        steps = shown_steps(sheet["steps"], sheet["runs"])
        rows = []
        for heading, part in groupby(steps, lambda step: step["heading"]):
            rows += [row(heading), *map(_step_row, part)]
        columns = [
            column(pgettext("report", "Step"), figure=True),
            column(pgettext("report", "Quantity and clause"), share=2),
            column(pgettext("report", "Calculation"), share=3),
            column(pgettext("report", "Result"), figure=True),
        ]
        note = _("The calculation carries full precision. It is shown here to eight significant digits.")
        writer.heading(_("Calculation sheet of sample %(number)s") % {"number": sample}, 1, new_page=True)
        writer.table(columns, rows, note=note)


def _step_row(step: Json) -> Json:
    lines = [" = ".join(filter(None, [step["symbol"], step["formula"]]))]
    if step["substituted"]:
        lines.append(f"= {step['substituted']}")
    lines += [f"{given['symbol']}: {given['source']}" for given in step["inputs"] if given["source"]]
    named = "\n".join(filter(None, [step["title"], step["clause"]]))
    return row(str(step["number"]), named, subscripted("\n".join(lines)), step["result"])
