"""Telling figures from words, to find where a table starts."""

import re

FIGURE = re.compile(
    r"""[-+−]?(?:\d+|\d{1,3}(?:[ ,.'’]\d{3})+)?(?:[.,]\d+|(?<=\d)\.?)(?:[eE][-+]?\d+)?  # a number
        (?:\ ?(?:%|°?[CFK]|[mk]?g|m?s|min|k?J|cal|ml))?
      | (?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4})                                             # a date
      | (?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4}[T\ ,]{1,2})?-?\d{1,3}:\d\d[\d:.,+Z-]*(?:\ ?[APap][Mm])?  # a time
    """,
    re.VERBOSE,
)


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number, a date or a time."""
    return len(cell) < 50 and FIGURE.fullmatch(cell) is not None
