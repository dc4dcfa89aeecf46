"""One sample's part of a report: what it is, what was found, and who vouches for it."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.display.messages import finding_text

from .conformity import write_conformity
from .notation import day, method_name
from .results import write_composition, write_values
from .runs import write_runs
from .writer import Json, Writer

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-ЯЁ])")


def written_sample(sample: Json, *, new_page: bool = False) -> Writer:
    writer = Writer()
    writer.heading(_("Sample %(number)s") % {"number": sample["number"]}, 1, new_page=new_page)
    writer.facts(_identity(sample), across=2)
    write_values(writer, sample)
    write_conformity(writer, sample)
    write_composition(writer, sample)
    write_runs(writer, sample)
    writer.heading(_("Remarks and authorisation"))
    writer.facts(
        [
            (_("Deviations from the method"), sample["deviations"] or pgettext("deviations", "none")),
            (_("Unusual features"), "\n".join(_remarks(sample)) or pgettext("features", "none noted")),
            (_("Withdrawn earlier reports"), ", ".join(sample["withdrawn_reports"])),
            (_("Results authorised by"), _approval(sample["approval"])),
        ]
    )
    return writer


def _identity(sample: Json) -> list[tuple[str, str]]:
    not_stated = pgettext("report", "not stated")
    days = sorted({run["fired_on"] for run in sample["runs"] if run["counts"]})
    return [
        (pgettext("report", "Description"), sample["description"]),
        (pgettext("report", "Method"), method_name(sample)),
        (pgettext("report", "Fuel"), sample["fuel"]),
        (pgettext("report", "Customer's reference"), sample["customer_reference"]),
        (pgettext("report", "Sampled by"), sample["sampled_by"] or pgettext("sampled by", "the customer")),
        (pgettext("report", "Date of sampling"), day(sample["sampled_on"]) or not_stated),
        (pgettext("report", "Sampling procedure"), sample["sampling_procedure"] or not_stated),
        (pgettext("report", "Date of receipt"), day(sample["received_on"])),
        (pgettext("report", "Condition on receipt"), sample["condition"] or not_stated),
        (pgettext("report", "Date of test"), ", ".join(map(day, days))),
    ]


def _remarks(sample: Json) -> Iterator[str]:
    if sample["remarks"]:
        yield sample["remarks"]
    for run in sample["runs"]:
        names = {"run": run["label"], "reason": run["discarded"]}
        if run["discarded"]:
            yield _("Run %(run)s was discarded: %(reason)s") % names
        elif not run["counts"]:
            yield _("Run %(run)s does not count towards the result.") % names
    for finding in sample["findings"]:
        text = _without_advice(finding_text(finding))
        yield _("Run %(run)s: %(text)s") % {"run": finding["run"], "text": text} if finding["run"] else text


def _without_advice(message: str) -> str:
    """A finding ends by telling the analyst what to do next, which is nothing for a customer."""
    sentences = _SENTENCE_END.split(message)
    return " ".join(sentences[:-1] or sentences)


def _approval(approval: Json | None) -> str:
    if approval is None:
        return _("nobody yet")
    text = _("%(name)s, by electronic signature on %(date)s") % {
        "name": approval["name"],
        "date": day(approval["on"]),
    }
    if approval["own_work"]:
        text += "\n" + _("This person also did the work; there was no independent review.")
    return text
