"""A case as frozen dataclasses, and how it is read from JSON-shaped data."""
