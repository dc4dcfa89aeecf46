from django.apps import AppConfig
from django.db.models.signals import post_migrate


class QaConfig(AppConfig):
    name = "qa"
    label = "desk"  # names its tables and migrations, so it stays as released

    def ready(self) -> None:
        from qa import receivers
        from qa.selectors.release_rule import nonconformities
        from samples.selectors.release import release_rule

        release_rule(nonconformities)
        post_migrate.connect(receivers.follow_upgrade, sender=self)
