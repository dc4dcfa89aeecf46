"""Weighings on the way to a signature."""

import json
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from calibration.balances.models import Balance, Oven
from lab.errors import Refused
from samples.selectors.release import check_release
from samples.selectors.review import approval_of, signed_content
from samples.services.review import submit_sample
from samples.weighings.selectors.dishes import weighed_on
from samples.weighings.services.procedures import add_procedure
from samples.weighings.services.weighings import discard_weighing, update_weighing
from tests.samples.weighings.support import DISH_1, DISH_2, FAR_OFF, weigh
from tests.support import records


def outcomes(sample):
    release = check_release(records.calculated(sample))
    return {each["code"]: each["outcome"] for each in [*release.stops, *release.to_acknowledge.values()]}


def test_clean_weighings_draw_nothing_and_are_signed_and_locked(burned, analyst, qa):
    first, _second = weigh(burned, analyst, DISH_1, DISH_2)
    assert outcomes(burned) == {}
    sample = records.approve(burned, analyst, qa)
    signed = json.loads(approval_of(sample).content)["weighings"]
    assert [(dish["empty_g"], dish["heated_g"]) for dish in signed] == [
        (dish["empty_g"], dish["heated_g"]) for dish in (DISH_1, DISH_2)
    ]
    with pytest.raises(Refused, match="locked"):
        update_weighing(first, by=analyst, empty_g="21.4", reason="Late")
    with pytest.raises(Refused, match="locked"):
        weigh(sample, analyst, FAR_OFF)


def test_a_sample_without_weighings_is_signed_as_before(burned):
    assert "weighings" not in signed_content(burned)
    assert "weighings" not in burned.result.case["sample"]


def test_whoever_entered_one_mass_cannot_approve(burned, analyst, qa):
    _first, second = weigh(burned, analyst, DISH_1, DISH_2 | {"heated_g": ["21.8484"]})
    update_weighing(second, by=qa, **{"heated_g.1": "21.8479"})
    with pytest.raises(Refused, match="another QA manager"):
        records.approve(burned, analyst, qa)


@pytest.mark.parametrize(
    "second", [FAR_OFF, DISH_2 | {"heated_g": []}, DISH_2 | {"heated_g": ["21.85", "21.8479"]}]
)
def test_unfinished_or_disagreeing_dishes_stop_the_submission(burned, analyst, second):
    weigh(burned, analyst, DISH_1, second)
    with pytest.raises(Refused):
        submit_sample(burned, by=analyst)


@pytest.mark.parametrize(
    ("dish", "evidence", "expected"),
    [
        (FAR_OFF, "", {"dish-discarded-without-evidence": "departure"}),
        (FAR_OFF, "spilled", {}),
        (
            FAR_OFF | {"heated_g": ["20.99", "20.99"]},
            "spilled",
            {"dish-discarded-without-evidence": "departure"},
        ),
        (FAR_OFF, "entered-in-error", {"dish-discarded": "warning"}),
        (FAR_OFF | {"heated_g": []}, "", {}),
    ],
)
def test_discarding(burned, analyst, dish, evidence, expected):
    *_, third = weigh(burned, analyst, DISH_1, DISH_2, dish)
    discard_weighing(third, by=analyst, reason="Too far off", evidence=evidence)
    assert outcomes(burned) == expected


def test_removing_its_masses_first_does_not_hide_a_discarded_result(burned, analyst):
    *_, third = weigh(burned, analyst, DISH_1, DISH_2, FAR_OFF)
    third = update_weighing(third, by=analyst, heated_g=[], reason="Wrong row")
    discard_weighing(third, by=analyst, reason="Not used")
    assert outcomes(burned) == {"dish-discarded-without-evidence": "departure"}


def test_a_correction_that_turns_a_failure_into_a_pass_is_shown(burned, analyst):
    _first, second = weigh(burned, analyst, DISH_1, FAR_OFF)
    update_weighing(second, by=analyst, heated_g=["20.9744", "20.9740"], reason="Misread")
    (finding,) = check_release(records.calculated(burned)).to_acknowledge.values()
    assert (finding["code"], finding["params"]) == ("dish-corrected", {"before": "3.60", "after": "2.60"})
    assert finding["about"] == "Moisture in the analysis sample, dish M3"


