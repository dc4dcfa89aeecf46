"""Cases that between them use every formula."""

from calorimetry import worked_examples
from tests.calorimetry.cases import ASTM, EN, ISO, ISO_READINGS, fuel, replicates, series

SAMPLE = {
    "moisture_analysis_pct": 3,
    "moisture_total_pct": 30,
    "carbon_dry_pct": 50,
    "hydrogen_analysis_pct": 6.2,
    "hydrogen_includes_moisture": True,
    "sulfur_dry_ash_free_pct": 0.3,
    "ash_as_received_pct": 2,
    "oxygen_by_difference": True,
    "default_composition": "grass",
    "other_laboratory_dry_mj_kg": 25.5,
}
THERMOMETER = {"certificate": [[20, 0.01], [30, -0.01]], "setting_factor": 1.002, "immersion": "total"}
CASES = {name: example["input"] for name, example in worked_examples().items()} | {
    "line": series(
        EN,
        [9975, 9972, 9993, 10_005, 10_002, 10_018, 10_030, 10_037],
        rises_k=[1.8, 1.9, 2.3, 2.5, 2.7, 2.9, 3.3, 3.4],
        fit="linear",
        previous_cal_k=2390,
        benzoic_acid_weighed_in="vacuum",
        calorimeter={"bomb_volume_ml": 300},
        run={"oxygen_atm": 30, "bomb_water_ml": 1, "reference_c": 24, "cotton_g": 0.003},
    )
    | {"runs": [{"mass_g": 1, "rise_k": 2.5, "baoh2_ml": 15, "hcl_ml": 14}], "sample": SAMPLE},
    "thermometer": fuel(
        ASTM,
        calorimeter={"thermometer": THERMOMETER | {"immersed_to_c": 16}},
        initial_f=75,
        final_f=80,
        stem_f=78,
        carbonate_ml=8,
        titrant_normality=0.0709,
        wire_material="iron",
        wire_start_cm=10,
        wire_left_cm=3,
        aids=[{"mass_g": 0.1, "gross_btu_lb": 19_800}, {"mass_g": 0.1, "gross_j_g": 19_000}],
        sample=SAMPLE,
    ),
    "drift": fuel(trace={"readings": ISO_READINGS}, calorimeter={"rise_method": "adiabatic-drift"}),
    "median": replicates(ISO, 30_000, 30_400, 30_050, 30_020)
    | {
        "sample": {
            "seyler": True,
            "moisture_analysis_pct": 2,
            "moisture_total_pct": 9,
            "volatiles_dry_pct": 30,
            "ash_dry_pct": 8,
        }
    },
}
