"""Wording and charts for the QA pages."""
