"""Moisture, ash and volatile matter from weighings."""
