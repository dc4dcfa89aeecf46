"""Puts a whole report together."""

from collections.abc import Iterator, Sequence
from datetime import date

from django.utils import translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.models import Laboratory
from lab.version import software_version
from reports.models import Report
from reports.selectors.draft import Draft
from reports.selectors.particulars import tidy

from .amendment import changes_between, write_amendment
from .results import write_summary
from .sample import written_sample
from .sheet import write_sheets
from .writer import Json, Writer

LAYOUT = 2  # content without one was issued by release 0.1, and keeps its look


def compose(draft: Draft, particulars: Json, report: Report | None = None) -> Json:
    """The content of `report`, which has its number and is about to be saved; without one, of a preview."""
    laboratory = Laboratory.current()
    with translation.override(particulars["language"]):
        names = {"number": report}
        writer = Writer()
        _write_body(writer, draft, particulars, report)
        if draft.with_sheet:
            write_sheets(writer, draft.samples, particulars["samples"])
        head = particulars["laboratory"]
        return {
            "layout": LAYOUT,
            "fits_one_page": len(draft.samples) == 1 and not draft.with_sheet,
            "language": particulars["language"],
            "paper": laboratory.paper,
            "title": _("Test report %(number)s") % names if report else _("Draft test report"),
            "subtitle": _("Determination of calorific value by bomb calorimetry"),
            "laboratory": head["name"],
            "letterhead": [
                _on_one_line(head[name]) for name in ("address", "contact", "accreditation") if head[name]
            ],
            "logo_text": _("The laboratory's logo"),
            "notices": list(_notices(draft, particulars, report)),
            "watermark": "" if report else pgettext("report", "DRAFT"),
            "public_url": report.public_url if report else "",
            "qr_text": _("Scan to verify"),
            "blocks": writer.blocks,
            "page_of": _("Page %(page)s of %(pages)s") % {"page": "{page}", "pages": "{pages}"},
            "end": _("End of test report %(number)s") % names if report else _("End of the draft"),
        }


def _notices(draft: Draft, particulars: Json, report: Report | None) -> Iterator[str]:
    if report is None:
        yield _("This is a draft for checking. It has not been issued and must not be relied on.")
    if particulars["is_simulated"]:
        yield _("Simulated data from a demonstration laboratory. No real sample was tested.")
    if old := draft.replaces:
        names = {"number": old.number, "date": date_format(Laboratory.current().day_of(old.issued_at))}
        yield (
            _("This amendment replaces test report %(number)s of %(date)s, which is no longer valid.") % names
        )


def _on_one_line(address: str) -> str:
    return ", ".join(line.strip(" ,") for line in address.splitlines() if line.strip())


def _write_front(writer: Writer, particulars: Json, issued_on: date | None) -> None:
    customer = particulars["customer"]
    writer.facts(
        [
            (
                pgettext("report", "Customer"),
                "\n".join(filter(None, [customer["name"], _on_one_line(customer["address"])])),
            ),
            (
                pgettext("report", "Date of issue"),
                date_format(issued_on) if issued_on else _("not yet issued"),
            ),
            (pgettext("report", "Contact"), customer["contact"]),
            (pgettext("report", "Place of testing"), _("the laboratory's address above")),
        ],
        across=2,
    )


def _write_body(writer: Writer, draft: Draft, particulars: Json, report: Report | None) -> None:
    """One sample opens with its ordered value, and several with a table of them all."""
    samples = particulars["samples"]
    issued_on = Laboratory.current().day_of(report.issued_at) if report else None
    if len(samples) == 1:
        heading, headline, *rest = written_sample(samples[0]).blocks
        writer.blocks.append(headline)
        _write_front(writer, particulars, issued_on)
        _write_changes(writer, draft, particulars)
        writer.blocks += [heading, *rest]
        _write_notes(writer, samples, report)
    else:
        _write_front(writer, particulars, issued_on)
        write_summary(writer, samples)
        _write_changes(writer, draft, particulars)
        _write_notes(writer, samples, report)
        for sample in samples:
            writer.blocks += written_sample(sample, new_page=True).blocks


def _write_changes(writer: Writer, draft: Draft, particulars: Json) -> None:
    if draft.replaces:
        write_amendment(writer, changes_between(draft.replaces.particulars, particulars), tidy(draft.reason))


def _write_notes(writer: Writer, samples: Sequence[Json], report: Report | None) -> None:
    writer.paragraphs([" ".join(_statements(samples))], small=True)
    if report:
        names = {"name": str(report.issued_by), "version": software_version(), "url": report.public_url}
        issued = _("Issued by %(name)s with Joulebook %(version)s.") % names
        check = _("Check that this report is current at %(url)s") % names
        head = _("Head of the audit chain: %(head)s") % {"head": report.chain_head}
        writer.paragraphs([f"{issued} {check}\n{head}"], small=True)


def _statements(samples: Sequence[Json]) -> Iterator[str]:
    """ISO/IEC 17025 7.8.2.1 l), 7.8.2.2 and 7.8.3.1 c)."""
    yield _("The results relate only to the items tested.")
    yield _(
        "Where the customer took the sample, they apply to the sample as received, "
        "and its description and the details of sampling are the customer's."
    )
    if any(
        content["source"] == "customer" for sample in samples for content in sample["composition"].values()
    ):
        yield _("The laboratory is not responsible for the customer's data, which can affect the results.")
    yield (
        _(
            "U, also written after ±, is the expanded uncertainty: the standard uncertainty times the "
            "coverage factor k, for a probability of about %(probability)s. It excludes sampling."
        )
        % {"probability": "95\u00a0%"}
    )
    yield _("This report may be reproduced only in full, unless the laboratory agrees in writing.")
