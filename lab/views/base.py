"""What all pages share. A view names its permission, calls a service, and shows what went wrong."""

import uuid
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import ValidationError
from django.db import models
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, resolve_url
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.views import generic
from django_stubs_ext import StrOrPromise

from lab.errors import Refused, Stale
from lab.forms.base import Form
from lab.forms.conflicts import conflicts
from lab.models import User
from lab.roles import Permission
from lab.services import require
from lab.services.once import Answer, KeyUsed, fingerprint_of, save_once

TOKEN = "draft"  # the hidden field of components/once.html


def key_of_token(token: str) -> str:
    """Empty if this is not a form's token."""
    try:
        return f"form:{uuid.UUID(token)}"
    except ValueError:
        return ""


class Page(generic.TemplateView):
    """A page for signed-in people. With a `queryset`, `record` is the one that the URL's `pk` names."""

    permission = Permission.VIEW
    title: StrOrPromise = ""
    queryset: models.QuerySet[Any] | None = None
    user: User

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not isinstance(request.user, User):
            return redirect_to_login(request.get_full_path())
        self.user = request.user
        require(self.user, self.permission)
        return super().dispatch(request, *args, **kwargs)

    @cached_property
    def record(self) -> Any:
        if self.queryset is None or "pk" not in self.kwargs:
            return None
        return get_object_or_404(self.queryset.all(), pk=self.kwargs["pk"])

    def get_title(self) -> StrOrPromise:
        return self.title or str(self.record or "")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(title=self.get_title(), record=self.record, **kwargs)


class FormPage(generic.edit.FormMixin[Any], Page):
    """A form in front of a service. Whatever the service refuses, the form keeps what was typed.

    Each showing of the form has a token, so a form that is sent twice is saved once. A template that writes
    its own `<form>` includes components/once.html.
    """

    template_name = "layouts/form.html"
    submit_label: StrOrPromise = _("Save")
    introduction: StrOrPromise = ""
    success_message: StrOrPromise = _("Saved.")

    def save(self, form: Any) -> models.Model | str:
        """Call the service. Returns the record, or the URL, to go to next."""
        raise NotImplementedError

    def get_form_kwargs(self) -> dict[str, Any]:
        kwargs = super().get_form_kwargs()
        model = getattr(getattr(self.get_form_class(), "_meta", None), "model", None)
        if model and isinstance(self.record, model):
            kwargs["instance"] = self.record
        return kwargs

    @cached_property
    def token(self) -> str:
        sent = self.request.POST.get(TOKEN, "")
        return sent if key_of_token(sent) else str(uuid.uuid4())

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        form = self.get_form()
        try:
            answer = self._save_unless_repeated(form)
        except ValidationError as error:
            form.add_errors(error)
        except Stale as error:
            return self.form_stale(form, error)
        except KeyUsed:
            self.token = str(uuid.uuid4())
            form.add_error(
                None, _("This form was saved before, with other values. Send it again to save these too.")
            )
        except Refused as error:
            form.add_error(None, str(error))
        else:
            if answer.is_repeat:
                messages.info(request, _("This form was sent twice. It was saved once."))
            elif self.success_message:
                messages.success(request, self.success_message)
            return redirect(answer.body)
        return self.form_invalid(form)

    def _save_unless_repeated(self, form: Form) -> Answer:
        """A repeat is not validated: after the first saving its name may be taken, or its choices gone."""

        def save() -> Answer:
            if not form.is_valid():
                raise ValidationError([])  # the form holds its own messages
            return Answer(resolve_url(self.save(form)))

        request = self.request
        if not (key := key_of_token(request.POST.get(TOKEN, ""))):
            return save()
        typed = {name: values for name, values in request.POST.lists() if name != "csrfmiddlewaretoken"}
        uploads = (upload for _name, sent in request.FILES.lists() for upload in sent)
        return save_once(self.user, key, fingerprint_of(request.path, typed, uploads), save)

    def form_stale(self, form: Form, error: Stale) -> HttpResponse:
        """Show both versions. Having seen them, the person may send the form again."""
        vars(self).pop("record", None)
        saved = self.get_form_class()(**self.get_form_kwargs() | {"data": None, "files": None})
        form.data = form.data.copy()  # type: ignore[attr-defined]
        for name in {"revision", "digest"} & set(form.fields):
            form.data[form.add_prefix(name)] = saved[name].value()
        form.add_error(None, str(error))
        both = conflicts(form, saved) if "revision" in form.fields else []
        return self.render_to_response(self.get_context_data(form=form, conflicts=both), status=409)


class Action(Page):
    """A button without a form: do one thing to `record`, then say how it went."""

    http_method_names = ["post"]
    success_message: StrOrPromise = ""

    def perform(self) -> models.Model | str:
        """Call the service. Returns the record, or the URL, to go to next."""
        raise NotImplementedError

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        try:
            destination: Any = self.perform()
        except (Refused, ValidationError) as error:
            messages.error(
                request, " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
            )
            return redirect(self.record or "/")
        if self.success_message:
            messages.success(request, self.success_message)
        return redirect(destination)
