"""Tables of samples."""

from collections import defaultdict
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.text import slugify
from django.utils.translation import gettext as _

from lab.methods import current_methods
from lab.tables.errors import quoted
from samples.models import Customer, Sample
from samples.services.samples import drafted

from .job import KNOWN, NEW, Job


def import_samples(job: Job) -> None:
    rows = job.sound_rows()
    customers: dict[str, list[Customer]] = defaultdict(list)
    for customer in Customer.objects.all():
        customers[customer.name.casefold()].append(customer)
    methods = {spelling: m.key for m in current_methods() for spelling in (slugify(str(m)), m.key)}
    job.ledger.load_samples(row.values.get("customer_reference", "") for row in rows)
    taken: set[int] = set()  # two like rows are two samples
    for row in job.progress.through(rows):
        with job.reporting(row.line):
            if not (method := row.values.get("method") or job.item.method):
                raise ValidationError({"method": _("The file does not name a method. Choose one.")})
            chosen = {
                "customer": _customer(job, customers, row.values),
                "method": methods.get(slugify(method), method),
            }
            sample = drafted({**row.values, **chosen, "source_file": job.item.file})
            # Without the customer's reference nothing tells a sample from the next delivery of that fuel.
            others = (s for s in job.ledger.with_reference(sample.customer_reference) if id(s) not in taken)
            if known := next((other for other in others if _is_same(other, sample, row.values)), None):
                taken.add(id(known))
            else:
                job.drafts.new_samples.append(sample)
            job.outcomes[row.line] = (KNOWN, known) if known else (NEW, sample)
    for sample in job.drafts.new_samples:
        job.ledger.add_sample(sample)


def _customer(job: Job, customers: dict[str, list[Customer]], values: dict[str, Any]) -> Customer:
    name = values.get("customer", "")
    found = customers.get(name.casefold(), []) if name else [job.item.customer] if job.item.customer else []
    if len(found) == 1:
        return found[0]
    if job.item.customer in found and job.item.customer:
        return job.item.customer
    if found or not name:
        raise ValidationError({"customer": _("The file does not single out a customer. Choose one.")})
    message = _("No customer is called %(name)s. Add the customer, then check again.")
    raise ValidationError({"customer": message % {"name": quoted(name)}})


def _is_same(known: Sample, draft: Sample, values: dict[str, Any]) -> bool:
    if (known.customer_id, known.description) != (draft.customer_id, draft.description):
        return False
    dates = [key for key in ("sampled_on", "received_on") if key in values]
    return all(getattr(known, key) == values[key] for key in dates) if dates else known.is_open
