"""Every route of the site, read from the URLconf."""

import re
from dataclasses import dataclass

from django.urls import URLResolver, get_resolver

MISSING = 999_999
STAND_INS = {"key": "iso-1928", "table_name": "samples_sample", "kind": "runs", "extension": "csv"}


@dataclass(frozen=True)
class Route:
    pattern: str
    view: object

    @property
    def name(self):
        """Such as /samples/<pk>/edit/."""
        return "/" + re.sub(r"<\w+:", "<", self.pattern)

    @property
    def is_api(self):
        return self.pattern.startswith("api/")

    @property
    def view_class(self):
        return getattr(self.view, "cls", None) or getattr(self.view, "view_class", None)

    @property
    def methods(self):
        if actions := getattr(self.view, "actions", None):
            return [method for method in actions if method != "head"]
        view = self.view_class
        return (
            [m for m in ("get", "post") if hasattr(view, m) and m in view.http_method_names]
            if view
            else ["get"]
        )

    def url(self, **arguments):
        """Unless told otherwise it names no record, so that a request changes nothing."""
        given = STAND_INS | ({"kind": "calibration"} if "touched" in self.pattern else {}) | arguments
        return re.sub(r"<(\w+)>", lambda found: str(given.get(found[1], MISSING)), self.name)


def routes(patterns=None, prefix=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry.url_patterns, prefix + str(entry.pattern))
        else:
            yield Route(prefix + str(entry.pattern), entry.callback)
