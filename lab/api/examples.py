"""Request bodies for the OpenAPI document, by operation, where the view gives none of its own."""

from typing import Any

_SIGNING = {"password": "the signer's own", "digest": "as read from the record", "acknowledged": []}
_RUN = {"sample": 1, "bomb": 1, "mass_g": 1.0434, "rise_k": 2.5869, "fuse_j": 56, "nitric_j": 39}

REQUESTS: dict[str, Any] = {
    "bombs_create": {"name": "Bomb 1", "calorimeter": 1},
    "calibration_runs_create": {
        "calibration": 1,
        "mass_g": 1.0282,
        "rise_k": 2.695,
        "fuse_j": 56,
        "nitric_j": 36,
    },
    "calibration_runs_exclude_create": {"evidence": "soot", "reason": "Soot on the lid"},
    "calibrations_accept_create": _SIGNING,
    "calibrations_create": {"bomb": 1, "reference_material": 1, "method": "iso-1928"},
    "calibrations_valid_range_create": {"rise_max_k": 3.2, "reason": "Checks agree up to 3.2 K"},
    "calorimeters_create": {"name": "Calorimeter 1", "oxygen_mpa": 3.0},
    "customers_create": {"name": "Example Power Station", "address": "1 Example Quay, Exampleton"},
    "customers_partial_update": {"report_unit": "kwh_kg"},
    "equipment_events_create": {"bomb": 1, "kind": "repair", "notes": "New inlet valve"},
    "laboratory_partial_update": {"name": "Example Fuel Laboratory", "address": "5 Example Road, Exampleton"},
    "reference_materials_create": {"lot": "BA-1", "benzoic_acid_j_g": 26465},
    "reports_amend_create": {"unit": "kwh_kg", "reason": "The customer asked for kWh/kg"},
    "runs_partial_update": {"mass_g": 1.0443, "reason": "Two digits were swapped"},
    "runs_preview_create": _RUN,
    "samples_approve_create": _SIGNING,
    "samples_partial_update": {"moisture_total_pct": 9.8, "reason": "Determined again"},
    "samples_paste_create": {"customer": 1, "method": "iso-1928", "text": "description\nSteam coal, lot 14"},
    "specifications_create": {
        "customer": 1,
        "name": "Pellet contract",
        "kind": "net_p",
        "basis": "as_received",
        "unit": "kwh_kg",
        "minimum": 4.6,
    },
    "tokens_create": {"name": "LIMS", "days": 90, "read_only": True},
    "users_create": {"username": "lims", "full_name": "The LIMS", "roles": ["analyst"]},
    "webhooks_create": {"name": "LIMS", "url": "https://lims.example.org/hook", "events": ["report.issued"]},
}
