"""Lays a report's content out as PDF and as HTML. Neither adds a word to it."""

from collections.abc import Mapping
from datetime import datetime
from functools import cache, partial
from io import BytesIO
from pathlib import Path
from typing import Any

import segno
from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

from lab.display.pdf import character_count, data_uri, is_one_page, logo_svg, render_pdf
from lab.models import StoredFile

SHORT_REPORT_CHARACTERS = 3000


def as_pdf(content: Mapping[str, Any], logo: StoredFile | None, made_at: datetime) -> bytes:
    data = {**content, "has_logo": logo is not None}
    render = partial(render_pdf, "reports/report.typ", made_at=made_at, files=_images(content, logo))
    # Fitting a report to its page means laying it out twice, which a short one seldom needs.
    if content.get("fits_one_page") and character_count(content["blocks"]) < SHORT_REPORT_CHARACTERS:
        pdf = render(data | {"fits_one_page": False})
        if is_one_page(pdf):
            return pdf
    return render(data)


def as_html(content: Mapping[str, Any], logo: StoredFile | None) -> str:
    """A page that needs no other file."""
    css = "".join(map(_stylesheet, stylesheets_of(content)))
    return render_to_string("reports/standalone.html", html_context(content, logo) | {"css": css})


def html_context(content: Mapping[str, Any], logo: StoredFile | None) -> dict[str, Any]:
    """What `reports/_document.html` needs."""
    uris = {
        Path(name).stem: data_uri(image, "image/svg+xml") for name, image in _images(content, logo).items()
    }
    return {"content": content, "images": uris, "stylesheets": stylesheets_of(content)}


def stylesheets_of(content: Mapping[str, Any]) -> list[str]:
    own = [f"joulebook/report.layout-{content['layout']}.css"] if "layout" in content else []
    return ["joulebook/report.css", *own]


def _images(content: Mapping[str, Any], logo: StoredFile | None) -> dict[str, bytes]:
    images = {"logo.svg": logo_svg(logo)} if logo else {}
    if content["public_url"]:
        svg = BytesIO()
        segno.make_qr(content["public_url"], error="m").save(svg, kind="svg", border=0, omitsize=True)
        images["qr.svg"] = svg.getvalue()
    return images


@cache
def _stylesheet(name: str) -> str:
    return Path(str(finders.find(name))).read_text(encoding="utf-8")
