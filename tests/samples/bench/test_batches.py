import pytest

from samples.models import Sample
from samples.services.review import submit_sample
from samples.services.samples import update_sample
from tests.samples.bench.support import as_shown, fill_in
from tests.support import records

PASTE = "/samples/paste/"
CELLS = (
    "Customer\tDescription\tReference\tMethod\tTotal moisture (%)\tColour\r\n"
    "example power\tPellets, 6 mm\tP-1\tEN 14918\t8,5\tbrown\r\n"
    "\tCoal\tC-1\t\t\tblack\r\n"
)


@pytest.fixture
def shared(customer):
    return {"customer": customer.pk, "method": "iso-1928"}


def test_pasted_rows_are_shown_first_and_then_registered_in_order(bench, shared):
    page = fill_in(bench, PASTE, shared | {"text": CELLS})
    assert "Colour" in page.context["paste"].notes[0]
    assert not Sample.objects.exists()

    labels = bench.post(PASTE, as_shown(page) | {"shown": page.context["form"].digest()}, follow=True)
    pellets, coal = Sample.objects.order_by("number")
    assert (pellets.description, pellets.method) == ("Pellets, 6 mm", "en-14918")
    assert pellets.analyses == {"moisture_total_pct": "8.5"}
    assert (coal.customer_reference, coal.method, coal.analyses) == ("C-1", "iso-1928", {})
    assert len(labels.context["labels"]) == 2


def test_rows_changed_after_the_check_are_shown_again(bench, shared):
    page = fill_in(bench, PASTE, shared | {"text": CELLS})
    again = bench.post(PASTE, as_shown(page) | {"shown": page.context["form"].digest(), "method": "en-14918"})
    assert again.context["paste"].samples[1].method == "en-14918"
    assert not Sample.objects.exists()


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("Coal A\tR-1\tCoal\nCoal B\tR-2\tCoal\n", [("Coal A", "R-1"), ("Coal B", "R-2")]),
        ("Wood chips, wet\nWood chips, dry\n", [("Wood chips, wet", ""), ("Wood chips, dry", "")]),
        ("Coal A\tR-1\nCoal B\tR-2\tCoal\n", [("Coal A", "R-1"), ("Coal B", "R-2")]),
        ("Coal A\nCoal B\tR-2\n", [("Coal A", ""), ("Coal B", "R-2")]),
        ("Coke\t4711", [("Coke", "4711")]),
        ("Description\nWood chips, wet\nSteam coal", [("Wood chips, wet", ""), ("Steam coal", "")]),
    ],
)
def test_plain_cells_lose_no_row(bench, shared, text, rows):
    page = fill_in(bench, PASTE, shared | {"text": text})
    assert not page.context["form"].errors
    assert [(s.description, s.customer_reference) for s in page.context["paste"].samples] == rows


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        ("Coal A\tR-1\tCoal\t8,5\nCoal B\tR-2\tCoal\t9,1\n", "not recognised and are left out: 4."),
        ("Coal A\tR-1\n# 2 pile\tR-2\nAverage\t17\n", "were left out: 2, 3."),
        ("Description\tReference\nCoal A\tR-1\n# 2 pile\tR-2\n", "were left out: 3."),
    ],
)
def test_cells_that_are_not_used_are_named(bench, shared, text, left_out):
    assert fill_in(bench, PASTE, shared | {"text": text}).context["paste"].notes[-1].endswith(left_out)


def test_each_bad_cell_is_named_by_row_and_column(bench, shared):
    text = "Customer\tDescription\tTotal moisture (%)\nNobody\tA\t5\n\tB\t100\n\tC\twet\n\t\t5\n"
    (message,) = fill_in(bench, PASTE, shared | {"text": text}).context["form"].errors["text"]
    assert [line.partition(":")[0] for line in message.splitlines()] == [
        "Row 2, column 1 (Customer)",
        "Row 3, column 3 (Total moisture (%))",
        "Row 4, column 3 (Total moisture (%))",
        "Row 5, column 2 (Description)",
    ]


def test_pasted_columns_may_come_in_any_order(bench, shared):
    page = fill_in(
        bench, PASTE, shared | {"text": "R-1\t8,5\tCoal A\nR-2\t9,1\tCoal B\n", "order_number": "A-7"}
    )
    mapping = {
        "column_1": "customer_reference",
        "column_2": "moisture_total_pct:%",
        "column_3": "description",
    }
    page = bench.post(PASTE, as_shown(page) | mapping)
    bench.post(PASTE, as_shown(page) | {"shown": page.context["form"].digest()})
    first = Sample.objects.order_by("number").first()
    assert (first.description, first.customer_reference, first.order_number) == ("Coal A", "R-1", "A-7")
    assert first.analyses == {"moisture_total_pct": "8.5"}


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-14\tR-1\tEN 14918\tCoal A\n",
        "Our reference no.\tDate recieved\tTest method\tSample descr.\tColour\tFuel\n"
        "R-1\t2024-03-14\tEN 14918\tCoal A\tblack\t\n",
    ],
)
def test_pasted_columns_start_at_the_reader_s_proposals(bench, shared, text):
    page = fill_in(bench, PASTE, shared | {"text": text})
    (sample,) = page.context["paste"].samples
    assert (sample.description, sample.customer_reference, sample.fuel) == ("Coal A", "R-1", "")
    assert (str(sample.received_on), sample.method) == ("2024-03-14", "en-14918")
    assert page.text.count("Proposed: check it") == 4


