"""Rules about samples and results. They read and store nothing."""
