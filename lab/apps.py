import mimetypes

from django.apps import AppConfig

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class LabConfig(AppConfig):
    name = "lab"

    def ready(self) -> None:
        from lab import receivers  # noqa: F401

        mimetypes.add_type(XLSX, ".xlsx")  # a slim container has no table of types
