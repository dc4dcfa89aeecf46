"""Storing what an import has drafted. Only now is anything locked, so others wait for seconds at most."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from lab.errors import Stale
from lab.models import User
from samples.models import Run, Sample
from samples.services import batches
from samples.weighings.models import Weighing
from samples.weighings.services.entering import enter
from samples.weighings.services.weighings import record_ahead_of_sample, record_weighing, update_weighing

from .ledger import Ledger

Entered = tuple[Weighing, dict[str, Any]]


@dataclass
class Drafts:
    """What one file adds or changes. A weighing comes with the fields to enter."""

    new_samples: list[Sample] = field(default_factory=list)
    analysed: list[Sample] = field(default_factory=list)
    runs: dict[str, list[Run]] = field(default_factory=lambda: defaultdict(list))  # by the reason
    weighings: list[Entered] = field(default_factory=list)
    heatings: list[Entered] = field(default_factory=list)

    def samples_with_runs(self) -> list[Sample]:
        return [run.sample for runs in self.runs.values() for run in runs]

    def changed_samples(self) -> list[Sample]:
        weighed = [weighing.sample for weighing, _fields in (*self.weighings, *self.heatings)]
        return [*self.analysed, *self.samples_with_runs(), *weighed]

    def sample_ids(self) -> list[int]:
        return sorted({sample.pk for sample in (*self.new_samples, *self.changed_samples())})

    def save(self, by: User, reason: str) -> None:
        """Analyses and runs. New samples need only their ids so far, and are stored with all they get."""
        batches.save_analyses(self.analysed, by=by, reason=reason)
        for why, runs in self.runs.items():
            batches.save_runs(runs, by=by, reason=why)

    def save_numbered_samples(self, by: User) -> None:
        unsaved = [sample for sample in self.new_samples if sample.number and sample._state.adding]
        batches.save_numbered_samples(unsaved, by=by)

    def save_weighings_of_stored_samples(self, by: User) -> None:
        for draft, fields in self.weighings:
            if draft.sample.number:
                saved = record_weighing(by=by, sample=draft.sample, **fields)
                draft.pk, draft.revision = saved.pk, saved.revision  # a later row may add a heating
        for weighing, changes in self.heatings:
            if weighing.sample.number:
                saved = update_weighing(weighing, by=by, revision=weighing.revision, **changes)
                weighing.revision = saved.revision

    def save_weighings_of_new_samples(self, by: User, new_samples: Mapping[int, Sample]) -> None:
        """Like runs, they are stored ahead of their samples."""
        entries = [(draft, fields) for draft, fields in self.weighings if not draft.sample.number]
        for draft, fields in entries:
            saved = record_ahead_of_sample(by=by, sample=draft.sample, new_samples=new_samples, **fields)
            draft.pk, draft.number = saved.pk, saved.number
        for draft, changes in self.heatings:
            if not draft.sample.number:
                saved = Weighing.objects.get(pk=draft.pk)
                saved.sample = draft.sample
                enter(saved, changes)
                saved.save()
        batches.request_calculations([draft.sample for draft, _fields in entries])


def lock_unchanged(ledger: Ledger, drafts: Sequence[Drafts]) -> None:
    """Lock the stored samples that will change. Raises `Stale` if someone has worked on one meanwhile."""
    with_runs = {sample.pk: sample for each in drafts for sample in each.samples_with_runs() if sample.pk}
    changed = {sample.pk: sample for each in drafts for sample in each.changed_samples() if sample.pk}
    locked = Sample.objects.filter(pk__in=changed).order_by("id").select_for_update(no_key=True)
    if any(changed[pk].revision != revision for pk, revision in locked.values_list("id", "revision")):
        raise Stale
    seen = {
        (run.pk, run.revision) for sample in with_runs.values() for run in ledger.runs_of(sample) if run.pk
    }
    if seen != set(Run.objects.filter(sample__in=with_runs).values_list("id", "revision")):
        raise Stale
    weighed = {w.sample.pk: w.sample for each in drafts for w, _fields in each.weighings if w.sample.pk}
    known = {w.pk for sample in weighed.values() for w in ledger.weighings_of(sample) if w.pk}
    if Weighing.objects.filter(sample__in=weighed).exclude(pk__in=known).exists():
        raise Stale
