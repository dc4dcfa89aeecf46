"""Sealing of issued reports."""
