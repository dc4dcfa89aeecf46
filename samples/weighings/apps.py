from django.apps import AppConfig


class WeighingsConfig(AppConfig):
    name = "samples.weighings"

    def ready(self) -> None:
        from samples.selectors.release import release_rule
        from samples.weighings.selectors.release import weighing_findings

        release_rule(weighing_findings)
