"""What runs before Django does: the data folder, the embedded services and the supervisor."""