def test_the_columns_chosen_for_one_text_are_not_kept_for_another(bench, shared):
    page = fill_in(bench, PASTE, shared | {"text": "R-1\tCoal A\n"})
    swapped = {"column_1": "customer_reference", "column_2": "description"}
    page = bench.post(PASTE, as_shown(page) | swapped | {"text": "Description\tReference\nCoal B\tR-2\n"})
    assert page.context["paste"].samples[0].description == "Coal B"


def test_unknown_headings_are_mapped_and_not_registered(bench, shared):
    page = fill_in(bench, PASTE, shared | {"text": "Nimi\tKoodi\nCoal A\tR-1\n", "has_headings": "on"})
    page = bench.post(PASTE, as_shown(page) | {"column_1": "description"})
    assert [sample.description for sample in page.context["paste"].samples] == ["Coal A"]


def test_what_pasted_rows_leave_open_is_asked_on_the_form(bench, shared):
    page = fill_in(bench, PASTE, shared | {"text": "Description\tReceived\tAsh (%)\nCoal A\t03/04/24\t12\n"})
    assert 'name="date_order"' in page.text
    page = bench.post(PASTE, as_shown(page) | {"date_order": "dmy"})
    assert 'name="basis"' in page.text
    (sample,) = bench.post(PASTE, as_shown(page) | {"basis": "dry"}).context["paste"].samples
    assert (str(sample.received_on), sample.analyses) == ("2024-04-03", {"ash_dry_pct": "12"})


def test_pasting_over_the_api(api_of, analyst, shared):
    api, url = api_of(analyst), "/api/v1/samples/paste/"
    tried = api.post(url, shared | {"text": CELLS, "dry_run": True}).json()
    assert [row["id"] for row in tried["results"]] == [None, None]
    assert api.post(url, {"text": CELLS}).status_code == 400
    assert not Sample.objects.exists()
    done = api.post(url, shared | {"text": CELLS})
    assert (done.status_code, done.json()["results"][1]["number"][-5:]) == (201, "00002")


class TestGrid:
    @pytest.fixture
    def pair(self, analyst, customer):
        bare = dict.fromkeys(records.COAL)
        return [records.make_sample(analyst, customer, **bare) for _ in range(2)]

    @pytest.fixture
    def url(self, bench, pair):
        return bench.get("/samples/grid/").url

    def stored(self):
        return list(Sample.objects.order_by("id").values_list("analyses", flat=True))

    def test_it_saves_each_column_on_its_basis(self, bench, url, pair):
        first, second = (sample.pk for sample in pair)
        typed = {f"{first}-moisture_total": "8,50", f"{second}-ash": "1.2", "ash_basis": "analysis"}
        fill_in(bench, url, typed | {"detail": "Oven"})
        assert self.stored() == [{"moisture_total_pct": "8.50"}, {"ash_analysis_pct": "1.2"}]
        assert Sample.objects.get(pk=second).sources == {"ash": {"kind": "measured", "detail": "Oven"}}

    def test_a_correction_keeps_its_basis_and_needs_a_reason(self, bench, url, pair, analyst):
        update_sample(pair[0], by=analyst, ash_analysis_pct="1.2")
        page = fill_in(bench, url, {f"{pair[0].pk}-ash": "1.3"})
        assert list(page.context["form"].errors) == ["reason"]
        bench.post(url, as_shown(page) | {"reason": "Misread"})
        assert self.stored()[0] == {"ash_analysis_pct": "1.3"}

    def test_one_bad_cell_saves_nothing(self, bench, url, pair):
        good, bad = (f"{sample.pk}-moisture_total" for sample in pair)
        page = fill_in(bench, url, {good: "8.5", bad: "100"})
        assert list(page.context["form"].errors) == [bad]
        assert 'value="8.5"' in page.text
        assert self.stored() == [{}, {}]

    def test_an_impossible_sum_names_its_parts_in_words(self, bench, url, pair):
        oxygen, ash = f"{pair[0].pk}-oxygen", f"{pair[0].pk}-ash"
        (message,) = fill_in(bench, url, {oxygen: "80", ash: "30"}).context["form"].errors[oxygen]
        assert message.endswith("check “Oxygen, Dry”, “Ash, Dry”.")

    def test_two_people_fill_different_cells(self, bench, url, pair, analyst):
        mine = as_shown(bench.get(url)) | {f"{pair[0].pk}-ash": "1.2"}
        update_sample(pair[0], by=analyst, moisture_total_pct="9.0")
        bench.post(url, mine)
        assert self.stored()[0] == {"moisture_total_pct": "9.0", "ash_dry_pct": "1.2"}

    def test_in_the_same_cell_the_second_sees_both_values(self, bench, url, pair, analyst):
        cell = f"{pair[0].pk}-ash"
        mine = as_shown(bench.get(url)) | {cell: "1.2", "reason": "Repeated"}
        update_sample(pair[0], by=analyst, ash_analysis_pct="1.5")
        page = bench.post(url, mine)
        assert "1.5" in page.context["form"].errors[cell][0]
        assert self.stored()[0] == {"ash_analysis_pct": "1.5"}
        bench.post(url, as_shown(page))
        assert self.stored()[0] == {"ash_dry_pct": "1.2"}

    def test_a_locked_sample_is_named_at_its_cell(self, bench, burned, analyst):
        url, cell = f"/samples/grid/?sample={burned.pk}", f"{burned.pk}-ash"
        submit_sample(burned, by=analyst)
        assert "is locked" in fill_in(bench, url, {cell: "11"}).context["form"].errors[cell][0]
