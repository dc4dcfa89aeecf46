"""Django would redirect a route without its slash, and most clients would then repeat a POST as a GET.

They would get 200 and a list, with their run not recorded.
"""

from django.http import HttpRequest, HttpResponse
from django.urls.converters import StringConverter
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt

from .problems import problem_response


class WithoutSlash(StringConverter):
    regex = ".*[^/]"


@csrf_exempt
def refuse(request: HttpRequest, route: str) -> HttpResponse:
    return problem_response(404, _("Routes end in a slash: %(path)s") % {"path": f"{request.path}/"})
