"""Customers, samples, fuel runs, results, review and imports."""
