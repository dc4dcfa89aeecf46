from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "reports"

    def ready(self) -> None:
        from lab.audit import chain
        from reports import receivers  # noqa: F401
        from reports.models import Report

        chain.supplies_heads(lambda: Report.objects.values_list("number", "chain_head").iterator())
