"""One sample's part of a report: what it is, what was found, and who vouches for it."""

from collections.abc import Iterator

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calorimetry.choices import INSTRUMENT_CORRECTIONS

from .conformity import write_conformity
from .contents import write_composition
from .departures import departure_text, once_each, without_advice
from .method import own_method
from .notation import day, method_name, run_units, value_name
from .results import leading_key, write_headline, write_values
from .runs import traceability, write_runs
from .writer import Json, Writer


def written_sample(sample: Json, *, new_page: bool = False) -> Writer:
    """Its first two blocks are its heading and its ordered value."""
    writer = Writer()
    writer.heading(_("Sample %(number)s") % {"number": sample["number"]}, 1, new_page=new_page)
    write_headline(writer, sample)
    writer.facts(_identity(sample), across=2)
    write_values(writer, sample)
    write_conformity(writer, sample)
    write_composition(writer, sample)
    write_runs(writer, sample)
    writer.heading(_("Remarks and authorisation"))
    writer.facts(
        [
            (_("Basis of the method"), " ".join(own_method(sample))),
            (
                _("Deviations from the method"),
                "\n".join(_deviations(sample)) or pgettext("deviations", "none"),
            ),
            (_("Unusual features"), "\n".join(_remarks(sample)) or pgettext("features", "none noted")),
            (_("Traceability"), "\n".join(traceability(sample))),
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
        (pgettext("report", "Order number"), sample.get("order_number", "")),
        (pgettext("report", "Sampled by"), sample["sampled_by"] or not_stated),
        (pgettext("report", "Date of sampling"), day(sample["sampled_on"]) or not_stated),
        (pgettext("report", "Sampling procedure"), sample["sampling_procedure"] or not_stated),
        (pgettext("report", "Date of receipt"), day(sample["received_on"])),
        (pgettext("report", "Condition on receipt"), sample["condition"] or not_stated),
        (pgettext("report", "Date of test"), ", ".join(map(day, days))),
    ]


def _deviations(sample: Json) -> Iterator[str]:
    if sample["deviations"]:
        yield sample["deviations"]
    yield from once_each(
        (each, departure_text(each, run_units(sample))) for each in sample.get("departures", ())
    )


def _remarks(sample: Json) -> Iterator[str]:
    if sample["remarks"]:
        yield sample["remarks"]
    if sample.get("is_ordered") and tuple(sample["ordered"]) != leading_key(sample):
        yield _("The ordered value was not determined: %(value)s.") % {
            "value": value_name(*sample["ordered"])
        }
    for run in sample["runs"]:
        names = {"run": run["label"], "reason": run["discarded"]}
        if run["discarded"]:
            yield _("Run %(run)s was discarded: %(reason)s") % names
        elif not run["counts"]:
            yield _("Run %(run)s does not count towards the result.") % names
    yield from once_each(
        (finding, without_advice(finding, run_units(sample))) for finding in sample["findings"]
    )
    by_instrument = [run for run in sample["runs"] if run["counts"] and run.get("instrument_corrections")]
    yield from once_each(({"run": run["label"]}, _already_corrected(run)) for run in by_instrument)


def _already_corrected(run: Json) -> str:
    names = "; ".join(_(INSTRUMENT_CORRECTIONS[name]).lower() for name in run["instrument_corrections"])
    return _("The instrument's result already includes these corrections: %(names)s.") % {"names": names}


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
