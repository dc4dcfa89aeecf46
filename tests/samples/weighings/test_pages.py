import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lab.errors import Refused
from samples.weighings.models import Procedure, Tray, Weighing
from samples.weighings.selectors.trays import waiting_trays
from samples.weighings.services.trays import finish_tray, start_tray
from samples.weighings.services.weighings import update_weighing
from tests.samples.weighings.support import DISH_1, FAR_OFF, unweighed_sample, weigh
from tests.support import records


@pytest.fixture
def bench(client_of, analyst):
    return client_of(analyst)


@pytest.fixture
def tray(sample, analyst):
    return start_tray(by=analyst, samples=[sample], quantity="moisture_analysis", first_dish="M1")


def dishes_of(tray):
    return list(tray.weighings.order_by("id"))


def masses(dish):
    return {key: value for key, value in dish.items() if key != "dish"}


def test_samples_are_scanned_or_ticked_and_their_dishes_named_in_order(bench, sample, analyst, customer):
    second, third = (unweighed_sample(analyst, customer) for _ in "ab")
    sent = {"quantity": "ash", "first_dish": "C08", "numbers": f"{third.number.lower()}\r\n{second.number}"}
    sent |= {f"sample-{sample.pk}": "on", f"sample-{second.pk}": "on"}
    refused = bench.post("/weighings/trays/add/", sent)
    assert list(refused.context["form"].errors) == ["temperature_c"]
    assert f'name="sample-{sample.pk}" checked' in refused.text

    bench.post("/weighings/trays/add/", sent | {"temperature_c": "815"})
    assert [(dish.sample, dish.dish, dish.temperature_c) for dish in dishes_of(Tray.objects.get())] == [
        (each, name, 815)
        for each, names in ((third, "C08 C09"), (second, "C10 C11"), (sample, "C12 C13"))
        for name in names.split()
    ]


@pytest.mark.parametrize(
    ("sent", "field"),
    [({"numbers": "S00-1"}, "numbers"), ({"numbers": ""}, "numbers"), ({"first_dish": "M2"}, "first_dish")],
)
def test_a_tray_that_cannot_be_started_leaves_nothing_behind(bench, tray, sample, sent, field):
    page = bench.post(
        "/weighings/trays/add/", {"quantity": "moisture_total", "numbers": sample.number} | sent
    )
    assert list(page.context["form"].errors) == [field]
    assert (Tray.objects.count(), Weighing.objects.count()) == (1, 2)


def test_a_value_is_saved_once_and_never_overwrites_a_colleagues(bench, client_of, qa, tray):
    url, value = f"/weighings/{dishes_of(tray)[0].pk}/value/", {"key": "empty_g", "value": "21,4310"}
    assert [bench.post(url, value).status_code for _ in "ab"] == [200, 200]
    refused = client_of(qa).post(url, value | {"value": "21.5"}).json()
    assert refused["needsReason"] and "21.4310" in refused["message"]
    assert (
        bench.post(url, {"key": "heated_g.1", "value": "22"}).json()["message"].startswith("The mass after")
    )
    assert bench.post(url, {"key": "discarded", "value": "x"}).status_code == 400
    assert bench.post(url, {"key": "loaded_g", "value": "22.4", "owner": "another"}).status_code == 409
    assert client_of(qa).post(url, value | {"value": "21.5", "reason": "Wrong dish"}).status_code == 200
    page = bench.get(dishes_of(tray)[0].get_absolute_url()).text
    assert "Corrected from 21.4310 g: Wrong dish" in page and "Test qa" in page


def test_the_trays_page_has_a_constant_number_of_queries(bench, tray, analyst, customer):
    samples = [unweighed_sample(analyst, customer) for _ in range(20)]
    large = start_tray(by=analyst, samples=samples, quantity="moisture_analysis")
    for dish in dishes_of(large):
        update_weighing(dish, by=analyst, **masses(DISH_1))
    counts = []
    for each in (tray, tray, large):
        with CaptureQueriesContext(connection) as queries:
            assert bench.get(each.get_absolute_url()).status_code == 200
        counts.append(len(queries))
    assert counts[1] == counts[2]


def test_dishes_that_disagree_ask_for_another(bench, tray, analyst):
    for dish, entered in zip(dishes_of(tray), (DISH_1, FAR_OFF), strict=True):
        assert "Needs another dish" not in bench.get(tray.get_absolute_url()).text
        update_weighing(dish, by=analyst, **masses(entered))
    assert "Needs another dish" in bench.get(tray.get_absolute_url()).text
    page = bench.post(f"/weighings/{dish.pk}/another/", follow=True)
    assert len(dishes_of(tray)) == 3 and "Needs another dish" not in page.text


