from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ValidationError
from django.core.management.base import CommandError

from lab.errors import Refused


@contextmanager
def as_bad_input() -> Iterator[None]:
    """What a service refuses ends a command with status 2, naming the field."""
    try:
        yield
    except ValidationError as error:
        lines = [f"{field}: {' '.join(messages)}" for field, messages in error.message_dict.items()]
        raise CommandError("\n".join(lines), returncode=2) from error
    except Refused as error:
        raise CommandError(str(error), returncode=2) from error
