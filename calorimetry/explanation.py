"""The steps that led to one figure of the output."""

from collections.abc import Mapping
from typing import Any

from calorimetry.clauses import clause
from calorimetry.methods import LABORATORY_VALUE
from calorimetry.sheet import Step
from calorimetry.terms import Input, Term, constant, digits, named, root, squared, total
from calorimetry.text import gettext_noop
from calorimetry.units import UNITS

Json = dict[str, Any]


def steps_behind(output: Mapping[str, Any], path: str) -> list[Json]:
    """The steps that lead to the figure at `path` of a case's output, in order, with its own last."""
    steps = {step["id"]: step for step in output["steps"]}
    steps |= {step.id: step.as_dict() for step in _presentation(output, steps, path)}
    wanted, pending = set(), [path] if path in steps else []
    while pending:
        if (id := pending.pop()) not in wanted:
            wanted.add(id)
            pending += [each["step"] for each in steps[id]["inputs"] if each["step"]]
    return [step for id, step in steps.items() if id in wanted]


def _presentation(output: Mapping[str, Any], steps: dict[str, Json], path: str) -> list[Step]:
    """Each value has a dozen figures that only restate it or its budget. Their steps are made on request."""
    parts = path.split(".")
    prefix = ".".join(parts[:3])
    if parts[0] != "values" or f"{prefix}.j_g" not in steps:
        return []
    value, method_key, made = output["values"][parts[1]][parts[2]], output["method"]["key"], []

    def step(name: str, title: str, symbol: str, term: Term, unit: str, topic: str) -> Term:
        made.append(Step(f"{prefix}.{name}", "values", title, symbol, term, unit, clause(method_key, topic)))
        return made[-1].result()

    def report(name: str, title: str, j_g: Term, rounding: str) -> None:
        for key, unit in UNITS.items():
            exact = j_g if unit.j_g == 1 else j_g / unit.j_g
            if key not in value[name]:  # a unit that is newer than this stored result
                continue
            own = output["method"].get("rounding", {}).get(key)
            to = named("step", own, unit.label, LABORATORY_VALUE) if own else constant(unit.step)
            formula, substituted = (
                f"{rounding}({exact.formula}, {to.formula})",
                f"{rounding}({exact.substituted}, {to.substituted})",
            )
            rounded = Term(value[name][key], formula, substituted, exact.inputs + to.inputs)
            step(f"{name}.{key}", title, j_g.formula, rounded, unit.label, "result")

    symbol, j_g = steps[f"{prefix}.j_g"]["symbol"], value["j_g"]
    unrounded = Term(j_g, symbol, digits(j_g), (Input(symbol, j_g, "J/g", f"{prefix}.j_g"),))
    report("reported", gettext_noop("Converted, then rounded for the report"), unrounded, "round")
    if value["budget"]:
        contributions = [
            named(f"u_{number}", row["uncertainty_j_g"], "J/g", row["label"])
            for number, row in enumerate(value["budget"], 1)
        ]
        title = gettext_noop("Combined standard uncertainty")
        standard = step(
            "standard_uncertainty_j_g",
            title,
            "u",
            root(total(map(squared, contributions))),
            "J/g",
            "uncertainty",
        )
        coverage = named(
            "k", value["coverage_factor"], "", gettext_noop("Student's t for 95 per cent, at least 2")
        )
        coverage = step("coverage_factor", gettext_noop("Coverage factor"), "k", coverage, "", "coverage")
        title = gettext_noop("Expanded uncertainty")
        expanded = step("expanded_uncertainty_j_g", title, "U", coverage * standard, "J/g", "coverage")
        report(
            "expanded_uncertainty",
            gettext_noop("Converted, then rounded up for the report"),
            expanded,
            "roundup",
        )
    return made
