import hashlib

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable
from lab.models import Record


class Token(Record):
    """Lets a program act as a person. Only its hash is kept."""

    class State(models.TextChoices):
        ACTIVE = "active", _("Active")
        EXPIRED = "expired", _("Expired")
        REVOKED = "revoked", _("Revoked")

    user = models.ForeignKey("lab.User", models.PROTECT, related_name="tokens", verbose_name=_("person"))
    name = models.CharField(
        _("name"), max_length=100, help_text=_("The audit trail shows it beside each change.")
    )
    sha256 = models.CharField(_("secret"), max_length=64, unique=True, editable=False)
    read_only = models.BooleanField(_("read-only"), default=False)
    expires_at = models.DateTimeField(_("expires"))
    revoked_at = models.DateTimeField(_("revoked"), null=True, blank=True)
    parent = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="children", verbose_name=_("made with")
    )
    last_used_at = models.DateTimeField(_("last used"), null=True, blank=True)

    class Meta:
        verbose_name = _("API token")
        constraints = [Audited(ignored=["last_used_at"], digested=["sha256"])]

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def hash_of(secret: str) -> str:
        """A secret is 256 random bits, so a slow or keyed hash would add nothing."""
        return hashlib.sha256(secret.encode()).hexdigest()

    @property
    def state(self) -> "Token.State":
        if self.revoked_at:
            return self.State.REVOKED
        return self.State.ACTIVE if timezone.now() < self.expires_at else self.State.EXPIRED


class AccountEvent(Record):
    """Brings into the audit trail what changes no laboratory record, such as a sign-in."""

    class Kind(models.TextChoices):
        SIGNED_IN = "signed-in", _("Signed in")
        SIGNED_OUT = "signed-out", _("Signed out")
        TIMED_OUT = "timed-out", _("Signed out after being idle")
        FAILED = "failed", _("Wrong user name or password")
        WRONG_CODE = "wrong-code", _("Wrong authenticator code")
        NOT_LINKED = "not-linked", _("Refused: known to the identity provider, but not here")
        LOCKED_OUT = "locked-out", _("Locked out after repeated failures")
        UNLOCKED = "unlocked", _("Lock-out lifted")
        TOTP_ADDED = "totp-added", _("Authenticator app added")
        TOTP_REMOVED = "totp-removed", _("Authenticator app removed")
        RECOVERY_CODES_MADE = "recovery-codes-made", _("Recovery codes made")
        PROVIDER_LINKED = "provider-linked", _("Linked to the identity provider")
        PROVIDER_UNLINKED = "provider-unlinked", _("Link to the identity provider removed")

    kind = models.CharField(_("event"), max_length=32, choices=Kind)
    # An unknown user name is not kept: it is often a password typed in the wrong field.
    user = models.ForeignKey(
        "lab.User", models.PROTECT, null=True, related_name="+", verbose_name=_("person")
    )
    address = models.GenericIPAddressField(_("network address"), null=True)

    class Meta:
        verbose_name = _("sign-in event")
        constraints = [Audited(), Immutable()]

    def __str__(self) -> str:
        return self.get_kind_display()


class CacheEntry(models.Model):
    """The table of Django's database cache, declared here so that a migration creates it."""

    cache_key = models.CharField(max_length=255, primary_key=True)
    value = models.TextField()
    expires = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.cache_key
