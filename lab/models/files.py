import hashlib
from pathlib import PureWindowsPath

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited, Immutable

from .base import Record


class StoredFile(Record):
    """An original file, kept in the database so that every process and every backup has it."""

    name = models.CharField(_("name"), max_length=255)
    sha256 = models.CharField(_("SHA-256"), max_length=64, db_index=True)
    size_bytes = models.PositiveIntegerField(_("size, bytes"))
    content = models.BinaryField(_("content"))

    class Meta:
        verbose_name = _("file")
        constraints = [Audited(digested=["content"]), Immutable()]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("lab:file", args=[self.pk])

    @classmethod
    def keep(cls, name: str, content: bytes) -> "StoredFile":
        """Store a file, unless the same bytes are already stored under this name."""
        name = "".join(filter(str.isprintable, PureWindowsPath(name).name))[-255:]
        digest = hashlib.sha256(content).hexdigest()
        known = cls.objects.defer("content").filter(sha256=digest, name=name).first()
        return known or cls.objects.create(name=name, sha256=digest, size_bytes=len(content), content=content)
