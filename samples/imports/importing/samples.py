"""Tables of samples."""

from typing import Any

from samples.imports.name_matching import Names
from samples.imports.two_bases import UNCHECKED
from samples.models import Sample
from samples.services.samples import drafted

from .job import KNOWN, NEW, Job


def import_samples(job: Job) -> None:
    rows = job.sound_rows()
    names = Names()
    job.ledger.load_samples(row.values.get("customer_reference", "") for row in rows)
    taken: set[int] = set()  # two like rows are two samples
    for row in job.progress.through(rows):
        with job.reporting(row.line):
            values = {name: value for name, value in row.values.items() if name != UNCHECKED}
            chosen = {
                "method": names.method(row.values.get("method"), job.item.method),
                "customer": names.customer(row.values.get("customer"), job.item.customer),
            }
            sample = drafted({**values, **chosen, "source_file": job.item.file})
            # Without the customer's reference nothing tells a sample from the next delivery of that fuel.
            others = (s for s in job.ledger.with_reference(sample.customer_reference) if id(s) not in taken)
            if known := next((other for other in others if _is_same(other, sample, row.values)), None):
                taken.add(id(known))
            else:
                job.drafts.new_samples.append(sample)
            job.outcomes[row.line] = (KNOWN, known) if known else (NEW, sample)
    for sample in job.drafts.new_samples:
        job.ledger.add_sample(sample)


def _is_same(known: Sample, draft: Sample, values: dict[str, Any]) -> bool:
    if (known.customer_id, known.description) != (draft.customer_id, draft.description):
        return False
    dates = [key for key in ("sampled_on", "received_on") if key in values]
    return all(getattr(known, key) == values[key] for key in dates) if dates else known.is_open
