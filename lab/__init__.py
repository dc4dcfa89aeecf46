"""The laboratory: its people and roles, signatures, audit trail, and what every other app builds on."""
