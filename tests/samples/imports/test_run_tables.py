"""Tables of runs as other laboratories write them, and the samples that their rows go to."""

import pytest

from calibration.services.equipment import state_corrections
from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from reports.services.issuing import issue_report
from samples.imports.reading import describe_file
from samples.models import Run, Sample
from samples.selectors.release import check_release
from tests.lab.tabular.sheets import ERROR, WRITERS
from tests.reports.support import printed
from tests.samples.imports.examples import HEADER, PARR, RUNS, counts_of, problems_of
from tests.support import records

HEADINGS = ["Sample", "Mass (g)", "Rise (K)"]


def read(data, **hints):
    return describe_file("file", data.encode() if isinstance(data, str) else data, hints=Hints(**hints))


def names(data):
    return [run["sample"] for run in read(data)["runs"]]


def warnings_of(batch):
    return " ".join(each["message"] for item in batch.files.all() for each in item.preview["warnings"])


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_a_name_merged_over_its_runs_and_a_template_s_unused_rows(write):
    rows = [["F-1", 1.01, 1.9, 1], [None, 1.02, 1.8, 2], ["F-2", 1.03, 1.7, 3], [None, 1.04, 1.6, 4]]
    unused = [[None, 0, 0, 5], [ERROR, ERROR, ERROR, 6], ["F-3", None, 0, ERROR], [None, None, None, 8]]
    described = read(write([[*HEADINGS, "Count"], *rows, *unused], merged=[(1, 0, 2, 0), (3, 0, 4, 0)]))
    assert [run["sample"] for run in described["runs"]] == ["F-1", "F-1", "F-2", "F-2"]
    assert "were left out: 6–9." in described["notes"][0]


def test_a_name_is_repeated_only_where_that_is_the_table_s_way():
    top = ",".join(HEADINGS)
    for rows in ("F-1,1.01,1.9\nF-1,1.02,1.8\n,1.03,1.7", "F-1,1.01,1.9\n,1.02,1.8\n,,\n,1.03,1.7"):
        assert names(f"{top}\n{rows}") == ["F-1", "F-1", None]
        assert "belong to the sample named above" in read(f"{top}\n{rows}")["notes"][0]
        assert read(f"{top}\n{rows}", unnamed_rows="above")["runs"][2]["sample"] == "F-1"
    in_the_middle = ",1.01,1.9\nF-1,1.02,1.9\n,1.03,1.9\n,1.04,1.5\nF-2,1.05,1.5"
    assert names(f"{top}\n{in_the_middle}") == [None, "F-1", None, None, "F-2"]


@pytest.mark.parametrize(
    "rows",
    [
        "F-1,1.01,1.9\n\n,1.02,1.8\n\nF-2,1.03,1.7\n\n,1.04,1.6",
        "F-1,1.01,1.9\n,,\n,1.02,1.8\nF-2,1.03,1.7\n,1.04,1.6",
        "F-1,,\n,1.01,1.9\n,1.02,1.8\nF-2,,\n,1.03,1.7\n,1.04,1.6",
        "F-1,1.01,1.9\ndup,1.02,1.8\nF-2,1.03,1.7\n-//-,1.04,1.6",
        "F-1,1.01,1.9\n,1.02,1.8\nF-1 mean,1.015,1.85\nF-2,1.03,1.7\n,1.04,1.6\n,1.035,1.65,average",
    ],
)
def test_replicates_keep_their_name(rows):
    assert names(f"Sample,Mass (g),Rise (K),Note\n{rows}") == ["F-1", "F-1", "F-2", "F-2"]


def test_a_sample_may_have_average_in_its_name():
    assert names("Sample,Mass (g),Rise (K)\nF-1,1.01,1.9\nAverage coal,1.02,1.8\n") == ["F-1", "Average coal"]


def test_a_date_written_once_holds_for_the_day_s_runs():
    runs = read("Date,Name,Mass (g),Rise (K)\n2024-03-14,F-1,1.01,1.9\n,F-2,1.02,1.8\n")["runs"]
    assert [(run["sample"], run["fired_at"]) for run in runs] == [
        ("F-1", "2024-03-14"),
        ("F-2", "2024-03-14"),
    ]


