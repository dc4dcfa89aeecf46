"""Forms whose typed values survive a lost connection. The browser's half is static/joulebook/drafts.js."""

from http import HTTPStatus
from typing import Any
from urllib.parse import urlsplit

from django.db import models, transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.middleware.csrf import get_token
from django.urls import resolve

from lab.models import User
from lab.roles import Permission
from lab.services.once import was_saved
from lab.services.signatures import digest_of

from .base import TOKEN, FormPage, Page, key_of_token


def owner_of_drafts(user: User) -> str:
    """Differs between people, and between installations that have had the same address."""
    return digest_of([user.pk, user.created_at.isoformat()])[:16]


class DraftPage(FormPage):
    """A form at the bench. The browser keeps what was typed until the form's token is spent."""

    permission = Permission.RECORD
    template_name = "lab/draft_form.html"
    leads_to_its_kind = False  # then the browser opens the next form in place, which is quicker

    def save_once(self, form: Any) -> models.Model | str:
        """Call the services, which share one transaction. Returns the record, or the URL, to go to next."""
        raise NotImplementedError

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(token=self.token, owner=owner_of_drafts(self.user), **kwargs)

    def save(self, form: Any) -> models.Model | str:
        with transaction.atomic():
            return self.save_once(form)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """A script that sends the form names who typed it. It cannot see a redirection, so it gets JSON."""
        typist = request.headers.get("X-In-Place")
        if typist not in (None, owner_of_drafts(self.user)):
            return JsonResponse({}, status=HTTPStatus.CONFLICT)
        response = super().post(request, *args, **kwargs)
        if typist is None:
            return response
        if not isinstance(response, HttpResponseRedirect):
            return JsonResponse({})
        next_page = getattr(resolve(urlsplit(response.url).path).func, "view_class", None)
        is_same_kind = getattr(next_page, "template_name", "") == self.template_name
        return JsonResponse({"next": response.url, "is_same_kind": is_same_kind})


class DraftState(Page):
    """Asked before a draft is restored or a form is sent: who is signed in, and whether it was saved."""

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        saved = was_saved(self.user, key_of_token(request.GET.get(TOKEN, "")))
        state = {"owner": owner_of_drafts(self.user), "saved": saved, "csrf": get_token(request)}
        return JsonResponse(state, headers={"Cache-Control": "no-store"})
