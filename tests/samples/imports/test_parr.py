from datetime import date

import pytest

from calibration.models import Calibration, Calorimeter
from samples.imports.comparison import compare
from samples.imports.importing.batch import process
from samples.models import Run
from tests.samples.imports.examples import PARR, SPIKED, WEIGHED, counts_of, problems_of
from tests.support import records

SETTINGS = {"fuse_multiplier": "1400", "acid_multiplier": "0.0709", "spike_j_g": "26454"}


@pytest.mark.parametrize(("data", "own_cal_g"), [(PARR, 6664.2131), (SPIKED, 5334.0166)])
def test_its_own_heat_capacity_gives_the_instrument_s_result(bring, analyst, customer, bomb, data, own_cal_g):
    Calorimeter.objects.update(**SETTINGS)
    records.make_calibration(bomb, 2400 * 4.1868, valid_from=date(2024, 3, 1))
    sample = records.make_sample(analyst, customer, customer_reference="c-17", sulfur_analysis_pct="0")
    bring({"C-17.det.finl.csv": data})
    run = records.calculated(sample).runs.get()
    assert run.gross_j_g / 4.1868 == pytest.approx(own_cal_g, abs=0.01)
    assert [cause.label for cause in compare(run).causes] == ["Another calorie"]


def test_a_difference_is_split_into_its_causes(bring, coal):
    bring({"C-17.det.finl.csv": PARR})
    comparison = compare(records.calculated(coal).runs.get())
    assert (comparison.theirs_j_g, comparison.is_reproduced) == (pytest.approx(6664.2131 * 4.184), True)
    assert [cause.j_g for cause in comparison.causes] == pytest.approx(
        [6664.2131 * 0.0028, (10_000 - 2400 * 4.1868) * 2.65 / 0.95, -94.1 * 0.5], abs=0.01
    )


def test_a_spike_s_heat_is_never_assumed(bring, coal):
    assert "heat of any spike" in problems_of(bring({"C-17.det.finl.csv": SPIKED}))[0][2]


@pytest.mark.parametrize(("spike_j_g", "is_doubted"), [("26454", False), ("46000", True)])
def test_the_preview_doubts_settings_that_miss_the_instrument_s_result(bring, coal, spike_j_g, is_doubted):
    Calorimeter.objects.update(**SETTINGS | {"spike_j_g": spike_j_g})
    batch = bring({"C-17.det.finl.csv": SPIKED}, confirm=False)
    notes = " ".join(batch.files.get().preview["notes"])
    assert (batch.status, "do not give the instrument’s own result" in notes) == ("ready", is_doubted)


def test_a_chosen_calorimeter_without_its_settings_is_named(bring, coal, bomb):
    ((_row, _column, message),) = problems_of(
        bring({"C-17.det.finl.csv": SPIKED}, calorimeter=bomb.calorimeter)
    )
    assert message.startswith(f"The settings of {bomb.calorimeter} must hold")


def test_weighed_preliminary_and_final_files_are_one_run(bring, coal):
    Calorimeter.objects.update(**SETTINGS)
    preliminary = PARR.replace(b",8,1,", b",10,1,")
    stages = {"pwgh": WEIGHED, "plim": preliminary, "finl": PARR}
    counts = [counts_of(bring({f"C-17.det.{stage}.csv": data})) for stage, data in stages.items()]
    assert counts == [[(1, 0, 0)], [(0, 1, 0)], [(0, 1, 0)]]
    assert counts_of(bring({"C-17.det.plim.csv": preliminary + b"\n"})) == [(0, 0, 1)]
    assert float(Run.objects.get().observations["nitric_j"]) == pytest.approx(0.0709 * 14.1 * 8 * 4.1868)


def test_the_three_stages_may_come_in_one_import(bring, coal):
    bring({"C-17.det.pwgh.csv": WEIGHED, "C-17.det.plim.csv": PARR + b"\n", "C-17.det.finl.csv": PARR})
    run = Run.objects.get()
    assert (run.observations["rise_k"], run.source_file.name) == ("2.65", "C-17.det.finl.csv")