def test_a_column_may_name_each_result_s_unit():
    runs = read("Sample,Mass (g),Result,Unit\nA,1.01,18.3,MJ/kg\nB,1.02,4400,cal/g\n")["runs"]
    assert [run["instrument_gross_j_g"] for run in runs] == [18_300, 18_421.92]  # 4400 × 4.1868


def test_food_calories_are_asked_about():
    text = "Sample,Mass (g),Energy (Cal/g)\nPeanut,1.01,6.1\n"
    with pytest.raises(AmbiguousFile, match="No fuel has"):
        read(text)
    (run,) = read(text, columns={"#3": "instrument_gross_j_g:kcal/g"})["runs"]
    assert run["instrument_gross_j_g"] == 25_539.48  # 6100 × 4.1868


def test_a_net_or_dry_value_is_not_taken_from_its_neighbours():
    assert (
        "instrument_gross_j_g"
        not in read(",,Net\nSample,Mass (g),Calorific value (J/g)\nA,1,17100")["runs"][0]
    )
    with pytest.raises(UnreadableFile, match=r"Row 3, column 4 \(Basis\)"):
        read("Sample,Mass (g),GCV (MJ/kg),Basis\nA,1.01,18.1,ad\nB,1.01,19.1,dry\n")


def test_an_unread_heat_is_asked_about():
    text = "Sample,Mass (g),dT [K],QExt1 [J],QExt2 [J],Q (J)\nA,1.01,2.5,50,{},25000\n"
    assert read(text.format(0))["runs"][0]["fuse_j"] == 50
    asked = [
        [note for note in read(text.format(heat_j))["notes"] if "subtract" in note] for heat_j in (0, 70)
    ]
    assert asked[0] == [] and len(asked[1]) == 1 and "#5=ignition_j:J" in asked[1][0]


def test_the_mean_of_a_sample_s_runs_is_no_run():
    text = (
        "Sample,Run,Mass (g),Rise (K)\nF-1,1,1.01,1.9\n,2,1.03,1.7\n,Mean,1.02,1.8\nF-1,SD,0.01,0.1\n"
        "F-2,1,1.04,1.6\n"
    )
    assert names(text) == ["F-1", "F-1", "F-2"]
    assert "left out: 4, 5." in read(text)["notes"][0]


def test_an_error_in_a_named_row_and_a_merged_result_are_not_passed_over():
    with pytest.raises(UnreadableFile, match=r"Row 3, column 2.*#REF!"):
        read("Sample,Mass (g),Rise (K)\nF-1,1.01,1.9\nF-2,#REF!,#REF!\n")
    rows = [["Sample", "Mass (g)", "GCV (J/g)"], ["F-1", 1.01, 18_300], [None, 1.02, None]]
    with pytest.raises(UnreadableFile, match="merged over several rows"):
        read(WRITERS["xlsx"](rows, merged=[(1, 0, 2, 0), (1, 2, 2, 2)]))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Gross heat (J/kg)", "18324900"),
        ("HHV, MJ kg⁻¹", "18.3249"),
        ("GCV (kJ kg-1)", "18324.9"),
        ("Brennwert [kWh/kg]", "5.09025"),
        ("Теплота сгорания, ккал/кг", "4376.827"),
        ("Heating value, Btu per lb", "7878.289"),
        ("Energy content, as analysed (kJ/g)", "18.3249"),
        ("Result", "18.3249 MJ/kg"),
    ],
)
def test_the_instrument_s_result_in_any_unit(heading, cell):
    (run,) = read(f"Sample;Pellet weight (g);{heading}\nA;0.9571;{cell}\n")["runs"]
    assert run["instrument_gross_j_g"] == pytest.approx(18_324.9, abs=0.01)


