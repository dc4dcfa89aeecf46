"""Rules about reports. They read and store nothing."""
