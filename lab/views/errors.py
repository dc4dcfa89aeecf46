from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views import defaults

from lab.api.problems import problem_response
from lab.api.routes import is_for_the_api


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_for_the_api(request):
        return problem_response(404, _("There is nothing at this address."))
    return defaults.page_not_found(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    """Touches no database, which may be what failed."""
    if is_for_the_api(request):
        return problem_response(
            500, _("The server failed. Try again, and tell the administrator if it happens again.")
        )
    return HttpResponse(render_to_string("500.html"), status=500)
