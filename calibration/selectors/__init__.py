"""Rules about equipment and calibrations. They read and store nothing."""
