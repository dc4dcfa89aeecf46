"""Simulated clean fuels, and the slips planted in them.

`python -m tests.calorimetry.plausibility.planting FUELS SEED` prints how many slips are found.
"""

import copy
import random
import sys
from collections import Counter

from calorimetry import InputError, calculate_case
from tests.calorimetry.cases import ASTM, CANMET, EN, GOST, ISO

MATTERS_J_G = 300
BIO = "biofuel"
# Method, class, then ranges: H, O, N (dry, ash-free), S, ash (dry), moisture of the analysis sample, and the
# moisture lost in air drying.
KINDS = {
    "anthracite": (ISO, "coal", (2, 3.8), (1.5, 4), (0.8, 1.5), (0.3, 1.2), (4, 20), (0.8, 3), (2, 7)),
    "bituminous": (ISO, "coal", (4.5, 5.6), (5, 13), (1, 2), (0.3, 4), (5, 30), (1, 6), (3, 10)),
    "steam coal": (CANMET, "coal", (4.5, 5.6), (8, 18), (1, 2), (0.2, 2), (5, 25), (2, 10), (3, 15)),
    "lignite": (ISO, "coal", (4.5, 5.8), (18, 28), (0.6, 1.5), (0.3, 3), (5, 30), (7, 20), (10, 40)),
    "coke": (ISO, "coal", (0.2, 0.7), (0.2, 1), (0.8, 1.4), (0.4, 1), (8, 14), (0.1, 0.8), (0.3, 5)),
    "wood": (EN, BIO, (5.8, 6.5), (40, 45), (0.1, 0.6), (0.01, 0.05), (0.3, 4), (4, 10), (15, 45)),
    "pellets": (EN, BIO, (5.8, 6.5), (41, 45), (0.1, 0.3), (0.01, 0.04), (0.3, 1.5), (4, 8), (-0.5, 4)),
    "straw": (GOST, BIO, (5.8, 6.6), (41, 46), (0.4, 1.5), (0.05, 0.3), (3, 18), (4, 10), (2, 15)),
    "charcoal": (EN, "charcoal", (2, 4), (6, 20), (0.2, 0.8), (0.01, 0.1), (1, 8), (2, 7), (0, 4)),
    "rdf": (ASTM, "waste", (6, 9), (25, 42), (0.4, 1.5), (0.1, 0.6), (8, 28), (2, 7), (8, 28)),
    "oil": (CANMET, "liquid", (10.5, 13.5), (0.1, 1), (0.05, 0.5), (0.05, 3), (0.01, 0.1), (0, 0.3), (0, 0)),
}  # fmt: skip
CLASS_OF_METHOD = {EN: "biofuel", GOST: "biofuel", ASTM: "waste"}
ACIDS = {
    ISO: lambda nitric_j, _: {"nitric_j": nitric_j},
    EN: lambda nitric_j, sulfur: {"naoh_ml": nitric_j / 6 + 6.24 * sulfur},
    GOST: lambda nitric_j, sulfur: {"nitrate_mg": nitric_j / 0.97, "sulfate_mg": 30 * sulfur},
    ASTM: lambda nitric_j, sulfur: {"carbonate_ml": nitric_j / 20 + 1.84 * sulfur},
    CANMET: lambda *_: {},
}


def clean_case(draw, whole=None):
    """A fuel burned in duplicate. A `whole` analysis has the carbon too; by default half of them do."""
    method, fuel_class, *ranges = KINDS[draw.choice(list(KINDS))]
    hydrogen, oxygen, nitrogen, sulfur, ash, moisture, drying = (draw.uniform(*each) for each in ranges)
    hydrogen, oxygen, nitrogen = (pct * (1 - ash / 100) for pct in (hydrogen, oxygen, nitrogen))
    carbon = 100 - hydrogen - oxygen - nitrogen - sulfur - ash
    # Boie's formula with 2 % of scatter, so that the truth does not come from the formula that checks it.
    dry_j_g = 351.6 * carbon + 1162.25 * hydrogen - 110.9 * oxygen + 62.8 * nitrogen + 104.65 * sulfur
    gross_j_g = dry_j_g * draw.gauss(1, 0.02) * (1 - moisture / 100)
    contents = {"hydrogen": hydrogen, "oxygen": oxygen, "nitrogen": nitrogen, "sulfur": sulfur, "ash": ash}
    contents |= {"carbon": carbon} if (draw.random() < 0.5 if whole is None else whole) else {}
    sample = {f"{name}_dry_pct": round(pct, 2) for name, pct in contents.items()}
    sample |= {"moisture_analysis_pct": round(moisture, 2), "moisture_total_pct": round(moisture + drying, 2)}
    if fuel_class != CLASS_OF_METHOD.get(method, "coal") or draw.random() < 0.5:
        sample["fuel_class"] = fuel_class
    capacity_j_k, fuse_j, ignition_j = draw.uniform(8000, 12_000), draw.uniform(40, 90), draw.uniform(0, 70)
    aid = {"aid_mass_g": 0.2, "aid_j_g": 26_460} if fuel_class == "waste" and draw.random() < 0.5 else {}
    aid_j, runs = 0.2 * 26_460 if aid else 0, []
    for _ in range(2):
        mass_g, nitric_j = (draw.uniform(23_000, 28_000) - aid_j) / gross_j_g, draw.uniform(20, 60)
        sulfur_pct_g = sulfur * (1 - moisture / 100) * mass_g
        heat_j = (
            mass_g * draw.gauss(gross_j_g, 25) + fuse_j + ignition_j + nitric_j + 94.1 * sulfur_pct_g + aid_j
        )
        run = {"mass_g": mass_g, "rise_k": heat_j / capacity_j_k, "fuse_j": fuse_j, "ignition_j": ignition_j}
        runs.append(run | ACIDS[method](nitric_j, sulfur_pct_g) | aid)
    return {
        "method": method,
        "calibration": {"heat_capacity_j_k": capacity_j_k},
        "runs": runs,
        "sample": sample,
    }


