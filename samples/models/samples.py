from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex, OpClass
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.dates import require_past_day
from calorimetry import FUEL_CLASSES
from lab.db.triggers import Audited
from lab.display.messages import choices_of
from lab.methods import LabMethod, get_method
from lab.models import Record
from samples.analyses import ANALYSES, SOURCE_WORDS

from .customers import Customer

# Kept by Joulebook. A change is not audited, but a client that follows `updated_since` must see it.
BOOKKEEPING = ["calculation_pending", "next_step", "open_nonconformities"]


class Sample(Record):
    class Status(models.TextChoices):
        IN_PROGRESS = "in_progress", _("In progress")
        SUBMITTED = "submitted", _("In review")
        APPROVED = "approved", _("Approved")
        REPORTED = "reported", _("Reported")
        VOIDED = "voided", _("Voided")

    class NextStep(models.TextChoices):
        FIRST_RUN = "first_run", _("Needs a first run")
        FINISH_RUN = "finish_run", _("Weighed, to be finished")
        DUPLICATE = "duplicate", _("Needs a duplicate")
        FURTHER_RUN = "further_run", _("Needs a further run")
        WEIGHING = "weighing", _("Needs weighings")
        MOISTURE = "moisture", _("Needs moisture")
        COMPOSITION = "composition", _("Needs composition")
        ERRORS = "errors", _("Has errors to resolve")
        SUBMIT = "submit", _("Ready to submit")

    number = models.CharField(_("number"), max_length=16, unique=True, editable=False)
    customer = models.ForeignKey(
        Customer, models.PROTECT, related_name="samples", db_index=False, verbose_name=_("customer")
    )
    customer_reference = models.CharField(_("customer's reference"), max_length=100, blank=True)
    description = models.CharField(_("description"), max_length=300)
    fuel = models.CharField(
        _("fuel"), max_length=100, blank=True, help_text=_("Such as wood pellets or coke.")
    )
    fuel_class = models.CharField(
        _("fuel class"),
        max_length=16,
        choices=choices_of(FUEL_CLASSES),
        blank=True,
        help_text=_("Decides which values are plausible. If empty, it is the method's usual class."),
    )
    order_number = models.CharField(_("order number"), max_length=100, blank=True)
    due_on = models.DateField(_("due date"), null=True, blank=True)
    method = models.CharField(_("method"), max_length=40)
    method_version = models.PositiveIntegerField(_("version of the method"), default=1, editable=False)

    sampled_on = models.DateField(_("date of sampling"), null=True, blank=True)
    sampled_by = models.CharField(
        _("sampled by"),
        max_length=200,
        blank=True,
        help_text=_("Such as the customer. If empty, the report does not say."),
    )
    sampling_procedure = models.CharField(_("sampling procedure"), max_length=200, blank=True)
    received_on = models.DateField(_("date of receipt"))
    condition = models.CharField(_("condition on receipt"), max_length=200, blank=True)
    deviations = models.TextField(_("deviations from the method"), max_length=1000, blank=True)
    remarks = models.TextField(
        _("anything unusual"), max_length=1000, blank=True, help_text=_("Goes on the report.")
    )

    analyses = models.JSONField(_("moisture and composition"), default=dict, blank=True)
    sources = models.JSONField(_("sources of the analyses"), default=dict, blank=True)
    source_file = models.ForeignKey(
        "lab.StoredFile",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=_("imported from"),
    )

    status = models.CharField(_("status"), max_length=16, choices=Status, default=Status.IN_PROGRESS)
    returned_for = models.TextField(_("sent back because"), blank=True, editable=False)
    result = models.ForeignKey(
        "samples.Result",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        editable=False,
        verbose_name=_("result"),
    )
    next_step = models.CharField(_("next step"), max_length=16, choices=NextStep, default=NextStep.FIRST_RUN)
    # Set with each change of its data, in the same transaction: what the broker loses is still found.
    calculation_pending = models.BooleanField(default=False, editable=False)
    open_nonconformities = ArrayField(
        models.BigIntegerField(),
        default=list,
        blank=True,
        editable=False,
        verbose_name=_("open nonconformities"),
    )

    catalogues = {"analyses": ANALYSES}
    vocabularies = {"sources": SOURCE_WORDS}

    class Meta:
        verbose_name = _("sample")
        constraints = [Audited(ignored=BOOKKEEPING, timed=BOOKKEEPING, derived=["result_id"])]
        indexes = [
            models.Index(fields=["status", "next_step", "id"], name="sample_by_stage"),
            models.Index(fields=["status", "id"], name="sample_by_status"),
            models.Index(fields=["customer", "id"], name="sample_by_customer"),
            models.Index(fields=["received_on", "id"], name="sample_by_receipt"),
            models.Index(Upper("fuel"), "id", name="sample_by_fuel"),
            models.Index(fields=["updated_at"], name="sample_by_change"),
            models.Index(fields=["id"], condition=models.Q(calculation_pending=True), name="sample_pending"),
            models.Index(
                fields=["method", "id"],
                condition=models.Q(status__in=["approved", "reported"]),
                name="sample_reviewed",
            ),
            models.Index(
                fields=["method", "fuel_class", "id"],
                condition=models.Q(status__in=["approved", "reported"]) & ~models.Q(fuel_class=""),
                name="sample_reviewed_by_class",
            ),
            models.Index(
                fields=["order_number"], condition=~models.Q(order_number=""), name="sample_by_order"
            ),
            *(
                GinIndex(OpClass(Upper(column), "gin_trgm_ops"), name=f"sample_{column}_text")
                for column in ("number", "customer_reference", "description")
            ),
        ]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("samples:sample", args=[self.pk])

    def clean(self) -> None:
        require_past_day("received_on", self.received_on)
        require_past_day("sampled_on", self.sampled_on)
        if self.sampled_on and self.sampled_on > self.received_on:
            raise ValidationError({"sampled_on": gettext("A sample cannot be taken after it was received.")})
        if self.due_on and self.due_on < self.received_on:
            raise ValidationError({"due_on": gettext("The due date cannot be before the date of receipt.")})

    @property
    def lab_method(self) -> LabMethod:
        return get_method(self.method, self.method_version)

    @property
    def class_of_fuel(self) -> str:
        """Its `fuel_class`, or else the method's."""
        return self.fuel_class or self.lab_method.rules.fuel_class

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.IN_PROGRESS


REVIEWED = (Sample.Status.APPROVED, Sample.Status.REPORTED)
