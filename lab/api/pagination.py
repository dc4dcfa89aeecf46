from typing import Any

from django.db.models import QuerySet
from rest_framework import filters, pagination, serializers
from rest_framework.request import Request

from lab.models import Record


class CursorPagination(pagination.CursorPagination):
    """Newest first, by id: a page costs the same however deep it lies, and new rows never shift it."""

    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500

    def decode_cursor(self, request: Request) -> pagination.Cursor | None:
        cursor = super().decode_cursor(request)
        if cursor and cursor.position is not None and not str(cursor.position).isdecimal():
            raise serializers.ValidationError({"cursor": self.invalid_cursor_message})
        return cursor


class UpdatedSinceFilter(filters.BaseFilterBackend):
    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        since = request.query_params.get("updated_since")
        if since is None or not issubclass(queryset.model, Record):
            return queryset
        try:
            # The plus of an offset that was not percent-encoded arrives as a space.
            moment = serializers.DateTimeField().run_validation(
                since.replace(" ", "+") if "T" in since else since
            )
        except serializers.ValidationError as error:
            raise serializers.ValidationError({"updated_since": error.detail}) from error
        return queryset.filter(updated_at__gte=moment)

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        if not issubclass(view.queryset.model, Record):
            return []
        description = "Only records changed at or after this moment."
        schema = {"type": "string", "format": "date-time"}
        return [{"name": "updated_since", "in": "query", "description": description, "schema": schema}]
