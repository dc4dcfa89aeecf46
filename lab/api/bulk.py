"""Many records in one request: all of them or none."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import transaction

T = TypeVar("T")

MAX_ITEMS = 1000


@transaction.atomic
def each_or_none(items: Iterable[Any], save: Callable[[Any], T]) -> list[T]:
    """Every item is tried, so that one answer names every fault, as `<index>.<field>`."""
    saved, errors = [], {}
    for index, item in enumerate(items):
        try:
            saved.append(save(item))
        except ValidationError as error:
            for field, messages in error.update_error_dict({}).items():
                errors[str(index) if field == NON_FIELD_ERRORS else f"{index}.{field}"] = messages
    if errors:
        raise ValidationError(errors)
    return saved
