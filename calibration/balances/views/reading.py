from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, JsonResponse
from django.utils.translation import gettext as _

from calibration.balances.print_lines import read_printout
from lab.display.numbers import format_number
from lab.views.base import Page


class ReadPrintout(Page):
    """Tells balance.js which of a balance's lines is the weight, or why none is."""

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> JsonResponse:
        try:
            line, mass = read_printout(request.GET.getlist("line"))
        except ValidationError as error:
            return JsonResponse({"line": None, "message": error.messages[0]})
        message = _("Read from the balance: %(mass)s g") % {"mass": format_number(mass)}
        return JsonResponse({"line": line, "message": message})
