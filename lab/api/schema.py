"""Adds to each operation of the OpenAPI document what all of them share."""

from typing import Any

from drf_spectacular import openapi
from drf_spectacular.utils import OpenApiParameter

from . import idempotency, problems


class AutoSchema(openapi.AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        parameters = list(super().get_override_parameters())
        if self.method == "POST":
            description = "Any unique text. Sending the request again with it returns the first answer."
            parameters.append(OpenApiParameter(idempotency.HEADER, str, "header", description=description))
        if self.method == "PATCH":
            description = "The record's ETag. The change is refused with 412 if the record has changed since."
            parameters.append(OpenApiParameter("If-Match", str, "header", description=description))
        return parameters

    def _is_list_view(self, serializer: Any = None) -> bool:
        # A view that builds its own {"results": …} must not be described as an array of those.
        return not getattr(self.view, "lists_in_one_answer", False) and super()._is_list_view(serializer)

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            problem = self.resolve_serializer(problems.ProblemSerializer, "response").ref
            operation["responses"]["4XX"] = {
                "description": "Refused. `errors` names the fields at fault.",
                "content": {problems.MEDIA_TYPE: {"schema": problem}},
            }
        return operation
