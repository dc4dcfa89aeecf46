"""Issued test reports, and the specifications that they are judged against."""

import calorimetry.aliases  # noqa: F401
