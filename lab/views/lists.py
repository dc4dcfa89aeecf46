"""Lists that filter, sort, page and export."""

from collections.abc import Iterator
from typing import Any

import django_filters
import django_tables2
from django.core.paginator import InvalidPage
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.utils import timezone, translation
from django.utils.functional import cached_property
from django.utils.http import content_disposition_header
from django_stubs_ext import StrOrPromise
from django_tables2.rows import BoundRow

from lab.tabular import write_csv, write_xlsx

from .base import Page

ROWS_PER_PAGE = 50
LONGEST_PAGE_NUMBER = 7  # digits


class ListPage(Page):
    """An export holds each column's `value_<name>` where the table defines one: numbers as numbers."""

    template_name = "layouts/list.html"
    table_class: type[django_tables2.Table]
    filterset_class: type[django_filters.FilterSet] | None = None
    empty_text: StrOrPromise = ""

    def get_queryset(self) -> QuerySet[Any]:
        assert self.queryset is not None
        return self.queryset.all()

    @cached_property
    def filterset(self) -> django_filters.FilterSet | None:
        return self.filterset_class and self.filterset_class(self.request.GET, self.get_queryset())

    @cached_property
    def table(self) -> django_tables2.Table:
        return self.table_class(self.filterset.qs if self.filterset else self.get_queryset())

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        export = request.GET.get("export")
        django_tables2.RequestConfig(request, paginate=False).configure(self.table)
        if export in ("csv", "xlsx"):
            return self.export(export)
        self.turn_to(request.GET.get("page", ""))
        filtered = bool(self.filterset and self.filterset.form.has_changed())
        context = self.get_context_data(
            table=self.table, filterset=self.filterset, filtered=filtered, **kwargs
        )
        return self.render_to_response(context)

    def turn_to(self, page: str) -> None:
        """A page that does not exist shows the first.

        Counting a million rows costs more than the page, so the paginator only looks one row ahead.
        """
        paging = {"paginator_class": django_tables2.LazyPaginator, "per_page": ROWS_PER_PAGE}
        try:
            self.table.paginate(page=page if len(page) <= LONGEST_PAGE_NUMBER else 1, **paging)
        except InvalidPage:
            self.table.paginate(page=1, **paging)

    def export(self, extension: str) -> HttpResponseBase:
        columns = [column for column in self.table.columns.iterall() if not column.column.exclude_from_export]
        headers = [str(column.header) for column in columns]
        rows = (
            [_cell(BoundRow(record, self.table).get_cell_value(column.name)) for column in columns]
            for record in self.table.data.data.iterator(chunk_size=1000)
        )
        return spreadsheet(str(self.get_title()), headers, rows, extension)


def spreadsheet(
    title: str, headers: list[str], rows: Iterator[list[Any]], extension: str
) -> HttpResponseBase:
    """A download of `rows`, as csv or xlsx."""
    name = f"{title}.{extension}"
    if extension == "xlsx":
        return FileResponse(write_xlsx({title: (headers, rows)}), as_attachment=True, filename=name)
    language, zone = translation.get_language(), timezone.get_current_timezone()

    def chunks() -> Iterator[bytes]:
        # A streamed answer is written after the request's language and zone are gone.
        with translation.override(language), timezone.override(zone):
            yield from write_csv(headers, rows)

    disposition = {"Content-Disposition": content_disposition_header(True, name)}
    return StreamingHttpResponse(chunks(), content_type="text/csv", headers=disposition)


def _cell(value: Any) -> Any:
    return timezone.make_naive(value) if getattr(value, "tzinfo", None) else value
