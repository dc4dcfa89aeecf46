"""Samples for each method, and the text of what is printed about them."""

import re
from datetime import timedelta
from io import BytesIO

from PIL import Image, ImageDraw
from pypdf import PdfReader

from lab.models import Laboratory
from samples.services.review import reopen_sample
from samples.services.samples import update_sample
from tests.support import records

FIVE_METHODS = ["iso-1928", "en-14918", "gost-33106", "astm-e711", "canmet-78-59"]
SOURCES = {
    "hydrogen": {"kind": "measured", "detail": "ISO 16948"},
    "oxygen": {"kind": "calculated", "detail": "by difference"},
    "nitrogen": {"kind": "customer"},
    "sulfur": {"kind": "measured", "detail": "ISO 16994"},
}


def burned_under(method, analyst, customer, bomb, **fields):
    """The tests' coal, fully described. ε is 10 000 J/K and the rises are 2.500 and 2.504 K."""
    today = Laboratory.current().today()
    described = {
        "customer_reference": "Lot 77",
        "sampled_on": today - timedelta(days=5),
        "received_on": today - timedelta(days=3),
        "sampling_procedure": "ISO 18283",
        "deviations": "Ground to 0.25 mm",
        "remarks": "Smelled of diesel",
        "sources": SOURCES,
    }
    sample = records.make_sample(analyst, customer, method=method, **described | fields)
    return records.burn(sample, analyst, bomb, "2.5000", "2.5040")


def corrected(sample, analyst, qa, **changes):
    sample = reopen_sample(sample, by=qa, reason="Typing error")
    sample = update_sample(sample, by=analyst, reason="Typing error", **changes)
    return records.approve(records.calculated(sample), analyst, qa)


def logo_bytes():
    image, png = Image.new("RGB", (240, 240), "white"), BytesIO()
    ImageDraw.Draw(image).ellipse((10, 10, 230, 230), outline="teal", width=36)
    image.save(png, "PNG")
    return png.getvalue()


def squeezed(text):
    """Without spaces and line breaks, which depend on the layout."""
    return re.sub(r"\s+", "", text)


class Printed(str):
    """Text in which `in` passes over spaces and line breaks."""

    def __contains__(self, wanted):
        return squeezed(wanted) in squeezed(self)

    @property
    def flat(self):
        return " ".join(self.split())


def pages_of(pdf):
    return [Printed(page.extract_text()) for page in PdfReader(BytesIO(pdf)).pages]


def text_of(pdf):
    return Printed("\n".join(pages_of(pdf)))


def printed(report):
    return text_of(report.pdf.content)
