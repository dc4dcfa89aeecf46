"""Checking and importing files. Both draft every record in the same way, so a preview tells the truth."""
