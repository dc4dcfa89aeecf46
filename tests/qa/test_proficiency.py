import pytest
from django.urls import reverse

from qa.scores import en_score, performance_of

OURS_DRY_J_G = (25_020 - 127.05) / 0.98


def record(desk, sample, difference_j_g, status=201, **fields):
    body = {"sample": sample.pk, "kind": "proficiency-test", "source": "Scheme"}
    return desk.post(
        "comparisons/", body | {"value": round(OURS_DRY_J_G - difference_j_g, 6)} | fields, status
    )


@pytest.mark.parametrize(
    ("z", "en", "performance"),
    [
        (2.0, 0.99, "satisfactory"),
        (-2.01, None, "questionable"),
        (2.99, 0.5, "questionable"),
        (-3.0, None, "unsatisfactory"),
        (0.3 / 0.1, None, "unsatisfactory"),
        (1.0, -1.0, "unsatisfactory"),
        (None, None, None),
    ],
)
def test_the_worse_score_decides(z, en, performance):
    assert performance_of(z, en) == performance


def test_en_combines_both_expanded_uncertainties():
    assert en_score(-100, 120, 160) == -0.5


def test_scores_are_worked_out_in_any_unit_and_kept_as_a_history(burned, desk, qa, client_of):
    assigned = {"value": 25.35, "unit": "mj_kg", "sigma_pt": 0.08, "expanded_uncertainty": 0.03}
    made = record(desk, burned, 0, **assigned)
    ours_u_j_g = burned.result.output["values"]["gross_v"]["dry"]["expanded_uncertainty_j_g"]
    difference_j_g = OURS_DRY_J_G - 25_350
    assert made["z"] == pytest.approx(difference_j_g / 80)
    assert made["en"] == pytest.approx(difference_j_g / (ours_u_j_g**2 + 30**2) ** 0.5)
    assert (made["performance"], record(desk, burned, 250, sigma_pt=100)["performance"]) == (
        "satisfactory",
        "questionable",
    )
    assert desk.all() == []
    page = client_of(qa).get(reverse("desk:proficiency-tests"))
    z_plot, en_plot = page.context["plots"]
    assert [dot.y for dot in z_plot.layers[-1].dots] == pytest.approx([difference_j_g / 80, 2.5])
    assert len(en_plot.layers[-1].dots) == 1
    assert "Questionable" in page.text


@pytest.mark.parametrize("scores", [{"sigma_pt": 100}, {"expanded_uncertainty": 40}, {}])
def test_a_bad_score_opens_a_nonconformity_until_it_is_voided(burned, desk, scores):
    made = record(desk, burned, 350, **scores)
    found = desk.only()
    assert (found["proficiency_test"], found["samples"]) == (made["id"], [burned.pk])
    assert desk.items(found)[burned.pk]["estimate"]["shift_j_g"] == pytest.approx(-350)
    desk.post(f"comparisons/{made['id']}/void/", {"reason": "Another round's value"})
    assert (desk.only()["status"], desk.open_on(burned)) == ("closed", [])


@pytest.mark.parametrize("sigma_pt", [0, -80, 0.08, 80_000])
def test_a_standard_deviation_in_another_unit_is_refused(burned, desk, sigma_pt):
    assert record(desk, burned, 0, 400, sigma_pt=sigma_pt)["errors"][0]["field"] == "sigma_pt"
