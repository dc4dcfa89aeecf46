"""Adds to the OpenAPI document what all operations and fields share."""

from typing import Any

from drf_spectacular import openapi
from drf_spectacular.utils import OpenApiExample, OpenApiParameter

from calorimetry.units import MEASURES, key_units

from . import examples, idempotency, problems
from .parsers import BYTES

# A name ends in its unit. Of two endings that fit, the longer comes first.
_UNITS = {suffix: label for quantity in MEASURES for suffix, label in key_units(quantity).items()}
UNITS = dict(sorted((_UNITS | {"per_min": "1/min", "mm": "mm"}).items(), key=lambda unit: -len(unit[0])))
BINARY = {"type": "string", "format": "binary"}
BLANK = {"type": "string", "maxLength": 0}
PROBLEMS = {"4XX": "Refused. `errors` names the fields at fault.", "503": "Out of service. Try again."}
ETAG = {"description": "The record's revision, for `If-Match`.", "schema": {"type": "string"}}


class AutoSchema(openapi.AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        parameters = list(super().get_override_parameters())
        if self.method == "POST":
            description = "Any unique text. Sending the request again with it returns the first answer."
            parameters.append(OpenApiParameter(idempotency.HEADER, str, "header", description=description))
        if self.method == "PATCH" or (self.method == "POST" and getattr(self.view, "detail", False)):
            description = "The record's ETag. The change is refused with 412 if the record has changed since."
            parameters.append(OpenApiParameter("If-Match", str, "header", description=description))
        return parameters

    def get_examples(self) -> list[Any]:
        body = examples.REQUESTS.get(self.get_operation_id())
        return [OpenApiExample("Typical", body, request_only=True)] if body else super().get_examples()

    def _is_list_view(self, serializer: Any = None) -> bool:
        # A view that builds its own {"results": …} must not be described as an array of those.
        return not getattr(self.view, "lists_in_one_answer", False) and super()._is_list_view(serializer)

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        schema = super()._map_basic_serializer(serializer, direction)
        if not (serializer if isinstance(serializer, type) else type(serializer)).__doc__:
            schema.pop("description", None)  # a base class's docstring is for those who subclass it
        for field in schema.get("properties", {}).values():
            if BLANK in field.get("oneOf", ()):
                field["anyOf"] = field.pop("oneOf")  # where formats are not checked, "" fits both
        return schema

    def _map_serializer_field(self, field: Any, direction: Any, bypass_extensions: bool = False) -> Any:
        schema = super()._map_serializer_field(field, direction, bypass_extensions)
        if schema and schema.get("type") == "number":
            _name_unit(schema, field.field_name)
        if schema and "enum" in schema:
            schema.pop("x-spec-enum-id", None)
            if "" not in schema["enum"] and _may_be_blank(field):
                schema["enum"] = [*schema["enum"], ""]
        return schema

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            responses = operation["responses"]
            view: Any = self.view
            if hasattr(view, "partial_update") and view.action in ("retrieve", "partial_update"):
                responses["200"]["headers"] = {"ETag": ETAG}
            for response in responses.values():
                _offer_as_bytes(response)
            problem = self.resolve_serializer(problems.ProblemSerializer, "response").ref
            for status, description in PROBLEMS.items():
                content = {problems.MEDIA_TYPE: {"schema": problem}}
                responses[status] = {"description": description, "content": content}
        return operation


def _offer_as_bytes(response: dict[str, Any]) -> None:
    """A file is also sent as plain bytes on request. Client generators know no other type of file."""
    content = response.get("content", {})
    if any(each.get("schema") == BINARY for each in content.values()):
        response["content"] = {BYTES: {"schema": dict(BINARY)}} | content


def _name_unit(schema: dict[str, Any], name: str) -> None:
    unit = next((unit for ending, unit in UNITS.items() if f"_{name}".endswith(f"_{ending}")), None)
    description = schema.get("description", "")
    # A catalogue's field already has the form "Label, unit".
    if unit and (not description or description.endswith(".")) and f", {unit}" not in description:
        schema["description"] = f"{description} In {unit}.".lstrip()


def _may_be_blank(field: Any) -> bool:
    """Whether the column of a read-only field may be empty. The field itself does not say."""
    model = getattr(getattr(field.parent, "Meta", None), "model", None)
    columns = model._meta.concrete_fields if model and field.read_only else ()
    return any(column.name == field.source and column.blank for column in columns)
