import asyncio
import hashlib
import os
import shutil
import subprocess
from datetime import timedelta
from io import BytesIO
from xml.etree import ElementTree

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from django.utils import timezone
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader

from lab.errors import Refused
from lab.services.laboratory import set_logo
from reports.services.issuing import issue_report
from tests.reports.support import logo_bytes, printed
from tests.support.services import missing


@pytest.fixture(autouse=True)
def no_running_loop():
    """pyHanko runs an event loop of its own. Playwright's stays set after a browser test."""
    earlier = asyncio._get_running_loop()
    asyncio._set_running_loop(None)
    yield
    asyncio._set_running_loop(earlier)


@pytest.fixture
def configure_seal(settings, tmp_path):
    """Makes a self-signed test certificate, and returns it as PEM."""

    def configure(days_left=1):
        key = ec.generate_private_key(ec.SECP256R1())
        name = x509.Name.from_rfc4514_string("CN=Test laboratory")
        now = timezone.now()
        certificate = x509.CertificateBuilder(
            name, name, key.public_key(), 1, now - timedelta(days=9), now + timedelta(days=days_left)
        ).sign(key, hashes.SHA256())
        encryption = serialization.BestAvailableEncryption(b"test")
        file = tmp_path / "seal.p12"
        file.write_bytes(pkcs12.serialize_key_and_certificates(b"seal", key, certificate, None, encryption))
        settings.REPORT_SEAL_FILE, settings.REPORT_SEAL_PASSWORD = str(file), "test"
        return certificate.public_bytes(serialization.Encoding.PEM)

    return configure


def seal_of(pdf):
    (seal,) = PdfFileReader(BytesIO(pdf)).embedded_signatures
    return seal


def test_the_seal_is_pades_and_covers_the_stored_file(configure_seal, approved, qa):
    trust = ValidationContext(trust_roots=list(load_certs_from_pemder_data(configure_seal())))
    report = issue_report([approved], by=qa)
    pdf = bytes(report.pdf.content)

    status = validate_pdf_signature(seal_of(pdf), trust)
    assert seal_of(pdf).sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
    assert (status.intact, status.valid, status.coverage) == (True, True, SignatureCoverageLevel.ENTIRE_FILE)
    assert status.signing_cert.subject.native["common_name"] == "Test laboratory"
    assert (report.is_sealed, report.sha256) == (True, hashlib.sha256(pdf).hexdigest())
    assert PdfReader(BytesIO(pdf)).xmp_metadata.pdfaid_part == "2"
    assert report.number in printed(report)

    altered = pdf.replace(report.number.encode(), b"R99-99999", 1)
    assert not validate_pdf_signature(seal_of(altered), trust).intact


def test_without_a_certificate_there_is_no_seal(report):
    assert not report.is_sealed
    assert not PdfFileReader(BytesIO(report.pdf.content)).embedded_signatures


@pytest.mark.parametrize("setting", ["REPORT_SEAL_FILE", "REPORT_SEAL_PASSWORD"])
def test_a_seal_that_cannot_be_opened_blocks_issue(setting, configure_seal, settings, approved, qa):
    configure_seal()
    setattr(settings, setting, "mistyped")
    with pytest.raises(Refused, match="The seal cannot be opened"):
        issue_report([approved], by=qa)


def test_an_expired_seal_blocks_issue(configure_seal, approved, qa):
    configure_seal(days_left=-1)
    with pytest.raises(Refused, match="renew"):
        issue_report([approved], by=qa)


def test_verapdf_passes_sealed_and_unsealed_reports_in_both_languages(
    configure_seal, approved_under, qa, tmp_path
):
    verapdf = shutil.which("verapdf") or missing("veraPDF")
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    files = []
    for is_sealed in (False, True):
        if is_sealed:
            configure_seal()
        for method in ("iso-1928", "gost-33106"):  # English and Russian
            report = issue_report([approved_under(method)], by=qa)
            assert report.is_sealed == is_sealed
            files.append(tmp_path / f"{report.language}-{is_sealed}.pdf")
            files[-1].write_bytes(report.pdf.content)
    quick_start = os.environ | {"JAVA_OPTS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
    answer = subprocess.run(
        [verapdf, "--flavour", "2b", *files], capture_output=True, text=True, env=quick_start
    )
    verdicts = list(ElementTree.fromstring(answer.stdout).iter("validationReport"))
    assert [rule.get("clause") for verdict in verdicts for rule in verdict.iter("rule")] == []
    assert [verdict.get("isCompliant") for verdict in verdicts] == ["true"] * 4
