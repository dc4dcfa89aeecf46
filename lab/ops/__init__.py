"""Running an installation: health, logs, the queue, schedules and request limits."""
