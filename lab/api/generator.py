import threading
from typing import Any

from django.conf import settings
from django.utils import translation
from drf_spectacular import generators


class SchemaGenerator(generators.SchemaGenerator):
    """Works the document out once, in English: it takes a second, and is not safe in two threads."""

    _lock = threading.Lock()
    _document: dict[str, Any] | None = None

    def get_schema(self, request: Any = None, public: bool = False) -> Any:
        with self._lock, translation.override(settings.LANGUAGE_CODE):
            if SchemaGenerator._document is None:
                SchemaGenerator._document = super().get_schema(public=True)
            return SchemaGenerator._document
