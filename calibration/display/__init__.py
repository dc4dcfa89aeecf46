"""Figures and tables of calibrations, as people read them."""
