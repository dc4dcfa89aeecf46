"""The mails that go to a customer, in the language of the report."""

from django.conf import settings
from django.core.mail import EmailMessage
from django.utils import translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from lab.models import Laboratory
from reports.models import Mailing, Report


def message_of(mailing: Mailing) -> EmailMessage:
    report = mailing.report
    is_report = mailing.kind == Mailing.Kind.REPORT
    with translation.override(report.language):
        subject, text = _on_issue(report) if is_report else _on_withdrawal(report)
        check = _("Check that this report is current at %(url)s") % {"url": report.public_url}
        samples = _("Samples: %(samples)s") % {
            "samples": ", ".join(map(_named, report.particulars["samples"]))
        }
    laboratory = report.particulars["laboratory"]
    signature = "\n".join(filter(None, [laboratory["name"], laboratory["contact"]]))
    # The same id on every attempt lets the receiver drop a copy, should a worker die just after sending.
    domain = settings.DEFAULT_FROM_EMAIL.rpartition("@")[2].strip("> ")
    message = EmailMessage(
        " ".join(f"{subject} · {laboratory['name']}".split()),
        "\n\n".join([text, samples, check, signature]),
        to=[mailing.address],
        headers={"Message-ID": f"<{mailing.pk}.{report.sha256[:16]}@{domain}>"},
    )
    if is_report:
        message.attach(report.pdf.name, bytes(report.pdf.content), "application/pdf")
    return message


def _on_issue(report: Report) -> tuple[str, str]:
    names = {"number": report, "old": report.replaces}
    if report.replaces:
        text = _("Test report %(number)s is attached. It replaces %(old)s, which is no longer valid.")
        return _("Test report %(number)s replaces %(old)s") % names, text % names
    return _("Test report %(number)s") % names, _("Test report %(number)s is attached.") % names


def _on_withdrawal(report: Report) -> tuple[str, str]:
    day = date_format(Laboratory.current().day_of(report.ending.ended_at))
    names = {"number": report, "date": day, "reason": report.ending.reason}
    text = _("Test report %(number)s was withdrawn on %(date)s. Do not use its results.") % names
    return _("Test report %(number)s is withdrawn") % names, f"{text}\n{_('Reason: %(reason)s') % names}"


def _named(sample: dict[str, str]) -> str:
    reference = sample["customer_reference"]
    return f"{sample['number']} ({reference})" if reference else sample["number"]
