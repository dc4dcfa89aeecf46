from decimal import Decimal
from typing import Any, ClassVar

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited
from lab.display.numbers import parse_number
from lab.forms.fields import NumberFormField


class Record(models.Model):
    """Anything that an assessor may ask about: never deleted, and every change in the audit trail."""

    created_at = models.DateTimeField(_("created"), default=timezone.now, editable=False)
    updated_at = models.DateTimeField(_("changed"), default=timezone.now, editable=False)
    revision = models.PositiveIntegerField(_("revision"), default=1, editable=False)

    # The revision that a request insists on. The first `lab.services.lock` of this object checks it.
    seen_revision: int | None = None

    class Meta:
        abstract = True
        constraints: ClassVar[list[models.BaseConstraint]] = [Audited()]

    def save(self, *args: Any, **kwargs: Any) -> None:
        updating = not self._state.adding
        super().save(*args, **kwargs)
        if updating:  # a trigger has set these: forgetting them makes Django read them again when asked
            vars(self).pop("revision", None)
            vars(self).pop("updated_at", None)


class NumberField(models.Field):
    """A decimal that keeps the digits it was entered with."""

    empty_strings_allowed = False

    def db_type(self, connection: Any) -> str:
        return "numeric"

    def to_python(self, value: Any) -> Decimal | None:
        return None if value in (None, "") else parse_number(value)

    def get_prep_value(self, value: Any) -> Decimal | None:
        return self.to_python(value)

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return super().formfield(**{"form_class": NumberFormField, **kwargs})
