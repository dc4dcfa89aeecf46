"""Tables of weighings. The masses are those of the examples worked by hand in docs/weighings.md."""

import pytest

from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from samples.imports.importing import numbering
from samples.imports.importing.batch import process
from samples.imports.models import Import
from samples.imports.reading import describe_file
from samples.models import Sample
from samples.weighings.models import Weighing
from tests.samples.imports.examples import WEIGHINGS, counts_of, problems_of
from tests.support import records

MOISTURE = {
    "sample": "F-1",
    "quantity": "moisture_analysis",
    "empty_g": 21.431,
    "loaded_g": 22.4335,
    "heated_g": [22.4078],
}


def read(text, **hints):
    return describe_file("file", text.encode(), hints=Hints(**hints))["weighings"]


@pytest.mark.parametrize(
    "headings",
    [
        "Sample;Crucible;Crucible + sample;Crucible + dry sample",
        "Sample ID;Tare wt (g);Tare + wet wt (g);Tare + dry wt (g)",
        "ID;Mass of empty dish, g;Mass before drying, g;Mass after drying at 105 °C, g",
        "Probe;Tiegel leer [g];Tiegel + Probe [g];Tiegel nach Trocknung [g]",
        "Проба;Масса бюксы, г;Масса бюксы с навеской, г;Масса бюксы после сушки, г",
        "Échantillon;Creuset vide (g);Creuset + échantillon (g);Creuset après séchage (g)",
        "Sample;Crucible;;\n;empty;with sample;dried\n;g;g;g",
    ],
)
def test_headings_in_several_languages(headings):
    assert read(f"{headings}\nF-1;21,4310;22,4335;22,4078\n") == [MOISTURE]


def test_a_portion_in_place_of_the_loaded_dish_in_any_order_and_unit():
    assert read("Dish + dry sample (g),Sample mass (mg),Sample,Dish (g)\n22.4078,1002.5,F-1,21.4310\n") == [
        MOISTURE
    ]


def test_columns_with_one_heading_are_successive_heatings():
    (weighing,) = read(
        "Sample,Tare (g),Tare + sample (g),After drying (g),After drying (g)\nF-1,21.4,22.4,22.31,22.30\n"
    )
    assert weighing["heated_g"] == [22.31, 22.30]


def test_a_temperature_in_the_heading_tells_drying_from_ashing():
    moisture, ash = read(
        "Sample,Dish (g),Sample (g),105 °C (g),After 550 °C (g)\nF-1,21.431,1.0025,22.4078,21.5\n"
    )
    assert (moisture, ash["quantity"], ash["temperature_c"]) == (MOISTURE, "ash", 550)


def test_m3_needs_its_quantity():
    with pytest.raises(AmbiguousFile, match="after drying or after ashing"):
        read("Sample,m1,m2,m3\nF-1,21.4310,22.4335,22.4078\n")
    text = (
        "Sample,Test,m1,m2,m3,Temperature\nF-1,Moisture,21.4310,22.4335,22.4078,\n"
        ",Ash,18.2044,19.2071,18.3436,815\n"
    )
    moisture, ash = read(text)
    assert (moisture, ash["quantity"], ash["temperature_c"]) == (MOISTURE, "ash", 815)


def test_which_moisture_follows_from_the_portion_or_is_asked():
    top = "Sample,Tray (g),Tray + sample (g),Tray + dry sample (g)\n"
    assert read(top + "F-1,412.3,1312.4,905.7\n")[0]["quantity"] == "moisture_total"
    with pytest.raises(AmbiguousFile, match="total moisture or"):
        read(top + "F-1,40.1,50.2,48.3\n")
    assert read(top + "F-1,40.1,50.2,48.3\n", moisture="total")[0]["quantity"] == "moisture_total"


def test_masses_that_may_be_with_or_without_the_dish_are_only_proposed():
    with pytest.raises(UnreadableFile, match="#3=loaded_g:g #4=dried_g:g"):
        read("Sample,Tare,Wet weight,Dry weight\nF-1,1.2,11.4,9.3\n")


def test_they_give_the_sample_its_moisture_and_are_known_again(bring, coal):
    first_heating = "\n".join(line.rpartition(",")[0] for line in WEIGHINGS.splitlines())
    assert (bring({"a.csv": first_heating}, confirm=False).status, Weighing.objects.count()) == ("ready", 0)
    assert counts_of(bring({"a.csv": first_heating})) == [(2, 0, 0)]
    assert counts_of(bring({"b.csv": WEIGHINGS})) == [(0, 2, 0)]
    assert counts_of(bring({"c.csv": WEIGHINGS + "\n"})) == [(0, 0, 2)]
    found = records.calculated(coal).result.output["determinations"]["moisture_analysis"]
    assert found["pct"] == pytest.approx((2.5636 + 2.6234) / 2, abs=0.0001)
    assert "other masses" in problems_of(bring({"d.csv": WEIGHINGS.replace("22.4078", "22.4070")}))[0][2]


def test_an_impossible_mass_is_named_at_its_cell(bring, coal):
    text = WEIGHINGS.replace("22.4335", "20.4335").replace("21.8479", "28.8479")
    assert [problem[:2] for problem in problems_of(bring({"a.csv": text}))] == [
        (2, "4 (Dish with sample (g))"),
        (3, "6 (After drying 2 (g))"),
    ]


def test_pasted_weighings_of_new_samples(client_of, analyst, customer):
    client = client_of(analyst)
    cells = (
        "Sample\tCrucible (g)\tCrucible + sample (g)\tCrucible + ash (g)\nF-9\t18,2044\t19,2071\t18,3436\n"
    )
    page = client.post(
        "/imports/add/", {"text": cells, "customer": customer.pk, "method": "iso-1928"}, follow=True
    )
    assert "no ashing temperature" in page.text
    batch = Import.objects.get()
    client.post(f"/imports/files/{batch.files.get().pk}/answer/", {"ashing_c": "815"})
    client.post(f"/imports/{batch.pk}/confirm/")
    process(batch.pk)
    ash = records.calculated(Sample.objects.get()).result.output["determinations"]["ash"]
    assert (ash["pct"], ash["temperatures_c"]) == (pytest.approx(13.8825, abs=0.0001), [815])


class TestOnNewSamples:
    HEADER = "Sample,Dish,Empty dish (g),Dish with sample (g),After drying 1 (g),After drying 2 (g)\n"

    def test_they_are_stored_before_the_sample_counter_is_locked(self, bring, customer, monkeypatch):
        number_the_rest, stored = numbering.number_the_rest, []

        def counting(samples):
            stored.extend(len(weighing.heated_g) for weighing in Weighing.objects.all())
            number_the_rest(samples)

        monkeypatch.setattr(numbering, "number_the_rest", counting)
        row = self.HEADER + "Oak,7,21.4310,22.4335,22.4082,"
        batch = bring({"a.csv": row, "b.csv": row + "22.4078"}, customer=customer, method="iso-1928")
        assert (batch.status, stored) == ("done", [2])
        assert Sample.objects.get().calculation_pending

    def test_two_of_them_cannot_wait_in_one_dish(self, bring, customer):
        rows = f"Quantity,{self.HEADER}ash,Oak,7,21.4310,22.4335,,\nash,Pine,7,21.4311,22.4001,,\n"
        batch = bring({"a.csv": rows}, customer=customer, method="iso-1928")
        assert "Dish 7 is in use for Oak" in problems_of(batch)[0][2]
