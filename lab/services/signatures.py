"""Electronic signatures."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.serializers.json import DjangoJSONEncoder
from django.utils.translation import gettext as _

from lab.errors import Refused, Stale
from lab.models import Laboratory, Signature, User


@dataclass(frozen=True)
class IdentityProof:
    """Shows that a person has just authenticated again: see `lab.accounts.identity.confirm_identity`."""

    user_id: int


def canonical(content: Any) -> str:
    return json.dumps(
        content, cls=DjangoJSONEncoder, sort_keys=True, separators=(",", ":"), ensure_ascii=False
    )


def digest_of(content: Any) -> str:
    return hashlib.sha256(canonical(content).encode()).hexdigest()


def sign(
    *, by: User, proof: IdentityProof, meaning: str, content: Any, digest: str, authors: Collection[int]
) -> Signature:
    """Sign `content`, provided that it is what the signer saw (`digest`) and is not their own work."""
    if proof.user_id != by.pk:
        raise PermissionDenied(_("You can sign only in your own name."))
    own_work = by.pk in authors
    if own_work and not Laboratory.current().allow_own_approval:
        raise Refused(_("You entered, changed or submitted this work, so another QA manager must sign it."))
    if digest != digest_of(content):
        raise Stale(_("The data changed after you opened it. Read it again before you sign."))
    return Signature.objects.create(
        signer=by,
        signer_name=str(by),
        meaning=meaning,
        content=canonical(content),
        digest=digest,
        own_work=own_work,
    )
