"""Tables of analyses as other laboratories write them."""

import pytest

from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from lab.tabular.fields import recognise
from samples.imports.fields import ANALYSIS_FIELDS
from samples.imports.reading import describe_file
from tests.lab.tabular.sheets import WRITERS
from tests.samples.imports.examples import counts_of, problems_of
from tests.support import records

HEADINGS = {
    "ash_dry_pct": "Ash db|Ash (% d.b.)|ASH_DRY|AshDry|ashdry|Dry ash, wt%|Ad|A d, %|Aᵈ"
    "|Ash content (dry basis, %)"
    "|Ash 550 °C, % DM|Aschegehalt (wf) [Ma.-%]|Asche % TS|Зольность на сухое состояние, %|Аd, %"
    "|Cendres sur sec (%)|Cenizas base seca|干基灰分|Ash, dry, ISO 1171 (%)|Ash (A), dry",
    "ash_analysis_pct": "Aad|Ash Ad|Ash adb|Ash (air dried)|Ash, as determined|Asche (an)"
    "|Зола аналитическая|Ash, analysis",
    "ash_as_received_pct": "Ash a.r.|Aar (%)|A r|Ash as rec'd|Asche roh|Зольность рабочая",
    "carbon_dry_pct": "Углерод Cd|C db|Cdb|c_db|C (% dry)|C, d|Carbon (C), dry|Total carbon "
    "db|Kohlenstoff wf|C% d.b.",
    "carbon_as_received_pct": "Car (%)|C ar",
    "sulfur_dry_pct": "Сера Std, %|Sdt, %|S db|S d|S_d|St,d|Total sulphur, dry|Сера общая, сухое|Schwefel "
    "wasserfrei",
    "nitrogen_dry_pct": "N db|n_db|N (dry)",
    "hydrogen_dry_ash_free_pct": "H daf|Hdaf|Hydrogen (moisture and ash free)|Wasserstoff waf",
    "oxygen_dry_pct": "O db|Oxygen (by difference), dry",
    "volatiles_dry_ash_free_pct": "Vdaf|VM daf|Выход летучих веществ, daf",
    "moisture_total_pct": "Moist ar|TM|TM (ar)|Mt|M ar|Wr|Wtr, %|Moisture (as received)|Общая влага"
    "|Humidité totale|MC ar %",
    "moisture_analysis_pct": "Moist ad|IM (adb)|Mad|M ad (%)|Wa|Inherent moisture|Analysis moisture"
    "|Аналитическая влага",
    "moisture_pct": "Moisture|M %|MC (% wb)|Влажность, %|Feuchte",
    "sulfur_pct": "S|S (%)|Sulphur",
    None: "SD|Sd|sd|S.D.|S D|s|n|SE|SEM|Std|St. dev.|RSD|CV|±|Ash SD|Ash db SD|SD ash, dry"
    "|Ash, dry (±)|Ash db max"
    "|V db (mg/kg)|Cd|Cd, мг/кг|Cd db|Ca|Ca (%)|Na|Na "
    "db|Nd|N.D.|N/A|Sr|Cr|Ar|As|Al|Sn|Si|Co|Ni|Car|SAR|Nan|A|V"
    "|W|Water (ml)"
    "|H/C|O/C db|C/N|O+N db|Fixed carbon db|FC db|Organic carbon db|Pyritic sulfur db|Ash fusion (°C)|°C"
    "|Moisture db|Free moisture|Ash (g)|Ash dmmf|Ash ar db|Ash wb|CO2 db|SO3 db",
}


@pytest.mark.parametrize("name", HEADINGS)
def test_headings(name):
    found = {text: recognise(0, text, ANALYSIS_FIELDS) for text in HEADINGS[name].split("|")}
    read = {
        text: column.field and column.field.name for text, column in found.items() if not column.strange_unit
    }
    assert read == dict.fromkeys(found, name)


def read(text, **hints):
    data = text.encode() if isinstance(text, str) else text
    described = describe_file("file", data, hints=Hints(**hints))
    return [
        {key.removesuffix("_pct"): value for key, value in row.items() if key != "sample"}
        for row in described["analyses"]
    ]


