"""Rules about checks and due dates. They read and store nothing."""
