"""Text for people, kept as English templates so that the application can translate it."""


def gettext_noop(text: str) -> str:
    """Mark text for the message catalogue and leave it as it is."""
    return text


def figure(value: float, decimals: int | None = None) -> str:
    """A number for a message: to so many decimals, or to six significant digits."""
    return f"{value:.6g}" if decimals is None else f"{value:.{decimals}f}"