def notes(text, **hints):
    return " ".join(describe_file("file", text.encode(), hints=Hints(**hints))["notes"])


BOTH = {"moisture_total": 20, "volatiles_as_received": 64, "ash_dry": 10, "sulfur_dry": 0.5}
GROUPED = [
    [None, "As received", None, "Dry basis", None, None],
    ["Sample", "Moisture", "Volatile matter", "Ash", "Sulfur", "Remarks"],
    [None, "%", "%", "%", "mg/kg", None],
    ["F-1", 20, 64, 10, 5000, "none"],
]


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_a_basis_above_and_a_unit_below(write):
    assert read(write(GROUPED, merged=[(0, 1, 0, 2), (0, 3, 0, 4), (1, 0, 2, 0)])) == [BOTH]


def test_a_merged_basis_ends_where_its_cell_ends():
    rows = [[None, "Dry basis", None, None], ["Sample", "Ash", "VM", "Sulfur"], ["F-1", 10, 30, 0.4]]
    assert read(WRITERS["xlsx"](rows, merged=[(0, 1, 0, 2)])) == [{"ash_dry": 10, "volatiles_dry": 30}]


@pytest.mark.parametrize(
    "header",
    [
        "Sample,Moisture,VM,Ash,S\n,ar,ar,db,db",
        "Sample,Moisture,VM,Ash,S\nUnit,% ar,% ar,% db,% db",
        "Sample,Moisture,VM,Ash,S\n,(ar),(ar),(dry),(dry)\n,%,%,%,%",
        "Sample,Moisture,VM,Ash,S\n,%,%,%,%\nBasis,ar,ar,db,db",
        "Sample,Proximate analysis (wt % ar),,Dry basis (wt %),\n,M,VM,Ash,S",
        "Survey\n,Proximate analysis,,,Ultimate\n,as received,,dry,dry\nSample,Moisture,VM,Ash,S",
        ",roh,,wasserfrei,\nProbe,Feuchte,Flüchtige Bestandteile,Asche,Schwefel",
        "Проба,Рабочее состояние,,Сухое состояние,\n,Влага %,Летучие %,Зольность %,Сера %",
        ",Dry basis,,,\nSample,Total moisture,VM (ar),Ash,S",
    ],
)
def test_headers_of_several_rows(header):
    assert read(f"{header}\nF-1,20,64,10,0.5\n") == [BOTH]


@pytest.mark.parametrize("count", ["n", "N"])
def test_statistics_under_an_analysis_are_left_out(count):
    text = f"Sample,Ash (% db),,,Sulfur (% db),\n,Mean,SD,{count},Mean,s\nF-1,12.4,0.21,3,0.5,0.02\n"
    assert read(text) == [{"ash_dry": 12.4, "sulfur_dry": 0.5}]
    assert all(f"{number} (" in notes(text) for number in (3, 4, 6))


@pytest.mark.parametrize(
    "text",
    [
        "Sample,Ash (% db),S (% db),Cl (% db)\nA,1.2 ± 0.1,0.04±0.01 b,n.d.",
        "Sample,Ash db (‰),S db (‰)\nA,12,0.4",
        "Sample,Unit,Ash db,S db\nA,g/kg,12,0.4",
        ",Fuel (% db),,Ash composition (% db),\nSample,Ash,S,Cl,K\nA,1.2,0.04,0.3,11",
        "Sample,Ash db (%),S db (%)\nWood,,\nA,1.2,0.04\n±,0.1,0.01\nMax,1.2,0.04\nLOD,0.1,0.01",
        "Sample,Statistic,Ash db (%),S db (%)\nA,mean,1.2,0.04\n,sd,0.1,0.01",
        "Name,Mass,Ash db (%),S db (%)\nA,0.1002,1.2,0.04",
    ],
)
def test_only_the_fuel_s_own_figures_are_taken(text):
    assert read(text) == [{"ash_dry": 1.2, "sulfur_dry": 0.04}]


