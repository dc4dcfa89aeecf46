"""The samples and runs that an import concerns, as its files would leave them. Stores nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models.functions import Upper
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.tabular.errors import quoted
from samples.models import Run, Sample
from samples.weighings.models import Weighing

UNSTATED = "unstated"  # the code of an error about something that a row does not say


def folded(name: str) -> str:
    """As PostgreSQL's UPPER, which leaves ß alone."""
    return name.upper() if name.isascii() else "".join(c if len(c.upper()) > 1 else c.upper() for c in name)


class Ledger:
    """Each record is loaded once, so that a later file sees what an earlier one drafted."""

    def __init__(self) -> None:
        self.by_entry_key: dict[UUID, Run] = {}
        self._loaded: dict[int, Sample] = {}
        self._by_number: dict[str, Sample] = {}
        self._by_reference: dict[str, list[Sample]] = defaultdict(list)
        self._runs: dict[int, list[Run]] = {}  # by id(sample): a draft has no key
        self._weighings: dict[int, list[Weighing]] = {}
        self.registered_by_name: set[int] = set()  # drafts of which only a name is known

    def load_samples(self, names: Iterable[str]) -> None:
        wanted = {folded(name) for name in names if name}
        self._keep(Sample.objects.filter(number__in=wanted))
        references = wanted - set(self._by_number)
        self._keep(
            Sample.objects.alias(reference=Upper("customer_reference")).filter(reference__in=references)
        )

    def load_runs(self, names: Iterable[str], entry_keys: Collection[UUID]) -> None:
        """The runs of the samples so named, and of those to which these firings were given before."""
        self.load_samples(names)
        self._keep(
            Sample.objects.filter(pk__in=Run.objects.filter(entry_key__in=entry_keys).values("sample"))
        )
        unread = [pk for pk, sample in self._loaded.items() if id(sample) not in self._runs]
        self._runs |= {id(self._loaded[pk]): [] for pk in unread}
        for run in Run.objects.filter(sample__in=unread).order_by("number"):
            run.sample = self._loaded[run.sample_id]
            self.add_run(run)

    def load_weighings(self) -> None:
        """Those of the samples that are loaded."""
        unread = [pk for pk, sample in self._loaded.items() if id(sample) not in self._weighings]
        self._weighings |= {id(self._loaded[pk]): [] for pk in unread}
        for weighing in Weighing.objects.filter(sample__in=unread).order_by("number"):
            weighing.sample = self._loaded[weighing.sample_id]
            self.weighings_of(weighing.sample).append(weighing)

    def _keep(self, samples: Iterable[Sample]) -> None:
        for sample in samples:
            if self._loaded.setdefault(sample.pk, sample) is sample:
                self._by_number[sample.number] = sample
                self.add_sample(sample)

    def add_sample(self, sample: Sample) -> None:
        if sample.customer_reference and sample.status != Sample.Status.VOIDED:
            self._by_reference[folded(sample.customer_reference)].append(sample)

    def add_run(self, run: Run) -> None:
        self.runs_of(run.sample).append(run)
        if run.entry_key:
            self.by_entry_key[run.entry_key] = run

    def runs_of(self, sample: Sample) -> list[Run]:
        return self._runs.setdefault(id(sample), [])

    def weighings_of(self, sample: Sample) -> list[Weighing]:
        return self._weighings.setdefault(id(sample), [])

    def is_on_record(self, name: str) -> bool:
        """Stored, or in a table of samples of this import."""
        return any(id(sample) not in self.registered_by_name for sample in self.candidates(name))

    def with_reference(self, reference: str) -> list[Sample]:
        return self._by_reference.get(folded(reference), [])

    def candidates(self, name: str) -> list[Sample]:
        """By number, or else by the customer's reference. Open samples go before finished ones."""
        if sample := self._by_number.get(folded(name)):
            return [sample]
        samples = self.with_reference(name)
        return [sample for sample in samples if sample.is_open] or samples

    def find(self, name: str) -> Sample:
        samples = self.candidates(name)
        if len(samples) == 1:
            return samples[0]
        if not name:
            message = _("The file does not say which sample this is. Choose one.")
            raise ValidationError({"sample": ValidationError(message, code=UNSTATED)})
        if samples:
            message = _("Several samples have the reference %(name)s: %(numbers)s. Use the sample’s number.")
        else:
            message = _("No sample has the number or reference %(name)s.")
        numbers = ", ".join(sample.number or _("a new one") for sample in samples[:5])
        raise ValidationError({"sample": message % {"name": quoted(name), "numbers": numbers}})


def require_open(sample: Sample) -> None:
    if not sample.is_open:
        message = _("%(sample)s is no longer in progress (%(status)s), so nothing can be imported into it.")
        raise Refused(message % {"sample": sample, "status": sample.get_status_display()})
