"""Forms that lose nothing typed and save only once. The browser's half is static/joulebook/drafts.js."""

import uuid
from typing import Any

from django.contrib import messages
from django.db import models, transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import resolve_url
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.models import IdempotentRequest, User
from lab.roles import Permission
from lab.services.signatures import digest_of

from .base import FormPage, Page

TOKEN = "draft"


def owner_of_drafts(user: User) -> str:
    """Differs between people, and between installations that have had the same address."""
    return digest_of([user.pk, user.created_at.isoformat()])[:16]


def _key(token: str) -> str | None:
    try:
        return f"form:{uuid.UUID(token)}"
    except ValueError:
        return None


class DraftPage(FormPage):
    """Each showing of the form has a token, which is spent in the transaction that saves it."""

    permission = Permission.RECORD
    template_name = "lab/draft_form.html"

    def save_once(self, form: Any) -> models.Model | str:
        """Call the service. Returns the record, or the URL, to go to next."""
        raise NotImplementedError

    @cached_property
    def token(self) -> str:
        sent = self.request.POST.get(TOKEN, "")
        return sent if _key(sent) else str(uuid.uuid4())

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(token=self.token, owner=owner_of_drafts(self.user), **kwargs)

    def save(self, form: Any) -> str:
        with transaction.atomic():
            # A second sending that arrives meanwhile waits here, on the key's unique index.
            spent, is_first = IdempotentRequest.objects.get_or_create(
                user=self.user, key=_key(self.token), defaults={"request_sha256": self._fingerprint()}
            )
            if is_first:
                spent.body = resolve_url(self.save_once(form))
                spent.save(update_fields=["body"])
                return spent.body
        if spent.request_sha256 != self._fingerprint():
            self.token = str(uuid.uuid4())
            raise Refused(
                _("This form was saved before, with other values. Send it again to save these too.")
            )
        self.success_message = ""
        messages.info(self.request, _("This form was sent twice. It was saved once."))
        return spent.body

    def _fingerprint(self) -> str:
        typed = {name: values for name, values in self.request.POST.lists() if name != "csrfmiddlewaretoken"}
        files = [[upload.name, upload.size] for _name, sent in self.request.FILES.lists() for upload in sent]
        return digest_of([self.request.path, typed, files])


class DraftState(Page):
    """Asked before a draft is restored or a form is sent: who is signed in, and whether it was saved."""

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        saved = IdempotentRequest.objects.filter(user=self.user, key=_key(request.GET.get(TOKEN, "")) or "")
        state = {"owner": owner_of_drafts(self.user), "saved": saved.exists(), "csrf": get_token(request)}
        return JsonResponse(state, headers={"Cache-Control": "no-store"})
