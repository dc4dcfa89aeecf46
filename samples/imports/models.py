from dataclasses import fields
from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.observations import OBSERVATIONS
from lab.db.triggers import Audited
from lab.entered_values import Catalogue
from lab.models import Record, StoredFile
from lab.tabular import Hints

# What a run needs and a file may lack.
CONSTANTS = Catalogue(*(OBSERVATIONS.by_key[key] for key in ("mass_g", "fuse_j", "ignition_j", "nitric_j")))


class Kind(models.TextChoices):
    TRACE = "trace", _("A temperature trace")
    RUNS = "runs", _("A table of runs")
    PARR = "parr", _("A Parr run file")
    SAMPLES = "samples", _("A table of samples")
    ANALYSES = "analyses", _("A table of analyses")
    WEIGHINGS = "weighings", _("A table of weighings")


def _optional(model: str, verbose_name: Any, **options: Any) -> Any:
    return models.ForeignKey(
        model,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=verbose_name,
        **options,
    )


class Instructions(Record):
    """How to read a file, and what to fill in where it has no value. Anything empty is left to the file."""

    kind = models.CharField(_("kind of file"), max_length=16, choices=Kind, blank=True)
    hints = models.JSONField(_("how to read it"), default=dict, blank=True)
    constants = models.JSONField(_("values for every run"), default=dict, blank=True)
    calorimeter = _optional("calibration.Calorimeter", _("calorimeter"))
    bomb = _optional("calibration.Bomb", _("bomb"))

    catalogues = {"constants": CONSTANTS}

    class Meta(Record.Meta):
        abstract = True

    def clean(self) -> None:
        if self.bomb and self.calorimeter and self.bomb.calorimeter_id != self.calorimeter.pk:
            raise ValidationError({"bomb": gettext("This bomb does not belong to that calorimeter.")})


HINT_NAMES = tuple(field.name for field in fields(Hints))


class Profile(Instructions):
    """An instrument's way of writing files. It is applied to every file with the same headings."""

    name = models.CharField(_("name"), max_length=100, unique=True)
    headings = models.JSONField(_("headings"), default=list, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)

    class Meta(Instructions.Meta):
        verbose_name = _("import profile")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("imports:profile", args=[self.pk])


class Import(Record):
    """Files that are imported together or not at all."""

    class Status(models.TextChoices):
        CHECKING = "checking", _("Being checked")
        ATTENTION = "attention", _("Needs attention")
        READY = "ready", _("Ready to import")
        IMPORTING = "importing", _("Being imported")
        DONE = "done", _("Imported")
        CANCELLED = "cancelled", _("Cancelled")

    status = models.CharField(_("status"), max_length=16, choices=Status, default=Status.CHECKING)
    analyst = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("analyst")
    )
    folder = models.CharField(_("watched folder"), max_length=500, blank=True)
    reason = models.TextField(_("reason for corrections"), max_length=1000, blank=True)
    language = models.CharField(_("language"), max_length=8, blank=True)  # the worker's messages are in it

    class Meta(Record.Meta):
        verbose_name = _("import")
        indexes = [
            models.Index(fields=["status", "id"], name="import_by_status"),
            models.Index(fields=["updated_at"], name="import_by_change"),
        ]

    def __str__(self) -> str:
        return gettext("Import %(id)s") % {"id": self.pk}

    def get_absolute_url(self) -> str:
        return reverse("imports:import", args=[self.pk])

    @property
    def file_names(self) -> str:
        return ", ".join(map(str, self.files.all()))

    @property
    def is_busy(self) -> bool:
        return self.status in BUSY

    @property
    def is_waiting(self) -> bool:
        return self.status in WAITING

    @property
    def tone(self) -> str:
        return {"attention": "warn", "ready": "info", "done": "good"}.get(self.status, "neutral")


BUSY = (Import.Status.CHECKING, Import.Status.IMPORTING)
WAITING = (Import.Status.ATTENTION, Import.Status.READY)


class ImportFileManager(models.Manager["ImportFile"]):
    def get_queryset(self) -> models.QuerySet["ImportFile"]:
        return super().get_queryset().select_related("file").defer("file__content").order_by("id")


class ImportFile(Instructions):
    batch = models.ForeignKey(Import, models.PROTECT, related_name="files", verbose_name=_("import"))
    file = models.ForeignKey(
        "lab.StoredFile", models.PROTECT, related_name="+", verbose_name=_("original file")
    )
    profile = _optional("imports.Profile", _("profile"))
    sample = _optional("samples.Sample", _("sample"))
    calibration = _optional("calibration.Calibration", _("calibration series"))
    customer = _optional("samples.Customer", _("customer"))
    method = models.CharField(_("method"), max_length=40, blank=True)
    fired_at = models.DateTimeField(_("fired"), null=True, blank=True)  # a trace has no date of its own
    left_out = models.BooleanField(_("left out"), default=False)

    preview = models.JSONField(_("what was understood"), default=dict, blank=True, editable=False)
    sample_ids = ArrayField(
        models.BigIntegerField(), default=list, blank=True, editable=False, verbose_name=_("samples")
    )

    objects = ImportFileManager()

    class Meta:
        verbose_name = _("file of an import")
        constraints = [Audited(ignored=["preview"], digested=["sample_ids"])]
        indexes = [GinIndex(fields=["sample_ids"], name="import_file_by_sample")]

    def __str__(self) -> str:
        return self.file.name

    def get_absolute_url(self) -> str:
        return reverse("imports:import", args=[self.batch_id])

    def clean(self) -> None:
        super().clean()
        if self.sample and self.calibration:
            raise ValidationError({"sample": gettext("Choose a sample or a calibration series, not both.")})

    def read(self) -> bytes:
        """Fetched each time, so that only one file of an import is in memory."""
        return bytes(StoredFile.objects.values_list("content", flat=True).get(pk=self.file_id))


def with_file_names(imports: models.QuerySet[Import]) -> models.QuerySet[Import]:
    """For lists, which have no use for the previews."""
    return imports.prefetch_related(
        models.Prefetch("files", ImportFile.objects.defer("preview", "sample_ids"))
    )