@pytest.mark.parametrize(
    "text",
    [
        "All values in g/kg\nSample,Ash db,S db\nA,12,0.4",
        "Sample,Ash db,S db\nA,12,0.4\nValues are in g/kg",
        "Sample,Ash db (%),S db\nA,1.2,95",
    ],
)
def test_per_cent_is_not_assumed_against_the_signs(text):
    with pytest.raises(AmbiguousFile, match="names no unit"):
        read(text)


def test_figures_that_rise_from_basis_to_basis_are_no_trace():
    rows = "A,AR,10,9,27,0.9\n,AD,4,9.6,28.8,0.96\n,DB,-,10,30,1.0\n,DAF,-,-,33.33,1.11"
    assert read(f"Sample,Basis,Moisture %,Ash %,VM %,S %\n{rows}")[2]["ash_dry"] == 10


def test_a_first_row_of_words_is_not_taken_for_headings():
    with pytest.raises(UnreadableFile, match=r"Row 2, column 2 .* not a number"):
        read("Sample,Ash db,S db\nF-1,spilt,lost\nF-2,1.2,0.1\n")


NO_BASIS = "Sample,Moisture (%),Ash (%),S (%)\nF-1,8.2,1.4,0.03\n"


def test_the_basis_is_asked_once_for_the_table():
    with pytest.raises(AmbiguousFile, match="No basis") as caught:
        read(NO_BASIS)
    assert caught.value.hint == "basis"
    assert read(NO_BASIS, basis="analysis") == [
        {"moisture_analysis": 8.2, "ash_analysis": 1.4, "sulfur_analysis": 0.03}
    ]
    assert read(NO_BASIS, basis="dry") == [{"ash_dry": 1.4, "sulfur_dry": 0.03}]
    assert "--moisture" in notes(NO_BASIS, basis="dry")
    assert read(NO_BASIS, basis="dry", moisture="total")[0]["moisture_total"] == 8.2


def test_a_column_may_name_each_row_s_basis():
    text = "Sample,Basis,Moisture,Ash,VM\nF-1,ar,20.0,8.0,\n,a.d.,5.0,9.5,28.5\n,Dry,0,10.0,\n"
    assert read(text) == [
        {"moisture_total": 20},
        {"moisture_analysis": 5, "volatiles_analysis": 28.5},
        {"ash_dry": 10},
    ]


def test_an_elemental_analyser_s_portions_are_not_runs():
    assert read("Sample,Weight (mg),N (%),C (%)\nF-1,2.1,0.3,49.1\n", basis="dry") == [
        {"nitrogen_dry": 0.3, "carbon_dry": 49.1}
    ]


@pytest.mark.parametrize(
    ("columns", "cells", "as_fractions"),
    [
        ("Total moisture (%);Ash db (%)", "0,38;0,012", {"moisture_total": 38, "ash_dry": 1.2}),
        ("C db;H db;S db", "0.49;0.061;0.0003", {"carbon_dry": 49, "hydrogen_dry": 6.1, "sulfur_dry": 0.03}),
        (
            "Total moisture (%);Ash db (%);S db",
            "0.38;1.2;0.03",
            {"moisture_total": 38, "ash_dry": 1.2, "sulfur_dry": 0.03},
        ),
    ],
)
def test_fractions_under_a_per_cent_heading_are_asked_about(columns, cells, as_fractions):
    text = f"Sample;{columns}\nF-1;{cells}\n"
    with pytest.raises(AmbiguousFile, match="fractions"):
        read(text)
    assert read(text, fractions="yes") == [as_fractions]
    assert next(iter(read(text, fractions="no")[0].values())) < 1


@pytest.mark.parametrize(
    ("columns", "cells", "values"),
    [
        ("Ash db (%),S db (%),N db (%)", "0.35,0.01,0.08", [0.35, 0.01, 0.08]),  # wood pellets
        ("Mad (%),H db (%),Ash db (%)", "0.3,0.25,11", [0.3, 0.25, 11]),  # coke
        ("Total moisture,Ash db", "0.4%,0.05%", [0.4, 0.05]),
        ("Total moisture (kg/kg),Cl db (ppm),S db (g/kg)", "0.38,150,0.3", [38, 0.015, 0.03]),
        ("S db (%),Cl db (mg/kg),N db", "<0.01,< 50,0.1", ["<0.01", "<0.0050", 0.1]),
    ],
)
def test_small_figures_that_need_no_question(columns, cells, values):
    assert list(read(f"Sample,{columns}\nF-1,{cells}\n")[0].values()) == values


