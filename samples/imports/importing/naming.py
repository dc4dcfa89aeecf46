"""Which sample each row of a file goes to."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from datetime import date, datetime

from django.utils.translation import gettext as _

from lab.models import Laboratory
from lab.tabular import AmbiguousFile, Record
from samples.imports.choices import HINT_CHOICES
from samples.models import Sample
from samples.services import samples

from .job import Job
from .ledger import folded

REPLICATE = re.compile(r"(.*[^\W_])[-_./ ][1-4]")


def sample_names(job: Job, rows: list[Record]) -> dict[int, str]:
    """By line: the name under which the ledger finds the row's sample."""
    own, chosen = {row.line: row.values.get("sample", "") for row in rows}, job.item.sample
    stems = {name: found[1] for name in own.values() if (found := REPLICATE.fullmatch(name))}
    job.ledger.load_samples([*own.values(), *stems.values(), chosen.number if chosen else ""])
    if chosen and (job.contents.trace or _is_for_the_whole_file(job, chosen, set(own.values()))):
        return dict.fromkeys(own, chosen.number)
    if chosen and any(own.values()):
        job.note(
            _("Rows that name a sample stay with it. Only the others go to %(sample)s.") % {"sample": chosen}
        )
    is_of_runs = job.contents.kind not in ("weighings", "analyses")
    joined = _duplicates(job, Counter(own.values()), stems) if is_of_runs else {}
    return {line: joined.get(name, name) or (chosen.number if chosen else "") for line, name in own.items()}


def _is_for_the_whole_file(job: Job, chosen: Sample, names: set[str]) -> bool:
    """A file about one sample may call it by a name that is not on record."""
    if len(names) != 1 or not (name := next(iter(names))):
        return False
    named = job.ledger.candidates(name)
    if named and chosen not in named and not job.hints.named_sample:
        message = _("The file names %(name)s, but you chose %(sample)s. Say which is right.")
        about = {
            "name": f"{name} ({named[0]})" if named[0].number not in ("", name) else name,
            "sample": chosen,
        }
        raise AmbiguousFile(message % about, "named_sample", list(HINT_CHOICES["named_sample"]))
    if job.hints.named_sample == "file" and named:
        return False
    if chosen not in named:
        job.note(
            _("The file names %(name)s. It goes to the chosen sample, %(sample)s.")
            % {"name": name, "sample": chosen}
        )
    return True


def _duplicates(job: Job, run_counts: Counter[str], stems: Mapping[str, str]) -> dict[str, str]:
    """A-1 and A-2 become A once a person has agreed. Until then they are only proposed."""
    stems = {n: stem for n, stem in stems.items() if run_counts[n] == 1 and not job.ledger.is_on_record(n)}
    known = {stem for stem in stems.values() if job.ledger.candidates(stem)}
    if len(run_counts) > 1:
        sizes = Counter(stems.values())
        # In a table, F-1 and F-2 alone are rather two samples.
        is_likely = {
            stem: size > 1 and (len(sizes) > 1 or not stem.isalpha()) for stem, size in sizes.items()
        }
        is_parr = job.contents.kind == "parr"
        stems = {n: s for n, s in stems.items() if s in known or is_likely[s] or (is_parr and sizes[s] > 1)}
    if not job.hints.duplicates:
        job.replicates = {name: (stem, stem in known) for name, stem in stems.items()}
    elif job.hints.duplicates == "yes" and stems:
        job.note(_("These are taken as duplicates of one sample: %(names)s.") % {"names": _listed(stems)})
        return stems
    return {}


def duplicates_question(
    own: Mapping[str, tuple[str, bool]], in_upload: Iterable[Mapping[str, tuple[str, bool]]]
) -> AmbiguousFile | None:
    """For a file with a name whose stem is on record, or is shared with another name of the upload."""
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    for replicates in in_upload:
        for name, (stem, _is_known) in replicates.items():
            groups[folded(stem)][name] = stem
    proposed: dict[str, str] = {}
    for stem, is_known in own.values():
        proposed |= groups[folded(stem)] if is_known or len(groups[folded(stem)]) > 1 else {}
    message = _(
        "Are these duplicates of one sample? %(names)s. Until you say so, each name is a sample of its own."
    )
    choices = list(HINT_CHOICES["duplicates"])
    return AmbiguousFile(message % {"names": _listed(proposed)}, "duplicates", choices) if proposed else None


def _listed(stems: Mapping[str, str]) -> str:
    groups: dict[str, list[str]] = defaultdict(list)
    for name, stem in sorted(stems.items()):
        groups[stem].append(name)
    shown = [f"{', '.join(names)} → {stem}" for stem, names in groups.items()]
    return "; ".join(shown[:20]) + ("; …" if len(shown) > 20 else "")


def register_missing(job: Job, rows: list[Record], names: Mapping[int, str], date_key: str) -> None:
    """Under the file's name for them, and as received on the day of their first row."""
    if not (job.item.customer and job.item.method):
        return
    today = Laboratory.current().today()
    fields = {"customer": job.item.customer, "method": job.item.method, "source_file": job.item.file}
    for row in rows:
        if not (name := names[row.line]):
            continue
        moment = row.values.get(date_key) or job.item.fired_at or today
        day = min(today, _day_of(moment))
        if found := job.ledger.candidates(name):
            if id(found[0]) in job.ledger.registered_by_name:
                found[0].received_on = min(found[0].received_on, day)
            continue
        with job.reporting(row.line or None):
            sample = samples.drafted(
                fields | {"customer_reference": name, "description": name, "received_on": day}
            )
            job.ledger.add_sample(sample)
            job.ledger.registered_by_name.add(id(sample))
            job.drafts.new_samples.append(sample)
    if count := len(job.drafts.new_samples):
        job.note(_("New samples for these rows: %(count)s.") % {"count": count})


def _day_of(moment: date) -> date:
    if not isinstance(moment, datetime):
        return moment
    return Laboratory.current().day_of(moment) if moment.tzinfo else moment.date()
