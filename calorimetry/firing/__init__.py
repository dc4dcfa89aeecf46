"""What calibration runs and fuel runs share: side heats, and the conditions in the bomb."""
