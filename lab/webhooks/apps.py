from django.apps import AppConfig


class WebhooksConfig(AppConfig):
    name = "lab.webhooks"

    def ready(self) -> None:
        from lab.events import announced

        from .services import queue_event

        announced.connect(queue_event)
