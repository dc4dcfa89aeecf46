"""Samples and their values, arranged for pages."""
