"""Moisture, ash and volatile matter, from dishes weighed before and after heating."""
