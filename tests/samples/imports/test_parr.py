from datetime import date

import pytest

from calibration.models import Calibration, Calorimeter
from samples.imports.comparison import compare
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
