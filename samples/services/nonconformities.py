from collections.abc import Mapping, Sequence

from samples.models import Sample

from .bulk import update_all


def set_open_nonconformities(by_sample: Mapping[int, Sequence[int]]) -> None:
    """Copy the ids onto the samples, so that lists and `updated_since` need not ask the QA desk."""
    samples = [Sample(pk=pk, open_nonconformities=sorted(ids)) for pk, ids in sorted(by_sample.items())]
    update_all(samples, "open_nonconformities")
