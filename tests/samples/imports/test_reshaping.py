"""Tables with their samples in columns, a row for each result, or several runs in a row."""

import pytest

from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from samples.imports.reading import describe_file
from samples.models import Sample
from tests.lab.tabular.sheets import WRITERS
from tests.samples.imports.examples import problems_of
from tests.support import records


def read(data, **hints):
    return describe_file("file", data.encode() if isinstance(data, str) else data, hints=Hints(**hints))


def by_sample(data, **hints):
    samples = {}
    for row in read(data, **hints)["analyses"]:
        samples.setdefault(row.pop("sample", None), {}).update(row)
    for values in samples.values():
        values.pop("other_bases", None)
    return samples


PINE_AND_STRAW = {
    "Pine": {"ash_dry_pct": 0.4, "sulfur_dry_pct": 0.01},
    "Straw": {"ash_dry_pct": 6.2, "sulfur_dry_pct": 0.12},
}
LAYOUTS = {
    "plain": "Parameter,Pine,Straw\nAsh db (%),0.4,6.2\nS db (%),0.01,0.12",
    "units and bases": "Parameter;Einheit;Bezug;Pine;Straw\nAsche;%;wf;0,4;6,2\nSchwefel;mg/kg;wf;100;1200",
    "groups": ",Pine,Straw\nProximate analysis (wt% db),,\nAsh,0.4,6.2\n"
    "Ultimate analysis (g/kg db),,\nS,0.1,1.2",
    "a method and a limit": "Test,Method,Pine,Straw,Limit\nAsh db (%),ISO 18122,0.4,6.2,0.7\n"
    "S db (%),,0.01,0.12,1",
    "a title above the names": ",Fuels,\nParameter,Pine,Straw\nAsh db (%),0.4,6.2\nS db (%),0.01,0.12",
    "a mean": "Sample,Pine,Straw,Mean\nAsh db (%),0.4,6.2,3.3\nS db (%),0.01,0.12,0.065",
    "two bases": ",Pine,,Straw,\n,ar,db,ar,db\nAsh (%),0.36,0.4,5.58,6.2\nSulfur (%),0.009,0.01,0.108,0.12",
    "a row for each result": "Sample,Parameter,Result,Unit,Basis\nPine,Ash,0.4,%,db\n"
    "Pine,Sulfur,100,mg/kg,db\n"
    "Pine,V,80,mg/kg,db\nStraw,ash,6.2,%,dry\nStraw,Sulfur,0.12,%,db",
}


@pytest.mark.parametrize("text", LAYOUTS.values(), ids=LAYOUTS)
def test_analyses(text):
    assert by_sample(text) == PINE_AND_STRAW


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_a_student_s_runs_in_columns(write):
    rows = [[None, "Trial 1", "Trial 2"], ["Sample", "F-1", "F-2"], ["Mass of pellet (g)", 1.01, 0.99]]
    runs = read(write([*rows, ["Ti (°C)", 22.1, 22.3], ["Tf (°C)", 24.7, 23.9]]))["runs"]
    assert [(run["sample"], run["mass_g"], run["final_c"]) for run in runs] == [
        ("F-1", 1.01, 24.7),
        ("F-2", 0.99, 23.9),
    ]


def test_a_bad_cell_comes_with_the_note_that_the_table_was_turned():
    with pytest.raises(UnreadableFile, match=r"(?s)Row 3, column 4 \(S db\): “much”.*was turned"):
        read("Sample,Pine,Straw\nAsh db,0.4,6.2\n\nS db,0.01,much")


def test_samples_named_like_elements_turn_no_table():
    text = "Sample,Ash db (%)\n" + "".join(f"{name},1.2\n" for name in ("C", "H", "N", "Ash", "Cotton"))
    assert list(by_sample(text)) == ["C", "H", "N", "Ash", "Cotton"]


def test_unknown_samples_are_registered_with_their_analyses(bring, customer):
    assert bring({"paper.csv": LAYOUTS["plain"]}, customer=customer, method="en-14918").status == "done"
    straw = Sample.objects.get(customer_reference="Straw")
    assert straw.analyses == {"ash_dry_pct": "6.2", "sulfur_dry_pct": "0.12"}


def test_a_data_sheet_of_one_fuel_goes_to_the_chosen_sample(bring, analyst, customer):
    sheet = (
        "Property,Unit,Value,,,Std dev,Method\n,,ar,dry,daf\nProximate analysis\nMoisture content,wt%,10.0\n"
        "Ash content at 550°C,wt%,1.8,2.0,,0.1,EN 14775\nUltimate analysis\nCarbon,wt%,45.0,50.0,51.02\n"
        "Ash composition\nCl,wt%,,0.3\n"
    )
    assert "Choose one" in str(problems_of(bring({"willow.csv": sheet})))
    sample = records.make_sample(analyst, customer, **dict.fromkeys(records.COAL))
    assert bring({"willow.csv": sheet}, sample=sample).status == "done"
    sample.refresh_from_db()
    assert sample.analyses == {"moisture_total_pct": "10.0", "ash_dry_pct": "2.0", "carbon_dry_pct": "50.0"}
    with pytest.raises(UnreadableFile, match="do not agree"):
        read(sheet.replace("45.0", "48.0"))


@pytest.mark.parametrize(
    "header",
    [
        "Sample,Mass 1 (g),GCV 1 (J/g),Mass 2 (g),GCV 2 (J/g),Mean GCV (J/g)",
        ",Run 1,,Run 2,\nSample,Mass (g),GCV (J/g),Mass (g),GCV (J/g),Mean",
    ],
)
def test_runs_side_by_side_are_read_one_set_at_a_time(header):
    text = f"{header}\nC-17,1.01,18300,1.02,18340,18320\nC-18,1.03,19300,,,19300\n"
    with pytest.raises(AmbiguousFile, match="side by side"):
        read(text)
    sets = [[(r["mass_g"], r["instrument_gross_j_g"]) for r in read(text, part=n)["runs"]] for n in "12"]
    assert sets == [[(1.01, 18_300), (1.03, 19_300)], [(1.02, 18_340)]]


def test_each_set_is_imported_once(bring, coal):
    file = {"day.csv": "Sample,Mass 1 (g),Rise 1 (K),Mass 2 (g),Rise 2 (K)\nC-17,1.01,2.5,1.02,2.52\n"}
    for part in "122":
        bring(file, part=part)
    assert [run.observations["rise_k"] for run in coal.runs.order_by("number")] == ["2.5", "2.52"]