def test_moving_a_failed_dish_to_another_quantity_is_shown_too(burned, analyst):
    *_, third = weigh(burned, analyst, DISH_1, DISH_2, FAR_OFF)
    update_weighing(third, by=analyst, quantity="moisture_residual", reason="Wrong quantity")
    assert outcomes(burned)["dish-corrected"] == "warning"


def test_further_heating_is_no_correction(burned, analyst):
    _first, second = weigh(burned, analyst, DISH_1, DISH_2 | {"heated_g": ["21.8600", "21.8550"]})
    assert "dishes-disagree" in outcomes(burned)
    update_weighing(second, by=analyst, heated_g=["21.8600", "21.8550", "21.8484", "21.8479"])
    assert outcomes(burned) == {}


def test_dates_are_checked_against_the_firing_and_the_receipt(burned, analyst):
    dishes = weigh(burned, analyst, DISH_1, DISH_2, weighed_at=timezone.now() - timedelta(days=30))
    assert outcomes(burned) == {"moisture-far-from-firing": "warning"}
    update_weighing(
        dishes[0], by=analyst, weighed_at=timezone.now() - timedelta(days=3000), reason="Notebook"
    )
    assert outcomes(burned)["weighed-before-receipt"] == "stop"


def test_leaving_out_the_laboratorys_procedure_is_a_warning(burned, analyst, qa):
    for name in ("SOP 1", "SOP 2"):
        add_procedure(by=qa, name=name, quantity="moisture_analysis")
    weigh(burned, analyst, DISH_1, DISH_2)
    assert outcomes(burned) == {"procedure-unstated": "warning"}


def test_an_overdue_balance_or_oven_is_a_warning(burned, analyst):
    overdue = {"in_service_on": timezone.localdate() - timedelta(days=400)}
    balance, oven = (model.objects.create(name="No. 1", **overdue) for model in (Balance, Oven))
    weigh(burned, analyst, DISH_1, DISH_2, balance=balance, oven=oven)
    assert outcomes(burned) == {
        "balance-calibration-overdue": "warning",
        "oven-calibration-overdue": "warning",
    }
    assert len(check_release(burned).to_acknowledge) == 2


def test_the_reviewer_sees_each_correction(burned, analyst, qa, client_of):
    first, _second = weigh(burned, analyst, DISH_1, DISH_2)
    update_weighing(first, by=analyst, temperature_c="107", reason="From the oven's log")
    submit_sample(burned, by=analyst)
    page = client_of(qa).get(reverse("samples:review", args=[burned.pk])).text
    assert "From the oven&#x27;s log" in page and "Weighed by: Test analyst" in page


def test_what_a_balance_weighed(sample, analyst):
    balance, now, day = Balance.objects.create(name="Balance 1"), timezone.now(), timedelta(days=1)
    (old,) = weigh(sample, analyst, DISH_1, balance=balance, weighed_at=now - 10 * day)
    (spanning,) = weigh(
        sample, analyst, DISH_2 | {"heated_g": []}, balance=balance, weighed_at=now - 10 * day
    )
    update_weighing(spanning, by=analyst, heated_g=["21.8484"])
    weigh(sample, analyst, FAR_OFF)
    assert list(weighed_on(balance.pk, now - day, now + day)) == [spanning]
    assert set(weighed_on(balance.pk, None, now - day)) == {old, spanning}


@pytest.mark.parametrize(("count", "found"), [(1, {}), (2, {"several-bad-dishes": "warning"})])
def test_more_than_one_faulty_dish_draws_a_warning(burned, analyst, count, found):
    for dish in weigh(burned, analyst, DISH_1, DISH_2, *[FAR_OFF] * count)[2:]:
        discard_weighing(dish, by=analyst, evidence="spilled")
    assert outcomes(burned) == found
