"""The PDF and the HTML as files."""

import hashlib
import html
import re
from collections import Counter
from io import BytesIO

import pytest
from django.utils import translation
from django.utils.html import strip_tags
from pypdf import PdfReader

from lab.display.pdf import unprintable
from lab.errors import Refused
from lab.models import Laboratory
from lab.services.laboratory import set_logo
from reports.display.rendering import as_html, as_pdf
from reports.models import Report
from reports.selectors.draft import Draft
from reports.selectors.preview import preview_pdf
from reports.services.issuing import amend_report, issue_report
from reports.services.specifications import add_specification
from samples.services.customers import update_customer
from tests.reports.support import FIVE_METHODS, Printed, corrected, logo_bytes, pages_of, printed, squeezed

MARKUP = '#let x = 1; $a^2$ <b>bold</b> *star* _under_ @ref // \\n "q" -- & Größe Уголь'
NO_FONT_HAS = "\U0010fffd"


def reader_of(report):
    return PdfReader(BytesIO(report.pdf.content))


def html_text(report):
    body = as_html(report.content, report.logo).partition("<body>")[2]
    return html.unescape(strip_tags(re.sub(r"</(td|th|dd|dt|p|h\d)>", r"\g<0> ", body)))


@pytest.mark.parametrize("language", ["en", "ru"])
def test_html_and_pdf_hold_the_same_values(language, approved_under, customer, analyst, qa):
    limit = {"kind": "net_p", "basis": "dry", "unit": "mj_kg", "minimum": "24.5", "rule": "guarded"}
    add_specification(by=qa, customer=customer, name="Contract", **limit)
    samples = [approved_under("gost-33106"), approved_under("astm-e711")]
    report = issue_report(samples, by=qa, language=language, with_all_values=True)
    corrected(samples[0], analyst, qa, moisture_total_pct="12.5")
    report = amend_report(report, by=qa, reason="Moisture mistyped")

    footer = re.compile(rf"[^\n]*{report.number} · Test laboratory.*", re.DOTALL)
    in_pdf = "\n".join(footer.sub("", page) for page in pages_of(report.pdf.content))
    in_html = html_text(report)

    assert re.sub(r"\D", "", in_html).count("25400") >= 2
    assert re.sub(r"\D", "", in_pdf) == re.sub(r"\D", "", in_html)  # the same digits in the same order
    assert not Counter(squeezed(in_html)) - Counter(squeezed(in_pdf))


@pytest.mark.parametrize(("paper", "size_pt"), [("a4", (595, 842)), ("us-letter", (612, 792))])
def test_it_is_pdf_a_on_the_laboratorys_paper(paper, size_pt, approved, qa):
    Laboratory.objects.update(paper=paper)
    reader = reader_of(issue_report([approved], by=qa))
    page = reader.pages[0]
    assert (round(page.mediabox.width), round(page.mediabox.height)) == size_pt
    assert b"<pdfaid:part>2</pdfaid:part>" in reader.root_object["/Metadata"].get_data()
    assert reader.root_object["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    for font in page["/Resources"]["/Font"].values():
        assert {"/FontFile2", "/FontFile3"} & set(font["/DescendantFonts"][0]["/FontDescriptor"])


def test_it_carries_the_logo_and_links_to_its_public_page(approved, qa):
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    report = issue_report([approved], by=qa)
    page = reader_of(report).pages[0]
    assert [picture.image.size for picture in page.images] == [(240, 240)]
    assert {link["/A"]["/URI"] for link in page["/Annots"]} == {report.public_url}


def test_the_same_content_gives_the_same_bytes(report):
    report = Report.objects.get(pk=report.pk)
    assert as_pdf(report.content, report.logo, report.issued_at) == bytes(report.pdf.content)


def test_an_issued_report_stays_as_it_was(report, customer, qa, client_of, monkeypatch):
    client, url = client_of(qa), report.get_absolute_url()
    before = client.get(f"{url}html/").getvalue()

    update_customer(customer, by=qa, name="Renamed")
    Laboratory.objects.update(name="Renamed")
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    monkeypatch.setattr("lab.display.pdf._source", lambda template: b"Another template")

    assert hashlib.sha256(client.get(f"{url}pdf/").getvalue()).hexdigest() == report.sha256
    assert client.get(f"{url}html/").getvalue() == before


def test_text_prints_as_typed(approved_under, customer, qa):
    update_customer(customer, by=qa, name=MARKUP)
    report = issue_report([approved_under(description=MARKUP, remarks=MARKUP)], by=qa)
    assert squeezed(printed(report)).count(squeezed(MARKUP)) == 3
    assert html_text(report).count(MARKUP) == 3
    assert "<b>" not in as_html(report.content, None)


def test_long_text_and_many_samples_stay_on_the_page(approved_under, customer, qa):
    update_customer(customer, by=qa, name="W" * 200, contact="x" * 200)
    long_texts = {"description": "Ж" * 300, "remarks": "Line\n" * 199, "customer_reference": "9" * 100}
    samples = [approved_under(**long_texts), *map(approved_under, FIVE_METHODS)]
    report = issue_report(samples, by=qa)

    places = []
    for page in reader_of(report).pages:
        page.extract_text(visitor_text=lambda text, cm, tm, *_: text.strip() and places.append(cm[4] + tm[4]))
    text = printed(report)
    assert max(places) < 595 - 50
    assert (text.count("W") >= 200, text.count("Ж"), text.count("Line")) == (True, 600, 199)
    assert all(text.count(sample.number) == 2 for sample in samples)  # in the summary, and on its own page


def test_other_scripts_use_installed_fonts(approved_under, qa):
    if unprintable("ქვანახშირი"):
        pytest.skip("No installed font has Georgian.")
    assert "ქვანახშირი" in printed(issue_report([approved_under(description="ქვანახშირი")], by=qa))


def test_a_character_that_no_font_has_is_named(approved, customer, qa):
    update_customer(customer, by=qa, name=f"Größe {NO_FONT_HAS}")
    with pytest.raises(Refused, match=r"No installed font can print U\+10FFFD\."):
        issue_report([approved], by=qa)
    with pytest.raises(Refused, match=r"U\+10FFFD"):
        preview_pdf(Draft([approved]))


def test_a_draft_is_watermarked_on_every_page_and_takes_no_number(burned, analyst, qa):
    pages = pages_of(preview_pdf(Draft([burned], with_sheet=True)))
    assert len(pages) > 1
    assert all("DRAFT" in page for page in pages)
    assert "Results authorised by nobody yet" in Printed("".join(pages))
    assert not Report.objects.exists()


def test_a_report_keeps_its_language_whoever_issues_it(approved, qa):
    with translation.override("ru"):
        report = issue_report([approved], by=qa)
    assert "Dry basis" in printed(report)
    assert "2.5000" in printed(report)
