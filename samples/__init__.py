"""Customers, samples, fuel runs, results, review and imports."""

import calorimetry.aliases  # noqa: F401
