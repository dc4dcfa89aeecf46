"""What PostgreSQL does for the records."""
