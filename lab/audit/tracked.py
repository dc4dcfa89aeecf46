"""The tables that the audit triggers follow."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from django.apps import apps
from django.db import models
from django.utils.text import capfirst

from lab.db.triggers import Audited
from lab.models import User

BOOKKEEPING = ("id", "revision", "updated_at")
CONFIDENTIAL_APPS = ("accounts", "audit", "webhooks")


@dataclass(frozen=True)
class TrackedTable:
    model: type[models.Model]
    audited: Audited

    @property
    def name(self) -> str:
        return self.model._meta.db_table

    @property
    def label(self) -> str:
        return capfirst(str(self.model._meta.verbose_name))

    @property
    def is_confidential(self) -> bool:
        """Its history is for those who may read the whole trail."""
        return self.model is User or self.model._meta.app_label in CONFIDENTIAL_APPS

    @property
    def secret_columns(self) -> list[str]:
        """Elsewhere a digested column is only bulky, and its digest is worth showing."""
        return self.audited.digested if self.is_confidential else []

    @cached_property
    def fields(self) -> dict[str, "models.Field[Any, Any]"]:
        """Those that the trail records, by column."""
        left_out = {*BOOKKEEPING, *self.audited.ignored}
        return {
            str(field.column): field
            for field in self.model._meta.concrete_fields
            if field.column not in left_out
        }


@cache
def tracked_tables() -> dict[str, TrackedTable]:
    return {
        model._meta.db_table: TrackedTable(model, constraint)
        for model in apps.get_models()
        for constraint in model._meta.constraints
        if isinstance(constraint, Audited) and not model._meta.proxy
    }
