from typing import Any

from django.utils.safestring import SafeString

from lab.display.columns import Column
from lab.templatetags.ui import badge


class BadgeColumn(Column):
    """In the colour of its record's `tone`."""

    def render(self, value: str, record: Any) -> SafeString:
        return badge(value, record.tone)
