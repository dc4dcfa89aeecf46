"""What the customer's other samples say about this one."""

import re
from collections.abc import Iterator, Sequence
from math import sqrt
from statistics import mean, stdev

from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from samples.models import Sample
from samples.models.samples import REVIEWED
from samples.selectors.evaluation import Evaluation

from .facts import LOOKED_BACK, Facts

COMPARED, FEWEST_COMPARED = 20, 5
# Student's t for a two-sided 99.9 % interval, from 4 degrees of freedom on.
_T = (8.61, 6.87, 5.96, 5.41, 5.04, 4.78, 4.59, 4.44, 4.32, 4.22, 4.14, 4.07, 4.01, 3.97, 3.92, 3.88)

_DRY = gettext_noop(
    "The dry gross value is %(value)s J/g. The customer's last %(count)s samples of this fuel gave "
    "%(low)s to %(high)s J/g. Check the masses, the moisture in the analysis sample and the sample's label."
)
_AS_RECEIVED = gettext_noop(
    "The net value as received is %(value)s J/g. The customer's last %(count)s samples of this fuel gave "
    "%(low)s to %(high)s J/g. Check the total moisture and the hydrogen."
)
# Each value, the least deviation that is remarked on as a share of the mean, and the message.
_VALUES = ((("gross_v", "dry"), 0.02, _DRY), (("net_p", "as_received"), 0.05, _AS_RECEIVED))


def registered_again(facts: Facts) -> Iterator[Finding]:
    """Unwelcome runs vanish with their sample, whether it is voided or just left behind."""
    if numbers := [each.number for each in facts.given_up_samples if have_one_reference(each, facts.sample)]:
        text = gettext_noop(
            "The same customer and reference were also registered as %(others)s, which was voided or left "
            "unfinished. Check that no valid runs were lost with it."
        )
        yield make_finding("registered-again", "warning", "", text, where="sample", others=", ".join(numbers))


def have_one_reference(sample: Sample, other: Sample) -> bool:
    """`PO-17` is `po 17` and `PO17`, but not `PO-1-7`."""
    ours, theirs = (
        re.findall(r"[^\W\d_]+|\d+", each.customer_reference.casefold()) for each in (sample, other)
    )
    return bool(ours) and ours == theirs


def unusual_for_the_customer(facts: Facts) -> Iterator[Finding]:
    yield from unusual_values(facts.sample, Evaluation(facts.result.output, []))


def unusual_values(sample: Sample, evaluation: Evaluation) -> Iterator[Finding]:
    """Against the approved results of the same customer and fuel that were registered before it."""
    if not sample.fuel or evaluation.value_j_g("gross_v", "dry") is None:
        return
    recent = Sample.objects.filter(customer=sample.customer_id, pk__lt=sample.pk).order_by("-id")
    alike = Sample.objects.filter(
        pk__in=recent.values("pk")[:LOOKED_BACK], fuel__iexact=sample.fuel, status__in=REVIEWED
    )
    rows = alike.order_by("-id").values_list("result__gross_dry_j_g", "result__net_as_received_j_g")
    for (key, least_share, text), column in zip(_VALUES, zip(*rows[:COMPARED], strict=True), strict=False):
        value_j_g, earlier = evaluation.value_j_g(*key), [each for each in column if each is not None]
        if value_j_g is not None and is_unusual(value_j_g, earlier, least_share):
            yield make_finding(
                "unusual-for-customer",
                "warning",
                "",
                text,
                where="sample",
                value=figure(value_j_g, 0),
                count=len(earlier),
                low=figure(min(earlier), 0),
                high=figure(max(earlier), 0),
            )
            return


def is_unusual(value: float, earlier: Sequence[float], least_share: float) -> bool:
    """Outside the interval that holds 999 of 1000 further samples like the earlier ones."""
    if len(earlier) < FEWEST_COMPARED:
        return False
    half_width = _T[len(earlier) - FEWEST_COMPARED] * stdev(earlier) * sqrt(1 + 1 / len(earlier))
    return abs(value - mean(earlier)) > max(half_width, least_share * abs(mean(earlier)))