def test_figures_that_cannot_be_per_cent_need_their_unit():
    with pytest.raises(AmbiguousFile, match=r"2 \(Cl db\) names no unit"):
        read("Sample,Cl db\nF-1,350\n")


@pytest.mark.parametrize(
    ("columns", "agreeing", "disagreeing", "kept"),
    [
        ("TM,Ash ar,Ash db", "37.3,1.7,2.64", "37.3,1.7,2.90", "ash_dry"),  # 1.7 / 0.627 = 2.71 ± 0.08
        ("TM,Mad,S ar,S ad", "20,4,0.50,0.60", "20,4,0.50,0.66", "sulfur_analysis"),
        ("Ash db,VM db,VM daf", "10.0,27.0,30.0", "10.0,27.0,33.0", "volatiles_dry"),
        ("TM,H db,H ar", "20,6.00,7.04", "20,6.00,6.00", "hydrogen_dry"),  # 4.8 + 0.1119 × 20
        ("TM,H db,H ar", "20,6.00,4.80", "20,6.00,4.50", "hydrogen_dry"),
    ],
)
def test_two_bases_are_taken_only_if_they_agree(columns, agreeing, disagreeing, kept):
    (row,) = read(f"Sample,{columns}\nF-1,{agreeing}\n")
    assert [key for key in row if key.startswith(kept.partition("_")[0])] == [kept]
    with pytest.raises(UnreadableFile, match=r"Row 2, .* do not agree"):
        read(f"Sample,{columns}\nF-1,{disagreeing}\n")


def test_two_bases_are_checked_against_the_moisture_on_record(bring, coal):
    """The sample has 10 % of total moisture, and 12 % of ash when dry."""
    assert "do not agree" in problems_of(bring({"a.csv": "Sample,VM ar,VM db\nC-17,24.0,30.0\n"}))[0][2]
    assert counts_of(bring({"b.csv": "Sample,Ash ar\nC-17,10.8\n"})) == [(0, 0, 1)]
    assert "give a reason" in problems_of(bring({"c.csv": "Sample,Ash ar\nC-17,9.9\n"}))[0][2]
    bring({"c.csv": "Sample,Ash ar\nC-17,9.9\n"}, reason="Repeated")
    coal.refresh_from_db()
    assert {key: value for key, value in coal.analyses.items() if "ash" in key} == {
        "ash_as_received_pct": "9.9"
    }


def test_the_moisture_s_hydrogen_is_asked_about_and_no_is_stored(bring, analyst, customer, client_of):
    sample = records.make_sample(
        analyst, customer, customer_reference="F-1", hydrogen_dry_pct=None, sulfur_analysis_pct=None
    )
    batch = bring({"a.csv": "Sample,H ad (%),S ad (%)\nF-1,4.1,<0.01\n"}, confirm=False)
    client, item = client_of(analyst), batch.files.get()
    assert (
        batch.status,
        'name="hydrogen_includes_moisture" value="no"' in client.get(batch.get_absolute_url()).text,
    ) == ("ready", True)
    bring({"a.csv": item.read()}, hydrogen_includes_moisture="no")
    sample.refresh_from_db()
    assert (sample.analyses["hydrogen_includes_moisture"], sample.analyses["sulfur_analysis_pct"]) == (
        False,
        "<0.01",
    )
    assert counts_of(bring({"b.csv": "Sample;H ad;H includes moisture;S ad\nF-1;4,1;nein;<0,01\n"})) == [
        (0, 0, 1)
    ]
    assert (
        "give a reason"
        in problems_of(bring({"c.csv": "Sample,H ad,H includes moisture\nF-1,4.1,Yes\n"}))[0][2]
    )
