"""Backups: one ZIP file that any later version can restore, on any version of PostgreSQL."""
