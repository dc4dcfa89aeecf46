from django.apps import AppConfig


class QualityConfig(AppConfig):
    name = "calibration.quality"

    def ready(self) -> None:
        from . import receivers  # noqa: F401
