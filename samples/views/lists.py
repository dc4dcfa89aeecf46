from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from lab.display.numbers import format_number
from lab.views.lists import ListPage

MOST_SORTED = 20_000


class LongList(ListPage):
    """Sorting by a column without an index reads every row, so only a short enough list may do so."""

    indexed_columns: tuple[str, ...]

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        query = request.GET.copy()
        unindexed = {name.lstrip("-") for name in query.pop("sort", [])} - set(self.indexed_columns)
        if unindexed and "export" not in query and self.table.data.data[MOST_SORTED:].exists():
            advice = _("To sort by that column, filter the list to %(count)s rows or fewer, or export it.")
            messages.info(request, advice % {"count": format_number(MOST_SORTED, 0)})
            return redirect(f"{request.path}?{query.urlencode()}")
        return super().get(request, *args, **kwargs)
