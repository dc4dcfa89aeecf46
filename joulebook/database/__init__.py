"""The database as a whole: its migrations, its tables and its roles."""
