"""The sheet as a reader with a pocket calculator would use it."""

import math
import re

import pytest
from pytest import approx

from calorimetry import calculate_case, figure_at, steps_behind
from tests.calorimetry.varied_cases import CASES

# Chart coordinates, settings handed back, and the steps themselves.
NOT_CALCULATED = re.compile(
    r"^(method|steps|findings)|summary|budget|outliers|\.(fore|after)\.(start|end)_|comparison.limit"
)


def keyed_in(text):
    for sign, python in {"×": "*", "−": "-", "²": "**2", "√": "sqrt"}.items():
        text = text.replace(sign, python)
    keys = {
        "sqrt": math.sqrt,
        "round": lambda x, to: round(x / to) * to,
        "roundup": lambda x, to: math.ceil(x / to) * to,
    }
    return eval(text, {"__builtins__": {}}, keys)


def figures(part, path=""):
    if isinstance(part, float):
        yield path
    elif isinstance(part, dict | list):
        for key, item in part.items() if isinstance(part, dict) else enumerate(part):
            yield from figures(item, f"{path}.{key}".lstrip("."))


@pytest.fixture(scope="module", params=CASES)
def output(request):
    return calculate_case(CASES[request.param])


def test_each_step_can_be_redone_from_its_printed_numbers(output):
    for step in output["steps"]:
        assert keyed_in(step["substituted"]) == approx(step["result"], rel=1e-5, abs=1e-9), step["id"]
        assert step["title"] and (step["clause"] or "converted" in step["id"] or "fixed_carbon" in step["id"])


def test_each_formula_gives_its_result_from_its_listed_inputs(output):
    for step in output["steps"]:
        values = {each["symbol"]: each["value"] for each in step["inputs"]}
        assert len(values) == len(step["inputs"]), f"{step['id']} uses one symbol twice"
        if not step["formula"].startswith("table"):
            symbols = "|".join(map(re.escape, sorted(values, key=len, reverse=True)))
            text = re.sub(symbols, lambda found, values=values: f"({values[found[0]]})", step["formula"])
            assert keyed_in(text) == approx(step["result"]), step["id"]


def test_each_input_has_a_source_or_an_earlier_step(output):
    earlier = {}
    for step in output["steps"]:
        for each in step["inputs"]:
            assert each["source"] or earlier[each["step"]] == each["value"]
        earlier[step["id"]] = step["result"]


def test_every_figure_opens_into_its_steps(output):
    for path in figures(output):
        if not NOT_CALCULATED.search(path):
            last = steps_behind(output, path)[-1]
            assert (last["id"], last["result"]) == (path, approx(figure_at(output, path)))
            assert keyed_in(last["substituted"]) == approx(last["result"], rel=1e-5, abs=1e-9), path


def test_a_figure_opens_into_what_it_rests_on_and_no_more():
    output = calculate_case(CASES["iso-coal"])
    steps = {step["id"]: step for step in steps_behind(output, "runs.0.gross_j_g")}
    assert steps["runs.0.gross_j_g"]["formula"] == "(ε × θ − Q_fuse − Q_N − Q_S) / m"
    assert steps["runs.0.sulfur_j"]["substituted"] == "94.1 × 0.34 × 1.0434"
    assert not any("moisture" in id for id in steps)
    assert steps_behind(output, "runs.7.gross_j_g") == []


def test_leaving_out_steps_and_budgets_changes_no_figure():
    whole, quick = calculate_case(CASES["line"]), calculate_case(CASES["line"], steps=False, budgets=False)
    assert (quick["steps"], quick["findings"]) == ([], whole["findings"])
    assert all(figure_at(quick, path) == figure_at(whole, path) for path in figures(quick))
