"""One box that finds samples, customers and reports."""
