"""Files from instruments and spreadsheets, turned into samples, analyses and runs."""
