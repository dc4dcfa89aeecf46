"""The laboratory's electronic seal on a PDF (PAdES B-B). pyHanko is slow to import, so only sealing does."""

from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.errors import Refused

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner


def laboratory_seal() -> "SimpleSigner | None":
    """None if none is configured. One that is configured but unusable is refused, never passed over."""
    if not settings.REPORT_SEAL_FILE:
        return None
    from pyhanko.sign.signers import SimpleSigner

    try:
        bundle = Path(settings.REPORT_SEAL_FILE).read_bytes()
        seal = SimpleSigner.load_pkcs12_data(bundle, (), settings.REPORT_SEAL_PASSWORD.encode() or None)
    except (OSError, ValueError, TypeError, AttributeError) as error:  # the last: no key in the file
        text = _(
            "The seal cannot be opened. Ask the administrator to check REPORT_SEAL_FILE and its password."
        )
        raise Refused(text) from error
    certificate = seal.signing_cert
    if not certificate.not_valid_before <= timezone.now() <= certificate.not_valid_after:
        text = _("The seal is valid only from %(start)s to %(end)s. Ask the administrator to renew it.")
        raise Refused(
            text % {"start": certificate.not_valid_before.date(), "end": certificate.not_valid_after.date()}
        )
    return seal


def sealed(pdf: bytes, seal: "SimpleSigner") -> bytes:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    metadata = signers.PdfSignatureMetadata(field_name="Seal", subfilter=fields.SigSeedSubFilter.PADES)
    # Typst ends its file without a line end, and PDF/A wants one before the seal's first object.
    unsealed = IncrementalPdfFileWriter(BytesIO(pdf.rstrip(b"\r\n") + b"\n"))
    return bytes(signers.sign_pdf(unsealed, metadata, seal).getvalue())
