"""Wiring: settings, root URLs, Celery, the command line and the embedded services."""
