"""Calorimeters, bombs, reference materials, firings, calibration series, checks and due dates."""

import calorimetry.aliases  # noqa: F401
