"""Attaching a certificate to a lot or to equipment. It is replaced, and never deleted."""

from pathlib import PureWindowsPath
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.utils.translation import gettext as _

from calibration.balances.models import Certificate
from lab.errors import Refused
from lab.models import StoredFile, User
from lab.roles import Permission
from lab.services import create, lock, required, service

LARGEST_MB = 10
# How each kind of file begins, and the endings of its name.
KINDS = {
    b"%PDF-": (".pdf",),
    b"\x89PNG\r\n\x1a\n": (".png",),
    b"\xff\xd8\xff": (".jpg", ".jpeg"),
    b"II*\x00": (".tif", ".tiff"),
    b"MM\x00*": (".tif", ".tiff"),
}


@service(Permission.CONFIGURE)
def attach_certificate(*, by: User, file: "File[Any]", title: str = "", **holder: Any) -> Certificate:
    """`holder` is one of `Certificate.HOLDERS`, such as `bomb=bomb`."""
    if len(holder := {name: item for name, item in holder.items() if item}) != 1:
        raise ValidationError(_("Name exactly one lot or item of equipment."))
    return _keep(Certificate(attached_by=by, title=title, **holder), file)


@service(Permission.CONFIGURE)
def replace_certificate(
    old: Certificate, *, by: User, file: "File[Any]", reason: str, title: str = ""
) -> Certificate:
    old = lock(old)
    if Certificate.objects.filter(replaces=old).exists():
        raise Refused(_("This certificate has already been replaced."))
    holder = {f"{name}_id": getattr(old, f"{name}_id") for name in Certificate.HOLDERS}
    return _keep(
        Certificate(attached_by=by, title=title, replaces=old, reason=required(reason), **holder), file
    )


def _keep(certificate: Certificate, file: "File[Any]") -> Certificate:
    if file.size > LARGEST_MB * 1024**2:
        text = _("The file is larger than %(limit)s MB. Scan it at a lower resolution.")
        raise ValidationError({"file": text % {"limit": LARGEST_MB}})
    content, name = file.read(), file.name or "certificate"
    endings = next((endings for start, endings in KINDS.items() if content.startswith(start)), None)
    if endings is None:
        raise ValidationError({"file": _("Choose a PDF, or a picture in PNG, JPEG or TIFF.")})
    # The ending decides which program opens the download, so it must fit the content.
    if PureWindowsPath(name).suffix.lower() not in endings:
        name += endings[0]
    certificate.file = StoredFile.keep(name, content)
    certificate.title = certificate.title or certificate.file.name[-200:]
    return create(certificate)
