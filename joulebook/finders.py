"""Static files that come from other projects' wheels, so that no page needs the internet."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage

# Package, folder in it, file. Each is served as vendor/<file>; the rest of the wheel is not.
VENDORED = [("bootstrap", "css", "bootstrap.min.css")]
PREFIX = "vendor"


class WheelFinder(BaseFinder):
    def check(self, **kwargs: Any) -> list[Any]:
        return []

    def list(self, ignore_patterns: Any) -> Iterator[tuple[str, FileSystemStorage]]:
        for package, folder, name in VENDORED:
            spec = find_spec(package)
            assert spec and spec.submodule_search_locations
            storage = FileSystemStorage(Path(spec.submodule_search_locations[0]) / folder)
            storage.prefix = PREFIX  # type: ignore[attr-defined]
            yield name, storage

    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        found = [storage.path(name) for name, storage in self.list(()) if path == f"{PREFIX}/{name}"]
        return found if find_all or not found else found[0]
