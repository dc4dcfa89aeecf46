from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "lab.accounts"

    def ready(self) -> None:
        from . import events, middleware  # noqa: F401
