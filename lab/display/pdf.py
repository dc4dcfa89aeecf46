"""Typesetting as PDF/A with Typst. Data goes in as JSON, so nobody's text is ever read as markup."""

import json
import re
import unicodedata
from base64 import b64encode
from collections.abc import Iterator, Mapping
from datetime import datetime
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any

import typst
from django.conf import settings
from django.utils.translation import gettext as _
from PIL import Image, ImageOps

from lab.errors import Refused
from lab.models import StoredFile

STYLE = "reports/style.typ"
LOGO_BOX_PX = (720, 240)  # 300 dpi at the size printed
_ONE_PAGE = re.compile(rb"/Type\s*/Pages\s*/Count 1\b")
_PROBE = b"#for text in json(bytes(sys.inputs.data)) { par(text) }"


def render_pdf(
    template: str, data: Mapping[str, Any], *, made_at: datetime, files: Mapping[str, bytes] | None = None
) -> bytes:
    """Typeset a file of templates/. The same arguments and fonts give the same bytes.

    The template reads `json(bytes(sys.inputs.data))`, can import `style.typ`, and finds `files` by name.
    Those must be text, so a picture goes in as SVG.
    """
    sources = {"main.typ": _source(template), "style.typ": _source(STYLE), **(files or {})}
    try:
        return _compile(sources, data, made_at)
    except typst.TypstError as error:
        if problem := unprintable(data):
            raise Refused(problem) from error
        raise


def is_one_page(pdf: bytes) -> bool:
    """Of a PDF from `render_pdf`. False also if Typst should ever write its page tree otherwise."""
    return bool(_ONE_PAGE.search(pdf))


def character_count(data: Any) -> int:
    return sum(map(len, _texts(data)))


def unprintable(data: Any) -> str:
    """A message that names the characters in `data` which no font has; empty if all can be printed."""
    unusual = [text for text in _texts(data) if not (text.isascii() and text.isprintable())]
    if not unusual or _prints(unusual):
        return ""
    missing = [character for character in sorted(set("".join(unusual))) if not _prints([character])]
    if not missing:
        return ""
    text = _("No installed font can print %(characters)s. Change the text, or install a font that has it.")
    return text % {"characters": ", ".join(map(_name, missing[:10]))}


@lru_cache(maxsize=4)
def logo_png(logo: StoredFile) -> bytes:
    """Small, upright and in sRGB, as PDF/A needs, whatever was uploaded."""
    try:
        with Image.open(BytesIO(logo.content), formats=["PNG", "JPEG", "GIF", "WEBP"]) as uploaded:
            image = ImageOps.exif_transpose(uploaded).convert("RGBA")
    except (OSError, ValueError, Image.DecompressionBombError) as error:
        raise Refused(_("The laboratory's logo cannot be read. Upload it again as PNG or JPEG.")) from error
    image.thumbnail(LOGO_BOX_PX)
    png = BytesIO()
    image.save(png, "PNG", icc_profile=None)
    return png.getvalue()


def data_uri(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def logo_uri(logo: StoredFile) -> str:
    """The logo for a page. A stored file's own address is only ever a download."""
    return data_uri(logo_png(logo), "image/png")


def logo_svg(logo: StoredFile) -> bytes:
    """The logo for a PDF's template."""
    width, height = Image.open(BytesIO(logo_png(logo))).size
    size = f'width="{width}" height="{height}"'
    picture = f'<image {size} href="{logo_uri(logo)}"/>'
    frame = f'xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}"'
    return f"<svg {frame}>{picture}</svg>".encode()


def _compile(sources: Mapping[str, bytes], data: Any, made_at: datetime | None = None) -> bytes:
    return typst.compile(  # type: ignore[call-overload]
        dict(sources),
        font_paths=_fonts(),
        sys_inputs={"data": json.dumps(data)},
        pdf_standards=["a-2b"],
        timestamp=int(made_at.timestamp()) if made_at else 0,
    )


def _prints(texts: list[str]) -> bool:
    try:
        _compile({"main.typ": _PROBE}, texts)
    except typst.TypstError:
        return False
    return True


def _name(character: str) -> str:
    shown = f"“{character}” " if character.isprintable() else ""
    return shown + f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()


def _texts(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, Mapping | list | tuple):
        for inner in data.values() if isinstance(data, Mapping) else data:
            yield from _texts(inner)


@cache
def _fonts() -> typst.Fonts:
    """Typst's own fonts cover Latin, Greek and Cyrillic; the system's serve other scripts."""
    return typst.Fonts()


def _source(template: str) -> bytes:
    folders: Any = settings.TEMPLATES[0]["DIRS"]
    return Path(folders[0], template).read_bytes()
