import secrets
from typing import Any

from django.contrib.auth import login
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.views import generic

from lab.accounts.forms import FirstAdministratorForm
from lab.errors import Refused
from lab.services import people


class FirstAdministrator(generic.FormView[FirstAdministratorForm]):
    """Open to whoever has the link that the server prints, until there is an administrator."""

    template_name = "accounts/first_administrator.html"
    form_class = FirstAdministratorForm

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        known = secrets.compare_digest(kwargs["secret"], people.first_administrator_secret())
        if not known or people.administrators().exists():
            raise Http404
        return super().dispatch(request, *args, **kwargs)

    def form_valid(self, form: FirstAdministratorForm) -> HttpResponse:
        del form.cleaned_data["password_again"]
        try:
            administrator = people.add_administrator(**form.cleaned_data, only_if_first=True)
        except ValidationError as error:
            form.add_errors(error)
            return self.form_invalid(form)
        except Refused as error:
            raise Http404 from error
        login(self.request, administrator, "django.contrib.auth.backends.ModelBackend")
        return redirect("/")
