from datetime import timedelta

import pytest

from lab.models import Laboratory
from samples.selectors import worklist
from samples.services.review import send_back, submit_sample
from tests.samples.bench.support import fill_in
from tests.support import records


@pytest.fixture
def due_in(analyst, customer):
    def make(days):
        due_on = None if days is None else Laboratory.current().today() + timedelta(days=days)
        return records.make_sample(analyst, customer, due_on=due_on)

    return make


def test_it_is_one_list_by_due_date(bench, due_in, burned, analyst, qa):
    undated, later, overdue, soon = due_in(None), due_in(9), due_in(-1), due_in(2)
    newest = records.burn(due_in(None), analyst, burned.runs.first().bomb, "2.5", "2.504")
    send_back(submit_sample(newest, by=analyst), by=qa, reason="Check the ash")
    page = bench.get("/")
    assert page.context["samples"] == [overdue, soon, later, newest, burned, undated]
    assert (page.text.count("<table"), page.text.count("Overdue")) == (1, 1)
    assert page.context["first_to_fire"] == overdue


def test_the_run_form_goes_on_by_due_date_and_comes_back_for_what_was_passed_over(due_in):
    undated, later, soon, also_soon = due_in(None), due_in(9), due_in(2), due_in(2)
    order = [soon, also_soon, later, undated]
    following = [worklist.next_to_fire(sample, worklist.NEEDS_FIRING) for sample in order]
    assert following == [also_soon, later, undated, soon]


def test_a_long_list_has_pages_and_whole_counts(bench, due_in):
    samples = [due_in(None) for _ in range(22)]
    for asked in ("2", "9" * 30):
        page = bench.get("/", {"step": "first_run", "page": asked})
        assert page.context["samples"] == samples[20:]
    assert [count for _key, _label, count in page.context["steps"]] == [22]
    assert len(bench.get("/", {"step": "nonsense", "page": "x"}).context["samples"]) == 20


def test_after_the_grid_no_sample_is_listed_under_its_old_step(bench, customer, analyst, calibration):
    sample = records.make_sample(analyst, customer, moisture_total_pct=None)
    records.burn(sample, analyst, calibration.bomb, "2.5", "2.504")
    page = fill_in(
        bench, f"/samples/grid/?sample={sample.pk}", {f"{sample.pk}-moisture_total": "9"}, follow=True
    )
    assert [key for key, _label, _count in page.context["steps"]] == ["calculating"]
    assert 'hx-get="?poll=1"' in page.text
    records.calculated(sample)
    page = bench.get("/?poll=1")
    assert [key for key, _label, _count in page.context["steps"]] == ["submit"]
    assert "hx-get" not in page.text