@pytest.mark.parametrize(
    "header", ["Sample,Mass (g),HHV dry (MJ/kg)", ",,Dry basis\nSample,Mass (g),GCV (MJ/kg)"]
)
def test_a_dry_value_is_not_a_run_s_result(header):
    described = read(f"{header}\nA,1.02,19.2\n")
    assert described["runs"] == [{"sample": "A", "fired_at": None, "mass_g": 1.02}]
    assert "left out: 3 (" in described["notes"][-1]


def test_an_instrument_s_table_with_a_start_temperature_and_no_spike(bring, coal):
    bring({"a.csv": "Sample ID,Sample (g),Spike weight,Init. Temp,Temp. Rise\nC-17,0.95,0,24.5,2.65\n"})
    assert coal.runs.get().observations == {"mass_g": "0.95", "rise_k": "2.65", "reference_c": "27.15"}


def test_masses_that_cannot_be_grams_need_their_unit():
    with pytest.raises(AmbiguousFile, match="names no unit") as caught:
        read("Sample,Mass,Rise (K)\nA,957.1,1.9\n")
    assert "#2=mass_g:mg" in caught.value.choices


def test_an_unknown_table_comes_with_proposals_and_nothing_is_taken_unasked(bring, coal):
    batch = bring({"a.csv": "Code;Sample mas [mg];Hub;Bemerkung\nC-17;1000,0;2,5000;gut\n"})
    columns = batch.files.get().preview["columns"]
    assert [column.get("proposal") for column in columns] == ["sample", "mass_g:mg", "rise_k:K", None]
    assert (batch.status, [column["field"] for column in columns]) == ("attention", [""] * 4)


class TestResultsWithoutARise:
    RESULTS = (
        "Sample,Date and time,Mass (g),Gross heat (MJ/kg)\nC-17,2024-03-04 09:15,0.9571,27.100\n"
        ",2024-03-04 09:45,0.9534,27.140\n"
    )

    def test_only_the_corrections_that_the_instrument_lacks_are_applied(self, bring, coal, bomb, analyst):
        batch = bring({"a.csv": self.RESULTS})
        assert "Which corrections" in warnings_of(batch)
        made = {
            f"instrument_corrects_{name}": name != "sulfur"
            for name in ("ignition", "nitric", "sulfur", "aid")
        }
        state_corrections(bomb.calorimeter, by=analyst, **made)
        gross_j_g = [run.gross_j_g for run in records.calculated(coal).runs.order_by("number")]
        assert gross_j_g == pytest.approx([27_100 - 94.1 * 0.5, 27_140 - 94.1 * 0.5])
        assert not warnings_of(bring({"b.csv": self.RESULTS.replace("0.95", "0.96").replace("-04", "-05")}))

    def test_the_sheet_and_the_report_say_whose_result_it_is(
        self, bring, sample, calibration, analyst, qa, client_of
    ):
        made = {f"instrument_corrects_{name}": True for name in ("ignition", "nitric", "sulfur", "aid")}
        state_corrections(calibration.calorimeter, by=analyst, **made)
        bring({"a.csv": f"Sample,Mass (g),GCV (J/g)\n{sample.number},1.0021,24900\n,0.9987,24940\n"})
        assert check_release(records.calculated(sample)).is_clean
        client = client_of(qa)
        assert "instrument" in client.get(sample.runs.first().get_absolute_url()).text
        assert "instrument" in client.get(f"{sample.get_absolute_url()}sheet/").text
        text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
        assert "instrument" in text and "25430" in text  # 24 920 / (1 − 0.02), dry

    def test_a_result_finishes_a_weighed_run_and_is_known_again(self, bring, coal):
        bring({"weighed.csv": "Sample,Mass (g)\nC-17,0.9571\n"})
        assert counts_of(bring({"a.csv": self.RESULTS})) == [(1, 1, 0)]
        assert counts_of(bring({"b.csv": "Sample,Mass (mg),Result (J/g)\nC-17,953.4,27140\n"})) == [(0, 0, 1)]

    def test_a_parr_run_is_known_by_its_result(self, bring, coal):
        bring({"C-17.det.finl.csv": PARR})
        assert counts_of(bring({"a.csv": "Sample,Mass (g),Result (cal/g)\nC-17,0.95,6664.2\n"})) == [
            (0, 0, 1)
        ]


