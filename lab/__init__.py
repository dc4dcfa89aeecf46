"""The laboratory: its people and roles, signatures, audit trail, and what every other app builds on."""

import calorimetry.aliases  # noqa: F401