def test_finishing_a_tray_frees_its_dishes(bench, tray, sample, analyst):
    used, unused = dishes_of(tray)
    update_weighing(used, by=analyst, **masses(DISH_1) | {"heated_g": []})
    assert [(each.dishes, each.next_step) for each in waiting_trays()] == [(2, "Weigh the empty dish")]
    with pytest.raises(Refused, match="weighing 1"):
        finish_tray(tray, by=analyst)
    update_weighing(used, by=analyst, heated_g=["22.4078"])
    bench.post(f"/weighings/trays/{tray.pk}/finish/")
    unused.refresh_from_db()
    assert (unused.discard_evidence, waiting_trays()) == ("not-heated", [])
    assert len(weigh(sample, analyst, {"dish": "M1"}, {"dish": "M2"})) == 2


def test_correcting_a_tray_corrects_its_dishes(bench, tray, analyst):
    def send(**fields):
        return bench.post(
            f"/weighings/trays/{tray.pk}/edit/", {"revision": Tray.objects.get().revision, **fields}
        )

    assert [send(temperature_c=typed).status_code for typed in ("110", "150")] == [302, 302]
    update_weighing(dishes_of(tray)[1], by=analyst, empty_g="20")
    assert list(send(temperature_c="105").context["form"].errors) == ["reason"]
    send(temperature_c="105", reason="Typing error")
    assert [dish.temperature_c for dish in dishes_of(tray)] == [105, 105]


def test_the_form_of_a_dish_keeps_what_was_typed(bench, sample, analyst):
    (dish,) = weigh(sample, analyst, DISH_1 | {"empty_g": "S S     21.4310 g"})
    url = f"/weighings/{dish.pk}/edit/"
    shown = {field.name: field.value() for field in bench.get(url).context["form"] if field.value()}
    refused = bench.post(url, shown | {"heated_g.2": "22,9"})
    assert list(refused.context["form"].errors) == ["heated_g.2"] and 'value="22,9"' in refused.text
    assert bench.post(url, shown | {"heated_g.2": "22,4077"}).status_code == 302
    dish.refresh_from_db()
    assert (len(dish.heated_g), list(dish.print_lines)) == (3, ["empty_g"])
    history = bench.get(reverse("audit:record", args=["weighings_weighing", dish.pk])).text
    assert "22.4083, 22.4078, 22.4077" in history and "21.4310 g" in history


def test_a_hot_tray_waits_for_its_reference_and_shows_on_the_sheet(bench, sample, analyst):
    tray = start_tray(by=analyst, samples=[sample], quantity="moisture_total", weighed_hot=True, dishes=1)
    entered = {"empty_g": "412.3", "loaded_g": "1.3124 kg", "heated_g.0": "905.7", "packing_water_g": "1.2"}
    entered |= {"reference_cold_g": "412.0", "reference_hot_g": "411.6"}
    url = f"/weighings/{dishes_of(tray)[0].pk}/value/"
    *_, before, last = (
        bench.post(url, {"key": key, "value": entered[key]}).json()["rows"] for key in entered
    )
    assert "Weigh the reference tray" in before and "45.21" in last

    sheet_url = reverse("samples:sheet", args=[records.calculated(sample).pk])
    page = bench.get(sheet_url, {"figure": "determinations.moisture_total.pct"}).text
    assert "100 × (1312.4 − 905.7 − (412 − 411.6) + 1.2) / (900.1 + 1.2)" in page
    assert "Weighing 1" in bench.get(sheet_url).text


def test_revising_a_procedure_keeps_the_old_one(client_of, qa):
    desk, sent = client_of(qa), {"name": "SOP <7>", "quantity": "ash", "temperature_c": "550"}
    desk.post("/weighings/procedures/add/", sent)
    assert list(desk.post("/weighings/procedures/add/", sent).context["form"].errors) == ["name"]
    url = f"/weighings/procedures/{Procedure.objects.get().pk}/revise/"
    page = desk.post(url, sent | {"revision": 1, "repeatability_pct": "0,1"}, follow=True)
    assert [(each.in_use, str(each.repeatability_pct)) for each in Procedure.objects.order_by("id")] == [
        (False, "None"),
        (True, "0.1"),
    ]
    assert "SOP &lt;7&gt;" in page.text
