"""What an amendment changes. Both reports are worded afresh, so new wording never shows as a change."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from .notation import NOTHING
from .sample import written_sample
from .writer import Json, Writer, column, row


class Change(NamedTuple):
    sample: str  # its number; empty for the report as a whole
    what: str
    old: str
    new: str


def changes_between(old: Json, new: Json) -> list[Change]:
    """From two reports' particulars, in the active language."""
    changes = list(_differences("", _general(old), _general(new)))
    was, now = ({sample["number"]: sample for sample in each["samples"]} for each in (old, new))
    for number in sorted(was | now):
        if number in was and number in now:
            both = (was[number], _as_far_as_stated(now[number], was[number]))
            changes += _differences(number, *(written_sample(sample).stated for sample in both))
        else:
            what = pgettext("report", "Sample")
            changes.append(Change(number, what, _included(number in was), _included(number in now)))
    return changes


def write_amendment(writer: Writer, changes: Sequence[Change], reason: str) -> None:
    writer.heading(pgettext("report", "Amendment"), 1)
    writer.facts([(pgettext("report", "Reason"), reason)])
    rows, sample = [], ""
    for change in changes:
        if change.sample != sample:
            sample = change.sample
            rows.append(row(_("Sample %(number)s") % {"number": sample}))
        rows.append(row(change.what, change.old, change.new))
    labels = (_("What changed"), _("In the replaced report"), _("In this report"))
    writer.table([column(label, share=1) for label in labels], rows)


def _as_far_as_stated(new: Json, old: Json) -> Json:
    """What an earlier version's report had no place for is no change. A departure that it left out is one."""
    runs = [{key: run[key] for key in run.keys() & old["runs"][0].keys()} for run in new["runs"]]
    same_units = {"run_units": old.get("run_units", {})}
    return {key: new[key] for key in new.keys() & {*old, "departures"}} | same_units | {"runs": runs}


def _general(particulars: Json) -> dict[str, str]:
    customer, laboratory = particulars["customer"], particulars["laboratory"]
    return {
        _("Customer's name"): customer["name"],
        _("Customer's address"): customer["address"],
        _("Customer's contact"): customer["contact"],
        _("Laboratory's name"): laboratory["name"],
        _("Laboratory's address"): laboratory["address"],
        _("Laboratory's contact"): laboratory["contact"],
        pgettext("report", "Accreditation"): laboratory["accreditation"],
        pgettext("report", "Language"): dict(settings.LANGUAGES)[particulars["language"]],
        pgettext("report", "Calculation sheet"): _included(particulars["with_sheet"]),
    }


def _included(is_included: bool) -> str:
    return pgettext("report", "included") if is_included else pgettext("report", "not included")


def _differences(sample: str, old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[Change]:
    for what in {**new, **old}:
        was, now = old.get(what) or NOTHING, new.get(what) or NOTHING
        if was != now:
            yield Change(sample, what, was, now)
