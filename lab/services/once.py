"""Saves a request once, however often it arrives. Forms and the API both come through here."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.utils.crypto import salted_hmac

from lab.errors import Refused
from lab.models import IdempotentRequest, User

KEPT_FOR = timedelta(days=7)


class KeyUsed(Refused):
    """The key came before, with another request."""


@dataclass(frozen=True)
class Answer:
    body: str
    status_code: int | None = None
    is_repeat: bool = False


def save_once(user: User, key: str, fingerprint: str, save: Callable[[], Answer]) -> Answer:
    """The answer of `save`, or the stored one if this person has sent this key before.

    The key is stored in the transaction of the work, so a crash keeps both or neither. A repeat that arrives
    meanwhile waits on the key's unique index. A refusal is not remembered.
    """
    with transaction.atomic():
        known, is_new = IdempotentRequest.objects.get_or_create(
            user=user, key=key, defaults={"request_sha256": fingerprint}
        )
        if not is_new:
            if known.request_sha256 != fingerprint:
                raise KeyUsed
            return Answer(known.body, known.status_code, is_repeat=True)
        try:
            answer = save()
        except (ValidationError, Refused) as error:
            refusal = error
            known.delete()  # and commit: a wrong password must still count against its sender
        else:
            known.status_code, known.body = answer.status_code, answer.body
            known.save(update_fields=["status_code", "body"])
            return answer
    raise refusal


def was_saved(user: User, key: str) -> bool:
    return IdempotentRequest.objects.filter(user=user, key=key).exists()


def fingerprint_of(path: str, data: Any, uploads: Iterable[File]) -> str:
    """Keyed, because a signing request holds a password. The order of the data's keys does not count."""
    digest = salted_hmac(
        "idempotency", f"{path}\n{json.dumps(data, sort_keys=True, default=repr)}", algorithm="sha256"
    )
    for upload in uploads:
        for chunk in upload.chunks():
            digest.update(chunk)
        upload.seek(0)
    return digest.hexdigest()
