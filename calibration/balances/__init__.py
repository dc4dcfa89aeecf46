"""Balances and ovens: their calibrations, routine checks and print lines."""
