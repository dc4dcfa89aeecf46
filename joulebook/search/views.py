from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from lab.views.base import Page

from .finding import LONGEST_TEXT, find


class Query(forms.Form):
    q = forms.CharField(max_length=LONGEST_TEXT, required=False)


class Search(Page):
    title = _("Search")
    template_name = "samples/search.html"

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        query = Query(request.GET)
        text = query.cleaned_data["q"] if query.is_valid() else ""
        found = find(text) if text else None
        if found and found.exact:
            return redirect(found.exact)
        return self.render_to_response(
            self.get_context_data(query=text, found=found, errors=query["q"].errors)
        )
