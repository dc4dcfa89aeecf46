"""The QA dashboard, nonconformities and comparisons: whatever looks across the other apps."""

import calorimetry.aliases  # noqa: F401
