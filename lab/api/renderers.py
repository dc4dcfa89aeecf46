from typing import Any

import orjson
from rest_framework import renderers


class JSONRenderer(renderers.JSONRenderer):
    """Django REST framework's answers, written by orjson, which is several times quicker over a long list."""

    def render(
        self, data: Any, accepted_media_type: str | None = None, renderer_context: Any = None
    ) -> bytes:
        if data is None or self.get_indent(accepted_media_type or "", renderer_context or {}):
            return super().render(data, accepted_media_type, renderer_context)
        options = orjson.OPT_NON_STR_KEYS | orjson.OPT_PASSTHROUGH_DATETIME
        try:
            return orjson.dumps(data, default=self.encoder_class().default, option=options)
        except orjson.JSONEncodeError:  # such as a whole number beyond 64 bits
            return super().render(data, accepted_media_type, renderer_context)
