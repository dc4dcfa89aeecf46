"""Storing what an import has drafted. Only now is anything locked, so others wait for seconds at most."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from lab.errors import Stale
from lab.models import User
from samples.models import Run, Sample
from samples.services import batches

from .ledger import Ledger


@dataclass
class Drafts:
    """What one file adds or changes."""

    new_samples: list[Sample] = field(default_factory=list)
    analysed: list[Sample] = field(default_factory=list)
    runs: dict[str, list[Run]] = field(default_factory=lambda: defaultdict(list))  # by the reason

    def samples_with_runs(self) -> list[Sample]:
        return [run.sample for runs in self.runs.values() for run in runs]

    def sample_ids(self) -> list[int]:
        return sorted(
            {sample.pk for sample in (*self.new_samples, *self.analysed, *self.samples_with_runs())}
        )

    def save(self, by: User, reason: str) -> None:
        """A record that an earlier file drafted was stored with it; storing it again changes nothing."""
        batches.save_samples(self.new_samples, by=by)
        batches.save_analyses(self.analysed, by=by, reason=reason)
        for why, runs in self.runs.items():
            batches.save_runs(runs, by=by, reason=why)


def lock_unchanged(ledger: Ledger, drafts: Sequence[Drafts]) -> None:
    """Lock the stored samples that will change. Raises `Stale` if someone has worked on one meanwhile."""
    with_runs = {sample.pk: sample for each in drafts for sample in each.samples_with_runs() if sample.pk}
    touched = with_runs | {sample.pk: sample for each in drafts for sample in each.analysed if sample.pk}
    locked = Sample.objects.filter(pk__in=touched).order_by("id").select_for_update(no_key=True)
    if any(touched[pk].revision != revision for pk, revision in locked.values_list("id", "revision")):
        raise Stale
    seen = {
        (run.pk, run.revision) for sample in with_runs.values() for run in ledger.runs_of(sample) if run.pk
    }
    if seen != set(Run.objects.filter(sample__in=with_runs).values_list("id", "revision")):
        raise Stale
