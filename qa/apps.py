from django.apps import AppConfig


class QaConfig(AppConfig):
    name = "qa"
    label = "desk"  # names its tables and migrations, so it stays as released
