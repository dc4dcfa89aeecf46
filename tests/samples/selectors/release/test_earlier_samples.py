import random

import pytest

from samples.selectors.release.earlier_samples import is_unusual
from tests.support import records

AGAIN = {"registered-again": "warning"}


@pytest.mark.parametrize(
    ("voided", "rises_k", "reference", "found"),
    [
        ("PO-7", (2.4, 2.403), "po-7", AGAIN),
        ("PO-7", (2.4, 2.403), "PO-8", {}),
        ("PO-17", (2.45, 2.5), "po 17", AGAIN),
        ("PO-17", (2.45, 2.5), "PO-18", {"run-entered-again": "warning"}),  # one of its runs comes back
    ],
)
def test_a_sample_voided_and_registered_again(bench, analyst, customer, voided, rises_k, reference, found):
    first = records.make_sample(analyst, customer, customer_reference=voided)
    bench.fire(first, *rises_k)
    bench.post(f"samples/{first.pk}/void/", {"reason": "Low"})
    second = records.make_sample(analyst, customer, customer_reference=reference)
    bench.fire(second, 2.5, 2.504)
    assert bench.found(second) == found


@pytest.mark.parametrize(("second_rise_k", "found"), [(2.45, AGAIN), (2.403, {})])
def test_one_left_behind_with_failed_duplicates_counts_as_voided(
    bench, analyst, customer, second_rise_k, found
):
    first, second = (records.make_sample(analyst, customer, customer_reference="PO-7") for _ in range(2))
    records.burn(first, analyst, bench.bomb, 2.4, second_rise_k)
    bench.fire(second, 2.5, 2.504)
    assert bench.found(second) == found


def test_a_result_unlike_the_customer_s_earlier_ones(bench, analyst, qa, customer):
    for rise_k in (2.50, 2.51, 2.49, 2.505, 2.495, 2.50):
        earlier = records.make_sample(analyst, customer)
        records.approve(records.burn(earlier, analyst, bench.bomb, rise_k, rise_k + 0.002), analyst, qa)

    def found(owner=customer, **fields):
        sample = records.make_sample(analyst, owner, **fields)
        bench.fire(sample, 2.508, 2.511)
        return bench.found(sample)

    assert found() == {}
    assert found(moisture_analysis_pct="7.0") == {"unusual-for-customer": "warning"}
    assert found(moisture_total_pct="19.0") == {"unusual-for-customer": "warning"}
    assert found(moisture_total_pct="19.0", fuel="Lignite") == {}
    assert found(records.make_customer(analyst, "Second Power"), moisture_total_pct="19.0") == {}


@pytest.mark.parametrize("count", [5, 10, 20])
def test_ordinary_scatter_is_seldom_called_unusual(count):
    """Student's t promises 1 in 1000, whatever the scatter."""
    draw = random.Random(count).gauss
    trials = ([draw(25_000, 800) for _ in range(count + 1)] for _ in range(2000))
    assert sum(is_unusual(value, earlier, 0.02) for value, *earlier in trials) <= 8
