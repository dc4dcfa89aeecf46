"""Questions that look across samples, calibrations and reports. They store nothing."""
