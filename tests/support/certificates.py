"""A private certificate authority, and a server's certificate from it."""

from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat


def issue(folder, address="127.0.0.1", *, up_to_standard=True):
    """The paths of the authority's certificate, and of the server's with its key.

    If not `up_to_standard`, they lack what OpenSSL's one-line recipes leave out.
    """
    authority_key, key = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
    issuer, now, day = (
        x509.Name.from_rfc4514_string("CN=Test authority"),
        datetime.now(UTC),
        timedelta(days=1),
    )

    def certificate(name, own_key, extensions):
        builder = x509.CertificateBuilder(issuer, name, own_key.public_key(), 1, now - day, now + day)
        if up_to_standard:
            extensions += [
                (x509.SubjectKeyIdentifier.from_public_key(own_key.public_key()), False),
                (x509.AuthorityKeyIdentifier.from_issuer_public_key(authority_key.public_key()), False),
            ]
        for extension, is_critical in extensions:
            builder = builder.add_extension(extension, is_critical)
        return builder.sign(authority_key, SHA256()).public_bytes(Encoding.PEM)

    signs_certificates = [(x509.KeyUsage(*[False] * 5, True, True, False, False), True)] * up_to_standard
    authority, server = folder / "authority.pem", folder / "server.pem"
    authority.write_bytes(
        certificate(issuer, authority_key, [(x509.BasicConstraints(True, None), True), *signs_certificates])
    )
    names = x509.SubjectAlternativeName([x509.IPAddress(ip_address(address))])
    server.write_bytes(
        certificate(x509.Name.from_rfc4514_string("CN=Test server"), key, [(names, False)])
        + key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    )
    return authority, server