def test_a_standardisation_goes_to_the_open_series(bring, bomb):
    files = {"BA-1.std.finl.csv": PARR.replace(b"C-17", b"BA-1")}
    assert "Start a series" in problems_of(bring(files))[0][2]
    series = Calibration.objects.create(calorimeter=bomb.calorimeter, bomb=bomb, method="iso-1928")
    assert (bring(files, confirm=False).status, series.runs.count()) == ("ready", 0)
    bring(files)
    assert counts_of(bring({name: data + b"\n" for name, data in files.items()})) == [(0, 0, 1)]
    assert series.runs.get().observations["mass_g"] == "0.95"


def duplicates(stem):
    second = PARR.replace(b"09:15", b"09:45").replace(b"2.65,6664.2131", b"2.66,6689.4763")
    return {
        f"{stem}-{n}.det.finl.csv": data.replace(b"C-17", f"{stem}-{n}".encode())
        for n, data in ((1, PARR), (2, second))
    }


@pytest.mark.parametrize(("answer", "references"), [("yes", ["W"]), ("no", ["W-1", "W-2"])])
def test_names_that_end_in_1_and_2_are_proposed_as_duplicates(
    bring, bomb, customer, client_of, analyst, answer, references
):
    batch, client = (
        bring(duplicates("W"), confirm=False, customer=customer, method="iso-1928"),
        client_of(analyst),
    )
    assert "W-1, W-2 → W" in client.get(batch.get_absolute_url()).text
    page = client.post(
        f"/imports/files/{batch.files.first().pk}/answer/", {"duplicates": answer}, follow=True
    )
    assert "Are these duplicates" not in page.text
    client.post(f"/imports/{batch.pk}/confirm/")
    process(batch.pk)
    assert sorted({run.sample.customer_reference for run in Run.objects.all()}) == references
    assert Run.objects.count() == 2


def test_duplicates_go_to_the_sample_on_record_but_a_sample_s_own_name_is_left_alone(
    bring, coal, analyst, customer
):
    assert bring(duplicates("C-17"), duplicates="yes").status == "done"
    assert coal.runs.count() == 2
    for name in ("V-1", "V-2"):
        records.make_sample(analyst, customer, customer_reference=name)
    assert [item.preview["open_questions"] for item in bring(duplicates("V"), confirm=False).files.all()] == [
        [],
        [],
    ]


def test_the_bomb_and_the_customer_are_chosen_once_for_all_files(bring, bomb, customer, client_of, analyst):
    other, client = records.make_bomb("2"), client_of(analyst)
    batch = bring(duplicates("W"))
    assert (batch.status, "Apply to all files" in client.get(batch.get_absolute_url()).text) == (
        "attention",
        True,
    )
    chosen = {"calorimeter": other.calorimeter_id, "customer": customer.pk, "method": "iso-1928"}
    page = client.post(f"/imports/{batch.pk}/check/", chosen, follow=True)
    assert (page.context["record"].status, page.text.count("<dd>Calorimeter 2</dd>")) == ("ready", 2)


@pytest.mark.parametrize(
    ("heat_capacity_j_k", "is_doubted"), [(2400 * 4.1868, False), (2400 * 4.184 - 5, False), (10_000, True)]
)
def test_the_preview_compares_the_energy_equivalent_with_the_calibration(
    bring, analyst, customer, bomb, heat_capacity_j_k, is_doubted
):
    records.make_calibration(bomb, heat_capacity_j_k, valid_from=date(2024, 3, 1))
    records.make_sample(analyst, customer, customer_reference="C-17")
    preview = bring({"C-17.det.finl.csv": PARR}, confirm=False).files.get().preview
    assert preview["bombs"] == [{"calorimeter": "Calorimeter 1", "bomb": "Bomb 1"}]
    assert ["differs by 0.48 %" in each["message"] for each in preview["warnings"]] == [True] * is_doubted
