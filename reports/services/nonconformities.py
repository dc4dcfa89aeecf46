from collections.abc import Collection, Mapping

from reports.models import OpenNonconformities


def set_open_nonconformities(ids_by_report: Mapping[int, Collection[int]]) -> None:
    """Store what is open on each report. A report whose list is the same does not count as changed."""
    stored = dict(OpenNonconformities.objects.filter(report__in=ids_by_report).values_list("report", "ids"))
    changed = [
        OpenNonconformities(report_id=report_id, ids=sorted(ids))
        for report_id, ids in sorted(ids_by_report.items())
        if sorted(ids) != stored.get(report_id, [])
    ]
    OpenNonconformities.objects.bulk_create(
        changed, 1000, update_conflicts=True, update_fields=["ids", "updated_at"], unique_fields=["report"]
    )
