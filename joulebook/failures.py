"""Failures that the command line reports as a sentence, without a traceback."""


class Failure(Exception):
    """A problem on this machine. The message says what it is, and what to do."""

    exit_status = 1


class BadInput(Failure):
    """An argument or a file is at fault."""

    exit_status = 2