class TestTheSameFiringTwice:
    @pytest.mark.parametrize(
        "again",
        [
            RUNS.replace(":15,", ":15:32,").replace(":45,", ":45:07,"),
            RUNS.replace(" 09:15", "").replace(" 09:45", ""),
        ],
    )
    def test_another_export_adds_nothing(self, bring, coal, again):
        bring({"a.csv": RUNS})
        assert counts_of(bring({"b.csv": again})) == [(0, 0, 2)]

    @pytest.mark.parametrize(
        "text",
        [
            "Sample,Mass (g),Rise (K)\nC-17,1.0000,2.5000\nC-17,1.000,2.500\n",
            HEADER + "C-17,2024-03-04 09:15,1.0000,2.5000,50,30\nC-17,2024-03-04 10:15,1.0000,2.5000,50,30\n",
        ],
    )
    def test_a_repeat_that_cannot_be_proved_is_saved_with_a_warning_and_stops_the_release(
        self, bring, coal, text
    ):
        batch = bring({"a.csv": text})
        assert "an earlier row: 3." in warnings_of(batch)
        assert "run-entered-twice" in [stop["code"] for stop in check_release(records.calculated(coal)).stops]

    def test_one_firing_for_two_samples_draws_a_warning(self, bring, coal, analyst, customer):
        records.make_sample(analyst, customer, customer_reference="C-18")
        assert not warnings_of(bring({"a.csv": RUNS}))
        assert "an earlier row: 2, 3." in warnings_of(bring({"b.csv": RUNS.replace("C-17", "C-18")}))


class TestAChosenSample:
    @pytest.fixture
    def other(self, coal, analyst, customer):
        return records.make_sample(analyst, customer, customer_reference="C-18")

    def test_it_takes_only_the_rows_that_name_none(self, bring, coal, other):
        bring({"a.csv": "Sample,Mass (g),Rise (K)\n,1.01,2.5\nC-17,1.02,2.6\nC-17,1.03,2.7\n"}, sample=other)
        assert (other.runs.count(), coal.runs.count()) == (1, 2)

    def test_it_takes_no_row_with_an_unknown_name_among_others(self, bring, coal, other):
        batch = bring({"a.csv": "Sample,Mass (g),Rise (K)\nC-18,1.01,2.5\nX,1.02,2.6\n"}, sample=other)
        assert [problem[0] for problem in problems_of(batch)] == [3]

    def test_it_takes_a_file_with_one_unknown_name(self, bring, other):
        bring({"a.csv": RUNS.replace("C-17", "X")}, sample=other)
        assert other.runs.count() == 2

    @pytest.mark.parametrize(("answer", "reference"), [("file", "C-17"), ("chosen", "C-18")])
    def test_a_file_that_names_another_sample_is_asked_about(self, bring, other, answer, reference):
        assert "Say which is right" in problems_of(bring({"C-17.det.finl.csv": PARR}, sample=other))[0][2]
        bring({"C-17.det.finl.csv": PARR}, sample=other, named_sample=answer)
        assert Run.objects.get().sample.customer_reference == reference


def test_the_class_the_order_and_the_due_date_of_new_samples(bring, customer):
    text = (
        "Bezeichnung;Brennstoffklasse;Auftrag;Eingang;Termin\n"
        "Pellets;Biomasse;A-7;01.03.2024;08.03.2024\nRDF;Waste;;;\n"
    )
    bring({"a.csv": text}, customer=customer, method="iso-1928")
    pellets, waste = Sample.objects.order_by("number")
    assert (pellets.fuel_class, pellets.order_number, str(pellets.due_on)) == ("biofuel", "A-7", "2024-03-08")
    assert (waste.fuel_class, waste.due_on) == ("waste", None)
    ((row, _column, message),) = problems_of(
        bring({"b.csv": text.replace("Waste", "Gas")}, customer=customer, method="iso-1928")
    )
    assert (row, "coal, biofuel" in message) == (3, True)
