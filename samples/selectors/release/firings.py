"""Whether the runs are firings of this sample, made close enough together to be duplicates."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import combinations

from django.db.models import Q

from calibration.selectors.cases import readings_of
from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.findings import exceeds
from samples.models import Run, Sample
from samples.models.runs import Evidence

from .earlier_samples import have_one_reference
from .facts import Facts

DUPLICATES_WITHIN = timedelta(days=7)
SHORTEST_RUN = timedelta(minutes=3)  # the quickest instruments need about five
SAME_TIME = timedelta(seconds=30)  # one time given for several runs stands for their day
SAME_RISE_K, SAME_GROSS_J_G = 0.0005, 5  # what rounding to 0.001 K, or to 10 J/g, can change
# A run entered without a time gets the moment of entry, which says nothing about the firing.
_ENTRY_TAKES = timedelta(seconds=5)

_ON_TWO_SAMPLES = gettext_noop(
    "The same firing is also entered as run %(number)s of %(other)s. "
    "Discard it from the sample that it does not belong to."
)
_TOO_CLOSE = gettext_noop(
    "Run %(number)s of %(other)s was fired in the same calorimeter less than 3 minutes before or after it. "
    "Check the times, and that each run names the right calorimeter."
)
_ALIKE = gettext_noop(
    "It has the trace of run %(number)s of %(other)s, or the same mass and nearly the same result. "
    "Check that one firing was not entered twice."
)
_GIVEN_UP = gettext_noop(
    "It has the same mass and readings as run %(number)s of %(other)s, which was discarded or "
    "voided. Check that it is a new firing."
)


def at_the_same_time(facts: Facts) -> Iterator[Finding]:
    """A calorimeter fires once at a time. Equal readings alone can be chance among many samples."""
    timed = [run for run in facts.counting if _is_timed(run, _ENTRY_TAKES)]
    near = Q()
    for run in timed:
        assert run.fired_at
        around = (run.fired_at - SHORTEST_RUN, run.fired_at + SHORTEST_RUN)
        near |= Q(calorimeter=run.calorimeter_id, fired_at__range=around)
    if not near:
        return
    valid = Run.objects.filter(near, discarded="").exclude(sample__status=Sample.Status.VOIDED)
    others = list(valid.exclude(sample=facts.sample).select_related("sample", "trace").order_by("id"))
    for index, run in enumerate(timed):
        beside = [each for each in (*timed[:index], *others) if each.calorimeter_id == run.calorimeter_id]
        if twin := next((other for other in beside if _is_on_two_samples(run, other)), None):
            yield _about(facts, run, twin, "run-on-two-samples", "error", _ON_TWO_SAMPLES)
        elif close := next((other for other in beside if _are_too_close(run, other)), None):
            yield _about(facts, run, close, "runs-too-close", "warning", _TOO_CLOSE)


def nearly_the_same(facts: Facts) -> Iterator[Finding]:
    """One firing that was both imported and typed, or one trace given for both portions."""
    for first, second in combinations(facts.counting, 2):
        if _seem_one_firing(facts, first, second) and readings_of(first) != readings_of(second):  # or a stop
            yield _about(facts, second, first, "runs-alike", "warning", _ALIKE)


def entered_again(facts: Facts) -> Iterator[Finding]:
    """A run that was given up, with its sample or alone, and then typed in as a new one."""
    given_up = [
        run for run in facts.runs if run.discarded and run.discard_evidence != Evidence.ENTERED_IN_ERROR
    ]
    voided = [
        other.pk
        for other in facts.given_up_samples
        if other.status == Sample.Status.VOIDED and not have_one_reference(other, facts.sample)
    ]
    if facts.counting and voided:  # with the same reference, the sample itself is recognised
        given_up += Run.objects.filter(sample__in=voided).select_related("sample", "trace")
    for run in facts.counting:
        earlier = (old for old in given_up if old.pk < run.pk and readings_of(old) == readings_of(run))
        if old := next(earlier, None):
            yield _about(facts, run, old, "run-entered-again", "warning", _GIVEN_UP)


def far_apart(facts: Facts) -> Iterator[Finding]:
    moments = [run.fired_at for run in facts.counting if run.fired_at]
    if moments and (span := max(moments) - min(moments)) > DUPLICATES_WITHIN:
        text = gettext_noop(
            "The runs were fired %(days)s days apart. The limit for duplicates holds only within a short "
            "time, and the sample may have changed. Check its moisture, or burn it again."
        )
        clause = facts.clause("repeatability")
        yield make_finding("duplicates-far-apart", "warning", clause, text, where="runs", days=span.days)


def _is_timed(run: Run, before_entry: timedelta) -> bool:
    return bool(run.fired_at and run.created_at - run.fired_at > before_entry)


def _is_on_two_samples(run: Run, other: Run) -> bool:
    is_same_moment = (run.bomb_id, run.fired_at) == (other.bomb_id, other.fired_at)
    return is_same_moment and run.sample_id != other.sample_id and readings_of(run) == readings_of(other)


def _are_too_close(run: Run, other: Run) -> bool:
    """A program may send the minute of entry as the time, so both times must lie further back."""
    assert run.fired_at and other.fired_at
    are_timed = _is_timed(run, SHORTEST_RUN) and _is_timed(other, SHORTEST_RUN)
    return are_timed and SAME_TIME <= abs(run.fired_at - other.fired_at) < SHORTEST_RUN


def _seem_one_firing(facts: Facts, first: Run, second: Run) -> bool:
    if first.trace and second.trace:
        return bool(first.trace.readings == second.trace.readings)
    mass_g, other_mass_g = (float(run.observations["mass_g"]) for run in (first, second))
    # Portions may be weighed out to a round mass, but their readings are then entered in the same way.
    is_chance = mass_g == round(mass_g, 3) and readings_of(first).keys() == readings_of(second).keys()
    if mass_g != other_mass_g or is_chance:
        return False
    for name, tolerance in (("rise_k", SAME_RISE_K), ("gross_j_g", SAME_GROSS_J_G)):
        one, other = (facts.figures(run).get(name) for run in (first, second))
        if one and other:
            return not exceeds(abs(one - other), tolerance)
    return False


def _about(facts: Facts, run: Run, other: Run, code: str, severity: str, text: str) -> Finding:
    where = facts.where(run)
    return make_finding(code, severity, "", text, where=where, number=other.number, other=other.sample)
