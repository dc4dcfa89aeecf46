"""Why a server's certificate was refused, in words that say what to do."""

from django.utils.translation import gettext as _

# OpenSSL's words for what only its strict mode refuses. Python uses that mode from 3.13 on.
_STRICT = (
    "Missing Authority Key Identifier",
    "Missing Subject Key Identifier",
    "Basic Constraints of CA cert not marked critical",
    "CA cert does not include key usage extension",
    "Path length given without key usage keyCertSign",
    "Empty Subject Alternative Name extension",
    "invalid CA certificate",
)
_UNKNOWN_ISSUER = (
    "unable to get local issuer certificate",
    "self-signed certificate",
    "self signed certificate",
)


def explained(error: BaseException) -> str:
    """The error's own text, followed by a hint if it is about a private certificate authority."""
    text = str(error) or type(error).__name__
    if any(words in text for words in _STRICT):
        hint = _(
            "Python 3.13 and later check certificates strictly (RFC 5280). Issue the authority's certificate "
            "again with critical basicConstraints and with keyUsage, and the server's with key identifiers."
        )
    elif any(words in text for words in _UNKNOWN_ISSUER):
        hint = _("For a private certificate authority, name a file with its certificate in SSL_CERT_FILE.")
    else:
        return text
    return f"{text} {hint}"
