"""Failures that the command line reports as a sentence, without a traceback."""


class Failure(Exception):
    """Something on this machine stands in the way. The message says what, and what to do."""

    exit_status = 1


class BadInput(Failure):
    """An argument or a file is at fault."""

    exit_status = 2
