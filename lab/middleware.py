from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone, translation

from lab.api.routes import is_for_the_api
from lab.audit.context import Via, acting
from lab.models import Laboratory, User


class LaboratoryMiddleware:
    """Gives a request the laboratory's time zone, the person's language, and its audit context."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        user = request.user if isinstance(request.user, User) else None
        if user and user.language:
            translation.activate(user.language)
            request.LANGUAGE_CODE = user.language
        # A call of the API reads the zone with its token, which spares it a query: see `lab.api.views.View`.
        with (
            Laboratory.remembered(),
            timezone.override(None if is_for_the_api(request) else Laboratory.current().zone),
            acting(user, via=Via.PAGE),
        ):
            return self.get_response(request)
