from django.apps import AppConfig


class JoulebookConfig(AppConfig):
    name = "joulebook"

    def ready(self) -> None:
        # Tasks queued from any process must go through our Celery app, not Celery's default one.
        from joulebook import celery  # noqa: F401