POINT, CALORIES = (10, 0.1), (4.1868, 1 / 4.1868)
FACTORS = {
    "mass_g": POINT,
    "rise_k": (*POINT, 1.8),
    "heat_capacity_j_k": (*POINT, *CALORIES, 0.001),
    **dict.fromkeys(("fuse_j", "ignition_j", "nitric_j"), (10, 100, 4.1868)),
    **dict.fromkeys(("naoh_ml", "carbonate_ml", "nitrate_mg", "sulfate_mg"), (10, 100)),
    "aid_mass_g": POINT,
    "aid_j_g": (0.1, 0.001, 1 / 4.1868, 1 / 2.326),
    **dict.fromkeys(("moisture_analysis_pct", "moisture_total_pct"), (*POINT, 0.01)),
    **{f"{name}_dry_pct": (*POINT, 0.01) for name in ("hydrogen", "sulfur", "ash", "oxygen")},
}


def slips(case):
    """Each slip's name, the fields that may be blamed, and the case with it.

    A run's slip is made in one run, and then in both. That runs disagree never counts as finding it.
    """
    for key, factors in FACTORS.items():
        for factor in factors:
            wrong = copy.deepcopy(case)
            if parts := [p for p in (*wrong["runs"], wrong["calibration"], wrong["sample"]) if key in p]:
                for part in parts:
                    part[key] *= factor
                    yield f"{key} × {factor:.3g}", {key}, copy.deepcopy(wrong)
    sample, moistures = case["sample"], ("moisture_analysis_pct", "moisture_total_pct")
    swapped = dict(zip(moistures, (sample[key] for key in reversed(moistures)), strict=True))
    yield "moistures swapped", set(moistures), case | {"sample": sample | swapped}
    if case["method"] == ISO:
        rest = {
            k: v for k, v in sample.items() if not k.startswith(("hydrogen", "oxygen", "nitrogen", "carbon"))
        }
        wood = rest | {"default_composition": "wood-stem"}
        yield "wood's composition on a coal", {"default_composition"}, case | {"sample": wood}
        yield "85 % of ash", {"ash_dry_pct"}, case | {"sample": rest | {"ash_dry_pct": 85}}


def doubts(output):
    return [each for each in output["findings"] if each["code"].startswith(("implausible-", "impossible-"))]


def calculated(case):
    return calculate_case(case, steps=False, budgets=False)


def results(output):
    values = {
        (kind, basis): v["j_g"] for kind, bases in output["values"].items() for basis, v in bases.items()
    }
    return values | {
        n: run["gross_j_g"] for n, run in enumerate(output["runs"]) if run["gross_j_g"] is not None
    }


def measure(fuels, seed, whole=None):
    """By slip, how many moved a result, drew a finding, and had their field named. Then the false alarms.

    A slip that is refused as impossible input is not counted.
    """
    draw, moved, found, named, false_alarms = random.Random(seed), Counter(), Counter(), Counter(), []
    for _ in range(fuels):
        case = clean_case(draw, whole)
        clean = calculated(case)
        if doubts(clean):
            false_alarms.append(doubts(clean)[0]["message"])
            continue
        truth = results(clean)
        for name, fields, wrong in slips(case):
            try:
                output = calculated(wrong)
            except InputError:
                continue
            if any(
                abs(j_g - truth[key]) > MATTERS_J_G for key, j_g in results(output).items() if key in truth
            ):
                moved[name] += 1
                found[name] += bool(doubts(output))
                named[name] += any(each["params"]["field"] in fields for each in doubts(output))
    return moved, found, named, false_alarms


if __name__ == "__main__":
    fuels, seed = map(int, sys.argv[1:])
    moved, found, named, false_alarms = measure(fuels, seed)
    for name in sorted(moved):
        print(f"{name:<34} {moved[name]:>5} moved {found[name]:>5} found {named[name]:>5} named")
    for group in ("moisture", "_dry_pct"):
        share = sum(n for name, n in found.items() if group in name) / sum(
            n for name, n in moved.items() if group in name
        )
        print(f"*{group}*: {share:.1%} found")
    total = moved.total()
    print(f"{total} slips: {found.total() / total:.1%} found, {named.total() / total:.1%} with their field")
    print(f"{len(false_alarms)} of {fuels} clean fuels flagged", *false_alarms, sep="\n")
